package io.ecl.general.internal.book;

import java.io.Serializable;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** A copy of a table's batch that can go to another JVM. */
public final class PackedLoans implements Serializable {
    private static final long serialVersionUID = 1L;

    private final double[][] numbers = new double[LoanField.ALL.size()][];

    @SuppressWarnings("serial") // every field's values are
    private final @Nullable Object[][] objects = new Object[LoanField.ALL.size()][];

    private final int size;

    /** Before anything has measured the batch, since that fills in defaults. */
    public PackedLoans(LoanBatch batch) {
        size = batch.size();
        for (LoanField<?> field : LoanField.ALL) {
            double[] figures = new double[size];
            @Nullable Object[] values = new Object[size];
            for (int row = 0; row < size; row++) {
                if (field.kind().fromNumber() != null) {
                    figures[row] = batch.row(row).number(field);
                    numbers[field.index()] = Double.isNaN(figures[row]) ? numbers[field.index()] : figures;
                } else {
                    values[row] = batch.row(row).find(field);
                    objects[field.index()] = values[row] == null ? objects[field.index()] : values;
                }
            }
        }
    }

    public int size() {
        return size;
    }

    /** A fresh copy each time. */
    public LoanBatch.Row row(int index) {
        LoanBatch.Row row = LoanBatch.blankRow();
        LoanField.ALL.forEach(field -> copy(field, index, row));
        return row;
    }

    @SuppressWarnings("unchecked") // only a field's own type is put in its column
    private <T> void copy(LoanField<T> field, int index, LoanBatch.Row row) {
        DoubleFunction<T> fromNumber = field.kind().fromNumber();
        double[] figures = numbers[field.index()];
        if (fromNumber != null && figures != null && !Double.isNaN(figures[index])) {
            row.set(field, fromNumber.apply(figures[index]));
        } else if (objects[field.index()] != null) {
            row.set(field, (T) objects[field.index()][index]);
        }
    }
}
