package io.ecl.general.internal.book;

import io.ecl.core.InvalidInputException;
import io.ecl.core.Rate;
import io.ecl.core.RejectedRow;
import io.ecl.general.Loan;
import java.util.ArrayList;
import java.util.Arrays;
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

    private final double[][] numbers = new double[LoanField.ALL.size()][];
    private final @Nullable Object[][] objects = new Object[LoanField.ALL.size()][];
    private final @Nullable Loan[] loans;
    private final long[] places;
    private final BiFunction<Long, String, String> locator;
    private final List<String> problems = new ArrayList<>();
    private final List<RejectedRow> refused = new ArrayList<>();
    private UnaryOperator<RejectedRow> rejection = UnaryOperator.identity();
    private int size;

    /** An empty batch. The locator puts a row's place, such as its line in a file, before a problem. */
    public LoanBatch(int capacity, BiFunction<Long, String, String> locator) {
        loans = new Loan[capacity];
        places = new long[capacity];
        this.locator = locator;
    }

    static LoanBatch of(List<Loan> loans, long before) {
        LoanBatch batch = new LoanBatch(loans.size(), (place, problem) -> problem);
        batch.size = loans.size();
        for (int row = 0; row < batch.size; row++) {
            batch.places[row] = before + row + 1;
            batch.pack(loans.get(row), row);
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
            size++;
        } catch (InvalidInputException e) {
            row.refuse(e);
            LoanField.ALL.forEach(field -> put(field, size, null));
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
            Row row = new Row(index);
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
        return new Row(index);
    }

    // Only what the calculation reads; models find the rest in the loan. A loop over the fields' getters is several
    // times slower.
    private void pack(Loan loan, int row) {
        loans[row] = loan;
        putObject(LoanField.ID, row, loan.id());
        putObject(LoanField.BALANCE, row, loan.balance());
        putObject(LoanField.SEGMENT, row, loan.segment());
        putObject(LoanField.REPAYMENT, row, loan.repayment());
        putObject(
                LoanField.ACCRUED_INTEREST,
                row,
                loan.accruedInterest().amount().signum() == 0 ? null : loan.accruedInterest());
        putObject(LoanField.UNDRAWN, row, loan.undrawn().amount().signum() == 0 ? null : loan.undrawn());
        putObject(LoanField.PAYMENTS, row, loan.payments().isEmpty() ? null : loan.payments());
        putObject(LoanField.BORROWER, row, loan.borrower().orElse(null));
        putObject(LoanField.MATURITY_DATE, row, loan.maturityDate().orElse(null));
        putObject(LoanField.ORIGINATION_DATE, row, loan.originationDate().orElse(null));
        putObject(LoanField.RATING, row, loan.rating().orElse(null));
        putObject(LoanField.RATING_ORIGINATION, row, loan.ratingOrigination().orElse(null));
        putObject(LoanField.PREVIOUS_STAGE, row, loan.previousStage().orElse(null));
        putObject(LoanField.BALLOON, row, loan.balloon().orElse(null));
        putObject(LoanField.COLLATERAL_VALUE, row, loan.collateralValue().orElse(null));
        putObject(LoanField.DEFAULT_DATE, row, loan.defaultDate().orElse(null));
        putNumber(LoanField.EIR, row, loan.eir().fraction());
        putNumber(LoanField.CONTRACT_RATE, row, number(loan.contractRate().orElse(null)));
        putNumber(LoanField.INSURED_SHARE, row, number(loan.insuredShare().orElse(null)));
        putNumber(LoanField.GRACE_MONTHS, row, number(loan.graceMonths()));
        putNumber(LoanField.PAYMENT_MONTHS, row, number(loan.paymentMonths()));
        putNumber(LoanField.CCF, row, number(loan.givenCcf().orElse(null)));
        putNumber(
                LoanField.PREPAYMENT_RATE,
                row,
                number(loan.givenPrepaymentRate().orElse(null)));
        putNumber(LoanField.PD_12M, row, number(loan.pd12m().orElse(null)));
        putNumber(
                LoanField.PD_12M_ORIGINATION,
                row,
                number(loan.pd12mOrigination().orElse(null)));
        putNumber(LoanField.LGD, row, number(loan.lgd().orElse(null)));
        putNumber(LoanField.REMAINING_MONTHS, row, number(loan.remainingMonths()));
        putNumber(LoanField.TERM_MONTHS, row, number(loan.termMonths()));
        putNumber(LoanField.BEHAVIOURAL_MONTHS, row, number(loan.behaviouralMonths()));
        putNumber(LoanField.MONTHS_ON_BOOK, row, number(loan.monthsOnBook()));
        putNumber(LoanField.DAYS_PAST_DUE, row, number(loan.daysPastDue()));
        putNumber(LoanField.WATCHLIST, row, loan.watchlist() ? 1 : Double.NaN);
        putNumber(LoanField.COVENANT_BREACH, row, loan.covenantBreach() ? 1 : Double.NaN);
        putNumber(LoanField.FORBORNE, row, loan.forborne() ? 1 : Double.NaN);
        putNumber(LoanField.DEFAULTED, row, loan.defaulted() ? 1 : Double.NaN);
        putNumber(LoanField.MONTHS_SINCE_CURE, row, number(loan.givenMonthsSinceCure()));
        putObject(LoanField.REPORTED_STAGE, row, loan.reportedStage().orElse(null));
        putObject(LoanField.REPORTED_ECL, row, loan.reportedEcl().orElse(null));
    }

    private static double number(@Nullable Rate rate) {
        return rate == null ? Double.NaN : rate.fraction();
    }

    private static double number(OptionalInt whole) {
        return whole.isPresent() ? whole.getAsInt() : Double.NaN;
    }

    private void put(LoanField<?> field, int row, @Nullable Object value) {
        if (field.kind().fromNumber() == null) {
            putObject(field, row, value);
        } else {
            putNumber(field, row, LoanField.number(value));
        }
    }

    private void putObject(LoanField<?> field, int row, @Nullable Object value) {
        if (objects[field.index()] == null) {
            if (value == null) {
                return;
            }
            objects[field.index()] = new Object[loans.length];
        }
        objects[field.index()][row] = value;
    }

    private void putNumber(LoanField<?> field, int row, double value) {
        if (numbers[field.index()] == null) {
            if (Double.isNaN(value)) {
                return;
            }
            numbers[field.index()] = new double[loans.length];
            Arrays.fill(numbers[field.index()], Double.NaN);
        }
        numbers[field.index()][row] = value;
    }

    /** One loan of the batch. */
    public final class Row extends SettableRow {
        private final int row;
        private boolean changed;

        private Row(int row) {
            this.row = row;
        }

        /** Sets a value, or with null takes it away. */
        @Override
        public <T> Row set(LoanField<T> field, @Nullable T value) {
            changed = changed || (loans[row] != null && !Objects.equals(value, find(field)));
            put(field, row, value);
            return this;
        }

        @Override
        @SuppressWarnings("unchecked") // only a field's own type is put in its column
        public <T> @Nullable T find(LoanField<T> field) {
            DoubleFunction<T> fromNumber = field.kind().fromNumber();
            if (fromNumber != null) {
                return Double.isNaN(number(field)) ? null : fromNumber.apply(number(field));
            }
            @Nullable Object[] column = objects[field.index()];
            return column == null ? null : (T) column[row];
        }

        @Override
        public double number(LoanField<?> field) {
            double[] column = numbers[field.index()];
            return column == null ? Double.NaN : column[row];
        }

        @Override
        public Loan loan() {
            Loan loan = loans[row];
            if (loan == null || changed) {
                Loan.Builder builder =
                        loan == null ? Loan.builder() : Loan.builder().from(loan);
                LoanField.ALL.forEach(field -> copy(field, builder));
                // A segmentation rule needs a whole loan, and a card has no life until its segment is known.
                loan = (hasLife() ? builder : builder.behaviouralMonths(1)).build();
                loans[row] = loan;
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
                    .gross(Optional.ofNullable(loans[row]).map(Loan::gross))
                    .problems(located)
                    .build());
        }

        private <T> void copy(LoanField<T> field, Loan.Builder builder) {
            T value = find(field);
            if (value != null) {
                field.setter().accept(builder, value);
            }
        }
    }
}
