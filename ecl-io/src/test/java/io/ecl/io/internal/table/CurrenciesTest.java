package io.ecl.io.internal.table;

import static io.ecl.io.internal.table.SmallJob.codes;
import static io.ecl.io.internal.table.SmallJob.ecl;
import static io.ecl.io.internal.table.SmallJob.gross;
import static io.ecl.io.internal.table.SmallJob.message;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ecl.core.Allowance;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** All data are made up. The job is in euros, and knows only the dollar at 0.9 and the yen at 0.006. */
class CurrenciesTest {
    private static final String LOANS = ", defaults: {eir: 0, remaining_months: 12, pd_12m: 10%, lgd: 50%}";
    private static final String INVOICES = "invoices: v.csv, buckets: [0, 30], " + SmallJob.FIXED;
    private final SmallJob job;

    CurrenciesTest(@TempDir Path folder) {
        job = new SmallJob(folder, "exchange-rates: {USD: 0.9, JPY: 0.006}|");
    }

    private Allowance loans(String table, String keys) {
        return job.with("l.csv", table).run("general", "exposures: {file: l.csv, " + keys + "}" + LOANS);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,balance,currency|a,100,EUR|b,10000,JPY",
                "id,Whatever,balance|a,EUR,100|b,JPY,10000",
                "id,balance,Währung|a,100,|b,10000,jpy",
                "id,balance|a,100|b,JPY 10000",
                "id,balance|a,€100|b,¥10000",
                "id,balance,ccy|a,100,EUR|b,10000,JPY|Total EUR,100,|Total JPY,10000,"
            })
    void yenAreTranslated(String table) {
        Allowance allowance = loans(table, "");
        assertThat(gross(allowance)).isEqualTo(160);
        assertThat(message(allowance, "rows-translated")).contains("JPY 10000 at 0.006");
        assertThat(codes(allowance)).doesNotContain("total-mismatch");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "id,balance,currency|a,1,GBP;GBP",
                "id,balance|a,1|b,2 CHF;CHF",
                "id,balance|a,€1|b,£2;£",
                "id,balance,currency|a,1,EUR|b,2,Pesos;Pesos"
            })
    void aCurrencyWithNoRateIsRefusedByName(String table, String name) {
        assertThatThrownBy(() -> loans(table, "")).hasMessageContaining(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"id,Amount|a,$100|b,60", "Amounts in USD|id,Amount|a,100|b,60"})
    void oneForeignSignOrTitleIsOnlyADoubt(String table) {
        Allowance allowance = loans(table, "columns: {balance: Amount}");
        assertThat(gross(allowance)).isEqualTo(160);
        assertThat(codes(allowance)).contains("doubtful-currency");
    }

    @Test
    void aCodeAfterAThousandEmptyCellsIsADoubt() {
        String table = IntStream.range(0, 1100)
                .mapToObj(n -> "L" + n + "," + (n < 1099 ? "1," : "1000,JPY"))
                .collect(Collectors.joining("|", "id,balance,denom|", ""));

        assertThat(message(loans(table, ""), "doubtful-currency"))
                .contains("line 1101", "JPY", "columns: {currency: denom}");
        assertThat(gross(loans(table, "columns: {currency: denom}"))).isEqualTo(1099 + 6);
    }

    @Test
    void anAmountThatIsTranslatedAlreadyIsLeft() {
        String table = "id,Own,Curr,Booked,Curr|a,10000,JPY,60,EUR";
        assertThat(gross(loans(table, "columns: {balance: Booked}"))).isEqualTo(60);
        assertThat(gross(loans(table, "columns: {balance: 2}"))).isEqualTo(60);
        assertThat(gross(loans("id,Amount (EUR),Currency|a,60,JPY", "columns: {balance: Amount (EUR)}")))
                .isEqualTo(60);
        Allowance renamed = loans("id,balance,Currency|a,60,JPY", "columns: {original_currency: Currency}");
        assertThat(gross(renamed)).isEqualTo(60);
        assertThat(codes(renamed)).doesNotContain("column-not-used");
    }

    @Test
    void aForeignPortfolioTakesTheCrossRate() {
        // 15,000 yen are 100 dollars, and those 90 euros.
        job.with("l.csv", "id,balance,currency|a,15000,JPY|b,100,USD");
        assertThat(gross(job.run("general", "currency: USD, exposures: l.csv" + LOANS)))
                .isEqualTo(180);
    }

    @Test
    void anAgeingReportIsTranslatedToo() {
        assertThat(ecl(job.fixed("Customer,Currency,Current,1-30,31+|Ash,USD,0,0,1000|Oak,EUR,100,0,0")))
                .isEqualTo(91);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Currency: %s", "%s"})
    void aHeadingGivesItsCurrency(String heading) {
        assertThat(gross(job.fixed("Customer,Current,1-30,31+|" + heading.formatted("USD") + "|Ash,0,0,1000|"
                        + heading.formatted("EUR") + "|Oak,100,0,0")))
                .isEqualTo(1000);
    }

    @Test
    void paymentsAreInTheirInvoicesCurrencyAndClearIt() {
        job.with("v.csv", "id,due_date,amount,currency|1,2026-01-31,1000,JPY|2,2026-01-31,1000,JPY")
                .with(
                        "e.csv",
                        "type,invoice,date,amount|payment,1,2026-02-01,334|payment,1,2026-02-02,334|payment,1,2026-02-03,332|payment,2,2026-02-01,500");
        assertThat(gross(job.matrix(INVOICES + ", ledger-entries: e.csv"))).isEqualTo(3);
    }

    @Test
    void aScheduleIsInItsLoansCurrency() {
        // 60 euros for half a year, then 30: 50% x (60 x (1 - 0.9) + 30 x (0.9 - 0.81)).
        job.with("l.csv", "id,balance,pd_12m,currency|a,10000,19%,JPY")
                .with("s.csv", "id,month,payment|a,6,5000|a,12,5000");
        assertThat(ecl(job.run("general", "exposures: l.csv, schedules: s.csv" + LOANS)))
                .isEqualTo(3 + 1.35);
    }
}
