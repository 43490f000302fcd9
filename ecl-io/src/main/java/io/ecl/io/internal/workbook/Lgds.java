package io.ecl.io.internal.workbook;

import java.time.LocalDate;

/** The cells of a segment's LGD. */
@FunctionalInterface
interface Lgds {
    /** Of a bucket, in a step of history that ends on a date; {@link Expr#UNKNOWN} if the sheet has none. */
    Expr of(int bucket, LocalDate date);
}
