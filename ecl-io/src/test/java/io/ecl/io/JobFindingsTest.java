package io.ecl.io;

import static io.ecl.io.JobFolder.ecls;
import static io.ecl.io.JobFolder.raised;
import static org.assertj.core.api.Assertions.assertThat;

import io.ecl.core.Allowance;
import io.ecl.core.Finding;
import io.ecl.io.fit.FitJob;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each finding is raised by an input that deserves it, and not by its nearest sound neighbour. */
class JobFindingsTest {
    private final JobFolder folder;

    JobFindingsTest(@TempDir Path path) {
        folder = new JobFolder(path);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            matured-unpaid        | remaining_months            | 0            | 1            | periods: monthly
            no-borrower           | borrower                    |              | b            | staging: {contagion-from-stage: 3}
            no-previous-stage     | previous_stage              |              | 1            | staging: {stage-2-probation-months: 3}
            no-ratings-to-compare | rating_origination          |              | A            | staging: {downgrade-notches: 2}
            no-months-on-book     | months_on_book              |              | 6            | periods: monthly
            """)
    void ofALoan(String code, String column, String bad, String good, String keys) {
        String extra = column.equals("rating_origination") ? "" : "rating_origination,";
        String head =
                "id,rating,origination_date," + extra + column + "\nL,A,2026-06-30," + (extra.isEmpty() ? "" : "A,");
        String all = "pd: {by-rating: {A: 1%}}\nlgd: 50%\n" + keys;
        assertThat(raised(folder.loans(head + (bad == null ? "" : bad), all), code))
                .hasSize(1);
        assertThat(raised(folder.loans(head + good, all), code)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"13, 1", "12, 0"})
    void paymentsAfterMaturity(int month, int count) {
        folder.write("payments.csv", "id,month,payment\nL," + month + ",1000\n");
        Allowance allowance = folder.loans("id,pd_12m,lgd\nL,10%,50%\n", "schedules: payments.csv");
        assertThat(raised(allowance, "payments-after-maturity")).hasSize(count);
        assertThat(ecls(allowance)).containsExactly(50.0);
    }

    @ParameterizedTest
    @CsvSource({"'', 1", "'forward-looking: {overlay: 5%}', 0"})
    void noForwardLookingAdjustment(String key, int count) {
        assertThat(raised(folder.loans("pd_12m,lgd\n10%,50%\n", key), "no-forward-looking-adjustment"))
                .hasSize(count);
    }

    @ParameterizedTest
    @CsvSource({"2026-12-28, 1", "2026-12-31, 0"})
    void balancesNotAtTheReportingDate(String date, int count) {
        Allowance allowance = folder.matrix(
                "Date,Current,1-30,31+\n" + date + ",1000,100,10\n", "loss-rates: {fixed: [1%, 2%, 10%]}");
        assertThat(raised(allowance, "balances-not-at-reporting-date")).hasSize(count);
    }

    @ParameterizedTest
    @CsvSource({"0, 100, flow-rate-left-out, 100", "1000, -20, flow-rate-negative, 40"})
    void ofAFlow(int october, int november, String code, double ecl) {
        // December's flow into 1-30 is 10%. November's is left out, or is -2% and stays in the mean.
        Allowance allowance = folder.matrix(
                "Month,Current,1-30,31+\n2026-10," + october + ",50,0\n2026-11,1000," + november
                        + ",0\n2026-12,1000,100,0\n",
                "loss-rates: {flow-rates: {history: ageing.csv, default-bucket: 1-30}}");
        assertThat(raised(allowance, code))
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .contains("2026-11");
        assertThat(ecls(allowance)).startsWith(ecl);
    }

    @ParameterizedTest
    @CsvSource({"150, 1, 100", "80, 0, 80"})
    void recoveryRateOutOfRange(int left, int count, double ecl) {
        // Of 100 in default, so much is left a month later.
        Allowance allowance = folder.matrix(
                "Month,Current,1-30,31-60,61+\n2026-11,1000,100,0,0\n2026-12,1000,0," + left + ",0\n", """
                loss-rates: {pd: [10%, 100%, 100%, 100%]}
                lgd: {recovery-rate: {history: ageing.csv, default-bucket: 1-30, cut-off-months: 1}}
                """);
        assertThat(raised(allowance, "recovery-rate-out-of-range")).hasSize(count);
        assertThat(ecls(allowance)).startsWith(ecl);
    }

    @ParameterizedTest
    @CsvSource({"2026-02-05, 1", "2026-03-05, 0"})
    void noObservations(String settled, int count) {
        folder.write(
                "invoices.csv",
                "invoice_date,due_date,amount,settled_date\n2026-01-10,2026-02-10,100," + settled
                        + "\n2026-01-10,2026-04-30,100,2026-04-30\n2026-12-10,2027-01-10,100,\n");
        Allowance allowance = folder.run(
                "method: provision-matrix\ninvoices: invoices.csv\nbuckets: [0, 30]\nloss-rates: {tracked: {default-days: 31}}");
        assertThat(raised(allowance, "no-observations")).hasSize(count);
    }

    @ParameterizedTest
    @CsvSource({"6%, 1, 40", "1%, 0, 15"})
    void weakerParent(String parent, int count, double ecl) {
        folder.write(
                "loans.csv",
                "balance,eir,lgd,months_to_repay,pd_12m,group_support,parent_pd_12m\n1000,0,100%,12,2%,50%," + parent);
        Allowance allowance = folder.run("method: inter-company\nexposures: loans.csv");
        assertThat(raised(allowance, "weaker-parent")).hasSize(count);
        assertThat(ecls(allowance)).containsExactly(ecl);
    }

    @ParameterizedTest
    @CsvSource({"-30, 1", "-10, 0"})
    void recoveryCostsExceedProceeds(int cost, int count) {
        Allowance allowance = folder.run(
                "method: individual\nassets: {W: {balance: 100, eir: 0, outcomes: {sue: {cash: [{months: 1, amount: "
                        + cost + "}, {months: 6, amount: 20}]}}}}");
        assertThat(raised(allowance, "recovery-costs-exceed-proceeds")).hasSize(count);
    }

    @ParameterizedTest
    @CsvSource({"0.01, 1", "0.5, 0"})
    void pdUnderestimated(String pd, int count) {
        // Two defaults in three have a chance of 0.03% at a PD of 1%, and of 50% at 50%.
        folder.write("data.csv", "pd,bad\n" + pd + ",1\n" + pd + ",1\n" + pd + ",0\n");
        assertThat(validate("")).filteredOn("pd-underestimated"::equals).hasSize(count);
    }

    @ParameterizedTest
    @CsvSource({"9, 1", "1, 0"})
    void populationShift(int copies, int count) {
        // From 50 / 50 to 10 / 90 the index is 0.4 ln 9 = 0.88.
        String low = "0.4,1\n0.4,0\n";
        String high = "0.6,1\n0.6,0\n";
        folder.write("data.csv", "pd,bad\n" + low + high);
        folder.write("later.csv", "pd,bad\n" + low + high.repeat(copies));
        assertThat(validate("holdout: later.csv"))
                .filteredOn("population-shift"::equals)
                .hasSize(count);
    }

    private List<String> validate(String keys) {
        Path model = folder.write(
                "model.yaml",
                "format: 1\nmodel: validation\ndata: data.csv\npd: pd\noutcome: {column: bad, value: 1}\n" + keys);
        return FitJob.read(model).run().findings().stream().map(Finding::code).toList();
    }
}
