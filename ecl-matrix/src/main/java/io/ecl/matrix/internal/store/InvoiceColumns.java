package io.ecl.matrix.internal.store;

import static io.ecl.matrix.internal.store.Instalments.NEVER;

import io.ecl.matrix.ledger.Invoice;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Invoices in the order in which they came, with their ids and customers. An invoice's instalments are successive rows,
 * in the order in which they fall due. A ledger's builder takes these as they are, and makes no {@link Invoice} of them.
 */
public final class InvoiceColumns implements Iterable<Invoice> {
    /** The owner of a row that has been removed. */
    public static final int NOBODY = -1;

    private final Instalments rows = new Instalments();
    private final Texts ids = new Texts();
    private final Ints owners = new Ints(1);
    private final BitSet further = new BitSet();
    private final List<String> customers = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();

    public Instalments rows() {
        return rows;
    }

    /** One for each row. */
    public Texts ids() {
        return ids;
    }

    /** The number of a row's customer. */
    public int owner(int row) {
        return owners.get(row, 0);
    }

    /** Whether a row is a further instalment of the invoice before it. */
    public boolean isFurther(int row) {
        return further.get(row);
    }

    /** By number. Numbers with one name are one customer. */
    public List<String> customers() {
        return Collections.unmodifiableList(customers);
    }

    /** Gives the next number its name. Rows may use a number before it has one. */
    public void name(String customer) {
        customers.add(customer);
    }

    /** Adds an invoice of one instalment, from the same row of both lists. */
    public void add(int owner, Texts otherIds, Instalments others, int row) {
        ids.add(otherIds, row);
        rows.add(others, row);
        owners.set(owners.add(), 0, owner);
    }

    /** The same for every row of both. */
    public void addAll(int[] theirOwners, Texts otherIds, Instalments others) {
        ids.addAll(otherIds);
        rows.addAll(others);
        owners.addAll(theirOwners, theirOwners.length);
    }

    /** Adds an invoice, once every number in use has its name. */
    public void add(Invoice invoice) {
        int issued = day(invoice.invoiceDate());
        int settled = invoice.settledDate().map(InvoiceColumns::day).orElse(NEVER);
        int writtenOff = invoice.writtenOffDate().map(InvoiceColumns::day).orElse(NEVER);
        List<Invoice.Instalment> byDueDate = new ArrayList<>(invoice.instalments());
        byDueDate.sort(Comparator.comparingInt(instalment -> day(instalment.dueDate())));
        int owner = numbers.computeIfAbsent(invoice.customer(), name -> {
            name(name);
            return customers.size() - 1;
        });
        int first = rows.size();
        for (Invoice.Instalment instalment : byDueDate) {
            rows.add(
                    issued,
                    day(instalment.dueDate()),
                    settled,
                    writtenOff,
                    rows.decimals().pack(instalment.amount()));
            ids.add(invoice.id());
            owners.set(owners.add(), 0, owner);
        }
        further.set(first + 1, rows.size());
    }

    /** Takes out an invoice of one instalment. The other rows keep their numbers. */
    public void remove(int row) {
        owners.set(row, 0, NOBODY);
    }

    @Override
    public Iterator<Invoice> iterator() {
        return IntStream.range(0, rows.size())
                .filter(row -> owner(row) != NOBODY && !isFurther(row))
                .mapToObj(row -> {
                    Invoice.Builder invoice = invoice(ids.get(row), row);
                    IntStream.range(row, further.nextClearBit(row + 1))
                            .forEach(part -> invoice.due(LocalDate.ofEpochDay(rows.due(part)), rows.amount(part)));
                    return invoice.build();
                })
                .iterator();
    }

    /** Starts an invoice with a row's customer and dates. */
    public Invoice.Builder invoice(String id, int row) {
        return Invoice.builder()
                .id(id)
                .customer(customers.get(owner(row)))
                .invoiceDate(LocalDate.ofEpochDay(rows.issued(row)))
                .settledDate(date(rows.settled(row)))
                .writtenOffDate(date(rows.writtenOff(row)));
    }

    private static Optional<LocalDate> date(int day) {
        return day == NEVER ? Optional.empty() : Optional.of(LocalDate.ofEpochDay(day));
    }

    private static int day(LocalDate date) {
        return Math.toIntExact(date.toEpochDay());
    }
}
