package io.ecl.core;

import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Currency;

/**
 * What all portfolios of a calculation share, as a model sees it.
 *
 * @param date the reporting date
 * @param currency the currency of the portfolio being measured
 * @param scenarios the weighted scenarios
 * @param rounding how rates and amounts are rounded
 */
public record Valuation(LocalDate date, Currency currency, Scenarios scenarios, Rounding rounding)
        implements Serializable {
    /** A line's ECL, rounded and in the portfolio's currency. */
    public Money round(BigDecimal amount) {
        return rounding.amount(amount, currency);
    }
}
