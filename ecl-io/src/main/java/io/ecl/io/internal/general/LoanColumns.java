package io.ecl.io.internal.general;

import io.ecl.core.InvalidInputException;
import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.core.Segment;
import io.ecl.core.internal.Names;
import io.ecl.core.internal.Problems;
import io.ecl.general.CcfClass;
import io.ecl.general.Loan;
import io.ecl.general.Repayment;
import io.ecl.io.internal.job.JobContext;
import io.ecl.io.internal.job.Node;
import io.ecl.io.internal.table.Row;
import io.ecl.io.internal.table.Table;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Currency;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The columns of a loan table, and what each sets. */
final class LoanColumns {
    /** Reads one cell that is not empty. */
    @FunctionalInterface
    private interface Setter {
        void set(Loan.Builder loan, Row row, String column);
    }

    private static final Map<String, Repayment> REPAYMENTS = words(Repayment.values());
    private static final Map<String, CcfClass> CCF_CLASSES = words(CcfClass.values());
    private static final List<String> SPECIAL = List.of("id", "balance");
    // Known columns that 'segment-by' may name, though they are not attributes otherwise.
    private static final List<String> LABELS =
            List.of("segment", "borrower", "rating", "rating_origination", "repayment");

    private final Map<String, Setter> setters = new LinkedHashMap<>();
    private final Table table;
    private final List<String> attributes = new ArrayList<>();
    private final Currency currency;
    private final boolean hasIds;
    private final boolean hasArrears;
    private final boolean hasSegments;

    LoanColumns(Node portfolio, JobContext context) {
        currency = context.valuation().currency();
        define();
        table = Table.open(
                context.tableWithDefaults(portfolio, "exposures"),
                Stream.concat(SPECIAL.stream(), setters.keySet().stream()).toList());
        Problems problems = new Problems();
        problems.attempt(table::refuseNearMisses);
        problems.attempt(() -> table.require("balance", table.has("nominal_rate") ? "nominal_rate" : "eir"));
        problems.throwIfAny();
        setters.keySet().removeIf(column -> !table.has(column));
        attributes.addAll(table.otherColumns());
        if (portfolio.has("segment-by")) {
            LABELS.stream().filter(table::has).forEach(attributes::add);
        }
        hasIds = table.has("id");
        hasArrears = table.has("days_past_due");
        hasSegments = table.has("segment");
    }

    // Where two columns set one thing, the later wins.
    private void define() {
        setters.put("borrower", (loan, row, column) -> loan.borrower(row.text(column)));
        setters.put("segment", (loan, row, column) -> loan.segment(Segment.of(row.text(column))));
        setters.put(
                "accrued_interest",
                (loan, row, column) -> loan.accruedInterest(Money.of(row.amount(column), currency)));
        setters.put("undrawn", (loan, row, column) -> loan.undrawn(held(row, column)));
        setters.put("ccf_class", (loan, row, column) -> loan.ccfClass(choice(row, column, CCF_CLASSES)));
        setters.put("ccf", (loan, row, column) -> loan.ccf(share(row, column)));
        setters.put("nominal_rate", (loan, row, column) -> loan.nominalRate(row.rate(column)));
        setters.put("eir", (loan, row, column) -> loan.eir(row.rate(column)));
        setters.put("remaining_months", (loan, row, column) -> loan.remainingMonths(row.integer(column)));
        setters.put("maturity_date", (loan, row, column) -> loan.maturityDate(row.date(column)));
        setters.put("origination_date", (loan, row, column) -> loan.originationDate(row.date(column)));
        setters.put("term_months", (loan, row, column) -> loan.termMonths(row.integer(column)));
        setters.put("behavioural_months", (loan, row, column) -> loan.behaviouralMonths(row.integer(column)));
        setters.put("months_on_book", (loan, row, column) -> loan.monthsOnBook(row.integer(column)));
        setters.put("repayment", (loan, row, column) -> loan.repayment(choice(row, column, REPAYMENTS)));
        setters.put("prepayment_rate", (loan, row, column) -> loan.prepaymentRate(share(row, column)));
        setters.put("pd_12m", (loan, row, column) -> loan.pd12m(share(row, column)));
        setters.put("rating", (loan, row, column) -> loan.rating(row.text(column)));
        setters.put("pd_12m_origination", (loan, row, column) -> loan.pd12mOrigination(share(row, column)));
        setters.put("rating_origination", (loan, row, column) -> loan.ratingOrigination(row.text(column)));
        setters.put("lgd", (loan, row, column) -> loan.lgd(share(row, column)));
        setters.put("collateral_value", (loan, row, column) -> loan.collateralValue(held(row, column)));
        setters.put("insured_share", (loan, row, column) -> loan.insuredShare(share(row, column)));
        setters.put("days_past_due", (loan, row, column) -> loan.daysPastDue(row.integer(column)));
        setters.put("watchlist", (loan, row, column) -> loan.watchlist(row.flag(column)));
        setters.put("covenant_breach", (loan, row, column) -> loan.covenantBreach(row.flag(column)));
        setters.put("forborne", (loan, row, column) -> loan.forborne(row.flag(column)));
        setters.put("defaulted", (loan, row, column) -> loan.defaulted(row.flag(column)));
        setters.put(
                "previous_stage", (loan, row, column) -> loan.previousStage(choice(row, column, StagingReader.STAGES)));
        setters.put("months_since_cure", (loan, row, column) -> loan.monthsSinceCure(row.integer(column)));
    }

    Iterator<Row> rows() {
        return table.rows().iterator();
    }

    String id(Row row, long number) {
        return hasIds ? row.text("id") : Long.toString(number);
    }

    /** Sets all that the row gives, or throws the problem of every bad cell. */
    void read(Row row, Loan.Builder loan) {
        List<String> problems = new ArrayList<>();
        if (hasArrears) {
            loan.daysPastDue(0);
        }
        if (hasSegments) {
            loan.segment(Segment.of("(none)"));
        }
        try {
            loan.balance(held(row, "balance"));
        } catch (InvalidInputException e) {
            problems.addAll(e.problems());
        }
        setters.forEach((column, setter) -> {
            try {
                if (!row.isEmpty(column)) {
                    setter.set(loan, row, column);
                }
            } catch (InvalidInputException e) {
                problems.addAll(e.problems());
            }
        });
        if (row.isEmpty("eir") && row.isEmpty("nominal_rate")) {
            problems.addAll(row.problem(
                            table.has("eir") ? "eir" : "nominal_rate",
                            "a rate, like 5%; write 0 for a loan that bears no interest")
                    .problems());
        }
        if (!problems.isEmpty()) {
            throw new InvalidInputException(problems);
        }
        for (String name : attributes) {
            loan.putAttributes(name, row.text(name));
        }
    }

    private Money held(Row row, String column) {
        BigDecimal amount = row.amount(column);
        if (amount.signum() < 0) {
            throw row.problem(column, "an amount of 0 or more; a credit balance is a liability and has no ECL");
        }
        return Money.of(amount, currency);
    }

    private static Rate share(Row row, String column) {
        Rate rate = row.rate(column);
        if (rate.fraction() < 0 || rate.fraction() > 1) {
            throw row.problem(column, "a rate from 0% to 100%");
        }
        return rate;
    }

    private static <T> T choice(Row row, String column, Map<String, T> options) {
        T chosen = options.get(row.text(column).toLowerCase(Locale.ROOT));
        if (chosen == null) {
            throw row.problem(
                    column,
                    "one of "
                            + String.join(
                                    ", ", options.keySet().stream().sorted().toList())
                            + "; other words can be mapped under 'values'");
        }
        return chosen;
    }

    private static <E extends Enum<E>> Map<String, E> words(E[] constants) {
        return Stream.of(constants).collect(Collectors.toUnmodifiableMap(Names::word, constant -> constant));
    }
}
