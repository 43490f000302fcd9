package io.ecl.io.internal.table;

import static io.ecl.io.internal.table.SmallJob.codes;
import static io.ecl.io.internal.table.SmallJob.ecl;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ecl.core.Allowance;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** All data are made up. */
class HistoryTablesTest {
    private final SmallJob job;

    HistoryTablesTest(@TempDir Path folder) {
        job = new SmallJob(folder);
    }

    private Allowance writtenOff(String header, String may, String june) {
        return job.with(
                        "h.csv",
                        "Month,Current,1-30,31+," + header + "|2026-04,1000,100,50,0|2026-05,1000,100,50," + may
                                + "|2026-06,1000,100,50," + june)
                .matrix("balances: h.csv, loss-rates: {flow-rates: {history: h.csv}}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Write-offs", "Write-ofs", "Bad debts written off", "Charge-offs"})
    void writeOffsGoByManyNames(String header) {
        // Flows of 10% and 20%: 1000 x 2% + 100 x 20% + 50.
        assertThat(ecl(writtenOff(header, "20", "20"))).isEqualTo(90);
    }

    @Test
    void writeOffsMayBePrintedAsCredits() {
        Allowance allowance = writtenOff("Write-offs", "(20)", "(20)");
        assertThat(ecl(allowance)).isEqualTo(90);
        assertThat(codes(allowance)).contains("negative-outflows");
    }

    @Test
    void aReversalStaysNegative() {
        // The last flows are 40% and 0, as none is below 0.
        assertThat(ecl(writtenOff("Write-offs", "40", "-10"))).isEqualTo(90);
    }

    @Test
    void cumulativeWriteOffsAreNotTheMonths() {
        assertThat(codes(writtenOff("Write-offs YTD", "20", "40"))).contains("column-not-used");
    }

    @Test
    void oneSegmentsHistoryIsNotAnothers() {
        job.with("b.csv", "segment,Current,1-30,31+|r,1000,100,70|w,1000,100,70")
                .with("h.csv", "Month,segment,Current,1-30,31+|2026-05,r,1000,100,50|2026-06,r,1000,100,70");
        assertThatThrownBy(() ->
                        job.matrix("balances: b.csv, segment-by: segment, loss-rates: {flow-rates: {history: h.csv}}"))
                .hasMessageContainingAll("segment 'w'", "no rows for this segment");
    }

    @Test
    void aLaterMonthLeavesAHistoryQuarterly() {
        job.with(
                "h.csv",
                "Month,Current,1-90,91+|2025-12,1000,100,50|2026-03,1000,100,50|2026-06,1000,100,70|2026-07,1,1,1");
        // Flows of 10% and the mean of 0 and 20%: 10 + 10 + 70.
        assertThat(ecl(job.matrix("balances: h.csv, loss-rates: {flow-rates: {history: h.csv}}")))
                .isEqualTo(90);
    }

    @Test
    void recoveriesAreFollowedByQuarterDespiteALaterMonth() {
        job.with(
                        "h.csv",
                        "Month,Current,1-90,91-180,181-270,271-360,361+|2026-03,0,100,0,0,0,0|2026-06,0,0,40,0,0,0|2026-07,1,1,1,1,1,1")
                .with("b.csv", "Current,1+|0,1000");
        // 40 of 100 is left after a quarter.
        assertThat(ecl(job.matrix("balances: b.csv, loss-rates: {pd: [1%, 100%]},"
                        + " lgd: {recovery-rate: {history: h.csv, default-bucket: 1-90}}")))
                .isEqualTo(400);
    }

    @Test
    void balancesAreTiedToTheHistoryWhateverTheWindow() {
        job.with("h.csv", "Month,Current,1-30,31+|2026-04,1000,100,50|2026-05,1000,100,70|2026-06,1000,100,170")
                .with("b.csv", "Current,1-30,31+|999,1,1");
        String rates = ", loss-rates: {flow-rates: {history: h.csv, to: 2026-05}}";
        assertThat(codes(job.matrix("balances: b.csv" + rates))).contains("balances-differ-from-history");
        assertThat(codes(job.matrix("balances: h.csv" + rates))).doesNotContain("balances-differ-from-history");
    }

    private Allowance forecast(String value) {
        return job.with("q.csv", "Year,rate,x|2021,1%,1%|2022,2%,2%|2023,3%,3%|2024,4%,4%|2025,5.1%,5%")
                .with("f.csv", "Year,x|2026," + value + "|2027," + value)
                .fixed(
                        "Current,1-30,31+|1000,100,10",
                        "forward-looking: {regression: {losses: q.csv, macro: q.csv, drivers: {x: positive}, forecast: f.csv}}");
    }

    @Test
    void aDriverKeepsItsUnits() {
        assertThatThrownBy(() -> forecast("4")).hasMessageContainingAll("f.csv, line 2", "expected a percentage");
        assertThat(ecl(forecast("0.04"))).isEqualTo(ecl(forecast("4%")));
    }
}
