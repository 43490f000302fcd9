package io.ecl.general;

import io.ecl.core.PdCurve;
import java.util.function.IntToDoubleFunction;

/** Sums PD × LGD × EAD × discount factor over one loan's life. Made once a loan and used for every scenario. */
interface LossSum {
    /** The loss under a PD curve and an LGD by year. */
    Loss sum(PdCurve curve, IntToDoubleFunction lgd);
}
