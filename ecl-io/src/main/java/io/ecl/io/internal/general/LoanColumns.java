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
import io.ecl.io.internal.job.SegmentColumns;
import io.ecl.io.internal.table.Column;
import io.ecl.io.internal.table.Row;
import io.ecl.io.internal.table.Table;
import io.ecl.io.internal.table.UnusedColumns;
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
        void set(Loan.Builder loan, Column column, Row row);
    }

    /** A column that the table has. Its default does not apply to a row that has its own value in a rival. */
    private record Field(Column column, Setter setter, List<Column> rivals) {
        boolean appliesTo(Row row) {
            return !column.isEmpty(row)
                    && (rivals.isEmpty() || column.isOwn(row) || rivals.stream().noneMatch(rival -> rival.isOwn(row)));
        }
    }

    private static final Map<String, Repayment> REPAYMENTS = words(Repayment.values());
    private static final Map<String, CcfClass> CCF_CLASSES = words(CcfClass.values());
    private static final Segment NO_SEGMENT = Segment.of("(none)");
    // Known columns that 'segment-by' may name, though they are not attributes otherwise.
    private static final List<String> LABELS =
            List.of("segment", "borrower", "rating", "rating_origination", "repayment");

    private final Currency currency;
    private final Table table;
    private final Field[] fields;
    private final Map<String, Column> attributes = new LinkedHashMap<>();
    private final Column id;
    private final Column balance;
    private final Column eir;
    private final Column nominalRate;
    private final Column arrears;
    private final Column segment;
    private final Column repayment;

    LoanColumns(Node portfolio, JobContext context, boolean ratingsGivePds) {
        currency = context.valuation().currency();
        Map<String, Setter> setters = setters();
        table = Table.open(
                context.tableWithDefaults(portfolio, "exposures"),
                Stream.concat(Stream.of("id", "balance"), setters.keySet().stream())
                        .toList());
        Problems problems = new Problems();
        problems.attempt(table::refuseNearMisses);
        problems.attempt(() -> table.require("balance", table.has("nominal_rate") ? "nominal_rate" : "eir"));
        problems.throwIfAny();
        UnusedColumns.of(
                        table, SegmentColumns.of(portfolio), portfolio.mentions("rules") || portfolio.mentions("model"))
                .forEach(context::raise);
        fields = setters.entrySet().stream()
                .filter(entry -> table.has(entry.getKey()))
                .map(entry -> new Field(
                        table.column(entry.getKey()),
                        entry.getValue(),
                        rivals(entry.getKey(), ratingsGivePds).stream()
                                .filter(table::has)
                                .map(table::column)
                                .toList()))
                .toArray(Field[]::new);
        Stream.concat(
                        table.otherColumns().stream(),
                        LABELS.stream().filter(name -> portfolio.has("segment-by") && table.has(name)))
                .forEach(name -> attributes.put(name, table.column(name)));
        id = table.column("id");
        balance = table.column("balance");
        eir = table.column("eir");
        nominalRate = table.column("nominal_rate");
        arrears = table.column("days_past_due");
        segment = table.column("segment");
        repayment = table.column("repayment");
    }

    // Where two columns set one thing, the later wins.
    private Map<String, Setter> setters() {
        Map<String, Setter> setters = new LinkedHashMap<>();
        setters.put("borrower", (loan, column, row) -> loan.borrower(column.text(row)));
        setters.put("segment", (loan, column, row) -> loan.segment(Segment.of(column.text(row))));
        setters.put(
                "accrued_interest",
                (loan, column, row) -> loan.accruedInterest(Money.of(column.amount(row), currency)));
        setters.put("undrawn", (loan, column, row) -> loan.undrawn(held(column, row)));
        setters.put(
                "ccf_class",
                (loan, column, row) -> loan.ccf(choice(column, row, CCF_CLASSES).ccf()));
        setters.put("ccf", (loan, column, row) -> loan.ccf(share(column, row)));
        setters.put("nominal_rate", (loan, column, row) -> loan.nominalRate(column.rate(row)));
        setters.put("eir", (loan, column, row) -> loan.eir(column.rate(row)));
        setters.put("remaining_months", (loan, column, row) -> loan.remainingMonths(column.integer(row)));
        setters.put("maturity_date", (loan, column, row) -> loan.maturityDate(column.date(row)));
        setters.put("origination_date", (loan, column, row) -> loan.originationDate(column.date(row)));
        setters.put("term_months", (loan, column, row) -> loan.termMonths(column.integer(row)));
        setters.put("behavioural_months", (loan, column, row) -> loan.behaviouralMonths(column.integer(row)));
        setters.put("months_on_book", (loan, column, row) -> loan.monthsOnBook(column.integer(row)));
        setters.put("repayment", (loan, column, row) -> loan.repayment(choice(column, row, REPAYMENTS)));
        setters.put("prepayment_rate", (loan, column, row) -> loan.prepaymentRate(share(column, row)));
        setters.put("pd_12m", (loan, column, row) -> loan.pd12m(share(column, row)));
        setters.put("rating", (loan, column, row) -> loan.rating(column.text(row)));
        setters.put("pd_12m_origination", (loan, column, row) -> loan.pd12mOrigination(share(column, row)));
        setters.put("rating_origination", (loan, column, row) -> loan.ratingOrigination(column.text(row)));
        setters.put("lgd", (loan, column, row) -> loan.lgd(share(column, row)));
        setters.put("collateral_value", (loan, column, row) -> loan.collateralValue(held(column, row)));
        setters.put("insured_share", (loan, column, row) -> loan.insuredShare(share(column, row)));
        setters.put("days_past_due", (loan, column, row) -> loan.daysPastDue(column.integer(row)));
        setters.put("watchlist", (loan, column, row) -> loan.watchlist(column.flag(row)));
        setters.put("covenant_breach", (loan, column, row) -> loan.covenantBreach(column.flag(row)));
        setters.put("forborne", (loan, column, row) -> loan.forborne(column.flag(row)));
        setters.put("defaulted", (loan, column, row) -> loan.defaulted(column.flag(row)));
        setters.put(
                "previous_stage", (loan, column, row) -> loan.previousStage(choice(column, row, StagingReader.STAGES)));
        setters.put("months_since_cure", (loan, column, row) -> loan.monthsSinceCure(column.integer(row)));
        return setters;
    }

    // The columns that say the same thing in another way, and that this one would otherwise come before.
    private List<String> rivals(String column, boolean ratingsGivePds) {
        boolean dated = table.has("origination_date");
        return switch (column) {
            case "ccf" -> List.of("ccf_class");
            case "eir" -> List.of("nominal_rate");
            case "remaining_months" -> dated ? List.of("maturity_date", "term_months") : List.of("maturity_date");
            case "maturity_date" -> dated ? List.of("term_months") : List.of();
            case "pd_12m" -> ratingsGivePds ? List.of("rating") : List.of();
            case "pd_12m_origination" -> ratingsGivePds ? List.of("rating_origination") : List.of();
            default -> List.of();
        };
    }

    Iterator<Row> rows() {
        return table.rows().iterator();
    }

    String id(Row row, long number) {
        return id.exists() ? id.text(row) : Long.toString(number);
    }

    /** Whether the table has a column of arrears, and this row leaves it empty. */
    boolean leavesArrearsEmpty(Row row) {
        return arrears.exists() && arrears.isEmpty(row);
    }

    boolean hasOwnRepayment(Row row) {
        return repayment.isOwn(row);
    }

    /** Sets all that the row gives, or throws the problem of every bad cell. */
    void read(Row row, Loan.Builder loan) {
        List<String> problems = new ArrayList<>();
        if (arrears.exists()) {
            loan.daysPastDue(0);
        }
        if (segment.exists()) {
            loan.segment(NO_SEGMENT);
        }
        try {
            loan.balance(held(balance, row));
        } catch (InvalidInputException e) {
            problems.addAll(e.problems());
        }
        for (Field field : fields) {
            try {
                if (field.appliesTo(row)) {
                    field.setter().set(loan, field.column(), row);
                }
            } catch (InvalidInputException e) {
                problems.addAll(e.problems());
            }
        }
        if (eir.isEmpty(row) && nominalRate.isEmpty(row)) {
            problems.addAll((eir.exists() ? eir : nominalRate)
                    .problem(row, "a rate, like 5%; write 0 for a loan that bears no interest")
                    .problems());
        }
        if (!problems.isEmpty()) {
            throw new InvalidInputException(problems);
        }
        attributes.forEach((name, column) -> loan.putAttributes(name, column.text(row)));
    }

    private Money held(Column column, Row row) {
        BigDecimal amount = column.amount(row);
        if (amount.signum() < 0) {
            throw column.problem(row, "an amount of 0 or more; a credit balance is a liability and has no ECL");
        }
        return Money.of(amount, currency);
    }

    private static Rate share(Column column, Row row) {
        Rate rate = column.rate(row);
        if (rate.fraction() < 0 || rate.fraction() > 1) {
            throw column.problem(row, "a rate from 0% to 100%");
        }
        return rate;
    }

    private static <T> T choice(Column column, Row row, Map<String, T> options) {
        T chosen = options.get(column.text(row).toLowerCase(Locale.ROOT));
        if (chosen == null) {
            throw column.problem(
                    row,
                    "one of "
                            + String.join(
                                    ", ", options.keySet().stream().sorted().toList())
                            + "; other words can be mapped under 'values'");
        }
        return chosen;
    }

    private static <E extends Enum<E>> Map<String, E> words(E[] constants) {
        return Stream.of(constants).collect(Collectors.toMap(Names::word, constant -> constant));
    }
}
