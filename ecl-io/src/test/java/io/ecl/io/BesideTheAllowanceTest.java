package io.ecl.io;

import static io.ecl.io.JobFolder.raised;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ecl.core.Allowance;
import io.ecl.core.Money;
import io.ecl.core.Regulatory;
import io.ecl.core.ReportedFigures;
import io.ecl.core.Sensitivity;
import io.ecl.core.Stage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BesideTheAllowanceTest {
    // Their ECLs are 10, 50, 500 and 900.
    private static final String BOOK = """
            id,segment,pd_12m,lgd,days_past_due,collateral_value
            A,homes,2%,50%,0,2000
            B,cars,10%,50%,45,0
            C,homes,2%,50%,100,600
            D,cars,2%,90%,480,0
            """;

    @TempDir
    Path path;

    private Allowance regulated(String keys) {
        return new JobFolder(path).loans(BOOK, "regulatory: {" + keys + "}");
    }

    private static List<Double> compared(Allowance allowance) {
        Regulatory.Result result = allowance.portfolio("p").regulatory().orElseThrow();
        return numbers(result.provision(), result.excess(), allowance.total());
    }

    private static List<Double> numbers(Money... amounts) {
        return Stream.of(amounts).map(money -> money.amount().doubleValue()).toList();
    }

    @Test
    void theExcessIsTakenOnTheTotalOrOnEach() {
        String rates = "by-days-past-due: {0: 2%, 31: 3%, 91: 50%, 361: 100%}";
        assertThat(compared(regulated(rates))).containsExactly(1550.0, 90.0, 1460.0);
        assertThat(compared(regulated(rates + ", compare: each"))).containsExactly(1550.0, 110.0, 1460.0);
        assertThat(compared(regulated(rates + ", net-of-collateral-from: 91"))).containsExactly(1250.0, 0.0, 1460.0);

        Allowance floored = regulated(rates + ", excess: allowance");
        assertThat(compared(floored)).containsExactly(1550.0, 90.0, 1550.0);
        assertThat(numbers(floored.modelledEcl(), floored.postModelAdjustment()))
                .containsExactly(1460.0, 0.0);
        assertThat(floored.explain("regulatory-excess:cars:stage-3").ecl().amount())
                .isEqualByComparingTo("81.82");
    }

    @Test
    void ratesGoByStageMonthsSegmentAndSecurity() {
        assertThat(compared(regulated("by-stage: {1: 1%, 3: 10%}, by-months-in-default: {12: 40%}"))
                        .get(0))
                .isEqualTo(10 + 10 + 100 + 400);
        assertThat(compared(regulated("by-stage: {by-segment: {homes: {1: 1%}}, otherwise: {2: 20%}}"))
                        .get(0))
                .isEqualTo(10 + 200 + 10 + 200);
        assertThat(compared(regulated("by-stage: {3: 100%}, secured: {by-stage: {1: 0.5%, 3: 25%}}"))
                        .get(0))
                .isEqualTo(5 + 0 + 550 + 1000);
        assertThatThrownBy(() -> regulated("by-stage: {by-segment: {homes: {1: 1%}}}"))
                .hasMessageContainingAll("'cars'", "no prudential rates");
    }

    @Test
    void anAdjustmentCountsTowardsTheProvision() {
        Allowance allowance = new JobFolder(path).loans(BOOK, """
                adjustments: {amount: 6, reason: A flood, stages: 1}
                regulatory: {by-days-past-due: {0: 2%}, compare: each, excess: allowance}""");
        assertThat(compared(allowance)).containsExactly(80.0, 4.0, 1470.0);
    }

    @Test
    void aMatrixTakesRatesThatFitItsBuckets() {
        String ageing = "customer,Current,1-90,91+\nX,1000,200,100\n";
        String keys = "loss-rates: {fixed: [1%, 5%, 20%]}\nregulatory: {by-days-past-due: {0: 2%, ";
        assertThat(compared(new JobFolder(path).matrix(ageing, keys + "91: 100%}}")))
                .containsExactly(124.0, 84.0, 40.0);
        assertThatThrownBy(() -> new JobFolder(path).matrix(ageing, keys + "90: 100%}}"))
                .hasMessageContainingAll("90 days", "inside the bucket");
    }

    @Test
    void aDifferenceIsSplitIntoStagingAndMeasurement() {
        // In stages 1, 2 and 3 each loan loses 50, 95 and 500.
        Allowance allowance = new JobFolder(path).loans("""
                id,remaining_months,pd_12m,lgd,days_past_due,reported_stage,reported_ecl
                same,24,10%,50%,0,1,50
                late,24,10%,50%,40,Stage 1,48
                impaired,24,10%,50%,100,2,100
                cured,24,10%,50%,0,3,490
                no-pd,24,,50%,100,1,30
                unknown,24,10%,50%,0,,
                """, "");

        ReportedFigures reported = allowance.portfolio("p").reported().orElseThrow();
        assertThat(numbers(reported.ecl(), reported.ours(), reported.staging(), reported.measurement()))
                .containsExactly(718.0, 1195.0, 45.0 + 405 - 450 + 470, 2.0 - 5 + 10);
        assertThat(reported.largest())
                .extracting(ReportedFigures.Difference::id)
                .containsExactly("no-pd", "cured", "impaired", "late");
        assertThat(reported.stages().get(Stage.ONE).get(Stage.TWO).count()).isEqualTo(1);
        assertThat(raised(allowance, "reported-figures-differ").get(0).message())
                .contains("1 cannot be measured", "1 exposure(s) have no reported ECL");
    }

    @Test
    void anInstrumentsReportedFiguresAreComparedToo() {
        new JobFolder(path)
                .write(
                        "g.csv",
                        "id,drawn,pd_12m,lgd,eir,stage,issue_date,term_months,fee,reported_stage,reported_ecl\nG,1000,10%,50%,0,2,2026-12-31,24,0,1,48\n");
        ReportedFigures reported = new JobFolder(path)
                .run("method: guarantees\nexposures: g.csv")
                .portfolio("p")
                .reported()
                .orElseThrow();

        assertThat(numbers(reported.staging(), reported.measurement())).containsExactly(45.0, 2.0);
    }

    private Map<String, Sensitivity.Result> sensitivities(String portfolio) throws IOException {
        Path job = new JobFolder(path).job("job.yaml", portfolio);
        Files.writeString(job, Files.readString(job) + """
                sensitivities:
                  down: {scenario: down}
                  pd: {pd: 2}
                  lgd: {lgd: 1.5}
                  life: {all-in-stage-2: true}
                """);
        return Job.read(job).toEcl().calculate().sensitivities();
    }

    private static List<Double> ecls(Map<String, Sensitivity.Result> results) {
        return numbers(results.values().stream().map(Sensitivity.Result::ecl).toArray(Money[]::new));
    }

    @Test
    void aSensitivityRestagesLoans() throws IOException {
        new JobFolder(path)
                .write(
                        "loans.csv",
                        "id,balance,eir,remaining_months,pd_12m,pd_12m_origination,lgd\nA,1000,0,24,10%,10%,80%\n");
        Map<String, Sensitivity.Result> results = sensitivities("""
                method: general
                exposures: loans.csv
                forward-looking: {overlay: {by-scenario: {up: -50%, down: 50%}}}
                adjustments: {amount: 1, reason: A flood, stages: 1}""");

        assertThat(ecls(results)).containsExactly(120.0 + 1, 360 * 0.8, 100.0 + 1, 190 * 0.8);
        assertThat(results.get("pd").byStage().get(Stage.TWO).count()).isEqualTo(1);
    }

    @Test
    void aSensitivityLeavesWhatIsCertainAlone() throws IOException {
        new JobFolder(path).write("ageing.csv", "customer,Current,1+\nX,1000,100\n");
        String matrix = "method: provision-matrix\nbalances: ageing.csv\n";
        assertThat(ecls(sensitivities(matrix + "loss-rates: {pd: [10%, 100%]}\nlgd: 80%")))
                .containsExactly(160.0, 240.0, 200.0, 160.0);
        assertThat(ecls(sensitivities(matrix + "loss-rates: {fixed: [10%, 80%]}")))
                .containsExactly(180.0, 300.0, 250.0, 180.0);

        Map<String, Sensitivity.Result> workout = sensitivities(
                "method: individual\nassets: {W: {balance: 100, eir: 0, outcomes: {sale: {cash: {months: 1, amount: 60}}}}}");
        assertThat(workout.get("lgd").notReached()).containsExactly("p");
        assertThat(workout.get("life").notReached()).isEmpty();
    }

    @Test
    void aSensitivityReachesInstruments() throws IOException {
        new JobFolder(path)
                .write(
                        "group.csv",
                        "id,drawn,pd_12m,lgd,eir,stage,issue_date,term_months,fee\nG,1000,10%,50%,0,1,2026-12-31,24,0\n");
        assertThat(ecls(sensitivities("method: guarantees\nexposures: group.csv")))
                .containsExactly(50.0, 100.0, 75.0, 95.0);
    }
}
