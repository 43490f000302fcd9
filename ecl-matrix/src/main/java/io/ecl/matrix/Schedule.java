package io.ecl.matrix;

import io.ecl.core.Money;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * From the ledger's net balance to the balance net of the allowance.
 *
 * @param net debits less credits
 * @param creditBalances the accounts in net credit, as a positive amount
 * @param categories each part of the book, in the order of {@link Category}
 * @param ledgerTotal the general ledger's figure; null if none was given
 */
public record Schedule(
        Money net,
        Money creditBalances,
        List<Part> categories,
        @Nullable Money ledgerTotal) implements Serializable {
    /** Copies the list. */
    public Schedule {
        categories = List.copyOf(categories);
    }

    /**
     * One category's totals.
     *
     * @param category the category
     * @param gross its balance at risk
     * @param ecl its allowance
     */
    public record Part(Category category, Money gross, Money ecl) implements Serializable {}

    static Schedule of(Receivables book, List<MatrixLine> lines, @Nullable Money ledgerTotal) {
        Money zero = Money.zero(book.currency());
        List<BigDecimal> nets = book.accounts().stream().map(Account::net).toList();
        List<Part> parts = Stream.of(Category.values())
                .map(category -> new Part(
                        category,
                        lines.stream()
                                .filter(line -> line.category() == category)
                                .map(MatrixLine::gross)
                                .reduce(zero, Money::plus),
                        lines.stream()
                                .filter(line -> line.category() == category)
                                .map(MatrixLine::ecl)
                                .reduce(zero, Money::plus)))
                .toList();
        return new Schedule(
                Money.of(Amounts.sum(nets), book.currency()),
                Money.of(
                        Amounts.sum(nets.stream()
                                        .filter(net -> net.signum() < 0)
                                        .toList())
                                .negate(),
                        book.currency()),
                parts,
                ledgerTotal);
    }

    /** Net plus credit balances, which is also the sum of the categories. */
    public Money gross() {
        return net.plus(creditBalances);
    }

    /** The whole modelled allowance. */
    public Money allowance() {
        return categories.stream().map(Part::ecl).reduce(Money.zero(net.currency()), Money::plus);
    }

    /** The specific provisions. */
    public Money specificProvision() {
        return categories.stream()
                .filter(part -> part.category() == Category.SPECIFIC)
                .map(Part::ecl)
                .reduce(Money.zero(net.currency()), Money::plus);
    }

    /** The allowance other than specific provisions. */
    public Money generalProvision() {
        return allowance().minus(specificProvision());
    }

    /** Net less the allowance. */
    public Money netOfAllowance() {
        return net.minus(allowance());
    }

    /** Net less the general ledger's figure, if that was given; zero when the schedule ties. */
    public Optional<Money> difference() {
        return Optional.ofNullable(ledgerTotal).map(net::minus);
    }

    Map<String, Object> describe() {
        Map<String, Object> parts = new LinkedHashMap<>();
        categories.forEach(part ->
                parts.put(part.category().toString(), new TreeMap<>(Map.of("gross", part.gross(), "ecl", part.ecl()))));
        Map<String, Object> rows = new LinkedHashMap<>();
        if (ledgerTotal != null) {
            rows.put("ledger_total", ledgerTotal);
            rows.put("difference", net.minus(ledgerTotal));
        }
        rows.put("net", net);
        rows.put("credit_balances", creditBalances);
        rows.put("gross", gross());
        rows.put("categories", parts);
        rows.put("specific_provision", specificProvision());
        rows.put("general_provision", generalProvision());
        rows.put("allowance", allowance());
        rows.put("net_of_allowance", netOfAllowance());
        return rows;
    }
}
