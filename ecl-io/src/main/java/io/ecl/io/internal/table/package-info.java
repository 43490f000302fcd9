/** Reads CSV and XLSX as people save them. Start at {@link io.ecl.io.internal.table.Table#open}. Not API. */
@NullMarked
package io.ecl.io.internal.table;

import org.jspecify.annotations.NullMarked;
