package io.ecl.matrix.internal.hindsight;

import io.ecl.core.DetailedFinding;
import io.ecl.core.Ecl;
import io.ecl.core.FindingCode;
import io.ecl.core.InvalidInputException;
import io.ecl.core.Money;
import io.ecl.core.PortfolioResult;
import io.ecl.core.Rate;
import io.ecl.core.Segment;
import io.ecl.core.Valuation;
import io.ecl.matrix.Account;
import io.ecl.matrix.Buckets;
import io.ecl.matrix.LossRates;
import io.ecl.matrix.MatrixLine;
import io.ecl.matrix.MatrixResult;
import io.ecl.matrix.ProvisionMatrix;
import io.ecl.matrix.Receivables;
import io.ecl.matrix.internal.replay.Debit;
import io.ecl.matrix.ledger.Hindsight;
import io.ecl.matrix.ledger.Hindsight.Estimate;
import io.ecl.matrix.ledger.Hindsight.Outcome;
import io.ecl.matrix.ledger.Hindsight.Row;
import io.ecl.matrix.ledger.InvoiceLedger;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Measures the book of one earlier date with each estimator, and sets each line beside its outcome. */
public final class Recalculation {
    private static final String BOOK = "ledger";
    // These follow from the backtest's own settings, and say nothing of an estimator.
    private static final Set<String> EXPECTED = Set.of(
            FindingCode.NO_FORWARD_LOOKING_ADJUSTMENT.code(),
            FindingCode.MATERIAL_ACCOUNT_NOT_ASSESSED.code(),
            FindingCode.LGD_NOT_USED.code());

    private record Place(Segment segment, String name, boolean account) {
        static Place of(MatrixLine line) {
            return new Place(
                    line.segment(),
                    line.bucket().orElse(line.id()),
                    line.bucket().isEmpty());
        }
    }

    private final Hindsight hindsight;
    private final Documents documents;
    private final LocalDate date;
    private final Valuation today;
    private final InvoiceLedger known;
    private final Receivables book;
    private final Outcome nothing;
    private final List<Estimate> estimates = new ArrayList<>();
    private final Map<String, String> unavailable = new LinkedHashMap<>();
    private final Map<Place, Map<String, Money>> allowances = new HashMap<>();

    public Recalculation(Hindsight hindsight, Documents documents, LocalDate date) {
        this.hindsight = hindsight;
        this.documents = documents;
        this.date = date;
        today = hindsight.valuation();
        if (!date.isBefore(today.date())) {
            throw new InvalidInputException("nothing is known of what followed " + date
                    + "; give a date before the reporting date " + today.date());
        }
        if (date.isBefore(documents.begins())) {
            throw new InvalidInputException(
                    date + " is before the ledger begins on " + documents.begins() + "; give a later date");
        }
        known = documents.cutOff().apply(date);
        book = known.ageAt(date, hindsight.buckets(), today.currency());
        Money zero = Money.zero(today.currency());
        nothing = new Outcome(zero, zero, zero, zero, zero);
    }

    public Hindsight.AtDate result() {
        LaterKnowledge later = new LaterKnowledge(hindsight.method().apply(known));
        ProvisionMatrix own = later.removed(book);
        Map<Place, Outcome> outcomes = outcomes(own);
        boolean segmented = outcomes.keySet().stream()
                .anyMatch(place -> !place.account() && !place.segment().equals(Segment.ALL));
        List<DetailedFinding> findings = new ArrayList<>(later.findings(estimate(Hindsight.OWN, own), segmented));
        new Estimators(known, documents, hindsight.defaultDays()).beside(own).forEach(this::estimate);
        List<Row> lines = new ArrayList<>();
        Map<Segment, Row> segments = new TreeMap<>();
        outcomes.forEach((place, outcome) -> {
            Map<String, Money> ecl = Collections.unmodifiableMap(allowances.getOrDefault(place, Map.of()));
            lines.add(new Row(place.segment(), place.name(), outcome, ecl));
            segments.merge(
                    place.segment(),
                    new Row(place.segment(), place.segment().name(), outcome, ecl),
                    Recalculation::sum);
        });
        Outcome total = outcomes.values().stream().reduce(nothing, Outcome::plus);
        if (!total.mature()) {
            findings.add(FindingCode.OUTCOME_IMMATURE
                    .at(
                            date.toString(),
                            total.undecided() + " is still open and at most a year past due, beside a loss so far of "
                                    + total.lost() + ", so no estimator can be called closest")
                    .withGross(total.undecided()));
        }
        if (!documents.hasWriteOff(today.date())) {
            findings.add(FindingCode.NO_WRITE_OFFS
                    .at("", "the ledger has no write-off, so every settled invoice counts as collected")
                    .detailed());
        }
        return new Hindsight.AtDate(
                date,
                total,
                List.copyOf(estimates),
                Collections.unmodifiableMap(unavailable),
                List.copyOf(segments.values()),
                List.copyOf(lines),
                List.copyOf(findings));
    }

    private static Row sum(Row one, Row other) {
        Map<String, Money> ecl = new LinkedHashMap<>(one.ecl());
        other.ecl().forEach((name, amount) -> ecl.merge(name, amount, Money::plus));
        return new Row(
                one.segment(), one.name(), one.outcome().plus(other.outcome()), Collections.unmodifiableMap(ecl));
    }

    private @Nullable MatrixResult estimate(String name, ProvisionMatrix matrix) {
        PortfolioResult result;
        try {
            result = measure(matrix);
        } catch (InvalidInputException e) {
            unavailable.put(name, String.join(". ", e.problems()).replace("portfolio " + BOOK + ": ", ""));
            return null;
        }
        estimates.add(new Estimate(
                name,
                result.modelledEcl(),
                result.detailedFindings().stream()
                        .filter(raised -> !EXPECTED.contains(raised.finding().code()))
                        .map(raised ->
                                raised.withPlace(raised.finding().place().replaceFirst("^" + BOOK + "(: )?", "")))
                        .toList()));
        MatrixResult measured = result.measured(MatrixResult.class);
        measured.lines()
                .forEach(line -> allowances
                        .computeIfAbsent(Place.of(line), place -> new LinkedHashMap<>())
                        .merge(name, line.ecl(), Money::plus));
        return measured;
    }

    private PortfolioResult measure(ProvisionMatrix matrix) {
        return Ecl.at(date, today.currency())
                .scenarios(today.scenarios())
                .rounding(today.rounding())
                .cancelWhen(Thread.currentThread()::isInterrupted)
                .measure(BOOK, book, matrix)
                .calculate()
                .portfolio(BOOK);
    }

    private Map<Place, Outcome> outcomes(ProvisionMatrix own) {
        // Rates that cannot fail give the lines, even where no estimator has data enough.
        MatrixResult sorted = measure(Estimators.with(
                                own,
                                segment -> LossRates.of(
                                        Collections.nCopies(segment.buckets().size(), Rate.ZERO)))
                        .build())
                .measured(MatrixResult.class);
        Map<Place, Outcome> outcomes = new LinkedHashMap<>();
        Map<String, Place> assessed = new HashMap<>();
        for (MatrixLine line : sorted.lines()) {
            outcomes.put(Place.of(line), nothing);
            if (line.bucket().isEmpty()) {
                assessed.put(line.id(), Place.of(line));
            }
        }
        Map<Segment, Buckets> buckets = new HashMap<>();
        sorted.segments().forEach(rates -> buckets.put(rates.segment(), rates.buckets()));
        int then = Debit.day(date);
        documents.customers(date).forEach(customer -> {
            Account account = customer.ageAt(then, book.buckets());
            if (account.net().signum() > 0) {
                Place alone = assessed.get(account.id());
                Segment segment = alone == null ? own.segmentBy().segmentOf(account) : alone.segment();
                Fates.follow(
                        customer,
                        then,
                        Debit.day(today.date()),
                        today.currency(),
                        (outcome, days) -> outcomes.merge(
                                alone == null
                                        ? bucket(segment, Objects.requireNonNull(buckets.get(segment)), days)
                                        : alone,
                                outcome,
                                Outcome::plus));
            }
        });
        return outcomes;
    }

    private static Place bucket(Segment segment, Buckets buckets, long daysPastDue) {
        return new Place(segment, buckets.label(buckets.indexOf(daysPastDue)), false);
    }
}
