package io.ecl.io.internal.ledger;

import io.ecl.core.FindingCode;
import io.ecl.core.internal.Problems;
import io.ecl.io.internal.table.Table;
import io.ecl.io.internal.table.TableSource;
import io.ecl.io.internal.table.cell.Words;
import io.ecl.matrix.internal.store.Instalments;
import io.ecl.matrix.internal.store.InvoiceColumns;
import io.ecl.matrix.ledger.Invoice;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Joins the rows of an export that has one for each item of an invoice: they share an id and a due date. */
final class InvoiceItems {
    private static final Pattern ITEM_AMOUNT =
            Pattern.compile("(.* )?(line|item|position|pos|ligne|linea|riga|regel)( .*)?");
    private static final int SHOWN = 5;

    private final InvoiceRows rows;
    private final Instalments all;
    private final TableSource source;
    private final String header;
    private final boolean repeatsTotal;

    /** Decides for the whole file whether a row's amount is its item's or its invoice's. */
    InvoiceItems(InvoiceRows rows) {
        this.rows = rows;
        all = rows.invoices.rows();
        source = rows.table.source();
        header = rows.table.header("amount").orElse("amount");
        Problems problems = new Problems();
        List<String> ids = new ArrayList<>();
        boolean allEqual = true;
        BigDecimal further = BigDecimal.ZERO;
        for (int row = rows.repeated.nextSetBit(0); row >= 0; row = rows.repeated.nextSetBit(row + 1)) {
            String id = rows.invoices.ids().get(row);
            for (List<Integer> items : byDueDate(rows.of(id))) {
                if (items.size() > 1) {
                    ids.add(id);
                    refuseDuplicates(id, items, problems);
                    BigDecimal first = all.amount(items.get(0));
                    allEqual &= items.stream().allMatch(item -> all.amount(item).compareTo(first) == 0);
                    further = further.add(sum(items)).subtract(first);
                }
            }
        }
        problems.throwIfAny();
        repeatsTotal = allEqual && !ITEM_AMOUNT.matcher(Words.of(header)).matches();
        if (!ids.isEmpty()) {
            raise(ids, further);
        }
    }

    private void refuseDuplicates(String id, List<Integer> items, Problems problems) {
        Map<Integer, Integer> twins = new HashMap<>();
        int first = items.get(0);
        for (int item : items) {
            Integer twin = twins.putIfAbsent(rows.fingerprint(item), item);
            if (twin != null || !rows.closeTogether(List.of(first, item))) {
                problems.add(source.path() + ", line " + rows.line(item) + ": the invoice '" + id
                        + "' is a duplicate of line "
                        + rows.line(twin != null ? twin : first)
                        + "; if every row is a debt of its own, set columns: {id: none}");
            }
        }
    }

    private void raise(List<String> ids, BigDecimal further) {
        source.raise(
                FindingCode.INVOICE_ROWS_JOINED,
                ids.size() + " invoice(s) have several rows with one due date ("
                        + Table.some(ids, SHOWN, Function.identity())
                        + "), which were read as its items; "
                        + (repeatsTotal
                                ? "'" + header + "' is the same on each, so it counts once, and "
                                        + further.toPlainString()
                                        + " is left out; to add the rows up, set columns: {id: none}"
                                : "'" + header + "' was added up, which adds " + further.toPlainString()
                                        + " to their first rows; check that it is each item's own amount"),
                Optional.of(further));
    }

    /** Puts one invoice in the place of each id's rows, or one for each due date if they close on dates of their own. */
    void join() {
        InvoiceColumns invoices = rows.invoices;
        // Looking an id up would find the invoices that are added here.
        int[][] groups = rows.repeated.stream()
                .mapToObj(first -> rows.of(invoices.ids().get(first)).stream()
                        .mapToInt(Integer::intValue)
                        .toArray())
                .toArray(int[][]::new);
        for (int[] group : groups) {
            List<Integer> parts = IntStream.of(group).boxed().toList();
            String id = invoices.ids().get(group[0]);
            if (rows.closeTogether(parts)) {
                Invoice.Builder invoice = invoices.invoice(id, group[0]);
                byDueDate(parts).forEach(items -> invoice.addInstalment(instalment(items)));
                invoices.add(invoice.build());
            } else {
                for (List<Integer> items : byDueDate(parts)) {
                    Invoice.Instalment instalment = instalment(items);
                    invoices.add(invoices.invoice(id + " due " + instalment.dueDate(), items.get(0))
                            .addInstalment(instalment)
                            .build());
                }
            }
            parts.forEach(invoices::remove);
        }
    }

    private Invoice.Instalment instalment(List<Integer> items) {
        int first = items.get(0);
        return new Invoice.Instalment(
                LocalDate.ofEpochDay(all.due(first)), repeatsTotal ? all.amount(first) : sum(items));
    }

    private Collection<List<Integer>> byDueDate(List<Integer> parts) {
        return parts.stream()
                .collect(Collectors.groupingBy(all::due, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    private BigDecimal sum(List<Integer> items) {
        return items.stream().map(all::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
