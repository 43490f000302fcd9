package io.ecl.core.internal.close;

import io.ecl.core.DetailedFinding;
import io.ecl.core.InvalidInputException;
import io.ecl.core.internal.Names;
import io.ecl.core.internal.Problems;
import io.ecl.core.movement.Column;
import io.ecl.core.movement.JournalEntry;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds each closing line's opening one, in one pass that keeps no closing line. */
public final class Matching {
    private final Currency currency;
    private final OptionalInt months;
    private final Map<String, Map<String, Event>> events;
    private final Map<String, Pass> passes = new LinkedHashMap<>();

    /** One portfolio's movement. */
    public record Result(Figures figures, List<JournalEntry> entries, List<DetailedFinding> findings) {}

    public Matching(
            Currency currency,
            OptionalInt months,
            Map<String, PackedMemory.Kept> opening,
            Map<String, Map<String, Event>> events) {
        this.currency = currency;
        this.months = months;
        this.events = events;
        opening.forEach((name, kept) -> passes.put(name, new Pass(name, kept)));
    }

    public void add(String portfolio, Balance closing) {
        Pass pass = pass(portfolio);
        if (closing.column() == Column.SIMPLIFIED) {
            // Its column rests on the portfolio's method, which is known only at the end.
            pass.unstaged.add(closing);
        } else {
            pass.match(closing);
        }
    }

    private Pass pass(String portfolio) {
        return passes.computeIfAbsent(portfolio, name -> new Pass(name, null));
    }

    /** By portfolio, the closing date's first. */
    public Map<String, Result> finish(Map<String, Booking> closing) {
        closing.forEach((name, booking) ->
                pass(name).unstaged.forEach(line -> pass(name).match(line.under(booking.method()))));
        events.keySet().forEach(this::pass);
        Problems problems = new Problems();
        Map<String, Result> results = new LinkedHashMap<>();
        Stream.concat(closing.keySet().stream(), passes.keySet().stream())
                .distinct()
                .forEach(name ->
                        problems.attempt(() -> results.put(name, pass(name).finish(closing.get(name)))));
        problems.throwIfAny();
        return results;
    }

    private final class Pass {
        private final String name;
        private final PackedMemory.@Nullable Kept opening;
        private final Map<String, Event> unused;
        private final Doubts doubts;
        private final Roll roll = new Roll(currency, months);
        private final BitSet matched = new BitSet();
        private final BitSet elsewhere = new BitSet();
        private final Balances unstaged = new Balances();
        private @Nullable Balance latest;
        private boolean simplified;

        Pass(String name, PackedMemory.@Nullable Kept opening) {
            this.name = name;
            this.opening = opening;
            doubts = new Doubts(name, opening, currency);
            unused = new LinkedHashMap<>(events.getOrDefault(name, Map.of()));
        }

        void match(Balance after) {
            latest = after;
            int slot = opening == null ? -1 : opening.lines().slotOf(after.id());
            Balance before = null;
            if (opening != null && slot >= 0) {
                matched.set(slot);
                before = opening.lines()
                        .get(slot, after.id())
                        .under(opening.booking().method());
            }
            doubts.closing(before, after);
            if (before == null && !after.pooled()) {
                passes.values().forEach(other -> other.lookFor(after.id()));
            }
            roll(before, after, after);
        }

        private void lookFor(String id) {
            int slot = opening == null ? -1 : opening.lines().slotOf(id);
            if (slot >= 0) {
                elsewhere.set(slot);
            }
        }

        private void roll(@Nullable Balance before, @Nullable Balance after, Balance either) {
            simplified |= either.column() == Column.SIMPLIFIED;
            roll.add(before, after, unused.isEmpty() ? null : unused.remove(either.id()), latest);
        }

        Result finish(@Nullable Booking closing) {
            if (opening != null) {
                if (closing != null) {
                    opening.booking().requireIds(name, "at the opening date");
                    closing.requireIds(name, "at the closing date");
                }
                opening.lines().forEachBut(matched, (stored, slot) -> {
                    Balance before = stored.under(opening.booking().method());
                    roll(before, null, before);
                    doubts.gone(before, closing == null, elsewhere.get(slot));
                });
            }
            if (opening == null && closing == null) {
                throw new InvalidInputException(
                        "there are events for the portfolio '" + name + "', which is at neither date; "
                                + Names.hint(
                                        name,
                                        passes.keySet().stream()
                                                .filter(other -> !other.equals(name))
                                                .toList()));
            } else if (!simplified && !unused.isEmpty()) {
                Problems problems = new Problems();
                unused.keySet()
                        .forEach(
                                id -> problems.add(
                                        name + "/" + id
                                                + " was written off or modified but is at neither date; correct the id, or list it at the closing date with no balance"));
                problems.throwIfAny();
            }
            unused.values().forEach(event -> roll.add(null, null, event, null));
            Booking before = opening == null ? Booking.NONE : opening.booking();
            Booking booking = closing == null ? before : closing;
            if (booking.isGuarantees()) {
                roll.figures.provisions.addAll(roll.figures.allowance);
            }
            BigDecimal reserve = (closing == null ? BigDecimal.ZERO : closing.reserve()).subtract(before.reserve());
            return new Result(
                    roll.figures,
                    new Journal(name, booking, currency).entries(roll.figures, reserve),
                    doubts.findings(closing, roll, simplified && !events.containsKey(name)));
        }
    }
}
