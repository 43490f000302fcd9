package io.ecl.general.internal.loan;

import io.ecl.core.Line;
import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.core.Stage;
import io.ecl.general.BookProfile;
import io.ecl.general.GeneralApproach;
import io.ecl.general.StageTrigger;
import io.ecl.general.internal.book.LoanField;
import io.ecl.general.internal.book.LoanRow;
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

/** Gathers a {@link BookProfile}. However a book is split and its parts merged, the profile is the same. */
final class ProfileSums {

    private static final int LARGEST = 10;
    private static final double[] DAY_LIMITS = {1, 30, 60, 90};
    private static final List<String> DAY_BANDS =
            List.of("Not past due", "1 to 29 days", "30 to 59 days", "60 to 89 days", "90 days or more", "Not known");

    private final PartSums sums = new PartSums();
    private final Map<Stage, Averages> byStage = new EnumMap<>(Stage.class);
    private final List<BookProfile.Largest> largest = new ArrayList<>();

    /** What is needed of a loan beside its line. It can come from another JVM. Unknown arrears are NaN. */
    record Facts(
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
            LoanRow loan = staged.terms().loan();
            Stage stage = staged.decision().stage();
            Money limit = loan.find(LoanField.UNDRAWN);
            return new Facts(
                    staged.terms().exposure(),
                    limit == null ? BigDecimal.ZERO : limit.amount(),
                    stage == Stage.THREE ? 1 : staged.risk().pd12m(),
                    staged.loss().lgdToday(),
                    staged.terms().months(),
                    loan.number(LoanField.DAYS_PAST_DUE),
                    loan.get(LoanField.RATING, ""),
                    stage == Stage.ONE ? "" : decisive(staged.decision()));
        }
    }

    void add(Facts loan, Line line) {
        Stage stage = line.stage().orElseThrow();
        BigDecimal undrawn = loan.undrawn();
        double pd = loan.pd();

        String unrated = stage == Stage.THREE ? "In default" : Bands.ofPd(pd + Risk.TOLERANCE);
        int arrears =
                Double.isNaN(loan.daysPastDue()) ? DAY_BANDS.size() - 1 : Bands.index(DAY_LIMITS, loan.daysPastDue());
        String grade = loan.rating().isEmpty() ? unrated : loan.rating();
        sums.add(new PartSums.Key(line.segment().name(), grade, arrears, loan.rule(), stage), line, undrawn, pd);

        Averages averages = averages(stage);
        averages.add(loan.exposure(), pd, loan.lgd(), loan.months());
        if (undrawn.signum() != 0) {
            line.typedDetails().get(GeneralApproach.ECL_UNDRAWN).ifPresent(averages::addUndrawn);
        }
        if (line.ecl().amount().signum() > 0 && isAmongLargest(line)) {
            keep(new BookProfile.Largest(
                    line.id(), line.segment(), stage, line.gross(), Rate.of(pd), Rate.of(loan.lgd()), line.ecl()));
        }
    }

    void add(ProfileSums other) {
        sums.add(other.sums);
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

    BookProfile profile(Currency currency) {
        return new BookProfile(
                sums.parts(PartSums.Key::segment, Comparator.naturalOrder(), currency),
                sums.parts(PartSums.Key::grade, sums.gradeOrder(), currency),
                sums.parts(key -> DAY_BANDS.get(key.arrears()), Comparator.comparing(DAY_BANDS::indexOf), currency),
                sums.parts(PartSums.Key::rule, Comparator.naturalOrder(), currency),
                byStage.entrySet().stream()
                        .map(stage -> stage.getValue().of(stage.getKey(), currency))
                        .toList(),
                largest);
    }

    private boolean isAmongLargest(Line line) {
        return largest.size() < LARGEST || comesBefore(line.ecl(), line.id(), largest.get(LARGEST - 1));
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
