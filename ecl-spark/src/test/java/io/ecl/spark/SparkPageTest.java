package io.ecl.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;

/** The page's example is fenced as "java spark", since the test of the other pages has no Spark. */
@EnabledForJreRange(max = JRE.JAVA_21, disabledReason = "Spark 4.0 runs on Java 17 and 21")
class SparkPageTest {
    @Test
    void theExampleGivesTheTotalThatItStates(@TempDir Path folder) throws Exception {
        Matcher block = Pattern.compile("(?s)```java spark\\R(.*\\Rimport [^;]*;)(.*?// (EUR [\\d.]+).*?)```")
                .matcher(Files.readString(Path.of("../docs/spark.md")));
        assertThat(block.find()).isTrue();
        Path source = Files.writeString(
                folder.resolve("Page.java"),
                "%s public class Page { public static Object run(SparkSession spark) {%s return allowance.total(); }}"
                        .formatted(block.group(1), block.group(2)));
        String classes = System.getProperty("java.class.path");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", classes, source.toString()))
                .isZero();
        try (var page = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            assertThat(page.loadClass("Page")
                            .getMethod("run", SparkSession.class)
                            .invoke(null, Frames.SPARK))
                    .hasToString(block.group(3));
        }
    }
}
