package io.ecl.general;

import io.ecl.core.Adjustment;
import io.ecl.core.InvalidInputException;
import io.ecl.core.PdCurve;
import io.ecl.core.PdModel;
import io.ecl.core.Rate;
import io.ecl.core.Scenario;
import io.ecl.core.Segment;
import io.ecl.core.internal.JointShift;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds a loan's PD curves, today and at origination. */
final class LoanCurves {
    /**
     * Today's conditional PDs.
     *
     * @param byScenario each {@link Yearly}; none if the loan has no PD
     * @param shifted whether the forward-looking adjustment changed any
     */
    @SuppressWarnings("ArrayRecordComponent") // made for every loan, and never compared
    record Today(double[][] byScenario, boolean shifted) {}

    private final GeneralApproach approach;
    private final List<Scenario> scenarios;
    private final Adjustment adjustment;
    private final @Nullable Adjustment outlook;

    LoanCurves(
            GeneralApproach approach, List<Scenario> scenarios, Adjustment adjustment, @Nullable Adjustment outlook) {
        this.adjustment = adjustment;
        this.approach = approach;
        this.scenarios = scenarios;
        this.outlook = outlook;
    }

    /** Today's PDs over the next so many years, after the forward-looking shift. */
    Today today(Loan loan, Segment segment, int years) {
        PdModel<? super Loan> model = approach.pd().orElse(null);
        PdCurve own = model == null ? own(loan.pd12m(), loan.rating()) : null;
        if (own != null && adjustment instanceof JointShift joint) {
            double[][] pds = joint.shift(own, years);
            boolean shifted = false;
            for (int s = 0; s < pds.length && !shifted; s++) {
                shifted = differs(pds[s], own, years);
            }
            return new Today(pds, shifted);
        }
        double[][] pds = new double[model == null && own == null ? 0 : scenarios.size()][];
        boolean shifted = false;
        for (int s = 0; s < pds.length; s++) {
            PdCurve input = model != null ? floored(model.curve(loan, scenarios.get(s))) : Objects.requireNonNull(own);
            PdCurve curve = adjustment.shift(input, segment, scenarios.get(s));
            pds[s] = new double[Math.min(years, curve.years())];
            Arrays.setAll(pds[s], curve::conditional);
            shifted = shifted || differs(pds[s], input, years);
        }
        return new Today(pds, shifted);
    }

    private static boolean differs(double[] pds, PdCurve input, int years) {
        for (int year = 0; year < Math.min(years, Math.max(pds.length, input.years())); year++) {
            if (Yearly.at(pds, year) != input.conditional(year)) {
                return true;
            }
        }
        return false;
    }

    /** The annualised PD that was expected at origination for the next so many months, given survival so far. */
    Optional<Rate> atOrigination(Loan loan, Segment segment, int months) {
        if (outlook == null && loan.pd12mOrigination().isPresent()) {
            Rate flat = loan.pd12mOrigination().get();
            return Optional.of(flat.fraction() < approach.minimumPd().fraction() ? approach.minimumPd() : flat);
        }
        PdCurve curve = own(loan.pd12mOrigination(), loan.ratingOrigination());
        if (curve == null) {
            return Optional.empty();
        }
        int from = loan.monthsOnBook().orElse(0);
        if (outlook == null) {
            return Optional.of(annualised(survival(curve, from, from + months), months));
        }
        double survival = 0;
        for (Scenario scenario : scenarios) {
            if (outlook.factor(segment, scenario) != 1) {
                throw new InvalidInputException(
                        "the outlook at origination scales losses by " + outlook.factor(segment, scenario)
                                + ", which the PD test cannot see; give one that shifts PDs, such as the one-factor model");
            }
            survival += scenario.weight().fraction()
                    * survival(outlook.shift(curve, segment, scenario), from, from + months);
        }
        return Optional.of(annualised(survival, months));
    }

    static Rate annualised(double survival, int months) {
        return Rate.of(survival >= 1 ? 0 : 1 - Math.pow(survival, 12.0 / months));
    }

    private static double survival(PdCurve curve, int from, int to) {
        double survival = 1;
        for (int year = from / 12; year * 12 < to; year++) {
            int months = Math.min(to, year * 12 + 12) - Math.max(from, year * 12);
            survival *=
                    months == 12 ? 1 - curve.conditional(year) : Math.pow(1 - curve.conditional(year), months / 12.0);
        }
        return survival;
    }

    private @Nullable PdCurve own(Optional<Rate> pd12m, Optional<String> rating) {
        if (pd12m.isPresent()) {
            return floored(PdCurve.flat(pd12m.get()));
        }
        if (rating.isEmpty()
                || approach.ratingCurves().isEmpty()
                || approach.scaleInForce().isDefault(rating.get())) {
            return null;
        }
        return floored(approach.ratingCurves().get().curve(rating.get()));
    }

    private PdCurve floored(PdCurve curve) {
        double floor = approach.minimumPd().fraction();
        if (floor == 0) {
            return curve;
        }
        double[] years = new double[curve.years()];
        Arrays.setAll(years, year -> Math.max(floor, curve.conditional(year)));
        return PdCurve.ofConditional(years);
    }
}
