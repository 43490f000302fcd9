package io.ecl.general.estimation;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** One variable's values: numbers, or codes into its sorted categories. NaN is a missing number. */
final class Column {
    final double[] values;
    /** Empty for a numeric variable. */
    final List<String> categories;

    Column(double[] values, List<String> categories) {
        this.values = values;
        this.categories = categories;
    }

    static Column categorical(List<String> texts) {
        List<String> categories =
                texts.stream().map(Column::category).distinct().sorted().toList();
        return new Column(
                texts.stream()
                        .mapToDouble(text -> Collections.binarySearch(categories, category(text)))
                        .toArray(),
                categories);
    }

    static String category(String text) {
        return text.isBlank() ? Sample.MISSING : text.strip();
    }

    boolean isNumeric() {
        return categories.isEmpty();
    }

    Column select(int[] rows) {
        return isNumeric()
                ? new Column(Arrays.stream(rows).mapToDouble(row -> values[row]).toArray(), categories)
                : categorical(Arrays.stream(rows)
                        .mapToObj(row -> categories.get((int) values[row]))
                        .toList());
    }
}
