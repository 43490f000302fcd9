package io.ecl.general;

import static io.ecl.general.Loans.EUR;
import static io.ecl.general.Loans.eur;
import static io.ecl.general.Loans.plain;
import static io.ecl.general.Loans.unrated;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ecl.core.Allowance;
import io.ecl.core.Ecl;
import io.ecl.core.Finding;
import io.ecl.core.InvalidInputException;
import io.ecl.core.Line;
import io.ecl.core.Money;
import io.ecl.core.PdCurve;
import io.ecl.core.Portfolio;
import io.ecl.core.PostModelAdjustment;
import io.ecl.core.Rate;
import io.ecl.core.Regulatory;
import io.ecl.core.Stage;
import io.ecl.core.Totals;
import io.ecl.core.internal.close.PackedMemory;
import io.ecl.core.movement.Cause;
import io.ecl.core.movement.JournalAccount;
import io.ecl.core.movement.Memory;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Currency;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MemoryTest {
    private static final YearMonth JANUARY = YearMonth.of(2026, 1);

    /** Closes one month after another, each through its stored bytes. */
    private static final class Closes {
        final GeneralApproach approach;
        Allowance last;
        int month;

        Closes(GeneralApproach.Builder approach) {
            this.approach = approach.build();
        }

        Closes(int stage3Probation, int stage2Probation) {
            this(GeneralApproach.builder()
                    .staging(Staging.builder()
                            .stage3ProbationMonths(stage3Probation)
                            .stage2ProbationMonths(stage2Probation)
                            .contagionFrom(Stage.TWO)
                            .build()));
        }

        Allowance close(Loan.Builder... loans) {
            Ecl ecl = Ecl.at(JANUARY.plusMonths(month++).atEndOfMonth(), EUR)
                    .measure("loans", Stream.of(loans).map(Loan.Builder::build).toList(), approach);
            last = (last == null ? ecl : ecl.after(read(bytes(last.memory())))).calculate();
            return last;
        }

        /** One loan's stages, at those days past due. */
        String stages(int... days) {
            return IntStream.of(days)
                    .mapToObj(due -> stagesOf(close(plain("A").daysPastDue(due))))
                    .collect(Collectors.joining());
        }
    }

    private static byte[] bytes(Memory memory) {
        try {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            memory.writeTo(out);
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Memory read(byte[] bytes) {
        try {
            return Memory.read(new ByteArrayInputStream(bytes));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String stagesOf(Allowance allowance) {
        return allowance.portfolio("loans").lines().stream()
                .map(line -> "" + line.stage().orElseThrow().number())
                .collect(Collectors.joining());
    }

    private static List<String> codes(Allowance allowance) {
        return allowance.findings().stream().map(Finding::code).toList();
    }

    @Test
    void probationRunsFromTheLastDateOnWhichARuleFired() {
        assertThat(new Closes(3, 0).stages(120, 0, 0, 0)).isEqualTo("3331");
        assertThat(new Closes(3, 0).stages(120, 0, 95, 0, 0, 0)).isEqualTo("333331");
        assertThat(new Closes(2, 4).stages(120, 0, 0, 0, 0)).isEqualTo("33221");
        assertThat(new Closes(0, 2).stages(0, 45, 0, 0)).isEqualTo("1221");
        assertThat(new Closes(2, 3).stages(120, 45, 0, 0, 0)).isEqualTo("33221");
    }

    @Test
    void arrearsDuringProbationThatNoLongerCountAreAFinding() {
        Closes closes = new Closes(3, 3);
        assertThat(closes.stages(120, 0, 45, 0)).isEqualTo("3331");
        assertThat(codes(closes.last)).contains("probation-cut-short");
    }

    @Test
    void monthsAreCountedByTheCalendarAndNotByCloses() {
        Closes quarterly = new Closes(3, 0);
        quarterly.close(plain("A").daysPastDue(120));
        quarterly.month = 3;
        assertThat(quarterly.stages(0)).isEqualTo("1");
    }

    @Test
    void aBorrowersLoansDoNotHoldEachOtherForEver() {
        Closes closes = new Closes(2, 0);
        List<String> stages = IntStream.of(120, 0, 0, 0)
                .mapToObj(days -> stagesOf(closes.close(
                        plain("A").borrower("B").daysPastDue(days),
                        plain("C").borrower("B").daysPastDue(0))))
                .toList();
        assertThat(stages).containsExactly("33", "33", "11", "11");
    }

    @Test
    void aRowsOwnColumnsComeFirstAndAreCarriedOn() {
        Closes closes = new Closes(3, 0);
        closes.close(plain("A").daysPastDue(120), plain("B"));
        assertThat(stagesOf(closes.close(
                        plain("A").previousStage(Stage.ONE),
                        plain("B").previousStage(Stage.THREE).monthsSinceCure(1))))
                .isEqualTo("13");
        assertThat(stagesOf(closes.close(plain("A"), plain("B")))).isEqualTo("13");
        assertThat(stagesOf(closes.close(plain("A"), plain("B")))).isEqualTo("11");
    }

    @Test
    void aPreviousStageWithNoCountStartsNoProbation() {
        Allowance alone = new Closes(3, 0).close(plain("A").previousStage(Stage.THREE));
        assertThat(stagesOf(alone)).isEqualTo("1");
        assertThat(codes(alone)).contains("no-months-since-cure");
    }

    @Test
    void theDefaultDateIsRemembered() {
        Closes closes = new Closes(GeneralApproach.builder()
                .defaults(LoanDefaults.builder()
                        .lgdInDefault(Map.of(2, Rate.percent("80")))
                        .build()));
        List<Money> ecls = Stream.of(true, true, true, false, true)
                .map(flag -> closes.close(plain("A").defaulted(flag)).total())
                .toList();
        assertThat(ecls).containsExactly(eur("50000"), eur("50000"), eur("80000"), eur("5000"), eur("50000"));
    }

    @Test
    void thePdFirstSeenStandsInForTheOneAtOrigination() {
        Closes closes = new Closes(GeneralApproach.builder());
        closes.close(unrated("old").pd12m(Rate.percent("1")));
        Allowance second = closes.close(
                unrated("old").pd12m(Rate.percent("1.5")), unrated("new").pd12m(Rate.percent("1")));
        assertThat(stagesOf(second)).isEqualTo("11");
        assertThat(codes(second)).contains("first-seen-not-new").doesNotContain("no-origination-risk");

        Allowance third = closes.close(
                unrated("old").pd12m(Rate.percent("1.75")), unrated("new").pd12m(Rate.percent("1.74")));
        assertThat(stagesOf(third)).isEqualTo("21");
        assertThat(codes(third)).doesNotContain("first-seen-not-new");
        assertThat(third.explain("old").reasons()).anyMatch(reason -> reason.contains("against 1.0000%"));
    }

    @Test
    void aRisingCurveIsComparedWithItselfAndNotWithAFlatPd() {
        Closes closes = new Closes(GeneralApproach.builder().pd((loan, scenario) -> PdCurve.ofConditional(0.01, 0.09)));
        assertThat(closes.stages(0, 0)).isEqualTo("11");
    }

    @Test
    void aLaterCloseOrAnotherCurrencyIsRefused() {
        Allowance january = new Closes(0, 0).close(plain("A"));
        assertThatThrownBy(() -> Ecl.at(LocalDate.of(2025, 12, 31), EUR).after(january))
                .hasMessageContainingAll("2026-01-31", "later", "2025-12-31");
        assertThatThrownBy(() -> Ecl.at(LocalDate.of(2026, 12, 31), Currency.getInstance("USD"))
                        .after(january))
                .hasMessageContainingAll("EUR", "USD");
    }

    @Test
    void aDamagedMemoryIsRefusedWhereverItIsDamaged() {
        Memory memory = new Closes(0, 0)
                .close(plain("A").defaulted(true), plain("Ž").rating("BB"))
                .memory();
        byte[] whole = bytes(memory);
        assertThat(read(whole)).isEqualTo(memory);
        for (int at = 0; at < whole.length; at++) {
            byte[] flipped = whole.clone();
            flipped[at] ^= 0x11;
            byte[] cut = Arrays.copyOf(whole, at);
            assertThatThrownBy(() -> read(flipped)).isInstanceOf(InvalidInputException.class);
            assertThatThrownBy(() -> read(cut)).isInstanceOf(InvalidInputException.class);
        }
    }

    @Test
    void aStreamedAllowanceHasItsMovementAndOnRequestItsMemory() {
        List<Loan> book =
                IntStream.range(0, 5000).mapToObj(n -> plain("L" + n).build()).toList();
        GeneralApproach approach = GeneralApproach.builder().build();
        Ecl first = Ecl.at(JANUARY.atEndOfMonth(), EUR)
                .measure("loans", book, approach)
                .sink((portfolio, line) -> {});
        assertThatThrownBy(() -> first.calculate().memory()).hasMessageContaining("remember()");

        ExecutorService workers = Executors.newFixedThreadPool(3);
        Allowance second = Ecl.at(LocalDate.of(2026, 2, 28), EUR)
                .after(first.remember().calculate())
                .measure("loans", book.subList(1000, 5000), approach)
                .executor(workers)
                .sink((portfolio, line) -> {})
                .calculate();
        workers.shutdown();

        assertThat(second.movement().orElseThrow().allowance().movement(Cause.DERECOGNISED))
                .isEqualTo(eur("-5000000"));
        assertThat(PackedMemory.of(second.previous().orElseThrow())
                        .sums("loans")
                        .totals())
                .isEqualTo(new Totals(5000, eur("500000000"), eur("25000000")));
    }

    @Property(seed = "16", tries = 25)
    void twelveJournalsAddUpToTheYearsChange(@ForAll long seed) {
        Random random = new Random(seed);
        Currency usd = Currency.getInstance("USD");
        GeneralApproach approach = GeneralApproach.builder()
                .staging(Staging.builder().stage3ProbationMonths(3).build())
                .build();
        Regulatory floor = Regulatory.builder()
                .rates(Regulatory.Rates.builder()
                        .putByStage(Stage.TWO, Rate.percent("40"))
                        .build())
                .excess(Regulatory.Excess.ALLOWANCE)
                .build();
        Map<JournalAccount, Money> credits = new EnumMap<>(JournalAccount.class);
        List<Allowance> year = new ArrayList<>();
        for (int month = 0; month <= 12; month++) {
            List<Loan> loans = new ArrayList<>();
            for (int n = month; n < month + 12; n++) {
                loans.add(Loan.builder()
                        .id("L" + n)
                        .balance(Money.of(BigDecimal.valueOf(1 + random.nextInt(10_000_000), 2), usd))
                        .undrawn(Money.of(random.nextBoolean() ? 0 : random.nextInt(5000), usd))
                        .eir(Rate.of(random.nextDouble() / 5))
                        .remainingMonths(60 - month)
                        .pd12m(Rate.of(0.01 + random.nextDouble() / 50))
                        .lgd(Rate.of(random.nextDouble()))
                        .daysPastDue(random.nextInt(3) * random.nextInt(70))
                        .build());
            }
            String gone = "L" + (month - 1);
            String changed = "L" + month;
            Ecl ecl = Ecl.at(JANUARY.plusMonths(month - 1L).atEndOfMonth(), EUR)
                    .exchangeRate(usd, BigDecimal.valueOf(800 + random.nextInt(300), 3))
                    .measure(Portfolio.of("loans", loans, approach)
                            .withCurrency(usd)
                            .withRegulatory(floor)
                            .withAdjustment(PostModelAdjustment.ofFactor(1.05, "made up")))
                    .events(movement -> movement.writeOff("loans", gone, Money.of(random.nextInt(3) * 700L, EUR))
                            .modification("loans", changed, eur("-12.34"), eur("5.67")));
            year.add((month == 0 ? ecl : ecl.after(year.get(month - 1))).calculate());
            year.get(month)
                    .movement()
                    .ifPresent(movement -> movement.entries().forEach(entry -> {
                        credits.merge(entry.credit(), entry.posting().amount(), Money::plus);
                        credits.merge(
                                entry.debit(), eur("0").minus(entry.posting().amount()), Money::plus);
                    }));
        }

        Money provision = credits.getOrDefault(JournalAccount.PROVISION, eur("0"));
        assertThat(credits.get(JournalAccount.ALLOWANCE).plus(provision))
                .isEqualTo(year.get(12).total().minus(year.get(0).total()));
        assertThat(provision).isEqualTo(undrawn(year.get(12)).minus(undrawn(year.get(0))));
    }

    private static Money undrawn(Allowance allowance) {
        return allowance.portfolio("loans").lines().stream()
                .flatMap(line -> line
                        .typedDetails()
                        .get(GeneralApproach.ECL_UNDRAWN)
                        .map(own -> own.amount()
                                .multiply(line.typedDetails()
                                        .get(Line.EXCHANGE_RATE)
                                        .orElseThrow()))
                        .stream())
                .map(amount -> Money.of(amount.setScale(2, RoundingMode.HALF_UP), EUR))
                .reduce(eur("0"), Money::plus);
    }
}
