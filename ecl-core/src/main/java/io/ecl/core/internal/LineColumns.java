package io.ecl.core.internal;

import io.ecl.core.Line;
import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.core.ResultKey;
import io.ecl.core.Rounding;
import io.ecl.core.Segment;
import io.ecl.core.Stage;
import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.Currency;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A batch of lines. A staged line whose amounts are whole minor units is packed into columns, and becomes an object only
 * if somebody asks for it. Any other is held as it is. One thread fills it, and then any may read it.
 */
public final class LineColumns extends AbstractList<Line> {
    /** What a packed amount stays below, so that thousands of them add up in a long, and each is exact as a double. */
    public static final long MOST_UNITS = 10_000_000_000_000L;

    /** The decimals of {@link Line#PD_12M}. */
    public static final int PD_PLACES = 8;

    /** In place of a PD. */
    public static final int NO_PD = Integer.MIN_VALUE;

    private static final double PD_UNITS = 1e8;
    private static final Stage[] STAGES = Stage.values();

    private final Currency currency;
    private final int places;
    private final double unitsPerOne;
    private final String[] ids;
    private final Segment[] segments;
    private final byte[] stages;
    private final long[] gross;
    private final long[] ecl12m;
    private final long[] eclLifetime;
    private final int[] pds;
    private final @Nullable List<String>[] reasons;
    private final @Nullable Detail<?>[] details;
    private final @Nullable Line[] objects;
    private int size;

    @SuppressWarnings("unchecked") // only add fills it
    public LineColumns(Currency currency, int capacity) {
        this.currency = currency;
        places = places(currency);
        unitsPerOne = Math.pow(10, places);
        ids = new String[capacity];
        segments = new Segment[capacity];
        stages = new byte[capacity];
        gross = new long[capacity];
        ecl12m = new long[capacity];
        eclLifetime = new long[capacity];
        pds = new int[capacity];
        reasons = (List<String>[]) new List<?>[capacity];
        details = new Detail<?>[capacity];
        objects = new Line[capacity];
    }

    /** The decimals of a minor unit. */
    public static int places(Currency currency) {
        return Rounding.standard().amountPlaces(currency);
    }

    /** A PD in units of its last decimal. */
    public static long pdUnits(double pd) {
        return Math.round(pd * PD_UNITS);
    }

    /** The line with the detail {@link Line#PD_12M}, unless there is {@link #NO_PD}. */
    public static Line withPd(Line line, long units) {
        return units == NO_PD ? line : line.withDetail(Line.PD_12M, Rate.of(units / PD_UNITS));
    }

    @Override
    public boolean add(Line line) {
        objects[size++] = line;
        return true;
    }

    /** Packs a line. Its amounts are in minor units, and its allowance is the one that its stage counts. */
    public void add(
            String id,
            Segment segment,
            Stage stage,
            List<String> fired,
            long grossUnits,
            long firstYear,
            long life,
            long pdUnits,
            @Nullable Detail<?> others) {
        int at = size++;
        ids[at] = id;
        segments[at] = segment;
        stages[at] = (byte) (stage.number() - 1);
        gross[at] = grossUnits;
        ecl12m[at] = firstYear;
        eclLifetime[at] = life;
        pds[at] = (int) pdUnits;
        if (!fired.isEmpty()) {
            reasons[at] = fired;
        }
        if (others != null) {
            details[at] = others;
        }
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Line get(int at) {
        Line line = objects[Objects.checkIndex(at, size)];
        if (line != null) {
            return line;
        }
        line = Line.of(
                ids[at], segments[at], money(gross[at]), STAGES[stages[at]], money(ecl12m[at]), money(eclLifetime[at]));
        line = reasons[at] == null ? line : line.withReasons(reasons[at]);
        return withPd(details[at] == null ? line : details[at].addTo(line), pds[at]);
    }

    /** Each line changed, and as an object. */
    public LineColumns map(Currency into, UnaryOperator<Line> change) {
        LineColumns changed = new LineColumns(into, size);
        forEach(line -> changed.add(change.apply(line)));
        return changed;
    }

    public String id(int at) {
        return objects[at] == null ? ids[at] : objects[at].id();
    }

    public Segment segment(int at) {
        return objects[at] == null ? segments[at] : objects[at].segment();
    }

    public @Nullable Stage stage(int at) {
        return objects[at] == null ? STAGES[stages[at]] : objects[at].stage().orElse(null);
    }

    public <T> @Nullable T detail(int at, ResultKey<T> key) {
        if (objects[at] != null) {
            return objects[at].typedDetails().get(key).orElse(null);
        }
        return details[at] == null ? null : details[at].find(key);
    }

    /** The nearest double, by which most lines can be ruled out of a ranking. */
    public double gross(int at) {
        return objects[at] == null
                ? gross[at] / unitsPerOne
                : objects[at].gross().amount().doubleValue();
    }

    /** As {@link #gross}. */
    public double ecl(int at) {
        return objects[at] == null
                ? eclUnits(at) / unitsPerOne
                : objects[at].ecl().amount().doubleValue();
    }

    /** As {@link #gross}. */
    public double eclLifetime(int at) {
        return objects[at] == null
                ? eclLifetime[at] / unitsPerOne
                : objects[at].eclLifetime().amount().doubleValue();
    }

    public int places() {
        return places;
    }

    /** Whether the methods that follow may be asked about that line. */
    public boolean isPacked(int at) {
        return objects[at] == null;
    }

    public long grossUnits(int at) {
        return gross[at];
    }

    public long ecl12mUnits(int at) {
        return ecl12m[at];
    }

    public long eclLifetimeUnits(int at) {
        return eclLifetime[at];
    }

    public long eclUnits(int at) {
        return stages[at] == 0 ? ecl12m[at] : eclLifetime[at];
    }

    public int pdUnits(int at) {
        return pds[at];
    }

    public List<String> reasons(int at) {
        return reasons[at] == null ? List.of() : reasons[at];
    }

    /** All but the PD. */
    public @Nullable Detail<?> details(int at) {
        return details[at];
    }

    private Money money(long units) {
        return Money.of(BigDecimal.valueOf(units, places), currency);
    }
}
