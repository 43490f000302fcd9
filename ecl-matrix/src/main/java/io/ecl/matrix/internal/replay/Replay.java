package io.ecl.matrix.internal.replay;

import io.ecl.core.InvalidInputException;
import io.ecl.matrix.ledger.LedgerEntry.Kind;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Plays one customer's invoices and entries forward once, to find what was open on every day. */
final class Replay {
    private static final Comparator<Posting> IN_ORDER =
            Comparator.comparingInt(Posting::day).thenComparing(Posting::kind);

    private final List<Debit> debits = new ArrayList<>();
    private final UnappliedCredit credit = new UnappliedCredit();
    private final Set<Integer> reversalDays = new HashSet<>();

    Replay(OwnInvoices invoices, Postings postings, IntFunction<String> places) {
        // An advance is an unapplied credit until its invoice exists.
        Map<Integer, List<Posting>> byInvoice = postings.upTo(invoices.known())
                .map(entry -> entry.invoice() == Posting.UNAPPLIED || invoices.exists(entry.invoice())
                        ? entry
                        : new Posting(Kind.PAYMENT, Posting.UNAPPLIED, entry.day(), entry.amount()))
                .collect(Collectors.groupingBy(Posting::invoice));
        for (Posting entry : netByDay(byInvoice.getOrDefault(Posting.UNAPPLIED, List.of()))) {
            if (entry.amount().signum() < 0) {
                credit.refund(entry.day(), entry.amount().negate());
            } else {
                credit.change(entry.day(), entry.amount());
            }
        }
        for (int at = 0; at < invoices.size(); at = invoices.endOf(at)) {
            if (invoices.exists(at)) {
                try {
                    List<Posting> entries = netByDay(byInvoice.getOrDefault(at, List.of()));
                    debits.addAll(InvoiceReplay.play(invoices, at, entries, credit));
                } catch (InvalidInputException e) {
                    throw e.at(places.apply(at));
                }
            }
        }
    }

    /** The debits net of unapplied credits; {@code spare} receives the credit left over from each day on. */
    List<Debit> debits(NavigableMap<Integer, BigDecimal> spare) {
        Map<Integer, BigDecimal> changes = credit.changes(debits::add);
        List<Debit> net = changes.isEmpty() ? debits : OldestFirst.net(debits, changes, spare);
        if (!reversalDays.isEmpty()) {
            net.forEach(debit -> debit.markReversals(reversalDays));
        }
        return net;
    }

    // An entry, its reversal and its correction often share a date, and nothing says which came first.
    private List<Posting> netByDay(List<Posting> entries) {
        List<Posting> inOrder = new ArrayList<>(entries);
        inOrder.sort(IN_ORDER);
        List<Posting> net = new ArrayList<>(entries.size());
        for (Posting entry : inOrder) {
            int last = net.size() - 1;
            if (last >= 0 && IN_ORDER.compare(net.get(last), entry) == 0) {
                BigDecimal sum = net.get(last).amount().add(entry.amount());
                net.set(last, new Posting(entry.kind(), entry.invoice(), entry.day(), sum));
            } else {
                net.add(entry);
            }
            if (entry.amount().signum() < 0) {
                reversalDays.add(entry.day());
            }
        }
        return net;
    }
}
