package io.ecl.matrix;

import io.ecl.core.InvalidInputException;
import io.ecl.core.internal.Problems;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Ageing totals at successive month-ends or quarter-ends.
 *
 * @param name what messages call it, such as its file's name
 * @param buckets the ageing of every snapshot
 * @param snapshots given in any order and kept oldest first
 */
public record AgeingHistory(String name, Buckets buckets, List<Snapshot> snapshots) implements Serializable {
    /** Sorts the snapshots, and checks that each has a month of its own and one amount a bucket. */
    public AgeingHistory {
        snapshots =
                snapshots.stream().sorted(Comparator.comparing(Snapshot::date)).toList();
        Problems problems = new Problems();
        Set<YearMonth> months = new HashSet<>();
        for (Snapshot snapshot : snapshots) {
            problems.attempt(() -> buckets.requireOneEach(name + ": " + snapshot.month(), snapshot.balances()));
            if (!months.add(snapshot.month())) {
                problems.add(name + ": " + snapshot.month() + " is given twice; give one snapshot a month");
            }
        }
        problems.throwIfAny();
    }

    /** A history of these snapshots. */
    public static AgeingHistory of(Buckets buckets, List<Snapshot> snapshots) {
        return new AgeingHistory("the ageing history", buckets, snapshots);
    }

    /** The months from one snapshot to the next: 3 if all are whole quarters apart, else 1. */
    public int stepMonths() {
        return stepMonths(snapshots);
    }

    private static int stepMonths(List<Snapshot> snapshots) {
        return snapshots.size() > 1
                        && snapshots.stream()
                                        .map(s -> s.date().getMonthValue() % 3)
                                        .distinct()
                                        .count()
                                == 1
                ? 3
                : 1;
    }

    /** The snapshots from {@code first} up to {@code last}, in the given buckets; an error if one is missing between. */
    AgeingHistory between(LocalDate first, LocalDate last, Buckets target) {
        Problems problems = new Problems();
        // Later snapshots are ignored, so they must not make a quarterly history monthly.
        List<Snapshot> past =
                snapshots.stream().filter(s -> !s.date().isAfter(last)).toList();
        int step = stepMonths(past.size() > 1 ? past : snapshots);
        for (int m = 1; m < snapshots.size(); m++) {
            for (YearMonth month = snapshots.get(m - 1).month().plusMonths(step);
                    month.isBefore(snapshots.get(m).month());
                    month = month.plusMonths(step)) {
                if (!month.atEndOfMonth().isBefore(first)
                        && !month.atEndOfMonth().isAfter(last)) {
                    problems.add(name + ": " + month + " is missing; add its ageing, or start the window after it");
                }
            }
        }
        problems.throwIfAny();
        List<Snapshot> kept = snapshots.stream()
                .filter(s -> !s.date().isBefore(first) && !s.date().isAfter(last))
                .map(s -> new Snapshot(s.date(), buckets.regroup(s.balances(), target), s.writeOffs(), s.collections()))
                .toList();
        if (kept.size() < 2) {
            throw new InvalidInputException(
                    name + " has " + kept.size() + " snapshot(s) in the window up to " + last + "; give at least two");
        }
        return new AgeingHistory(name, target, kept);
    }

    /**
     * The ageing at one date, and what left the last bucket since the snapshot before.
     *
     * @param date usually a month-end
     * @param balances one total a bucket, youngest first
     * @param writeOffs the amount written off
     * @param collections the cash collected from the last bucket; null if unknown
     */
    public record Snapshot(
            LocalDate date,
            List<BigDecimal> balances,
            BigDecimal writeOffs,
            @Nullable BigDecimal collections) implements Serializable {
        /** Copies the balances. */
        public Snapshot {
            balances = List.copyOf(balances);
        }

        /** A snapshot with no write-offs. */
        public static Snapshot of(LocalDate date, List<BigDecimal> balances) {
            return new Snapshot(date, balances, BigDecimal.ZERO, null);
        }

        /** A month-end, from amounts typed in code. */
        public static Snapshot of(YearMonth month, double... balances) {
            return of(month.atEndOfMonth(), Amounts.of(balances));
        }

        /** This snapshot with the period's write-offs. */
        public Snapshot withWriteOffs(BigDecimal amount) {
            return new Snapshot(date, balances, amount, collections);
        }

        /** This snapshot with the period's collections from the last bucket. */
        public Snapshot withCollections(BigDecimal amount) {
            return new Snapshot(date, balances, writeOffs, amount);
        }

        YearMonth month() {
            return YearMonth.from(date);
        }
    }
}
