package io.ecl.io.internal.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ecl.io.Job;
import io.ecl.io.internal.table.TableSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Currency;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AmortisedCostTablesTest {
    @TempDir
    Path folder;

    private List<String> changes(String rows) throws IOException {
        Path file = Files.writeString(
                folder.resolve("modified.csv"), "portfolio,id,modified_date,gross,eir,date,amount\n" + rows);
        return ModifiedFlows.read(TableSource.of(file), Currency.getInstance("EUR"), true).stream()
                .map(change -> change.id() + " " + change.gross())
                .toList();
    }

    @Test
    void eachModificationHasItsGain() throws IOException {
        // B: 110/1.1 + 121/1.21 + 231/1.331 = 373.55, and its last payment is by chance the sum of the others.
        assertThat(changes("""
                loans,A,2026-06-30,1000,5%,2029-06-30,1000
                loans,B,2026-06-30,400,10%,2027-06-30,110
                loans,B,2026-06-30,,,2028-06-30,121
                loans,B,2026-06-30,,,2029-06-30,231
                """)).containsExactly("A EUR -136.16", "B EUR -26.45");
    }

    @Test
    void termsThatDisagreeOrAreMissingAreRefused() {
        assertThatThrownBy(() -> changes("""
                loans,A,2026-06-30,1000,5%,2027-06-30,300
                loans,A,2026-06-30,1000,6%,2028-06-30,700
                loans,B,2026-06-30,400,5%,2026-05-31,410
                """))
                .hasMessageContainingAll("line 3", "5% as on", "line 4", "on or after the modification");
        assertThatThrownBy(() -> changes("loans,A,2026-06-30,1000,,2027-06-30,300\n"))
                .hasMessageContainingAll("line 2", "loan 'A'", "has no eir");
    }

    @Test
    void aJobsCashFlowsGiveALoansSchedule() throws IOException {
        Files.writeString(folder.resolve("loans.csv"), "id,balance,remaining_months,pd_12m,lgd\nL,1100,12,1%,40%\n");
        Files.writeString(folder.resolve("flows.csv"), "id,date,amount\nL,2025-12-31,1000\nL,2027-12-31,-1210\n");
        Job job = Job.read(Files.writeString(folder.resolve("job.yaml"), """
                format: 1
                reporting-date: 2026-12-31
                currency: EUR
                portfolios:
                  loans: {method: general, exposures: loans.csv, cash-flows: flows.csv}
                """));
        assertThat(job.amortisedCost("loans/L").orElseThrow().toString())
                .containsPattern("2026-12-31 +1000.00 +100.00 +0.00 +1100.00")
                .containsPattern("2027-12-31 +1100.00 +110.00 +1210.00 +0.00");
        assertThat(job.amortisedCost("M")).isEmpty();
    }
}
