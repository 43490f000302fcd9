package io.ecl.io.internal.draft;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The YAML under a draft's {@code portfolios}. */
final class PortfolioText {
    static final String LGD = "lgd: 100%  # CHECK: the share of a defaulted amount that is lost";
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");

    private final Path folder;
    private final StringBuilder text = new StringBuilder();
    private final Set<String> names = new HashSet<>();

    PortfolioText(Path folder) {
        this.folder = folder.toAbsolutePath().normalize();
    }

    /** Starts a portfolio that is named after its file. */
    void start(Path file, String method) {
        String stem = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.\\w+$", "");
        String name = stem;
        for (int n = 2; !names.add(name); n++) {
            name = stem + "-" + n;
        }
        text.append("  ").append(quoted(name)).append(":\n");
        line("method: " + method);
    }

    void line(String line) {
        text.append("    ").append(line).append('\n');
    }

    /** Starts a table. It ends in {@code columns}, a line each so that one can be added, if it returns true. */
    boolean table(String key, Path file, Map<String, String> columns, List<String> unused) {
        line(key + ":");
        line("  file: " + path(file));
        if (!unused.isEmpty()) {
            line("  # Columns not used: "
                    + unused.stream().map(PortfolioText::quoted).collect(Collectors.joining(", ")));
        }
        List<String> renamed = columns.entrySet().stream()
                .filter(column -> !column.getKey().equals(column.getValue()))
                .map(column -> "    " + column.getKey() + ": " + quoted(column.getValue()))
                .toList();
        if (!renamed.isEmpty()) {
            line("  columns:  # CHECK: our names and your headers");
            renamed.forEach(this::line);
        }
        return !renamed.isEmpty();
    }

    String path(Path file) {
        return quoted(
                folder.relativize(file.toAbsolutePath().normalize()).toString().replace('\\', '/'));
    }

    String text() {
        return text.toString();
    }

    /** A scalar that reads back as this text, and stays on one line so that it can stand in a comment. */
    static String quoted(String text) {
        if (UNPRINTABLE.matcher(text).find()) {
            return '"'
                    + UNPRINTABLE
                            .matcher(text.replace("\\", "\\\\").replace("\"", "\\\""))
                            .replaceAll(match -> Matcher.quoteReplacement(String.format(
                                    Locale.ROOT, "\\u%04x", (int) match.group().charAt(0))))
                    + '"';
        }
        return text.matches("(?!null$)[A-Za-z][\\w./-]*") ? text : "'" + text.replace("'", "''") + "'";
    }
}
