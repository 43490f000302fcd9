package io.ecl.io;

import io.ecl.core.internal.Problems;
import io.ecl.io.internal.table.AgeingTable;
import io.ecl.io.internal.table.Table;
import io.ecl.io.internal.table.TableSource;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Drafts a commented job for a user's files. Whatever the files cannot tell is marked {@code CHECK}. */
public final class JobDraft {
    private static final Map<String, List<String>> INVOICE = synonyms(
            "id invoicenumber invoiceno invoiceid invoice",
            "customer customerid customername debtor client",
            "invoice_date issuedate documentdate date",
            "due_date due",
            "amount invoiceamount",
            "settled_date paiddate datepaid paymentdate");
    private static final Map<String, List<String>> LOAN = synonyms(
            "id loanid loannumber",
            "balance outstanding principal outstandingbalance",
            "eir effectiveinterestrate",
            "nominal_rate interestrate",
            "remaining_months remainingterm",
            "maturity_date maturity",
            "origination_date issuemonth issuedate startdate",
            "term_months term",
            "pd_12m pd",
            "rating grade",
            "lgd",
            "days_past_due dpd daysoverdue");
    private final Path folder;
    private final StringBuilder portfolios = new StringBuilder();
    private final Map<Path, AgeingTable> balances = new LinkedHashMap<>();
    private final Map<Path, AgeingTable> histories = new LinkedHashMap<>();
    private final TreeSet<LocalDate> dates = new TreeSet<>();
    private final Set<String> names = new HashSet<>();

    private JobDraft(Path folder) {
        this.folder = folder.toAbsolutePath().normalize();
    }

    /**
     * The text of a job for ageing reports, ageing histories, invoice ledgers and loan tables.
     *
     * @param folder where the job will be saved, since its paths are relative to it
     */
    public static String of(List<Path> files, Path folder) {
        JobDraft draft = new JobDraft(folder);
        Problems problems = new Problems();
        files.forEach(file -> problems.attempt(() -> draft.recognise(file)));
        problems.throwIfAny();
        draft.matrices();
        return "# A draft. Settle every line marked CHECK before relying on the result.\nformat: 1\n"
                + (draft.dates.isEmpty()
                        ? "reporting-date: YYYY-MM-DD  # CHECK: the files give no date\n"
                        : "reporting-date: " + draft.dates.last() + "  # CHECK: the latest date in the files\n")
                + "currency: XXX  # CHECK: XXX is the ISO code for no currency; write yours, like EUR\nrounding: {amounts: 2}  # CHECK: remove once the currency is set\n"
                + "# scenarios: {base: 60%, upturn: 20%, downturn: 20%}\nportfolios:\n" + draft.portfolios;
    }

    private void recognise(Path file) {
        TableSource source = TableSource.of(file);
        if (!Files.isDirectory(file)) {
            Table table = Table.open(
                    source,
                    Stream.of(INVOICE, LOAN)
                            .flatMap(kind -> kind.values().stream())
                            .flatMap(List::stream)
                            .toList());
            Map<String, String> invoice = columns(table, INVOICE);
            Map<String, String> loan = columns(table, LOAN);
            if (invoice.containsKey("due_date") && invoice.containsKey("amount")) {
                invoices(file, table, invoice);
                return;
            }
            if (loan.containsKey("balance") && (loan.containsKey("eir") || loan.containsKey("nominal_rate"))) {
                loans(file, table, loan);
                return;
            }
        }
        AgeingTable ageing = AgeingTable.read(source);
        List<LocalDate> months = ageing.rows().stream()
                .flatMap(row -> row.date().stream())
                .distinct()
                .toList();
        dates.addAll(months);
        ageing.asOf().ifPresent(dates::add);
        (months.size() > 1 ? histories : balances).put(file, ageing);
    }

    private void matrices() {
        Set<Path> unused = new LinkedHashSet<>(histories.keySet());
        balances.forEach((file, ageing) -> {
            List<Path> fitting = histories.keySet().stream()
                    .filter(h -> Objects.requireNonNull(histories.get(h))
                            .buckets()
                            .upperBounds()
                            .equals(ageing.buckets().upperBounds()))
                    .toList();
            start(file, "provision-matrix", "balances: " + path(file));
            if (fitting.size() == 1) {
                unused.remove(fitting.get(0));
                flowRates(fitting.get(0));
            } else {
                line("# One date shows no losses. Add a history, or give your own rates for "
                        + ageing.buckets().labels() + ".");
                line("loss-rates: {fixed: ["
                        + IntStream.range(0, ageing.buckets().size())
                                .mapToObj(k -> Math.min(100, 1 + 4 * k * k) + "%")
                                .collect(Collectors.joining(", "))
                        + "]}  # CHECK: made-up rates");
            }
        });
        for (Path history : unused) {
            start(history, "provision-matrix", "balances: " + path(history));
            flowRates(history);
        }
    }

    private void flowRates(Path history) {
        line("loss-rates: {flow-rates: {history: " + path(history) + "}}");
        line("lgd: 100%  # CHECK: the share of a defaulted amount that is lost");
        line("# forward-looking: {overlay: 10%}");
    }

    private void invoices(Path file, Table table, Map<String, String> columns) {
        String issued = columns.get("invoice_date");
        if (issued != null) {
            table.forEach(row -> dates.add(row.date(issued)));
        }
        start(file, "provision-matrix", "invoices:");
        table(file, columns);
        line("buckets: [0, 30, 60, 90]");
        line("loss-rates: {tracked: {default-days: 91}}  # CHECK: when an invoice counts as defaulted");
        line("lgd: 100%  # CHECK: the share of a defaulted amount that is lost");
    }

    private void loans(Path file, Table table, Map<String, String> columns) {
        start(file, "general", "exposures:");
        table(file, columns);
        line("  # percent: [" + (columns.containsKey("eir") ? "eir" : "nominal_rate")
                + "]  # CHECK: for columns that write 5 for 5%");
        List<String> defaults = new ArrayList<>();
        if (!table.has("repayment")) {
            defaults.add("repayment: bullet");
        }
        if (!columns.containsKey("lgd")) {
            defaults.add("lgd: 45%");
        }
        if (!defaults.isEmpty()) {
            line("defaults: {" + String.join(", ", defaults) + "}  # CHECK: the file lacks these");
        }
        if (!columns.containsKey("pd_12m")) {
            line("# pd: {by-rating: {A: 1%, B: 3%}}  # CHECK: the file has no PDs, so give them by rating");
        }
    }

    private void table(Path file, Map<String, String> columns) {
        line("  file: " + path(file));
        String renamed = columns.entrySet().stream()
                .filter(c -> !c.getKey().equals(c.getValue()))
                .map(c -> c.getKey() + ": " + quoted(c.getValue()))
                .collect(Collectors.joining(", "));
        if (!renamed.isEmpty()) {
            line("  columns: {" + renamed + "}  # CHECK: our names and your headers");
        }
    }

    private void start(Path file, String method, String table) {
        String stem = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.\\w+$", "");
        String name = stem;
        for (int n = 2; !names.add(name); n++) {
            name = stem + "-" + n;
        }
        portfolios.append("  ").append(quoted(name)).append(":\n");
        line("method: " + method);
        line(table);
    }

    private void line(String text) {
        portfolios.append("    ").append(text).append('\n');
    }

    private String path(Path file) {
        return quoted(
                folder.relativize(file.toAbsolutePath().normalize()).toString().replace('\\', '/'));
    }

    private static String quoted(String text) {
        return text.matches("[A-Za-z][\\w./-]*") ? text : "'" + text.replace("'", "''") + "'";
    }

    private static Map<String, String> columns(Table table, Map<String, List<String>> synonyms) {
        Map<String, String> found = new LinkedHashMap<>();
        synonyms.forEach((ours, words) -> words.stream()
                .flatMap(word -> table.header(word).stream())
                .findFirst()
                .ifPresent(header -> found.put(ours, header)));
        return found;
    }

    private static Map<String, List<String>> synonyms(String... lines) {
        Map<String, List<String>> synonyms = new LinkedHashMap<>();
        Stream.of(lines).map(line -> List.of(line.split(" ", -1))).forEach(words -> synonyms.put(words.get(0), words));
        return synonyms;
    }
}
