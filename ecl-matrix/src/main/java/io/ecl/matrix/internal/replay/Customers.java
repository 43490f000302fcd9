package io.ecl.matrix.internal.replay;

import static io.ecl.matrix.internal.replay.Debit.NEVER;

import io.ecl.core.internal.Problems;
import io.ecl.matrix.internal.store.Instalments;
import io.ecl.matrix.internal.store.InvoiceColumns;
import io.ecl.matrix.internal.store.Texts;
import io.ecl.matrix.ledger.LedgerEntry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Sorts invoices and entries by customer and by id, so that no sum depends on the order in which they came. */
public final class Customers {
    private interface RowVisitor {
        void visit(int row, int owner);
    }

    private final InvoiceColumns invoices;
    private final Texts ids;
    private final Instalments instalments;
    // Each name's numbers, and by number: the first day, whether it has a negative invoice, and where its rows are.
    private final Map<String, int[]> numbers = new HashMap<>();
    private final int[] since;
    private final BitSet hasCredit = new BitSet();
    private final int[] starts;
    private final int[] rows;
    private final boolean idsRise;

    private Customers(InvoiceColumns invoices) {
        this.invoices = invoices;
        ids = invoices.ids();
        instalments = invoices.rows().soFar();
        List<String> names = invoices.customers();
        for (int number = 0; number < names.size(); number++) {
            numbers.merge(
                    names.get(number),
                    new int[] {number},
                    (earlier, next) -> IntStream.concat(IntStream.of(earlier), IntStream.of(next))
                            .toArray());
        }
        idsRise = ids.isRising()
                || IntStream.range(1, ids.size())
                        .allMatch(row -> ids.compare(row - 1, ids, row) < 0 || invoices.isFurther(row));
        since = new int[names.size()];
        Arrays.fill(since, NEVER);
        starts = new int[names.size() + 1];
        forEachRow(this::survey);
        for (int number = 1; number < starts.length; number++) {
            starts[number] += starts[number - 1];
        }
        rows = new int[starts[names.size()]];
        forEachRow((row, owner) -> rows[--starts[owner]] = row);
    }

    /** By name; an error that lists what is wrong with each. */
    public static List<Customer> of(
            InvoiceColumns invoices,
            Map<String, List<LedgerEntry>> entries,
            Map<String, Map<String, String>> attributes) {
        Customers sorted = new Customers(invoices);
        entries.keySet().forEach(name -> sorted.numbers.putIfAbsent(name, new int[0]));
        Problems problems = new Problems();
        List<Customer> customers = new ArrayList<>();
        sorted.numbers.entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .forEach(named -> problems.attempt(() -> sorted.customer(
                                named.getKey(),
                                named.getValue(),
                                attributes.getOrDefault(named.getKey(), Map.of()),
                                entries.getOrDefault(named.getKey(), List.of()))
                        .ifPresent(customers::add)));
        problems.throwIfAny();
        return customers;
    }

    private void survey(int row, int owner) {
        starts[owner]++;
        since[owner] = Math.min(since[owner], instalments.issued(row));
        if (instalments.signum(row) < 0) {
            hasCredit.set(owner);
        }
    }

    // From the end, so that dealing the rows turns where each customer's end into where they start.
    private void forEachRow(RowVisitor visitor) {
        for (int row = instalments.size() - 1; row >= 0; row--) {
            int owner = invoices.owner(row);
            if (owner != InvoiceColumns.NOBODY) {
                visitor.visit(row, owner);
            }
        }
    }

    /** Empty if it has neither invoices nor entries. */
    private Optional<Customer> customer(
            String name, int[] ownNumbers, Map<String, String> attributes, List<LedgerEntry> entries) {
        int[] own = rowsOf(ownNumbers);
        if (own.length == 0 && entries.isEmpty()) {
            return Optional.empty();
        }
        Problems problems = new Problems();
        if (!idsRise || ownNumbers.length > 1) {
            sortById(name, own, problems);
        }
        int first = NEVER;
        boolean replay = !entries.isEmpty();
        for (int number : ownNumbers) {
            first = Math.min(first, since[number]);
            replay |= hasCredit.get(number);
        }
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
        return Optional.of(new Customer(
                name,
                attributes,
                first,
                new OwnInvoices(instalments, own, NEVER),
                postings.isEmpty() ? Postings.NONE : new Postings(postings),
                replay,
                invoice -> "invoice '" + ids.get(own[invoice]) + "' of '" + name + "'"));
    }

    private int[] rowsOf(int[] ownNumbers) {
        int[] own = {};
        for (int number : ownNumbers) {
            int count = starts[number + 1] - starts[number];
            own = Arrays.copyOf(own, own.length + count);
            System.arraycopy(rows, starts[number], own, own.length - count, count);
        }
        return own;
    }

    // The sort is stable, so an invoice's instalments stay together and in order.
    private void sortById(String name, int[] own, Problems problems) {
        ids.fetch(own, own.length);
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
