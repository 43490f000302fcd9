package io.ecl.core.movement;

import static io.ecl.core.GivenLines.book;
import static io.ecl.core.GivenLines.line;
import static io.ecl.core.GivenLosses.DATE;
import static io.ecl.core.GivenLosses.EUR;
import static io.ecl.core.GivenLosses.USD;
import static io.ecl.core.GivenLosses.eur;
import static io.ecl.core.Stage.ONE;
import static io.ecl.core.Stage.THREE;
import static io.ecl.core.Stage.TWO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ecl.core.Allowance;
import io.ecl.core.Ecl;
import io.ecl.core.GivenLines;
import io.ecl.core.Line;
import io.ecl.core.Money;
import io.ecl.core.Portfolio;
import io.ecl.core.PostModelAdjustment;
import io.ecl.core.Rate;
import io.ecl.core.Regulatory;
import io.ecl.core.ResultKey;
import io.ecl.core.internal.close.Booking;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Made-up books at two dates a year apart, over which the dollar falls from 0.90 to 0.80. */
class MovementEdgesTest {
    private static Allowance first(Portfolio book) {
        return Ecl.at(DATE.minusYears(1), EUR)
                .exchangeRate(USD, new BigDecimal("0.9"))
                .measure(book)
                .calculate();
    }

    private static Allowance second(Portfolio book) {
        return Ecl.at(DATE, EUR)
                .exchangeRate(USD, new BigDecimal("0.8"))
                .measure(book)
                .calculate();
    }

    private static Reconciliation.Builder between(Portfolio opening, Portfolio closing) {
        return Reconciliation.builder(EUR).opening(first(opening)).closing(second(closing));
    }

    private static List<String> codes(Reconciliation.Builder movement) {
        return movement.build().findings().stream()
                .map(found -> found.finding().code())
                .toList();
    }

    @Test
    void aTransferLeavesOneStageAndEntersAnotherAtItsOpeningAmount() {
        RollForward table = between(
                        book(line("a", ONE, 1000, 10), line("b", TWO, 1000, 70)),
                        book(line("a", TWO, 1000, 50), line("b", ONE, 1000, 5)))
                .build()
                .allowance();
        assertThat(Stream.of(Column.STAGE_1, Column.STAGE_2)
                        .flatMap(to -> Stream.of(
                                table.transfersTo(to, Column.STAGE_1), table.transfersTo(to, Column.STAGE_2))))
                .containsExactly(eur("70"), eur("-70"), eur("-10"), eur("10"));
    }

    @Test
    void adjustmentsAndThePrudentialExcessRollApart() {
        Regulatory tenth = Regulatory.builder()
                .rates(Regulatory.Rates.builder()
                        .putByStage(ONE, Rate.percent("10"))
                        .build())
                .excess(Regulatory.Excess.ALLOWANCE)
                .build();
        Reconciliation movement = between(
                        book(line("a", ONE, 1000, 20)).withAdjustment(PostModelAdjustment.ofFactor(1.5, "made up")),
                        book(line("a", ONE, 1000, 40)).withRegulatory(tenth))
                .build();
        assertThat(movement.adjustments().movement(Cause.REMEASUREMENT)).isEqualTo(eur("-10"));
        assertThat(movement.regulatoryExcess().movement(Cause.REMEASUREMENT)).isEqualTo(eur("60"));
        assertThat(movement.impairmentLoss()).isEqualTo(eur("70"));
    }

    private static Reconciliation.Builder inDefault(Line opening, Line closing) {
        return between(book(opening), book(closing));
    }

    @Test
    void theDiscountUnwindsAtTheOpeningEirOrElseTheClosingOne() {
        Line bare = line("a", THREE, 1000, 500);
        Line atFive = bare.withDetail(Line.EIR, Rate.percent("5"));
        Line atTen = bare.withDetail(Line.EIR, Rate.percent("10"));
        assertThat(Stream.of(inDefault(atFive, atTen), inDefault(bare, atTen), inDefault(bare, bare))
                        .map(movement -> movement.build().remeasurementParts().unwinding()))
                .containsExactly(eur("25"), eur("50"), eur("0"));
        assertThat(codes(inDefault(bare, bare))).containsExactly("unwinding-not-shown");
    }

    @Test
    void aRepaidLoanDoesNotUnwindAndAProvisionWithNoBalanceDoes() {
        Line owing = line("a", THREE, 1000, 500).withDetail(Line.EIR, Rate.percent("10"));
        Line empty = line("a", THREE, 0, 500).withDetail(Line.EIR, Rate.percent("10"));
        assertThat(Stream.of(inDefault(owing, empty), inDefault(empty, empty))
                        .map(movement -> movement.build().remeasurementParts().unwinding()))
                .containsExactly(eur("0"), eur("50"));
        assertThat(codes(inDefault(owing, empty))).containsExactly("stage-3-left-without-event");
        assertThat(codes(inDefault(empty, empty))).isEmpty();
    }

    @Test
    void aWriteOffIsDoubtedOnlyBeyondAQuarterMoreThanWasOwed() {
        Portfolio opening = book(line("a", TWO, 1000, 100));
        Portfolio closing = book(line("a", TWO, 250, 100));
        assertThat(codes(between(opening, closing).writeOff("p", "a", eur("1000"))))
                .isEmpty();
        assertThat(codes(between(opening, closing).writeOff("p", "a", eur("1000.01"))))
                .containsExactly("doubtful-write-off");
        assertThat(codes(between(opening, book(line("a", TWO, 5000, 100))))).isEmpty();
    }

    private static Line guarantee(String id, long unamortised) {
        Money left = Money.of(unamortised, USD);
        return line(id, ONE, Money.zero(USD), left)
                .withDetail(ResultKey.of("initial_value", Money.class), Money.of(300, USD))
                .withDetail(ResultKey.of("unamortised_value", Money.class), left);
    }

    private static Portfolio guarantees(Line... lines) {
        return Portfolio.of("p", List.of(lines), new GivenLines("guarantees")).withCurrency(USD);
    }

    @Test
    void anEndedGuaranteeEarnsWhatWasLeftOfItsFeeAtTheClosingRate() {
        Reconciliation movement = between(
                        guarantees(guarantee("ends", 100), guarantee("runs", 250)), guarantees(guarantee("runs", 200)))
                .build();
        assertThat(movement.entries())
                .filteredOn(entry -> entry.credit() == JournalAccount.GUARANTEE_INCOME)
                .extracting(entry -> entry.posting().amount())
                .containsExactly(eur("80"), eur("40"));
        assertThat(movement.impairmentLoss()).isEqualTo(eur("0"));
    }

    @Test
    void rowNumbersAreRefusedAsIdsAtEitherDate() {
        Portfolio named = book(line("a", ONE, 1000, 10));
        Portfolio numbered = Portfolio.of("p", List.of(line("1", ONE, 1000, 10)), (lines, measurement) -> {
            measurement.assume(Booking.NUMBERED_BY_ROWS, true);
            return new GivenLines("given").measure(lines, measurement);
        });
        assertThatThrownBy(between(numbered, named)::build).hasMessageContaining("no id at the opening date");
        assertThatThrownBy(between(named, numbered)::build).hasMessageContaining("no id at the closing date");
    }

    private static Portfolio loans(int from, int to) {
        return book(IntStream.rangeClosed(from, to)
                .mapToObj(n -> line("L" + n, ONE, 1000, 10))
                .toArray(Line[]::new));
    }

    @Test
    void idsAreDoubtedWhenTenLeaveForEachThatStaysAndOthersArrive() {
        assertThat(codes(between(loans(1, 22), loans(21, 23)))).containsExactly("exposures-not-matched");
        assertThat(codes(between(loans(2, 22), loans(21, 23)))).isEmpty();
        assertThat(codes(between(loans(1, 22), loans(21, 22)))).isEmpty();
        assertThat(codes(between(loans(1, 2), loans(3, 3)))).containsExactly("exposures-not-matched");
        assertThat(codes(between(loans(1, 1), loans(3, 3)))).isEmpty();
    }

    @Test
    void aChangeOfCurrencyOrOfClassificationIsNotPassedOver() {
        Portfolio euros = book(line("a", ONE, 1000, 10));
        Portfolio dollars =
                book(line("a", ONE, Money.of(1000, USD), Money.of(10, USD))).withCurrency(USD);
        assertThat(codes(between(dollars, euros))).containsExactly("exposures-not-matched");
        assertThat(between(dollars, euros).build().allowance().movement(Cause.EXCHANGE_DIFFERENCES))
                .isEqualTo(eur("0"));
        assertThat(codes(between(euros, euros.withFairValueThroughOci()))).containsExactly("exposures-not-matched");
    }
}
