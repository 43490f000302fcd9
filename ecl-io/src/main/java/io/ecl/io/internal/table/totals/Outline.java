package io.ecl.io.internal.table.totals;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Which rows of a table are headings and totals, and whether the totals tie.
 *
 * @param marks the rows that are not data, in order
 * @param data the sum of the other rows
 * @param mismatches totals that differ from their rows
 * @param doubts rows whose reading rests on too little
 * @param stated the table's own total of everything
 */
public record Outline(
        List<Mark> marks, BigDecimal data, List<Mismatch> mismatches, List<Doubt> doubts, Optional<Stated> stated) {
    /** A heading, or a total of the lines from {@code first} to {@code last}, which are 0 if it ties to no run. */
    public record Mark(long line, boolean total, String label, long first, long last, BigDecimal amount) {}

    /** A total's figures, and what its rows add up to. */
    public record Mismatch(long line, String label, List<BigDecimal> shown, List<BigDecimal> sum) {}

    /** A row that may be something else than it was read as. */
    public record Doubt(long line, String label, BigDecimal amount, ReadAs readAs) {}

    /** A memo follows the grand total, and is left out like a total. */
    public enum ReadAs {
        DATA,
        TOTAL,
        MEMO
    }

    /** A grand total. */
    public record Stated(long line, BigDecimal amount) {}

    /**
     * Tries first whether the rows that look like totals are just those, and then the most cautious reading. A bolder
     * one is taken only if the table proves it, by a grand total that then ties or by subtotals that then cover every row.
     *
     * @param width how many of the amounts a total must have; it may leave the others out
     * @param keys the bits of {@link Entry#filled} that identify a row
     */
    public static Outline of(List<Entry> entries, int width, long keys) {
        return width == 1 && !isAllData(entries)
                ? new Coincidences(entries, keys, rows -> read(rows, 1, keys)).outline()
                : read(entries, width, keys);
    }

    private static boolean isAllData(List<Entry> entries) {
        return entries.stream().allMatch(row -> row.role() == Entry.Role.RECORD);
    }

    private static Outline read(List<Entry> entries, int width, long keys) {
        if (isAllData(entries)) {
            return new Outline(List.of(), Entry.sum(entries.stream(), width), List.of(), List.of(), Optional.empty());
        }
        Evidence evidence = new Evidence(entries, width, keys);
        BitSet named = evidence.named();
        BitSet odd = evidence.odd();
        if (!odd.equals(named)) {
            Hypothesis byLook = reading(evidence, odd, Evidence.SURE);
            boolean allTie = odd.stream().allMatch(i -> named.get(i) || byLook.ties.containsKey(i));
            if (allTie && (isProved(byLook) || (byLook.isTiled() && byLook.jointWeight() >= Evidence.SURE))) {
                return new Verdict(byLook, List.of()).outline();
            }
        }
        List<Hypothesis> readings = new ArrayList<>();
        for (double enough : new double[] {Evidence.SURE, 0, Evidence.POSSIBLE, -4, Evidence.FAINT}) {
            if (!readings.isEmpty()
                    && readings.get(readings.size() - 1).refused.values().stream()
                            .noneMatch(tie -> tie.weight() >= enough)) {
                readings.add(readings.get(readings.size() - 1));
                continue;
            }
            Hypothesis reading = reading(evidence, named, enough);
            if (isProved(reading)) {
                return new Verdict(reading, List.of()).outline();
            }
            readings.add(reading);
        }
        Hypothesis chosen = readings.stream()
                .filter(reading -> reading.isTiled() && reading.jointWeight() >= 0)
                .findFirst()
                .orElse(readings.get(1));
        return new Verdict(chosen, readings).outline();
    }

    private static Hypothesis reading(Evidence evidence, BitSet presumed, double enough) {
        Hypothesis down = new Hypothesis(evidence, presumed, enough, true);
        if (down.ties.values().stream().noneMatch(tie -> tie.total() < tie.first() || tie.rows() == 1)) {
            return down;
        }
        Hypothesis up = new Hypothesis(evidence, presumed, enough, false);
        if (isProved(down) != isProved(up)) {
            return isProved(up) ? up : down;
        }
        return up.firstSweep() > down.firstSweep() ? up : down;
    }

    private static boolean isProved(Hypothesis reading) {
        return reading.grandTotal().filter(tie -> tie.weight() >= 0).isPresent();
    }
}
