package io.ecl.io.internal.table;

import static io.ecl.io.internal.table.SmallJob.codes;
import static io.ecl.io.internal.table.SmallJob.ecl;
import static org.assertj.core.api.Assertions.assertThat;

import io.ecl.core.Allowance;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** All data are made up. */
class BookTablesTest {
    private final SmallJob job;

    BookTablesTest(@TempDir Path folder) {
        job = new SmallJob(folder);
    }

    private static final String SPLIT = "customer,segment,Current,1-30,31+|A,r,1000,0,0|A,w,500,0,0|B,w,500,0,0";

    @Test
    void bySegmentUsesTheSegmentColumn() {
        // 10 x 1.1 + 10 x 1.2.
        assertThat(ecl(job.fixed(SPLIT, "forward-looking: {overlay: {by-segment: {r: 10%, w: 20%}}}")))
                .isEqualTo(23);
        // 10 x 50% + 10 x 20%.
        assertThat(
                        ecl(
                                job.matrix(
                                        "balances: b.csv, loss-rates: {pd: [1%, 2%, 100%]}, lgd: {by-segment: {r: 50%, w: 20%}, otherwise: 100%}")))
                .isEqualTo(7);
    }

    @Test
    void anAssessmentCoversAllOfACustomersAccounts() {
        job.with("i.csv", "customer,category|A,specific");
        assertThat(ecl(job.fixed("id,customer,Current,1-30,31+|1,A,1000,0,0|2,B,100,0,0", "individual: i.csv")))
                .isEqualTo(1001);
        assertThat(ecl(job.fixed(SPLIT, "individual: i.csv", "segment-by: segment")))
                .isEqualTo(1505);
    }

    @Test
    void aCustomerIsMaterialAsAWhole() {
        job.with("i.csv", "customer,category,rate|A,material,20%");
        // 1500 is above 60% of 2000, though neither of its parts is.
        assertThat(ecl(job.fixed(SPLIT, "individual: i.csv", "segment-by: segment", "materiality: 60%")))
                .isEqualTo(305);
    }

    @Test
    void aCustomerCalledTotalCanBeAssessed() {
        job.with("i.csv", "customer,category|Total,specific")
                .with(
                        "v.csv",
                        "customer,id,invoice_date,due_date,amount|Total,1,2026-01-01,2026-01-31,1000|B,2,2026-01-01,2026-01-31,10|Total,,,,1010");
        String keys = "invoices: v.csv, buckets: [0, 30], " + SmallJob.FIXED;
        assertThat(ecl(job.matrix(keys))).isEqualTo(101);
        assertThat(ecl(job.matrix(keys + ", individual: i.csv"))).isEqualTo(1001);
    }

    private Allowance invoices(String header, String columns) {
        return job.with(
                        "v.csv",
                        "id,customer,invoice_date,due_date,amount," + header
                                + "|1,A,2026-01-01,2026-01-31,1000,2026-02-01")
                .matrix("invoices: {file: v.csv, columns: {" + columns + "}}, buckets: [0, 30], " + SmallJob.FIXED);
    }

    @Test
    void unreadPaymentsAreAFinding() {
        assertThat(codes(invoices("paid_date", ""))).containsExactly("no-settlement-data");
        assertThat(codes(invoices("Paid", "paid_date: Paid")))
                .containsExactlyInAnyOrder("no-settlement-data", "column-not-used");
        assertThat(codes(invoices("Paid", "settled_date: Paid")))
                .doesNotContain("no-settlement-data", "column-not-used");
        assertThat(codes(invoices("payment_terms", ""))).isEmpty();
    }

    @Test
    void twoSpellingsOfANameAreAFinding() {
        assertThat(codes(job.fixed("customer,Current,1-30,31+|Birch,1,1,1|BIRCH.,-1,0,0")))
                .containsExactly("similar-names");
        assertThat(codes(job.fixed("zone,Current,1-30,31+|home,1,1,1|Home,1,0,0", "segment-by: zone")))
                .containsExactly("similar-names");
    }
}
