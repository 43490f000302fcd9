package io.ecl.general.internal.loss;

/**
 * The closed form of a stretch of months at one hazard h. The balance after month t is
 * {@code level + slope·t + growing·(1+i)^t}, so the months are geometric series in x = (1 - h) × monthly discount factor.
 *
 * <p>Shares are held as what is lost and not as what is left, such as a PD or 1 less a discount factor, since that keeps their
 * digits where they are small. {@link SeriesSum} and {@link ColumnSum} take the same steps in the same order, and so
 * agree to the last bit.
 */
final class Series {
    // At a rate of zero the form can divide by zero, and below it discounting would magnify its errors.
    private static final double LEAST_RATE = 1e-9;
    private static final double MOST_RATE = 1000;
    // Below this rate times months, an annuity's level and growing parts are so large that they cancel digits.
    private static final double LEAST_GROWTH = 0.012;

    private Series() {}

    static boolean suits(double eir, int months, boolean annuity) {
        return eir >= LEAST_RATE && eir <= MOST_RATE && (eir * months >= LEAST_GROWTH || !annuity);
    }

    /** The years that are summed one by one, when a path has so many. The rest of the life, a month or more, is one stretch. */
    static int wholeYears(int months, int pathYears) {
        return Math.min((months - 1) / 12, Math.max(1, pathYears - 1));
    }

    /** What discounting takes in a year. */
    static double annualCut(double eir) {
        return eir / (1 + eir);
    }

    /** The same in half a year, which is small enough for {@link Hazard}'s series at any usual rate. */
    static double halfYearCut(double eir) {
        return eir / (1 + eir + Math.sqrt(1 + eir));
    }

    /** What is lost by one share and then another. */
    static double both(double share, double other) {
        return share + other * (1 - share);
    }

    /** One binary digit of a number of months, from the highest: what was lost over k months is now over 2k + digit. */
    static double lostOver(double lost, double monthly, double digit) {
        return both(both(lost, lost), digit * monthly);
    }

    /** The same for what is left, whose digits matter once it is small. */
    static double leftOver(double left, double monthly, double digit) {
        return left * left * (1 - digit * monthly);
    }

    /** An annuity's growing part for each unit of its balance, from the discount factor at its end. */
    static double growing(double discount) {
        return discount / (discount - 1);
    }

    /** Σ j·x^j over the months, from Σ x^j, 1 - x^months and 1 / (1 - x). */
    static double weighted(double sum, double gone, double months, double inverse) {
        return (sum - gone - months * (1 - gone)) * inverse;
    }

    /** The stretch's loss. The growing part earns the rate at which it is discounted, so only its PD is left. */
    static double loss(
            double hazard, double level, double sum, double slope, double weighted, double growing, double pd) {
        return hazard * (level * sum + slope * weighted) + growing * pd;
    }
}
