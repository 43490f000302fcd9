package io.ecl.general;

import io.ecl.core.InvalidInputException;
import io.ecl.core.Rate;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Solves for the annual rate at which dated cash flows are worth nothing (IFRS 9.B5.4.1-B5.4.7), counting ACT/365. */
public final class EffectiveInterestRate {
    // The search runs over ln(1 + rate), which is unbounded both ways, so no rate is out of its reach.
    private static final double FIRST_STEP = 0.005;
    private static final double WIDENING = 1.05;
    private static final double LIMIT = 700;

    private EffectiveInterestRate() {}

    /**
     * The rate, which may be large or negative. Where flows change sign more than once and several rates fit, it is the
     * first found when searching outward from zero.
     *
     * @param flows the net flow on each date; either party's signs will do
     */
    public static Rate solve(Map<LocalDate, BigDecimal> flows) {
        return solve(flows, false);
    }

    static Rate solve(Map<LocalDate, BigDecimal> flows, boolean wholeYears) {
        TreeMap<LocalDate, BigDecimal> dated = new TreeMap<>(flows);
        dated.values().removeIf(amount -> amount.signum() == 0);
        if (dated.values().stream().map(BigDecimal::signum).distinct().count() < 2) {
            throw new InvalidInputException(
                    "the cash flows have no effective interest rate; give both what is paid and what is received, with opposite signs");
        }
        double[] years = dated.keySet().stream()
                .mapToDouble(date -> years(dated.firstKey(), date, wholeYears))
                .toArray();
        double[] amounts =
                dated.values().stream().mapToDouble(BigDecimal::doubleValue).toArray();
        UnivariateFunction value = force -> {
            // Valuing at the last date when the rate is negative keeps every factor at or below 1.
            double at = force < 0 ? years[years.length - 1] : 0;
            double sum = 0;
            for (int i = 0; i < years.length; i++) {
                sum += amounts[i] * Math.exp(force * (at - years[i]));
            }
            return sum;
        };
        double near = 0;
        while (near < LIMIT) {
            double far = Math.min(LIMIT, near * WIDENING + FIRST_STEP);
            for (double[] range : new double[][] {{near, far}, {-far, -near}}) {
                if (Math.signum(value.value(range[0])) != Math.signum(value.value(range[1]))) {
                    return Rate.of(Math.expm1(new BrentSolver(1e-15, 1e-15, 0).solve(1000, value, range[0], range[1])));
                }
            }
            near = far;
        }
        throw new InvalidInputException("no interest rate makes the cash flows from " + dated.firstKey() + " to "
                + dated.lastKey() + " worth nothing; check their signs and dates");
    }

    static double years(LocalDate from, LocalDate to, boolean whole) {
        return whole ? (day360(to) - day360(from)) / 360.0 : ChronoUnit.DAYS.between(from, to) / 365.0;
    }

    // February ends on the 28th in every year, so that any anniversary is a whole year.
    private static long day360(LocalDate date) {
        int lastDay = Math.min(30, date.getMonth().minLength());
        return 360L * date.getYear()
                + 30L * date.getMonthValue()
                + (date.getDayOfMonth() >= lastDay ? 30 : date.getDayOfMonth());
    }
}
