/** What the library's readers of loan tables share. Not API. Start at {@link io.ecl.general.internal.LoanFields}. */
@NullMarked
package io.ecl.general.internal;

import org.jspecify.annotations.NullMarked;
