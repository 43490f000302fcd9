package io.ecl.io.internal.workbook;

import io.ecl.fli.internal.shift.Normal;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A formula together with its value, so that the two cannot part. An address always names its sheet.
 *
 * @param value NaN for an empty text, and for what is {@link #UNKNOWN}; a condition is 1 or 0
 * @param binding how tightly its outermost operator binds, which decides on brackets
 */
record Expr(String text, double value, int binding) {
    private static final int COMPARISON = 0;
    private static final int SUM = 1;
    private static final int PRODUCT = 2;
    private static final int POWER = 3;
    private static final int ATOM = 4;
    // A spreadsheet rounds the 15 digits that it shows.
    private static final MathContext SHOWN = new MathContext(15);

    static final Expr ZERO = of(0);
    static final Expr ONE = of(1);
    static final Expr BLANK = atom("\"\"", Double.NaN);
    /** What has no formula. Nothing calculated from it {@link #reaches} a figure. */
    static final Expr UNKNOWN = atom("NA()", Double.NaN);

    // Not by equals, which for a record is slow to link and to warm up.
    private boolean isJust(Expr constant) {
        return text.equals(constant.text);
    }

    static Expr of(double constant) {
        return new Expr(digits(constant), constant, constant < 0 ? COMPARISON : ATOM);
    }

    static String digits(double number) {
        return number == (long) number ? Long.toString((long) number) : Double.toString(number);
    }

    /** An address or a call. */
    static Expr atom(String text, double value) {
        return new Expr(text, value, ATOM);
    }

    static Expr call(String function, double value, Expr... arguments) {
        return atom(Stream.of(arguments).map(Expr::text).collect(Collectors.joining(",", function + "(", ")")), value);
    }

    /** Each cell times its weight, added up. */
    static Expr weighted(List<Expr> cells, List<Expr> weights) {
        List<String> terms = new ArrayList<>();
        double sum = 0;
        for (int i = 0; i < cells.size(); i++) {
            Expr term = cells.get(i).times(weights.get(i));
            terms.add(term.text);
            sum += term.value;
        }
        return new Expr(String.join("+", terms), sum, SUM);
    }

    Expr plus(Expr other) {
        return other.isJust(ZERO) ? this : isJust(ZERO) ? other : join("+", SUM, other, value + other.value);
    }

    Expr minus(Expr other) {
        return other.isJust(ZERO) ? this : join("-", SUM, other, value - other.value);
    }

    Expr times(Expr other) {
        return other.isJust(ONE) ? this : isJust(ONE) ? other : join("*", PRODUCT, other, value * other.value);
    }

    Expr over(Expr other) {
        return other.isJust(ONE) ? this : join("/", PRODUCT, other, value / other.value);
    }

    Expr over(double constant) {
        return over(of(constant));
    }

    Expr toThe(Expr power) {
        return join("^", POWER, power, StrictMath.pow(value, power.value));
    }

    Expr negated() {
        return new Expr("-" + within(ATOM), -value, COMPARISON);
    }

    /** 1 less this. */
    Expr rest() {
        return ONE.minus(this);
    }

    /** What 1 grows to at this rate over so many periods. */
    Expr compounded(Expr periods) {
        return ONE.plus(this).toThe(periods);
    }

    Expr above(Expr other) {
        return join(">", COMPARISON, other, value > other.value ? 1 : 0);
    }

    Expr is(Expr other) {
        return join("=", COMPARISON, other, value == other.value ? 1 : 0);
    }

    /** For a condition: the one or the other. */
    Expr then(Expr yes, Expr no) {
        return call("IF", value != 0 ? yes.value : no.value, this, yes, no);
    }

    /** This over a divisor, or the other where that is not positive. */
    Expr overOr(Expr divisor, Expr otherwise) {
        return divisor.above(ZERO).then(over(divisor), otherwise);
    }

    Expr atLeast(Expr floor) {
        return call("MAX", Math.max(floor.value, value), floor, this);
    }

    Expr atMost(Expr cap) {
        return call("MIN", Math.min(cap.value, value), cap, this);
    }

    /** Held between 0 and 100%. */
    Expr share() {
        return atMost(ONE).atLeast(ZERO);
    }

    Expr rounded(int places) {
        return call("ROUND", round(places, RoundingMode.HALF_UP), this, of(places));
    }

    Expr rounded(OptionalInt places) {
        return places.isPresent() ? rounded(places.getAsInt()) : this;
    }

    Expr roundedUp() {
        return call("ROUNDUP", round(0, RoundingMode.UP), this, ZERO);
    }

    Expr root() {
        return call("SQRT", Math.sqrt(value), this);
    }

    Expr exp() {
        return call("EXP", StrictMath.exp(value), this);
    }

    Expr ln() {
        return call("LN", StrictMath.log(value), this);
    }

    // POI's NORMSDIST refuses a negative number.
    Expr normal() {
        return call("NORMDIST", Normal.cdf(value), this, ZERO, ONE, ONE);
    }

    Expr inverseNormal() {
        return call("NORMSINV", Normal.quantile(value), this);
    }

    /** Whether it gives a figure of the library's, but for binary noise. */
    boolean reaches(double figure) {
        return Math.abs(value - figure) <= 1e-13 + 1e-9 * Math.abs(figure);
    }

    private double round(int places, RoundingMode mode) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).round(SHOWN).setScale(places, mode).doubleValue()
                : value;
    }

    private Expr join(String operator, int level, Expr right, double result) {
        return new Expr(within(level) + operator + right.within(level + 1), result, level);
    }

    private String within(int level) {
        return binding < level ? "(" + text + ")" : text;
    }
}
