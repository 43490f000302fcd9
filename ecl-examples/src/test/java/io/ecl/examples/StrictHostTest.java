package io.ecl.examples;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A host has neither Immutables nor JSpecify, and may treat every warning as an error. */
class StrictHostTest {
    private static final Pattern RUNTIME = Pattern.compile(
            ".*(ecl-(core|matrix|general|fli|io)|commons-(math3|numbers)|jackson-|fastcsv|j2html|snakeyaml-engine).*");

    @ParameterizedTest
    @ValueSource(strings = {"--class-path", "--module-path"})
    void everyPublicTypeCompilesWithoutAWarning(String path, @TempDir Path folder) throws IOException {
        String uses = new ClassFileImporter()
                        .withImportOption(new ImportOption.DoNotIncludeTests())
                        .importPackages("io.ecl.core", "io.ecl.matrix", "io.ecl.general", "io.ecl.fli", "io.ecl.io")
                        .stream()
                        .filter(StrictHostTest::isPublic)
                        .map(type -> type.getName().replace('$', '.') + ".class.getName();")
                        .collect(Collectors.joining("\n"));
        List<String> arguments = new ArrayList<>(List.of("-Xlint:all", "-Werror", "-d", folder.toString(), path));
        arguments.add(Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(RUNTIME.asMatchPredicate())
                .collect(Collectors.joining(File.pathSeparator)));
        arguments.add(Files.writeString(
                        folder.resolve("Host.java"),
                        "package host; class Host { @SuppressWarnings(\"deprecation\") void use() {" + uses + "}}")
                .toString());
        if (path.equals("--module-path")) {
            arguments.add(Files.writeString(folder.resolve("module-info.java"), "module host { requires io.ecl.io; }")
                    .toString());
        }
        ByteArrayOutputStream errors = new ByteArrayOutputStream();

        int status = ToolProvider.getSystemJavaCompiler().run(null, null, errors, arguments.toArray(String[]::new));

        assertThat(errors.toString(StandardCharsets.UTF_8))
                .as("give Immutables its arguments in ValueStyle")
                .isEmpty();
        assertThat(status).isZero();
    }

    private static boolean isPublic(JavaClass type) {
        return !type.getPackageName().contains(".internal")
                && type.getModifiers().contains(JavaModifier.PUBLIC)
                && type.getEnclosingClass().map(StrictHostTest::isPublic).orElse(true);
    }
}
