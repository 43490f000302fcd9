package io.ecl.core.internal.close;

import io.ecl.core.DetailedFinding;
import io.ecl.core.FindingCode;
import io.ecl.core.InvalidInputException;
import io.ecl.core.internal.Names;
import io.ecl.core.internal.Problems;
import io.ecl.core.movement.Column;
import io.ecl.core.movement.JournalEntry;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds each closing line's opening one, in one pass that keeps no closing line, and says where the ids are in doubt. */
public final class Matching {
    private static final int ENOUGH_TO_JUDGE = 10;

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
        private final Roll roll = new Roll(currency, months);
        private final BitSet matched = new BitSet();
        private final BitSet elsewhere = new BitSet();
        private final Balances unstaged = new Balances();
        private @Nullable Balance latest;
        private boolean simplified;
        private boolean currencyChanged;
        private long stayed;
        private long arrived;
        private boolean counted = true;

        Pass(String name, PackedMemory.@Nullable Kept opening) {
            this.name = name;
            this.opening = opening;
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
                currencyChanged |= !before.currency().equals(after.currency());
            }
            if (!after.pooled()) {
                if (before == null) {
                    arrived++;
                    passes.values().forEach(other -> other.lookFor(after.id()));
                } else {
                    stayed++;
                }
                counted = counted && after.id().equals(Long.toString(arrived + stayed));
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
            Noted left = new Noted();
            Noted moved = new Noted();
            if (opening != null) {
                if (closing != null) {
                    opening.booking().requireIds(name, "at the opening date");
                    closing.requireIds(name, "at the closing date");
                }
                opening.lines().forEachBut(matched, (stored, slot) -> {
                    Balance before = stored.under(opening.booking().method());
                    roll(before, null, before);
                    if (!before.pooled() || closing == null) {
                        left.add(before);
                    }
                    if (!before.pooled() && elsewhere.get(slot)) {
                        moved.add(before);
                    }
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
                    findings(closing, left, moved));
        }

        private List<DetailedFinding> findings(@Nullable Booking closing, Noted left, Noted moved) {
            List<DetailedFinding> findings = new ArrayList<>();
            FindingCode unmatched = FindingCode.EXPOSURES_NOT_MATCHED;
            Consumer<String> doubt =
                    text -> findings.add(unmatched.at(name, text).detailed());
            if (closing == null) {
                left.finding(
                                unmatched,
                                name,
                                "the portfolio is gone, so its whole allowance is released; if it was renamed, its stages are forgotten too",
                                currency)
                        .ifPresent(findings::add);
            } else if (arrived > 0 && (stayed == 0 ? left.count() > 1 : left.count() >= ENOUGH_TO_JUDGE * stayed)) {
                left.finding(
                                unmatched,
                                name,
                                "gone, while " + arrived + " are new and only " + stayed
                                        + " are at both dates; the ids may be written in another way",
                                currency)
                        .ifPresent(findings::add);
            }
            moved.finding(
                            unmatched,
                            name,
                            "now in another portfolio, so shown as derecognised here and as new there, with no memory",
                            currency)
                    .ifPresent(findings::add);
            if (opening != null && closing != null) {
                long rejected = opening.booking().rejected() + closing.rejected();
                if (rejected > 0) {
                    doubt.accept(rejected
                            + " row(s) were rejected at one date or the other, and may show as new or derecognised");
                }
                if (counted
                        && stayed > 0
                        && opening.lines().size() > 1
                        && opening.lines().slotOf("1") >= 0) {
                    doubt.accept(
                            "the ids are 1, 2, 3 and so on, in order; if they are only row numbers, they match other exposures");
                }
                if (simplified && !closing.method().isEmpty() && !events.containsKey(name)) {
                    findings.add(FindingCode.NO_WRITE_OFFS_GIVEN
                            .at(
                                    name,
                                    "no write-offs are given for the period; the impairment loss is understated by any that were made")
                            .detailed());
                }
                if (opening.booking().translatedRows()) {
                    findings.add(FindingCode.EXCHANGE_DIFFERENCES_NOT_SHOWN
                            .at(
                                    name,
                                    "it has rows in other currencies, and what exchange rates did to their allowance counts as impairment")
                            .detailed());
                }
                if (currencyChanged) {
                    doubt.accept(
                            "it is in another currency than at the opening date, so no exchange difference is shown");
                }
                if (opening.booking().throughOci() != closing.throughOci()) {
                    doubt.accept(
                            "it is at fair value through OCI at one date only, and the journal does not reclassify its opening allowance");
                }
            }
            roll.leftStage3
                    .finding(
                            FindingCode.STAGE_3_LEFT_WITHOUT_EVENT,
                            name,
                            "in stage 3 at the opening date and now gone, with no event; if they were written off, the impairment loss is understated",
                            currency)
                    .ifPresent(findings::add);
            roll.overWrittenOff
                    .finding(
                            FindingCode.DOUBTFUL_WRITE_OFF,
                            name,
                            "the write-off and what is left add up to well above the opening gross amount",
                            currency)
                    .ifPresent(findings::add);
            roll.withoutEir
                    .finding(
                            FindingCode.UNWINDING_NOT_SHOWN,
                            name,
                            "in stage 3 at both dates with no EIR on their lines, so their unwinding counts as impairment",
                            currency)
                    .ifPresent(findings::add);
            return findings;
        }
    }
}
