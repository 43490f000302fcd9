package io.ecl.io.internal.table.grid;

import io.ecl.core.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPInputStream;

/** A text file, perhaps compressed with gzip, with its encoding detected. */
final class TextFile {
    private static final long MAX_BYTES = 16L << 30;

    private final Origin origin;
    private final boolean gzip;
    private final Charset charset;
    private final String start;
    private final boolean paddedQuotes;

    TextFile(Origin origin, boolean gzip) throws IOException {
        this.origin = origin;
        this.gzip = gzip;
        InvalidInputException tooLarge =
                origin.problem("a text table may have at most 16 GiB; split it into portfolios");
        if (origin.size() > MAX_BYTES) {
            throw tooLarge;
        }
        byte[] first;
        ByteScan scan;
        try (InputStream head = bytes();
                InputStream all = bytes()) {
            first = head.readNBytes(1 << 16);
            scan = ByteScan.of(all, MAX_BYTES).orElseThrow(() -> tooLarge);
        }
        charset = charset(first, scan.ascii());
        start = new String(first, charset).replace("\uFEFF", "");
        if (start.indexOf('\0') >= 0) {
            throw origin.problem("this is not text; give a CSV or XLSX file");
        }
        paddedQuotes = scan.paddedQuotes() || !charset.canEncode() || "\"".getBytes(charset).length > 1;
    }

    /** The first few hundred lines. */
    String start() {
        return start;
    }

    /** Whether a space or a tab may touch a quote. */
    boolean mayPadQuotes() {
        return paddedQuotes;
    }

    Charset charset() {
        return charset;
    }

    /** The text of its bytes from the start, without a byte-order mark. */
    Reader text(InputStream bytes) throws IOException {
        PushbackReader reader = new PushbackReader(new InputStreamReader(bytes, charset));
        int first = reader.read();
        if (first >= 0 && first != '\uFEFF') {
            reader.unread(first);
        }
        return reader;
    }

    InputStream bytes() throws IOException {
        InputStream in = origin.open();
        try {
            return gzip ? new GZIPInputStream(in, 1 << 16) : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    private Charset charset(byte[] first, boolean ascii) throws IOException {
        String given = origin.encoding();
        if (given != null) {
            try {
                return Charset.forName(given);
            } catch (IllegalArgumentException e) {
                throw origin.problem("the encoding '" + given + "' is not known; write it like UTF-8 or windows-1250");
            }
        }
        if (first.length >= 2 && ((first[0] == -1 && first[1] == -2) || first[1] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        if (first.length >= 2 && ((first[0] == -2 && first[1] == -1) || first[0] == 0)) {
            return StandardCharsets.UTF_16BE;
        }
        if (ascii) {
            return StandardCharsets.US_ASCII;
        }
        try (Reader reader = new InputStreamReader(bytes(), StandardCharsets.UTF_8.newDecoder())) {
            reader.transferTo(Writer.nullWriter());
            return StandardCharsets.UTF_8;
        } catch (CharacterCodingException e) {
            origin.notes().accept("not UTF-8, so read as windows-1252; set 'encoding' if names look wrong");
            return Charset.forName("windows-1252");
        }
    }
}
