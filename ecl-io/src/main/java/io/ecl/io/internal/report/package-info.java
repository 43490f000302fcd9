/** The report for finance directors and auditors. The entry point is {@link io.ecl.io.internal.report.HtmlReport}. */
@NullMarked
package io.ecl.io.internal.report;

import org.jspecify.annotations.NullMarked;
