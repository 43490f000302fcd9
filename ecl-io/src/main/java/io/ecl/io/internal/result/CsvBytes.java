package io.ecl.io.internal.result;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigDecimal;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.LongStream;

/** Rows of CSV as bytes, with no string for a number. A property holds them to what FastCSV and BigDecimal would write. */
final class CsvBytes {
    private static final int LONG_DIGITS = 18;
    private static final long HUNDRED_MILLION = 100_000_000;
    private static final long[] POWERS =
            LongStream.iterate(1, power -> 10 * power).limit(LONG_DIGITS + 1).toArray();

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private byte[] bytes;
    private int size;
    private int rowStart;

    CsvBytes(int capacity) {
        bytes = new byte[capacity];
    }

    /** So many empty cells. Each cell is followed by its comma, and {@link #endRow} takes the last away. */
    void skip(int cells) {
        makeRoom(cells);
        Arrays.fill(bytes, size, size + cells, (byte) ',');
        size += cells;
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
        if (units < 0 || places > Long.BYTES || units >= POWERS[2 * Long.BYTES]) {
            text(BigDecimal.valueOf(units, places).toPlainString());
            return;
        }
        makeRoom(4 * Long.BYTES);
        long whole = units / POWERS[places];
        long high = whole / HUNDRED_MILLION;
        long leading = digits(high == 0 ? whole : high);
        put(leading, Math.max(1, Long.BYTES - Long.numberOfTrailingZeros(leading) / Byte.SIZE));
        if (high != 0) {
            put(digits(whole - high * HUNDRED_MILLION), Long.BYTES);
        }
        if (places > 0) {
            bytes[size++] = '.';
            put(digits(units - whole * POWERS[places]), places);
        }
        bytes[size++] = ',';
    }

    /** A byte for each of a number's eight digits, the first lowest. Each step halves all the parts at once. */
    private static long digits(long number) {
        long fours = number / 10_000 | (number % 10_000) << 32;
        long hundreds = ((fours * 10_486) >>> 20) & 0x0000007F0000007FL;
        long twos = (fours - 100 * hundreds) << 16 | hundreds;
        long tens = ((twos * 103) >>> 10) & 0x000F000F000F000FL;
        return (twos - 10 * tens) << 8 | tens;
    }

    private void put(long digits, int last) {
        WORDS.set(bytes, size, (digits | 0x3030303030303030L) >>> ((Long.BYTES - last) * Byte.SIZE));
        size += last;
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
