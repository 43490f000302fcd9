/** The auditor's workbook. The entry point is {@link io.ecl.io.internal.workbook.WorkingsXlsx#write}. */
@NullMarked
package io.ecl.io.internal.workbook;

import org.jspecify.annotations.NullMarked;
