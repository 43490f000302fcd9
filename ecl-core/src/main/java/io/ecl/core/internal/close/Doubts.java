package io.ecl.core.internal.close;

import static io.ecl.core.FindingCode.EXPOSURES_NOT_MATCHED;

import io.ecl.core.DetailedFinding;
import io.ecl.core.FindingCode;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where one portfolio's lines may have been matched wrongly, or its movement may lack an event. */
final class Doubts {
    private static final int ENOUGH_TO_JUDGE = 10;

    private final String name;
    private final PackedMemory.@Nullable Kept opening;
    private final Currency currency;
    private final Noted left = new Noted();
    private final Noted moved = new Noted();
    private final List<DetailedFinding> findings = new ArrayList<>();
    private long stayed;
    private long arrived;
    private boolean counted = true;
    private boolean currencyChanged;

    Doubts(String name, PackedMemory.@Nullable Kept opening, Currency currency) {
        this.name = name;
        this.opening = opening;
        this.currency = currency;
    }

    /** Notes a closing line, with its opening one if it has one. */
    void closing(@Nullable Balance before, Balance after) {
        currencyChanged |= before != null && !before.currency().equals(after.currency());
        if (!after.pooled()) {
            if (before == null) {
                arrived++;
            } else {
                stayed++;
            }
            counted = counted && after.id().equals(Long.toString(arrived + stayed));
        }
    }

    /** Notes an opening line that has no closing one. */
    void gone(Balance before, boolean withItsPortfolio, boolean seenElsewhere) {
        if (!before.pooled() || withItsPortfolio) {
            left.add(before);
        }
        if (!before.pooled() && seenElsewhere) {
            moved.add(before);
        }
    }

    /**
     * Asked once, after the last line.
     *
     * @param noWriteOffs whether it is under the simplified approach and was given no event
     */
    List<DetailedFinding> findings(@Nullable Booking closing, Roll roll, boolean noWriteOffs) {
        if (closing == null) {
            raise(
                    EXPOSURES_NOT_MATCHED,
                    left,
                    "the portfolio is gone, so its whole allowance is released; if it was renamed, its stages are forgotten too");
        } else if (arrived > 0 && (stayed == 0 ? left.count() > 1 : left.count() >= ENOUGH_TO_JUDGE * stayed)) {
            raise(
                    EXPOSURES_NOT_MATCHED,
                    left,
                    "gone, while " + arrived + " are new and only " + stayed
                            + " are at both dates; the ids may be written in another way");
        }
        raise(
                EXPOSURES_NOT_MATCHED,
                moved,
                "now in another portfolio, so shown as derecognised here and as new there, with no memory");
        if (opening != null && closing != null) {
            compare(opening, closing, noWriteOffs);
        }
        raise(
                FindingCode.STAGE_3_LEFT_WITHOUT_EVENT,
                roll.leftStage3,
                "in stage 3 at the opening date and now gone, with no event; if they were written off, the impairment loss is understated");
        raise(
                FindingCode.DOUBTFUL_WRITE_OFF,
                roll.overWrittenOff,
                "the write-off and what is left add up to well above the opening gross amount");
        raise(
                FindingCode.UNWINDING_NOT_SHOWN,
                roll.withoutEir,
                "in stage 3 at both dates with no EIR on their lines, so their unwinding counts as impairment");
        return findings;
    }

    private void compare(PackedMemory.Kept before, Booking closing, boolean noWriteOffs) {
        long rejected = before.booking().rejected() + closing.rejected();
        if (rejected > 0) {
            raise(
                    EXPOSURES_NOT_MATCHED,
                    rejected + " row(s) were rejected at one date or the other, and may show as new or derecognised");
        }
        if (counted && stayed > 0 && before.lines().size() > 1 && before.lines().slotOf("1") >= 0) {
            raise(
                    FindingCode.IDS_LIKE_ROW_NUMBERS,
                    "the ids are 1, 2, 3 and so on, in order; if they are only row numbers, they match other exposures");
        }
        if (noWriteOffs && !closing.method().isEmpty()) {
            raise(
                    FindingCode.NO_WRITE_OFFS_GIVEN,
                    "no write-offs are given for the period; the impairment loss is understated by any that were made");
        }
        if (before.booking().translatedRows()) {
            raise(
                    FindingCode.EXCHANGE_DIFFERENCES_NOT_SHOWN,
                    "it has rows in other currencies, and what exchange rates did to their allowance counts as impairment");
        }
        if (currencyChanged) {
            raise(
                    EXPOSURES_NOT_MATCHED,
                    "it is in another currency than at the opening date, so no exchange difference is shown");
        }
        if (before.booking().throughOci() != closing.throughOci()) {
            raise(
                    EXPOSURES_NOT_MATCHED,
                    "it is at fair value through OCI at one date only, and the journal does not reclassify its opening allowance");
        }
    }

    private void raise(FindingCode code, String message) {
        findings.add(code.at(name, message).detailed());
    }

    private void raise(FindingCode code, Noted lines, String what) {
        lines.finding(code, name, what, currency).ifPresent(findings::add);
    }
}
