package io.ecl.general;

import static io.ecl.general.Loans.TWO;
import static io.ecl.general.Loans.doubling;
import static io.ecl.general.Loans.engine;
import static io.ecl.general.Loans.eur;
import static io.ecl.general.Loans.measure;
import static io.ecl.general.Loans.plain;
import static org.assertj.core.api.Assertions.assertThat;

import io.ecl.core.Allowance;
import io.ecl.core.Ecl;
import io.ecl.core.Rate;
import io.ecl.core.Stage;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BookSummaryTest {

    @Test
    void batchesMergeInTheBooksOrderOnAnyThreads() {
        List<Loan> book = IntStream.range(0, 2100)
                .mapToObj(n -> plain("L" + n)
                        .daysPastDue(
                                Set.of(5, 1023, 1024, 1025, 2099).contains(n) ? OptionalInt.empty() : OptionalInt.of(0))
                        .remainingMonths(Set.of(7, 1500, 2048).contains(n) ? 0 : 12)
                        .balance(eur(n == 1100 ? "200000" : n == 2090 ? "300000" : "100000"))
                        .defaulted(n == 2090)
                        .build())
                .toList();
        Ecl run = engine().scenarios(TWO)
                .measure(
                        "loans",
                        book,
                        GeneralApproach.builder()
                                .forwardLooking(doubling())
                                .staging(Staging.builder()
                                        .putOverride("L2050", StageOverride.of(Stage.TWO, "restructuring"))
                                        .build())
                                .build());
        ExecutorService pool = Executors.newFixedThreadPool(3);
        try {
            for (Allowance allowance :
                    List.of(run.calculate(), run.executor(pool).calculate())) {
                // 210m performing at a PD of 10% or 20%, and 300,000 in default, lose half.
                assertThat(allowance.eclByScenario())
                        .isEqualTo(Map.of("base", eur("10650000"), "downturn", eur("21150000")));
                assertThat(allowance.findings().stream()
                                .map(f -> f.code() + " "
                                        + f.message().substring(0, f.message().indexOf(':'))))
                        .containsExactlyInAnyOrder(
                                "no-origination-risk 2099 loans (L0, L1, L2 and others)",
                                "no-arrears-data 5 loans (L5, L1023, L1024 and others)",
                                "matured-unpaid 3 loans (L7, L1500, L2048)",
                                "stage-overridden 1 loan (L2050)");
                assertThat(curves(allowance).get("loan")).isEqualTo("L1100");
            }
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void theCurvesShownDoNotDependOnTheOrderOfEqualLoans() {
        Map<?, ?> shown =
                curves(measure(GeneralApproach.builder(), plain("A"), plain("B").pd12m(Rate.ONE)));
        assertThat(shown)
                .isEqualTo(curves(measure(GeneralApproach.builder(), plain("B").pd12m(Rate.ONE), plain("A"))));
        assertThat(shown.get("cumulative"))
                .isEqualTo(Map.of("base", List.of(0.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0)));
    }

    private static Map<?, ?> curves(Allowance allowance) {
        return (Map<?, ?>)
                Objects.requireNonNull(allowance.portfolio("loans").workings().get("pd_curves"));
    }
}
