package io.ecl.general.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ecl.core.Line;
import io.ecl.core.LineSink;
import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.core.Segment;
import io.ecl.core.Stage;
import java.time.LocalDate;
import java.util.Currency;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LoanHindsightTest {
    private static final LocalDate OPENING = LocalDate.of(2025, 12, 31);
    private static final Money ONE = Money.of(1, Currency.getInstance("EUR"));

    private static Line loan(String id, Stage stage) {
        return Line.of(id, Segment.ALL, ONE, stage, ONE, ONE);
    }

    private static Line loan(String id, Stage stage, double pd) {
        return loan(id, stage).withDetail(Line.PD_12M, Rate.of(pd));
    }

    private static Consumer<LineSink> run(Line... lines) {
        return sink -> Stream.of(lines).forEach(line -> sink.accept("loans", line));
    }

    private static Stream<String> codes(LoanHindsight result) {
        return result.findings().stream().map(raised -> raised.finding().code());
    }

    @Test
    void countsDefaultsWriteOffsAndLeaversOverTwoYears() {
        LoanHindsight result = LoanHindsight.builder()
                .opening(
                        OPENING,
                        run(
                                loan("stays", Stage.ONE, 0.1).withDetail(Line.RATING, "B"),
                                loan("fails", Stage.ONE, 0.1),
                                loan("repaid", Stage.ONE, 0.1),
                                loan("written off", Stage.TWO, 0.5),
                                loan("no PD", Stage.TWO),
                                loan("old", Stage.THREE)))
                .closing(
                        OPENING.plusYears(2),
                        run(
                                loan("stays", Stage.TWO),
                                loan("fails", Stage.THREE),
                                loan("no PD", Stage.THREE),
                                loan("old", Stage.THREE),
                                loan("new", Stage.THREE)))
                .writeOff("loans", "written off")
                .build();
        LoanHindsight.Book book = result.portfolios().get("loans");
        assertThat(book.total()).extracting("loans", "defaults", "left").containsExactly(5L, 3L, 1L);
        assertThat(book.stages().get(Stage.ONE).tested().orElseThrow().expected())
                .isCloseTo(0.19 + 0.19 + 0.1, within(1e-12));
        assertThat(book.stages().get(Stage.TWO).tested().orElseThrow().pValue()).isCloseTo(0.75, within(1e-12));
        assertThat(book.straightFromStageOne()).contains(Rate.of(1 / 3.0));
        assertThat(book).extracting("alreadyInDefault", "newDefaults").containsExactly(1L, 1L);
        assertThat(book.grades())
                .extracting(LoanHindsight.Cohort::name)
                .containsExactly("B", "PD 10% or more", "no grade");
        assertThat(codes(result)).containsExactly("loans-not-tested");
    }

    @Test
    void tooManyDefaultsInHalfAYearFailTheBinomialTest() {
        LoanHindsight result = LoanHindsight.builder()
                .opening(
                        OPENING,
                        run(IntStream.range(0, 20_000)
                                .mapToObj(n -> loan("L" + n, Stage.ONE, 1 - 0.99999 * 0.99999))
                                .toArray(Line[]::new)))
                .closing(
                        LocalDate.of(2026, 6, 30),
                        run(IntStream.range(0, 20_000)
                                .mapToObj(n -> loan("L" + n, n < 2 ? Stage.THREE : Stage.ONE))
                                .toArray(Line[]::new)))
                .build();
        assertThat(result.portfolios()
                        .get("loans")
                        .total()
                        .tested()
                        .orElseThrow()
                        .pValue())
                .isCloseTo(1 - Math.pow(0.99999, 20_000) - 0.2 * Math.pow(0.99999, 19_999), within(1e-9));
        assertThat(codes(result)).containsExactly("defaults-above-expected");
    }

    @Test
    void saysWhatItCannotKnow() {
        LoanHindsight result = LoanHindsight.builder()
                .opening(
                        OPENING,
                        run(loan("1", Stage.ONE, 0.1), loan("2", Stage.TWO, 0.1))
                                .andThen(sink -> sink.accept("sold", loan("1", Stage.ONE))))
                .closing(OPENING.plusYears(1), run(loan("1", Stage.ONE)))
                .build();
        assertThat(codes(result)).containsExactly("leavers-taken-as-repaid", "ids-like-row-numbers");
        assertThat(result.notBacktested()).containsEntry("sold", "it has no lines in the closing run");
    }

    @Test
    void refusesDatesOutOfOrderRepeatsAndUnknownWriteOffs() {
        Line loan = loan("A", Stage.ONE, 0.1);
        LoanHindsight.Builder runs = LoanHindsight.builder().opening(OPENING, run(loan));
        assertThatThrownBy(runs.closing(OPENING, run(loan))::build).hasMessageContaining("the earlier first");
        assertThatThrownBy(runs.closing(OPENING.plusYears(1), run(loan, loan))::build)
                .hasMessageContaining("loans/A appears twice");
        assertThatThrownBy(runs.closing(OPENING.plusYears(1), run(loan)).writeOff("loans", "B")::build)
                .hasMessageContaining("neither date, such as 'B'");
    }
}
