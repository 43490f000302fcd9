package io.ecl.io.internal.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import io.ecl.general.instrument.PreInvestmentView;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Changes a made-up proposal in the workbook, and compares the answer with the library's for the changed job. */
class ProposalSheetTest {
    private static final List<String> STAGES =
            List.of("Stage 1: 12 months", "Stage 2: lifetime", "Stage 3: in default");

    @TempDir
    Path folder;

    private static void reaches(Spreadsheet book, JobCase job) {
        List<PreInvestmentView.Cell> grid =
                job.calculate().portfolio("p").measured(PreInvestmentView.class).cells();
        for (int stage = 0; stage < STAGES.size(); stage++) {
            book.reaches("Proposal1", STAGES.get(stage), 3, grid.get(stage).ecl());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "forward-looking: {overlay: {by-scenario: {base: 5%, down: 40%}}}",
                "loan: {repayment: annuity, undrawn: 250000, ccf: 40%, payment_months: 3, balloon: 100000}\n"
                        + "forward-looking: {vasicek: {correlation: 8%, z: {by-scenario: {base: [0.1], down: [-1.7, -1.2]}}}}"
            })
    void theRatingLgdTermAndWeightsChangeTheAnswer(String keys) {
        JobCase job = new JobCase(folder)
                .with("pds.csv", "rating,1,2,3,10\nBBB,0.2%,0.5%,0.9%,4%\nBB,1%,2.6%,4.5%,15%\n")
                .portfolio("""
                method: pre-investment
                amount: 1000000
                eir: 6%
                term-months: 60
                ratings: [BBB, BB]
                lgds: [25%, 45%]
                pd: {cumulative: pds.csv}
                """ + keys);
        Spreadsheet book = job.open();
        reaches(book, job);

        book.cell("Proposal1", "Rating or PD", 1).setCellValue("BB");
        reaches(book, job.change("[BBB, BB]", "[BB]"));
        reaches(book.type("Proposal1", "LGD", 1, 0.61), job.change("[25%", "[61%"));
        reaches(book.type("Proposal1", "Months to run", 1, 200), job.change("months: 60", "months: 200"));
        reaches(book.type("Proposal1", "Months to run", 1, 7), job.change("months: 200", "months: 7"));
        reaches(
                book.type("Proposal1", "Weight", 1, 0.1).type("Proposal1", "Weight", 2, 0.9),
                job.change("70%, down: 30%", "10%, down: 90%"));
        assertThat(book.type("Proposal1", "Months to run", 1, 361).value("Proposal1", STAGES.get(1), 3))
                .isNaN();
    }
}
