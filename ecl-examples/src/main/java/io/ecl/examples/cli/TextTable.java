package io.ecl.examples.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Aligned columns: labels to the left, figures to the right. */
final class TextTable {
    private final int labelColumns;
    private final int[] widths;
    private final List<List<String>> rows = new ArrayList<>();

    TextTable(int labelColumns, List<String> header) {
        this.labelColumns = labelColumns;
        widths = new int[header.size()];
        add(header);
    }

    void add(List<String> row) {
        rows.add(row);
        Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length()));
    }

    void print(PrintWriter out) {
        out.println();
        out.println(line(rows.get(0)));
        out.println(line(Arrays.stream(widths).mapToObj("-"::repeat).toList()));
        rows.stream().skip(1).forEach(row -> out.println(line(row)));
        out.println();
    }

    private String line(List<String> row) {
        return IntStream.range(0, widths.length)
                .mapToObj(i -> {
                    String padding = " ".repeat(widths[i] - row.get(i).length());
                    return i < labelColumns ? row.get(i) + padding : padding + row.get(i);
                })
                .collect(Collectors.joining("  "))
                .stripTrailing();
    }
}
