package io.ecl.general;

/** Sums PD × LGD × EAD × discount factor over one loan's life. Made once a loan and used for every scenario. */
interface LossSum {
    /** The loss under conditional PDs and LGDs, both {@link Yearly}. */
    Loss sum(double[] pds, double[] lgds);
}
