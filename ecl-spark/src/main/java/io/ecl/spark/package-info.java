/** The library's models on Spark DataFrames. Start at {@link io.ecl.spark.SparkEcl#of}. */
@NullMarked
package io.ecl.spark;

import org.jspecify.annotations.NullMarked;
