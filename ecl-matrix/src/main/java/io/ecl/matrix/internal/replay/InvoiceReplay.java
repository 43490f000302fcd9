package io.ecl.matrix.internal.replay;

import static java.math.BigDecimal.ZERO;

import io.ecl.core.InvalidInputException;
import io.ecl.core.internal.Names;
import io.ecl.matrix.ledger.LedgerEntry.Kind;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Plays the entries of one invoice against its instalments. */
final class InvoiceReplay {
    /** An instalment: what is open, cleared and written off adds up to its amount. */
    private static final class Part {
        final Debit debit;
        BigDecimal cleared = ZERO;
        BigDecimal writtenOff = ZERO;
        BigDecimal recovered = ZERO;

        Part(Debit debit) {
            this.debit = debit;
        }

        /** Each amount is negative when it is taken back. */
        void post(int day, BigDecimal clear, BigDecimal writeOff, BigDecimal recover) {
            if (clear.signum() != 0 || writeOff.signum() != 0 || recover.signum() != 0) {
                cleared = cleared.add(clear);
                writtenOff = writtenOff.add(writeOff);
                recovered = recovered.add(recover);
                debit.step(day, debit.openAt(day).subtract(clear).subtract(writeOff), writeOff, recover);
            }
        }
    }

    private final UnappliedCredit credit;
    private final int issued;
    private final List<Part> parts = new ArrayList<>(1);
    // By kind: all that stands posted, and the part of it that the invoice had no room for.
    private final Map<Kind, BigDecimal> posted = new EnumMap<>(Kind.class);
    private final Map<Kind, BigDecimal> excess = new EnumMap<>(Kind.class);
    private BigDecimal negative = ZERO;

    private InvoiceReplay(OwnInvoices invoices, int invoice, UnappliedCredit credit) {
        this.credit = credit;
        issued = invoices.issued(invoice);
        for (int at = invoice, end = invoices.endOf(invoice); at < end; at++) {
            BigDecimal amount = invoices.amount(at);
            if (amount.signum() > 0) {
                Debit debit = new Debit(issued, invoices.due(at));
                debit.step(issued, amount, ZERO);
                parts.add(new Part(debit));
            } else {
                negative = negative.subtract(amount);
            }
        }
    }

    /** The life of each instalment, given the entries in order. What they have no room for goes to {@code credit}. */
    static List<Debit> play(OwnInvoices invoices, int invoice, List<Posting> entries, UnappliedCredit credit) {
        InvoiceReplay replay = new InvoiceReplay(invoices, invoice, credit);
        int closed = invoices.closed(invoice);
        int next = 0;
        while (next < entries.size() && entries.get(next).day() <= closed) {
            replay.apply(entries.get(next++));
        }
        replay.close(closed, invoices.isLost(invoice) ? Kind.WRITE_OFF : Kind.PAYMENT);
        entries.subList(next, entries.size()).forEach(replay::apply);
        List<Debit> debits = new ArrayList<>(replay.parts.size());
        replay.parts.forEach(part -> debits.add(part.debit));
        return debits;
    }

    private void close(int day, Kind kind) {
        credit.note(issued, day, negative);
        negative = ZERO;
        if (day != Debit.NEVER) {
            for (Part part : parts) {
                BigDecimal open = part.debit.openAt(day);
                posted.merge(kind, open, BigDecimal::add);
                clear(part, kind, day, open);
            }
        }
    }

    private void apply(Posting entry) {
        int day = entry.day();
        if (day < issued && entry.kind() != Kind.WRITE_OFF) {
            // An advance is a credit until its invoice exists.
            credit.change(day, entry.amount());
            credit.change(issued, entry.amount().negate());
            day = issued;
        }
        if (entry.amount().signum() < 0) {
            reverse(entry, day);
        } else {
            post(entry, day);
        }
    }

    private void post(Posting entry, int day) {
        Kind kind = entry.kind();
        posted.merge(kind, entry.amount(), BigDecimal::add);
        BigDecimal left = clear(kind, day, entry.amount());
        if (kind == Kind.WRITE_OFF && left.signum() > 0) {
            throw problem(
                    entry,
                    "is more than the " + entry.amount().subtract(left).toPlainString()
                            + " then open; correct its amount or its date");
        }
        for (int i = 0; kind == Kind.PAYMENT && left.signum() > 0 && i < parts.size(); i++) {
            Part part = parts.get(i);
            BigDecimal recovered = part.writtenOff.subtract(part.recovered).min(left);
            part.post(day, ZERO, ZERO, recovered);
            left = left.subtract(recovered);
        }
        addExcess(kind, day, left);
    }

    private void reverse(Posting entry, int day) {
        Kind kind = entry.kind();
        BigDecimal standing = posted.getOrDefault(kind, ZERO);
        BigDecimal left = entry.amount().negate().min(standing);
        BigDecimal beyond = entry.amount().negate().subtract(left);
        if (beyond.compareTo(kind == Kind.WRITE_OFF ? ZERO : negative) > 0) {
            throw problem(
                    entry,
                    "reverses more than the " + standing.toPlainString()
                            + " of its kind posted by then; add the entry that it reverses, or correct its sign,"
                            + " its amount or its date");
        }
        // That much of a negative invoice is paid out.
        credit.note(issued, day, beyond);
        negative = negative.subtract(beyond);
        posted.merge(kind, left.negate(), BigDecimal::add);

        BigDecimal overpaid = excess.getOrDefault(kind, ZERO).min(left);
        addExcess(kind, day, overpaid.negate());
        left = left.subtract(overpaid);
        if (kind != Kind.CREDIT_NOTE) {
            left = undoRecoveries(kind, day, left);
        }
        for (int i = parts.size() - 1; i >= 0; i--) {
            Part part = parts.get(i);
            BigDecimal reopened = (kind == Kind.WRITE_OFF ? part.writtenOff : part.cleared).min(left);
            clear(part, kind, day, reopened.negate());
            left = left.subtract(reopened);
        }
        // There may now be room for an excess of another kind.
        for (Kind other : Kind.values()) {
            BigDecimal spare = excess.getOrDefault(other, ZERO);
            addExcess(other, day, clear(other, day, spare).subtract(spare));
        }
    }

    // Without its write-off, a recovery is an ordinary payment.
    private BigDecimal undoRecoveries(Kind reversed, int day, BigDecimal amount) {
        BigDecimal left = amount;
        for (int i = parts.size() - 1; i >= 0; i--) {
            BigDecimal undone = parts.get(i).recovered.min(left);
            BigDecimal paid = reversed == Kind.WRITE_OFF ? undone : ZERO;
            parts.get(i).post(day, paid, paid.negate(), undone.negate());
            left = left.subtract(undone);
        }
        return left;
    }

    /** Clears the instalments in the order in which they fall due, and returns what is left. */
    private BigDecimal clear(Kind kind, int day, BigDecimal amount) {
        BigDecimal left = amount;
        for (Part part : parts) {
            BigDecimal taken = part.debit.openAt(day).min(left);
            if (taken.signum() > 0) {
                clear(part, kind, day, taken);
                left = left.subtract(taken);
            }
        }
        return left;
    }

    private static void clear(Part part, Kind kind, int day, BigDecimal amount) {
        part.post(day, kind == Kind.WRITE_OFF ? ZERO : amount, kind == Kind.WRITE_OFF ? amount : ZERO, ZERO);
    }

    private void addExcess(Kind kind, int day, BigDecimal amount) {
        excess.merge(kind, amount, BigDecimal::add);
        credit.change(day, amount);
    }

    private static InvalidInputException problem(Posting entry, String text) {
        return new InvalidInputException("the "
                + Names.word(entry.kind()) + " of " + entry.amount().toPlainString() + " on "
                + LocalDate.ofEpochDay(entry.day()) + " "
                + text);
    }
}
