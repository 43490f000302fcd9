package io.ecl.general.internal.loan;

import io.ecl.core.FindingCode;
import io.ecl.general.internal.staging.Recall;

/** What a loan can be noted for. Each becomes one finding for the book, however many loans it concerns. */
enum Notice {
    NO_ORIGINATION_RISK(
            FindingCode.NO_ORIGINATION_RISK, Stake.GROSS, "no PD at origination, so the PD test was skipped"),
    NO_ORIGINATION_OUTLOOK(
            FindingCode.NO_ORIGINATION_OUTLOOK,
            Stake.GROSS,
            "today's PD is shifted by the scenarios but the origination PD is not, so the PD test also sees the outlook"),
    NO_MONTHS_ON_BOOK(
            FindingCode.NO_MONTHS_ON_BOOK,
            Stake.GROSS,
            "an origination date but no months on book, so the PD test read the origination curve from its start"),
    NO_RATINGS(
            FindingCode.NO_RATINGS_TO_COMPARE,
            Stake.GROSS,
            "no rating today or at origination, so the notch test was skipped"),
    NO_ARREARS_DATA(
            FindingCode.NO_ARREARS_DATA,
            Stake.GROSS,
            "no days past due, so the backstops of IFRS 9.5.5.11 and B5.5.37 were not applied"),
    NO_BORROWER(FindingCode.NO_BORROWER, Stake.GROSS, "no borrower, so contagion was not applied"),
    NO_PREVIOUS_STAGE(FindingCode.NO_PREVIOUS_STAGE, Stake.GROSS, "no previous stage, so probation was not applied"),
    NO_MONTHS_SINCE_CURE(FindingCode.NO_MONTHS_SINCE_CURE, Stake.GROSS, Recall.NO_MONTHS_SINCE_CURE),
    PROBATION_CUT_SHORT(FindingCode.PROBATION_CUT_SHORT, Stake.GROSS, Recall.PROBATION_CUT_SHORT),
    FIRST_SEEN_NOT_NEW(FindingCode.FIRST_SEEN_NOT_NEW, Stake.GROSS, Recall.FIRST_SEEN_NOT_NEW),
    UNCHANGED_PD(
            FindingCode.ARREARS_WITH_UNCHANGED_PD,
            Stake.ECL,
            "in stage 2 by days past due with no rise in the PD, which may not reflect the arrears; pd-by-arrears raises it"),
    GRADE_D(
            FindingCode.GRADE_D_PERFORMING,
            Stake.GROSS,
            "rated D with a PD below 100%, so D was read as a performing grade and not as default"),
    OVERRIDDEN(FindingCode.STAGE_OVERRIDDEN, Stake.GROSS, "the stage was set by hand"),
    ZERO_PD(
            FindingCode.ZERO_PD,
            Stake.GROSS,
            "a PD of zero, though IFRS 9.5.5.18 asks for the possibility of a loss however low"),
    LGD_NOT_USED(FindingCode.LGD_NOT_USED, Stake.ECL, "an LGD of its own, which the portfolio's LGD model replaced"),
    HIGH_EIR(
            FindingCode.EIR_ABOVE_100,
            Stake.ECL,
            "an EIR above 100% a year, which may be a percentage given as a fraction"),
    OVERPAID(FindingCode.CREDIT_BALANCES, Stake.GROSS, "overpaid, so measured with no drawn exposure"),
    MATURED(
            FindingCode.MATURED_UNPAID,
            Stake.GROSS,
            "past maturity with a balance, and measured as a bullet over the workout term"),
    PAST_DUE_FROM_MATURITY(
            FindingCode.MATURED_UNPAID,
            Stake.GROSS,
            "unpaid after the maturity date with no days past due, so taken as past due from that date"),
    FLAT_ORIGINATION_PD(
            FindingCode.FLAT_ORIGINATION_PD,
            Stake.GROSS,
            "a PD that rises with the years is compared with a flat PD at origination, so the PD test sees a rise that was expected; give origination-pd, or rating_origination"),
    DOWNGRADES_NOT_SHIFTED(
            FindingCode.DOWNGRADES_NOT_SHIFTED,
            Stake.ECL,
            "a lifetime ECL from a transition matrix in which the scenarios shift defaults but not downgrades; shift: transitions moves both"),
    SECURED_AGAINST_TODAY(
            FindingCode.SECURED_AGAINST_TODAY,
            Stake.ECL,
            "collateral is set against today's exposure though the balance falls, which overstates the loss; give against: each-period"),
    EAD_ABOVE_LIMIT(
            FindingCode.DOUBTFUL_EAD,
            Stake.ECL,
            "the EAD model starts at more than twice the gross amount and all that is undrawn"),
    ZERO_LGD(
            FindingCode.ZERO_LGD,
            Stake.GROSS,
            "an ECL of zero for want of any LGD, though IFRS 9.5.5.18 asks for the possibility of a loss however low; a secured LGD takes a floor"),
    LGD_NOT_SHIFTED(
            FindingCode.LGD_NOT_SHIFTED,
            Stake.ECL,
            "frye-jacobs moves the LGD with the PD, but no scenario shifts the PD"),
    LONG_IN_DEFAULT(
            FindingCode.LONG_IN_DEFAULT,
            Stake.GROSS,
            "a year or more in default with an LGD that takes no account of that time; give lgd-in-default"),
    LATE_PAYMENTS(
            FindingCode.PAYMENTS_AFTER_MATURITY,
            Stake.ECL,
            "scheduled payments after the remaining life, which were not used"),
    UNUSED_TERMS(
            FindingCode.REPAYMENT_TERMS_UNUSED,
            Stake.ECL,
            "measured as a bullet, so a balloon, grace period or payment gap was not used"),
    CAPPED(
            FindingCode.LOSS_RATE_CAPPED,
            Stake.ECL,
            "a loss above 100% of the exposure in some scenario, which was capped"),
    ABOVE_100(
            FindingCode.LOSS_RATE_ABOVE_100,
            Stake.ECL,
            "a loss above 100% of the exposure in some scenario, which was not capped");

    /** The amount that is at stake. */
    enum Stake {
        GROSS,
        ECL
    }

    private static final Notice[] ALL = values();

    /** Its place in a set that is held as a long. */
    @SuppressWarnings("EnumOrdinal") // never stored
    final long bit = 1L << ordinal();

    final FindingCode code;
    final Stake stake;
    final String text;

    Notice(FindingCode code, Stake stake, String text) {
        this.code = code;
        this.stake = stake;
        this.text = text;
    }

    /** The first of such a set. */
    static Notice first(long bits) {
        return ALL[Long.numberOfTrailingZeros(bits)];
    }
}
