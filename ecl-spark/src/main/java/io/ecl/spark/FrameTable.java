package io.ecl.spark;

import static org.apache.spark.sql.functions.lit;

import io.ecl.core.Finding;
import io.ecl.core.FindingCode;
import io.ecl.core.InvalidInputException;
import io.ecl.io.internal.table.Exchange;
import io.ecl.io.internal.table.Row;
import io.ecl.io.internal.table.Table;
import io.ecl.io.internal.table.TableSource;
import io.ecl.io.internal.table.grid.QueryGrid;
import java.io.Serializable;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Currency;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.slf4j.LoggerFactory;

/**
 * Lets an executor read some of a frame's rows as a table. The frame's first rows go before them, because a reader learns
 * its units, its column of currencies and its order of day and month from those.
 */
record FrameTable(List<String> labels, List<byte[]> first, Currency currency) implements Serializable {
    private static final String NAME = "DataFrame";
    private static final Pattern SETTING =
            Pattern.compile("'(exchange-rates|only|percent|columns|values|currency)'|columns: |negated");
    private static final int SAMPLE = 1000;
    private static final Pattern PLACE = Pattern.compile("^" + NAME + "(, line \\d+)?[,:] ");

    /** Attributes are named in lower case. */
    static FrameTable of(FrameRows frame, Currency currency) {
        return new FrameTable(
                frame.labels().stream()
                        .map(name -> name.toLowerCase(Locale.ROOT))
                        .toList(),
                Stream.concat(frame.telling().stream(), frame.encoded().takeAsList(SAMPLE).stream())
                        .limit(SAMPLE)
                        .toList(),
                currency);
    }

    /** The first rows alone, for the driver's checks. */
    TableSource head(Set<Finding> doubts) {
        return source(List.of()).withFindings(doubt -> doubts.add(doubt.finding()));
    }

    /** Adds the doubts about the columns to the log, and to every row. Those about single rows of the sample mean nothing here. */
    static Dataset<org.apache.spark.sql.Row> withDoubts(
            Dataset<org.apache.spark.sql.Row> results, Table head, Set<Finding> doubts) {
        Set<Finding> ofColumns = new LinkedHashSet<>(doubts);
        try {
            head.forEach(row -> {});
        } catch (InvalidInputException reportedWithItsRow) {
            doubts.clear();
        }
        doubts.stream()
                .filter(doubt -> doubt.code().equals(FindingCode.DOUBTFUL_CURRENCY.code()))
                .forEach(ofColumns::add);
        List<String> texts = ofColumns.stream()
                .map(doubt -> doubt.code() + ": " + withCure(doubt.message()))
                .toList();
        texts.forEach(LoggerFactory.getLogger(SparkEcl.class)::warn);
        return results.withColumn(
                "findings",
                lit(texts.isEmpty() ? null : String.join("\n", texts)).cast("string"));
    }

    private static String withCure(String problem) {
        return SETTING.matcher(problem).find()
                ? problem + " (here, change the DataFrame; SparkEcl.table has such settings)"
                : problem;
    }

    TableSource source(List<KeyedRow> rows) {
        return TableSource.of(Path.of(NAME))
                .withQuery(QueryGrid.of(
                        labels,
                        Stream.concat(first.stream(), rows.stream().map(KeyedRow::cells))
                                .iterator()))
                .withExchange(new Exchange(currency, Map.of(currency, BigDecimal.ONE)));
    }

    /** By their position among those given to {@link #source}. No row is taken for a total, and a blank one is refused. */
    IntFunction<Row> rows(Table table) {
        Map<Long, Row> byLine = new HashMap<>();
        try (Stream<Row> body = table.body()) {
            body.forEach(row -> byLine.put(row.line(), row));
        }
        return position -> {
            Row row = byLine.get(first.size() + position + 1L);
            if (row == null) {
                throw new InvalidInputException("the row is empty; give its values, or filter it out");
            }
            return row;
        };
    }

    /** A line's number means nothing after a shuffle. */
    static InvalidInputException unplaced(InvalidInputException e) {
        return new InvalidInputException(e.problems().stream()
                .map(problem -> withCure(PLACE.matcher(problem).replaceFirst("")))
                .toList());
    }
}
