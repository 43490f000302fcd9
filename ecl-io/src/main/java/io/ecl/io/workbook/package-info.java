/** The auditor's workbook. The entry point is {@link io.ecl.io.workbook.WorkingsXlsx#write}. */
@NullMarked
package io.ecl.io.workbook;

import org.jspecify.annotations.NullMarked;
