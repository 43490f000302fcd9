package io.ecl.io.internal.general;

import io.ecl.core.FindingCode;
import io.ecl.core.InvalidInputException;
import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.general.GeneralApproach;
import io.ecl.general.Repayment;
import io.ecl.general.internal.book.LoanBatch;
import io.ecl.general.internal.book.LoanField;
import io.ecl.general.internal.book.LoanSource;
import io.ecl.io.internal.job.JobContext;
import io.ecl.io.internal.job.Node;
import io.ecl.io.internal.table.DataRows;
import io.ecl.io.internal.table.Row;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A portfolio's loans, read afresh for each pass. */
final class LoanBook implements LoanSource {

    private final LoanFlows flows;
    private final LoanTable table;

    LoanBook(Node portfolio, JobContext context, GeneralApproach approach) {
        this(new LoanFlows(portfolio, context), new LoanTable(portfolio, context, approach));
    }

    LoanBook(LoanFlows flows, LoanTable table) {
        this.flows = flows;
        this.table = table;
    }

    @Override
    public Pass open() {
        return new Reading();
    }

    private final class Reading implements Pass {
        private final DataRows rows = table.rows();
        private final Set<String> matched = ConcurrentHashMap.newKeySet();
        private final LongAdder withoutArrears = new LongAdder();
        private volatile boolean anyZeroArrears;
        private long number;
        private boolean ended;
        private boolean broken;

        @Override
        public @Nullable Supplier<LoanBatch> next() {
            if (ended) {
                return null;
            }
            List<Row> taken = new ArrayList<>(LoanBatch.SIZE);
            List<String> unreadable = new ArrayList<>();
            try {
                while (taken.size() < LoanBatch.SIZE && rows.hasNext()) {
                    taken.add(rows.next());
                }
            } catch (InvalidInputException e) {
                unreadable.addAll(e.problems());
                broken = true;
                rows.close();
            }
            ended = taken.size() < LoanBatch.SIZE;
            long before = number;
            number += taken.size();
            LoanTable.Reader reader = table.new Reader();
            Supplier<LoanBatch> filler = () -> {
                LoanBatch batch = new LoanBatch(taken.size(), table.source()::locate);
                long[] lines = new long[taken.size()];
                batch.onRejection(
                        bad -> table.reject(rows, taken.get(Arrays.binarySearch(lines, bad.line())), bad.problems()));
                for (int i = 0; i < taken.size(); i++) {
                    Row row = taken.get(i);
                    long position = before + i + 1;
                    lines[i] = row.line();
                    batch.add(row.line(), loan -> {
                        try {
                            read(reader, row, position, loan);
                        } catch (InvalidInputException e) {
                            throw rows.withCure(row, e);
                        }
                    });
                }
                batch.problems().addAll(unreadable);
                return batch;
            };
            if (before > 0 && table.isSettled()) {
                return filler;
            }
            // The first rows settle the decimal mark, and currencies are added up in the file's order.
            LoanBatch batch = filler.get();
            return () -> batch;
        }

        private void read(LoanTable.Reader reader, Row row, long position, LoanBatch.Row loan) {
            if (reader.leavesArrearsEmpty(row)) {
                withoutArrears.increment();
            }
            String id = reader.id(row, position);
            Map<Integer, Money> payments = flows.payments(id);
            Rate solved = flows.eir(id);
            if (payments != null || solved != null) {
                matched.add(id);
            }
            row.requireFit();
            reader.read(row, loan.set(LoanField.ID, id), solved);
            if (!anyZeroArrears && !reader.leavesArrearsEmpty(row) && loan.number(LoanField.DAYS_PAST_DUE) == 0) {
                anyZeroArrears = true;
            }
            if (payments != null) {
                loan.set(
                        LoanField.PAYMENTS,
                        reader.exchangeRate(row)
                                .map(rate -> flows.atRate(id, payments, rate))
                                .orElse(payments));
                if (!reader.hasOwnRepayment(row)) {
                    loan.set(LoanField.REPAYMENT, Repayment.SCHEDULE);
                }
            }
        }

        @Override
        public void close() {
            rows.close();
        }

        @Override
        public void end() {
            if (broken) {
                return;
            }
            rows.finish();
            Set<String> unmatched = flows.ids();
            unmatched.removeAll(matched);
            if (!unmatched.isEmpty()) {
                throw new InvalidInputException(flows.unmatched(unmatched));
            }
            if (number > 0 && withoutArrears.sum() == number) {
                table.source()
                        .raise(FindingCode.NO_ARREARS_DATA.at(
                                "", "the column days_past_due is empty in every row, which was read as no arrears"));
            } else if (anyZeroArrears && withoutArrears.sum() > 0) {
                table.source()
                        .raise(FindingCode.ARREARS_PARTLY_GIVEN.at(
                                "",
                                "days_past_due is empty in " + withoutArrears.sum()
                                        + " row(s), which was read as no arrears, though other rows say 0;"
                                        + " if empty means none, give defaults: {days_past_due: 0}"));
            }
        }
    }
}
