package io.ecl.io.internal.job;

import io.ecl.core.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.YamlUnicodeReader;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.scanner.Scanner;
import org.snakeyaml.engine.v2.scanner.ScannerImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;
import org.snakeyaml.engine.v2.tokens.CommentToken;

/** Parses YAML 1.2 within limits. Scalars stay text, so {@code NO} is a country and decimals stay exact. */
final class Yaml {
    private static final int MAX_BYTES = 2 << 20;
    private static final int MAX_DEPTH = 30;
    private static final int MAX_VALUES = 200_000;

    /** A scalar's text, a list's items or a map's entries; none of them for an empty value. */
    record Tree(
            Path file,
            int line,
            int column,
            @Nullable String text,
            @Nullable List<Tree> items,
            @Nullable Map<String, Tree> entries) {}

    private record Anchor(Tree tree, int values) {}

    private final Path file;
    private final Iterator<Event> events;
    private final Map<String, Anchor> anchors = new HashMap<>();
    private int values;

    private Yaml(Path file, Iterator<Event> events) {
        this.file = file;
        this.events = events;
    }

    static Tree parse(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw new InvalidInputException(
                        file + ": a job file may have at most 2 MiB; move long lists into tables");
            }
            Parse parser =
                    new Parse(LoadSettings.builder().setBufferSize(MAX_BYTES).build());
            return new Yaml(
                            file,
                            parser.parseInputStream(new ByteArrayInputStream(bytes))
                                    .iterator())
                    .document();
        } catch (IOException e) {
            throw new InvalidInputException(file + ": there is no readable file here; check the path");
        } catch (MarkedYamlEngineException e) {
            String place = e.getProblemMark()
                    .map(m -> ", line " + (m.getLine() + 1) + ", column " + (m.getColumn() + 1))
                    .orElse("");
            throw new InvalidInputException(
                    file + place + ": " + e.getProblem() + "; check the indentation, brackets and quotes");
        } catch (YamlEngineException e) {
            throw new InvalidInputException(file + ": this is not YAML text; save the job as UTF-8");
        }
    }

    /** The lines of a parsed file whose comment holds that pattern. A {@code #} inside a value starts no comment. */
    static List<Integer> linesWithComment(Path file, Pattern pattern) {
        LoadSettings settings = LoadSettings.builder()
                .setBufferSize(MAX_BYTES)
                .setParseComments(true)
                .build();
        List<Integer> lines = new ArrayList<>();
        try (Reader in = new YamlUnicodeReader(Files.newInputStream(file))) {
            Scanner tokens = new ScannerImpl(settings, new StreamReader(settings, in));
            while (tokens.hasNext()) {
                if (tokens.next() instanceof CommentToken comment
                        && pattern.matcher(comment.getValue()).find()) {
                    lines.add(comment.getStartMark().map(Mark::getLine).orElse(0) + 1);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return lines;
    }

    private Tree document() {
        events.next();
        if (events.next().getEventId() == Event.ID.StreamEnd) {
            throw new InvalidInputException(file + ": the file is empty; a job starts with 'format: 1'");
        }
        Tree root = tree(events.next(), 0);
        events.next();
        Event after = events.next();
        if (after.getEventId() != Event.ID.StreamEnd) {
            throw problem(after, "a second document starts; keep one job a file");
        }
        return root;
    }

    private Tree tree(Event event, int depth) {
        if (depth > MAX_DEPTH) {
            throw problem(event, "the nesting passes " + MAX_DEPTH + " levels; flatten it");
        }
        int before = values;
        count(event, 1);
        if (event instanceof AliasEvent alias) {
            Anchor anchor = anchors.get(alias.getAlias().getValue());
            if (anchor == null) {
                throw problem(event, "the alias *" + alias.getAlias().getValue() + " has no anchor; define it earlier");
            }
            count(event, anchor.values());
            return anchor.tree();
        }
        int line = event.getStartMark().map(Mark::getLine).orElse(0) + 1;
        int column = event.getStartMark().map(Mark::getColumn).orElse(0) + 1;
        Tree tree;
        if (event instanceof ScalarEvent scalar) {
            boolean empty = scalar.isPlain() && Set.of("", "~", "null").contains(scalar.getValue());
            tree = new Tree(file, line, column, empty ? null : scalar.getValue(), null, null);
        } else if (event.getEventId() == Event.ID.SequenceStart) {
            List<Tree> items = new ArrayList<>();
            for (Event item = events.next(); item.getEventId() != Event.ID.SequenceEnd; item = events.next()) {
                items.add(tree(item, depth + 1));
            }
            tree = new Tree(file, line, column, null, items, null);
        } else {
            tree = new Tree(file, line, column, null, null, entries(depth));
        }
        ((NodeEvent) event)
                .getAnchor()
                .ifPresent(name -> anchors.put(name.getValue(), new Anchor(tree, values - before)));
        return tree;
    }

    private Map<String, Tree> entries(int depth) {
        Map<String, Tree> entries = new LinkedHashMap<>();
        for (Event key = events.next(); key.getEventId() != Event.ID.MappingEnd; key = events.next()) {
            if (!(key instanceof ScalarEvent name)) {
                throw problem(key, "a key is not plain text; write a name before the colon");
            }
            if (entries.put(name.getValue(), tree(events.next(), depth + 1)) != null) {
                throw problem(key, "the key '" + name.getValue() + "' is repeated; keep one");
            }
        }
        return entries;
    }

    private void count(Event event, int more) {
        values += more;
        if (values > MAX_VALUES) {
            throw problem(
                    event,
                    "with its aliases expanded the job passes " + MAX_VALUES + " values; move long lists into tables");
        }
    }

    private InvalidInputException problem(Event event, String message) {
        return new InvalidInputException(
                file + ", line " + (event.getStartMark().map(Mark::getLine).orElse(0) + 1) + ": " + message);
    }
}
