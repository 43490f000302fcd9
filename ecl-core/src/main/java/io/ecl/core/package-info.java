/** Domain types and the engine. Start at {@link io.ecl.core.Ecl#at}, which combines portfolios into an allowance. */
@NullMarked
package io.ecl.core;

import org.jspecify.annotations.NullMarked;
