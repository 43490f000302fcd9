package io.ecl.matrix.ledger;

import io.ecl.core.InvalidInputException;
import io.ecl.core.Provenance;
import io.ecl.core.internal.TracedList;
import io.ecl.core.segment.DefaultOutcome;
import io.ecl.matrix.Account;
import io.ecl.matrix.AgeingHistory;
import io.ecl.matrix.Buckets;
import io.ecl.matrix.Receivables;
import io.ecl.matrix.SegmentContext;
import io.ecl.matrix.internal.book.SegmentNotes;
import io.ecl.matrix.internal.book.TypedFacts;
import io.ecl.matrix.internal.history.Cohorts;
import io.ecl.matrix.internal.history.CreditPeriod;
import io.ecl.matrix.internal.history.DefaultGate;
import io.ecl.matrix.internal.history.HistoryRebuild;
import io.ecl.matrix.internal.history.Months;
import io.ecl.matrix.internal.history.Observations;
import io.ecl.matrix.internal.replay.Customer;
import io.ecl.matrix.internal.replay.Customers;
import io.ecl.matrix.internal.replay.Debit;
import io.ecl.matrix.internal.replay.Sieve;
import io.ecl.matrix.internal.store.InvoiceColumns;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Invoices, and the payments, credit notes and write-offs against them, in one currency. An invoice is open on a day if it
 * was issued on or before it and not settled on or before it. It ages from its due date. Each question takes one pass over
 * the ledger, however many months it spans.
 */
public final class InvoiceLedger extends CreditHistory {
    private static final long serialVersionUID = 1L;

    private record Aged(LocalDate date, Buckets buckets, List<Customer> customers, List<Account> accounts) {}

    private final Customer[] customers;
    private final YearMonth firstMonth;

    // Every segment asks for the same accounts to find its own customers.
    private transient volatile @Nullable Aged lastAged;

    private InvoiceLedger(Customer[] customers, YearMonth firstMonth, List<Provenance> provenance) {
        super(provenance);
        this.customers = customers;
        this.firstMonth = firstMonth;
    }

    /** Starts a ledger. Invoices and entries may come in any order. */
    public static Builder builder() {
        return new Builder();
    }

    /** The same, read from those tables. */
    public InvoiceLedger withProvenance(List<Provenance> tables) {
        return new InvoiceLedger(customers, firstMonth, tables);
    }

    /** The book at the end of a day: an account for each customer with a balance. One in credit has it in the first bucket. */
    public Receivables ageAt(LocalDate date, Buckets buckets, Currency currency) {
        List<Account> withBalance = aged(date, buckets).accounts().stream()
                .filter(account -> account.net().signum() != 0)
                .toList();
        return Receivables.of(currency, buckets, TracedList.of(withBalance, provenance()));
    }

    /** What was written off after one day and up to another, less reversals, as a movement needs it. */
    public BigDecimal writtenOff(LocalDate after, LocalDate upTo) {
        return Stream.of(customers())
                .<Debit>mapMulti((all, each) -> Sieve.inAnyOrder(all, (issued, due, paid, amount) -> true, each))
                .flatMap(debit -> debit.steps.stream())
                .filter(step -> step.day() > after.toEpochDay() && step.day() <= upTo.toEpochDay())
                .map(Debit.Step::lost)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** The whole ledger's ageing at each month-end up to a date, with each month's write-offs and last-bucket collections. */
    public AgeingHistory history(LocalDate upTo, Buckets buckets) {
        return history(customers(), months(upTo, Months.ALL), buckets).withProvenance(provenance());
    }

    @Override
    public AgeingHistory history(SegmentContext context) {
        offerTo(context);
        return history(customersOf(context), months(context.valuation().date(), Months.ALL), context.buckets());
    }

    private static AgeingHistory history(List<Customer> customers, Months months, Buckets buckets) {
        HistoryRebuild rebuild = new HistoryRebuild(months, buckets);
        rebuild.add(customers);
        return rebuild.history();
    }

    /** As an export on that day would have had it; the ledger must have begun by then. */
    InvoiceLedger knownAt(LocalDate date) {
        return new InvoiceLedger(
                begunBy(date).map(customer -> customer.knownAt(Debit.day(date))).toArray(Customer[]::new),
                firstMonth,
                List.of());
    }

    List<Customer> customers() {
        return List.of(customers);
    }

    @Override
    YearMonth firstMonth() {
        return firstMonth;
    }

    @Override
    Observations track(SegmentContext context, Months months, int defaultDays, Optional<CreditMonths> credit) {
        Observations observations = new Observations(months, context.buckets());
        int reportingDay = Debit.day(context.valuation().date());
        DefaultGate.track(customersOf(context), defaultDays, reportingDay, observations);
        return observations;
    }

    @Override
    public List<DefaultOutcome<Account>> outcomes(LocalDate upTo, int defaultDays) {
        Months months = months(upTo, Months.ALL);
        Buckets buckets = Buckets.of(defaultDays - 1);
        List<DefaultOutcome<Account>> outcomes = new ArrayList<>();
        for (Customer customer : customers) {
            Observations observations = new Observations(months, buckets);
            DefaultGate.track(List.of(customer), defaultDays, Debit.day(upTo), observations);
            outcomes.addAll(observations.byYear(customer.ageAt(Debit.day(upTo), buckets), months));
        }
        return List.copyOf(outcomes);
    }

    @Override
    Cohorts defaults(SegmentContext context, Months months, int defaultDays) {
        Cohorts cohorts = new Cohorts(months, context.buckets());
        int reportingDay = Debit.day(context.valuation().date());
        DefaultGate.follow(
                customersOf(context), defaultDays, reportingDay, SegmentNotes.of(context).assessed, months, cohorts);
        return cohorts;
    }

    OptionalDouble creditMonths(SegmentContext context, LocalDate after, LocalDate upTo) {
        CreditPeriod period = new CreditPeriod(context.buckets(), after, upTo);
        period.add(customersOf(context));
        return period.months();
    }

    private List<Customer> customersOf(SegmentContext context) {
        Aged aged = aged(context.valuation().date(), context.buckets());
        return IntStream.range(0, aged.customers().size())
                .filter(at -> context.segmentOf(aged.accounts().get(at)).equals(context.segment()))
                .mapToObj(aged.customers()::get)
                .toList();
    }

    private Aged aged(LocalDate date, Buckets buckets) {
        Aged aged = lastAged;
        if (aged == null || !aged.date().equals(date) || !aged.buckets().equals(buckets)) {
            List<Customer> known = begunBy(date).toList();
            aged = new Aged(date, buckets, known, Customer.ageAt(known, Debit.day(date), buckets));
            lastAged = aged;
        }
        return aged;
    }

    private Stream<Customer> begunBy(LocalDate date) {
        return Stream.of(customers).filter(customer -> !customer.since().isAfter(date));
    }

    /** Builds an {@link InvoiceLedger}. */
    public static final class Builder {
        private InvoiceColumns invoices = new InvoiceColumns();
        private final Map<String, List<LedgerEntry>> entries = new HashMap<>();
        private final Map<String, Map<String, String>> attributes = new HashMap<>();

        private Builder() {}

        /** Adds an invoice. */
        public Builder add(Invoice invoice) {
            invoices.add(invoice);
            return this;
        }

        /** Adds invoices. None of the objects is kept, so they may be made as they are asked for. */
        public Builder addAll(Iterable<Invoice> more) {
            if (more instanceof InvoiceColumns columns && invoices.rows().size() == 0) {
                invoices = columns;
            } else {
                more.forEach(invoices::add);
            }
            return this;
        }

        /** Adds a payment, a credit note or a write-off, or a reversal of one. */
        public Builder add(LedgerEntry entry) {
            entries.computeIfAbsent(entry.customer(), customer -> new ArrayList<>())
                    .add(entry);
            return this;
        }

        /** Gives a customer's account the facts that rules read, such as its region. */
        public Builder putAttributes(String customer, Map<String, String> facts) {
            attributes.put(customer, TypedFacts.copyOf(facts));
            return this;
        }

        /** Adds a number, a date or the host's own object to the facts given so far, as {@link Account#withTyped} does. */
        public Builder putTypedAttribute(String customer, String name, Object value) {
            attributes.put(customer, TypedFacts.with(attributes.getOrDefault(customer, Map.of()), name, value));
            return this;
        }

        /**
         * The ledger; an error that lists repeated invoices, entries for unknown ones, write-offs of more than was open, and
         * reversals of more than was posted.
         */
        public InvoiceLedger build() {
            List<Customer> customers = Customers.of(invoices, entries, attributes);
            LocalDate first = customers.stream()
                    .map(Customer::since)
                    .min(Comparator.naturalOrder())
                    .orElseThrow(() -> new InvalidInputException("the ledger is empty; give at least one invoice"));
            return new InvoiceLedger(customers.toArray(Customer[]::new), YearMonth.from(first), List.of());
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof InvoiceLedger that && Arrays.equals(customers, that.customers);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(customers);
    }

    @Override
    public String toString() {
        return "InvoiceLedger of " + customers.length + " customers from " + firstMonth;
    }
}
