package io.ecl.general.internal.staging;

import io.ecl.core.Rate;
import io.ecl.core.Stage;
import io.ecl.general.Loan;
import io.ecl.general.LoanRisk;
import io.ecl.general.PdTest;
import io.ecl.general.StageTrigger;
import io.ecl.general.internal.book.LoanRow;
import io.ecl.general.pd.RatingScale;
import java.util.Optional;

/**
 * A {@link LoanRisk} that needs no {@link Loan}. What is not known is NaN.
 *
 * @param survival the scenario-weighted chance of surviving the remaining months
 */
public record Risk(LoanRow loan, double pd12m, double survival, double months, double annualisedPdAtOrigination) {
    /** How near a threshold a PD must be to count as on it. */
    public static final double TOLERANCE = 1e-9;

    /** For an exposure that is staged without its PDs. */
    public static Risk withoutPds(LoanRow loan) {
        return new Risk(loan, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }

    /** The same risk, for a fuller view of the exposure. */
    public Risk of(LoanRow same) {
        return new Risk(same, pd12m, survival, months, annualisedPdAtOrigination);
    }

    /** To four decimals of a percent. */
    public static String percent(double fraction) {
        return percent(fraction, new StringBuilder()).toString();
    }

    private static StringBuilder percent(double fraction, StringBuilder text) {
        long millionths = Math.round(fraction * 1e6);
        int point = text.append(millionths / 10_000).length();
        // The leading 1 keeps the zeros, and gives way to the point.
        text.append(10_000 + millionths % 10_000).setCharAt(point, '.');
        return text.append('%');
    }

    /** The yearly PD that leaves this chance of surviving so many months. */
    public static double annualised(double survival, double months) {
        return survival >= 1 ? 0 : 1 - Math.pow(survival, 12 / months);
    }

    public double annualisedPd() {
        return annualised(survival, months);
    }

    // Most loans pass even at this bound on their annualised PD, which spares the power.
    Optional<StageTrigger> test(PdTest test) {
        double atMost = Math.abs(1 - survival) / Math.sqrt(survival) * 12 / months + TOLERANCE;
        return hasRisen(test, atMost, annualisedPdAtOrigination) || isHigh(test, atMost)
                ? test(test, annualisedPd(), annualisedPdAtOrigination)
                : Optional.empty();
    }

    /** Applies the PD test to the annualised PDs now and at origination. */
    public static Optional<StageTrigger> test(PdTest test, double now, double then) {
        boolean risen = hasRisen(test, now, then);
        boolean high = isHigh(test, now);
        if (!risen && !high) {
            return Optional.empty();
        }
        StringBuilder detail = percent(now, new StringBuilder(64)).append(" a year now");
        if (risen) {
            percent(then, detail.append(" against ")).append(" expected at origination");
        }
        if (high) {
            detail.append(" (the limit is ")
                    .append(test.absolute().orElseThrow())
                    .append(')');
        }
        return Optional.of(StageTrigger.of("pd-test", Stage.TWO, detail.toString()));
    }

    private static boolean hasRisen(PdTest test, double now, double then) {
        boolean relative = now >= test.multiple() * then - TOLERANCE;
        boolean absolute = now - then >= test.difference().fraction() - TOLERANCE;
        // A PD that stays at zero is any multiple of itself.
        return now > then + TOLERANCE && (test.either() ? relative || absolute : relative && absolute);
    }

    private static boolean isHigh(PdTest test, double now) {
        return test.absolute().isPresent() && now >= test.absolute().get().fraction() - TOLERANCE;
    }

    LoanRisk forRules(RatingScale scale) {
        return LoanRisk.builder()
                .loan(loan.loan())
                .scale(scale)
                .pd12m(rate(pd12m))
                .annualisedPd(rate(annualisedPd()))
                .annualisedPdAtOrigination(rate(annualisedPdAtOrigination))
                .build();
    }

    private static Optional<Rate> rate(double fraction) {
        return Double.isNaN(fraction) ? Optional.empty() : Optional.of(Rate.of(fraction));
    }
}
