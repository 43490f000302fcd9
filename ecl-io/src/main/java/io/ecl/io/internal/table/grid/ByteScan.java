package io.ecl.io.internal.table.grid;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Optional;

/**
 * What one quick pass over a file's bytes shows. Both answers allow faster parsing.
 *
 * @param ascii whether every byte is below 128
 * @param paddedQuotes whether a space or a tab touches a quote
 */
record ByteScan(boolean ascii, boolean paddedQuotes) {
    private static final int CHUNK = 1 << 16;

    /** Empty if there are more bytes than {@code most}. */
    static Optional<ByteScan> of(InputStream in, long most) throws IOException {
        boolean ascii = true;
        boolean padded = false;
        long size = 0;
        // The first byte repeats the last of the chunk before.
        byte[] bytes = new byte[1 + CHUNK];
        for (int read = in.readNBytes(bytes, 1, CHUNK); read > 0; read = in.readNBytes(bytes, 1, CHUNK)) {
            size += read;
            if (size > most) {
                return Optional.empty();
            }
            Arrays.fill(bytes, 1 + read, bytes.length, (byte) 0);
            ByteScan chunk = of(bytes, 1 + read);
            ascii &= chunk.ascii;
            padded |= chunk.paddedQuotes;
            bytes[0] = bytes[read];
        }
        return Optional.of(new ByteScan(ascii, padded));
    }

    private static ByteScan of(byte[] bytes, int end) {
        long all = 0;
        long quotes = bytes[0] == '"' ? 1 : 0;
        for (int at = 1; at < end; at += Long.BYTES) {
            long octet = Octets.at(bytes, at);
            all |= octet;
            quotes |= Octets.equal(octet, '"');
        }
        return new ByteScan((all & Octets.HIGH) == 0, quotes != 0 && hasPaddedQuote(bytes, end));
    }

    private static boolean hasPaddedQuote(byte[] bytes, int end) {
        for (int i = 1; i < end; i++) {
            if ((bytes[i] == '"' && isPad(bytes[i - 1])) || (bytes[i - 1] == '"' && isPad(bytes[i]))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isPad(byte b) {
        return b == ' ' || b == '\t';
    }
}
