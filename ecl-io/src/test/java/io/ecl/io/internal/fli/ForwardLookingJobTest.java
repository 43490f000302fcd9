package io.ecl.io.internal.fli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ecl.core.Allowance;
import io.ecl.io.Job;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The data are made up. Before adjustment the allowance is 100, and losses are exactly 1% + 0.5% × unemployment. */
class ForwardLookingJobTest {
    private static final String LOSSES = "Year,rate\n2016,2%\n2017,4%\n2018,2.5%\n2019,3.5%\n";
    private static final String REGRESSION =
            "{regression: {losses: losses.csv, macro: macro.csv, forecast: forecast.csv, target: level, drivers: {%s}}}";

    private final Path folder;

    ForwardLookingJobTest(@TempDir Path folder) {
        this.folder = folder;
    }

    private Allowance run(String forwardLooking, String... namesAndContents) throws IOException {
        Files.writeString(folder.resolve("balances.csv"), "Current,1-30,31+\n1000,0,0\n");
        for (int i = 0; i < namesAndContents.length; i += 2) {
            Files.writeString(folder.resolve(namesAndContents[i]), namesAndContents[i + 1]);
        }
        return Job.read(Files.writeString(folder.resolve("job.yaml"), """
                format: 1
                reporting-date: 2019-12-31
                currency: EUR
                scenarios: {base: 50%, down: 50%}
                portfolios:
                  trade:
                    method: provision-matrix
                    balances: balances.csv
                    loss-rates: {fixed: [10%, 20%, 30%]}
                    forward-looking:\s""" + forwardLooking))
                .toEcl()
                .calculate();
    }

    private static double total(Allowance allowance) {
        return allowance.total().amount().doubleValue();
    }

    @Test
    void readsAnOverlayByScenario() throws IOException {
        assertThat(total(run("{overlay: {by-scenario: {base: 0%, down: 50%}}}")))
                .isEqualTo(125);
    }

    @Test
    void readsYearsAcrossUnderTitleRows() throws IOException {
        String macro = """
                "Data Source","Made up",

                "Country Name","Indicator Name","Indicator Code","2015","2016","2017","2018","2019","2020",
                "Utopia","Rainfall, mm","RAIN","1","2","3","4","5","",
                "Utopia","Unemployment, total","UEM","","2","6","3","5","",
                """;
        assertThat(total(run(
                        REGRESSION.formatted("UEM: positive"),
                        "losses.csv",
                        LOSSES,
                        "macro.csv",
                        macro,
                        "forecast.csv",
                        "Year,UEM\n2020,7\n")))
                .isEqualTo(150);
    }

    @Test
    void matchesLaggedMonthsToQuartersDatedByTheirFirstDay() throws IOException {
        int[] unemployment = {2, 6, 3, 5, 11};
        String macro = IntStream.range(0, 15)
                .mapToObj(m -> LocalDate.of(2018, 10, 1).plusMonths(m) + "," + (unemployment[m / 3] + m % 3 - 1))
                .collect(Collectors.joining("\n", "DATE,U\n", "\n"));
        String losses = "observation_date,rate\n2019-01-01,2%\n2019-04-01,4%\n2019-07-01,2.5%\n2019-10-01,3.5%\n";
        // The lagged driver averages (11 + 3 × 7) / 4 = 8, which predicts 5% against a mean of 3%.
        assertThat(total(run(
                        REGRESSION.formatted("U: {sign: positive, lags: [1]}"),
                        "losses.csv",
                        losses,
                        "macro.csv",
                        macro,
                        "forecast.csv",
                        "Year,U\n2020,7\n")))
                .isEqualTo(166.67);
    }

    @Test
    void readsTheOneFactorModelUnderAnOverlay() throws IOException {
        NormalDistribution normal = new NormalDistribution();
        double shifted = normal.cumulativeProbability((normal.inverseCumulativeProbability(0.1) + 0.6) / 0.8);
        assertThat(total(run("{overlay: 10%, vasicek: {correlation: 36%, z: [-1], after-path: {reversion-years: 2}}}")))
                .isCloseTo(1100 * shifted, within(0.005));
    }

    @Test
    void namesWhatIsWrong() {
        assertThatThrownBy(() -> run("{overlya: 10%}")).hasMessageContaining("did you mean 'overlay'");
        assertThatThrownBy(() -> run("{vasicek: {correlation: basel, z: [1]}}"))
                .hasMessageContaining("basel-corporate");
        assertThatThrownBy(() -> run(
                        REGRESSION.formatted("GDP: negative"),
                        "losses.csv",
                        LOSSES,
                        "macro.csv",
                        "Year,U\n2019,5\n",
                        "forecast.csv",
                        "Year,U\n2020,7\n"))
                .hasMessageContaining("no macro table has values for 'GDP'");
        assertThatThrownBy(
                        () -> run(REGRESSION.formatted("U: positive"), "macro.csv", "Year,U\n2018,x\n2019,5\n2019,6\n"))
                .hasMessageContainingAll("line 2", "line 4");
    }
}
