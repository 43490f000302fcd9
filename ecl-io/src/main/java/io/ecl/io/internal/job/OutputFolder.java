package io.ecl.io.internal.job;

import io.ecl.core.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;

/** Makes a run's files appear together or not at all: they are written aside and then moved in. */
public final class OutputFolder {
    private OutputFolder() {}

    /**
     * Lets the writer fill a scratch folder, then publishes its files. Other files in the target stay.
     *
     * @param inputs files that must not be overwritten
     */
    public static <T> T write(Path folder, Collection<Path> inputs, Function<Path, T> writer) {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InvalidInputException(folder + " is a file; give a folder for the output");
        }
        try {
            Path target = Files.exists(folder)
                    ? folder.toRealPath()
                    : folder.toAbsolutePath().normalize();
            // The nearest existing folder is on the target's file system, where a move is atomic.
            Path near = target;
            while (!Files.isDirectory(near)) {
                near = Objects.requireNonNull(near.getParent());
            }
            Path parent = near.getParent();
            if (near.equals(target)
                    && parent != null
                    && Files.isWritable(parent)
                    && Files.getFileStore(parent).equals(Files.getFileStore(target))) {
                near = parent;
            }
            Path scratch = Files.createDirectory(near.resolve(".ecl-" + UUID.randomUUID()));
            try {
                T result = writer.apply(scratch);
                publish(scratch, target, inputs);
                return result;
            } finally {
                delete(scratch);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write to " + folder + ": " + e, e);
        }
    }

    private static void publish(Path scratch, Path target, Collection<Path> inputs) throws IOException {
        if (!Files.exists(target)) {
            Files.createDirectories(Objects.requireNonNull(target.getParent()));
            Files.move(scratch, target, StandardCopyOption.ATOMIC_MOVE);
            return;
        }
        List<Path> files = list(scratch);
        for (Path file : files) {
            Path old = target.resolve(file.getFileName());
            for (Path input : inputs) {
                if (Files.exists(old) && Files.isSameFile(old, input)) {
                    throw new InvalidInputException(
                            input + " is an input and would be overwritten; choose another output folder");
                }
            }
            if (Files.isDirectory(old)) {
                throw new InvalidInputException(
                        old + " is a folder and stands in the way; choose another output folder");
            }
        }
        for (Path file : files) {
            Files.move(file, target.resolve(file.getFileName()), StandardCopyOption.ATOMIC_MOVE);
        }
    }

    // result.json goes last, since its presence says that a run is complete.
    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted(Comparator.comparing(file -> file.endsWith("result.json")))
                    .toList();
        }
    }

    private static void delete(Path scratch) throws IOException {
        if (Files.exists(scratch)) {
            for (Path file : list(scratch)) {
                Files.delete(file);
            }
            Files.delete(scratch);
        }
    }
}
