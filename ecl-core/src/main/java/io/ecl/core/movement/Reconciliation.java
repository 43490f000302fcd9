package io.ecl.core.movement;

import io.ecl.core.Allowance;
import io.ecl.core.DetailedFinding;
import io.ecl.core.InvalidInputException;
import io.ecl.core.Money;
import io.ecl.core.internal.close.Balance;
import io.ecl.core.internal.close.Booking;
import io.ecl.core.internal.close.Event;
import io.ecl.core.internal.close.Figures;
import io.ecl.core.internal.close.History;
import io.ecl.core.internal.close.Matching;
import io.ecl.core.internal.close.PackedMemory;
import io.ecl.core.internal.close.PendingClose;
import io.ecl.core.internal.close.Side;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The movement of the allowance (IFRS 7.35H) and of gross amounts (35I) between two dates, and its journal. Immutable. */
public final class Reconciliation {
    private final RollForward allowance;
    private final RollForward provisions;
    private final RollForward gross;
    private final RollForward adjustments;
    private final RollForward excess;
    private final RemeasurementParts parts;
    private final List<JournalEntry> entries;
    private final List<DetailedFinding> findings;
    private final Map<String, Reconciliation> portfolios;

    /**
     * The allowance's remeasurement, in three parts that add up to it.
     *
     * @param unwinding the growth at the EIR of the opening allowance of what stayed in stage 3, but for undrawn amounts, which earn no interest
     * @param guaranteeAmortisation what guarantees earned, as a decrease
     * @param rest the new estimate
     */
    public record RemeasurementParts(Money unwinding, Money guaranteeAmortisation, Money rest) {}

    private Reconciliation(
            Currency currency, Collection<Matching.Result> results, Map<String, Reconciliation> portfolios) {
        Figures sum = new Figures();
        results.forEach(result -> sum.addAll(result.figures()));
        allowance = new RollForward(currency, sum.allowance);
        provisions = new RollForward(currency, sum.provisions);
        gross = new RollForward(currency, sum.gross);
        adjustments = new RollForward(currency, sum.adjustments);
        excess = new RollForward(currency, sum.excess);
        Money unwinding = Money.of(sum.unwinding(), currency);
        Money amortised = Money.of(sum.amortisation(), currency);
        parts = new RemeasurementParts(
                unwinding,
                amortised,
                allowance.movement(Cause.REMEASUREMENT).minus(unwinding).minus(amortised));
        entries = results.stream().flatMap(result -> result.entries().stream()).toList();
        findings =
                results.stream().flatMap(result -> result.findings().stream()).toList();
        this.portfolios = Collections.unmodifiableMap(portfolios);
    }

    /** Starts a reconciliation in a reporting currency. {@link io.ecl.core.Ecl#after} makes one as it calculates. */
    public static Builder builder(Currency currency) {
        return new Builder(currency);
    }

    /** The allowance, by column, with the {@link #provisions}. */
    public RollForward allowance() {
        return allowance;
    }

    /** The part of the allowance that is a liability: guarantees and undrawn commitments. */
    public RollForward provisions() {
        return provisions;
    }

    /** The part of the allowance that is post-model adjustments. */
    public RollForward adjustments() {
        return adjustments;
    }

    /** The part of the allowance that is an excess of the prudential provision. */
    public RollForward regulatoryExcess() {
        return excess;
    }

    /** Gross carrying amounts, by column. */
    public RollForward gross() {
        return gross;
    }

    /** What the allowance's remeasurement is made of. */
    public RemeasurementParts remeasurementParts() {
        return parts;
    }

    /** Each portfolio's own, which has no further portfolios. */
    public Map<String, Reconciliation> portfolios() {
        return portfolios;
    }

    /** The journal, by portfolio and cause. */
    public List<JournalEntry> entries() {
        return entries;
    }

    /** What the {@link #entries} charge to {@link JournalAccount#IMPAIRMENT_LOSS}; negative for a gain. */
    public Money impairmentLoss() {
        Money loss = Money.zero(parts.rest().currency());
        for (JournalEntry entry : entries) {
            if (entry.debit() == JournalAccount.IMPAIRMENT_LOSS) {
                loss = loss.plus(entry.posting().amount());
            } else if (entry.credit() == JournalAccount.IMPAIRMENT_LOSS) {
                loss = loss.minus(entry.posting().amount());
            }
        }
        return loss;
    }

    /** Where exposures may have been matched wrongly, or an event may be missing. */
    public List<DetailedFinding> findings() {
        return findings;
    }

    /** The change in the allowance that is neither a write-off nor exchange. It holds the unwinding and what guarantees earn, which {@link #impairmentLoss} does not. */
    public Money charge() {
        return allowance
                .closing()
                .minus(allowance.opening())
                .minus(allowance.movement(Cause.WRITTEN_OFF))
                .minus(allowance.movement(Cause.EXCHANGE_DIFFERENCES));
    }

    /**
     * The entries that take one account for the whole allowance from its opening to its closing balance.
     *
     * @deprecated it books unwinding and guarantees' income as impairment; use {@link #entries}
     */
    @Deprecated(since = "1.1.0")
    public List<Posting> journal() {
        return Stream.of(
                        posting("Impairment loss", charge()),
                        posting("Gross carrying amount", allowance.movement(Cause.WRITTEN_OFF)),
                        posting("Exchange differences", allowance.movement(Cause.EXCHANGE_DIFFERENCES)))
                .filter(posting -> posting.amount().amount().signum() != 0)
                .toList();
    }

    private static Posting posting(String account, Money increase) {
        return increase.amount().signum() >= 0
                ? new Posting(account, JournalAccount.ALLOWANCE.defaultName(), increase)
                : new Posting(JournalAccount.ALLOWANCE.defaultName(), account, negate(increase));
    }

    private static Money negate(Money amount) {
        return Money.of(amount.amount().negate(), amount.currency());
    }

    /** Collects both dates' lines, which it packs in memory, and the period's events. */
    public static final class Builder {
        private final Currency currency;
        private final Side opening = new Side();
        private final Side closing = new Side();
        private final Map<String, Map<String, Event>> events = new LinkedHashMap<>();
        private @Nullable PendingClose pending;

        private Builder(Currency currency) {
            this.currency = currency;
        }

        /** Adds every line of an allowance that {@linkplain Allowance#memory has a memory}. */
        public Builder opening(Allowance allowance) {
            return opening(allowance.memory());
        }

        /** Adds every line of a close. */
        public Builder opening(Memory memory) {
            opening.add(inCurrency(memory));
            return this;
        }

        /** Adds one opening position. */
        public Builder opening(Position position) {
            opening.add(position.portfolio(), Balance.of(position, currency));
            return this;
        }

        /** Adds every line of an allowance that {@linkplain Allowance#memory has a memory}. */
        public Builder closing(Allowance allowance) {
            return closing(allowance.memory());
        }

        /** Adds every line of a close. */
        public Builder closing(Memory memory) {
            if (memory instanceof PendingClose close) {
                pending = close;
            } else {
                closing.add(inCurrency(memory));
            }
            return this;
        }

        /** Adds one closing position. */
        public Builder closing(Position position) {
            closing.add(position.portfolio(), Balance.of(position, currency));
            return this;
        }

        private PackedMemory inCurrency(Memory memory) {
            if (!memory.currency().equals(currency)) {
                throw new InvalidInputException(
                        "mixed currencies: the close at " + memory.date() + " is in " + memory.currency()
                                + " and the movement in " + currency + "; give both dates in one reporting currency");
            }
            return PackedMemory.of(memory);
        }

        /**
         * A positive amount written off against the allowance, or paid under a guarantee. Under the simplified approach any id
         * will do. Zero confirms that an exposure which left stage 3 was repaid.
         */
        public Builder writeOff(String portfolio, String id, Money amount) {
            return add(
                    portfolio,
                    id,
                    new Event(positive("write-off", portfolio, id, amount), BigDecimal.ZERO, BigDecimal.ZERO));
        }

        /** A positive amount that had been written off, and is owed again. It reduces the period's write-offs. */
        public Builder writeBack(String portfolio, String id, Money amount) {
            return add(
                    portfolio,
                    id,
                    new Event(
                            positive("write-back", portfolio, id, amount).negate(), BigDecimal.ZERO, BigDecimal.ZERO));
        }

        private BigDecimal positive(String what, String portfolio, String id, Money amount) {
            if (amount.amountIn(currency).signum() < 0) {
                throw new InvalidInputException("the " + what + " of " + portfolio + "/" + id + " is " + amount
                        + "; give it as a positive amount");
            }
            return amount.amount();
        }

        /** What a modification did to an exposure's gross amount and allowance; increases are positive. */
        public Builder modification(String portfolio, String id, Money grossChange, Money eclChange) {
            return add(
                    portfolio,
                    id,
                    new Event(BigDecimal.ZERO, grossChange.amountIn(currency), eclChange.amountIn(currency)));
        }

        private Builder add(String portfolio, String id, Event event) {
            events.computeIfAbsent(portfolio, name -> new LinkedHashMap<>()).merge(id, event, Event::plus);
            return this;
        }

        /**
         * Matches the lines by portfolio and id. With no opening lines, all are new.
         *
         * @throws InvalidInputException for each event whose exposure is at neither date, and for a book with no ids
         */
        public Reconciliation build() {
            if (pending != null) {
                return stream(pending);
            }
            Matching matching = matching(closing.date());
            Map<String, Booking> bookings = new LinkedHashMap<>();
            closing.portfolios().forEach((name, kept) -> {
                bookings.put(name, kept.booking());
                kept.lines().forEach(line -> matching.add(name, line));
            });
            return of(matching.finish(bookings));
        }

        private Reconciliation stream(PendingClose close) {
            LocalDate date = close.date();
            if (!closing.portfolios().isEmpty()) {
                throw new InvalidInputException(
                        "closing lines are given beside those of the calculation; leave them out");
            }
            Matching matching = matching(Optional.of(date));
            Map<String, Booking> bookings = new LinkedHashMap<>();
            close.calculation()
                    .apply((portfolio, line) -> matching.add(portfolio, Balance.of(line, date)))
                    .forEach(portfolio -> bookings.put(portfolio.name(), Booking.of(portfolio)));
            return of(matching.finish(bookings));
        }

        private Matching matching(Optional<LocalDate> date) {
            OptionalInt months = OptionalInt.empty();
            if (date.isPresent() && opening.date().isPresent()) {
                LocalDate start = opening.date().get();
                if (date.get().isBefore(start)) {
                    throw new InvalidInputException("the opening allowance is at " + start + " and the closing one at "
                            + date.get() + "; give the earlier as the opening");
                }
                months = OptionalInt.of(History.monthsBetween(start, date.get()));
            }
            return new Matching(currency, months, opening.portfolios(), events);
        }

        private Reconciliation of(Map<String, Matching.Result> results) {
            Map<String, Reconciliation> each = new LinkedHashMap<>();
            results.forEach((name, result) -> each.put(name, new Reconciliation(currency, List.of(result), Map.of())));
            return new Reconciliation(currency, results.values(), each);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Reconciliation that
                && Objects.equals(allowance, that.allowance)
                && Objects.equals(gross, that.gross)
                && entries.equals(that.entries);
    }

    @Override
    public int hashCode() {
        return Objects.hash(allowance, gross);
    }

    @Override
    public String toString() {
        return "Reconciliation[allowance=" + allowance + ", gross=" + gross + "]";
    }
}
