package io.ecl.core;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Currency;
import java.util.Objects;

/**
 * An exact decimal amount in a currency. Equal amounts are equal whatever their scale.
 *
 * @param amount in major units, with at least the currency's decimals
 * @param currency the currency
 */
public record Money(BigDecimal amount, Currency currency) implements Comparable<Money>, Serializable {
    /** Normalises the scale and never rounds. */
    public Money {
        Objects.requireNonNull(amount, "amount");
        Objects.requireNonNull(currency, "currency");
        int digits = Math.max(0, currency.getDefaultFractionDigits());
        if (amount.scale() > digits) {
            amount = amount.stripTrailingZeros();
        }
        if (amount.scale() < digits) {
            amount = amount.setScale(digits, RoundingMode.UNNECESSARY);
        }
    }

    /** An exact amount. */
    public static Money of(BigDecimal amount, Currency currency) {
        return new Money(amount, currency);
    }

    /** An amount written like {@code 1250.50}. */
    public static Money of(String amount, Currency currency) {
        try {
            return new Money(new BigDecimal(Objects.requireNonNull(amount, "amount")), currency);
        } catch (NumberFormatException e) {
            throw new InvalidInputException("'" + amount + "' is not an amount; write it like 1250.50");
        }
    }

    /** A whole amount, in major units. */
    public static Money of(long amount, Currency currency) {
        return new Money(BigDecimal.valueOf(amount), currency);
    }

    /** Nothing, in a currency. */
    public static Money zero(Currency currency) {
        return new Money(BigDecimal.ZERO, currency);
    }

    /** The exact sum; the currencies must agree. */
    public Money plus(Money other) {
        return new Money(amount.add(other.amountIn(currency)), currency);
    }

    /** The exact difference; the currencies must agree. */
    public Money minus(Money other) {
        return new Money(amount.subtract(other.amountIn(currency)), currency);
    }

    /** The exact, unrounded product. */
    public Money times(Rate rate) {
        return new Money(amount.multiply(rate.toDecimal()), currency);
    }

    /** The amount, if it is in the expected currency; otherwise an error that names both. */
    public BigDecimal amountIn(Currency expected) {
        if (!currency.equals(expected)) {
            throw new InvalidInputException(
                    "mixed currencies: " + this + " where " + expected
                            + " is expected; measure each currency as a portfolio of its own, and state its currency (Portfolio.withCurrency)");
        }
        return amount;
    }

    @Override
    public int compareTo(Money other) {
        return amount.compareTo(other.amountIn(currency));
    }

    @Override
    public String toString() {
        return currency + " " + amount.toPlainString();
    }
}
