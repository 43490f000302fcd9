package io.ecl.general.internal.staging;

import io.ecl.core.Line;
import io.ecl.core.Rate;
import io.ecl.core.Stage;
import io.ecl.core.internal.Brief;
import io.ecl.core.internal.close.Balance;
import io.ecl.core.internal.close.History;
import io.ecl.general.GeneralApproach;
import io.ecl.general.Staging;
import io.ecl.general.internal.book.LoanField;
import io.ecl.general.internal.book.LoanRow;
import io.ecl.general.internal.book.SettableRow;
import io.ecl.general.internal.loss.LoanCurves;
import io.ecl.general.internal.loss.Workings;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives an exposure what the last close knew of it, and writes on its line what the next will need. Threads can share it. */
public final class Recall {
    public static final String NO_MONTHS_SINCE_CURE =
            "a previous stage but no months since cure and no previous close, so probation was not applied, as it could never end";
    public static final String PROBATION_CUT_SHORT =
            "from stage 3 to stage 1, as probation counts from the last rule of stage 3, though a rule of stage 2 has fired since";
    public static final String FIRST_SEEN_NOT_NEW =
            "no risk at origination, so the PD test used the PD first seen at an earlier close, by when it may already have risen";

    /**
     * One exposure's past, once its own columns have had their say.
     *
     * @param isNew whether the last close had its portfolio and not it
     */
    public record Past(History history, boolean isNew) {
        static final Past NONE = new Past(History.NONE, false);
    }

    /**
     * The risk that the PD test compares with.
     *
     * @param annualisedPd NaN if there is nothing to compare with
     * @param first to be remembered
     * @param recalled whether the PD is the one first seen, at an earlier close
     */
    public record Origin(double annualisedPd, History.@Nullable FirstSeen first, boolean recalled) {
        /** Of an exposure that is staged without its PDs. */
        public static Origin untested(Past past) {
            return new Origin(Double.NaN, past.history().firstSeen(), false);
        }

        /** Whether its risk may have risen before it was first seen. */
        public boolean isLate() {
            return recalled && first != null && !first.wasNew();
        }

        /** Whether it is new, so that today's risk is the one at origination. */
        public boolean isToday(Past past) {
            return past.isNew() && first != null && first.wasNew();
        }
    }

    private final Brief.@Nullable Previous previous;
    private final boolean ages;
    private final GeneralApproach approach;
    private final LocalDate date;

    public Recall(GeneralApproach approach, Brief brief, LocalDate date) {
        previous = brief.previous();
        ages = brief.ages();
        this.approach = approach;
        this.date = date;
    }

    /** Sets the previous stage, the months since cure and the default date that the row does not give. */
    public Past recall(SettableRow row) {
        Stage stage = row.find(LoanField.PREVIOUS_STAGE);
        if (previous == null && stage == null) {
            return Past.NONE;
        }
        Balance before = previous == null ? null : previous.lines().find(row.id());
        History known = before == null ? History.NONE : before.history();
        if (stage == null && before != null) {
            // A stage that came only from the borrower's other loans has no date, and starts no probation.
            stage = known.lastStage3() != null ? Stage.THREE : known.lastStage2() != null ? Stage.TWO : Stage.ONE;
            row.set(LoanField.PREVIOUS_STAGE, stage);
        }
        if (previous != null && before != null && before.stage() == Stage.THREE && !row.has(LoanField.DEFAULT_DATE)) {
            LocalDate since = known.defaultDate();
            row.set(
                    LoanField.DEFAULT_DATE,
                    since != null ? since : Collections.min(List.of(previous.date(), defaultDate(row))));
        }
        LocalDate cured = stage == null || stage == Stage.ONE ? null : cured(row, stage, known);
        LocalDate lastStage2 = known.lastStage2();
        boolean ranOn = stage == Stage.THREE && cured != null && lastStage2 != null && lastStage2.isAfter(cured);
        return new Past(
                new History(stage == Stage.THREE ? cured : null, ranOn ? lastStage2 : cured, null, known.firstSeen()),
                previous != null && before == null);
    }

    private @Nullable LocalDate cured(SettableRow row, Stage stage, History known) {
        if (row.has(LoanField.MONTHS_SINCE_CURE)) {
            return date.minusMonths(row.get(LoanField.MONTHS_SINCE_CURE));
        } else if (previous == null) {
            return null;
        }
        LocalDate last = Objects.requireNonNullElse(
                stage == Stage.THREE ? known.lastStage3() : known.lastStage2(), previous.date());
        row.set(LoanField.MONTHS_SINCE_CURE, Math.min(LoanField.LONGEST_TERM, History.monthsBetween(last, date)));
        return last;
    }

    private LocalDate defaultDate(LoanRow loan) {
        LocalDate given = loan.find(LoanField.DEFAULT_DATE);
        return given != null && !given.isAfter(date)
                ? given
                : date.minusMonths(Math.max(
                        0, loan.monthsInDefault(date, approach.staging().stage3Days())));
    }

    /** What the PD test compares with: the exposure's own risk at origination, else the one at which it was first seen. */
    public Origin origin(LoanRow loan, Past past, LoanCurves curves, int months) {
        double own = curves.atOrigination(loan, months);
        History.FirstSeen first = past.history().firstSeen();
        if (!Double.isNaN(own)) {
            return new Origin(own, first, false);
        } else if (first != null) {
            return new Origin(curves.atOrigination(asFirstSeen(loan, first), months), first, true);
        }
        double now = curves.unshifted(loan, months);
        return new Origin(Double.NaN, Double.isNaN(now) ? null : firstSeen(loan, past, now), false);
    }

    // Its curve has run since it was first seen.
    private LoanRow asFirstSeen(LoanRow loan, History.FirstSeen first) {
        LoanRow aged = loan.with(
                LoanField.MONTHS_ON_BOOK, Math.min(LoanField.LONGEST_TERM, History.monthsBetween(first.date(), date)));
        boolean rated = !first.rating().isEmpty()
                && approach.ratingCurves().isPresent()
                && Stager.scaleOf(approach).contains(first.rating());
        return rated
                ? aged.with(LoanField.RATING_ORIGINATION, first.rating())
                : aged.with(LoanField.PD_12M_ORIGINATION, Rate.of(first.pd()));
    }

    private History.FirstSeen firstSeen(LoanRow loan, Past past, double pd) {
        LocalDate originated = loan.find(LoanField.ORIGINATION_DATE);
        int period = previous == null ? 0 : History.monthsBetween(previous.date(), date);
        boolean wasNew;
        if (previous != null && !past.isNew()) {
            wasNew = false;
        } else if (originated != null) {
            wasNew = previous == null
                    ? History.monthsBetween(originated, date) <= 0
                    : originated.isAfter(previous.date());
        } else {
            wasNew =
                    loan.has(LoanField.MONTHS_ON_BOOK) ? loan.number(LoanField.MONTHS_ON_BOOK) <= period : past.isNew();
        }
        boolean rated = approach.pd().isEmpty() && !loan.has(LoanField.PD_12M);
        return new History.FirstSeen(date, wasNew, pd, rated ? loan.get(LoanField.RATING, "") : "");
    }

    /** Whether the policy has a probation, and nothing says what the previous stage was. */
    public boolean lacksPreviousStage(LoanRow loan, Past past) {
        Staging policy = approach.staging();
        return policy.stage2ProbationMonths() + policy.stage3ProbationMonths() > 0
                && !past.isNew()
                && !loan.has(LoanField.PREVIOUS_STAGE);
    }

    /** Whether a probation might hold it in a later stage, were its months known. */
    public boolean lacksMonthsSinceCure(LoanRow loan, Stage stage) {
        return !loan.has(LoanField.MONTHS_SINCE_CURE)
                && Stager.probation(approach.staging(), loan.get(LoanField.PREVIOUS_STAGE, Stage.ONE), 0)
                                .compareTo(stage)
                        > 0;
    }

    /** Whether it leaves stage 3 for stage 1, though a rule of stage 2 fired too lately for that stage's own probation. */
    public boolean cutsProbationShort(Past past, Stage stage) {
        LocalDate last = past.history().lastStage2();
        return stage == Stage.ONE
                && last != null
                && !last.equals(past.history().lastStage3())
                && past.history().lastStage3() != null
                && History.monthsBetween(last, date) < approach.staging().stage2ProbationMonths();
    }

    /** Adds the line's details. */
    public void remember(
            LoanRow loan, Past past, Stager.Decision decision, History.@Nullable FirstSeen first, Workings workings) {
        Stage stage = decision.stage();
        Stage byRules = decision.stageByRules();
        if (byRules != stage) {
            workings.detail(History.STAGE_BY_RULES, Integer.toString(byRules.number()));
            LocalDate third = past.history().lastStage3();
            LocalDate second = past.history().lastStage2();
            if (stage == Stage.THREE && third != null) {
                workings.detail(History.LAST_STAGE_3, third.toString());
            }
            if (byRules == Stage.ONE && second != null) {
                workings.detail(History.LAST_STAGE_2, second.toString());
            }
        }
        if (first != null) {
            workings.detail(History.FIRST_SEEN, first.text());
        }
        if (stage == Stage.THREE) {
            workings.detail(Line.EIR, loan.get(LoanField.EIR));
            workings.detail(History.DEFAULT_DATE, defaultDate(loan).toString());
        }
        if (ages) {
            giveAges(loan, stage, workings);
        }
    }

    private void giveAges(LoanRow loan, Stage stage, Workings workings) {
        if (loan.has(LoanField.DAYS_PAST_DUE)) {
            workings.detail(Line.DAYS_PAST_DUE, loan.get(LoanField.DAYS_PAST_DUE));
        }
        if (stage == Stage.THREE) {
            workings.detail(Line.MONTHS_IN_DEFAULT, History.monthsBetween(defaultDate(loan), date));
        }
        if (loan.has(LoanField.COLLATERAL_VALUE)) {
            workings.detail(Line.COLLATERAL_VALUE, loan.get(LoanField.COLLATERAL_VALUE));
        }
    }
}
