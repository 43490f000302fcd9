package io.ecl.general.validation;

import io.ecl.core.Allowance;
import io.ecl.core.DetailedFinding;
import io.ecl.core.InvalidInputException;
import io.ecl.core.LineSink;
import io.ecl.core.Rate;
import io.ecl.core.Stage;
import io.ecl.general.internal.hindsight.FollowedLoans;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The defaults that one run expected, beside those that a later run shows (IFRS 9.B5.5.52). A loan in stage 1 or 2 has
 * defaulted if it is now in stage 3 or was written off. Lines are streamed, and up to 45 bytes are held for each loan.
 *
 * <pre>{@code
 * LoanHindsight year = LoanHindsight.builder().opening(lastYear).closing(thisYear).writeOff("loans", "L-7").build();
 * }</pre>
 *
 * @param portfolios those with performing loans at the opening date, by name
 * @param notBacktested why each of the others is not, by name
 * @param findings what the tests show, and what limits them
 */
public record LoanHindsight(
        LocalDate openingDate,
        LocalDate closingDate,
        Map<String, Book> portfolios,
        Map<String, String> notBacktested,
        List<DetailedFinding> findings) {

    /** Starts a comparison; it needs an opening and a closing run. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * Loans that were performing at the opening date, counted.
     *
     * @param name a stage, or a grade: the rating, or else a band of PDs
     * @param defaults with those written off
     * @param left those that are gone with no write-off. They count as not in default, and at risk for half the interval
     * @param tested those of the loans that have a PD, with their mean PD over the interval; empty if none has
     */
    public record Cohort(String name, long loans, long defaults, long left, Optional<Backtest.Comparison> tested) {}

    /**
     * One portfolio.
     *
     * @param stages stages 1 and 2, where they had loans
     * @param grades from the lowest mean PD
     * @param alreadyInDefault the loans in stage 3 at the opening date, which are not tested
     * @param newDefaults the defaults of loans that were not there at the opening date, which are not tested either
     */
    public record Book(
            Cohort total, Map<Stage, Cohort> stages, List<Cohort> grades, long alreadyInDefault, long newDefaults) {
        /** The share of the defaults that were in stage 1 at the opening date; empty if there were no defaults. */
        public Optional<Rate> straightFromStageOne() {
            Cohort first = stages.get(Stage.ONE);
            return total.defaults() == 0
                    ? Optional.empty()
                    : Optional.of(Rate.of(first == null ? 0 : (double) first.defaults() / total.defaults()));
        }
    }

    /** Collects the two runs and the write-offs between them. Like any builder it belongs to one thread. */
    public static final class Builder {
        private record Run(LocalDate date, Consumer<LineSink> lines) {}

        private final Map<String, Set<String>> writeOffs = new HashMap<>();
        private @Nullable Run opening;
        private @Nullable Run closing;

        private Builder() {}

        /** The earlier run, which kept its lines. */
        public Builder opening(Allowance allowance) {
            return opening(allowance.valuation().date(), linesOf(allowance));
        }

        /** The earlier run, whose lines are streamed once, as by {@code sink -> ecl.sink(sink).calculate()}. */
        public Builder opening(LocalDate date, Consumer<LineSink> lines) {
            opening = new Run(date, lines);
            return this;
        }

        /** The later run, which kept its lines. */
        public Builder closing(Allowance allowance) {
            return closing(allowance.valuation().date(), linesOf(allowance));
        }

        /** The later run, whose lines are streamed once. */
        public Builder closing(LocalDate date, Consumer<LineSink> lines) {
            closing = new Run(date, lines);
            return this;
        }

        /** A loan that was written off between the dates, wholly or in part. */
        public Builder writeOff(String portfolio, String id) {
            writeOffs.computeIfAbsent(portfolio, name -> new HashSet<>()).add(id);
            return this;
        }

        private static Consumer<LineSink> linesOf(Allowance allowance) {
            return sink -> allowance
                    .portfolios()
                    .forEach(part -> part.lines().forEach(line -> sink.accept(part.name(), line)));
        }

        /** Matches the loans by portfolio and id. */
        public LoanHindsight build() {
            if (opening == null || closing == null) {
                throw new InvalidInputException(
                        "a backtest of loans needs two runs; give an opening and a closing one");
            }
            if (!opening.date().isBefore(closing.date())) {
                throw new InvalidInputException("the opening run is at " + opening.date() + " and the closing run at "
                        + closing.date() + "; give two dates, the earlier first");
            }
            FollowedLoans loans = new FollowedLoans(opening.date(), closing.date(), writeOffs);
            closing.lines().accept(loans::closing);
            opening.lines().accept(loans::opening);
            return loans.result();
        }
    }
}
