package io.ecl.io.internal.result;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.LongStream;

/** Rows of CSV as bytes, with no string for a number. A property holds them to what FastCSV and BigDecimal would write. */
final class CsvBytes {
    private static final int LONG_DIGITS = 18;
    private static final long[] POWERS =
            LongStream.iterate(1, power -> 10 * power).limit(LONG_DIGITS + 1).toArray();

    private byte[] bytes;
    private int size;
    private int rowStart;

    CsvBytes(int capacity) {
        bytes = new byte[capacity];
    }

    /** So many empty cells. Each cell is followed by its comma, and {@link #endRow} takes the last away. */
    void skip(int cells) {
        makeRoom(cells);
        for (int cell = 0; cell < cells; cell++) {
            bytes[size++] = ',';
        }
    }

    void text(String text) {
        int length = text.length();
        makeRoom(length + 1);
        byte[] to = bytes;
        int at = size;
        for (int i = 0; i < length; i++) {
            char c = text.charAt(i);
            if (c > 127 || (c <= ',' && c != ' ' && (needsQuotes(c) || (c == '#' && at + i == rowStart)))) {
                unusual(text);
                return;
            }
            to[at + i] = (byte) c;
        }
        to[at + length] = ',';
        size = at + length + 1;
    }

    private static boolean needsQuotes(int c) {
        return c == ',' || c == '"' || c == '\n' || c == '\r';
    }

    // A row that starts with # would be a comment to some readers.
    private void unusual(String text) {
        boolean quoted = size == rowStart && text.charAt(0) == '#';
        for (int i = 0; i < text.length() && !quoted; i++) {
            quoted = needsQuotes(text.charAt(i));
        }
        byte[] encoded = (quoted ? '"' + text.replace("\"", "\"\"") + '"' : text).getBytes(StandardCharsets.UTF_8);
        makeRoom(encoded.length + 1);
        System.arraycopy(encoded, 0, bytes, size, encoded.length);
        size += encoded.length;
        bytes[size++] = ',';
    }

    /** As {@link BigDecimal#toPlainString}. */
    void decimal(BigDecimal number) {
        int scale = number.scale();
        if (scale < 0 || scale > LONG_DIGITS || number.precision() > LONG_DIGITS) {
            text(number.toPlainString());
        } else {
            decimal(number.scaleByPowerOfTen(scale).longValue(), scale);
        }
    }

    /** So many units of the last of so many places. */
    void decimal(long units, int places) {
        makeRoom(LONG_DIGITS + 5);
        byte[] to = bytes;
        if (units < 0) {
            to[size++] = '-';
        }
        // From the last digit, and below zero since the least long has no opposite.
        long left = units < 0 ? units : -units;
        int digits = places + 1;
        while (digits <= LONG_DIGITS && left <= -POWERS[digits]) {
            digits++;
        }
        int end = size + digits + (places == 0 ? 0 : 1);
        int point = places == 0 ? -1 : end - places - 1;
        for (int at = end - 1; at >= size; at--) {
            if (at == point) {
                to[at] = '.';
            } else {
                long rest = left / 10;
                to[at] = (byte) ('0' + rest * 10 - left);
                left = rest;
            }
        }
        to[end] = ',';
        size = end + 1;
    }

    void endRow() {
        makeRoom(1);
        bytes[size - 1] = '\r';
        bytes[size++] = '\n';
        rowStart = size;
    }

    int size() {
        return size;
    }

    /** Writes the rows that have ended, and starts again. */
    void drainTo(OutputStream out) throws IOException {
        int length = rowStart;
        size = 0;
        rowStart = 0;
        out.write(bytes, 0, length);
    }

    private void makeRoom(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (size + more));
        }
    }
}
