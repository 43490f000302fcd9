/** The library's models on Spark DataFrames. Start at {@link io.ecl.spark.SparkEcl#table} for an allowance, or at {@link io.ecl.spark.SparkEcl#of} for a DataFrame of lines. */
@NullMarked
package io.ecl.spark;

import org.jspecify.annotations.NullMarked;
