package io.ecl.general.internal.loan;

import io.ecl.core.Segment;
import io.ecl.core.Stage;
import io.ecl.general.internal.book.LoanBatch;
import io.ecl.general.internal.book.LoanField;
import io.ecl.general.internal.loss.ColumnSum;
import io.ecl.general.internal.loss.CreditLoss;
import io.ecl.general.internal.loss.LoanCurves;
import io.ecl.general.internal.loss.Terms;
import io.ecl.general.internal.loss.Workings;
import io.ecl.general.internal.staging.Stager;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Measures a batch's loans in their order. Most have one PD, one LGD and a regular shape. These are shifted and summed
 * in columns, a block at a time, and then staged and described as any other. The figures are those that
 * {@link LoanMeasurer} gives each loan alone, to the last bit.
 */
final class BatchMeasurer implements BiConsumer<LoanBatch.Row, BookedBatch> {
    // So that a block's columns and loans stay in the processor's cache.
    private static final int BLOCK = 256;

    private static final LoanField.Group COMPARED =
            LoanField.Group.of(LoanField.REPORTED_STAGE, LoanField.REPORTED_ECL);
    private static final LoanCurves.Today SHIFTED = new LoanCurves.Today(new double[0][], true);

    private final LoanMeasurer measurer;
    private final LoanBatch batch;
    private final Map<String, Stager.Source> borrowers;
    private final double[] weights;
    private final Workings workings;

    // By row of the block. One that could not be opened has a failure, which waits for its turn.
    private final LoanMeasurer.@Nullable Opened[] opened;
    private final @Nullable RuntimeException[] failures;
    // Only of those that are in the columns.
    private final @Nullable LoanNotices[] notices;
    private int row;

    // By place in the columns, and for the LGDs then by scenario.
    private final ColumnSum sum;
    private final Queue<ColumnSum> spare;
    private final double[] flatPds;
    private final double[] lgds;
    private double[][][] pds = {};
    private int place;

    BatchMeasurer(
            LoanMeasurer measurer, LoanBatch batch, Map<String, Stager.Source> borrowers, Queue<ColumnSum> spare) {
        this.spare = spare;
        this.measurer = measurer;
        this.batch = batch;
        this.borrowers = borrowers;
        weights = measurer.amounts.weights();
        workings = new Workings("", Segment.ALL, measurer.amounts, false);
        int capacity = Math.min(BLOCK, batch.size());
        opened = new LoanMeasurer.Opened[capacity];
        failures = new RuntimeException[capacity];
        notices = new LoanNotices[capacity];
        ColumnSum used = spare.poll();
        sum = used != null ? used : new ColumnSum(measurer.approach.discounting(), weights.length, capacity);
        flatPds = new double[capacity];
        lgds = new double[capacity * weights.length];
    }

    /** Is given each row of the batch, once and in order. */
    @Override
    public void accept(LoanBatch.Row given, BookedBatch booked) {
        int at = row++ % BLOCK;
        if (at == 0) {
            sumBlock(row - 1);
        }
        LoanMeasurer.Opened loan = opened[at];
        if (loan == null) {
            throw Objects.requireNonNull(failures[at]);
        }
        if (notices[at] == null || !book(loan, place++, notices[at], booked)) {
            LoanMeasurer.Staged staged = measurer.stage(loan, borrowers);
            booked.add(staged, measurer.book(staged, false));
        }
        if (row == batch.size() && opened.length == BLOCK) {
            spare.add(sum);
        }
    }

    private void sumBlock(int first) {
        sum.clear();
        place = 0;
        for (int at = 0; at < Math.min(BLOCK, batch.size() - first); at++) {
            open(batch.row(first + at), at);
        }
        if (sum.count() > 0) {
            pds = measurer.curves.shifted(flatPds, sum.count());
            sum.sum(pds);
        }
    }

    private void open(LoanBatch.Row given, int at) {
        try {
            LoanMeasurer.Opened loan = measurer.open(given);
            notices[at] = given.mayHave(COMPARED) ? null : add(loan);
            opened[at] = loan;
        } catch (RuntimeException e) {
            opened[at] = null;
            failures[at] = e;
        }
    }

    /** Null if it does not suit the columns. */
    private @Nullable LoanNotices add(LoanMeasurer.Opened loan) {
        Terms terms = loan.terms();
        double pd = ColumnSum.suits(terms) ? measurer.curves.flat(loan.loan()) : Double.NaN;
        if (Double.isNaN(pd)) {
            return null;
        }
        LoanNotices noted = measurer.notices(loan);
        if (!measurer.lgds.flat(loan.loan(), terms.years(), noted, lgds, sum.count() * weights.length)) {
            return null;
        }
        flatPds[sum.count()] = pd;
        sum.add(terms);
        return noted;
    }

    /** Returns false, having booked nothing, where a loss is nil or may reach its cap. */
    private boolean book(LoanMeasurer.Opened loan, int at, LoanNotices noted, BookedBatch booked) {
        Terms terms = loan.terms();
        double pd12m = 0;
        double survival = 0;
        double lgdToday = 0;
        for (int s = 0; s < weights.length; s++) {
            pd12m += weights[s] * pds[s][0][at];
            survival += weights[s] * sum.survival(s, at);
            lgdToday += weights[s] * lgds[at * weights.length + s];
        }
        LoanCurves.Today today = isShifted(at, terms.years()) ? SHIFTED : LoanCurves.Today.NONE;
        LoanMeasurer.Assessed assessed = measurer.assess(loan, today, pd12m, survival, noted, borrowers);
        Stage stage = assessed.decision().stage();
        workings.reuse(terms.loan().id(), terms.loan().segment());
        workings.stage(stage);
        double undrawn = stage == Stage.THREE ? bookInDefault(terms, at) : bookPerforming(terms, at, stage);
        if (Double.isNaN(undrawn) || workings.ecl(0) == 0) {
            return false;
        }
        measurer.details.add(loan, assessed, undrawn, workings);
        booked.add(
                terms.loan(),
                workings,
                noted,
                ProfileSums.Facts.of(terms, assessed, lgdToday),
                measurer.later(loan, borrowers));
        return true;
    }

    /** Gives the undrawn amount's part of the weighted ECL, or NaN if a loss passes the exposure. */
    private double bookPerforming(Terms terms, int at, Stage stage) {
        Segment segment = terms.loan().segment();
        double undrawn = 0;
        for (int s = 0; s < weights.length; s++) {
            double lgd = lgds[at * weights.length + s];
            double factor = CreditLoss.factor(measurer.adjustment, segment, measurer.scenarios.get(s));
            double firstYear = sum.twelveMonths(s, at, lgd);
            double life = sum.lifetime(s, at, lgd);
            if (firstYear * factor > terms.exposure() || life * factor > terms.exposure()) {
                return Double.NaN;
            }
            workings.loss(s, firstYear * factor, life * factor);
            if (terms.undrawn() > 0) {
                double part = sum.undrawn(s, at, lgd, stage != Stage.ONE);
                undrawn += weights[s]
                        * CreditLoss.undrawnPart(workings.ecl(s), part, stage == Stage.ONE ? firstYear : life);
            }
        }
        return undrawn;
    }

    private double bookInDefault(Terms terms, int at) {
        double undrawn = 0;
        for (int s = 0; s < weights.length; s++) {
            double lgd = lgds[at * weights.length + s];
            double loss = lgd * terms.exposure();
            workings.loss(s, loss, loss);
            undrawn += weights[s] * CreditLoss.undrawnPart(loss, lgd * terms.undrawn(), loss);
        }
        return undrawn;
    }

    private boolean isShifted(int at, int years) {
        for (double[][] path : pds) {
            for (int year = 0; year < Math.min(years, path.length); year++) {
                if (path[year][at] != flatPds[at]) {
                    return true;
                }
            }
        }
        return false;
    }
}
