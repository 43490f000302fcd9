package io.ecl.general.internal.book;

import io.ecl.core.InvalidInputException;
import io.ecl.core.Money;
import io.ecl.core.Segment;
import io.ecl.general.Loan;
import io.ecl.general.Repayment;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One loan as the calculation reads it: a row of a batch, or a view of a {@link Loan}. */
public interface LoanRow {
    /** Null if the loan has no such value. */
    <T> @Nullable T find(LoanField<T> field);

    /** A rate as a fraction, a whole number, or a flag as 0 or 1; NaN if the loan has no such value. */
    double number(LoanField<?> field);

    /** The loan as an object, for a user's rule or model. A batch makes it only now. */
    Loan loan();

    /** The segmentation rule that matched, in words; null if the approach has none. */
    default @Nullable String segmentRule() {
        return null;
    }

    static LoanRow of(Loan loan) {
        record View(Loan loan) implements LoanRow {
            @Override
            public <T> @Nullable T find(LoanField<T> field) {
                return field.getter().apply(loan);
            }

            @Override
            public double number(LoanField<?> field) {
                return LoanField.number(find(field));
            }
        }
        return new View(loan);
    }

    /** A view with one value replaced. */
    default <V> LoanRow with(LoanField<V> changed, V value) {
        LoanRow row = this;
        return new LoanRow() {
            @Override
            @SuppressWarnings("unchecked") // one index is one field
            public <T> @Nullable T find(LoanField<T> field) {
                return field.index() == changed.index() ? (T) value : row.find(field);
            }

            @Override
            public double number(LoanField<?> field) {
                return field.index() == changed.index() ? LoanField.number(value) : row.number(field);
            }

            @Override
            public Loan loan() {
                Loan.Builder loan = Loan.builder().from(row.loan());
                changed.setter().accept(loan, value);
                return loan.build();
            }
        };
    }

    default <T> T get(LoanField<T> field) {
        return Objects.requireNonNull(find(field), field.name());
    }

    default <T> T get(LoanField<T> field, T fallback) {
        return Objects.requireNonNullElse(find(field), fallback);
    }

    default double number(LoanField<?> field, double fallback) {
        double number = number(field);
        return Double.isNaN(number) ? fallback : number;
    }

    default boolean has(LoanField<?> field) {
        return field.kind().fromNumber() == null ? find(field) != null : !Double.isNaN(number(field));
    }

    /** False only if it has none of them, which spares asking for each. */
    default boolean mayHave(LoanField.Group fields) {
        return true;
    }

    default String id() {
        return get(LoanField.ID);
    }

    default Segment segment() {
        return get(LoanField.SEGMENT, Segment.ALL);
    }

    default Repayment repayment() {
        return get(LoanField.REPAYMENT, Repayment.BULLET);
    }

    /** The balance with accrued interest; below zero if the loan is overpaid. */
    default Money net() {
        Money interest = find(LoanField.ACCRUED_INTEREST);
        return interest == null || interest.amount().signum() == 0
                ? get(LoanField.BALANCE)
                : get(LoanField.BALANCE).plus(interest);
    }

    default Money gross() {
        Money net = net();
        return net.amount().signum() < 0 ? Money.zero(net.currency()) : net;
    }

    default boolean isOverpaid() {
        return net().amount().signum() < 0;
    }

    /** A loan rated D that has a PD is read as performing, so a PD that is only a default must not reach it. */
    default boolean isRatedD() {
        return has(LoanField.RATING) && "D".equalsIgnoreCase(get(LoanField.RATING));
    }

    default boolean hasLife() {
        return has(LoanField.REMAINING_MONTHS)
                || has(LoanField.MATURITY_DATE)
                || has(LoanField.BEHAVIOURAL_MONTHS)
                || (has(LoanField.ORIGINATION_DATE) && has(LoanField.TERM_MONTHS));
    }

    /** As {@link Loan#monthsLeft}. */
    default int monthsLeft(LocalDate date) {
        double months = number(LoanField.BEHAVIOURAL_MONTHS, number(LoanField.REMAINING_MONTHS));
        if (!Double.isNaN(months)) {
            return (int) months;
        }
        LocalDate maturity = find(LoanField.MATURITY_DATE);
        if (maturity != null) {
            return maturity.isAfter(date) ? Math.max(1, calendarMonths(date, maturity)) : 0;
        }
        if (!hasLife()) {
            throw new InvalidInputException(LoanCheck.NO_LIFE);
        }
        return get(LoanField.TERM_MONTHS) - calendarMonths(get(LoanField.ORIGINATION_DATE), date);
    }

    /** Its maturity date, else the end of its term if that is what gives its life. */
    default Optional<LocalDate> maturity() {
        boolean byTerm = !has(LoanField.MATURITY_DATE)
                && !has(LoanField.REMAINING_MONTHS)
                && !has(LoanField.BEHAVIOURAL_MONTHS)
                && hasLife();
        return byTerm
                ? Optional.of(get(LoanField.ORIGINATION_DATE).plusMonths(get(LoanField.TERM_MONTHS)))
                : Optional.ofNullable(find(LoanField.MATURITY_DATE));
    }

    /** Calendar months since its default date, else the whole 30-day spans past the days of stage 3. */
    default int monthsInDefault(LocalDate date, int stage3Days) {
        LocalDate since = find(LoanField.DEFAULT_DATE);
        return since != null
                ? calendarMonths(since, date)
                : (int) Math.max(0, number(LoanField.DAYS_PAST_DUE, 0) - stage3Days) / 30;
    }

    private static int calendarMonths(LocalDate from, LocalDate to) {
        return (int) Math.max(
                -Integer.MAX_VALUE / 2,
                Math.min(Integer.MAX_VALUE / 2, ChronoUnit.MONTHS.between(YearMonth.from(from), YearMonth.from(to))));
    }
}
