package io.ecl.spark;

import io.ecl.core.InvalidInputException;
import io.ecl.general.internal.book.Cluster;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.JavaDeserializationStream;
import org.apache.spark.sql.SparkSession;

/** Runs tasks as one Spark job. They travel as bytes, since Kryo, which a session may have chosen, cannot read records. */
record SparkCluster(SparkSession spark) implements Cluster {
    @Override
    public int width() {
        return spark.sparkContext().defaultParallelism();
    }

    @Override
    public <T, R> List<R> map(List<T> items, Task<T, R> task) {
        byte[] work = write(task);
        try {
            return JavaSparkContext.fromSparkContext(spark.sparkContext())
                    .parallelize(items.stream().map(SparkCluster::write).toList(), items.size())
                    .map(item -> write(SparkCluster.<Task<T, R>>read(work).apply(read(item))))
                    .collect()
                    .stream()
                    .map(SparkCluster::<R>read)
                    .toList();
        } catch (Exception e) {
            // Spark wraps a model's failure in a checked exception that it does not declare.
            if (e.getCause() instanceof IllegalStateException failure) {
                throw failure;
            }
            throw e;
        }
    }

    /** Refuses what cannot travel. */
    static byte[] write(Object value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        } catch (NotSerializableException e) {
            throw new InvalidInputException("a rule or a model holds a " + e.getMessage()
                    + ", which cannot go to the executors; make it serializable, or measure on the driver");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    // The thread's class loader has the application's jars.
    @SuppressWarnings("TypeParameterUnusedInFormals") // reads back what write was given
    private static <V> V read(byte[] bytes) {
        try (JavaDeserializationStream in = new JavaDeserializationStream(
                new ByteArrayInputStream(bytes), Thread.currentThread().getContextClassLoader())) {
            return in.readObject(scala.reflect.ClassTag.apply(Object.class));
        }
    }
}
