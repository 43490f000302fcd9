/** Helpers shared by the library's own modules. Not API: anything here can change in any release. */
@NullMarked
package io.ecl.core.internal;

import org.jspecify.annotations.NullMarked;
