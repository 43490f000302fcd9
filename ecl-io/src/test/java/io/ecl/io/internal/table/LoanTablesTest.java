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
class LoanTablesTest {
    private final SmallJob job;

    LoanTablesTest(@TempDir Path folder) {
        job = new SmallJob(folder);
    }

    // 1000 x 2% x 50% = 10, undiscounted.
    private Allowance loan(String headers, String cells, String keys) {
        return job.with(
                        "l.csv",
                        "id,balance,eir,remaining_months,pd_12m,lgd," + headers + "|a,1000,0,12,2%,50%," + cells)
                .run("general", keys);
    }

    private double total(String table, String keys) {
        return ecl(job.with("l.csv", table).run("general", "exposures: l.csv, " + keys));
    }

    @Test
    void aNameThatNothingReadsIsAFinding() {
        assertThat(codes(loan("Z", "1", "exposures: {file: l.csv, columns: {zone: Z}}")))
                .contains("column-not-used");
        assertThat(codes(loan("Zone", "1", "exposures: {file: l.csv, columns: {zone: Zone}}")))
                .contains("column-not-used");
        assertThat(codes(loan("Z", "1", "exposures: l.csv, defaults: {zone: 1}")))
                .contains("column-not-used");
        assertThat(codes(loan("Z", "1", "exposures: {file: l.csv, columns: {zone: Z}}, segment-by: zone")))
                .doesNotContain("column-not-used");
        assertThat(
                        codes(
                                loan(
                                        "Z",
                                        "1",
                                        "exposures: {file: l.csv, columns: {industry: Z}}, defaults: {sector: x}, staging: {rules: [coal]}")))
                .doesNotContain("column-not-used");
    }

    @ParameterizedTest
    @ValueSource(strings = {"days_past", "accrued", "undrawn_amount", "covenant", "DPD", "Arrears days"})
    void aHeaderLikeAnAbsentColumnIsAFinding(String header) {
        assertThat(codes(loan(header, "1", "exposures: l.csv"))).contains("column-not-used");
    }

    @ParameterizedTest
    @ValueSource(strings = {"rating_agency", "balance_sheet_line", "region", "pd"})
    void otherHeadersAreAttributes(String header) {
        assertThat(codes(loan(header, "1", "exposures: l.csv"))).doesNotContain("column-not-used");
    }

    @Test
    void blankArrearsBesideZerosAreADoubt() {
        assertThat(codes(loan("days_past_due", "0|b,2300,0,12,2%,50%,", "exposures: l.csv")))
                .contains("arrears-partly-given");
        assertThat(codes(loan("days_past_due", "5|b,2300,0,12,2%,50%,", "exposures: l.csv")))
                .doesNotContain("arrears-partly-given");
    }

    @Test
    void blankArrearsAreNoData() {
        assertThat(codes(loan("days_past_due", "", "exposures: l.csv"))).contains("no-arrears-data");
        assertThat(codes(loan("days_past_due", "0", "exposures: l.csv"))).doesNotContain("no-arrears-data");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "17"})
    void aBorrowerCalledTotalIsNoTotal(String id) {
        assertThat(total(
                        "borrower,id,balance,eir,remaining_months,pd_12m,lgd|Total," + id
                                + ",1000,0,12,2%,50%|X,b,100,0,12,2%,50%|Total,2,1100,,,,|Total,2 loans,1100,,,,",
                        ""))
                .isEqualTo(11);
    }

    @Test
    void aDefaultPdYieldsToARating() {
        // 1000 x 50% x (20% + 1%).
        assertThat(total(
                        "balance,eir,remaining_months,rating,lgd|1000,0,12,B,50%|1000,0,12,,50%",
                        "defaults: {pd_12m: 1%}, pd: {by-rating: {B: 20%}}"))
                .isEqualTo(105);
    }

    @Test
    void aDefaultTermYieldsToAMaturityDate() {
        // Two years in stage 2: 1000 x 50% x (1 - 0.9 x 0.9).
        assertThat(total(
                        "balance,eir,maturity_date,pd_12m,lgd,watchlist|1000,0,2028-06-30,10%,50%,yes",
                        "defaults: {remaining_months: 12}"))
                .isEqualTo(95);
    }

    @Test
    void aDefaultEirYieldsToANominalRate() {
        // 1000 / 1.01^12.
        assertThat(total(
                        "balance,nominal_rate,remaining_months,pd_12m,lgd|100000,12%,12,2%,50%",
                        "defaults: {eir: 0%}, periods: annual"))
                .isEqualTo(887.45);
    }

    @Test
    void aDefaultCcfYieldsToAClass() {
        // 100000 x 10% x 2% x 50%.
        assertThat(total(
                        "balance,eir,remaining_months,pd_12m,lgd,undrawn,ccf_class|0,0,12,2%,50%,100000,unconditionally-cancellable",
                        "defaults: {ccf: 100%}"))
                .isEqualTo(100);
    }

    @Test
    void aDefaultRepaymentYieldsToASchedule() {
        job.with("s.csv", "id,month,payment|a,6,1000");
        // Repaid after half a year: 1000 x 50% x (1 - sqrt(0.81)).
        assertThat(total(
                        "id,balance,eir,remaining_months,pd_12m,lgd|a,1000,0,12,19%,50%",
                        "schedules: s.csv, defaults: {repayment: annuity}"))
                .isEqualTo(50);
    }

    @Test
    void aRowOfUnitsIsSkippedUnlessItScales() {
        String table = "balance,eir,remaining_months,pd_12m,lgd|%s,-,,-,-|1000,0,12,0.02,0.5";
        assertThat(total(table.formatted("$"), "")).isEqualTo(10);
        assertThatThrownBy(() -> total(table.formatted("thousands"), "")).hasMessageContaining("line 2");
    }
}
