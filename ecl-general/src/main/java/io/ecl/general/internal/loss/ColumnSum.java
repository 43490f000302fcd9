package io.ecl.general.internal.loss;

import io.ecl.general.Discounting;
import io.ecl.general.Repayment;
import io.ecl.general.internal.book.LoanField;
import java.util.Arrays;

/**
 * {@link SeriesSum} for many loans at once, each with one LGD and no missed payments. Every step is a short loop with no
 * branch over arrays of one index, which the compiler turns into vector instructions; a longer loop it would not. A loan
 * that has ended goes through the later years with a PD of zero.
 */
public final class ColumnSum {
    private static final int DIGITS = Integer.SIZE - Integer.numberOfLeadingZeros(LoanField.LONGEST_TERM);

    private int count;

    private final int[] months;
    private final double[] eir;
    private final double[] gross;
    private final double[] undrawn;
    private final double[] isAnnuity;
    private final double[] slope;

    private final double[] whole;
    private final double[] restMonths;
    private final double[][] restDigits;
    private int digits;
    private final double[] annualCut;
    private final double[] halfMonthCut;
    private final double[] monthlyCut;
    private final double[] firstCut;
    private final double[] restCut;
    private final double[] level;
    private final double[] growing;

    // Of the stretch in hand. A loan is live in it if that is 1, and has ended if it is 0.
    private final double[] live;
    private final double[] twelve;
    private final double[] discount;
    private final double[] opening;
    private final double[] openingSlope;
    private final double[] pd;
    private final double[] left;
    private final double[] hazard;
    private final double[] gone;
    private final double[] inverse;
    private final double[] sum;
    private final double[] work;

    private final Sums[] byScenario;

    /** One scenario's sums so far, before the LGD. */
    private static final class Sums {
        final double[] loss;
        final double[] perUndrawn;
        final double[] survival;
        final double[] firstLoss;
        final double[] firstPerUndrawn;

        Sums(int capacity) {
            loss = new double[capacity];
            perUndrawn = new double[capacity];
            survival = new double[capacity];
            firstLoss = new double[capacity];
            firstPerUndrawn = new double[capacity];
        }
    }

    public ColumnSum(Discounting discounting, int scenarios, int capacity) {
        months = new int[capacity];
        restDigits = new double[DIGITS][capacity];
        eir = new double[capacity];
        gross = new double[capacity];
        undrawn = new double[capacity];
        isAnnuity = new double[capacity];
        slope = new double[capacity];
        whole = new double[capacity];
        restMonths = new double[capacity];
        annualCut = new double[capacity];
        halfMonthCut = new double[capacity];
        monthlyCut = new double[capacity];
        restCut = new double[capacity];
        level = new double[capacity];
        growing = new double[capacity];
        live = new double[capacity];
        twelve = new double[capacity];
        discount = new double[capacity];
        opening = new double[capacity];
        openingSlope = new double[capacity];
        pd = new double[capacity];
        left = new double[capacity];
        hazard = new double[capacity];
        gone = new double[capacity];
        inverse = new double[capacity];
        sum = new double[capacity];
        work = new double[capacity];
        firstCut = discounting == Discounting.MID_PERIOD ? halfMonthCut : monthlyCut;
        Arrays.fill(twelve, 12);
        byScenario = new Sums[scenarios];
        Arrays.setAll(byScenario, s -> new Sums(capacity));
    }

    /** Whether a loan can be added. */
    public static boolean suits(Terms terms) {
        return terms.missed() == 0
                && !terms.approach().interestInEad()
                && !terms.loan().has(LoanField.BALLOON)
                && SeriesSum.suits(terms);
    }

    public void clear() {
        count = 0;
    }

    public int count() {
        return count;
    }

    /** Adds a loan as the last. */
    public void add(Terms terms) {
        int i = count++;
        int life = terms.wholeMonths();
        double drawn = terms.gross();
        Repayment shape = terms.shape();
        months[i] = life;
        eir[i] = terms.loan().number(LoanField.EIR);
        gross[i] = drawn;
        undrawn[i] = terms.undrawn();
        isAnnuity[i] = shape == Repayment.ANNUITY ? 1 : 0;
        slope[i] = shape == Repayment.LINEAR ? drawn * (-1.0 / life) : 0;
    }

    /** Sums every loan, under a column of conditional PDs for each scenario and year. Scenarios have as many years each. */
    public void sum(double[][][] pds) {
        int years = divideLives(pds[0].length);
        findDiscounts();
        findBalances(years);
        for (Sums sums : byScenario) {
            Arrays.fill(sums.loss, 0);
            Arrays.fill(sums.perUndrawn, 0);
            Arrays.fill(sums.survival, 1);
        }
        Arrays.fill(discount, 1);
        for (int year = 0; year < years; year++) {
            findLive(year);
            findOpening(twelve, year);
            for (int s = 0; s < pds.length; s++) {
                addYear(pds[s][year], byScenario[s]);
                if (year == 0) {
                    System.arraycopy(byScenario[s].loss, 0, byScenario[s].firstLoss, 0, count);
                    System.arraycopy(byScenario[s].perUndrawn, 0, byScenario[s].firstPerUndrawn, 0, count);
                }
            }
            discountYear(discount);
        }
        findOpening(whole, 12);
        for (int s = 0; s < pds.length; s++) {
            addRest(pds[s], byScenario[s]);
        }
        findLive(0);
        for (Sums sums : byScenario) {
            endFirstYear(sums.firstLoss, sums.loss);
            endFirstYear(sums.firstPerUndrawn, sums.perUndrawn);
        }
    }

    /** As {@link LossSum.Loss#twelveMonths}, for a loan by its place. */
    public double twelveMonths(int scenario, int loan, double lgd) {
        return byScenario[scenario].firstLoss[loan] * scale(loan, lgd);
    }

    public double lifetime(int scenario, int loan, double lgd) {
        return byScenario[scenario].loss[loan] * scale(loan, lgd);
    }

    /** The undrawn amount's part of the one or the other. */
    public double undrawn(int scenario, int loan, double lgd, boolean lifetime) {
        Sums sums = byScenario[scenario];
        return (lifetime ? sums.perUndrawn : sums.firstPerUndrawn)[loan] * undrawn[loan] * scale(loan, lgd);
    }

    public double survival(int scenario, int loan) {
        return byScenario[scenario].survival[loan];
    }

    private double scale(int loan, double lgd) {
        return (1 - firstCut[loan]) * lgd;
    }

    /** Returns the most whole years of any loan. */
    private int divideLives(int pathYears) {
        int most = 0;
        int anyDigits = 0;
        for (int i = 0; i < count; i++) {
            int years = Series.wholeYears(months[i], pathYears);
            whole[i] = years;
            restMonths[i] = months[i] - 12 * years;
            most = Math.max(most, years);
            anyDigits |= months[i] - 12 * years;
        }
        digits = Integer.SIZE - Integer.numberOfLeadingZeros(anyDigits);
        System.arraycopy(restMonths, 0, work, 0, count);
        for (int place = 0; place < digits; place++) {
            takeDigit(restDigits[place]);
        }
        return most;
    }

    private void takeDigit(double[] digit) {
        for (int i = 0; i < count; i++) {
            double half = Math.floor(work[i] * 0.5);
            digit[i] = work[i] - 2 * half;
            work[i] = half;
        }
    }

    private void findDiscounts() {
        for (int i = 0; i < count; i++) {
            annualCut[i] = Series.annualCut(eir[i]);
            work[i] = Series.halfYearCut(eir[i]);
        }
        Hazard.monthly(work, halfMonthCut, count);
        both(halfMonthCut, halfMonthCut, monthlyCut);
        compound(monthlyCut, restCut);
    }

    private void findBalances(int years) {
        for (int year = 0; year < years; year++) {
            findLive(year);
            discountYear(left);
        }
        for (int i = 0; i < count; i++) {
            double grows = Series.growing(left[i]) * isAnnuity[i];
            level[i] = gross[i] * (1 - grows);
            growing[i] = gross[i] * grows;
        }
    }

    private void findLive(double year) {
        for (int i = 0; i < count; i++) {
            live[i] = Math.min(1, Math.max(0, whole[i] - year));
        }
    }

    private void discountYear(double[] factor) {
        for (int i = 0; i < count; i++) {
            factor[i] *= 1 - live[i] * annualCut[i];
        }
    }

    // The stretch starts after so many months, as a product.
    private void findOpening(double[] periods, double length) {
        for (int i = 0; i < count; i++) {
            opening[i] = discount[i] * (level[i] + slope[i] * (periods[i] * length) + undrawn[i]);
        }
        multiply(discount, slope, openingSlope);
    }

    private void addYear(double[] pds, Sums sums) {
        multiply(pds, live, pd);
        Hazard.monthly(pd, hazard, count);
        addStretch(twelve, annualCut, sums);
        survive(sums.survival);
    }

    private void survive(double[] survival) {
        for (int i = 0; i < count; i++) {
            survival[i] *= 1 - pd[i];
        }
    }

    private void addRest(double[][] pds, Sums sums) {
        for (int i = 0; i < count; i++) {
            work[i] = pds[Math.min((int) whole[i], pds.length - 1)][i];
        }
        Hazard.monthly(work, hazard, count);
        compound(hazard, pd);
        addStretch(restMonths, restCut, sums);
        multiply(sums.survival, left, sums.survival);
    }

    /** Gives what a monthly share takes over the rest of each life, and puts what it leaves in {@link #left}. */
    private void compound(double[] monthly, double[] lost) {
        Arrays.fill(lost, 0);
        Arrays.fill(left, 1);
        for (int place = digits - 1; place >= 0; place--) {
            compound(monthly, lost, restDigits[place]);
        }
    }

    private void compound(double[] monthly, double[] lost, double[] digit) {
        for (int i = 0; i < count; i++) {
            double share = monthly[i];
            double bit = digit[i];
            lost[i] = Series.lostOver(lost[i], share, bit);
            left[i] = Series.leftOver(left[i], share, bit);
        }
    }

    private void addStretch(double[] length, double[] cut, Sums sums) {
        both(pd, cut, gone);
        findSum();
        findWeighted(length);
        findLoss();
        addLoss(sums.loss, sums.survival);
        addUndrawn(sums.perUndrawn, sums.survival);
    }

    // A loan with no whole year has only its rest. Rounding may have left a loss below zero.
    private void endFirstYear(double[] first, double[] life) {
        for (int i = 0; i < count; i++) {
            double all = Math.max(0, life[i]);
            first[i] = Math.max(0, first[i] * live[i] + all * (1 - live[i]));
            life[i] = all;
        }
    }

    private void findSum() {
        for (int i = 0; i < count; i++) {
            double reciprocal = 1 / Series.both(hazard[i], monthlyCut[i]);
            sum[i] = gone[i] * reciprocal;
            inverse[i] = reciprocal;
        }
    }

    private void findWeighted(double[] length) {
        for (int i = 0; i < count; i++) {
            work[i] = Series.weighted(sum[i], gone[i], length[i], inverse[i]);
        }
    }

    private void findLoss() {
        for (int i = 0; i < count; i++) {
            work[i] = Series.loss(hazard[i], opening[i], sum[i], openingSlope[i], work[i], growing[i], pd[i]);
        }
    }

    private void addLoss(double[] loss, double[] survival) {
        for (int i = 0; i < count; i++) {
            loss[i] += survival[i] * work[i];
        }
    }

    private void addUndrawn(double[] perUndrawn, double[] survival) {
        for (int i = 0; i < count; i++) {
            perUndrawn[i] += survival[i] * (hazard[i] * sum[i] * discount[i]);
        }
    }

    private void both(double[] shares, double[] others, double[] into) {
        for (int i = 0; i < count; i++) {
            into[i] = Series.both(shares[i], others[i]);
        }
    }

    private void multiply(double[] these, double[] those, double[] into) {
        for (int i = 0; i < count; i++) {
            into[i] = these[i] * those[i];
        }
    }
}
