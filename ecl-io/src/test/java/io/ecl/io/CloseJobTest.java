package io.ecl.io;

import static io.ecl.io.JobFolder.raised;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.ecl.core.Allowance;
import io.ecl.core.Finding;
import io.ecl.core.InvalidInputException;
import io.ecl.core.Money;
import io.ecl.core.Stage;
import io.ecl.core.movement.Cause;
import io.ecl.core.movement.JournalEntry;
import io.ecl.core.movement.Reconciliation;
import io.ecl.core.movement.RollForward;
import io.ecl.io.movement.Movement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Currency;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CloseJobTest {
    private static final Currency EUR = Currency.getInstance("EUR");
    private static final String LOANS =
            "loans: {method: general, exposures: %s.csv, defaults: {remaining_months: 12, eir: 10%%, lgd: 60%%, pd_12m: 2%%}%s}\n";

    @TempDir
    Path path;

    private Path job(String name, String date, String keys, String portfolios) {
        return new JobFolder(path)
                .write(
                        name + ".yaml",
                        "format: 1\nreporting-date: " + date + "\ncurrency: EUR\n" + keys + "\nportfolios:\n"
                                + portfolios.indent(2));
    }

    private void write(String name, String text) {
        new JobFolder(path).write(name + ".csv", text);
    }

    private Allowance close(String before, String keys, String after) {
        Job.read(job("a", "2025-12-31", "", before)).run(path.resolve("a"));
        return Job.read(job("b", "2026-12-31", keys, after))
                .after(path.resolve("a"))
                .run(path.resolve("b"));
    }

    private Allowance loans(String before, String after, String keys, String own) {
        write("a", before);
        write("b", after);
        return close(LOANS.formatted("a", own), keys, LOANS.formatted("b", own));
    }

    private static List<String> journal(Allowance allowance) {
        return journal(allowance.movement().orElseThrow());
    }

    private static List<String> journal(Reconciliation movement) {
        return movement.entries().stream()
                .map(JournalEntry::posting)
                .map(posting -> posting.debit() + " > " + posting.credit() + " "
                        + posting.amount().amount())
                .toList();
    }

    @Test
    void unwindingIsNoImpairmentAndGoesToTheEntitysAccounts() throws IOException {
        Allowance december = loans(
                "id,balance,defaulted\nA,100000,yes\n",
                "id,balance,defaulted\nA,111000,yes\n",
                "accounts: {allowance: '=1290', interest-revenue: 4100, impairment-loss: 6800}",
                ", accounts: {impairment-loss: 6801}");

        Reconciliation movement = december.movement().orElseThrow();
        assertThat(journal(december)).containsExactly("4100 > =1290 6000.00", "6801 > =1290 600.00");
        assertThat(movement.impairmentLoss()).isEqualTo(Money.of(600, EUR));
        assertThat(movement.charge()).isEqualTo(Money.of(6600, EUR));
        assertThat(Files.readAllLines(path.resolve("b/journal.csv")))
                .hasSize(5)
                .contains("2,2026-12-31,loans,remeasurement,Remeasurement,'=1290,,600.00,EUR");
        assertThat(Movement.between(path.resolve("a"), path.resolve("b")).writeTo(path.resolve("c")))
                .isEqualTo(movement);
    }

    @Test
    void aProvisionUnwindsTooButNotAgainstInterest() {
        String book = "id,balance,undrawn,defaulted\nA,1000,500,yes\n";
        Allowance december = loans(
                book, book, "accounts: {allowance: A, provision: P, interest-revenue: I, impairment-loss: L}", "");

        assertThat(december.movement().orElseThrow().remeasurementParts().unwinding())
                .isEqualTo(Money.of(90, EUR));
        assertThat(journal(december)).containsExactly("I > A 60.00", "L > P 30.00", "A > L 60.00", "P > L 30.00");
    }

    @Test
    void undrawnAmountsGoToAProvisionAndFairValueDebtToOci() {
        Allowance december = loans(
                "id,balance,undrawn,eir\nA,1000,500,0\n",
                "id,balance,undrawn,eir\nA,3000,0,0\n",
                "",
                ", fair-value-through-oci: true");

        assertThat(journal(december))
                .containsExactly(
                        "Impairment loss > Accumulated impairment in OCI 24.00",
                        "Provision for guarantees and commitments > Impairment loss 6.00");
    }

    @Test
    void aGuaranteesAmortisationIsIncome() {
        String head = "id,drawn,rating,lgd,eir,stage,issue_date,term_months,fee\n";
        write("a", head + "stays,1000,A,45%,5%,1,2025-12-31,60,6000\nends,1000,A,45%,5%,1,2025-06-30,12,1200\n");
        write("b", head + "stays,1000,A,45%,5%,1,2025-12-31,60,6000\nnew,1000,A,45%,5%,1,2026-09-30,24,2400\n");
        String portfolio = "g: {method: guarantees, exposures: %s.csv, pd: {by-rating: {A: 0.1%%}}}";
        Allowance december = close(
                portfolio.formatted("a"),
                "accounts: {provision: P, guarantee-income: I, guarantee-fees: F}",
                portfolio.formatted("b"));

        Reconciliation movement = december.movement().orElseThrow();
        assertThat(journal(december)).containsExactly("F > P 2400.00", "P > I 300.00", "P > I 600.00", "P > I 1200.00");
        assertThat(movement.remeasurementParts().guaranteeAmortisation()).isEqualTo(Money.of(-1200, EUR));
        assertThat(movement.impairmentLoss()).isEqualTo(Money.zero(EUR));
        assertThat(movement.provisions()).isEqualTo(movement.allowance());
    }

    @Test
    void aDefaultThatLeavesNeedsAnEvent() {
        String before = "id,balance,defaulted,eir\nA,1000,yes,0\nB,500,yes,0\nC,100,no,0\n";
        String after = "id,balance,defaulted,eir\nC,100,no,0\n";
        assertThat(raised(loans(before, after, "", ""), "stage-3-left-without-event"))
                .singleElement()
                .satisfies(finding -> assertThat(finding.message()).startsWith("2 exposures (A, B)"));

        write("events", "portfolio,id,written_off\nloans,A,1000\nloans,B,\n");
        assertThat(loans(before, after, "events: events.csv", "").findings())
                .extracting(Finding::code)
                .contains("empty-amounts", "stage-3-left-without-event");
        write("events", "portfolio,id,written_off\nLoan,A,1000\n");
        assertThatThrownBy(() -> loans(before, after, "events: events.csv", ""))
                .hasMessageContainingAll("'Loan'", "'loans'");

        write("events", "portfolio,id,written_off\nloans,A,1000\nloans,B,0\n");
        Allowance told = loans(before, after, "events: events.csv", "");
        assertThat(raised(told, "stage-3-left-without-event")).isEmpty();
        assertThat(journal(told))
                .containsExactly(
                        "Loss allowance > Impairment loss 300.00",
                        "Loss allowance > Gross carrying amount 1000.00",
                        "Impairment loss > Loss allowance 400.00");
    }

    @Test
    void aModificationIsCalculatedFromItsCashFlows() {
        String flows = "portfolio,id,modified_date,gross,eir,date,amount\nloans,A,%s,1000,5%%,2029-12-31,1000\n";
        String keys = "modifications: {cash-flows: flows.csv, whole-years: true}";
        write("flows", flows.formatted("2026-12-31"));
        Allowance december = loans("id,balance\nA,1000\n", "id,balance\nA,863.84\n", keys, "");

        assertThat(journal(december)).contains("Modification gain or loss > Gross carrying amount 136.16");
        assertThat(december.movement().orElseThrow().gross().movement(Cause.REMEASUREMENT))
                .isEqualTo(Money.zero(EUR));

        write("flows", flows.formatted("2025-12-31"));
        assertThatThrownBy(() -> loans("id,balance\nA,1000\n", "id,balance\nA,863.84\n", keys, ""))
                .hasMessageContainingAll("loans/A", "2025-12-31", "only this period's");
    }

    @Test
    void aLedgerGivesItsOwnWriteOffsAndAnAgeingIsAskedForThem() {
        write("invoices", """
                id,customer,invoice_date,due_date,amount,settled_date,written_off_date
                1,X,2025-01-10,2025-02-10,70,,2025-12-31
                2,Y,2025-06-10,2025-07-10,400,,2026-03-15
                3,Z,2025-12-10,2027-01-10,1000,,
                """);
        write("ageing", "customer,Current,1+\nX,100,0\n");
        String portfolios = """
                ledger: {method: provision-matrix, invoices: invoices.csv, buckets: [0], loss-rates: {fixed: [1%, 50%]}}
                aged: {method: provision-matrix, balances: ageing.csv, loss-rates: {fixed: [1%, 50%]}}
                """;
        Allowance december = close(portfolios, "", portfolios);

        assertThat(journal(december))
                .containsExactly(
                        "Loss allowance > Gross carrying amount 400.00", "Impairment loss > Loss allowance 200.00");
        assertThat(raised(december, "no-write-offs-given"))
                .extracting(Finding::place)
                .containsExactly("aged");
    }

    @Test
    void aRunWithAdjustmentsCanBeFollowed() {
        Allowance december = loans(
                "id,balance,eir\nA,1000,0\n",
                "id,balance,eir\nA,2000,0\n",
                "",
                ", adjustments: {factor: 1.5, reason: A flood}");

        assertThat(journal(december)).containsExactly("Impairment loss > Loss allowance 18.00");
    }

    @Test
    void theAttributionFollowsTheMemory() throws IOException {
        loans(
                "id,balance,eir,days_past_due\nA,1000,0,100\n",
                "id,balance,eir,days_past_due\nA,900,0,0\n",
                "",
                ", staging: {stage-3-probation-months: 13}");
        Movement.between(path.resolve("a"), path.resolve("b"))
                .attribute(path.resolve("a.yaml"), path.resolve("b.yaml"))
                .writeTo(path.resolve("c"));

        assertThat(new ObjectMapper()
                        .readTree(path.resolve("c/result.json").toFile())
                        .at("/attribution/portfolio")
                        .asDouble())
                .isEqualTo(-60);
    }

    @Test
    void aWriteBackIsNoImpairmentAndAnImpossibleWriteOffIsAFinding() {
        write(
                "events",
                "portfolio,id,written_off,written_back\nloans,back,,500\nloans,twice,1000,\nloans,twice,1000,\n");
        Allowance december = loans(
                "id,balance,eir,defaulted\ntwice,1000,0,yes\n",
                "id,balance,eir,defaulted,lgd\nback,500,0,yes,100%\n",
                "events: events.csv",
                "");

        RollForward allowance = december.movement().orElseThrow().allowance();
        assertThat(allowance.movement(Cause.WRITTEN_OFF)).isEqualTo(Money.of(-1500, EUR));
        assertThat(allowance.movement(Cause.NEW)).isEqualTo(Money.zero(EUR));
        assertThat(raised(december, "doubtful-write-off"))
                .singleElement()
                .satisfies(finding -> assertThat(finding.message()).contains("twice"));
        assertThat(raised(december, "empty-amounts")).isEmpty();
    }

    @Test
    void rowsInAnotherCurrencyAreSaidToShowNoExchangeDifference() {
        write("a", "id,balance,currency\nA,1000,USD\n");
        Job.read(job("a", "2025-12-31", "exchange-rates: {USD: 0.8}", LOANS.formatted("a", "")))
                .run(path.resolve("a"));
        Job later = Job.read(job("b", "2026-12-31", "exchange-rates: {USD: 0.9}", LOANS.formatted("a", "")))
                .after(path.resolve("a"));

        assertThat(raised(later.toEcl().calculate(), "exchange-differences-not-shown"))
                .hasSize(1);
    }

    @Test
    void aLoanInStage3EarnsInterestOnItsNetAmount() {
        write("a", "id,balance,defaulted\nA,1000,yes\n");
        write("flows", "id,date,amount\nA,2025-12-31,-1000\nA,2026-12-31,100\nA,2027-12-31,1100\n");
        Job job = Job.read(job("a", "2026-12-31", "", LOANS.formatted("a", ", cash-flows: flows.csv")));

        assertThat(job.amortisedCost("A").orElseThrow().schedule())
                .last()
                .satisfies(row -> assertThat(row.revenue()).isEqualTo(Money.of(40, EUR)));
    }

    @Test
    void theReserveMovesInEquity() {
        Allowance december = loans(
                "id,balance,eir\nA,1000,0\n", "id,balance,eir\nA,2000,0\n", "", ", regulatory: {by-stage: {1: 2%}}");

        assertThat(journal(december))
                .containsExactly(
                        "Impairment loss > Loss allowance 12.00", "Retained earnings > Regulatory reserve 8.00");
    }

    @Test
    void aBookWithNoIdsIsRefusedAtEitherDate() {
        assertThatThrownBy(() -> loans("balance\n1000\n", "id,balance\n1,1000\n", "", ""))
                .hasMessageContainingAll("loans", "no id", "previous");
        assertThatThrownBy(() -> loans("id,balance\n1,1000\n", "balance\n1000\n", "", ""))
                .hasMessageContainingAll("loans", "no id", "closing");
        assertThat(path.resolve("b")).doesNotExist();
    }

    @Test
    void idsThatMayNotMeanTheSameLoansAreAFinding() {
        assertThat(raised(
                        loans("id,balance\n007,1\n008,2\n", "id,balance\n7,1\n8,2\n", "", ""), "exposures-not-matched"))
                .hasSize(1);
        assertThat(raised(
                        loans("id,balance\n1,1\n2,2\n3,4\n", "id,balance\n1,2\n2,4\n", "", ""), "ids-like-row-numbers"))
                .hasSize(1);
        assertThat(raised(loans("id,balance\nA,1\nB,2\n", "id,balance\nB,2\nC,5\n", "", ""), "exposures-not-matched"))
                .isEmpty();
        assertThat(raised(
                        close(
                                LOANS.formatted("a", ""),
                                "",
                                LOANS.formatted("a", "").replace("loans:", "renamed:")),
                        "exposures-not-matched"))
                .extracting(Finding::message)
                .anyMatch(message -> message.contains("portfolio is gone"))
                .anyMatch(message -> message.contains("another portfolio"));
    }

    @Test
    void thePreviousFolderIsNotOverwritten() throws IOException {
        loans("id,balance\nA,1\n", "id,balance\nA,2\n", "", "");
        String kept = Files.readString(path.resolve("a/result.json"));

        assertThatThrownBy(() -> Job.read(path.resolve("b.yaml"))
                        .after(path.resolve("a"))
                        .run(path.resolve("a")))
                .isInstanceOf(InvalidInputException.class);
        assertThat(path.resolve("a/result.json")).hasContent(kept);
    }

    @Test
    void aDepositRemembersItsStageAndItsFirstRating() {
        write(
                "a",
                "id,balance,eir,rating,days,lgd,days_past_due\nD,1000,0,A,720,45%,0\nE,1000,0,A,720,45%,40\nF,1000,0,A,720,45%,0\n");
        write(
                "b",
                "id,balance,eir,rating,days,lgd,days_past_due\nD,1000,0,BB,360,45%,0\nE,1000,0,A,360,45%,0\nF,1000,0,A,360,45%,0\n");
        String portfolio =
                "d: {method: deposits, exposures: %s.csv, pd: {by-rating: {A: 0.1%%, BB: 2%%}}, staging: {stage-2-probation-months: 13}}";

        assertThat(close(portfolio.formatted("a"), "", portfolio.formatted("b"))
                        .portfolio("d")
                        .byStage()
                        .get(Stage.TWO)
                        .count())
                .isEqualTo(2);
    }

    @Test
    void aFolderOfTheFirstReleaseServesAsThePreviousClose() throws Exception {
        Path release = Path.of(CloseJobTest.class.getResource("release-1.0.0").toURI());
        Allowance today = Job.read(release.resolve("job.yaml"))
                .after(release.resolve("earlier-run"))
                .run(path.resolve("out"));

        assertThat(raised(today, "previous-close-incomplete")).hasSize(1);
        assertThat(today.movement().orElseThrow().charge().amount().doubleValue())
                .isEqualTo(new ObjectMapper()
                        .readTree(release.resolve("movement/result.json").toFile())
                        .get("charge")
                        .asDouble());
    }
}
