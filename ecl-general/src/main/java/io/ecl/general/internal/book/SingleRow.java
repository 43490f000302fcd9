package io.ecl.general.internal.book;

import io.ecl.general.Loan;
import org.jspecify.annotations.Nullable;

/** A loan of no book. It is read where it stands, since columns for one row would weigh more than its measurement. */
public final class SingleRow extends SettableRow {
    private record Change<T>(
            LoanField<T> field, T value, @Nullable Change<?> earlier) {
        Loan.Builder applyTo(Loan.Builder builder) {
            field.setter().accept(earlier == null ? builder : earlier.applyTo(builder), value);
            return builder;
        }
    }

    private Loan loan;
    private @Nullable Change<?> latest;

    public SingleRow(Loan loan) {
        this.loan = loan;
    }

    @Override
    public <T> SingleRow set(LoanField<T> field, T value) {
        if (!value.equals(find(field))) {
            latest = new Change<>(field, value, latest);
        }
        return this;
    }

    @Override
    @SuppressWarnings("unchecked") // one index is one field
    public <T> @Nullable T find(LoanField<T> field) {
        Change<?> change = changeOf(field);
        return change == null ? field.getter().apply(loan) : (T) change.value;
    }

    @Override
    public double number(LoanField<?> field) {
        return LoanField.number(find(field));
    }

    private @Nullable Change<?> changeOf(LoanField<?> field) {
        Change<?> change = latest;
        while (change != null && change.field.index() != field.index()) {
            change = change.earlier;
        }
        return change;
    }

    @Override
    public Loan loan() {
        if (latest != null) {
            loan = latest.applyTo(Loan.builder().from(loan)).build();
            latest = null;
        }
        return loan;
    }
}
