package io.ecl.examples.bench;

import io.ecl.core.Ecl;
import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.core.Scenario;
import io.ecl.core.Scenarios;
import io.ecl.fli.Correlation;
import io.ecl.fli.Vasicek;
import io.ecl.general.GeneralApproach;
import io.ecl.general.Loan;
import io.ecl.general.Repayment;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** The general approach through the public API, on made-up loans in memory, with three scenarios. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@Fork(
        value = 1,
        jvmArgs = {"-XX:+UseParallelGC", "-Xms4g"})
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 2)
public class LoanBookBenchmark {
    private static final Currency EUR = Currency.getInstance("EUR");
    private static final int MORTGAGES = 10_000;
    private final ForkJoinPool workers = new ForkJoinPool();
    private final Random random = new Random(9);
    private final List<Loan> book =
            IntStream.range(0, 1_000_000).mapToObj(this::mixed).toList();
    private final List<Loan> mortgages = IntStream.range(0, MORTGAGES)
            .mapToObj(n -> loan(n, Repayment.ANNUITY, 360))
            .toList();
    private final GeneralApproach approach = GeneralApproach.builder()
            .forwardLooking(Vasicek.builder()
                    .correlation(Correlation.of(Rate.percent("6")))
                    .putZ("base", List.of(-0.2, -0.1, 0.0, 0.0, 0.0))
                    .putZ("upturn", List.of(0.9, 0.7, 0.4, 0.2, 0.1))
                    .putZ("downturn", List.of(-1.8, -1.3, -0.8, -0.4, -0.2))
                    .build())
            .build();

    /** Makes the books. */
    public LoanBookBenchmark() {}

    /** A million loans of mixed shapes and lives, on every core. */
    @Benchmark
    @OutputTimeUnit(TimeUnit.MILLISECONDS)
    public Money millionLoans(Blackhole lines) {
        return ecl(book, lines).executor(workers).calculate().total();
    }

    /** The time that one 30-year loan adds to a book, on one thread. */
    @Benchmark
    @OutputTimeUnit(TimeUnit.MICROSECONDS)
    @OperationsPerInvocation(MORTGAGES)
    public Money thirtyYearLoan(Blackhole lines) {
        return ecl(mortgages, lines).calculate().total();
    }

    private Ecl ecl(List<Loan> loans, Blackhole lines) {
        return Ecl.at(LocalDate.of(2026, 12, 31), EUR)
                .scenarios(Scenarios.of(
                        Scenario.of("base", Rate.of(0.6)),
                        Scenario.of("upturn", Rate.of(0.2)),
                        Scenario.of("downturn", Rate.of(0.2))))
                .measure("loans", loans, approach)
                .sink((portfolio, line) -> lines.consume(line));
    }

    private Loan mixed(int n) {
        return switch (random.nextInt(10)) {
            case 0, 1, 2, 3 -> loan(n, Repayment.ANNUITY, 1 + random.nextInt(360));
            case 4, 5, 6 -> loan(n, Repayment.ANNUITY, 1 + random.nextInt(72));
            case 7 -> loan(n, Repayment.LINEAR, 1 + random.nextInt(120));
            case 8 -> loan(n, Repayment.BULLET, 1 + random.nextInt(240));
            default ->
                Loan.builder()
                        .from(loan(n, Repayment.BULLET, 1 + random.nextInt(36)))
                        .undrawn(Money.of("4000", EUR))
                        .build();
        };
    }

    private Loan loan(int n, Repayment repayment, int months) {
        double origination = Math.min(0.2, Math.exp(-4.6 + 0.9 * random.nextGaussian()));
        return Loan.builder()
                .id("L" + n)
                .balance(Money.of(BigDecimal.valueOf(random.nextInt(40_000_000), 2), EUR))
                .eir(Rate.of(random.nextDouble(0.01, 0.18)))
                .remainingMonths(months)
                .repayment(repayment)
                .pd12mOrigination(Rate.of(origination))
                .pd12m(Rate.of(Math.rint(1e6 * Math.min(0.6, origination * Math.exp(0.45 * random.nextGaussian())))
                        / 1e6))
                .lgd(Rate.of(random.nextDouble(0.1, 0.7)))
                .daysPastDue(random.nextDouble() < 0.93 ? 0 : 1 + random.nextInt(150))
                .build();
    }
}
