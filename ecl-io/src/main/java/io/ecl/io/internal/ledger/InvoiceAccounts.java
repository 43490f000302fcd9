package io.ecl.io.internal.ledger;

import io.ecl.io.internal.table.Column;
import io.ecl.io.internal.table.Table;
import io.ecl.matrix.internal.store.Ints;
import io.ecl.matrix.internal.store.Texts;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts invoices into numbered accounts: one a customer, or one for each of its segments and countries if it has several. */
final class InvoiceAccounts {
    /** Those that give attributes. The first of them can split a customer. */
    final List<Column> columns;

    private final int splitting;
    private final Map<String, Integer> positions = new HashMap<>();
    // By account: its customer, the same customer's account before it or -1, and its first row's facts.
    private final Texts customers = new Texts();
    private final Ints earlier = new Ints(1);
    private final Texts facts = new Texts();
    private final BitSet disputed = new BitSet();
    private final BitSet split = new BitSet();
    private final TextIndex index = new TextIndex(customers);
    private int[] expected = {};
    private @Nullable InvoiceBatch expectedOf;
    private int expectedFrom;

    InvoiceAccounts(Table table, List<String> segmentColumns) {
        List<String> names = Stream.concat(segmentColumns.stream(), Stream.of("country"))
                .distinct()
                .filter(table::has)
                .toList();
        splitting = names.size();
        List<String> read = Stream.concat(names.stream(), table.otherColumns().stream())
                .distinct()
                .toList();
        columns = read.stream().map(table::column).toList();
        read.forEach(name -> positions.put(name, read.indexOf(name)));
        table.otherColumns().forEach(name -> positions.putIfAbsent(name.toLowerCase(Locale.ROOT), read.indexOf(name)));
    }

    int size() {
        return customers.size();
    }

    /** Makes ready for so many of a batch's rows. */
    void expect(InvoiceBatch batch, int from, int count) {
        expected = index.likely(batch.hashes, from, count);
        expectedOf = batch;
        expectedFrom = from;
    }

    /** The account of a batch's row. It keeps only the attributes on which all its rows agree. */
    int add(InvoiceBatch batch, int row) {
        int width = columns.size();
        int latest = latest(batch, row);
        for (int account = latest; account >= 0; account = earlier.get(account, 0)) {
            int same = 0;
            while (same < splitting && agrees(account, batch, row, same)) {
                same++;
            }
            if (same == splitting) {
                for (int fact = splitting; fact < width; fact++) {
                    if (!disputed.get(account * width + fact) && !agrees(account, batch, row, fact)) {
                        disputed.set(account * width + fact);
                    }
                }
                return account;
            }
        }
        int account = earlier.add();
        earlier.set(account, 0, latest);
        customers.add(batch.customers, row);
        for (int fact = 0; fact < width; fact++) {
            facts.add(batch.facts, row * width + fact);
        }
        if (latest >= 0) {
            split.set(latest);
            split.set(account);
        }
        return account;
    }

    // Only where a customer can be split may it have gained an account since.
    @SuppressWarnings("ReferenceEquality") // that very batch
    private int latest(InvoiceBatch batch, int row) {
        int likely = splitting == 0 && batch == expectedOf ? expected[row - expectedFrom] : -1;
        return likely >= 0 && customers.compare(likely, batch.customers, row) == 0
                ? likely
                : index.last(batch.customers, row);
    }

    private boolean agrees(int account, InvoiceBatch batch, int row, int fact) {
        return facts.compare(account * columns.size() + fact, batch.facts, row * columns.size() + fact) == 0;
    }

    String customer(int account) {
        return customers.get(account);
    }

    /** Final only once every row has been added. */
    String id(int account) {
        return split.get(account)
                ? IntStream.range(0, splitting)
                        .mapToObj(fact -> facts.get(account * columns.size() + fact))
                        .collect(Collectors.joining(" / ", customer(account) + " / ", ""))
                : customer(account);
    }

    Map<String, String> attributes(int account) {
        if (positions.isEmpty()) {
            return Map.of("customer", customer(account));
        }
        Map<String, String> all = new HashMap<>();
        positions.forEach((name, fact) -> {
            if (!disputed.get(account * columns.size() + fact)) {
                all.put(name, facts.get(account * columns.size() + fact));
            }
        });
        all.put("customer", customer(account));
        return all;
    }

    boolean isSplit(String customer) {
        int account = index.last(customer);
        return account >= 0 && split.get(account);
    }
}
