package io.ecl.io.internal.general;

import io.ecl.core.Finding;
import io.ecl.core.InvalidInputException;
import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.core.Segment;
import io.ecl.core.internal.Problems;
import io.ecl.general.GeneralApproach;
import io.ecl.general.Loan;
import io.ecl.general.Repayment;
import io.ecl.general.pd.RatingScale;
import io.ecl.io.internal.job.JobContext;
import io.ecl.io.internal.job.Node;
import io.ecl.io.internal.table.Row;
import io.ecl.io.internal.table.Table;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A portfolio's loans, streamed afresh by each iterator. Bad rows are passed over, and all thrown at the end. */
final class LoanBook implements Iterable<Loan> {
    private final Node portfolio;
    private final JobContext context;
    private final GeneralApproach approach;
    private final RatingScale scale;
    private final SegmentSetting<Rate> prepayment;
    private final SegmentSetting<Integer> behaviouralLife;
    private final SegmentSetting<Rate> pd;
    private final boolean hasSettings;
    private final Map<String, Map<Integer, Money>> schedules = new HashMap<>();
    private final LoanColumns columns;

    LoanBook(Node portfolio, JobContext context, GeneralApproach approach) {
        this.portfolio = portfolio;
        this.context = context;
        this.approach = approach;
        scale = approach.ratingCurves().map(RatingScale::from).orElseGet(RatingScale::agency);
        prepayment = new SegmentSetting<>(
                "prepayment-rate",
                portfolio.find("prepayment-rate"),
                context,
                node -> node.at(() -> node.rate().requireShare("the prepayment rate")));
        behaviouralLife = new SegmentSetting<>(
                "behavioural-months", portfolio.find("behavioural-months"), context, Node::integer);
        pd = new SegmentSetting<>(
                "pd",
                portfolio.find("pd").filter(GeneralReader::isFlatPd),
                context,
                node -> node.at(() -> node.rate().requireShare("the PD")));
        hasSettings = prepayment.isGiven() || behaviouralLife.isGiven() || pd.isGiven();
        portfolio.find("schedules").ifPresent(this::readSchedules);
        columns = new LoanColumns(portfolio, context, approach.ratingCurves().isPresent());
    }

    private void readSchedules(Node node) {
        Table table = Table.open(context.table(node), List.of("id", "month", "payment"));
        table.require("id", "month", "payment");
        table.forEach(row -> {
            int month = row.integer("month");
            if (month < 1) {
                throw row.problem("month", "a month after the reporting date, counted from 1");
            }
            schedules
                    .computeIfAbsent(row.text("id"), id -> new TreeMap<>())
                    .merge(month, context.money(row.amount("payment")), Money::plus);
        });
    }

    @Override
    public Iterator<Loan> iterator() {
        return new Pass();
    }

    private final class Pass implements Iterator<Loan> {
        private final Iterator<Row> rows = columns.rows();
        private final Problems problems = new Problems();
        private final Set<String> unusedSchedules = new HashSet<>(schedules.keySet());
        private long number;
        private long withoutArrears;
        private @Nullable Loan next;

        @Override
        public boolean hasNext() {
            if (next != null) {
                return true;
            }
            try {
                while (next == null && rows.hasNext()) {
                    read(rows.next());
                }
            } catch (InvalidInputException e) {
                e.problems().forEach(problems::add);
                problems.throwIfAny();
            }
            if (next == null) {
                finish();
            }
            return next != null;
        }

        @Override
        public Loan next() {
            Loan loan = hasNext() ? next : null;
            if (loan == null) {
                throw new NoSuchElementException();
            }
            next = null;
            return loan;
        }

        private void read(Row row) {
            try {
                next = loan(row);
                withoutArrears += columns.leavesArrearsEmpty(row) ? 1 : 0;
            } catch (InvalidInputException e) {
                row.locate(e).problems().forEach(problems::add);
            }
        }

        private Loan loan(Row row) {
            String id = columns.id(row, ++number);
            Loan.Builder builder = Loan.builder().id(id);
            Map<Integer, Money> payments = schedules.isEmpty() ? null : schedules.get(id);
            if (payments != null) {
                unusedSchedules.remove(id);
            }
            columns.read(row, builder);
            if (payments != null) {
                builder.payments(payments);
                if (!columns.hasOwnRepayment(row)) {
                    builder.repayment(Repayment.SCHEDULE);
                }
            }
            if (hasSettings) {
                applySettings(row, builder);
            }
            Loan loan = builder.build();
            if (approach.ratingCurves().isPresent()) {
                checkRating(loan.rating().filter(rating -> loan.pd12m().isEmpty()), "rating");
                checkRating(
                        loan.ratingOrigination()
                                .filter(rating -> loan.pd12mOrigination().isEmpty()),
                        "rating_origination");
            }
            return loan;
        }

        private void applySettings(Row row, Loan.Builder builder) {
            Segment segment = Segment.ALL;
            if (prepayment.variesBySegment() || behaviouralLife.variesBySegment() || pd.variesBySegment()) {
                // A rule needs a whole loan, and a card has no life until its segment is known.
                segment = approach.segmentBy()
                        .segmentOf(builder.behaviouralMonths(1).build());
                builder.behaviouralMonths(
                        row.isEmpty("behavioural_months")
                                ? OptionalInt.empty()
                                : OptionalInt.of(row.integer("behavioural_months")));
            }
            prepayment
                    .of(segment)
                    .filter(rate -> row.isEmpty("prepayment_rate"))
                    .ifPresent(builder::prepaymentRate);
            behaviouralLife
                    .of(segment)
                    .filter(months -> row.isEmpty("behavioural_months"))
                    .ifPresent(months -> builder.behaviouralMonths(months));
            pd.of(segment).filter(rate -> needsPd(row)).ifPresent(builder::pd12m);
        }

        // A loan rated D that has a PD is read as performing, so the portfolio's PD must not reach it.
        private boolean needsPd(Row row) {
            return row.isEmpty("pd_12m") && (row.isEmpty("rating") || !scale.isDefault(row.text("rating")));
        }

        // The model would refuse it too, but could not name the line.
        private void checkRating(Optional<String> rating, String column) {
            try {
                rating.filter(name -> !scale.isDefault(name))
                        .ifPresent(name -> approach.ratingCurves().ifPresent(curves -> curves.curve(name)));
            } catch (InvalidInputException e) {
                throw e.at("column " + column);
            }
        }

        private void finish() {
            for (String id : new TreeSet<>(unusedSchedules)) {
                portfolio
                        .get("schedules")
                        .problem("the payments of '" + id + "' match no loan; correct the id, or remove them")
                        .problems()
                        .forEach(problems::add);
            }
            problems.throwIfAny();
            if (number > 0 && withoutArrears == number) {
                context.raise(Finding.of(
                        "no-arrears-data",
                        "",
                        "the column days_past_due is empty in every row, which was read as no arrears"));
            }
        }
    }
}
