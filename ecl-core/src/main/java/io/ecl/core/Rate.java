package io.ecl.core;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;

/**
 * A finite rate, held as a fraction, so that 5 and 0.05 cannot be confused.
 *
 * @param fraction 0.05 for 5%
 */
public record Rate(double fraction) implements Comparable<Rate>, Serializable {
    /** 0%. */
    public static final Rate ZERO = new Rate(0);
    /** 100%. */
    public static final Rate ONE = new Rate(1);

    /** Refuses NaN and infinity. */
    public Rate {
        if (!Double.isFinite(fraction)) {
            throw new InvalidInputException("a rate is " + fraction + "; give a finite number");
        }
        fraction += 0.0; // -0.0 must equal 0.0
    }

    /** From a fraction: {@code of(0.05)} is 5%. */
    public static Rate of(double fraction) {
        return new Rate(fraction);
    }

    /** From a number of percent: {@code percent("5")} is 5%. */
    public static Rate percent(String percent) {
        String number = percent.strip();
        return of(decimal(number.endsWith("%") ? number.substring(0, number.length() - 1) : number)
                .scaleByPowerOfTen(-2)
                .doubleValue());
    }

    /** From a number of percent, read as the shortest decimal that stands for it: {@code percent(0.3)} is exactly 0.3%. */
    public static Rate percent(double percent) {
        return of(of(percent).toDecimal().scaleByPowerOfTen(-2).doubleValue());
    }

    /** Reads {@code 5%} or {@code 0.05}. A bare number above 1 is refused, as it probably lacks its sign. */
    public static Rate parse(String text) {
        String rate = text.strip();
        if (rate.endsWith("%")) {
            return percent(rate);
        }
        double fraction = decimal(rate).doubleValue();
        if (Math.abs(fraction) > 1) {
            throw new InvalidInputException(
                    "the rate " + rate + " is above 1; write " + rate + "% if it is a percentage");
        }
        return of(fraction);
    }

    private static BigDecimal decimal(String text) {
        try {
            return new BigDecimal(text.strip());
        } catch (NumberFormatException e) {
            throw new InvalidInputException("'" + text + "' is not a rate; write it like 5% or 0.05");
        }
    }

    /** The fraction as the shortest decimal that stands for it. */
    public BigDecimal toDecimal() {
        return BigDecimal.valueOf(fraction);
    }

    /** This rate, if it lies in 0-100%; otherwise an error that calls it {@code name}. */
    public Rate requireShare(String name) {
        if (fraction < 0 || fraction > 1) {
            throw new InvalidInputException(name + " is " + this + "; give a rate from 0% to 100%");
        }
        return this;
    }

    @Override
    public int compareTo(Rate other) {
        return Double.compare(fraction, other.fraction);
    }

    /** In percent, to ten significant digits. */
    @Override
    public String toString() {
        return toDecimal()
                        .movePointRight(2)
                        .round(new MathContext(10))
                        .stripTrailingZeros()
                        .toPlainString() + "%";
    }
}
