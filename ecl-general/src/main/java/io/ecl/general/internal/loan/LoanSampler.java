package io.ecl.general.internal.loan;

import io.ecl.core.Line;
import io.ecl.core.Money;
import io.ecl.core.Stage;
import io.ecl.core.internal.LineColumns;
import io.ecl.general.Repayment;
import io.ecl.general.internal.book.LoanField;
import io.ecl.general.internal.book.LoanRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses loans for an auditor to re-perform: the largest, and in each stage the largest of each repayment,
 * with an undrawn amount and with collateral. Ties go by id, so neither the book's order nor its batches can matter.
 */
final class LoanSampler {
    private static final int LARGEST = 5;
    // Months times scenarios, which bounds the memory that a sample holds and the size of its sheet.
    private static final int MOST_MONTHS = 50_000;
    private static final int LEAST_MONTHS = 60;
    private static final int UNDRAWN = Repayment.values().length;
    private static final int SECURED = UNDRAWN + 1;
    private static final int KINDS = SECURED + 1;

    /** In order from the largest. */
    private record Chosen(Line line, Supplier<LoanMeasurer.Staged> staged) implements Comparable<Chosen> {
        double gross() {
            return line.gross().amount().doubleValue();
        }

        @Override
        public int compareTo(Chosen other) {
            int order = other.line.gross().amount().compareTo(line.gross().amount());
            return order != 0 ? order : line.id().compareTo(other.line.id());
        }
    }

    private final List<Chosen> largest = new ArrayList<>();
    private final @Nullable Chosen[] ofEachKind = new Chosen[Stage.values().length * KINDS];

    // The gross amount that a loan needs to be chosen, for each kind and last for the largest of all.
    private final double[] least;
    private volatile double[] leastSoFar = new double[ofEachKind.length + 1];

    /** For a part of a book. It need keep no loan that is too small for the whole so far. */
    LoanSampler(@Nullable LoanSampler whole) {
        least = (whole == null ? leastSoFar : whole.leastSoFar).clone();
    }

    @SuppressWarnings("EnumOrdinal") // only a place in this object's own array
    void add(LoanRow loan, Stage stage, LineColumns lines, int at, Supplier<LoanMeasurer.Staged> staged) {
        int first = stage.ordinal() * KINDS;
        int shape = first + loan.repayment().ordinal();
        int undrawn = isPositive(loan.find(LoanField.UNDRAWN)) ? first + UNDRAWN : shape;
        int secured = isPositive(loan.find(LoanField.COLLATERAL_VALUE)) ? first + SECURED : shape;
        double gross = lines.gross(at);
        if (gross >= least[shape]
                || gross >= least[undrawn]
                || gross >= least[secured]
                || gross >= least[ofEachKind.length]) {
            Chosen chosen = new Chosen(lines.get(at), staged);
            offer(shape, chosen);
            offer(undrawn, chosen);
            offer(secured, chosen);
            offer(chosen);
        }
    }

    void add(LoanSampler other) {
        other.largest.forEach(this::offer);
        for (int kind = 0; kind < ofEachKind.length; kind++) {
            offer(kind, other.ofEachKind[kind]);
        }
        leastSoFar = least.clone();
    }

    /** Works the chosen loans out now, as a host's models may not answer once the run has ended. */
    LoanTrace.Sample trace(LoanMeasurer measurer, int scenarios) {
        Set<Chosen> all = new TreeSet<>();
        all.addAll(largest);
        Stream.of(ofEachKind).filter(Objects::nonNull).forEach(all::add);
        List<LoanTrace> traces = new ArrayList<>();
        long room = MOST_MONTHS;
        for (Chosen chosen : all) {
            LoanMeasurer.Staged staged = chosen.staged().get();
            int months = staged.decision().stage() == Stage.TWO ? staged.terms().wholeMonths() : 0;
            long needed = (long) scenarios * Math.max(LEAST_MONTHS, months);
            if (needed <= room) {
                room -= needed;
                traces.add(measurer.trace(staged, chosen.line()));
            }
        }
        return new LoanTrace.Sample(List.copyOf(traces), all.size() - traces.size());
    }

    private static boolean isPositive(@Nullable Money amount) {
        return amount != null && amount.amount().signum() > 0;
    }

    private void offer(int kind, @Nullable Chosen chosen) {
        Chosen rival = ofEachKind[kind];
        if (chosen != null && (rival == null || chosen.compareTo(rival) < 0)) {
            ofEachKind[kind] = chosen;
            least[kind] = Math.max(least[kind], chosen.gross());
        }
    }

    private void offer(Chosen chosen) {
        int at = largest.size();
        while (at > 0 && chosen.compareTo(largest.get(at - 1)) < 0) {
            at--;
        }
        if (at < LARGEST) {
            largest.add(at, chosen);
            if (largest.size() > LARGEST) {
                largest.remove(LARGEST);
                least[ofEachKind.length] = Math.max(
                        least[ofEachKind.length], largest.get(LARGEST - 1).gross());
            }
        }
    }
}
