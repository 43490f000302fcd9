package io.ecl.core.internal;

import io.ecl.core.Line;
import io.ecl.core.Money;
import io.ecl.core.Totals;
import java.math.BigDecimal;
import java.util.Currency;

/** The count, gross amount and allowance of some lines, exactly. Packed lines are added as longs. */
public final class LineSum {
    private static final int MOST_PACKED = 1 << 16;

    private final Currency currency;
    private long count;
    private BigDecimal gross = BigDecimal.ZERO;
    private BigDecimal ecl = BigDecimal.ZERO;
    private int packed;
    private long grossUnits;
    private long eclUnits;

    public LineSum(Currency currency) {
        this.currency = currency;
    }

    /** An added line, such as an adjustment's, counts as no exposure. */
    public void add(Line line, int exposures) {
        add(exposures, line.gross().amountIn(currency), line.ecl().amountIn(currency));
    }

    /** A line of a batch in this currency. */
    public void add(LineColumns lines, int at) {
        if (!lines.isPacked(at)) {
            add(lines.get(at), 1);
            return;
        }
        grossUnits += lines.grossUnits(at);
        eclUnits += lines.eclUnits(at);
        if (++packed == MOST_PACKED) {
            settle();
        }
    }

    public void add(LineSum other) {
        add(other.count, other.gross, other.ecl);
        packed += other.packed;
        grossUnits += other.grossUnits;
        eclUnits += other.eclUnits;
        if (packed >= MOST_PACKED) {
            settle();
        }
    }

    public Totals totals() {
        settle();
        return new Totals(count, Money.of(gross, currency), Money.of(ecl, currency));
    }

    private void add(long lines, BigDecimal moreGross, BigDecimal moreEcl) {
        if (lines != 0 || moreGross.signum() != 0 || moreEcl.signum() != 0) {
            count += lines;
            gross = gross.add(moreGross);
            ecl = ecl.add(moreEcl);
        }
    }

    private void settle() {
        int places = LineColumns.places(currency);
        add(packed, BigDecimal.valueOf(grossUnits, places), BigDecimal.valueOf(eclUnits, places));
        packed = 0;
        grossUnits = 0;
        eclUnits = 0;
    }
}
