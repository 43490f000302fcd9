package io.ecl.io.internal.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ecl.core.InvalidInputException;
import io.ecl.io.Job;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Jobs over made-up ledgers. */
class LedgerJobTest {
    // Invoice 1 is 100 at the end of January, 50 in February and 10, in default, in March.
    private static final String INVOICES = """
            id,customer,invoice_date,due_date,amount,settled_date,Region
            1,A,2020-01-10,2020-02-10,100,2020-04-02,north
            2,A,2020-03-10,2020-04-10,1000,,north
            """;
    private static final String ENTRIES = """
            type,invoice,date,amount
            payment,1,2020-02-05,50
            Credit note,1,2020-03-05,40
            """;
    private static final String LEDGER = "invoices: invoices.csv, ledger-entries: entries.csv, buckets: [0, 30], ";

    @TempDir
    Path folder;

    private BigDecimal ecl(String invoices, String entries, String keys) throws IOException {
        Files.writeString(folder.resolve("invoices.csv"), invoices);
        Files.writeString(folder.resolve("entries.csv"), entries);
        Path job = Files.writeString(folder.resolve("job.yaml"), """
                format: 1
                reporting-date: 2020-03-31
                currency: EUR
                portfolios:
                  trade: {method: provision-matrix, %s}
                """.formatted(keys));
        return Job.read(job).run(folder.resolve("out")).total().amount();
    }

    @Test
    void tracksDefaultsAndBlendsAnLgd() throws IOException {
        // (1,000 x 10% + 10) x (half of 0% and half of 60%) / 1.2, of which half is insured.
        assertThat(
                        ecl(
                                INVOICES,
                                ENTRIES,
                                LEDGER + "segment-by: region, loss-rates: {tracked: {default-days: 31}}, lgd: {blend: "
                                        + "{weights: {write-offs: 50%, benchmark: 50%}, benchmark: 60%, vat: 20%, insurance: {cover: 50%}}}"))
                .isEqualByComparingTo("13.75");
    }

    @Test
    void takesFlowRatesFromTheRebuiltHistory() throws IOException {
        // 1,000 x 50% x 20% + 10
        assertThat(ecl(INVOICES, ENTRIES, LEDGER + "loss-rates: {flow-rates: {averaging: weighted}}"))
                .isEqualByComparingTo("110");
    }

    @Test
    void readsInstalmentsCreditsAndACustomerInTwoSegments() throws IOException {
        String invoices = """
                id,customer,invoice_date,due_date,amount,settled_date,line
                1,A,2020-01-01,2020-01-15,100,2020-01-20,goods
                1,A,2020-01-01,2020-02-15,100,,goods
                1,A,2020-01-01,2020-03-15,100,,goods
                2,A,2020-03-01,,-30,,goods
                3,A,2020-03-01,2020-04-15,500,,services
                """;
        // 100 x 10% + 70 x 50% + 500 x 2%
        assertThat(
                        ecl(
                                invoices,
                                "",
                                "invoices: invoices.csv, buckets: [0, 30], segment-by: line, "
                                        + "loss-rates: {fixed: {by-segment: {goods: [1%, 10%, 50%], services: [2%, 20%, 60%]}}}"))
                .isEqualByComparingTo("55");
    }

    @Test
    void tracksDefaultsFromCustomersAgeing() throws IOException {
        String ageing = """
                Month,Customer,Current,1-30,31+
                2020-01-31,A,100,0,0
                2020-02-29,A,0,50,0
                2020-03-31,A,0,0,10
                2020-03-31,B,1000,0,0
                """;
        assertThat(
                        ecl(
                                ageing,
                                "",
                                "balances: invoices.csv, customer-history: invoices.csv, loss-rates: {tracked: {default-days: 31}}"))
                .isEqualByComparingTo("110");
    }

    @Test
    void listsEveryBadRow() {
        String keys = LEDGER + "loss-rates: {fixed: [1%, 2%, 3%]}";
        assertThatThrownBy(() -> ecl(
                        INVOICES + "2,B,2020-03-10,2020-04-10,5,,north\n3,B,2020-03-10,2020-04-10,lots,,north\n",
                        ENTRIES,
                        keys))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("line 4", "duplicate of line 3", "line 5", "lots");
        assertThatThrownBy(() -> ecl(INVOICES, ENTRIES + "payment,7,2020-02-05,5\ngift,1,2020-02-05,5\n", keys))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("'7'", "'gift'");
    }

    @Test
    void refusesDatesThatReadBothWays() {
        assertThatThrownBy(() -> ecl(
                        "id,invoice_date,due_date,amount\n1,03/01/2020,02/03/2020,9\n",
                        "",
                        "invoices: invoices.csv, buckets: [0], loss-rates: {fixed: [1%, 2%]}"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("date-format");
    }
}
