/** Estimation from files. {@link io.ecl.io.fit.FitJob} fits a model, and {@link io.ecl.io.fit.ModelFiles} loads it. */
@NullMarked
package io.ecl.io.fit;

import org.jspecify.annotations.NullMarked;
