package io.ecl.io.internal.table;

import static io.ecl.io.internal.table.SmallJob.codes;
import static io.ecl.io.internal.table.SmallJob.ecl;
import static io.ecl.io.internal.table.SmallJob.gross;
import static io.ecl.io.internal.table.SmallJob.message;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ecl.core.Allowance;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** All data are made up. Rates are 1%, 2% and 10% at 2026-06-30. */
class InvoiceExportsTest {
    private final SmallJob job;

    InvoiceExportsTest(@TempDir Path folder) {
        job = new SmallJob(folder);
    }

    private Allowance invoices(String table, String keys) {
        return job.with("v.csv", table).matrix("invoices: v.csv, buckets: [0, 30], " + SmallJob.FIXED + ", " + keys);
    }

    @Test
    void openItemsNeedNoInvoiceDate() {
        assertThat(ecl(invoices("due_date,amount|2026-08-01,1000|2026-06-10,100|2026-01-01,10", "")))
                .isEqualTo(13);
        assertThat(ecl(invoices("days_past_due,amount|-32,1000|30,100|31,10", "")))
                .isEqualTo(13);
        assertThatThrownBy(() ->
                        job.matrix("invoices: v.csv, buckets: [0, 30], loss-rates: {tracked: {default-days: 31}}"))
                .hasMessageContaining("no invoice_date");
    }

    @Test
    void itemsAreAddedUnlessTheyRepeatTheInvoicesAmount() {
        String header = "id,due_date,item,amount|";
        Allowance items = invoices(header + "1,2026-01-31,nails,70|1,2026-01-31,glue,30|2,2026-01-31,oil,5", "");
        assertThat(gross(items)).isEqualTo(105);
        Allowance repeated = invoices(header + "1,2026-01-31,nails,100|1,2026-01-31,glue,100|2,2026-01-31,oil,5", "");
        assertThat(gross(repeated)).isEqualTo(105);
        assertThat(message(repeated, "invoice-rows-joined")).contains("counts once", "100 is left out");
        assertThat(gross(invoices(header + "1,2026-01-31,nails,100|1,,glue,", "")))
                .isEqualTo(100);
        assertThatThrownBy(() -> invoices(header + "1,2026-01-31,nails,70|1,2026-01-31,nails,70", ""))
                .hasMessageContaining("duplicate of line 2");
        assertThat(gross(job.matrix(
                        "invoices: {file: v.csv, columns: {id: none}}, buckets: [0, 30], " + SmallJob.FIXED)))
                .isEqualTo(140);
    }

    @Test
    void onlyCreditsAndRefundsMayLackADueDate() {
        String table = "customer,kind,invoice_date,due_date,amount|Ash,Invoice,2026-01-01,2026-01-31,100|Ash,";
        assertThat(ecl(invoices(table + "Payment,2026-06-01,,-40", ""))).isEqualTo(6);
        Allowance unsigned = invoices(table + "Payment,2026-06-01,,40", "");
        assertThat(ecl(unsigned)).isEqualTo(6);
        assertThat(codes(unsigned)).contains("credits-without-sign");
        assertThat(ecl(invoices(table + "Refund,2026-06-10,,50", ""))).isEqualTo(11);
        assertThatThrownBy(() -> invoices(table + "Invoice,2026-06-10,,50", "")).hasMessageContaining("a due date");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "payment,1,,2026-02-01,100|payment,1,,2026-02-09,-60",
                "payment,1,,2026-02-01,-40",
                "payment,,Ash,2026-02-01,90|refund,,Ash,2026-02-09,50"
            })
    void entriesMayBeReversedRefundedOrSignedAsCredits(String entries) {
        job.with("e.csv", "type,invoice,customer,date,amount|" + entries);
        assertThat(ecl(invoices("id,customer,due_date,amount|1,Ash,2026-01-31,100", "ledger-entries: e.csv")))
                .isEqualTo(6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Open balance", "Avoin"})
    void anOpenBalanceBesideTheAmountIsAFinding(String header) {
        assertThat(message(
                        invoices("due_date,amount," + header + "|2026-01-31,100,30|2026-01-31,50,50", ""),
                        "column-not-used"))
                .contains(header);
    }

    @Test
    void aSettlementLongBeforeTheInvoiceIsRefused() {
        assertThatThrownBy(() ->
                        invoices("invoice_date,due_date,amount,settled_date|2026-01-01,2026-01-31,9,1980-01-01", ""))
                .hasMessageContainingAll("1980-01-01", "'values'");
    }

    @Test
    void anEmptyAmountIsAFinding() {
        assertThat(message(invoices("id,due_date,amount|1,2026-01-31,|2,2026-01-31,5", ""), "empty-amounts"))
                .contains("line 2");
    }

    @Test
    void anUnsignedCreditIsReportedWhicheverOfItsDatesIsBad() {
        Allowance allowance = new SmallJob(job.folder(), "bad-rows: set-aside|")
                .with(
                        "v.csv",
                        "kind,invoice_date,due_date,amount|Invoice,2026-01-01,2026-01-31,100"
                                + "|Payment,2026-06-01,soon,40|Payment,soon,2026-06-01,30")
                .matrix("invoices: v.csv, buckets: [0, 30], " + SmallJob.FIXED);

        assertThat(message(allowance, "credits-without-sign")).contains("2 row(s)", "lines 3; 4");
    }

    /** Rising ids are taken as a batch, and falling ones row by row. */
    @ParameterizedTest
    @ValueSource(strings = {"2", "0"})
    void aColumnOfPaymentsIsMissedOnlyIfNoInvoiceIsSettled(String id) {
        String table =
                "id,invoice_date,due_date,amount,settled_date,last_payment_on|1,2026-01-01,2026-01-31,100,,2026-02-01|"
                        + id + ",2026-01-01,2026-01-31,50,%s,2026-02-01";

        assertThat(codes(invoices(table.formatted(""), ""))).contains("no-settlement-data");
        assertThat(codes(invoices(table.formatted("2026-02-01"), ""))).doesNotContain("no-settlement-data");
    }

    @Test
    void aColumnMayMarkTheCredits() {
        assertThat(codes(invoices(
                        "customer,due_date,amount,S/H|Ash,2026-01-31,100,S|Ash,2026-01-31,30,H|Total,,70,", "")))
                .contains("credits-without-sign");
        Allowance signed =
                job.matrix("invoices: {file: v.csv, negated: {S/H: H}}, buckets: [0, 30], " + SmallJob.FIXED);
        assertThat(gross(signed)).isEqualTo(70);
        assertThat(codes(signed)).isEmpty();
    }

    @Test
    void aTotalWithTaxOrAnOldTitleIsAFinding() {
        assertThat(message(invoices("due_date,amount,Tax,Total|2026-01-31,100,20,120", ""), "column-not-used"))
                .contains("'Total'");
        assertThat(codes(invoices("Open items as at 31 March 2026|due_date,amount|2026-01-31,100", "")))
                .containsExactly("balances-not-at-reporting-date");
    }

    @Test
    void aLineOnAHalfCentRoundsUp() {
        assertThat(ecl(invoices("due_date,amount|2026-01-31,1350.25", ""))).isEqualTo(135.03);
    }
}
