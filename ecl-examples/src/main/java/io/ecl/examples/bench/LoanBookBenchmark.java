package io.ecl.examples.bench;

import io.ecl.core.Ecl;
import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.core.Rounding;
import io.ecl.core.Scenario;
import io.ecl.core.Scenarios;
import io.ecl.core.Segment;
import io.ecl.core.Valuation;
import io.ecl.fli.Correlation;
import io.ecl.fli.Vasicek;
import io.ecl.general.GeneralApproach;
import io.ecl.general.LgdModel;
import io.ecl.general.Loan;
import io.ecl.general.PreparedApproach;
import io.ecl.general.SecuredLgd;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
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
        jvmArgs = {"-XX:+UseParallelGC", "-Xms4g", "-XX:+UseTransparentHugePages"})
@Warmup(iterations = 5, time = 2)
@Measurement(iterations = 10, time = 2)
public class LoanBookBenchmark {

    private static final int MORTGAGES = 10_000;
    private static final LocalDate DATE = LocalDate.of(2026, 12, 31);
    private static final Scenarios SCENARIOS = Scenarios.of(
            Scenario.of("base", Rate.of(0.6)),
            Scenario.of("upturn", Rate.of(0.2)),
            Scenario.of("downturn", Rate.of(0.2)));
    private static final Money LARGE_FROM = Money.of(250_000, MadeUpLoans.EUR);
    private static final Segment LARGE = Segment.of("large");
    private final ForkJoinPool workers = new ForkJoinPool();
    private final MadeUpLoans loans = new MadeUpLoans();
    private final List<Loan> mortgages =
            IntStream.range(0, MORTGAGES).mapToObj(loans::thirtyYears).toList();
    private final GeneralApproach approach = GeneralApproach.builder()
            .forwardLooking(Vasicek.builder()
                    .correlation(Correlation.of(Rate.percent("6")))
                    .putZ("base", List.of(-0.2, -0.1, 0.0, 0.0, 0.0))
                    .putZ("upturn", List.of(0.9, 0.7, 0.4, 0.2, 0.1))
                    .putZ("downturn", List.of(-1.8, -1.3, -0.8, -0.4, -0.2))
                    .build())
            .build();

    private final PreparedApproach prepared =
            approach.prepare(new Valuation(DATE, MadeUpLoans.EUR, SCENARIOS, Rounding.standard()));

    private final GeneralApproach realisticApproach = GeneralApproach.builder()
            .from(approach)
            .lgd(LgdModel.givenOr(SecuredLgd.builder()
                    .haircut(Rate.percent("20"))
                    .sellingCosts(Rate.percent("5"))
                    .monthsToSale(18)
                    .floor(Rate.percent("5"))
                    .against(SecuredLgd.Against.EACH_PERIOD)
                    .build()))
            .segmentBy(loan -> loan.balance().compareTo(LARGE_FROM) >= 0 ? LARGE : loan.segment())
            .build();

    /** A million loans with their own LGDs. */
    @State(Scope.Benchmark)
    public static class PlainBook {
        private final List<Loan> loans = million(new MadeUpLoans()::mixed);

        /** Makes it. */
        public PlainBook() {}
    }

    /** A million loans with collateral and prepayment. */
    @State(Scope.Benchmark)
    public static class RealisticBook {
        private final List<Loan> loans = million(new MadeUpLoans()::realistic);

        /** Makes it. */
        public RealisticBook() {}
    }

    /** Makes the models. */
    public LoanBookBenchmark() {}

    private static List<Loan> million(IntFunction<Loan> loans) {
        return IntStream.range(0, 1_000_000).mapToObj(loans).toList();
    }

    /** A million loans of mixed shapes and lives, on every core. */
    @Benchmark
    @OutputTimeUnit(TimeUnit.MILLISECONDS)
    public Money millionLoans(PlainBook book, Blackhole lines) {
        return ecl(book.loans, approach, lines).executor(workers).calculate().total();
    }

    /** The same with collateral against each period's exposure, prepayment and a team's own segmentation rule. */
    @Benchmark
    @OutputTimeUnit(TimeUnit.MILLISECONDS)
    public Money millionRealisticLoans(RealisticBook book, Blackhole lines) {
        return ecl(book.loans, realisticApproach, lines)
                .executor(workers)
                .calculate()
                .total();
    }

    /** The time that one 30-year loan adds to a book, on one thread. */
    @Benchmark
    @OutputTimeUnit(TimeUnit.MICROSECONDS)
    @OperationsPerInvocation(MORTGAGES)
    public Money thirtyYearLoan(Blackhole lines) {
        return ecl(mortgages, approach, lines).calculate().total();
    }

    /** One 30-year loan by itself, from a prepared approach. */
    @Benchmark
    @OutputTimeUnit(TimeUnit.MICROSECONDS)
    @OperationsPerInvocation(MORTGAGES)
    public void quote(Blackhole results) {
        mortgages.forEach(loan -> results.consume(prepared.measure(loan)));
    }

    private static Ecl ecl(List<Loan> measured, GeneralApproach approach, Blackhole lines) {
        return Ecl.at(DATE, MadeUpLoans.EUR)
                .scenarios(SCENARIOS)
                .measure("loans", measured, approach)
                .sink((portfolio, line) -> lines.consume(line));
    }
}
