package io.ecl.io.internal.draft;

import io.ecl.io.internal.table.Row;
import io.ecl.io.internal.table.Table;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;

/** Drafts a provision matrix for a table of invoices. It reads every row, as any may hold the latest date or a default. */
final class InvoiceDrafter {
    static final Synonyms SYNONYMS = new Synonyms(
            "id invoicenumber invoiceno invoiceid invoice",
            "customer customerid customername debtor client",
            "invoice_date issuedate documentdate date",
            "due_date due",
            "amount invoiceamount",
            "settled_date paiddate datepaid paymentdate",
            "written_off_date writeoffdate");
    private static final List<Integer> BUCKETS = List.of(0, 30, 60, 90);
    private static final int DEFAULT_DAYS = 91;

    private final Path file;
    private final Table table;
    private final Map<String, String> columns;
    private final TreeSet<LocalDate> issues = new TreeSet<>();

    InvoiceDrafter(Path file, Table table) {
        this.file = file;
        this.table = table;
        columns = SYNONYMS.match(table);
        table.forEach(row -> date(row, "invoice_date").ifPresent(issues::add));
    }

    static boolean recognises(Table table) {
        return SYNONYMS.match(table).keySet().containsAll(List.of("due_date", "amount"));
    }

    Optional<LocalDate> lastIssue() {
        return issues.isEmpty() ? Optional.empty() : Optional.of(issues.last());
    }

    void write(PortfolioText out, Optional<LocalDate> reportingDate) {
        out.start(file, "provision-matrix");
        out.table("invoices", file, columns, SYNONYMS.unmatched(table));
        out.line("buckets: " + BUCKETS);
        reportingDate
                .map(this::mostDaysOverdue)
                .filter(days -> days < DEFAULT_DAYS)
                .ifPresent(days -> {
                    out.line("# The allowance will be zero: no invoice was written off or reached " + DEFAULT_DAYS
                            + " days overdue (the most is " + days + ").");
                    out.line(
                            "# Lower default-days, or replace loss-rates and lgd with rates of your own, like these made-up ones:");
                    out.line("# " + AgeingDrafter.madeUpRates(BUCKETS.size() + 1));
                });
        out.line("loss-rates: {tracked: {default-days: " + DEFAULT_DAYS
                + "}}  # CHECK: when an invoice counts as defaulted");
        out.line(PortfolioText.LGD);
    }

    private long mostDaysOverdue(LocalDate reportingDate) {
        LongSummaryStatistics days = new LongSummaryStatistics();
        days.accept(0);
        table.forEach(row -> {
            LocalDate end =
                    date(row, "settled_date").filter(reportingDate::isAfter).orElse(reportingDate);
            date(row, "due_date").ifPresent(due -> days.accept(ChronoUnit.DAYS.between(due, end)));
            // A write-off is a default at any age.
            date(row, "written_off_date")
                    .filter(date -> !date.isAfter(reportingDate))
                    .ifPresent(date -> days.accept(DEFAULT_DAYS));
        });
        return days.getMax();
    }

    private Optional<LocalDate> date(Row row, String column) {
        return Optional.ofNullable(columns.get(column))
                .filter(header -> !row.isEmpty(header))
                .flatMap(header -> Sample.readable(() -> row.date(header)));
    }
}
