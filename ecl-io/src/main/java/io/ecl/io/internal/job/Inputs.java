package io.ecl.io.internal.job;

import io.ecl.core.Finding;
import io.ecl.io.internal.table.Reading;
import io.ecl.io.internal.table.TableSource;
import io.ecl.io.internal.table.grid.Errand;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.stream.Stream;

/** The files that a job names, with what their readers noticed. */
public final class Inputs {
    private static final int MAX_NOTES = 200;
    private static final long LARGE = 16 << 20;
    private final Map<String, Path> files = new LinkedHashMap<>();
    private final Map<String, String> copies = new LinkedHashMap<>();
    private final Map<Path, Errand<String>> hashes = new HashMap<>();
    private final Map<String, Set<String>> notes = new HashMap<>();
    private final Map<String, Set<Reading>> readings = new HashMap<>();
    private final Set<Finding> findings = new LinkedHashSet<>();
    private boolean setAside;
    private Executor executor = Runnable::run;

    /** Starts with none, for tables that code reads. */
    public Inputs() {}

    /** Starts with the job file itself. */
    public Inputs(Path job) {
        files.put(String.valueOf(job.getFileName()), job);
    }

    /** The file or folder that a value names, relative to the job. */
    public Path file(Node node) {
        Path path;
        try {
            path = node.file().resolveSibling(node.text());
        } catch (InvalidPathException e) {
            throw node.problem("'" + node.text() + "' is not a valid path here; rename the file");
        }
        if (!list(node.text(), path)) {
            throw node.problem("there is no file " + path + "; a path is relative to the job file");
        }
        return path;
    }

    /** Lists the files of the previous close that are read. */
    public void previous(Path folder) {
        Stream.of("result.json", "exposures.csv").forEach(name -> list("previous/" + name, folder.resolve(name)));
    }

    private boolean list(String name, Path path) {
        if (Files.isDirectory(path)) {
            try (Stream<Path> inside = Files.list(path)) {
                inside.filter(Files::isRegularFile)
                        .sorted()
                        .forEach(file -> files.put(name + "/" + file.getFileName(), file));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return true;
        } else if (Files.isRegularFile(path)) {
            files.put(name, path);
            return true;
        }
        return false;
    }

    /** Lists a table that code has named, and keeps its notes and its account. */
    TableSource add(TableSource source) {
        if (source.copySha256().isPresent()) {
            copies.put(source.name(), source.copySha256().orElseThrow());
        } else if (!list(source.name(), source.path())) {
            throw source.problem("there is no such file or folder; check the path");
        }
        return watch(source.name(), source);
    }

    private TableSource watch(String name, TableSource source) {
        return source.withExecutor(executor)
                .withNotes(note -> note(name, note))
                .withReadings(reading ->
                        account(source.isFolder() ? name + "/" + reading.file().getFileName() : name, reading));
    }

    synchronized void note(String name, String note) {
        Set<String> known = notes.computeIfAbsent(name, key -> new LinkedHashSet<>());
        known.add(
                known.size() < MAX_NOTES || known.contains(note)
                        ? note
                        : "only the first " + MAX_NOTES + " notes are listed");
    }

    /** Takes each file's SHA-256 now, before it is streamed. A large one is opened now, and hashed on the executor. */
    public synchronized void fingerprint() {
        files.values().forEach(file -> hashes.put(file, sha256(file)));
    }

    /** Every file read. */
    public Collection<Path> paths() {
        return List.copyOf(files.values());
    }

    /** Every file read, with what its readers noticed so far. */
    public synchronized List<InputFile> files() {
        return Stream.of(files, copies, notes)
                .flatMap(named -> named.keySet().stream())
                .distinct()
                .map(name -> new InputFile(
                        name,
                        Optional.ofNullable(files.get(name))
                                .map(path -> hashes.computeIfAbsent(path, this::sha256)
                                        .result())
                                .or(() -> Optional.ofNullable(copies.get(name))),
                        List.copyOf(notes.getOrDefault(name, Set.of())),
                        List.copyOf(readings.getOrDefault(name, Set.of()))))
                .toList();
    }

    /** The same, as {@code result.json} has them. */
    public List<Map<String, Object>> describe() {
        return files().stream().map(InputFile::json).toList();
    }

    private Errand<String> sha256(Path file) {
        try {
            Executor where = Files.size(file) < LARGE ? Runnable::run : executor;
            InputStream in = Files.newInputStream(file);
            return Errand.offer(() -> sha256(in), where);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String sha256(InputStream in) {
        try (in) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            byte[] buffer = new byte[1 << 16];
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                digest.update(buffer, 0, read);
            }
            return HexFormat.of().formatHex(digest.digest());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The table that a value names: a path, or a map with {@code file} and the options for reading it. */
    public TableSource table(Node node) {
        Node name = node.isMap() ? node.get("file") : node;
        TableSource source =
                watch(name.text(), TableSource.of(file(name))).withFindings(raised -> findings.add(raised.finding()));
        return TableOptions.apply(source, node);
    }

    /** Says where large tables may be worked on while the job is read. */
    public void readOn(Executor hostExecutor) {
        executor = hostExecutor;
    }

    Executor executor() {
        return executor;
    }

    /** Says whether the job goes on without the bad rows of its books. */
    public void setAsideBadRows(boolean chosen) {
        setAside = chosen;
    }

    public boolean setsAsideBadRows() {
        return setAside;
    }

    /** The doubts about tables that no portfolio has taken as its own. */
    public List<Finding> findings() {
        return List.copyOf(findings);
    }

    private synchronized void account(String name, Reading reading) {
        readings.computeIfAbsent(name, key -> new LinkedHashSet<>()).add(reading);
    }
}
