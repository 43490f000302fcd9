/** Tests predicted PDs against what happened. Start with {@link io.ecl.general.validation.Backtest}. */
@NullMarked
package io.ecl.general.validation;

import org.jspecify.annotations.NullMarked;
