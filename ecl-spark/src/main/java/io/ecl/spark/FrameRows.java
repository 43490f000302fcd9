package io.ecl.spark;

import static org.apache.spark.sql.functions.col;

import io.ecl.io.internal.table.grid.QueryGrid;
import io.ecl.io.internal.table.grid.RowSource;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;

/** A frame's rows in the form of a query's, so that one reader serves both. */
final class FrameRows extends RowSource {
    private final List<String> labels;
    private final Dataset<Row> values;

    FrameRows(Dataset<Row> frame) {
        labels = List.of(frame.columns());
        // By position, since a name may be repeated or hold a dot.
        Dataset<Row> numbered = frame.toDF(
                IntStream.range(0, labels.size()).mapToObj(i -> "c" + i).toArray(String[]::new));
        values = numbered.select(
                Stream.of(numbered.schema().fields()).map(FrameRows::value).toArray(Column[]::new));
    }

    // Spark's cast takes a timestamp's day in the session's time zone, which a row's own value does not know.
    private static Column value(StructField field) {
        DataType type = field.dataType();
        Column column = col(field.name());
        return type instanceof NumericType
                ? column
                : (type.typeName().startsWith("timestamp") ? column.cast("date") : column)
                        .cast("string")
                        .as(field.name());
    }

    @Override
    public List<String> labels() {
        return labels;
    }

    /** The frame with only numbers and text in it. */
    Dataset<Row> values() {
        return values;
    }

    Dataset<byte[]> encoded() {
        return values.map((MapFunction<Row, byte[]>) FrameRows::encode, Encoders.BINARY());
    }

    static byte[] encode(Row row) {
        return QueryGrid.encode(
                IntStream.range(0, row.size()).mapToObj(row::get).toList());
    }

    @Override
    public Iterator<byte[]> rows() {
        return encoded().toLocalIterator();
    }
}
