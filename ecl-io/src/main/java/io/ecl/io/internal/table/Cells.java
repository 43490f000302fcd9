package io.ecl.io.internal.table;

import java.text.Normalizer;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** One row of a file. {@code typed} marks a workbook's numbers, which have no decimal mark to doubt. */
record Cells(long line, List<String> texts, BitSet typed) {
    String get(int column) {
        if (column < 0 || column >= texts.size()) {
            return "";
        }
        String text = texts.get(column);
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= '\u00A0') {
                // The same name must match across files from different systems.
                return Normalizer.normalize(text, Normalizer.Form.NFC)
                        .replace('\u00A0', ' ')
                        .strip();
            }
        }
        return text.strip();
    }

    int size() {
        return texts.size();
    }

    List<String> filled() {
        return IntStream.range(0, size())
                .mapToObj(this::get)
                .filter(text -> !text.isEmpty())
                .toList();
    }

    boolean isBlank() {
        for (int i = 0; i < size(); i++) {
            if (!get(i).isEmpty()) {
                return false;
            }
        }
        return true;
    }
}
