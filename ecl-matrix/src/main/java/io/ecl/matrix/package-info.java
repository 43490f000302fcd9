/**
 * The simplified approach (IFRS 9.5.5.15): lifetime ECL on receivables. Start at {@link
 * io.ecl.matrix.ProvisionMatrix#builder}, which measures {@link io.ecl.matrix.Receivables}.
 */
@NullMarked
package io.ecl.matrix;

import org.jspecify.annotations.NullMarked;
