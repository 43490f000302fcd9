package io.ecl.general.internal.book;

import io.ecl.core.InvalidInputException;
import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.core.RejectedRow;
import io.ecl.core.Segment;
import io.ecl.general.Loan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Some loans of a book, as an array for each field that any of them has. One thread uses it at a time. */
public final class LoanBatch {
    /** The rows that a source should put in a batch. */
    public static final int SIZE = 1024;

    private static final int FETCHED_TOGETHER = 32;

    private final double[][] numbers = new double[LoanField.ALL.size()][];
    private final @Nullable Object[][] objects = new Object[LoanField.ALL.size()][];
    private final Row[] rows;
    private final long[] places;
    private final BiFunction<Long, String, String> locator;
    private final List<String> problems = new ArrayList<>();
    private final List<RejectedRow> refused = new ArrayList<>();
    private UnaryOperator<RejectedRow> rejection = UnaryOperator.identity();
    private int size;

    /** An empty batch. The locator puts a row's place, such as its line in a file, before a problem. */
    public LoanBatch(int capacity, BiFunction<Long, String, String> locator) {
        rows = new Row[capacity];
        places = new long[capacity];
        this.locator = locator;
    }

    static LoanBatch of(List<Loan> book, long before) {
        Object[] loans = book.toArray();
        LoanBatch batch = new LoanBatch(loans.length, (place, problem) -> problem);
        batch.size = loans.length;
        for (int first = 0; first < loans.length; first += FETCHED_TOGETHER) {
            int end = Math.min(loans.length, first + FETCHED_TOGETHER);
            for (int row = first; row < end; row++) {
                batch.places[row] = before + row + 1;
                batch.rows[row] = batch.new Row(row);
                batch.rows[row].start((Loan) loans[row]);
            }
            for (int row = first; row < end; row++) {
                batch.rows[row].pack((Loan) loans[row]);
            }
        }
        return batch;
    }

    /** An empty row of no book, for an instrument to describe itself in. */
    public static Row blankRow() {
        return new LoanBatch(1, (place, problem) -> problem).new Row(0);
    }

    /** Fills and checks the next row. A bad one is left out, and its problems are kept. */
    public void add(long place, Consumer<Row> filler) {
        Row row = new Row(size);
        places[size] = place;
        try {
            filler.accept(row);
            LoanCheck.check(row);
            rows[size++] = row;
        } catch (InvalidInputException e) {
            row.refuse(e);
        }
    }

    /** What is wrong with the rows so far. A source adds what belongs to no row, such as a file that is cut off. */
    public List<String> problems() {
        return problems;
    }

    /** Lets the source account for a row that is rejected, and complete it. It throws if the fault is the whole book's. */
    public void onRejection(UnaryOperator<RejectedRow> source) {
        rejection = source;
    }

    /** Hands over the bad rows in their order, and leaves only the problems that are no one row's. */
    void reject(Consumer<RejectedRow> taker) {
        refused.sort(Comparator.comparingLong(RejectedRow::line));
        problems.removeAll(
                refused.stream().flatMap(row -> row.problems().stream()).collect(Collectors.toSet()));
        for (RejectedRow row : refused) {
            RejectedRow completed;
            try {
                completed = rejection.apply(row);
            } catch (InvalidInputException e) {
                problems.addAll(e.problems());
                continue;
            }
            taker.accept(completed);
        }
    }

    /** Makes an object of each row. No approach will give one its life, so a row that has none is refused. */
    public void forEachWholeLoan(Consumer<Loan> taker) {
        for (int index = 0; index < size; index++) {
            Row row = rows[index];
            if (row.hasLife()) {
                taker.accept(row.loan());
            } else {
                row.refuse(new InvalidInputException("loan '" + row.id()
                        + "' has no life; give remaining_months, a maturity_date or behavioural_months"));
            }
        }
    }

    public int size() {
        return size;
    }

    public Row row(int index) {
        return rows[index];
    }

    private double[] numbers(int field) {
        if (numbers[field] == null) {
            numbers[field] = new double[rows.length];
        }
        return numbers[field];
    }

    private @Nullable Object[] objects(int field) {
        if (objects[field] == null) {
            objects[field] = new Object[rows.length];
        }
        return objects[field];
    }

    /** One loan of the batch. */
    public final class Row extends SettableRow {
        private final int row;
        // A bit for each field that it has, since the calculation mostly asks for what a loan lacks.
        private long given;
        // The same for the objects that are in the columns.
        private long stored;
        private @Nullable Loan loan;
        private boolean changed;
        // What the calculation asks for many times.
        private @Nullable Money gross;
        private @Nullable String id;
        private @Nullable Segment segment;

        private Row(int row) {
            this.row = row;
        }

        // A short loop of its own, in which the processor fetches many loans from memory at once.
        private void start(Loan whole) {
            loan = whole;
            id = whole.id();
            segment = whole.segment();
            boolean accrued = whole.accruedInterest().amount().signum() != 0;
            given = bit(LoanField.ACCRUED_INTEREST, accrued)
                    | bit(LoanField.UNDRAWN, whole.undrawn().amount().signum() != 0);
            gross = accrued || whole.balance().amount().signum() < 0 ? null : whole.balance();
            putNumber(LoanField.EIR, whole.eir().fraction());
        }

        // Only what the calculation reads; models find the rest in the loan. Its objects stay there too.
        // A loop over the fields' getters is several times slower.
        private void pack(Loan whole) {
            given |= bit(LoanField.ID, true)
                    | bit(LoanField.BALANCE, true)
                    | bit(LoanField.SEGMENT, true)
                    | bit(LoanField.REPAYMENT, true)
                    | bit(LoanField.PAYMENTS, !whole.payments().isEmpty())
                    | bit(LoanField.BORROWER, whole.borrower().isPresent())
                    | bit(LoanField.MATURITY_DATE, whole.maturityDate().isPresent())
                    | bit(LoanField.ORIGINATION_DATE, whole.originationDate().isPresent())
                    | bit(LoanField.RATING, whole.rating().isPresent())
                    | bit(
                            LoanField.RATING_ORIGINATION,
                            whole.ratingOrigination().isPresent())
                    | bit(LoanField.PREVIOUS_STAGE, whole.previousStage().isPresent())
                    | bit(LoanField.BALLOON, whole.balloon().isPresent())
                    | bit(LoanField.COLLATERAL_VALUE, whole.collateralValue().isPresent())
                    | bit(LoanField.DEFAULT_DATE, whole.defaultDate().isPresent())
                    | bit(LoanField.REPORTED_STAGE, whole.reportedStage().isPresent())
                    | bit(LoanField.REPORTED_ECL, whole.reportedEcl().isPresent());
            putRate(LoanField.CONTRACT_RATE, whole.contractRate().orElse(null));
            putRate(LoanField.INSURED_SHARE, whole.insuredShare().orElse(null));
            putRate(LoanField.CCF, whole.givenCcf().orElse(null));
            putRate(LoanField.PREPAYMENT_RATE, whole.givenPrepaymentRate().orElse(null));
            putRate(LoanField.PD_12M, whole.pd12m().orElse(null));
            putRate(LoanField.PD_12M_ORIGINATION, whole.pd12mOrigination().orElse(null));
            putRate(LoanField.LGD, whole.lgd().orElse(null));
            putWhole(LoanField.GRACE_MONTHS, whole.graceMonths());
            putWhole(LoanField.PAYMENT_MONTHS, whole.paymentMonths());
            putWhole(LoanField.REMAINING_MONTHS, whole.remainingMonths());
            putWhole(LoanField.TERM_MONTHS, whole.termMonths());
            putWhole(LoanField.BEHAVIOURAL_MONTHS, whole.behaviouralMonths());
            putWhole(LoanField.MONTHS_ON_BOOK, whole.monthsOnBook());
            putWhole(LoanField.DAYS_PAST_DUE, whole.daysPastDue());
            putWhole(LoanField.MONTHS_SINCE_CURE, whole.givenMonthsSinceCure());
            putFlag(LoanField.WATCHLIST, whole.watchlist());
            putFlag(LoanField.COVENANT_BREACH, whole.covenantBreach());
            putFlag(LoanField.FORBORNE, whole.forborne());
            putFlag(LoanField.DEFAULTED, whole.defaulted());
        }

        private static long bit(LoanField<?> field, boolean present) {
            return present ? 1L << field.index() : 0;
        }

        private void putRate(LoanField<Rate> field, @Nullable Rate rate) {
            if (rate != null) {
                putNumber(field, rate.fraction());
            }
        }

        private void putWhole(LoanField<Integer> field, OptionalInt whole) {
            if (whole.isPresent()) {
                putNumber(field, whole.getAsInt());
            }
        }

        private void putFlag(LoanField<Boolean> field, boolean flag) {
            if (flag) {
                putNumber(field, 1);
            }
        }

        private void putObject(LoanField<?> field, Object value) {
            objects(field.index())[row] = value;
            given |= 1L << field.index();
            stored |= 1L << field.index();
        }

        void putNumber(LoanField<?> field, double value) {
            numbers(field.index())[row] = value;
            given |= 1L << field.index();
        }

        /** Sets a value, or with null takes it away. */
        @Override
        public <T> Row set(LoanField<T> field, @Nullable T value) {
            changed = changed || (loan != null && !Objects.equals(value, find(field)));
            id = field.index() == LoanField.ID.index() ? null : id;
            segment = field.index() == LoanField.SEGMENT.index() ? null : segment;
            if (value == null) {
                given &= ~(1L << field.index());
                gross = null;
            } else if (field.kind().fromNumber() == null) {
                gross = value instanceof Money ? null : gross;
                putObject(field, value);
            } else {
                putNumber(field, LoanField.number(value));
            }
            return this;
        }

        @Override
        public boolean has(LoanField<?> field) {
            return (given & 1L << field.index()) != 0;
        }

        @Override
        public <T> @Nullable T find(LoanField<T> field) {
            return has(field) ? value(field) : null;
        }

        @SuppressWarnings("unchecked") // only a field's own type is put in its column
        private <T> @Nullable T value(LoanField<T> field) {
            DoubleFunction<T> fromNumber = field.kind().fromNumber();
            if (fromNumber != null) {
                return fromNumber.apply(number(field));
            }
            return loan == null || (stored & 1L << field.index()) != 0
                    ? (T) objects[field.index()][row]
                    : field.getter().apply(loan);
        }

        @Override
        public double number(LoanField<?> field) {
            return number(field, Double.NaN);
        }

        @Override
        public double number(LoanField<?> field, double fallback) {
            return has(field) ? numbers[field.index()][row] : fallback;
        }

        @Override
        public boolean mayHave(LoanField.Group fields) {
            return (given & fields.bits()) != 0;
        }

        @Override
        public String id() {
            if (id == null) {
                id = super.id();
            }
            return id;
        }

        @Override
        public Segment segment() {
            if (segment == null) {
                segment = super.segment();
            }
            return segment;
        }

        @Override
        public Money gross() {
            if (gross == null) {
                gross = super.gross();
            }
            return gross;
        }

        @Override
        public Loan loan() {
            if (loan == null || changed) {
                Loan.Builder builder =
                        loan == null ? Loan.builder() : Loan.builder().from(loan);
                for (long left = given; left != 0; left &= left - 1) {
                    copy(LoanField.ALL.get(Long.numberOfTrailingZeros(left)), builder);
                }
                // A segmentation rule needs a whole loan, and a card has no life until its segment is known.
                loan = (hasLife() ? builder : builder.behaviouralMonths(1)).build();
                changed = false;
            }
            return loan;
        }

        void refuse(InvalidInputException e) {
            List<String> located = e.problems().stream()
                    .map(problem -> locator.apply(places[row], problem))
                    .toList();
            problems.addAll(located);
            refused.add(RejectedRow.builder()
                    .line(places[row])
                    .id(Optional.ofNullable(find(LoanField.ID)))
                    .gross(Optional.ofNullable(loan).map(Loan::gross))
                    .problems(located)
                    .build());
        }

        private <T> void copy(LoanField<T> field, Loan.Builder builder) {
            field.setter().accept(builder, get(field));
        }
    }
}
