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
class AgeingDatesTest {
    private final SmallJob job;

    AgeingDatesTest(@TempDir Path folder) {
        job = new SmallJob(folder);
    }

    @Test
    void refusesToLoseACustomerDatedOnAnotherDayOfTheMonth() {
        assertThatThrownBy(() -> job.fixed("Customer,Date,Current,1-30,31+|A,2026-06-30,1000,0,0|B,2026-06-29,500,0,0"))
                .hasMessageContainingAll("line 3", "'B' is dated 2026-06-29");
        assertThat(ecl(job.matrix("balances: {file: b.csv, columns: {invoice_date: Date}}, " + SmallJob.FIXED)))
                .isEqualTo(15);
    }

    @ParameterizedTest
    @ValueSource(strings = {"B,2026-04-03", "A,2026-06-15"})
    void rowsThatMayNotBeSnapshotsAreAFinding(String row) {
        Allowance allowance = job.fixed("Customer,Date,Current,1-30,31+|" + row + ",0,0,500|A,2026-06-30,1000,0,0");
        assertThat(codes(allowance)).containsExactly("rows-not-used");
        assertThat(ecl(allowance)).isEqualTo(10);
    }

    @Test
    void aSnapshotColumnDatesTheRows() {
        Allowance allowance =
                job.fixed("Customer,Snapshot,Current,1-30,31+|B,2026-05-31,1000,100,50|A,2026-06-30,1000,100,70");
        assertThat(ecl(allowance)).isEqualTo(19);
        assertThat(codes(allowance)).isEmpty();
    }

    @Test
    void aYearColumnDatesTheRowsIfNothingElseDoes() {
        assertThatThrownBy(() -> job.fixed("Year,Current,1-30,31+|2024,1000,100,50|2025,1000,100,70"))
                .hasMessageContaining("from 2024-12-31 to 2025-12-31");
        assertThat(ecl(job.fixed("Year,Month,Current,1-30,31+|2026,2026-05,9,9,9|2026,2026-06,1000,100,70")))
                .isEqualTo(19);
    }

    @Test
    void periodEndsUnderAnUnknownHeaderAreAFinding() {
        assertThat(codes(job.fixed("Customer,Stichtag,Current,1-30,31+|A,2026-05-31,1,1,1|A,2026-06-30,1,1,1")))
                .containsExactly("periods-added-up");
    }

    @Test
    void theDayOfTheExportDatesNothing() {
        assertThat(codes(job.fixed("# Exported: 2026-07-22|Customer,Current,1-30,31+|A,1,1,1")))
                .isEmpty();
    }
}
