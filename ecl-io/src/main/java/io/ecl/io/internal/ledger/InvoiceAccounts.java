package io.ecl.io.internal.ledger;

import io.ecl.io.internal.table.Row;
import io.ecl.io.internal.table.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Puts invoices into accounts: one a customer, or one for each of its segments and countries if it has several. */
final class InvoiceAccounts {
    /** A customer, and the values in the columns that can split it. */
    record Key(String customer, List<String> values) {}

    private final List<String> splitting;
    private final List<String> attributeColumns;
    private final Map<Key, Map<String, String>> attributes = new HashMap<>();
    private final Map<String, List<Key>> byCustomer = new HashMap<>();

    InvoiceAccounts(Table table, List<String> segmentColumns) {
        splitting = Stream.concat(segmentColumns.stream(), Stream.of("country"))
                .distinct()
                .filter(table::has)
                .toList();
        attributeColumns = Stream.of(
                        splitting,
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
        List<String> values = splitting.stream().map(row::text).toList();
        List<Key> keys = byCustomer.computeIfAbsent(customer, name -> new ArrayList<>(1));
        for (Key key : keys) {
            if (key.values().equals(values)) {
                Objects.requireNonNull(attributes.get(key))
                        .entrySet()
                        .removeIf(fact -> !fact.getValue().equals(row.text(fact.getKey())));
                return key;
            }
        }
        Key key = new Key(customer, values);
        keys.add(key);
        Map<String, String> facts = new HashMap<>();
        attributeColumns.forEach(column -> facts.put(column, row.text(column)));
        attributes.put(key, facts);
        return key;
    }

    boolean isSplit(String customer) {
        return byCustomer.getOrDefault(customer, List.of()).size() > 1;
    }

    String id(Key key) {
        return isSplit(key.customer()) ? key.customer() + " / " + String.join(" / ", key.values()) : key.customer();
    }

    void forEach(BiConsumer<String, Map<String, String>> account) {
        attributes.forEach((key, facts) -> {
            Map<String, String> all = new HashMap<>(facts);
            all.put("customer", key.customer());
            account.accept(id(key), all);
        });
    }
}
