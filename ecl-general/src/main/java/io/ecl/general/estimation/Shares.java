package io.ecl.general.estimation;

import io.ecl.core.Finding;
import io.ecl.core.Rate;
import java.util.List;

/** Keeps an estimated share within 0 and 100%, and says when it had to. */
final class Shares {
    private Shares() {}

    static Rate bounded(double estimate, String code, List<Finding> findings) {
        Rate bounded = Rate.of(Math.max(0, Math.min(1, estimate)));
        if (estimate < 0 || estimate > 1) {
            findings.add(Finding.of(code, "", "the data give " + Rate.of(estimate) + "; " + bounded + " is used"));
        }
        return bounded;
    }
}
