package io.ecl.io.internal.output;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;

/** A hidden folder for one run's files. It is locked while its run lives, which tells it from one that a kill left. */
final class Scratch implements Closeable {
    private static final String LOCK = "lock";
    private static final Pattern NAME = Pattern.compile("\\.ecl-\\d+-\\d+-[0-9a-f-]{36}");
    // With the start time, since every container's JVM may have the same pid.
    private static final String THIS_PROCESS = ".ecl-" + ProcessHandle.current().pid() + "-"
            + ProcessHandle.current()
                    .info()
                    .startInstant()
                    .orElse(Instant.EPOCH)
                    .toEpochMilli() + "-";

    private final Path folder;
    private final LockFile lock;

    private Scratch(Path folder, LockFile lock) {
        this.folder = folder;
        this.lock = lock;
    }

    /** Makes one, after clearing those of killed runs. A folder's first run had its own in the parent. */
    static Scratch in(Path near) throws IOException {
        clearAbandoned(near);
        if (near.getParent() != null) {
            clearAbandoned(near.getParent());
        }
        Scratch scratch = null;
        while (scratch == null) {
            Path folder = Files.createDirectory(near.resolve(THIS_PROCESS + UUID.randomUUID()));
            try {
                LockFile lock = LockFile.tryAcquire(folder.resolve(LOCK));
                scratch = lock == null ? null : new Scratch(folder, lock);
            } catch (NoSuchFileException e) {
                // Another process cleared it before it was locked.
            } catch (IOException e) {
                delete(folder);
                throw e;
            }
        }
        try {
            Files.createDirectory(scratch.files());
        } catch (IOException e) {
            scratch.close();
            throw e;
        }
        return scratch;
    }

    /** The folder that takes the run's files. */
    Path files() {
        return folder.resolve("files");
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            delete(files());
        }
        try {
            Files.deleteIfExists(folder);
        } catch (DirectoryNotEmptyException e) {
            // Another process has put its lock there, and will remove the folder.
        }
    }

    private static void clearAbandoned(Path near) {
        try (DirectoryStream<Path> found = Files.newDirectoryStream(near, ".ecl-*")) {
            for (Path folder : found) {
                String name = String.valueOf(folder.getFileName());
                if (NAME.matcher(name).matches()
                        && !name.startsWith(THIS_PROCESS)
                        && Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
                    clearIfAbandoned(folder);
                }
            }
        } catch (IOException | DirectoryIteratorException e) {
            // A parent that cannot be listed must not stop the run.
        }
    }

    private static void clearIfAbandoned(Path folder) {
        synchronized (LockFile.THREADS) {
            try {
                LockFile lock = LockFile.tryAcquire(folder.resolve(LOCK));
                if (lock != null && lock.isExclusive()) {
                    new Scratch(folder, lock).close();
                } else if (lock != null) {
                    lock.release();
                }
            } catch (IOException e) {
                // It is another user's, or is already gone.
            }
        }
    }

    /** Deletes a file or a folder, following no link. */
    static void delete(Path path) throws IOException {
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            for (Path file : list(path)) {
                delete(file);
            }
        }
        Files.deleteIfExists(path);
    }

    static List<Path> list(Path folder) throws IOException {
        List<Path> files = new ArrayList<>();
        try (DirectoryStream<Path> found = Files.newDirectoryStream(folder)) {
            found.forEach(files::add);
        }
        return files;
    }
}
