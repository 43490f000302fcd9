package io.ecl.spark;

import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** The one session of all tests, which ends with their JVM. */
final class Frames {
    static final SparkSession SPARK = SparkSession.builder()
            .master("local[2]")
            .config("spark.ui.enabled", false)
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.driver.bindAddress", "127.0.0.1")
            .config("spark.sql.shuffle.partitions", 2)
            .config("spark.sql.session.timeZone", "Pacific/Auckland")
            .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
            .getOrCreate();

    private Frames() {}

    /** Of text, parted at commas. */
    static Dataset<Row> frame(String columns, String... rows) {
        StructType schema = new StructType();
        for (String column : columns.split(",", -1)) {
            schema = schema.add(column, "string");
        }
        return SPARK.createDataFrame(
                Stream.of(rows)
                        .map(row -> RowFactory.create((Object[]) row.split(",", -1)))
                        .toList(),
                schema);
    }
}
