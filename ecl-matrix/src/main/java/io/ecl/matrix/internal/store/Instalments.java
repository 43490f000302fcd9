package io.ecl.matrix.internal.store;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.stream.IntStream;

/** The dates and amounts of invoices, a row for each instalment. Days count from the epoch. */
public final class Instalments implements Serializable {
    private static final long serialVersionUID = 1L;
    /** The day of what has not happened. */
    public static final int NEVER = Integer.MAX_VALUE;

    private static final int ISSUED = 0;
    private static final int DUE = 1;
    private static final int SETTLED = 2;
    private static final int WRITTEN_OFF = 3;
    private static final int AMOUNT = 4;

    private final Ints rows;
    private final Decimals decimals;

    public Instalments() {
        this(4);
    }

    /** With room for about so many. */
    public Instalments(int capacity) {
        this(new Ints(AMOUNT + 2, capacity), new Decimals());
    }

    private Instalments(Ints rows, Decimals decimals) {
        this.rows = rows;
        this.decimals = decimals;
    }

    public int size() {
        return rows.size();
    }

    /** Packs and unpacks the amounts of these rows. */
    public Decimals decimals() {
        return decimals;
    }

    public void add(int issued, int due, int settled, int writtenOff, long amount) {
        int row = rows.add();
        rows.set(row, ISSUED, issued);
        rows.set(row, DUE, due);
        rows.set(row, SETTLED, settled);
        rows.set(row, WRITTEN_OFF, writtenOff);
        rows.setLong(row, AMOUNT, amount);
    }

    /** Adds a row of others. */
    void add(Instalments other, int row) {
        long amount = other.packed(row);
        add(
                other.issued(row),
                other.due(row),
                other.settled(row),
                other.writtenOff(row),
                Decimals.fits(amount) ? amount : decimals.pack(other.amount(row)));
    }

    void addAll(Instalments other) {
        if (other.decimals.isEmpty()) {
            rows.addAll(other.rows);
        } else {
            IntStream.range(0, other.size()).forEach(row -> add(other, row));
        }
    }

    public int issued(int row) {
        return rows.get(row, ISSUED);
    }

    public int due(int row) {
        return rows.get(row, DUE);
    }

    public int settled(int row) {
        return rows.get(row, SETTLED);
    }

    public int writtenOff(int row) {
        return rows.get(row, WRITTEN_OFF);
    }

    public long packed(int row) {
        return rows.getLong(row, AMOUNT);
    }

    public BigDecimal amount(int row) {
        return decimals.unpack(packed(row));
    }

    public int signum(int row) {
        return decimals.signum(packed(row));
    }

    /** The rows so far, which adding to these does not change. */
    public Instalments soFar() {
        return new Instalments(rows.soFar(), decimals.copy());
    }
}
