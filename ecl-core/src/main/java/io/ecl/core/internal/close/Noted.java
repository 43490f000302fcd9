package io.ecl.core.internal.close;

import io.ecl.core.DetailedFinding;
import io.ecl.core.FindingCode;
import io.ecl.core.Money;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Currency;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The opening lines that a finding concerns: how many, their amounts, and the largest few. */
final class Noted {
    private static final int EXAMPLES = 3;

    private final TreeSet<Balance> largest =
            new TreeSet<>(Comparator.comparing(Balance::ecl).reversed().thenComparing(Balance::id));
    private long count;
    private BigDecimal gross = BigDecimal.ZERO;
    private BigDecimal ecl = BigDecimal.ZERO;

    void add(Balance line) {
        count++;
        gross = gross.add(line.gross());
        ecl = ecl.add(line.ecl());
        largest.add(line);
        if (largest.size() > EXAMPLES) {
            largest.pollLast();
        }
    }

    long count() {
        return count;
    }

    /** Empty if there is none. */
    Optional<DetailedFinding> finding(FindingCode code, String portfolio, String what, Currency currency) {
        String ids = largest.stream().map(Balance::id).collect(Collectors.joining(", "));
        return count == 0
                ? Optional.empty()
                : Optional.of(code.at(
                                portfolio,
                                count
                                        + (count == 1 ? " exposure (" : " exposures (")
                                        + ids
                                        + (count > EXAMPLES ? " and others): " : "): ")
                                        + what)
                        .withGross(Money.of(gross, currency))
                        .withEcl(Money.of(ecl, currency)));
    }
}
