package io.ecl.general;

import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.core.Rounding;
import io.ecl.core.internal.ValueStyle;
import io.ecl.general.internal.Checks;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.immutables.value.Value;

/**
 * An asset's gross carrying amount over its life, by the effective interest method (IFRS 9.5.4.1). With an
 * {@link #originalEir} it is the asset after a modification (5.4.3).
 *
 * <pre>{@code
 * AmortisedCost loan = AmortisedCost.builder().start(lent).amount(principal).fees(fee).payments(contractual).build();
 * Money gain = loan.modified(renegotiated, newPayments).modificationGain();
 * }</pre>
 */
@Value.Immutable
@ValueStyle
public abstract class AmortisedCost implements Serializable {
    private static final long serialVersionUID = 1L;

    AmortisedCost() {}

    /** Starts an asset; it needs a start, an amount and payments. */
    public static Builder builder() {
        return new Builder();
    }

    /** The day on which the asset was recognised, or modified. */
    public abstract LocalDate start();

    /** What was lent or paid for it; for a modification, its gross carrying amount just before. */
    public abstract Money amount();

    /** Fees received at the start that are part of the yield; none unless given. */
    @Value.Default
    public Money fees() {
        return Money.zero(amount().currency());
    }

    /** Transaction costs paid at the start; none unless given. */
    @Value.Default
    public Money costs() {
        return Money.zero(amount().currency());
    }

    /** The contractual cash to receive. A further advance is negative, and a zero gives the schedule a row at its date. */
    public abstract Map<LocalDate, Money> payments();

    /** The EIR before a modification, at which the new {@link #payments} are valued. */
    public abstract Optional<Rate> originalEir();

    /** Whether every month is a twelfth of a year of 360 days, as in textbooks. By default days count ACT/365. */
    @Value.Default
    public boolean wholeYears() {
        return false;
    }

    /** Its allowance at dates on which it is credit-impaired. Each grows at the EIR until the next, and a zero is a cure. */
    public abstract Map<LocalDate, Money> impairedAllowances();

    /**
     * One period, which ends on its date. Opening + interest - cash = closing, exactly.
     *
     * @param interest at the EIR on the gross amount
     * @param revenue the same, except that in stage 3 it is on the amount net of the allowance (5.4.1(b))
     */
    public record Row(LocalDate date, Money opening, Money interest, Money cash, Money closing, Money revenue)
            implements Serializable {}

    @Value.Check
    void check() {
        Checks.positive("the amount", amount());
        Checks.amount("the sum of fees", fees());
        Checks.amount("the sum of costs", costs());
        originalEir().ifPresent(rate -> Checks.interest("the original EIR", rate));
        Checks.require(!payments().isEmpty(), "the asset has no payments; give the cash to come, with its dates");
        payments().keySet().forEach(date -> requireFromStart("a payment", date));
        impairedAllowances().forEach((date, allowance) -> {
            requireFromStart("an allowance", date);
            Checks.amount("the allowance at " + date, allowance);
            allowance.amountIn(amount().currency());
        });
        eir();
    }

    private void requireFromStart(String what, LocalDate date) {
        Checks.require(
                !date.isBefore(start()),
                what + " is dated " + date + ", before the start on " + start()
                        + "; give only what comes from then on");
    }

    /**
     * The new payments' value at the {@link #originalEir}, less the {@link #amount}: negative for a loss, and zero if
     * nothing was modified. It is the change in the gross amount that a reconciliation takes.
     */
    public Money modificationGain() {
        return originalEir()
                .map(rate -> round(value(payments(), start(), rate)).minus(amount()))
                .orElse(Money.zero(amount().currency()));
    }

    /** The effective interest rate. A modification keeps the original one, unless it has fees or costs to spread. */
    @Value.Lazy
    public Rate eir() {
        Map<LocalDate, BigDecimal> flows = new HashMap<>();
        payments().forEach((date, cash) -> flows.put(date, cash.amountIn(amount().currency())));
        flows.merge(start(), opening().amount().negate(), BigDecimal::add);
        return originalEir()
                .filter(rate -> fees().equals(costs()))
                .orElseGet(() -> EffectiveInterestRate.solve(flows, wholeYears()));
    }

    private Money opening() {
        return amount().plus(modificationGain()).plus(costs()).minus(fees());
    }

    /** The gross carrying amount at the end of a day, after that day's payment. */
    public Money grossAt(LocalDate date) {
        requireFromStart("the gross amount asked for", date);
        return round(value(new TreeMap<>(payments()).tailMap(date, false), date, eir()));
    }

    /** The asset once the payments after a day are replaced by these. Cash that was due up to that day counts as received. */
    public AmortisedCost modified(LocalDate date, Map<LocalDate, Money> newPayments) {
        return builder()
                .start(date)
                .amount(grossAt(date))
                .originalEir(eir())
                .wholeYears(wholeYears())
                .payments(newPayments)
                .build();
    }

    /** A row for each date of a payment or an allowance. Each closing amount is rounded afresh, so the last is zero. */
    public List<Row> schedule() {
        TreeSet<LocalDate> dates = new TreeSet<>(payments().keySet());
        impairedAllowances().keySet().stream().filter(start()::isBefore).forEach(dates::add);
        Money zero = Money.zero(amount().currency());
        List<Row> rows = new ArrayList<>();
        LocalDate from = start();
        Money opening = opening();
        Money allowance = zero;
        for (LocalDate date : dates) {
            allowance = impairedAllowances().getOrDefault(from, allowance);
            Money cash = payments().getOrDefault(date, zero);
            Money closing = grossAt(date);
            Money interest = closing.plus(cash).minus(opening);
            Money unwinding = allowance.compareTo(opening) >= 0 && !allowance.equals(zero)
                    ? interest
                    : round(allowance.amount().doubleValue() * (growth(from, date, eir()) - 1));
            rows.add(new Row(date, opening, interest, cash, closing, interest.minus(unwinding)));
            allowance = allowance.plus(unwinding);
            opening = closing;
            from = date;
        }
        return List.copyOf(rows);
    }

    private double value(Map<LocalDate, Money> cash, LocalDate date, Rate rate) {
        return new TreeMap<>(cash)
                .entrySet().stream()
                        .mapToDouble(due -> due.getValue().amount().doubleValue() / growth(date, due.getKey(), rate))
                        .sum();
    }

    private double growth(LocalDate from, LocalDate to, Rate rate) {
        return Math.pow(1 + rate.fraction(), EffectiveInterestRate.years(from, to, wholeYears()));
    }

    private Money round(double value) {
        return Rounding.standard().amount(BigDecimal.valueOf(value), amount().currency());
    }

    /** The schedule as a table of text. */
    @Override
    public String toString() {
        String format = "%-10s %16s %16s %16s %16s %16s";
        return "Amortised cost in " + amount().currency() + " from " + start() + ", at an EIR of " + eir() + "\n"
                + String.format(Locale.ROOT, format, "Date", "Opening", "Interest", "Cash", "Closing", "Revenue") + "\n"
                + schedule().stream()
                        .map(row -> String.format(
                                Locale.ROOT,
                                format,
                                row.date(),
                                row.opening().amount(),
                                row.interest().amount(),
                                row.cash().amount(),
                                row.closing().amount(),
                                row.revenue().amount()))
                        .collect(Collectors.joining("\n"));
    }

    /** Builds an {@link AmortisedCost}. */
    public static final class Builder extends ImmutableAmortisedCost.Builder {
        Builder() {}
    }
}
