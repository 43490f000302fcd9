package io.ecl.io.internal.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ecl.core.Allowance;
import io.ecl.core.Finding;
import io.ecl.core.InvalidInputException;
import io.ecl.io.Job;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Made-up loans of 100,000 over two years at a PD of 10%, an LGD of 50% and no interest: 5,000 in stage 1, 9,500 in stage 2. */
class GeneralReaderTest {
    private static final String PLAIN =
            "defaults: {balance: 100000, eir: 0, remaining_months: 24, pd_12m: 10%, lgd: 50%}\n";

    @Test
    void stagingKeysAndANamedRule(@TempDir Path folder) throws IOException {
        Allowance allowance = run(folder, PLAIN + """
                staging:
                  stage-2-days: 31
                  stage-2-probation-months: 6
                  contagion-from-stage: 3
                  pd-test: {multiple: 3}
                  overrides: {F: {stage: 2, reason: fraud inquiry}}
                  rules: [coal]
                """, """
                id,borrower,sector,days_past_due,previous_stage,months_since_cure,pd_12m_origination
                A,a,food,30,,,5%
                B,b,coal,,,,
                C,c,food,0,2,5,
                D,d,food,0,,,
                E,d,food,90,,,
                F,f,food,0,,,
                """);
        assertThat(ecls(allowance)).containsExactly(5000, 9500, 9500, 50000, 50000, 9500);
        assertThat(allowance.explain("B").reasons()).contains("coal: a declining sector");
    }

    @Test
    void settingsBySegment(@TempDir Path folder) throws IOException {
        Allowance allowance = run(folder, """
                defaults: {balance: 100000, eir: 0, pd_12m: 10%, watchlist: yes}
                periods: annual
                segment-by: product
                behavioural-months: {by-segment: {card: 24, overdraft: 12}}
                prepayment-rate: {by-segment: {home: 20%}}
                lgd:
                  by-segment: {card: [40%, 20%], home: {secured: {haircut: 50%}}}
                  scale: {by-scenario: {base: 2}}
                """, """
                product,remaining_months,collateral_value,lgd
                card,,,
                home,24,150000,
                other,24,,25%
                """);
        // 10% × 80% + 9% × 40%; then 10% × 50% + 9% × 50% × 0.8; then its own LGD, doubled.
        assertThat(ecls(allowance)).containsExactly(11600, 8600, 9500);
        assertThat(allowance.explain("2").ecl().amount()).isEqualByComparingTo("8600");
        assertThat(allowance.findings()).extracting(Finding::code).contains("segment-setting-unused");
        assertThat(allowance.portfolio("loans").assumptions()).containsKeys("lgd", "periods", "staging");
    }

    @Test
    void schedulesMustMatchALoan(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("payments.csv"), "id,month,payment\nA,12,30000\nA,12,20000\n");
        String keys = PLAIN + "schedules: payments.csv\n";
        assertThat(ecls(run(folder, keys, "id,watchlist\nA,yes\n"))).containsExactly(7250);
        assertThatThrownBy(() -> run(folder, keys, "id,watchlist\nB,yes\n"))
                .hasMessageContaining("the payments of 'A' match no loan");
    }

    @Test
    void everyBadCellIsNamed(@TempDir Path folder) {
        assertThatThrownBy(() -> run(folder, "pd: {by-rating: {good: 1%}}\n", """
                id,balance,eir,remaining_months,repayment,rating,lgd
                A,1O0,5%,12,baloon,good,45
                B,100,,12,bullet,good,45%
                C,100,5%,12,bullet,god,45%
                D,100,5%,12,bullet,good,
                """))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(
                        "line 2, column balance",
                        "'baloon'",
                        "line 2, column lgd",
                        "line 3, column eir",
                        "line 4: column rating",
                        "loan 'D': it has no LGD");
    }

    @Test
    void misspeltColumnsAndKeysAreRefused(@TempDir Path folder) {
        assertThatThrownBy(() -> run(folder, PLAIN, "id,watchlst\nA,yes\n")).hasMessageContaining("'watchlist'");
        assertThatThrownBy(() -> run(folder, PLAIN + "lgd: {secured: {hairct: 5%}}\n", "id,watchlist\nA,yes\n"))
                .hasMessageContaining("'haircut'");
    }

    private static Allowance run(Path folder, String keys, String loans) throws IOException {
        Files.writeString(folder.resolve("loans.csv"), loans);
        return Job.read(Files.writeString(folder.resolve("job.yaml"), """
                format: 1
                reporting-date: 2026-06-30
                currency: EUR
                portfolios:
                  loans:
                    method: general
                    exposures: loans.csv
                """ + keys.indent(4)))
                .toEcl()
                .calculate();
    }

    private static List<Integer> ecls(Allowance allowance) {
        return allowance.portfolio("loans").lines().stream()
                .map(line -> line.ecl().amount().intValueExact())
                .toList();
    }
}
