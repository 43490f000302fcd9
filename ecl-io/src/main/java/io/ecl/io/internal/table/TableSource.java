package io.ecl.io.internal.table;

import io.ecl.core.InvalidInputException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A file and the options for reading it. */
public record TableSource(
        Path path,
        @Nullable String sheet,
        Map<String, String> columns,
        Map<String, Map<String, String>> values,
        Set<String> percent,
        @Nullable String dateFormat,
        @Nullable Character decimalMark,
        @Nullable String encoding,
        Map<String, String> defaults,
        Consumer<String> notes) {
    /** With every option detected. */
    public static TableSource of(Path path) {
        return new TableSource(path, null, Map.of(), Map.of(), Set.of(), null, null, null, Map.of(), note -> {});
    }

    /** Another file, read in the same way. */
    public TableSource withPath(Path path) {
        return new TableSource(
                path, sheet, columns, values, percent, dateFormat, decimalMark, encoding, defaults, notes);
    }

    /** A workbook's sheet. */
    public TableSource withSheet(@Nullable String sheet) {
        return new TableSource(
                path, sheet, columns, values, percent, dateFormat, decimalMark, encoding, defaults, notes);
    }

    /** Our names to their headers. */
    public TableSource withColumns(Map<String, String> columns) {
        return new TableSource(
                path, sheet, columns, values, percent, dateFormat, decimalMark, encoding, defaults, notes);
    }

    /** By column, their words to our values. */
    public TableSource withValues(Map<String, Map<String, String>> values) {
        return new TableSource(
                path, sheet, columns, values, percent, dateFormat, decimalMark, encoding, defaults, notes);
    }

    /** Columns that write 5 for 5%. */
    public TableSource withPercent(Set<String> percent) {
        return new TableSource(
                path, sheet, columns, values, percent, dateFormat, decimalMark, encoding, defaults, notes);
    }

    /** {@code day-first}, {@code month-first}, or a pattern such as {@code dd/MM/yyyy}. */
    public TableSource withDateFormat(String dateFormat) {
        return new TableSource(
                path, sheet, columns, values, percent, dateFormat, decimalMark, encoding, defaults, notes);
    }

    /** A point or a comma. */
    public TableSource withDecimalMark(char mark) {
        return new TableSource(path, sheet, columns, values, percent, dateFormat, mark, encoding, defaults, notes);
    }

    /** A character set's name. */
    public TableSource withEncoding(String encoding) {
        return new TableSource(
                path, sheet, columns, values, percent, dateFormat, decimalMark, encoding, defaults, notes);
    }

    /** What absent columns and empty cells hold. */
    public TableSource withDefaults(Map<String, String> defaults) {
        return new TableSource(
                path, sheet, columns, values, percent, dateFormat, decimalMark, encoding, defaults, notes);
    }

    /** Who is told of skipped rows and detected conventions. */
    public TableSource withNotes(Consumer<String> notes) {
        return new TableSource(
                path, sheet, columns, values, percent, dateFormat, decimalMark, encoding, defaults, notes);
    }

    InvalidInputException problem(String message) {
        return new InvalidInputException(path + ": " + message);
    }
}
