package io.ecl.io.internal.ledger;

import io.ecl.io.internal.table.Column;
import io.ecl.io.internal.table.Row;
import io.ecl.io.internal.table.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts invoices into accounts: one a customer, or one for each of its segments and countries if it has several. */
final class InvoiceAccounts {
    /** A customer, and the values in the columns that can split it. */
    static final class Key {
        final String customer;
        private final List<String> values;
        private final Map<String, String> facts = new HashMap<>();
        private final @Nullable Key earlier;
        private boolean split;

        private Key(String customer, List<String> values, @Nullable Key earlier) {
            this.customer = customer;
            this.values = values;
            this.earlier = earlier;
            if (earlier != null) {
                split = true;
                earlier.split = true;
            }
        }

        /** Final only once every row has been added. */
        String id() {
            return split ? customer + " / " + String.join(" / ", values) : customer;
        }

        Map<String, String> attributes() {
            Map<String, String> all = new HashMap<>(facts);
            all.put("customer", customer);
            return all;
        }
    }

    private final List<Column> splitting;
    private final List<String> attributeColumns;
    private final List<Key> keys = new ArrayList<>();
    private final Map<String, Key> latest = new HashMap<>();

    InvoiceAccounts(Table table, List<String> segmentColumns) {
        List<String> names = Stream.concat(segmentColumns.stream(), Stream.of("country"))
                .distinct()
                .filter(table::has)
                .toList();
        splitting = names.stream().map(table::column).toList();
        attributeColumns = Stream.of(
                        names,
                        table.otherColumns(),
                        table.otherColumns().stream()
                                .map(name -> name.toLowerCase(Locale.ROOT))
                                .toList())
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** The account of a row. It keeps only the attributes on which all its rows agree. */
    Key add(String customer, Row row) {
        List<String> values = splitting.isEmpty()
                ? List.of()
                : splitting.stream().map(column -> column.text(row)).toList();
        for (Key key = latest.get(customer); key != null; key = key.earlier) {
            if (key.values.equals(values)) {
                if (!attributeColumns.isEmpty()) {
                    key.facts.entrySet().removeIf(fact -> !fact.getValue().equals(row.text(fact.getKey())));
                }
                return key;
            }
        }
        Key key = new Key(customer, values, latest.get(customer));
        attributeColumns.forEach(column -> key.facts.put(column, row.text(column)));
        latest.put(customer, key);
        keys.add(key);
        return key;
    }

    boolean isSplit(String customer) {
        Key key = latest.get(customer);
        return key != null && key.split;
    }

    List<Key> all() {
        return keys;
    }
}
