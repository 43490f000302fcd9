package io.ecl.core;

import static io.ecl.core.Finding.Severity.HIGH;
import static io.ecl.core.Finding.Severity.LOW;
import static io.ecl.core.Finding.Severity.MEDIUM;

import io.ecl.core.internal.Names;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The catalogue of the library's findings. A release may add to it. */
public enum FindingCode {
    // Any portfolio
    DRAFT_NOT_CHECKED(HIGH, Reach.PORTFOLIO, "Confirm each value marked CHECK, and remove the marks."),
    SINGLE_SCENARIO(MEDIUM, "Add a worse and a better outlook, or record why one is enough."),
    NO_FORWARD_LOOKING_ADJUSTMENT(MEDIUM, Reach.PORTFOLIO, "Add an overlay or a model, or record why history holds."),
    LARGE_POST_MODEL_ADJUSTMENT(MEDIUM, "Have it approved, and move its cause into the model."),
    POST_MODEL_ADJUSTMENT_EXPIRED(HIGH, "Renew the approval, or release the adjustment."),
    POST_MODEL_ADJUSTMENT_LIMITED(HIGH, "Lower the adjustment, or widen its segments and stages."),
    EMPTY_PORTFOLIO(MEDIUM, "Check that the right data was given."),
    SEGMENT_SETTING_UNUSED(MEDIUM, "Correct the segment's name, or drop its setting."),
    SCENARIO_SETTING_UNUSED(MEDIUM, "Correct the scenario's name, or drop its setting."),
    SIMILAR_NAMES(MEDIUM, "Give names that mean the same one spelling."),
    UNROUNDED_LINES(MEDIUM, "Round each line's ECL with Valuation.round."),
    SCENARIO_TOTALS_DO_NOT_TIE(
            HIGH, Reach.PORTFOLIO, "Have the model give each scenario's sum of lines, or no totals."),
    LARGE_OVERLAY(HIGH, Reach.PORTFOLIO, "Check its unit: 10% is 0.1, not 10."),
    WORKBOOK_TOO_LARGE(LOW, "Use fewer segments or scenarios, or split the portfolio."),

    // The close, and what stands beside the allowance
    NO_IDS(LOW, "Add an id column, so that the next close can follow this one."),
    IDS_LIKE_ROW_NUMBERS(HIGH, "Give each exposure an id that it keeps, or confirm that these are."),
    PREVIOUS_CLOSE_INCOMPLETE(MEDIUM, "Run the previous date again with this release."),
    PREVIOUS_CLOSE_ON_SAME_DATE(MEDIUM, "Give the close of the last reporting date."),
    EXPOSURES_NOT_MATCHED(HIGH, "Keep each exposure's id and portfolio from one date to the next."),
    STAGE_3_LEFT_WITHOUT_EVENT(HIGH, "Give each one's write-off, or 0 if it was repaid."),
    DOUBTFUL_WRITE_OFF(HIGH, "Check the amount, and that it is listed once."),
    EXCHANGE_DIFFERENCES_NOT_SHOWN(MEDIUM, "Give each currency a portfolio of its own."),
    NO_WRITE_OFFS_GIVEN(MEDIUM, "Give the period's write-offs as an event, or 0 if there were none."),
    UNWINDING_NOT_SHOWN(LOW, "Give the lines their effective interest rate."),
    NO_MONTHS_SINCE_CURE(HIGH, "Give the months since cure, or the previous close."),
    PROBATION_CUT_SHORT(MEDIUM, "Hold them in stage 2 by an override, or lengthen its probation."),
    FIRST_SEEN_NOT_NEW(MEDIUM, "Give the PD or the rating at origination."),
    REGULATORY_EXCESS_IN_ALLOWANCE(MEDIUM, "Confirm that local rules require it, or hold the excess as a reserve."),
    NOT_REACHED_BY_SENSITIVITY(
            LOW, "Calculate the portfolio with the changed assumptions yourself, or disclose that it is left out."),
    REPORTED_FIGURES_DIFFER(MEDIUM, "Explain the largest differences, and the stages first."),

    // Input files
    TOTAL_MISMATCH(HIGH, "Export the file again, or explain the difference."),
    DOUBTFUL_TOTAL(HIGH, "Check whether the row is a total."),
    DOUBTFUL_BUCKET(HIGH, "Check what the column holds, and name it."),
    DOUBTFUL_CURRENCY(HIGH, "Confirm the currency of the amounts."),
    DOUBTFUL_UNITS(HIGH, "Confirm the units of the column."),
    ROWS_TRANSLATED(LOW, "Check that the exchange rates are the closing rates."),
    EMPTY_AMOUNTS(MEDIUM, "Check that nothing is owed on those rows."),
    HIDDEN_ROWS(MEDIUM, "Confirm that the hidden rows belong to the book."),
    COLUMN_NOT_USED(MEDIUM, "Name the column if it matters."),
    INVOICE_ROWS_JOINED(MEDIUM, "Check that the rows are items and not duplicates."),
    CREDITS_WITHOUT_SIGN(HIGH, "Check whether those rows are owed or are credits."),
    PERIODS_ADDED_UP(HIGH, "Name the date column, so that one period is read."),
    ROWS_NOT_USED(MEDIUM, "Check that the rows left out are not owed at the reporting date."),
    ROWS_REJECTED(HIGH, "Mend the rows and run again, or provide for them by an adjustment."),
    NEGATIVE_OUTFLOWS(LOW, "Confirm the file's sign convention."),

    // Provision matrix
    LOSS_RATE_CAPPED(MEDIUM, "Check the factor that takes the loss above the balance."),
    LOSS_RATE_ABOVE_100(HIGH, "Turn the cap on, unless an old workbook is being reproduced."),
    LOSS_RATE_FALLS_WITH_AGE(MEDIUM, "Check the rates, or merge the buckets."),
    ZERO_LOSS_RATE(MEDIUM, "Use a longer history or a minimum rate."),
    LGD_NOT_USED(MEDIUM, "Drop the LGD that is not meant to apply."),
    PD_NOT_USED(LOW, "Give 100% for the buckets in default, or name a later default bucket."),
    FLOW_RATE_ABOVE_100(MEDIUM, "Look for re-ageing or late postings in those months."),
    FLOW_RATE_NEGATIVE(MEDIUM, "Apply the credits to their invoices."),
    FLOW_RATE_LEFT_OUT(LOW, "Check that the remaining months are typical."),
    BUCKET_WIDTH_MISMATCH(HIGH, "Age the history in buckets as wide as its step."),
    THIN_HISTORY(MEDIUM, "Give at least a year of history."),
    HISTORY_ENDS_EARLY(MEDIUM, "Bring the history up to the reporting date."),
    BALANCES_DIFFER_FROM_HISTORY(HIGH, "Reconcile the two, and export the wrong one again."),
    BALANCES_NOT_AT_REPORTING_DATE(HIGH, "Give the ageing at the reporting date."),
    RECOVERIES_COUNTED_TWICE(HIGH, "Give the collections from the last bucket."),
    RECOVERY_RATE_OUT_OF_RANGE(HIGH, "Check the history, or give the recovery rate."),
    LAST_BUCKET_HIDES_LOSSES(HIGH, "Give the write-offs and the collections from the last bucket."),
    POOLED_WITHOUT_LGD(MEDIUM, "Read the last bucket as accumulating, with its write-offs."),
    LONG_CREDIT_TERMS(HIGH, "Measure the months of credit, or track the invoices."),
    SHORT_CREDIT_TERMS(MEDIUM, "Measure the months of credit, or track the invoices."),
    CREDIT_TERMS_ASSUMED(LOW, "State the months of credit that customers get."),
    AGED_DEFAULTS(HIGH, "Use the run-off LGD, or provide for the old amounts one by one."),
    AGE_OF_DEFAULTS_UNKNOWN(MEDIUM, "Measure the run-off LGD from invoices, or age the history further."),

    // Receivables book
    LEDGER_DOES_NOT_TIE(HIGH, "Reconcile the accounts to the general ledger."),
    ASSESSED_TWICE(LOW, "List the account in one category."),
    MATERIAL_ACCOUNT_NOT_ASSESSED(MEDIUM, "Give the account a rate, a PD or a rating."),
    ACCOUNT_NOT_MATERIAL(LOW, "Drop the assessment, or lower the materiality."),
    SOVEREIGN_FLOOR_UNUSED(LOW, "Correct the country's name, or drop its floor."),

    // Invoice ledger
    NO_SETTLEMENT_DATA(HIGH, "Name the column that says when invoices were paid."),
    SHORT_HISTORY(LOW, "Give five years of history, if there are that many."),
    NO_OBSERVATIONS(LOW, "Merge the bucket with a neighbour, or give a longer history."),
    LGD_CAPPED(MEDIUM, "Check the collection costs."),
    LEDGER_DISAGREES(MEDIUM, "Use tracked defaults and the run-off LGD, or record why they do not hold."),
    RUN_OFF_INCOMPLETE(MEDIUM, "Give a history that is as long as a workout."),
    NO_WRITE_OFFS(MEDIUM, "Give the write-offs, or confirm that there were none."),

    // PD curves
    CUMULATIVE_PD_FALLS(MEDIUM, "Check the table against its source."),

    // General approach
    NO_ORIGINATION_RISK(HIGH, "Give the PD or the rating at origination."),
    NO_ORIGINATION_OUTLOOK(MEDIUM, "Give the outlook at origination."),
    NO_MONTHS_ON_BOOK(MEDIUM, "Give the months on book."),
    NO_ARREARS_DATA(HIGH, "Give the days past due."),
    NO_RATINGS_TO_COMPARE(MEDIUM, "Give both ratings, or turn the notch test off."),
    ARREARS_PARTLY_GIVEN(MEDIUM, "Check that an empty cell means no arrears."),
    DOUBTFUL_EAD(HIGH, "Check the units of the EAD model."),
    NO_BORROWER(MEDIUM, "Give each loan's borrower, or turn contagion off."),
    NO_PREVIOUS_STAGE(MEDIUM, "Give the previous stage, or turn probation off."),
    ARREARS_WITH_UNCHANGED_PD(MEDIUM, "Bring the PDs of loans in arrears up to date."),
    STAGE_OVERRIDDEN(MEDIUM, "Keep the approval of each override on file."),
    ZERO_PD(MEDIUM, "Give a minimum PD."),
    EIR_ABOVE_100(HIGH, "Check whether the rate is a percentage given as a fraction."),
    CREDIT_BALANCES(LOW, "Show the overpayments as liabilities."),
    BALANCES_MOSTLY_NEGATIVE(HIGH, "Check the sign of the balances."),
    MATURED_UNPAID(MEDIUM, "Check the maturity, and whether the loan is in default."),
    PAYMENTS_AFTER_MATURITY(MEDIUM, "Correct the remaining life or the schedule."),
    REPAYMENT_TERMS_UNUSED(MEDIUM, "Set the repayment to annuity or linear, or remove those terms."),
    CONTAGION_NOT_APPLIED(MEDIUM, "Measure all of a borrower's loans together, as a book."),
    GRADE_D_PERFORMING(HIGH, "Confirm that D is not the default grade."),
    FLAT_ORIGINATION_PD(MEDIUM, "Give the PD curve that was expected at origination."),
    DOWNGRADES_NOT_SHIFTED(LOW, "Shift the matrix's transitions too."),
    SECURED_AGAINST_TODAY(MEDIUM, "Set the collateral against each period's exposure."),
    ZERO_LGD(MEDIUM, "Give the LGD a floor, or a scenario in which the collateral falls short."),
    LGD_NOT_SHIFTED(MEDIUM, "Give an outlook that shifts PDs, or drop the link to the LGD."),
    LONG_IN_DEFAULT(MEDIUM, "Give an LGD by time in default, or assess the loans one by one."),

    // Particular instruments
    STAGE_NOT_ASSESSED(MEDIUM, "Assess the stage, and state it."),
    WEAKER_PARENT(MEDIUM, "Check the parent's rating, or drop the group support."),
    RATING_FROM_STATEMENTS(MEDIUM, "Check that the score suits the counterparty, or give a rating."),
    GUARANTEE_CAP_NOT_ON_PAYOUT(MEDIUM, "Let the cap limit the payout, or record why it does not."),
    GUARANTEE_NOT_SHARED(MEDIUM, "Give each guarantor's net assets, or name the facilities apart."),
    GUARANTEE_CAP_SHARED(MEDIUM, "If the cap is the guarantor's own, give its part of the debt and no facility."),
    GUARANTEE_VALUE_PROXY(MEDIUM, "Give the fee or the interest saved."),
    GUARANTEE_LIMITED_TO_NET_ASSETS(MEDIUM, "Agree the limit with the auditor, or drop it."),
    GUARANTEE_NOT_AMORTISED(MEDIUM, "Agree the practice with the auditor, or amortise."),
    GUARANTEE_EXPIRED(MEDIUM, "Correct the term, or remove the guarantee."),
    RECOVERIES_EXCEED_CLAIM(MEDIUM, "Check the outcome's recoveries against what is owed."),
    RECOVERY_COSTS_EXCEED_PROCEEDS(MEDIUM, "Check the costs, and whether recovery would be pursued."),
    RECEIPTS_DIFFER(MEDIUM, "Bring the expected cash flows up to date."),

    // Forward-looking information
    NO_SIGNIFICANT_DRIVER(MEDIUM, Reach.PORTFOLIO, "Try other drivers or lags, or use an overlay."),
    FEW_OBSERVATIONS(MEDIUM, Reach.PORTFOLIO, "Give a longer history, or support the result with an overlay."),
    FORECAST_OUTSIDE_HISTORY(MEDIUM, Reach.PORTFOLIO, "Check the forecast, and that the fit holds that far."),
    FORECAST_UNITS_IN_DOUBT(HIGH, Reach.PORTFOLIO, "Give the forecast in the units of its history."),
    WEIGHTED_FACTOR_BELOW_1(MEDIUM, Reach.PORTFOLIO, "Confirm that the outlook is better than the history."),
    REGRESSION_WINDOW_DIFFERS(LOW, Reach.PORTFOLIO, "Use the same window for the regression and the loss rates."),
    AUTOCORRELATED_RESIDUALS(LOW, Reach.PORTFOLIO, "Try lags, or regress the change and not the level."),
    INCOMPLETE_PERIOD(LOW, Reach.PORTFOLIO, "Complete the period, or leave it out of the window."),
    PERIODS_WITHOUT_DRIVER(LOW, Reach.PORTFOLIO, "Extend the driver's history."),
    NO_BASE_LOSS_RATE(MEDIUM, Reach.PORTFOLIO, "Check the historical rates, or use an overlay."),
    ONE_FACTOR_FOR_LONG_LIVES(MEDIUM, Reach.PORTFOLIO, "Forecast each year, so that the outlook fades."),
    WEIGHTED_PD_BELOW_INPUT(MEDIUM, Reach.PORTFOLIO, "Confirm that the outlook is better than an average year."),

    // Estimation
    SEVERAL_OUTCOMES(HIGH, "Say what each value of the outcome means."),
    HIGH_VIF(MEDIUM, "Drop or combine the terms that move together."),
    ONE_SIDED_BIN(LOW, "Use fewer bins, or more data."),
    PD_UNDERESTIMATED(HIGH, "Recalibrate the grade's PD."),
    POPULATION_SHIFT(MEDIUM, "Fit the model again on recent data."),
    LGD_FALLBACK(HIGH, "Give more cases, or an LGD that can be supported."),
    WORKOUT_LOSS_BOUNDED(MEDIUM, "Check the workouts' recoveries and costs."),
    CCF_BOUNDED(MEDIUM, "Check the facilities' limits and drawings."),
    FULLY_DRAWN(LOW, "Check that the remaining facilities are typical."),
    RATINGS_WITHDRAWN(LOW, "Check that withdrawals do not hide defaults."),
    RATINGS_LOOK_LIKE_EVENTS(HIGH, "Say whether the rows are rating events or snapshots."),
    LEAVERS_DROPPED(MEDIUM, "Weight the leavers, or fit survival curves."),
    LEAVERS_IN_ARREARS(HIGH, "Mark the loans that were sold or written off as defaults."),
    LOAN_AGES_UNKNOWN(HIGH, "Give the months on book."),
    THIN_SURVIVAL_CURVE(MEDIUM, "Pool the groups, or give a longer history."),
    PD_IS_UPPER_BOUND(MEDIUM, "Record why the confidence level gives an unbiased allowance."),
    PDS_OUT_OF_ORDER(MEDIUM, "Check the order of the grades, or merge them."),
    WORKOUTS_UNFINISHED(MEDIUM, "Fit on defaults old enough for their workouts to have ended."),
    REPAYMENTS_NOT_NETTED(LOW, "Check whether balances fall before default."),
    RATINGS_NEVER_WITHDRAWN(MEDIUM, "Add a withdrawal for each obligor that left."),

    // Hindsight
    LATER_KNOWLEDGE_LEFT_OUT(LOW, "Compare with the allowance booked then to judge those too."),
    LATER_KNOWLEDGE_USED(MEDIUM, "Give the values that were in force then, or do not rely on how well they fit."),
    OUTCOME_IMMATURE(MEDIUM, "Choose an earlier date, or wait for the open amounts to end."),
    DEFAULTS_ABOVE_EXPECTED(MEDIUM, "Review the PDs, and whether the period was unusual."),
    LEAVERS_TAKEN_AS_REPAID(MEDIUM, "List the loans that were written off or sold at a credit loss."),
    LOANS_NOT_TESTED(MEDIUM, "Run the opening job again, or have the model record the PD.");

    private enum Reach {
        PLACE,
        PORTFOLIO
    }

    private static final Map<String, FindingCode> BY_CODE =
            Stream.of(values()).collect(Collectors.toUnmodifiableMap(FindingCode::code, known -> known));

    private final Finding.Severity severity;
    private final Reach reach;
    private final String action;

    FindingCode(Finding.Severity severity, String action) {
        this(severity, Reach.PLACE, action);
    }

    FindingCode(Finding.Severity severity, Reach reach, String action) {
        this.severity = severity;
        this.reach = reach;
        this.action = action;
    }

    /** The entry for a code; empty for a team's own. */
    public static Optional<FindingCode> of(String code) {
        return Optional.ofNullable(BY_CODE.get(code));
    }

    /** As results spell it, such as {@code loss-rate-capped}. */
    public String code() {
        return Names.word(this);
    }

    /** How much it matters. */
    public Finding.Severity severity() {
        return severity;
    }

    /** What to do about it. */
    public String action() {
        return action;
    }

    /** A finding with this code; the place may be empty when it is the whole portfolio. */
    public Finding at(String place, String message) {
        return Finding.of(code(), place, message);
    }

    /** Whether all of a portfolio's modelled ECL is at stake, which only the engine knows. */
    boolean concernsPortfolio() {
        return reach == Reach.PORTFOLIO;
    }
}
