package io.ecl.examples;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
    private static final JavaClasses ALL = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("jmh_generated"))
            .importPackages("io.ecl");
    private static final String[] PRODUCT = {"io.ecl.core..", "io.ecl.matrix..", "io.ecl.general..", "io.ecl.fli.."};

    @ParameterizedTest
    @ValueSource(strings = {"core", "matrix", "general", "fli"})
    void calculationModulesMeetOnlyInCore(String module) {
        classes()
                .that()
                .resideInAPackage("io.ecl." + module + "..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "io.ecl." + module + "..",
                        "io.ecl.core..",
                        "java..",
                        "javax.annotation..",
                        "",
                        "org.apache.commons.math3..",
                        "org.apache.commons.numbers..",
                        "org.immutables..",
                        "org.jspecify..")
                .check(ALL);
    }

    @Test
    void calculationModulesTouchNoFileOrNetwork() {
        noClasses()
                .that()
                .resideInAnyPackage(PRODUCT)
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "java\\.(nio\\.(file|channels)\\..*|net\\..*|io\\.(File.*|Print.*|Console)|time\\.Clock)")
                .check(ALL);
    }

    @Test
    void calculationModulesReadNoClockLocaleOrEnvironment() {
        DescribedPredicate<JavaAccess<?>> ambient = DescribedPredicate.describe(
                "the target is ambient state",
                access -> access.getTargetOwner().getName().startsWith("java.")
                        && access.getName()
                                .matches(
                                        "now|currentTimeMillis|nanoTime|getenv|getProperty|getDefault|systemDefault|random"));
        noClasses()
                .that()
                .resideInAnyPackage(PRODUCT)
                .should()
                .accessTargetWhere(ambient)
                .check(ALL);
    }

    @Test
    void thereIsNoGlobalState() {
        fields().that().areStatic().should().beFinal().check(ALL);
    }

    @Test
    void generatedClassesAreHidden() {
        noClasses()
                .that()
                .haveSimpleNameStartingWith("Immutable")
                .should()
                .bePublic()
                .check(ALL);
    }

    @Test
    void theCommandReachesTheModelsOnlyThroughIo() {
        noClasses()
                .that()
                .resideInAPackage("io.ecl.examples.cli")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.ecl.matrix..", "io.ecl.general..", "io.ecl.fli..")
                .check(ALL);
    }
}
