package io.ecl.io;

import static org.assertj.core.api.Assertions.assertThat;

import io.ecl.core.DetailedFinding;
import io.ecl.core.Finding;
import io.ecl.core.FindingCode;
import io.ecl.core.Money;
import java.io.IOException;
import java.io.InputStream;
import java.util.Currency;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FindingGroupTest {
    private static final Currency EUR = Currency.getInstance("EUR");

    private static DetailedFinding capped(String place, long gross) {
        return FindingCode.LOSS_RATE_CAPPED.at(place, "seen " + gross).withGross(Money.of(gross, EUR));
    }

    @Test
    void aKindIsListedOnceWithEachPortfoliosLargestAmount() {
        List<FindingGroup> groups =
                FindingGroup.of(List.of(capped("trade: 91+", 100), capped("trade: 61-90", 70), capped("rent: 91+", 5)));

        assertThat(groups).singleElement().satisfies(group -> {
            assertThat(group.title()).isEqualTo("A loss rate was capped at 100%");
            assertThat(group.subjects()).containsExactly("trade", "rent");
            assertThat(group.grossAtStake()).contains(Money.of(105, EUR));
            assertThat(group.eclAtStake()).isEmpty();
            assertThat(group.overlaps()).isTrue();
        });
    }

    @Test
    void aDraftLeadsThenTheGravestThenTheLargest() {
        assertThat(FindingGroup.of(List.of(
                        FindingCode.SHORT_HISTORY.at("a", "x").withGross(Money.of(900, EUR)),
                        capped("a", 1),
                        Finding.of("own-doubt", "a", "x").withGross(Money.of(2, EUR)),
                        FindingCode.TOTAL_MISMATCH.at("a", "x").withGross(Money.of(3, EUR)),
                        FindingCode.DRAFT_NOT_CHECKED.at("a", "x").detailed())))
                .extracting(FindingGroup::code)
                .containsExactly(
                        "draft-not-checked", "total-mismatch", "own-doubt", "loss-rate-capped", "short-history");
    }

    @Test
    void amountsInSeveralCurrenciesAreNotAdded() {
        DetailedFinding dollars = capped("b", 1).withGross(Money.of(1, Currency.getInstance("USD")));
        assertThat(FindingGroup.of(List.of(capped("a", 1), dollars)).get(0).grossAtStake())
                .isEmpty();
    }

    @Test
    void everyCodeOfTheCatalogueHasATitle() throws IOException {
        Properties titles = new Properties();
        try (InputStream in = FindingGroup.class.getResourceAsStream("finding-titles.properties")) {
            titles.load(in);
        }
        assertThat(titles.stringPropertyNames())
                .containsExactlyInAnyOrderElementsOf(
                        Stream.of(FindingCode.values()).map(FindingCode::code).toList());
    }
}
