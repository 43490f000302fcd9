/**
 * The look that every HTML page shares. Start a {@link io.ecl.io.internal.report.page.Page}, and fill its sections with
 * {@link io.ecl.io.internal.report.page.HtmlTable}s and {@link io.ecl.io.internal.report.page.Charts}.
 */
@NullMarked
package io.ecl.io.internal.report.page;

import org.jspecify.annotations.NullMarked;
