package io.ecl.core;

import static io.ecl.core.GivenLosses.DATE;
import static io.ecl.core.GivenLosses.EUR;
import static io.ecl.core.GivenLosses.USD;
import static io.ecl.core.GivenLosses.book;
import static io.ecl.core.GivenLosses.eur;
import static io.ecl.core.GivenLosses.item;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ecl.core.GivenLosses.Item;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class PostModelAdjustmentTest {
    private static Allowance adjusted(PostModelAdjustment adjustment) {
        return Ecl.at(DATE, EUR)
                .measure(book("p", item("a", "x", "100"), item("b", "y", "300")).withAdjustment(adjustment))
                .calculate();
    }

    @Test
    void isAllocatedProRataAndKeptApart() {
        Allowance allowance =
                adjusted(PostModelAdjustment.ofAmount(eur("40"), "strike").withExpiry(DATE));
        assertThat(allowance.modelledEcl()).isEqualTo(eur("400"));
        assertThat(allowance.portfolio("p").bySegment().values())
                .extracting(Totals::ecl)
                .containsExactly(eur("110"), eur("330"));
        assertThat(allowance.portfolio("p").totals().count()).isEqualTo(2);
        assertThat(allowance.explain("adjustment-1:y:stage-1").sum()).isEqualTo(30);
        assertThat(allowance.portfolio("p").findings()).isEmpty();
    }

    @Test
    void aLargeOrExpiredOneStillCountsAndIsAFinding() {
        Allowance allowance =
                adjusted(PostModelAdjustment.ofFactor(1.25, "strike").withExpiry(DATE.minusDays(1)));
        assertThat(allowance.total()).isEqualTo(eur("500"));
        assertThat(allowance.portfolio("p").findings())
                .extracting(Finding::code)
                .containsExactly("post-model-adjustment-expired", "large-post-model-adjustment");
    }

    @Test
    void refusesWhatCannotBeRight() {
        assertThatThrownBy(() -> PostModelAdjustment.ofFactor(1.1, " ")).hasMessageContaining("no reason");
        assertThatThrownBy(() -> PostModelAdjustment.ofFactor(Double.NaN, "r")).hasMessageContaining("NaN");
        assertThatThrownBy(() -> adjusted(PostModelAdjustment.ofAmount(eur("-401"), "r")))
                .hasMessageContaining("release at most");
        assertThatThrownBy(() -> adjusted(PostModelAdjustment.ofAmount(Money.of("1", USD), "r")))
                .hasMessageContaining("mixed currencies");
    }

    @Property(seed = "1")
    void thePartsAddUp(
            @ForAll @Size(min = 1, max = 9) List<@IntRange(max = 999) Integer> losses,
            @ForAll @IntRange(max = 99_999) int cents) {
        Item[] items = IntStream.range(0, losses.size())
                .mapToObj(i -> item("L" + i, "s" + i, losses.get(i).toString()))
                .toArray(Item[]::new);
        Money amount = Money.of(BigDecimal.valueOf(cents, 2), EUR);
        Allowance allowance = Ecl.at(DATE, EUR)
                .measure(book("p", items).withAdjustment(PostModelAdjustment.ofAmount(amount, "r")))
                .calculate();
        assertThat(allowance.total())
                .isEqualTo(eur(String.valueOf(losses.stream().mapToInt(i -> i).sum()))
                        .plus(amount));
    }

    @Test
    void mayReleaseEverythingAndNoMore() {
        assertThat(adjusted(PostModelAdjustment.ofFactor(0, "r")).total()).isEqualTo(eur("0"));
        assertThatThrownBy(() -> PostModelAdjustment.ofFactor(-0.01, "r")).hasMessageContaining("0 or more");
        assertThatThrownBy(() -> adjusted(book("p", item("a", "x", "0")), "-0.01"))
                .hasMessageContaining("release at most");
        assertThat(adjusted(book("gain", item("a", "x", "-100")), "-5").totals().ecl())
                .isEqualTo(eur("-105"));
    }

    private static PortfolioResult adjusted(Portfolio portfolio, String... amounts) {
        Portfolio adjusted = portfolio;
        for (String amount : amounts) {
            adjusted = adjusted.withAdjustment(PostModelAdjustment.ofAmount(eur(amount), "r"));
        }
        return Ecl.at(DATE, EUR).measure(adjusted).calculate().portfolios().get(0);
    }

    @Test
    void goesByGrossWhereNothingIsModelled() {
        PortfolioResult result =
                adjusted(book("p", item("a", "x", "0"), item("b", "y", "0"), item("c", "y", "0")), "1");
        assertThat(result.bySegment().values()).extracting(Totals::ecl).containsExactly(eur("0.33"), eur("0.67"));
        assertThat(result.explain("adjustment-1:x:stage-1").orElseThrow().terms())
                .containsExactly(new Explanation.Term(
                        "all", "pro rata to gross", Map.of("adjustment", 1.0, "share", 1.0 / 3), 0.33));
    }

    @Test
    void needsAnExposureUnlessItIsZero() {
        assertThat(adjusted(book("p"), "0").lines()).isEmpty();
        assertThatThrownBy(() -> adjusted(book("p"), "0.01")).hasMessageContaining("no exposure");
    }

    @Test
    void opposingAdjustmentsDoNotHideEachOther() {
        PortfolioResult result = adjusted(book("p", item("a", "x", "100")), "6", "-4.01");
        assertThat(result.totals().ecl()).isEqualTo(eur("101.99"));
        assertThat(result.findings()).extracting(Finding::code).containsExactly("large-post-model-adjustment");
        assertThat(result.workings())
                .containsEntry(
                        "adjustments",
                        List.of(
                                Map.of("reason", "r", "amount", eur("6"), "expires", "never"),
                                Map.of("reason", "r", "amount", eur("-4.01"), "expires", "never")));
    }
}
