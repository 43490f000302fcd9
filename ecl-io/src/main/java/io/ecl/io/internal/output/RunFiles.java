package io.ecl.io.internal.output;

import io.ecl.io.internal.job.Json;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/** The files of a run that is being written. Each is hashed on its way to the disk, so none is read back. */
public final class RunFiles {
    private final Scratch scratch;
    private final Path folder;
    private final Map<String, String> hashes = new TreeMap<>();

    /** What goes into a file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    RunFiles(Scratch scratch, Path folder) {
        this.scratch = scratch;
        this.folder = folder;
    }

    /** Writes a whole file. */
    public void write(String name, Content content) {
        try (OutputStream out = open(name)) {
            content.writeTo(out);
        } catch (IOException e) {
            throw failure(name, e);
        }
    }

    /** Writes {@code result.json}, which lists the files written so far and so comes last. */
    public void writeResult(Map<String, Object> fields) {
        Map<String, Object> result = new LinkedHashMap<>(fields);
        result.put(Manifest.FIELD, new TreeMap<>(hashes));
        write(Manifest.RESULT, out -> Json.write(out, result));
    }

    /** An unbuffered stream. Its failures are unchecked, so that they pass through any library with the file's name. */
    public OutputStream open(String name) {
        try {
            return new Hashed(
                    name,
                    FileChannel.open(
                            scratch.files().resolve(name), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE));
        } catch (IOException e) {
            throw failure(name, e);
        }
    }

    private UncheckedIOException failure(String name, IOException cause) {
        return OutputFolder.failure(folder.resolve(name), cause);
    }

    private final class Hashed extends FilterOutputStream {
        private final String name;
        private final FileChannel channel;
        private final MessageDigest digest = Manifest.digest();

        Hashed(String name, FileChannel channel) {
            super(Channels.newOutputStream(channel));
            this.name = name;
            this.channel = channel;
        }

        @Override
        public void write(int value) {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            digest.update(bytes, offset, length);
            try {
                out.write(bytes, offset, length);
            } catch (IOException e) {
                throw failure(name, e);
            }
        }

        @Override
        public void close() {
            if (channel.isOpen()) {
                try (channel) {
                    // Otherwise a power cut could leave an empty file in place of the earlier run's.
                    channel.force(false);
                } catch (IOException e) {
                    throw failure(name, e);
                }
                hashes.put(name, Manifest.hex(digest));
            }
        }
    }
}
