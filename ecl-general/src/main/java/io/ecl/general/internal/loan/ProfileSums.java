package io.ecl.general.internal.loan;

import io.ecl.core.Line;
import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.core.Stage;
import io.ecl.core.internal.LineColumns;
import io.ecl.general.BookProfile;
import io.ecl.general.GeneralApproach;
import io.ecl.general.StageTrigger;
import io.ecl.general.internal.book.LoanField;
import io.ecl.general.internal.book.LoanRow;
import io.ecl.general.internal.loss.Terms;
import io.ecl.general.internal.staging.Risk;
import io.ecl.general.internal.staging.Stager;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Currency;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers a {@link BookProfile}. However a book is split and its parts merged, the profile is the same. */
final class ProfileSums {

    private static final int LARGEST = 10;
    private static final double[] DAY_LIMITS = {1, 30, 60, 90};
    private static final List<String> DAY_BANDS =
            List.of("Not past due", "1 to 29 days", "30 to 59 days", "60 to 89 days", "90 days or more", "Not known");

    private final Currency currency;
    private final PartSums bySegment;
    private final PartSums byGrade;
    private final PartSums byArrears;
    private final PartSums byRule;
    private final PartSums.Part[] pdBands;
    private final PartSums.Part[] dayBands;
    private final Map<Stage, Averages> byStage = new EnumMap<>(Stage.class);
    private final List<BookProfile.Largest> largest = new ArrayList<>();
    private volatile double leastOfLargest;

    /** What is needed of a loan beside its line. It can come from another JVM. Unknown arrears are NaN. */
    record Facts(
            Stage stage,
            double balance,
            double exposure,
            BigDecimal undrawn,
            double pd,
            double lgd,
            double months,
            double daysPastDue,
            String rating,
            String rule)
            implements Serializable {
        static Facts of(LoanMeasurer.Staged staged) {
            return of(staged.terms(), staged.assessed(), staged.loss().lgdToday());
        }

        static Facts of(Terms terms, LoanMeasurer.Assessed assessed, double lgdToday) {
            LoanRow loan = terms.loan();
            Stage stage = assessed.decision().stage();
            Money limit = loan.find(LoanField.UNDRAWN);
            return new Facts(
                    stage,
                    terms.gross() == 0 || loan.has(LoanField.ACCRUED_INTEREST)
                            ? loan.get(LoanField.BALANCE).amount().doubleValue()
                            : terms.gross(),
                    terms.exposure(),
                    limit == null ? BigDecimal.ZERO : limit.amount(),
                    stage == Stage.THREE ? 1 : assessed.risk().pd12m(),
                    lgdToday,
                    terms.months(),
                    loan.number(LoanField.DAYS_PAST_DUE),
                    loan.get(LoanField.RATING, ""),
                    stage == Stage.ONE ? "" : decisive(assessed.decision()));
        }
    }

    /** For a part of a book. It need keep no loan that is too small for the whole so far. */
    ProfileSums(Currency currency, @Nullable ProfileSums whole) {
        this.currency = currency;
        bySegment = new PartSums(currency);
        byGrade = new PartSums(currency);
        byArrears = new PartSums(currency);
        byRule = new PartSums(currency);
        pdBands = Stream.concat(Bands.PD_NAMES.stream(), Stream.of("In default"))
                .map(byGrade::part)
                .toArray(PartSums.Part[]::new);
        dayBands = DAY_BANDS.stream().map(byArrears::part).toArray(PartSums.Part[]::new);
        leastOfLargest = whole == null ? Double.MIN_VALUE : whole.leastOfLargest;
    }

    void add(Facts loan, LineColumns lines, int at) {
        Stage stage = loan.stage();
        double pd = loan.pd();
        int band = stage == Stage.THREE ? pdBands.length - 1 : Bands.indexOfPd(pd + Risk.TOLERANCE);
        int arrears =
                Double.isNaN(loan.daysPastDue()) ? DAY_BANDS.size() - 1 : Bands.index(DAY_LIMITS, loan.daysPastDue());
        bySegment.part(lines.segment(at).name()).add(loan, lines, at);
        (loan.rating().isEmpty() ? pdBands[band] : byGrade.part(loan.rating())).add(loan, lines, at);
        dayBands[arrears].add(loan, lines, at);
        if (stage != Stage.ONE) {
            byRule.part(loan.rule()).add(loan, lines, at);
        }
        Averages averages = averages(stage);
        averages.add(loan.exposure(), pd, loan.lgd(), loan.months());
        Money ofUndrawn = lines.detail(at, GeneralApproach.ECL_UNDRAWN);
        if (ofUndrawn != null) {
            averages.addUndrawn(ofUndrawn);
        }
        if (lines.ecl(at) >= leastOfLargest) {
            Line line = lines.get(at);
            keep(new BookProfile.Largest(
                    line.id(), line.segment(), stage, line.gross(), Rate.of(pd), Rate.of(loan.lgd()), line.ecl()));
        }
    }

    void add(ProfileSums other) {
        bySegment.add(other.bySegment);
        byGrade.add(other.byGrade);
        byArrears.add(other.byArrears);
        byRule.add(other.byRule);
        other.byStage.forEach((stage, theirs) -> averages(stage).add(theirs));
        other.largest.forEach(this::keep);
    }

    private Averages averages(Stage stage) {
        Averages averages = byStage.get(stage);
        if (averages == null) {
            averages = new Averages();
            byStage.put(stage, averages);
        }
        return averages;
    }

    BookProfile profile() {
        return new BookProfile(
                bySegment.parts(Comparator.naturalOrder()),
                byGrade.parts(byGrade.byLowestPd()),
                byArrears.parts(Comparator.comparing(DAY_BANDS::indexOf)),
                byRule.parts(Comparator.naturalOrder()),
                byStage.entrySet().stream()
                        .map(stage -> stage.getValue().of(stage.getKey(), currency))
                        .toList(),
                largest);
    }

    private static boolean comesBefore(Money ecl, String id, BookProfile.Largest other) {
        int order = ecl.compareTo(other.ecl());
        return order > 0 || (order == 0 && id.compareTo(other.id()) < 0);
    }

    private void keep(BookProfile.Largest loan) {
        int at = largest.size();
        while (at > 0 && comesBefore(loan.ecl(), loan.id(), largest.get(at - 1))) {
            at--;
        }
        largest.add(at, loan);
        if (largest.size() > LARGEST) {
            largest.remove(LARGEST);
            leastOfLargest = largest.get(LARGEST - 1).ecl().amount().doubleValue();
        }
    }

    // An override is the last trigger, and sets the stage whatever fired before it.
    private static String decisive(Stager.Decision decision) {
        String rule = "override";
        List<StageTrigger> triggers = decision.triggers();
        if (!triggers.isEmpty() && !triggers.get(triggers.size() - 1).rule().equals(rule)) {
            for (StageTrigger trigger : triggers) {
                if (trigger.stage() == decision.stage()) {
                    return trigger.rule();
                }
            }
        }
        return rule;
    }

    /** Weighted sums, each as whole units and billionths, which add up alike in any order. */
    private static final class Averages {

        private static final double BILLION = 1e9;

        private final double[] units = new double[4];
        private final long[] billionths = new long[4];
        private BigDecimal eclUndrawn = BigDecimal.ZERO;

        void add(double exposure, double pd, double lgd, double months) {
            add(0, exposure);
            add(1, exposure * pd);
            add(2, exposure * lgd);
            add(3, exposure * months);
        }

        private void add(int sum, double value) {
            double whole = Math.floor(value);
            units[sum] += whole;
            billionths[sum] += (long) ((value - whole) * BILLION + 0.5);
        }

        void addUndrawn(Money ecl) {
            eclUndrawn = eclUndrawn.add(ecl.amount());
        }

        void add(Averages other) {
            for (int sum = 0; sum < units.length; sum++) {
                units[sum] += other.units[sum];
                billionths[sum] += other.billionths[sum];
            }
            eclUndrawn = eclUndrawn.add(other.eclUndrawn);
        }

        BookProfile.StageRisk of(Stage stage, Currency currency) {
            return new BookProfile.StageRisk(
                    stage, Rate.of(mean(1)), Rate.of(mean(2)), mean(3), Money.of(eclUndrawn, currency));
        }

        private double mean(int sum) {
            double mean = (units[sum] + billionths[sum] / BILLION) / (units[0] + billionths[0] / BILLION);
            return Double.isFinite(mean) ? mean : 0;
        }
    }
}
