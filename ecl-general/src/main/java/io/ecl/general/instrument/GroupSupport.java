package io.ecl.general.instrument;

import io.ecl.core.Rate;
import java.io.Serializable;

/**
 * Support from a parent, which moves each year's PD from the borrower's toward the parent's.
 *
 * @param parent the parent's own risk
 * @param share how far the PD moves: 0% is the borrower's PD and 100% the parent's
 */
public record GroupSupport(CreditQuality parent, Rate share) implements Serializable {
    /** Checks the share. */
    public GroupSupport {
        share.requireShare("the share of group support");
    }
}
