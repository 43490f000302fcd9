package io.ecl.core;

import static io.ecl.core.GivenLosses.DATE;
import static io.ecl.core.GivenLosses.EUR;
import static io.ecl.core.GivenLosses.USD;
import static io.ecl.core.GivenLosses.book;
import static io.ecl.core.GivenLosses.eur;
import static io.ecl.core.GivenLosses.item;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;

import io.ecl.core.GivenLosses.Item;
import io.ecl.core.internal.RunNotes;
import java.io.InputStream;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EclTest {
    private final Ecl ecl = Ecl.at(DATE, EUR);

    private static Item[] many(int count) {
        return IntStream.range(0, count).mapToObj(i -> item("L" + i, "s", "1")).toArray(Item[]::new);
    }

    @Test
    void weightsTheLossOfEachScenario() {
        Allowance allowance = ecl.scenarios(Scenarios.of(
                        Scenario.of("up", Rate.percent("20")),
                        Scenario.of("base", Rate.percent("50")),
                        Scenario.of("down", Rate.percent("30"))))
                .measure(book("p", item("a", "s", "30", "70", "170")))
                .calculate();
        assertThat(allowance.total()).isEqualTo(eur("92"));
        assertThat(allowance.eclByScenario().values()).containsExactly(eur("30"), eur("70"), eur("170"));
        assertThat(allowance.findings()).isEmpty();
    }

    @Test
    void sumsRoundedLines() {
        Allowance allowance = ecl.measure(book("p", item("a", "x", "0.005"), item("b", "y", "0.005")))
                .measure(book("q", item("c", "x", "1.004")))
                .calculate();
        assertThat(allowance.total()).isEqualTo(eur("1.02"));
        assertThat(allowance.gross()).isEqualTo(eur("3000"));
        assertThat(allowance.portfolio("p").bySegment())
                .containsEntry(Segment.of("y"), new Totals(1, eur("1000"), eur("0.01")));
        assertThat(allowance.portfolio("p").byStage().values())
                .extracting(Totals::count)
                .containsExactly(2L, 0L, 0L);
        assertThat(allowance.findings()).extracting(Finding::code).containsExactly("single-scenario");
    }

    @Test
    void anEmptyPortfolioIsAFinding() {
        assertThat(ecl.measure(book("p")).calculate().portfolio("p").findings())
                .extracting(Finding::code)
                .containsExactly("empty-portfolio");
    }

    @Test
    void translatesEachLine() {
        Allowance allowance = ecl.exchangeRate(USD, new BigDecimal("0.915"))
                .measure(book("us", item("a", "s", "1"), item("b", "s", "1")).withCurrency(USD))
                .calculate();
        assertThat(allowance.total()).isEqualTo(eur("1.84"));
        assertThat(allowance.gross()).isEqualTo(eur("1830"));
        assertThat(allowance.portfolio("us").localTotals().ecl()).isEqualTo(Money.of("2", USD));
        assertThat(allowance.explain("a").reasons()).containsExactly("USD 1.00 is translated at 0.915 to EUR 0.92");
    }

    @Test
    void reportsTheProblemsOfAllPortfolios() {
        ecl.measure(book("us", item("a", "s", "1")).withCurrency(USD))
                .measure(book("p", item("a", "s", "1"), item("a", "s", "1")));
        assertThatThrownBy(ecl::calculate)
                .hasMessageContainingAll(
                        "portfolio us: there is no exchange rate for USD",
                        "portfolio p: the id 'a' appears more than once");
    }

    @Test
    void tellsIdsApartExactly() {
        Item[] items = Stream.concat(Stream.of(many(30_000)), Stream.of(item("l17", "s", "1"), item("L17", "s", "1")))
                .toArray(Item[]::new);
        assertThatThrownBy(ecl.measure(book("p", items))::calculate)
                .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        e -> assertThat(e.problems()).singleElement().asString().contains("'L17'"));
    }

    @Test
    void streamsInOrderWithProgress() {
        List<String> ids = new ArrayList<>();
        List<Long> progress = new ArrayList<>();
        Allowance allowance = ecl.sink((portfolio, line) -> ids.add(portfolio + line.id()))
                .progress(progress::add)
                .measure(book("p", many(2)))
                .measure(book("q", many(1)))
                .calculate();
        assertThat(ids).containsExactly("pL0", "pL1", "qL0");
        assertThat(progress).containsExactly(2L, 3L);
        assertThatThrownBy(allowance.portfolio("p")::lines).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void stopsWhenCancelled() {
        List<Line> seen = new ArrayList<>();
        ecl.sink((portfolio, line) -> seen.add(line))
                .cancelWhen(() -> !seen.isEmpty())
                .measure(book("p", many(10_000)));
        assertThatThrownBy(ecl::calculate).isInstanceOf(CancellationException.class);
        assertThat(seen).hasSizeLessThan(10_000);
    }

    @Test
    void asksForThePortfolioOfASharedId() {
        Allowance allowance = ecl.measure(book("p", item("a", "s", "1")))
                .measure(book("q", item("a", "s", "2")))
                .calculate();
        assertThat(allowance.explain("q/a").ecl()).isEqualTo(eur("2"));
        assertThatThrownBy(() -> allowance.explain("a")).hasMessageContaining("p/a or q/a");
        assertThatThrownBy(() -> allowance.explain("z")).hasMessageContaining("no portfolio has the id 'z'");
    }

    @Test
    void namesItsVersionOrSaysItIsUnpackaged() {
        assertThat(Ecl.version()).matches("unpackaged|\\d+\\.\\d+\\.\\d+.*");
    }

    @Test
    void roundsAsItIsTold() {
        assertThat(ecl.rounding(Rounding.standard().withAmounts(0))
                        .measure(book("p", item("a", "s", "2.5")))
                        .calculate()
                        .total())
                .isEqualTo(eur("3"));
    }

    @Test
    void aScenarioWithoutWeightIsNoRange() {
        Allowance allowance = ecl.scenarios(Scenarios.of(Scenario.of("base", Rate.ONE), Scenario.of("down", Rate.ZERO)))
                .measure(book("p"))
                .calculate();
        assertThat(allowance.findings())
                .extracting(Finding::code, Finding::place)
                .containsExactly(tuple("single-scenario", "scenarios"), tuple("empty-portfolio", "p"));
        assertThat(allowance.eclByScenario().values()).containsExactly(eur("0"), eur("0"));
    }

    @Test
    void keepsWhatAModelReports() {
        Executor executor = Runnable::run;
        PortfolioResult result = ecl.executor(executor)
                .measure("p", List.of(item("a", "s", "1")), (List<Item> items, Measurement measurement) -> {
                    assertThat(measurement.executor()).isSameAs(executor);
                    assertThat(ForwardLooking.none()
                                    .prepare(measurement, Optional.empty())
                                    .factor(Segment.ALL, Scenario.of("base", Rate.ONE)))
                            .isEqualTo(1);
                    measurement.show("working", 7);
                    RunNotes.of(measurement).addSegments("overlay", List.of("s", "t"));
                    return new GivenLosses().measure(items, measurement);
                })
                .calculate()
                .portfolio("p");
        assertThat(result.findings())
                .extracting(Finding::code, Finding::place)
                .containsExactly(tuple("no-forward-looking-adjustment", "p"), tuple("segment-setting-unused", "p: t"));
        assertThat(result.assumptions()).containsExactly(entry("forward-looking", "none"));
        assertThat(result.workings()).containsExactly(entry("working", 7));
    }

    @Test
    void reportsProgressWithinALargePortfolio() {
        List<Long> progress = new ArrayList<>();
        ecl.progress(progress::add).measure(book("p", many(5000))).calculate();
        assertThat(progress).containsExactly(4096L, 5000L);
    }

    @Test
    void doesNotStartWhenCancelled() {
        assertThatThrownBy(ecl.cancelWhen(() -> true).measure(book("p"))::calculate)
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void needsPortfoliosWithNamesOfTheirOwn() {
        assertThatThrownBy(ecl::calculate).hasMessageContaining("nothing to measure");
        assertThatThrownBy(() -> book("a/b")).hasMessageContaining("'a/b'");
        assertThatThrownBy(() -> ecl.measure(book("p")).measure(book("p"))).hasMessageContaining("given twice");
        assertThatThrownBy(() -> ecl.calculate().portfolio("q")).hasMessageContaining("no portfolio 'q'");
    }

    @Test
    void readsItsVersionFromTheJarOnAClassPath(@TempDir Path folder) throws Exception {
        Path jar = folder.resolve("core.jar");
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        manifest.getMainAttributes().putValue("Implementation-Version", "7.8.9");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest);
                InputStream in = Ecl.class.getResourceAsStream("Ecl.class")) {
            out.putNextEntry(new JarEntry("io/ecl/core/Ecl.class"));
            in.transferTo(out);
        }
        URL[] path = {
            jar.toUri().toURL(), Ecl.class.getProtectionDomain().getCodeSource().getLocation()
        };
        try (URLClassLoader loader = new URLClassLoader(path, null)) {
            assertThat(loader.loadClass(Ecl.class.getName())
                            .getMethod("version")
                            .invoke(null))
                    .isEqualTo("7.8.9");
        }
    }
}
