package io.ecl.general.internal.loss;

import io.ecl.core.InvalidInputException;
import io.ecl.general.Discounting;
import io.ecl.general.GeneralApproach;
import java.util.function.IntToDoubleFunction;

/** The plain sum, period by period. It is the definition, takes any exposure, and gives every explanation. */
public final class PeriodSum implements LossSum {
    /** Sees each addend. */
    @FunctionalInterface
    interface Listener {
        void period(int start, int end, double pd, double lgd, double ead, double discount);
    }

    private final double months;
    private final int step;
    private final double undrawn;
    private final double[] drawn;
    private final double[] discount;

    public PeriodSum(Terms terms) {
        GeneralApproach approach = terms.approach();
        months = terms.months();
        step = switch (approach.periods()) {
            case MONTHLY -> 1;
            case QUARTERLY -> 3;
            case ANNUAL -> 12;
        };
        undrawn = terms.undrawn();
        drawn = new double[(int) Math.ceil(months / step)];
        discount = new double[drawn.length];
        IntToDoubleFunction balances = terms.balances();
        double force = terms.force();
        for (int period = 0; period < drawn.length; period++) {
            int start = period * step;
            double end = Math.min(months, start + step);
            double balance = balances.applyAsDouble(start);
            if (!Double.isFinite(balance) || balance < 0) {
                throw new InvalidInputException(
                        "its balance after month " + start + " is " + balance + "; check its eir and the EAD model");
            }
            drawn[period] = approach.interestInEad() ? balance * Math.exp(terms.interest() * (end - start)) : balance;
            discount[period] =
                    Math.exp(-force * (approach.discounting() == Discounting.MID_PERIOD ? (start + end) / 2.0 : end));
        }
    }

    @Override
    public Loss sum(double[] pds, LgdPath lgdPath) {
        return sum(pds, lgdPath, (start, end, pd, rate, ead, factor) -> {});
    }

    Loss sum(double[] pds, LgdPath lgdPath, Listener listener) {
        double survival = 1;
        double loss = 0;
        double undrawnLoss = 0;
        double twelveMonths = 0;
        double undrawnTwelveMonths = 0;
        double conditional = 0;
        for (int period = 0; period < drawn.length; period++) {
            int start = period * step;
            double end = Math.min(months, start + step);
            if (start % 12 == 0 || end - start < step) {
                conditional = 0 - Math.expm1(Math.log1p(-Yearly.at(pds, start / 12)) * (end - start) / 12);
            }
            double pd = survival * conditional;
            double ead = drawn[period] + undrawn;
            double lgd = lgdPath.at(start, ead);
            listener.period(start, (int) Math.ceil(end), pd, lgd, ead, discount[period]);
            loss += pd * lgd * ead * discount[period];
            undrawnLoss += pd * lgd * undrawn * discount[period];
            survival -= pd;
            if (start < 12) {
                twelveMonths = loss;
                undrawnTwelveMonths = undrawnLoss;
            }
        }
        return new Loss(twelveMonths, loss, undrawnTwelveMonths, undrawnLoss, survival);
    }
}
