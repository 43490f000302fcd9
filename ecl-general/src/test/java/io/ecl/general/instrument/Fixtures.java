package io.ecl.general.instrument;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ecl.core.Allowance;
import io.ecl.core.Ecl;
import io.ecl.core.Finding;
import io.ecl.core.ImpairmentModel;
import io.ecl.core.InvalidInputException;
import io.ecl.core.Money;
import io.ecl.core.PortfolioResult;
import io.ecl.core.Rate;
import io.ecl.core.Scenario;
import io.ecl.core.Scenarios;
import io.ecl.general.pd.PdTable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Made-up inputs that the instrument tests share. */
final class Fixtures {
    static final Currency EUR = Currency.getInstance("EUR");
    static final LocalDate DATE = LocalDate.of(2026, 12, 31);
    static final Scenarios TWO =
            Scenarios.of(Scenario.of("base", Rate.of(0.75)), Scenario.of("downturn", Rate.of(0.25)));
    static final PdBasis BASIS = PdBasis.of(PdTable.flat(Map.of("A", Rate.of(0.01), "BB", Rate.of(0.1))));
    static final PdBasis TRIPLED_IN_DOWNTURN = BASIS.withForwardLooking(
            (measurement, rate) -> (segment, scenario) -> scenario.name().equals("base") ? 1 : 3);

    private Fixtures() {}

    static Money eur(long amount) {
        return Money.of(BigDecimal.valueOf(amount), EUR);
    }

    /** Measures one instrument, and checks that its explanation adds up. */
    static <T> PortfolioResult measure(T instrument, ImpairmentModel<Iterable<T>> model) {
        Allowance allowance = Ecl.at(DATE, EUR)
                .scenarios(TWO)
                .measure("book", List.of(instrument), model)
                .calculate();
        PortfolioResult result = allowance.portfolio("book");
        assertThat(allowance.explain(result.lines().get(0).id()).sum()).isCloseTo(ecl(result), within(0.00501));
        return result;
    }

    static double ecl(PortfolioResult result) {
        return result.totals().ecl().amount().doubleValue();
    }

    /** The findings, less those that every run without an outlook gets. */
    static List<String> codes(PortfolioResult result) {
        return result.findings().stream()
                .map(Finding::code)
                .filter(code -> !List.of("single-scenario", "no-forward-looking-adjustment")
                        .contains(code))
                .toList();
    }

    static void refused(ThrowingCallable call, String cause) {
        assertThatThrownBy(call).isInstanceOf(InvalidInputException.class).hasMessageContaining(cause);
    }
}
