package io.ecl.io.internal.table;

import io.ecl.io.internal.table.grid.Cells;
import io.ecl.io.internal.table.totals.Outline;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.util.Iterator;

/** The rows under a table's header, sorted into kinds. */
final class Body {
    private final Table table;
    private final Shape shape;
    private int customer;
    private int segment;
    private int currency = -1;
    private Outline outline;
    private String version;

    Body(Table table, Shape shape) {
        this.table = table;
        this.shape = shape;
        version = version();
        outline = Survey.of(table, shape);
        customer = shape.customer();
        boolean customers = shape.report() || table.known.contains("customer");
        boolean segments = customers || table.known.contains("segment");
        segment = segments ? table.find("segment") : -1;
        if (shape.width() > 0 && !outline.marks().isEmpty()) {
            addColumns(customers && customer < 0, segments && segment < 0);
            if (outline.marks().stream()
                    .anyMatch(mark -> !Headings.currency(mark).isEmpty())) {
                currency = table.currencies().columnForHeadings();
            }
        }
    }

    // Headings that start only further down are remarks, or group a few rows that have names of their own.
    private void addColumns(boolean wantsCustomer, boolean wantsSegment) {
        int width = table.width();
        Headings trial =
                new Headings(table, shape, wantsCustomer ? width : customer, wantsSegment ? width + 1 : segment, -1);
        Iterator<Outline.Mark> marks = outline.marks().iterator();
        for (Row row : table.sample()) {
            Outline.Mark mark = marks.hasNext() ? marks.next() : null;
            if (mark == null || mark.line() != row.line()) {
                Cells first = trial.apply(row.cells);
                customer = wantsCustomer && !first.isEmpty(width) ? table.add("customer") : customer;
                segment = wantsSegment && !first.isEmpty(width + 1) ? table.add("segment") : segment;
                return;
            }
            trial.pass(row.cells, mark);
        }
    }

    DataRows pass(boolean lenient) {
        // A host may calculate a job again after the file has been replaced.
        if (!version().equals(version)) {
            version = version();
            outline = Survey.of(table, shape);
        }
        return new DataRows(table, shape, outline, new Headings(table, shape, customer, segment, currency), lenient);
    }

    private String version() {
        if (table.source.copySha256().isPresent()) {
            return "";
        }
        try {
            return Files.size(table.source.path()) + " " + Files.getLastModifiedTime(table.source.path());
        } catch (NoSuchFileException e) {
            throw table.source.problem(
                    "the file is no longer there, and each calculation and explanation reads it again; put it back");
        } catch (IOException e) {
            throw new UncheckedIOException(table.source.path() + " cannot be read again: " + e, e);
        }
    }
}
