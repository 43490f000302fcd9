package io.ecl.general;

import io.ecl.core.Explanation;
import io.ecl.core.Finding;
import io.ecl.core.InvalidInputException;
import io.ecl.core.Measured;
import io.ecl.core.Measurement;
import io.ecl.core.Money;
import io.ecl.core.Stage;
import io.ecl.core.Valuation;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Currency;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** One measurement of a book: emits its lines, gathers its findings, and explains its loans afterwards. */
final class BookRun implements Measured {
    private static final int EXAMPLES = 3;
    private static final Comparator<Loan> BY_SIZE =
            Comparator.comparing(Loan::balance).thenComparing(Loan::id);
    private static final String READ_AGAIN =
            "the book could not be read again; pass an Iterable that starts over each time";

    /** How many loans were noted for one thing, and the first few. */
    private static final class Noted {
        private final List<String> examples = new ArrayList<>();
        private long count;

        void add(String id) {
            if (count++ < EXAMPLES) {
                examples.add(id);
            }
        }

        String loans() {
            return count
                    + (count == 1 ? " loan (" : " loans (")
                    + String.join(", ", examples)
                    + (count > EXAMPLES ? " and others)" : ")");
        }
    }

    private @Nullable Loan largest;
    private final Iterable<Loan> book;
    private final LoanMeasurer measurer;
    private final List<String> scenarios;
    private final BigDecimal[] totals;
    private final Currency currency;
    private final Map<String, Stager.Source> borrowers = new HashMap<>();
    private long count;

    private BookRun(GeneralApproach approach, Iterable<Loan> book, Measurement measurement) {
        this.book = book;
        Valuation valuation = measurement.valuation();
        measurer = new LoanMeasurer(
                approach,
                valuation,
                approach.forwardLooking().prepare(measurement, Optional.empty()),
                approach.originationOutlook()
                        .map(outlook -> outlook.prepare(new OriginationMeasurement(measurement), Optional.empty()))
                        .orElse(null));
        scenarios = valuation.scenarios().names();
        currency = valuation.currency();
        totals = new BigDecimal[scenarios.size()];
        Arrays.fill(totals, BigDecimal.ZERO);
    }

    static Measured measure(GeneralApproach approach, Iterable<Loan> book, Measurement measurement) {
        Assumptions.report(approach, measurement);
        approach.ratingCurves().ifPresent(curves -> curves.findings().forEach(measurement::raise));
        BookRun run = new BookRun(approach, book, measurement);
        Optional<Long> seen = approach.staging().contagionFrom().map(stage -> run.findContagion(stage, measurement));
        run.emit(approach.staging(), measurement);
        if (seen.orElse(run.count) != run.count) {
            throw new InvalidInputException("contagion needs two passes, but " + READ_AGAIN);
        }
        return run;
    }

    private long findContagion(Stage from, Measurement measurement) {
        return Batches.run(
                book,
                measurement,
                loan -> Objects.requireNonNull(
                        measurer.measure(loan, Map.of()).line().stage()),
                (loan, stage) -> {
                    if (stage.compareTo(from) >= 0) {
                        loan.borrower()
                                .ifPresent(borrower -> borrowers.merge(
                                        borrower, new Stager.Source(stage, loan.id()), Stager.Source::worse));
                    }
                });
    }

    private void emit(Staging staging, Measurement measurement) {
        Map<Notice, Noted> noted = new EnumMap<>(Notice.class);
        Set<String> unusedOverrides = new TreeSet<>(staging.overrides().keySet());
        count = Batches.run(book, measurement, loan -> measurer.measure(loan, borrowers), (loan, result) -> {
            measurement.emit(result.line());
            for (int s = 0; s < totals.length; s++) {
                totals[s] = totals[s].add(result.byScenario().get(s).amount());
            }
            for (Notice notice : result.notices()) {
                noted.computeIfAbsent(notice, n -> new Noted()).add(loan.id());
            }
            unusedOverrides.remove(loan.id());
            if (result.line().stage() != Stage.THREE && (largest == null || BY_SIZE.compare(loan, largest) > 0)) {
                largest = loan;
            }
        });
        if (!unusedOverrides.isEmpty()) {
            throw new InvalidInputException(unusedOverrides.stream()
                    .map(id -> "the stage override for '" + id
                            + "' matches no loan; correct the id, or remove the override")
                    .toList());
        }
        if (largest != null) {
            measurement.show(
                    "pd_curves",
                    new TreeMap<>(
                            Map.of("loan", largest.id(), "cumulative", measurer.cumulativePds(largest, borrowers))));
        }
        noted.forEach(
                (notice, loans) -> measurement.raise(Finding.of(notice.code, "", loans.loans() + ": " + notice.text)));
    }

    @Override
    public String method() {
        return "general";
    }

    @Override
    public Map<String, Money> eclByScenario() {
        Map<String, Money> ecl = new LinkedHashMap<>();
        for (int s = 0; s < totals.length; s++) {
            ecl.put(scenarios.get(s), Money.of(totals[s], currency));
        }
        return Collections.unmodifiableMap(ecl);
    }

    @Override
    public Optional<Explanation> explain(String id) {
        long seen = 0;
        Loan found = null;
        // Reading to the end lets a book that is backed by a file close it.
        for (Loan loan : book) {
            found = loan.id().equals(id) ? loan : found;
            seen++;
        }
        if (seen != count) {
            throw new InvalidInputException("'" + id + "' cannot be explained: " + READ_AGAIN);
        }
        return Optional.ofNullable(found).map(loan -> measurer.explain(loan, borrowers));
    }
}
