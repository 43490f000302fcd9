package io.ecl.io.internal.table;

import static io.ecl.io.internal.table.SmallJob.codes;
import static io.ecl.io.internal.table.SmallJob.ecl;
import static io.ecl.io.internal.table.SmallJob.gross;
import static io.ecl.io.internal.table.SmallJob.message;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.ecl.core.Allowance;
import io.ecl.core.Money;
import io.ecl.io.Job;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** All data are made up, and each sum is worked out by hand. */
class TotalRowsTest {
    private static final String AGED = "Customer,Current,1-30,31+|";
    private static final String LOANS = "id,segment,balance,eir,remaining_months,pd_12m,lgd,days_past_due|";
    private final SmallJob job;

    TotalRowsTest(@TempDir Path folder) {
        job = new SmallJob(folder);
    }

    private Allowance loans(String rows, String keys) {
        return job.with("l.csv", LOANS + rows).run("general", "exposures: l.csv, " + keys);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Report total", "Gesamt", "Yhteensä", "Zzz", "", "合计"})
    void aSumIsATotalWhateverItIsCalled(String label) {
        String rows = "Ash,1000,250,0|Oak,40,0,310|Elm,0,75,20";
        for (String table : List.of(rows + "|" + label + ",1040,325,330", label + ",1040,325,330|" + rows)) {
            Allowance allowance = job.fixed(AGED + table);
            assertThat(gross(allowance)).isEqualTo(1695);
            assertThat(codes(allowance)).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"Report total,1200", "'  Oak',1200", "Oak,2400", "Total Cleaning,1200"})
    void besideOneCustomerTheLabelAndIndentDecide(String second, double expected) {
        assertThat(gross(job.fixed(AGED + "Ash,1000,200,0|" + second + ",1000,200,0")))
                .isEqualTo(expected);
    }

    @Test
    void aChanceSumIsCountedAndTheJobSettlesIt() {
        Allowance doubted = job.fixed(AGED + "Ash,100,0,0|Oak,200,0,0|Elm,300,0,0");
        assertThat(gross(doubted)).isEqualTo(600);
        assertThat(message(doubted, "doubtful-total"))
                .contains(
                        "line 4 ('Elm'), with 300.00, was counted",
                        "{'Elm': false} counts it",
                        "{'Elm': true} leaves it out");
        assertThat(doubted.detailedFindings().stream().flatMap(finding -> finding.grossAtStake().stream()))
                .contains(Money.of(300, doubted.total().currency()));
        for (boolean total : new boolean[] {true, false}) {
            Allowance settled = job.matrix("balances: {file: b.csv, totals: {Elm: " + total + "}}, " + SmallJob.FIXED);
            assertThat(gross(settled)).isEqualTo(total ? 300 : 600);
            assertThat(codes(settled)).isEmpty();
        }
    }

    @Test
    void aGrandTotalThatTiesEndsTheDoubt() {
        Allowance allowance = job.fixed(AGED + "Ash,100,0,0|Oak,200,0,0|Elm,300,0,0|Total,600,0,0");
        assertThat(gross(allowance)).isEqualTo(600);
        assertThat(codes(allowance)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Total,1040,325,999", "Gesamt,1040,325,350", "Zzz,1040,325,331", "Total,40,75,330"})
    void aWrongTotalIsAFindingAndIsNotAdded(String total) {
        Allowance allowance = job.fixed(AGED + "Ash,1000,250,0|Oak,40,0,310|Elm,0,75,20|" + total);
        assertThat(gross(allowance)).isEqualTo(1695);
        assertThat(message(allowance, "total-mismatch")).contains("line 5", "1040 / 325 / 330");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Provision,10,7,33|Net,1030,318,297", "By region,,,|North,1000,250,0|South,40,75,330"})
    void rowsThatSplitTheGrandTotalUpAreLeftOut(String memos) {
        Allowance allowance = job.fixed(AGED + "Ash,1000,250,0|Oak,40,0,310|Elm,0,75,20|Total,1040,325,330|" + memos);
        assertThat(gross(allowance)).isEqualTo(1695);
        assertThat(message(allowance, "doubtful-total")).contains("only repeat it");
    }

    @Test
    void anyOtherRowAfterTheGrandTotalIsInDoubt() {
        Allowance allowance = job.fixed(AGED + "Ash,1000,250,0|Oak,40,0,310|Total,1040,250,310|Last month,900,300,310");
        assertThat(message(allowance, "doubtful-total")).contains("'Last month'), with 1510.00, was counted");
        assertThat(gross(job.matrix("balances: {file: b.csv, totals: {Last month: true}}, " + SmallJob.FIXED)))
                .isEqualTo(1600);
    }

    @Test
    void aSecondSectionIsNoMemo() {
        Allowance allowance =
                job.fixed(AGED + "Ash,1000,250,0|Oak,40,0,310|Total,1040,250,310|Elm,0,75,20|Yew,5,0,0|Total,5,75,20");
        assertThat(gross(allowance)).isEqualTo(1700);
        assertThat(codes(allowance)).isEmpty();
    }

    @Test
    void roundRowsInProportionAreInDoubt() {
        assertThat(codes(job.fixed(AGED + "Ash,1000,200,50|Oak,2000,400,100|Elm,3000,600,150")))
                .containsExactly("doubtful-total");
        assertThat(gross(job.fixed("No," + AGED + "C1,Ash,1000,200,50|C2,Oak,2000,400,100|C3,Elm,3000,600,150")))
                .isEqualTo(7500);
    }

    @Test
    void twoEqualCustomersAreTwo() {
        assertThat(gross(job.fixed(AGED + "Ash,1250.75,0,0|Oak,1250.75,0,0"))).isEqualTo(2501.5);
        assertThat(codes(job.fixed(AGED + "Ash,1200,300,0|Oak,1200,300,0|Elm,80,0,5")))
                .isEmpty();
    }

    @Test
    void aWrongSubtotalWithNoWordForItIsNamed() {
        String table =
                "Ash,1234.56,200.10,0|Oak,310.20,0,45.50|North,1644.76,300.10,45.50|Elm,0,0,912.34|Yew,70,0,11|South,70,0,923.34";
        assertThat(message(job.fixed(AGED + table), "doubtful-total")).contains("'North'");
    }

    @Test
    void aCustomerMayBeCalledLikeATotal() {
        Allowance allowance = job.fixed(AGED + "Ash,1000,250,0|Summa Ltd,40,0,0|Oak,0,0,310|Total Cleaning,0,75,20");
        assertThat(gross(allowance)).isEqualTo(1695);
        assertThat(codes(allowance)).isEmpty();
    }

    @Test
    void aLoanIsNoTotalForEqualingOthers() {
        Allowance allowance = loans("K1,a,100,0,12,1%,50%,0|K2,a,200,0,12,1%,50%,0|K3,a,300,0,12,1%,50%,", "");
        assertThat(gross(allowance)).isEqualTo(600);
        assertThat(codes(allowance)).doesNotContain("doubtful-total");
    }

    @Test
    void aTapesTotalsAreChecked() {
        String rows = "K1,a,150,0,12,1%,50%,0|K2,a,270,0,12,1%,50%,0|Book a,,420,0,12,1%,50%,|K3,b,80,0,12,1%,50%,0|";
        assertThat(codes(loans(rows + "Everything,,500,,,,,", ""))).doesNotContain("total-mismatch", "doubtful-total");
        Allowance wrong = loans(rows + "Summe,,510,,,,,", "");
        assertThat(gross(wrong)).isEqualTo(500);
        assertThat(message(wrong, "total-mismatch")).contains("shows 510 but its rows add up to 500");
    }

    @Test
    void aHeadingGivesItsSegment() {
        // 100 x 1% x 80% + 300 x 1% x 10%.
        job.with("l.csv", "id,balance,eir,remaining_months,pd_12m|Cards,,,,|K1,100,0,12,1%|Homes,,,,|K2,300,0,12,1%");
        assertThat(ecl(job.run("general", "exposures: l.csv, lgd: {by-segment: {Cards: 80%, Homes: 10%}}")))
                .isEqualTo(1.1);
    }

    @Test
    void aHeadingOrATotalAboveGivesItsCustomer() {
        // Ash's credit of 30 meets its own 90: 60 x 10% + 50 x 10%.
        String invoices = "Ash,,,|A1,2026-01-05,2026-02-04,90|A2,2026-06-05,,-30|Oak,,,|A3,2026-01-05,2026-02-04,50";
        job.with("v.csv", "id,invoice_date,due_date,amount|" + invoices);
        assertThat(ecl(job.matrix("invoices: v.csv, buckets: [0, 30], " + SmallJob.FIXED)))
                .isEqualTo(11);
        assertThat(ecl(job.fixed(",Invoice Date,Current,1-30,31+|Ash,,-30,0,90|A/1,2026-01-05,,,90|A/2,2026-06-05,-30,,"
                        + "|Oak,,0,0,50|A/3,2026-01-05,,,50")))
                .isEqualTo(11);
    }

    @Test
    void aRowWrittenAsOneCellIsNoHeading() {
        assertThatThrownBy(() -> loans("K1,a,100,0,12,1%,50%,0|\"K2,big ones,200,0,12,1%,50%,0\"", ""))
                .hasMessageContaining("line 3");
    }

    @Test
    void aLongTapeStillFindsItsTotals() {
        StringBuilder rows = new StringBuilder("All of it,,360000,,,,,|");
        for (int i = 0; i < 120_000; i++) {
            rows.append("K" + i + ",a,3,0,12,1%,50%,0|" + (i == 109_999 ? "First part,,330000,,,,,|" : ""));
        }
        Allowance allowance = loans(rows + "Second part,,30000,,,,,", "");
        assertThat(gross(allowance)).isEqualTo(360_000);
        assertThat(codes(allowance)).doesNotContain("total-mismatch", "doubtful-total");
    }

    @Test
    void theResultAccountsForEveryRow() throws IOException {
        job.with(
                        "b.csv",
                        "Aged debtors|Customer,Kind,Current,1-30,31+|North,,,,|Ash,ours,10,25,0|Oak,theirs,4,0,31|Gesamt,,14,25,32")
                .matrix("balances: {file: b.csv, only: {Kind: ours}}, " + SmallJob.FIXED);
        Path out = job.folder().resolve("out");
        Job.read(job.folder().resolve("job.yaml")).run(out);
        JsonNode table =
                new ObjectMapper().readTree(out.resolve("result.json").toFile()).at("/inputs/1/tables/0");
        assertThat(table.get("rows"))
                .hasToString(
                        "{'data':{'count':1,'amount':35.0},'total':{'count':1,'amount':71.0},'heading':{'count':3},'left_out':{'count':1,'amount':35.0}}"
                                .replace('\'', '"'));
        assertThat(table.at("/own_total/difference").asDouble()).isEqualTo(1);
        assertThat(table.get("columns").findValuesAsText("use"))
                .containsExactly("customer", "only", "bucket", "bucket", "bucket");
        assertThat(Files.readString(out.resolve("report.html")))
                .contains("Left out", "71.00 on line 6, which differs from the rows by 1.00");
    }
}
