package io.ecl.spark;

import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;

import io.ecl.io.internal.table.cell.Numbers;
import io.ecl.io.internal.table.cell.Placeholders;
import io.ecl.io.internal.table.grid.QueryGrid;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Function;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** A frame's row, beside the id and the group, a borrower or a customer, by which Spark moves it. */
record KeyedRow(Row row) {
    private static final int BATCH = 4096;
    private static final StructType SCHEMA =
            new StructType().add("id", "string").add("group", "string").add("cells", "binary");

    /** By the positions of those columns; -1 for no group. */
    static Dataset<Row> of(FrameRows frame, int id, int group) {
        return frame.values()
                .map(
                        (MapFunction<Row, Row>)
                                row -> RowFactory.create(name(row, id), name(row, group), FrameRows.encode(row)),
                        Encoders.row(SCHEMA));
    }

    private static @Nullable String name(Row row, int column) {
        String text = column < 0 ? "" : QueryGrid.cell(row.get(column));
        return text.isEmpty() || Placeholders.isNothing(text) || Numbers.isDash(text) ? null : text;
    }

    /** With each group's rows next to each other. */
    static Dataset<Row> grouped(Dataset<Row> rows) {
        return rows.repartition(coalesce(col("group"), col("id"))).sortWithinPartitions("group");
    }

    /** Works through a partition in batches of whole groups. A row that has no group is one of its own. */
    static Iterator<Row> inBatches(Iterator<Row> rows, Function<List<List<KeyedRow>>, List<Row>> work) {
        return new Iterator<>() {
            private Iterator<Row> results = Collections.emptyIterator();
            private final List<List<KeyedRow>> groups = new ArrayList<>();

            @Override
            public boolean hasNext() {
                while (!results.hasNext() && (rows.hasNext() || !groups.isEmpty())) {
                    while (rows.hasNext() && groups.size() <= BATCH) {
                        new KeyedRow(rows.next()).join(groups);
                    }
                    // The last group may have more rows to come.
                    List<List<KeyedRow>> whole = groups.subList(0, groups.size() - (rows.hasNext() ? 1 : 0));
                    results = work.apply(whole).iterator();
                    whole.clear();
                }
                return results.hasNext();
            }

            @Override
            public Row next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return results.next();
            }
        };
    }

    private void join(List<List<KeyedRow>> groups) {
        String group = group();
        if (group == null
                || groups.isEmpty()
                || !group.equals(groups.get(groups.size() - 1).get(0).group())) {
            groups.add(new ArrayList<>());
        }
        groups.get(groups.size() - 1).add(this);
    }

    @Nullable
    String id() {
        return row.getString(0);
    }

    @Nullable
    String group() {
        return row.getString(1);
    }

    byte[] cells() {
        return row.getAs(2);
    }
}
