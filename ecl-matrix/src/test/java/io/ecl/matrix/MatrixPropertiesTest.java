package io.ecl.matrix;

import static io.ecl.matrix.Fixtures.EUR;
import static io.ecl.matrix.Fixtures.THREE;
import static io.ecl.matrix.Fixtures.eur;
import static io.ecl.matrix.Fixtures.history;
import static io.ecl.matrix.Fixtures.matrix;
import static io.ecl.matrix.Fixtures.measure;
import static io.ecl.matrix.Fixtures.rates;
import static io.ecl.matrix.Fixtures.result;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ecl.core.Allowance;
import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.core.SegmentationRule;
import java.math.BigDecimal;
import java.time.Period;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;

@PropertyDefaults(tries = 100)
class MatrixPropertiesTest {
    @Provide
    Arbitrary<List<Account>> accounts() {
        return Arbitraries.integers()
                .between(-200_000, 1_000_000)
                .map(cents -> BigDecimal.valueOf(cents, 2))
                .list()
                .ofSize(3)
                .list()
                .ofMaxSize(20)
                .map(rows -> IntStream.range(0, rows.size())
                        .mapToObj(i -> Account.of("C" + i, rows.get(i))
                                .with("kind", "K" + (i % 3))
                                .with("country", i % 2 == 0 ? "X" : ""))
                        .toList());
    }

    @Provide
    Arbitrary<AgeingHistory> histories() {
        return Arbitraries.doubles()
                .between(1, 10_000)
                .array(double[].class)
                .ofSize(3)
                .list()
                .ofMinSize(2)
                .ofMaxSize(14)
                .map(rows -> history(THREE, rows.toArray(double[][]::new)));
    }

    private static Allowance run(List<Account> accounts, AgeingHistory history, double factor) {
        return measure(
                Receivables.of(EUR, THREE, accounts),
                matrix(FlowRates.from(history))
                        .segmentBy(SegmentationRule.byAttributes("kind"))
                        .putSovereignFloor("X", CounterpartyRisk.given(Rate.of(0.07)))
                        .forwardLooking((m, overall) -> (segment, scenario) -> factor));
    }

    @Property(seed = "1")
    void totalsFoot(@ForAll("accounts") List<Account> accounts, @ForAll("histories") AgeingHistory history) {
        Allowance allowance = run(accounts, history, 1.1);
        MatrixResult result = result(allowance);
        assertThat(result.lines().stream().map(MatrixLine::ecl).reduce(eur("0"), Money::plus))
                .isEqualTo(allowance.total())
                .isEqualTo(result.schedule().allowance());
        assertThat(allowance.gross()).isEqualTo(result.schedule().gross());
    }

    @Property(seed = "2")
    void orderDoesNotMatter(
            @ForAll("accounts") List<Account> accounts, @ForAll("histories") AgeingHistory history, @ForAll long seed) {
        List<Account> shuffled = new ArrayList<>(accounts);
        List<AgeingHistory.Snapshot> months = new ArrayList<>(history.snapshots());
        Collections.shuffle(shuffled, new Random(seed));
        Collections.shuffle(months, new Random(seed));
        assertThat(result(run(shuffled, AgeingHistory.of(THREE, months), 1.1)).lines())
                .isEqualTo(result(run(accounts, history, 1.1)).lines());
    }

    @Property(seed = "3")
    void aCappedEclLiesBetweenZeroAndGross(
            @ForAll("accounts") List<Account> accounts,
            @ForAll("histories") AgeingHistory history,
            @ForAll @DoubleRange(max = 20) double factor) {
        assertThat(result(run(accounts, history, factor)).lines())
                .allSatisfy(line -> assertThat(line.ecl()).isBetween(eur("0"), line.gross()));
    }

    @Property(seed = "4")
    void aZeroDiscountRateChangesNothing(@ForAll("histories") AgeingHistory history) {
        FlowRates flows = FlowRates.builder()
                .history(history)
                .discountRate(Rate.ZERO)
                .lastBucket(FlowRates.LastBucket.TRANSIENT)
                .build();
        List<AgeingHistory.Snapshot> rows = history.snapshots();
        double plain = IntStream.range(1, rows.size())
                .mapToDouble(m -> rows.get(m).balances().get(2).doubleValue()
                        / rows.get(m - 1).balances().get(1).doubleValue())
                .average()
                .orElseThrow();
        Allowance allowance = measure(
                Receivables.of(EUR, THREE, 1, 1, 1),
                matrix(flows).lgd(Lgd.recovering(Rate.of(0.25), Period.ofMonths(7), Rate.ZERO)));
        assertThat(rates(allowance)[1]).isCloseTo(Math.min(1, plain) * 0.75, within(1e-14));
    }
}
