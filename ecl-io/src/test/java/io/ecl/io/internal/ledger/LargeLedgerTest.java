package io.ecl.io.internal.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ecl.core.Allowance;
import io.ecl.core.Rate;
import io.ecl.core.Rounding;
import io.ecl.core.Scenarios;
import io.ecl.core.Valuation;
import io.ecl.io.Job;
import io.ecl.io.Tables;
import io.ecl.matrix.Buckets;
import io.ecl.matrix.LossRates;
import io.ecl.matrix.ProvisionMatrix;
import io.ecl.matrix.ledger.Hindsight;
import io.ecl.matrix.ledger.Invoice;
import io.ecl.matrix.ledger.InvoiceLedger;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Made-up ledgers of many batches and more than one page. */
class LargeLedgerTest {
    private static final int COUNT = 9000;
    private static final Currency EUR = Currency.getInstance("EUR");
    private static final LocalDate DATE = LocalDate.of(2026, 12, 31);

    @TempDir
    Path folder;

    /** Each is 1.50, issued on 1 June and due on 30 June. The odd ones are paid on 10 July. */
    private Path invoices(IntFunction<String> ids, String... lastRows) throws IOException {
        List<String> lines = new ArrayList<>(List.of("id,customer,invoice_date,due_date,amount,settled_date"));
        IntStream.range(0, COUNT)
                .mapToObj(n -> ids.apply(n) + "," + customer(n) + ",2026-06-01,2026-06-30,1.50,"
                        + (n % 2 == 1 ? "2026-07-10" : ""))
                .forEach(lines::add);
        lines.addAll(List.of(lastRows));
        return Files.write(folder.resolve("invoices.csv"), lines);
    }

    private static String customer(int n) {
        return (n % 3 == 0 ? "Müller " : "C") + n % 600;
    }

    private Path job(String keys) throws IOException {
        return Files.writeString(folder.resolve("job.yaml"), """
                format: 1
                reporting-date: 2026-12-31
                currency: EUR
                %s
                portfolios:
                  trade: {method: provision-matrix, invoices: invoices.csv, buckets: [0], loss-rates: {fixed: [0%%, 10%%]}}
                """.formatted(keys));
    }

    @Test
    void aTableGivesTheLedgerThatTheBuilderGives() throws IOException {
        String tooLong = "12345678901234567890.123456789";
        Path file = invoices(Integer::toString, "4,C4,2026-06-01,2026-05-31," + tooLong + ",", "7,,,,,");
        InvoiceLedger.Builder expected = InvoiceLedger.builder();
        for (int n = 0; n < COUNT; n++) {
            Invoice.Builder invoice = Invoice.builder()
                    .id(Integer.toString(n))
                    .customer(customer(n))
                    .invoiceDate(LocalDate.of(2026, 6, 1))
                    .due(LocalDate.of(2026, 6, 30), new BigDecimal("1.50"));
            if (n == 4) {
                invoice.due(LocalDate.of(2026, 5, 31), new BigDecimal(tooLong));
            } else if (n % 2 == 1) {
                invoice.settledDate(LocalDate.of(2026, 7, 10));
            }
            expected.add(invoice.build()).putAttributes(customer(n), Map.of("customer", customer(n)));
        }
        assertThat(Tables.of(file).invoices(EUR, DATE)).isEqualTo(expected.build());
    }

    @ParameterizedTest
    @ValueSource(strings = {"%05d", "%d"})
    void findsARepeatedIdFarAwayWhetherOrNotIdsRise(String format) throws IOException {
        Path file = invoices(format::formatted, format.formatted(2) + ",C2,2026-06-01,2026-06-30,1.50,");
        assertThatThrownBy(() -> Tables.of(file).invoices(EUR, DATE))
                .hasMessageContainingAll("line " + (COUNT + 2), "is a duplicate of line 4;");
    }

    /** The first repeats its neighbour within a batch, and the second across two. */
    @ParameterizedTest
    @ValueSource(ints = {5000, 5120})
    void findsARepeatAmongBatchesThatAreTakenWhole(int repeat) throws IOException {
        Path file = invoices(n -> "%05d".formatted(n == repeat ? n - 1 : n));

        assertThatThrownBy(() -> Tables.of(file).invoices(EUR, DATE))
                .hasMessageContainingAll("line " + (repeat + 2), "duplicate of line " + (repeat + 1) + ";");
    }

    @Test
    void theHostsThreadsChangeNothing() throws IOException {
        invoices(
                n -> n % 1000 == 999 ? "" : "I" + n,
                "I2,C5,2026-06-01,2026-07-30,100.00,",
                "X,C5,2026-06-01,soon,100.00,",
                "X,C5,2026-06-01,2026-06-30,20.00,NULL");
        Path job = job("bad-rows: set-aside");
        ExecutorService workers = Executors.newFixedThreadPool(3);
        AtomicInteger tasks = new AtomicInteger();
        try {
            Allowance allowance = Job.read(job, task -> {
                        tasks.incrementAndGet();
                        workers.execute(task);
                    })
                    .run(folder.resolve("many"));
            // A tenth of 4,500 x 1.50 + 20
            assertThat(allowance.total().amount()).isEqualByComparingTo("677");
        } finally {
            workers.shutdown();
        }
        assertThat(tasks).hasValueGreaterThan(1);
        Job.read(job).run(folder.resolve("one"));
        assertThat(folder.resolve("many/result.json")).hasSameTextualContentAs(folder.resolve("one/result.json"));
    }

    @Test
    void aLedgerFromATableCanBeBacktested() throws IOException {
        Hindsight.AtDate result = Hindsight.builder()
                .valuation(new Valuation(DATE, EUR, Scenarios.single(), Rounding.standard()))
                .buckets(Buckets.of(0))
                .ledger(Tables.of(invoices(Integer::toString)).invoices(EUR, DATE))
                .method(known -> ProvisionMatrix.builder()
                        .lossRates(LossRates.fixed(Rate.ZERO, Rate.percent(10)))
                        .build())
                .build()
                .at(List.of(LocalDate.of(2026, 7, 1)))
                .get(0);
        assertThat(result.ecl(Hindsight.OWN).orElseThrow().amount()).isEqualByComparingTo("1350");
        assertThat(result.outcome().collected().amount()).isEqualByComparingTo("6750");
    }
}
