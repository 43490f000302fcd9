package io.ecl.matrix;

import io.ecl.core.Exposure;
import io.ecl.matrix.internal.book.Amounts;
import io.ecl.matrix.internal.book.TypedFacts;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One customer's aged balance, or the total of a group of customers.
 *
 * @param id unique in the book
 * @param balances one amount a bucket, youngest first, in the book's currency; credits are negative
 * @param attributes facts for rules to read; {@code country} is read by the sovereign floor
 */
public record Account(String id, List<BigDecimal> balances, Map<String, String> attributes)
        implements Exposure, Serializable {
    /** Copies the collections. */
    public Account {
        balances = List.copyOf(balances);
        attributes = TypedFacts.copyOf(attributes);
    }

    /** An account with no attributes. */
    public static Account of(String id, List<BigDecimal> balances) {
        return new Account(id, balances, Map.of());
    }

    /** From amounts typed in code; each is read as the shortest decimal that stands for it. */
    public static Account of(String id, double... balances) {
        return of(id, Amounts.of(balances));
    }

    /** This account with one more attribute. */
    public Account with(String attribute, String value) {
        return withTyped(attribute, value);
    }

    /** This account with a number, a date or the host's own object, which an {@link io.ecl.core.segment.Attribute} reads. */
    public Account withTyped(String attribute, Object value) {
        return new Account(id, balances, TypedFacts.with(attributes, attribute, value));
    }

    @Override
    public Map<String, Object> typedAttributes() {
        return TypedFacts.typed(attributes);
    }

    /** Its {@code id}, and its {@link #net} as {@code balance}. */
    @Override
    public Map<String, Object> builtInFields() {
        return Map.of("id", id, "balance", net());
    }

    /** Debits less credits. */
    public BigDecimal net() {
        return Amounts.sum(balances);
    }

    /** What is at risk in each bucket once credits have reduced the oldest debits; all zero for an account in credit. */
    public List<BigDecimal> exposure() {
        BigDecimal credit = BigDecimal.ZERO;
        for (BigDecimal balance : balances) {
            credit = balance.signum() < 0 ? credit.subtract(balance) : credit;
        }
        if (credit.signum() == 0) {
            return balances;
        }
        List<BigDecimal> left = new ArrayList<>(balances);
        for (int k = left.size() - 1; k >= 0; k--) {
            BigDecimal debit = left.get(k).max(BigDecimal.ZERO);
            BigDecimal used = debit.min(credit);
            left.set(k, debit.subtract(used));
            credit = credit.subtract(used);
        }
        return List.copyOf(left);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Account that
                && id.equals(that.id)
                && balances.equals(that.balances)
                && TypedFacts.same(attributes, that.attributes);
    }

    @Override
    public int hashCode() {
        return Objects.hash(id, balances, attributes);
    }
}
