package io.ecl.io.internal.instrument;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ecl.io.Job;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every figure here is made up. */
class InstrumentJobTest {
    private static final String DEPOSITS =
            "method: deposits, exposures: book.csv, defaults: {lgd: 50%, balance: 1000, days: 730, stage: 2}";

    @TempDir
    Path folder;

    @Test
    void readsEachSourceOfPds() throws IOException {
        write("book.csv", "id,rating\nD,good\n");
        write("cumulative.csv", "rating,1y,Year 2\ngood,,19%\nweak,30%,50%\n");
        write("annual.csv", "rating,2023,2024,2025\ngood,5%,,15%\n");
        write("matrix.csv", "from,good,weak,lost,NR\ngood,64%,12%,4%,20%\nweak,10%,70%,20%,\n");
        assertThat(total(DEPOSITS + ", pd: {cumulative: cumulative.csv}")).isEqualTo(95);
        assertThat(total(DEPOSITS + ", pd: {annual-default-rates: annual.csv}")).isEqualTo(95);
        assertThat(
                        total(
                                DEPOSITS
                                        + ", pd: {by-rating: {good: 0%}, minimum-pd: 10%, scale: [good, weak], investment-grade: good}"))
                .isEqualTo(95);
        assertThat(total(DEPOSITS + ", pd: {transition-matrix: matrix.csv, default-states: lost}"))
                .isEqualTo(60);
    }

    @Test
    void refusesBadPdTables() throws IOException {
        write("book.csv", "id,rating\nD,A\n");
        write("twice.csv", "rating,1,2\nA,1%,2%\nA,1%,2%\nB,3,4%\n");
        write("months.csv", "rating,6m,1\nA,1%,2%\n");
        assertThatThrownBy(() -> total(DEPOSITS + ", pd: {cumulative: twice.csv}"))
                .hasMessageContaining("line 3")
                .hasMessageContaining("line 4");
        assertThatThrownBy(() -> total(DEPOSITS + ", pd: {cumulative: months.csv}"))
                .hasMessageContaining("'6m' is not a tenor");
    }

    @Test
    void readsInterCompanyLoans() throws IOException {
        write("book.csv", """
                id,balance,pd_12m,payable_now,months_to_repay,subordination_months,maximum_months,group_support,parent_pd_12m
                now,1000,5%,yes,,,,,
                later,1000,18%,no,12,36,24,50%,2%
                """);
        assertThat(total("method: inter-company, exposures: book.csv, defaults: {lgd: 50%, eir: 0%, stage: 2}"))
                .isEqualTo(95);
    }

    @Test
    void readsGuarantees() throws IOException {
        write("book.csv", """
                id,drawn,contingent,ccf,fee,principal,guaranteed_rate,market_rate,issue_date,term_months
                fee,1000,,,600,,,,2026-06-30,12
                saved,1000,,,,1100,5%,10%,2026-12-31,12
                facility,0,100000,10%,0,,,,2026-12-31,12
                """);
        assertThat(total("method: guarantees, exposures: book.csv, defaults: {lgd: 50%, eir: 0%, pd_12m: 1%}"))
                .isEqualTo(300 + 50 + 50);
    }

    @Test
    void reportsEveryBadRow() throws IOException {
        write("book.csv", "id,drawn,cap,fee,stage\nA,100,-,1,1\nB,100,,,1\nC,100,,1,4\n");
        assertThatThrownBy(
                        () -> total(
                                "method: guarantees, exposures: book.csv, defaults: {lgd: 50%, eir: 0%, pd_12m: 1%, issue_date: 2026-12-31, term_months: 12}"))
                .hasMessageContaining("line 2, column cap")
                .hasMessageContaining("line 3: a guarantee has no initial value")
                .hasMessageContaining("line 4, column stage");
    }

    @Test
    void readsImpairedAssets() throws IOException {
        assertThat(total("method: individual, assets: {W: {balance: 300, eir: 5%, outcomes: {sell: {collateral: "
                        + "{value: 200, months-to-sale: 60, haircut: 10%, selling-costs: 10%, upkeep: 5%}}}}}"))
                .isCloseTo(216, within(0.5));
        assertThat(total(
                        "method: purchased-impaired, assets: {P: {purchase-date: 2025-12-31, price: 1000, expected-at-purchase: {2027-12-31: 1210}, "
                                + "outcomes: {paid: {cash: {date: 2027-12-31, amount: 1320}}}}}"))
                .isEqualTo(-100);
    }

    @Test
    void writesThePreInvestmentGrid() throws IOException {
        assertThat(total("method: pre-investment, amount: 1000, eir: 0%, term-months: 24, pds: [10%], lgds: [50%]"))
                .isZero();
        assertThat(folder.resolve("out/result.json")).content().contains("\"grid\"", "50.00", "95.00", "500.00");
    }

    private double total(String portfolio) throws IOException {
        Path job = write(
                "job.yaml",
                "format: 1\nreporting-date: 2026-12-31\ncurrency: EUR\nportfolios:\n  book: {" + portfolio + "}\n");
        return Job.read(job).run(folder.resolve("out")).total().amount().doubleValue();
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
