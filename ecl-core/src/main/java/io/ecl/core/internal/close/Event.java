package io.ecl.core.internal.close;

import java.math.BigDecimal;

/** What happened to one exposure in the period. A write-off is positive, and so is a modification that increases an amount. */
public record Event(BigDecimal writtenOff, BigDecimal modifiedGross, BigDecimal modifiedEcl) {
    static final Event NONE = new Event(BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO);

    public Event plus(Event other) {
        return new Event(
                writtenOff.add(other.writtenOff),
                modifiedGross.add(other.modifiedGross),
                modifiedEcl.add(other.modifiedEcl));
    }
}
