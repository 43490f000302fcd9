package io.ecl.io.internal.job;

import io.ecl.core.InvalidInputException;
import io.ecl.core.Rate;
import io.ecl.core.internal.Names;
import io.ecl.core.internal.Problems;
import io.ecl.io.internal.table.Place;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A value in a job file, which knows its place. Every key that a reader asks for is remembered, so that
 * {@link #read} can refuse the keys that nobody asked for.
 */
public final class Node implements Place {
    private final Path file;
    private final String path;
    private final Yaml.Tree tree;
    private final Set<String> asked = new LinkedHashSet<>();
    private final Set<String> offered = new LinkedHashSet<>();
    private final Map<String, Node> children = new LinkedHashMap<>();

    private Node(String path, Yaml.Tree tree) {
        this.file = tree.file();
        this.path = path;
        this.tree = tree;
    }

    /** Parses a file, checks its {@code format}, hands it to the reader, and refuses the keys left unread. */
    public static <T> T read(Path file, Function<Node, T> reader) {
        return read(Yaml.parse(file), reader);
    }

    static <T> T read(Yaml.Tree tree, Function<Node, T> reader) {
        Node root = new Node("", tree);
        Node format = root.get("format");
        if (format.integer() != 1) {
            throw format.problem(
                    "this version reads format 1, not " + format.text() + "; use a later version of the library");
        }
        Problems problems = new Problems();
        try {
            T result = reader.apply(root);
            root.reportUnread(problems, false);
            problems.throwIfAny();
            return result;
        } catch (InvalidInputException e) {
            // Reading stopped early, so only a near miss is sure to be wrong; it may well be the cause.
            root.reportUnread(problems, true);
            e.problems().forEach(problems::add);
            problems.throwIfAny();
            throw e;
        }
    }

    /** Whether this holds keys. */
    public boolean isMap() {
        return tree.entries() != null;
    }

    /** Whether this holds items. */
    public boolean isList() {
        return tree.items() != null;
    }

    /** Whether this is a map with that key. Asking does not count as reading the key. */
    public boolean has(String key) {
        asked.add(key);
        return isMap() && map().containsKey(key);
    }

    /** Whether that key is here at any depth. Asking does not count as reading any key. */
    public boolean mentions(String key) {
        return isMap()
                && map().entrySet().stream()
                        .anyMatch(e -> e.getKey().equals(key) || new Node(path, e.getValue()).mentions(key));
    }

    /** An optional key of a map. */
    public Optional<Node> find(String key) {
        asked.add(key);
        return Optional.ofNullable(map().get(key)).map(value -> child(key, value));
    }

    /** A required key of a map. */
    public Node get(String key) {
        return find(key).orElseThrow(() -> problem("the key '" + key + "' is missing; add it"));
    }

    /** Which one of these alternative keys is present; an error for none or several. */
    public String oneOf(String... keys) {
        List<String> present = Stream.of(keys).filter(this::has).toList();
        if (present.size() != 1) {
            throw problem("give exactly one of " + String.join(", ", keys)
                    + (present.isEmpty() ? "" : "; found " + String.join(" and ", present)));
        }
        return present.get(0);
    }

    /** All entries of a map whose keys are the user's own, in file order. */
    public Map<String, Node> entries() {
        Map<String, Node> entries = new LinkedHashMap<>();
        map().forEach((key, value) -> entries.put(key, child(key, value)));
        return entries;
    }

    /** The items of a list; any other value is a list of one. */
    public List<Node> list() {
        List<Yaml.Tree> items = tree.items();
        return items == null
                ? List.of(this)
                : IntStream.range(0, items.size())
                        .mapToObj(i -> child(String.valueOf(i + 1), items.get(i)))
                        .toList();
    }

    /** A scalar as written. */
    public String text() {
        String text = tree.text();
        if (text == null) {
            throw problem("expected a single value but found " + kind());
        }
        return text;
    }

    /** {@code 5%} or {@code 0.05}. */
    public Rate rate() {
        String text = text();
        return at(() -> Rate.parse(text));
    }

    /** An exact decimal. */
    public BigDecimal decimal() {
        if (!text().matches("[-+]?(\\d{1,30}(\\.\\d{0,30})?|\\.\\d{1,30})([eE][-+]?\\d{1,2})?")) {
            throw problem("'" + text() + "' is not a number; write it like 1250.5");
        }
        return new BigDecimal(text());
    }

    /** A finite number. */
    public double number() {
        return decimal().doubleValue();
    }

    /** Rates that each hold from a whole number on. */
    public Map<Integer, Rate> steps(String expected) {
        Map<Integer, Rate> steps = new TreeMap<>();
        entries().forEach((from, rate) -> {
            if (!from.matches("0|[1-9]\\d{0,5}")) {
                throw rate.problem("'" + from + "' is not a whole number; give " + expected);
            }
            steps.put(Integer.valueOf(from), rate.rate());
        });
        if (steps.isEmpty()) {
            throw problem("it is empty; give " + expected);
        }
        return steps;
    }

    /** A whole number. */
    public int integer() {
        if (!text().matches("[-+]?\\d{1,9}")) {
            throw problem("'" + text() + "' is not a whole number; write it like 12");
        }
        return Integer.parseInt(text());
    }

    /** {@code true} or {@code false}. */
    public boolean flag() {
        return switch (text().toLowerCase(Locale.ROOT)) {
            case "true" -> true;
            case "false" -> false;
            default -> throw problem("'" + text() + "' is not a flag; write true or false");
        };
    }

    /** An ISO date. */
    public LocalDate date() {
        try {
            return LocalDate.parse(text());
        } catch (DateTimeParseException e) {
            throw problem("'" + text() + "' is not a date; write it like 2026-12-31");
        }
    }

    /** An ISO 4217 code. */
    public Currency currency() {
        return currency(text());
    }

    /** A currency whose code is this value's key. */
    public Currency currency(String code) {
        try {
            return Currency.getInstance(code);
        } catch (IllegalArgumentException e) {
            throw problem("'" + code + "' is not a currency; write its ISO code, like EUR");
        }
    }

    /** A constant written in lower case with hyphens: {@code monthly-loss-rates}. */
    public <E extends Enum<E>> E choice(Class<E> type) {
        Map<String, E> constants = new LinkedHashMap<>();
        for (E constant : type.getEnumConstants()) {
            constants.put(Names.word(constant), constant);
        }
        return choice(constants);
    }

    /** The option that this value names. */
    public <T> T choice(Map<String, T> options) {
        offered.addAll(options.keySet());
        T chosen = options.get(text());
        if (chosen == null) {
            throw problem("'" + text() + "' is not known; "
                    + Names.hint(text(), options.keySet().stream().sorted().toList()));
        }
        return chosen;
    }

    /** Runs a builder, and gives this place to those of its problems that have none in the job file. */
    @Override
    public <T> T at(Supplier<T> builder) {
        try {
            return builder.get();
        } catch (InvalidInputException e) {
            throw new InvalidInputException(e.problems().stream()
                    .map(p -> p.startsWith(file.toString()) ? p : place() + ": " + p)
                    .toList());
        }
    }

    /** An error at this place, to be thrown. */
    @Override
    public InvalidInputException problem(String message) {
        return new InvalidInputException(place() + ": " + message);
    }

    /** The keys that readers have looked for here, which the job schema must list. */
    public Set<String> askedKeys() {
        return Set.copyOf(asked);
    }

    /** The words that readers would have taken here, which the job schema must allow. */
    public Set<String> offeredWords() {
        return Set.copyOf(offered);
    }

    Path file() {
        return file;
    }

    private String place() {
        return file + ", line " + tree.line() + ", column " + tree.column() + (path.isEmpty() ? "" : " (" + path + ")");
    }

    private String kind() {
        return isMap() ? "a map" : isList() ? "a list" : tree.text() == null ? "nothing" : "'" + tree.text() + "'";
    }

    private Map<String, Yaml.Tree> map() {
        Map<String, Yaml.Tree> entries = tree.entries();
        if (entries == null) {
            throw problem("expected keys with values, like {key: value}, but found " + kind());
        }
        return entries;
    }

    private Node child(String key, Yaml.Tree value) {
        return children.computeIfAbsent(key, k -> new Node(path.isEmpty() ? k : path + "." + k, value));
    }

    private void reportUnread(Problems problems, boolean nearMissesOnly) {
        if (isMap()) {
            List<String> absent =
                    asked.stream().filter(key -> !map().containsKey(key)).toList();
            map().forEach((key, value) -> {
                if (!children.containsKey(key)
                        && (!nearMissesOnly
                                || (!asked.contains(key)
                                        && Names.nearest(key, absent).isPresent()))) {
                    String cure = asked.contains(key) || absent.isEmpty() ? "remove it" : Names.hint(key, absent);
                    problems.add(new Node(path, value).place() + ": the key '" + key + "' is not known here; " + cure);
                }
            });
        }
        children.values().forEach(child -> child.reportUnread(problems, nearMissesOnly));
    }
}
