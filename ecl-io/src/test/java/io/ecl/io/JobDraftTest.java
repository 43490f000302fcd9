package io.ecl.io;

import static org.assertj.core.api.Assertions.assertThat;

import io.ecl.core.Allowance;
import io.ecl.core.Finding;
import io.ecl.core.Stage;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JobDraftTest {
    private static final String LOANS = """
            marital_status,term,interest_rate,Instalment,grade,issue_month,loan_status,balance,undrawn
            single,36,11.5,33,E,Mar-2026,Current,1000,0
            married,36,0.9,28,A,Jan-2026,Late (31-120 days),1000,0
            single,60,19.25,26,D,Feb-2026,Charged Off,1000,0
            """;
    private static final String INVOICES = """
            Invoice No,Region,Date,Due,Amount,Paid date
            1,north,2026-01-01,2026-01-31,100,2026-02-20
            2,north,2026-12-31,2027-01-30,100,
            """;

    @TempDir
    Path path;

    private String draft(String table) {
        return JobDraft.of(List.of(new JobFolder(path).write("book.csv", table)), path);
    }

    private Allowance run(String job) {
        return Job.read(new JobFolder(path).write("job.yaml", job.replace("YYYY-MM-DD", "2026-12-31")))
                .toEcl()
                .calculate();
    }

    private static String withStatus(String draft) {
        return draft.replaceAll("(?m)^ {6}# (?=  |values:|columns:)", "      ");
    }

    private static List<Stage> stages(Allowance allowance) {
        return allowance.portfolio("book").lines().stream()
                .map(line -> line.stage().orElseThrow())
                .toList();
    }

    @Test
    void aDraftIsAFindingUntilItsMarksAreRemoved() {
        String draft = draft("Customer,Current,1-30,31+\nAlder,100,50,10\n");
        assertThat(JobFolder.raised(run(draft), "draft-not-checked"))
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .startsWith("job.yaml is still marked CHECK on lines 3, 4, 5, 12,");
        assertThat(JobFolder.raised(run(draft.replaceAll("# CHECK.*", "")), "draft-not-checked"))
                .isEmpty();
    }

    @Test
    void onlyACommentIsAMark() {
        Allowance allowance = new JobFolder(path).loans("id,pd_12m,lgd\nA,1%,50%\n", """
                adjustments:
                  - {amount: 1, reason: 'bounced # CHECK 7'}  # CHECKED
                  - amount: 1
                    reason: |  # CHECK
                      # CHECK 8
                  - {amount: 1,  #CHECK
                     reason: other}
                # lgd: 5%  # CHECK: later
                """);
        assertThat(JobFolder.raised(allowance, "draft-not-checked"))
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .contains("lines 13, 15, 17, so");
    }

    @Test
    void aLoanDraftRunsUntouched() {
        String draft = draft(LOANS);
        assertThat(draft)
                .contains("reporting-date: 2026-03-31  # CHECK", "\n      percent: [nominal_rate]")
                .contains("# Columns not used: marital_status, Instalment, loan_status\n")
                .contains("repayment: annuity  # CHECK")
                .containsSubsequence("A: 1%", "D: 4.5%", "E: 20%");
        assertThat(stages(run(draft))).containsOnly(Stage.ONE);
    }

    @Test
    void theStatusStagesLoansOnceUncommented() {
        assertThat(stages(run(withStatus(draft(LOANS))))).containsExactly(Stage.ONE, Stage.TWO, Stage.THREE);
    }

    @Test
    void besideArrearsTheStatusFlagsDefaults() {
        String draft = draft("""
                balance,eir,remaining_months,days_past_due,status
                100,0.05,12,0,"It's
                fine"
                100,0.05,12,0,null
                100,0.05,12,0,Non-performing
                """);
        assertThat(draft).contains("repayment: bullet", "pd: 2%").doesNotContain("percent");
        assertThat(stages(run(withStatus(draft)))).containsExactly(Stage.ONE, Stage.ONE, Stage.THREE);
    }

    @ParameterizedTest
    @CsvSource({"5%,2.5,45,'[pd_12m, lgd]'", "5,0.02,45%,[eir]"})
    void percentListsTheColumnsThatNeedIt(String eir, String pd, String lgd, String expected) {
        String draft = draft("balance,eir,remaining_months,pd,lgd\n100," + eir + ",12," + pd + "," + lgd + "\n");
        assertThat(draft).contains("percent: " + expected).doesNotContain("pd:");
        assertThat(run(draft).total().amount()).isPositive();
    }

    @ParameterizedTest
    @CsvSource({
        "B D BBB- AA,AA BBB- B D: 100%",
        "10 2 1,1 2 10",
        "G1 A2 A1,A1 A2 G1",
        "D A Default,A D Default",
        "b A B a,A a b B",
        "BBB- A1 Baa3,A1 BBB- Baa3"
    })
    void ratingsAreListedBestFirst(String found, String expected) {
        String draft =
                draft("balance,eir,remaining_months,rating\n100,5%,12," + found.replace(" ", "\n100,5%,12,") + "\n");
        assertThat(draft.substring(draft.indexOf("best first") + 10)).containsSubsequence(expected.split(" "));
        assertThat(run(draft).total().amount()).isPositive();
    }

    @Test
    void unratedLoansGetAPdAsTheDraftAdvises() {
        String draft = draft("balance,eir,remaining_months,rating\n100,0,12,A\n100,0,12,\n");
        assertThat(draft).contains("(1 seen) need a pd_12m");
        assertThat(run(draft.replace("defaults:\n", "defaults:\n      pd_12m: 10%\n"))
                        .total()
                        .amount())
                .isEqualByComparingTo("4.95");
    }

    @Test
    void onlyTheFirstRowsOfLoansAreRead() {
        assertThat(draft("balance,eir,rating\n" + "1,0,A\n".repeat(99_999) + "1,0,B\n1,7,Z\n"))
                .contains("first 100,000 rows", "B: 20%")
                .doesNotContain("Z:", "percent");
    }

    @Test
    void aLedgerWithNoDefaultSaysWhyItsAllowanceIsZero() {
        String draft = draft(INVOICES);
        assertThat(draft).contains("allowance will be zero", "(the most is 20)", "# Columns not used: Region\n");
        assertThat(run(draft).total().amount()).isZero();
        String ownRates = draft.replaceAll("(?m)^ +(loss-rates|lgd):.*\n", "").replace("# loss-rates", "loss-rates");
        assertThat(run(ownRates).total().amount()).isEqualByComparingTo("1");
    }

    @Test
    void aLedgerWithADefaultDoesNot() {
        String draft = draft(INVOICES.replace("2026-02-20", ""));
        assertThat(draft).doesNotContain("zero");
        assertThat(run(draft).total().amount()).isPositive();
    }
}
