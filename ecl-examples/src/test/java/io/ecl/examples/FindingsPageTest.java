package io.ecl.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the page of findings to the codes in the sources. */
class FindingsPageTest {
    private static final String CODE = "([a-z][a-z0-9]*(?:-[a-z0-9]+)+)";
    private static final Pattern RAISED = Pattern.compile(
            "(?:CODE =|Finding\\.of\\(|new Finding\\(|\\braise\\(|Shares\\.bounded\\([^\";]*)\\s*\"" + CODE + "\"");
    private static final Pattern NOTICE = Pattern.compile("[A-Z0-9_]+\\(\\s*\"" + CODE + "\"");
    private static final Pattern LISTED = Pattern.compile("`" + CODE + "`");

    @Test
    void listsEveryCodeAndNoOther() throws IOException {
        Set<String> raised = new TreeSet<>();
        for (String module : List.of("core", "matrix", "general", "fli", "io", "spark")) {
            try (Stream<Path> files = Files.walk(Path.of("../ecl-" + module, "src/main/java"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    raised.addAll(codes(file.endsWith("Notice.java") ? NOTICE : RAISED, Files.readString(file)));
                }
            }
        }
        Set<String> listed = new TreeSet<>();
        Files.readAllLines(Path.of("../docs/findings.md")).stream()
                .filter(line -> line.startsWith("| `"))
                .forEach(row -> listed.addAll(codes(LISTED, row.substring(0, row.indexOf('|', 1)))));
        assertThat(raised).contains("total-mismatch", "grade-d-performing", "ccf-bounded");
        assertThat(listed).containsExactlyInAnyOrderElementsOf(raised);
    }

    private static List<String> codes(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1)).toList();
    }
}
