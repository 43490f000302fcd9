/** The report for finance directors and auditors. The entry point is {@link io.ecl.io.report.HtmlReport}. */
@NullMarked
package io.ecl.io.report;

import org.jspecify.annotations.NullMarked;
