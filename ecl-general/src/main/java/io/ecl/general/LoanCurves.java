package io.ecl.general;

import io.ecl.core.Adjustment;
import io.ecl.core.PdCurve;
import io.ecl.core.Rate;
import io.ecl.core.Scenario;
import io.ecl.core.Segment;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds a loan's PD curves, today and at origination. */
final class LoanCurves {
    private final GeneralApproach approach;
    private final List<Scenario> scenarios;
    private final @Nullable Adjustment outlook;

    LoanCurves(GeneralApproach approach, List<Scenario> scenarios, @Nullable Adjustment outlook) {
        this.approach = approach;
        this.scenarios = scenarios;
        this.outlook = outlook;
    }

    /** Today's curve in each scenario, before the forward-looking shift; none if the loan has no PD. */
    PdCurve[] today(Loan loan) {
        PdCurve[] curves = new PdCurve[scenarios.size()];
        if (approach.pd().isPresent()) {
            Arrays.setAll(curves, s -> floored(approach.pd().get().curve(loan, scenarios.get(s))));
            return curves;
        }
        PdCurve curve = own(loan.pd12m(), loan.rating());
        if (curve == null) {
            return new PdCurve[0];
        }
        Arrays.fill(curves, curve);
        return curves;
    }

    /** The annualised PD that was expected at origination for the next so many months, given survival so far. */
    Optional<Rate> atOrigination(Loan loan, Segment segment, int months) {
        PdCurve curve = own(loan.pd12mOrigination(), loan.ratingOrigination());
        if (curve == null) {
            return Optional.empty();
        }
        int from = loan.monthsOnBook().orElse(0);
        if (outlook == null) {
            return Optional.of(
                    curve.years() == 1
                            ? Rate.of(curve.conditional(0))
                            : annualised(survival(curve, from, from + months), months));
        }
        double survival = 0;
        for (Scenario scenario : scenarios) {
            survival += scenario.weight().fraction()
                    * survival(outlook.shift(curve, segment, scenario), from, from + months);
        }
        return Optional.of(annualised(survival, months));
    }

    static Rate annualised(double survival, int months) {
        return Rate.of(Math.max(0, 1 - Math.pow(survival, 12.0 / months)));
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
                || approach.ratingScale().isDefault(rating.get())) {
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
