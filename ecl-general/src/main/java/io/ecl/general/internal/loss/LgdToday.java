package io.ecl.general.internal.loss;

import io.ecl.core.Adjustment;
import io.ecl.core.Stage;
import io.ecl.general.LoanResult;

/** The LGD by which reports describe an exposure. */
public final class LgdToday {
    private static final Adjustment NONE = (segment, scenario) -> 1;

    private LgdToday() {}

    /** That of a default today, weighted over the scenarios. */
    public static double of(CreditLoss loss) {
        double lgd = 0;
        for (LoanResult.Period today : loss.periods(Stage.THREE, NONE)) {
            lgd += today.scenario().weight().fraction() * today.lgd().fraction();
        }
        return lgd;
    }
}
