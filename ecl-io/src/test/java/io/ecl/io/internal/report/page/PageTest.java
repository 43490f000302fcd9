package io.ecl.io.internal.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import io.ecl.core.Money;
import io.ecl.core.Rate;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Currency;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PageTest {
    private static final Currency EUR = Currency.getInstance("EUR");

    private static String words(HtmlTable rows) {
        return rows.render()
                .render()
                .replaceAll("<[^>]*>", " ")
                .replaceAll("\\s+", " ")
                .strip();
    }

    @Property(seed = "5")
    void groupsThousandsAsTheFormatterDoes(@ForAll long digits, @ForAll @IntRange(min = -3, max = 22) int scale) {
        BigDecimal amount = BigDecimal.valueOf(digits, scale);
        assertThat(Words.exact(amount)).isEqualTo(String.format(Locale.ROOT, "%,." + Math.max(0, scale) + "f", amount));
    }

    @Test
    void aColumnHasOneNumberOfDecimalsAndAnEmptyOneIsLeftOut() {
        HtmlTable rows = new HtmlTable("")
                .labels("Name")
                .figures("Amount", "Unused", "Rate")
                .row("a", Money.of("-1234.5", EUR), null, Rate.percent("12.5"))
                .row("b", Money.zero(EUR), Optional.empty(), Rate.percent("0.004"));
        assertThat(words(rows)).isEqualTo("Name Amount Rate a (1,234.50) 12.5000% b – 0.0040%");
    }

    @Test
    void aLongTableSaysWhatItLeavesOutAndKeepsItsTotal() {
        HtmlTable rows = new HtmlTable("").labels("Name").figures("Count");
        IntStream.rangeClosed(1, 1000).forEach(n -> rows.row("row" + n, 1));
        assertThat(words(rows.total("Total", 1000))).contains("row120 1 Total 1,000 The first 120 of 1,000 rows");
    }

    @Test
    void aUsersWordsCannotLeaveThePageFoot() {
        String page = new String(new Page("Report", "\"}</style><script>").bytes(), StandardCharsets.UTF_8);
        assertThat(page).containsOnlyOnce("</style>").doesNotContain("<script").contains("\\22 \\7d \\3c \\2f style");
    }

    @Test
    void ticksAreRoundAndCoverTheValuesAndZero() {
        assertThat(Axis.ticks(DoubleStream.of(130, 870))).containsExactly(0, 200, 400, 600, 800, 1000);
        assertThat(Axis.ticks(DoubleStream.of(-3, Double.NaN, 6))).containsExactly(-4, -2, 0, 2, 4, 6);
        assertThat(Axis.ticks(DoubleStream.of(0))).hasSize(2);
        assertThat(Axis.of("").label(1_234_567)).isEqualTo("1.23m");
    }
}
