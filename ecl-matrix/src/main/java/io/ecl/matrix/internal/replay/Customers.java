package io.ecl.matrix.internal.replay;

import static io.ecl.matrix.internal.replay.Debit.NEVER;

import io.ecl.core.internal.Problems;
import io.ecl.matrix.internal.store.Instalments;
import io.ecl.matrix.internal.store.InvoiceColumns;
import io.ecl.matrix.internal.store.Texts;
import io.ecl.matrix.ledger.LedgerEntry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Sorts invoices and entries by customer and by id, so that no sum depends on the order in which they came. */
public final class Customers {
    private final InvoiceColumns invoices;
    private final Texts ids;
    private final Instalments instalments;
    private final String[] names;
    // By a customer's rank among the names.
    private final int[] starts;
    private final int[] since;
    private final boolean[] hasCredit;
    private final int[] rows;
    private boolean idsRise = true;

    private Customers(InvoiceColumns invoices, Iterable<String> withEntries) {
        this.invoices = invoices;
        ids = invoices.ids();
        instalments = invoices.rows().soFar();
        Map<String, Integer> ranks = new HashMap<>(2 * invoices.customers().size());
        invoices.customers().forEach(name -> ranks.put(name, 0));
        withEntries.forEach(name -> ranks.put(name, 0));
        names = ranks.keySet().toArray(String[]::new);
        Arrays.sort(names);
        for (int rank = 0; rank < names.length; rank++) {
            ranks.put(names[rank], rank);
        }
        int[] rankOf = invoices.customers().stream()
                .mapToInt(name -> Objects.requireNonNull(ranks.get(name)))
                .toArray();
        since = new int[names.length];
        Arrays.fill(since, NEVER);
        hasCredit = new boolean[names.length];
        starts = new int[names.length + 1];
        survey(rankOf);
        for (int rank = 1; rank < starts.length; rank++) {
            starts[rank] += starts[rank - 1];
        }
        rows = new int[starts[names.length]];
        deal(rankOf);
    }

    /** By name; an error that lists what is wrong with each. */
    public static List<Customer> of(
            InvoiceColumns invoices,
            Map<String, List<LedgerEntry>> entries,
            Map<String, Map<String, String>> attributes) {
        Customers sorted = new Customers(invoices, entries.keySet());
        Problems problems = new Problems();
        List<Customer> customers = new ArrayList<>();
        for (int i = 0; i < sorted.names.length; i++) {
            int rank = i;
            String name = sorted.names[rank];
            if (sorted.starts[rank + 1] > sorted.starts[rank] || entries.containsKey(name)) {
                problems.attempt(() -> customers.add(sorted.customer(
                        rank, attributes.getOrDefault(name, Map.of()), entries.getOrDefault(name, List.of()))));
            }
        }
        problems.throwIfAny();
        return customers;
    }

    private void survey(int[] rankOf) {
        for (int row = 0; row < instalments.size(); row++) {
            idsRise = idsRise && (row == 0 || ids.compare(row - 1, ids, row) < 0 || invoices.isFurther(row));
            int owner = invoices.owner(row);
            if (owner != InvoiceColumns.NOBODY) {
                int rank = rankOf[owner];
                starts[rank]++;
                since[rank] = Math.min(since[rank], instalments.issued(row));
                if (instalments.signum(row) < 0) {
                    hasCredit[rank] = true;
                }
            }
        }
    }

    // From the end, so that where each customer's rows end becomes where they start.
    private void deal(int[] rankOf) {
        for (int row = instalments.size() - 1; row >= 0; row--) {
            int owner = invoices.owner(row);
            if (owner != InvoiceColumns.NOBODY) {
                rows[--starts[rankOf[owner]]] = row;
            }
        }
    }

    private Customer customer(int rank, Map<String, String> attributes, List<LedgerEntry> entries) {
        String name = names[rank];
        int[] own = Arrays.copyOfRange(rows, starts[rank], starts[rank + 1]);
        Problems problems = new Problems();
        if (!idsRise) {
            sortById(name, own, problems);
        }
        int first = since[rank];
        List<Posting> postings = new ArrayList<>(entries.size());
        for (LedgerEntry entry : entries) {
            int day = Debit.day(entry.date());
            first = Math.min(first, day);
            String id = entry.invoice();
            int invoice = id == null ? Posting.UNAPPLIED : find(id, own);
            if (id != null && invoice < 0) {
                problems.add("the entry of " + entry.date() + " names invoice '" + id + "', which '" + name
                        + "' does not have; add the invoice, or name none");
            }
            postings.add(new Posting(entry.kind(), invoice, day, entry.amount()));
        }
        problems.throwIfAny();
        for (int at = 1; at < own.length; at++) {
            own[at] = invoices.isFurther(own[at]) ? ~own[at] : own[at];
        }
        return new Customer(
                name,
                attributes,
                first,
                new OwnInvoices(instalments, own, NEVER),
                postings.isEmpty() ? Postings.NONE : new Postings(postings),
                hasCredit[rank] || !postings.isEmpty(),
                invoice -> "invoice '" + ids.get(own[invoice]) + "' of '" + name + "'");
    }

    // The sort is stable, so an invoice's instalments stay together and in order.
    private void sortById(String name, int[] own, Problems problems) {
        Integer[] sorted = new Integer[own.length];
        Arrays.setAll(sorted, at -> own[at]);
        Arrays.sort(sorted, (one, other) -> ids.compare(one, ids, other));
        for (int at = 0; at < own.length; at++) {
            own[at] = sorted[at];
            if (at > 0 && ids.compare(own[at - 1], ids, own[at]) == 0 && !invoices.isFurther(own[at])) {
                problems.add("invoice '" + ids.get(own[at]) + "' of '" + name
                        + "' is given twice; give it once, with its instalments");
            }
        }
    }

    /** The position of an invoice's first row; -1 if there is none. */
    private int find(String id, int[] own) {
        Texts wanted = Texts.of(id);
        int low = 0;
        for (int high = own.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (ids.compare(own[middle], wanted, 0) < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low < own.length && ids.compare(own[low], wanted, 0) == 0 ? low : -1;
    }
}
