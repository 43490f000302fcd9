/** Rating scales and PD term structures by rating. Start at {@link io.ecl.general.pd.PdTable}. */
@NullMarked
package io.ecl.general.pd;

import org.jspecify.annotations.NullMarked;
