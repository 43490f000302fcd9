package io.ecl.spark;

import static org.apache.spark.sql.functions.col;

import io.ecl.io.internal.table.cell.CurrencyMarks;
import io.ecl.io.internal.table.grid.QueryGrid;
import io.ecl.io.internal.table.grid.RowSource;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** A frame's rows in the form of a query's, so that one reader serves both. */
final class FrameRows extends RowSource {
    private static final StructType TELLING =
            new StructType().add("kind", "int").add("cells", "binary");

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

    /**
     * For each column of text, the first row with a percentage, the first with a sign such as $, and the first with a code such as
     * JPY. They may come long after the rows from which a reader learns, and change how those are read.
     */
    List<byte[]> telling() {
        Map<Integer, byte[]> first = new TreeMap<>();
        values.mapPartitions((MapPartitionsFunction<Row, Row>) FrameRows::telling, Encoders.row(TELLING))
                .collectAsList()
                .forEach(found -> first.putIfAbsent(found.getInt(0), found.getAs(1)));
        return List.copyOf(first.values());
    }

    private static Iterator<Row> telling(Iterator<Row> rows) {
        Map<Integer, Row> found = new HashMap<>();
        rows.forEachRemaining(row -> {
            for (int column = 0; column < row.size(); column++) {
                int kind = row.get(column) instanceof String text ? kind(text) : -1;
                if (kind >= 0) {
                    found.computeIfAbsent(column * 3 + kind, key -> RowFactory.create(key, encode(row)));
                }
            }
        });
        return found.values().iterator();
    }

    private static int kind(String text) {
        if (text.indexOf('%') >= 0) {
            return 0;
        } else if (text.chars().anyMatch(sign -> Character.getType(sign) == Character.CURRENCY_SYMBOL)) {
            return 1;
        }
        return text.length() == 3 && CurrencyMarks.isCode(text) ? 2 : -1;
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
