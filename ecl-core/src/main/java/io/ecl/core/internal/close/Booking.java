package io.ecl.core.internal.close;

import io.ecl.core.Finding;
import io.ecl.core.FindingCode;
import io.ecl.core.InvalidInputException;
import io.ecl.core.Measurement;
import io.ecl.core.PortfolioResult;
import io.ecl.core.ResultKey;
import io.ecl.core.ResultValues;
import io.ecl.core.movement.JournalAccount;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Map;

/**
 * What a movement and the comparatives need of a portfolio beyond its lines.
 *
 * @param accounts the names that differ from the defaults
 * @param reserve the regulatory reserve, in the reporting currency
 * @param numberedByRows whether its ids are only row numbers
 * @param translatedRows whether some rows came from other currencies, which their lines do not say
 * @param rejected how many rows were left out
 */
@SuppressWarnings("serial") // the JDK's own map
public record Booking(
        String method,
        Map<JournalAccount, String> accounts,
        boolean throughOci,
        BigDecimal reserve,
        boolean numberedByRows,
        boolean translatedRows,
        long rejected,
        Grades grades)
        implements Serializable {
    /** That of positions, which say none of this. */
    public static final Booking NONE = new Booking("", Map.of(), false, BigDecimal.ZERO, false, false, 0, Grades.NONE);

    /** An assumption of a portfolio whose table has no ids. */
    public static final ResultKey<Boolean> NUMBERED_BY_ROWS = ResultKey.of("numbered-by-rows", Boolean.class);

    /** An assumption of a portfolio that has rows in other currencies. */
    public static final ResultKey<Boolean> TRANSLATED_ROWS = ResultKey.of("translated-rows", Boolean.class);

    /** What a reader's findings say of the book. */
    public static void note(Collection<Finding> findings, Measurement measurement) {
        for (Finding finding : findings) {
            if (finding.code().equals(FindingCode.NO_IDS.code())) {
                measurement.assume(NUMBERED_BY_ROWS, true);
            } else if (finding.code().equals(FindingCode.ROWS_TRANSLATED.code())) {
                measurement.assume(TRANSLATED_ROWS, true);
            }
        }
    }

    public Booking {
        accounts = Map.copyOf(accounts);
        reserve = reserve.stripTrailingZeros();
    }

    public static Booking of(PortfolioResult portfolio) {
        ResultValues assumed = portfolio.typedAssumptions();
        return new Booking(
                portfolio.measured().method(),
                assumed.get(PortfolioResult.ACCOUNTS).orElse(Map.of()),
                assumed.get(PortfolioResult.FAIR_VALUE_THROUGH_OCI).orElse(false),
                portfolio.regulatory().map(result -> result.reserve().amount()).orElse(BigDecimal.ZERO),
                assumed.get(NUMBERED_BY_ROWS).orElse(false),
                assumed.get(TRANSLATED_ROWS).orElse(false),
                portfolio.rejectedCount(),
                Grades.of(portfolio));
    }

    public boolean isGuarantees() {
        return method.equals("guarantees");
    }

    /** Refuses a book that cannot be matched to another date. */
    public void requireIds(String portfolio, String when) {
        if (numberedByRows) {
            throw new InvalidInputException("portfolio " + portfolio + " has exposures with no id " + when
                    + ", and a row's number does not identify one from date to date;"
                    + " add an id column, or name it under 'columns', and run that date again");
        }
    }
}
