package io.ecl.matrix.ledger;

import static java.math.BigDecimal.ZERO;

import io.ecl.core.InvalidInputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Plays one customer's invoices and entries forward once, to find what was open on every day. */
final class Replay {
    private static final Comparator<LedgerEntry> IN_ORDER =
            Comparator.comparing(LedgerEntry::date).thenComparing(LedgerEntry::kind);

    private final List<Debit> debits = new ArrayList<>();
    private final NavigableMap<Integer, BigDecimal> creditChanges = new TreeMap<>();

    Replay(List<Invoice> invoices, Map<String, List<LedgerEntry>> entriesByInvoice, List<LedgerEntry> unapplied) {
        unapplied.forEach(entry -> credit(Debit.day(entry.date()), entry.amount()));
        invoices.forEach(invoice -> play(invoice, entriesByInvoice.getOrDefault(invoice.id(), List.of())));
    }

    /** The debits net of unapplied credits; {@code spare} receives the credit left over from each day on. */
    List<Debit> debits(NavigableMap<Integer, BigDecimal> spare) {
        return creditChanges.isEmpty() ? debits : OldestFirst.net(debits, creditChanges, spare);
    }

    private void credit(int day, BigDecimal amount) {
        if (amount.signum() != 0) {
            creditChanges.merge(day, amount, BigDecimal::add);
        }
    }

    private void play(Invoice invoice, List<LedgerEntry> entries) {
        int issued = Debit.day(invoice.invoiceDate());
        int settled = Math.max(issued, invoice.settledDate().map(Debit::day).orElse(Debit.NEVER));
        int writtenOff = invoice.writtenOffDate().map(Debit::day).orElse(Debit.NEVER);
        int closed = Math.min(settled, writtenOff);
        List<Debit> parts = new ArrayList<>(invoice.instalments().size());
        for (Invoice.Instalment instalment : invoice.instalments()) {
            if (instalment.amount().signum() > 0) {
                Debit part = new Debit(issued, Debit.day(instalment.dueDate()));
                part.step(issued, instalment.amount(), ZERO);
                parts.add(part);
            } else {
                credit(issued, instalment.amount().negate());
                credit(closed, instalment.amount());
            }
        }
        parts.sort(Comparator.comparingInt(part -> part.due));
        List<LedgerEntry> inOrder = new ArrayList<>(entries);
        inOrder.sort(IN_ORDER);
        int next = 0;
        while (next < inOrder.size() && Debit.day(inOrder.get(next).date()) <= closed) {
            apply(inOrder.get(next++), parts, issued);
        }
        if (closed != Debit.NEVER) {
            // Ledgers stamp a written-off invoice as settled too, so on the same day the write-off wins.
            parts.forEach(part -> part.step(closed, ZERO, closed == writtenOff ? part.openAt(closed) : ZERO));
        }
        inOrder.subList(next, inOrder.size()).forEach(entry -> apply(entry, parts, issued));
        debits.addAll(parts);
    }

    private void apply(LedgerEntry entry, List<Debit> parts, int issued) {
        boolean writeOff = entry.kind() == LedgerEntry.Kind.WRITE_OFF;
        int day = Debit.day(entry.date());
        BigDecimal left = entry.amount();
        if (day < issued && !writeOff) {
            // An advance is a credit until its invoice exists.
            credit(day, left);
            credit(issued, left.negate());
            day = issued;
        }
        for (Debit part : parts) {
            BigDecimal open = part.openAt(day);
            BigDecimal taken = open.min(left);
            if (taken.signum() > 0) {
                part.step(day, open.subtract(taken), writeOff ? taken : ZERO);
                left = left.subtract(taken);
            }
        }
        if (writeOff && left.signum() > 0) {
            throw new InvalidInputException("invoice '" + entry.invoice() + "' of '" + entry.customer()
                    + "': the write-off of "
                    + entry.amount().toPlainString() + " on " + entry.date() + " is more than the "
                    + entry.amount().subtract(left).toPlainString() + " then open; correct its amount or its date");
        }
        if (entry.kind() == LedgerEntry.Kind.PAYMENT && left.signum() > 0) {
            left = recover(parts, day, left);
        }
        credit(day, left);
    }

    private static BigDecimal recover(List<Debit> parts, int day, BigDecimal cash) {
        BigDecimal left = cash;
        for (Debit part : parts) {
            BigDecimal recovered = part.steps.stream()
                    .map(Debit.Step::lost)
                    .reduce(ZERO, BigDecimal::add)
                    .min(left);
            if (recovered.signum() > 0) {
                part.step(day, ZERO, recovered.negate());
                left = left.subtract(recovered);
            }
        }
        return left;
    }
}
