package io.ecl.io;

import static org.assertj.core.api.Assertions.assertThat;

import io.ecl.core.Allowance;
import io.ecl.core.Ecl;
import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.general.GeneralApproach;
import io.ecl.general.Loan;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReportsTest {
    private static final Currency EUR = Currency.getInstance("EUR");

    @Test
    void gradesAreTheSameWhetherLinesAreKeptOrStreamed() throws IOException {
        Ecl ecl = Ecl.at(LocalDate.of(2026, 12, 31), EUR)
                .measure(
                        "loans",
                        List.of(
                                loan("A", 1000).rating("BB").build(),
                                loan("B", 200).rating("BB").watchlist(true).build(),
                                loan("C", 30).defaulted(true).build()),
                        GeneralApproach.builder().build());
        String kept = html(ecl.calculate());

        assertThat(kept.replaceAll("<[^>]*>", " ").replaceAll("\\s+", " "))
                .contains("BB 1,000.00 200.00 – 1,200.00 In default – – 30.00 30.00");
        assertThat(html(ecl.sink((portfolio, line) -> {}).calculate())).isEqualTo(kept);
    }

    private static Loan.Builder loan(String id, long balance) {
        return Loan.builder()
                .id(id)
                .balance(Money.of(balance, EUR))
                .eir(Rate.ZERO)
                .remainingMonths(12)
                .pd12m(Rate.percent(2))
                .lgd(Rate.percent(50));
    }

    private static String html(Allowance allowance) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Reports.writeHtml(allowance, out);
        return out.toString(StandardCharsets.UTF_8);
    }
}
