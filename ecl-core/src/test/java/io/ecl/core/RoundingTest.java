package io.ecl.core;

import static io.ecl.core.GivenLosses.EUR;
import static io.ecl.core.GivenLosses.eur;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.Currency;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoundingTest {

    @Test
    void eachSettingRoundsOnlyItsOwnFigure() {
        Rounding rounding =
                Rounding.standard().withAmounts(0).withHistoricalRates(2).withAdjustedRates(3);
        assertThat(rounding.historicalRate(0.125)).isEqualTo(0.13);
        assertThat(rounding.adjustedRate(0.1245)).isEqualTo(0.125);
        assertThat(rounding.amount(new BigDecimal("-2.5"), EUR)).isEqualTo(eur("-3"));
        assertThat(rounding.historicalRatePlaces()).hasValue(2);
        assertThat(rounding.adjustedRatePlaces()).hasValue(3);
        assertThat(Rounding.standard().historicalRatePlaces()).isEmpty();
        assertThat(Rounding.standard().adjustedRatePlaces()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"JPY, 1", "EUR, 1.23", "KWD, 1.235", "XAU, 1"})
    void amountsGoToTheMinorUnit(Currency currency, BigDecimal expected) {
        assertThat(Rounding.standard()
                        .amount(new BigDecimal("1.2345"), currency)
                        .amount())
                .isEqualTo(expected);
    }

    @Test
    void takesZeroToTwelvePlaces() {
        assertThat(Rounding.standard().withAmounts(12).amountPlaces(EUR)).isEqualTo(12);
        assertThatThrownBy(() -> Rounding.standard().withAmounts(13)).hasMessageContaining("13 places");
        assertThatThrownBy(() -> Rounding.standard().withAdjustedRates(-1)).hasMessageContaining("-1 places");
    }
}
