package io.ecl.general.internal.book;

import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.core.Segment;
import io.ecl.core.Stage;
import io.ecl.general.Loan;
import io.ecl.general.Repayment;
import io.ecl.general.internal.LoanCell;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One attribute of a {@link Loan}, and so one column of a batch or a table. A new attribute needs a constant here
 * and, if the calculation reads it, a line in {@link LoanBatch}'s packing.
 *
 * @param getter gives null where the loan has no value
 */
public record LoanField<T>(
        int index, String name, Kind<T> kind, Function<Loan, @Nullable T> getter, BiConsumer<Loan.Builder, T> setter) {
    /** The longest term, in months. */
    public static final int LONGEST_TERM = 1200;

    /** The stages, as tables and job files write them. */
    public static final Map<String, Stage> STAGES = Map.of("1", Stage.ONE, "2", Stage.TWO, "3", Stage.THREE);

    static final List<LoanField<?>> ALL = new ArrayList<>();

    private static final Kind<String> TEXT = Kind.of(LoanCell::text);
    private static final Kind<LocalDate> DATE = Kind.of(LoanCell::date);
    private static final Kind<Money> AMOUNT = Kind.of(LoanCell::money);
    private static final Kind<Money> HELD = AMOUNT.within(0, Double.MAX_VALUE, "an amount of 0 or more");
    private static final Kind<Rate> RATE = Kind.of(LoanCell::rate, Rate::of).plainly(LoanCell::plainRate);
    private static final Kind<Rate> SHARE = RATE.within(0, 1, "a rate from 0% to 100%");
    private static final Kind<Integer> WHOLE =
            Kind.of(LoanCell::integer, number -> (int) number).plainly(LoanCell::plainInteger);
    private static final Pattern STAGE_WORD = Pattern.compile("(?i)(?:stage|s)?[ _-]?([123])(?:[.,]0+)?");
    private static final Kind<Stage> STAGE = Kind.of(cell -> {
        Matcher word = STAGE_WORD.matcher(cell.text());
        return word.matches() ? Objects.requireNonNull(STAGES.get(word.group(1))) : cell.choice(STAGES);
    });
    private static final Kind<Boolean> FLAG = Kind.of(LoanCell::flag, number -> number == 1);

    public static final LoanField<String> ID = add("id", TEXT, Loan::id, Loan.Builder::id);
    public static final LoanField<Money> BALANCE = add("balance", AMOUNT, Loan::balance, Loan.Builder::balance);
    public static final LoanField<String> BORROWER = optional("borrower", TEXT, Loan::borrower, Loan.Builder::borrower);
    public static final LoanField<Segment> SEGMENT =
            add("segment", Kind.of(cell -> Segment.of(cell.text())), Loan::segment, Loan.Builder::segment);
    public static final LoanField<Money> ACCRUED_INTEREST =
            add("accrued_interest", AMOUNT, Loan::accruedInterest, Loan.Builder::accruedInterest);
    public static final LoanField<Money> UNDRAWN = add("undrawn", HELD, Loan::undrawn, Loan.Builder::undrawn);
    public static final LoanField<Rate> CCF = optional("ccf", SHARE, Loan::givenCcf, Loan.Builder::ccf);
    public static final LoanField<Rate> EIR = add(
            "eir",
            RATE.within(Math.nextUp(-1.0), Double.MAX_VALUE, "a rate above -100%"),
            Loan::eir,
            Loan.Builder::eir);
    /** A table gives it as {@code nominal_rate} beside an EIR. */
    public static final LoanField<Rate> CONTRACT_RATE = optional(
            "contract_rate",
            Kind.of(null, Rate::of).within(Math.nextUp(-12.0), Double.MAX_VALUE, "a rate above -100% a month"),
            Loan::contractRate,
            Loan.Builder::contractRate);

    public static final LoanField<Integer> REMAINING_MONTHS = whole(
            "remaining_months",
            WHOLE.within(Integer.MIN_VALUE, LONGEST_TERM, "0 to " + LONGEST_TERM + " months"),
            Loan::remainingMonths,
            Loan.Builder::remainingMonths);
    public static final LoanField<LocalDate> MATURITY_DATE =
            optional("maturity_date", DATE, Loan::maturityDate, Loan.Builder::maturityDate);
    public static final LoanField<LocalDate> ORIGINATION_DATE =
            optional("origination_date", DATE, Loan::originationDate, Loan.Builder::originationDate);
    public static final LoanField<Integer> TERM_MONTHS =
            whole("term_months", months(0), Loan::termMonths, Loan.Builder::termMonths);
    public static final LoanField<Integer> BEHAVIOURAL_MONTHS =
            whole("behavioural_months", months(1), Loan::behaviouralMonths, Loan.Builder::behaviouralMonths);
    public static final LoanField<Integer> MONTHS_ON_BOOK =
            whole("months_on_book", months(0), Loan::monthsOnBook, Loan.Builder::monthsOnBook);
    public static final LoanField<Repayment> REPAYMENT =
            add("repayment", Kind.choice(Repayment.values()), Loan::repayment, Loan.Builder::repayment);
    public static final LoanField<Money> BALLOON = optional("balloon", HELD, Loan::balloon, Loan.Builder::balloon);
    public static final LoanField<Integer> GRACE_MONTHS =
            whole("grace_months", months(0), Loan::graceMonths, Loan.Builder::graceMonths);
    public static final LoanField<Integer> PAYMENT_MONTHS =
            whole("payment_months", months(1), Loan::paymentMonths, Loan.Builder::paymentMonths);
    public static final LoanField<Rate> PREPAYMENT_RATE =
            optional("prepayment_rate", SHARE, Loan::givenPrepaymentRate, Loan.Builder::prepaymentRate);
    public static final LoanField<Rate> PD_12M = optional("pd_12m", SHARE, Loan::pd12m, Loan.Builder::pd12m);
    public static final LoanField<String> RATING = optional("rating", TEXT, Loan::rating, Loan.Builder::rating);
    public static final LoanField<Rate> PD_12M_ORIGINATION =
            optional("pd_12m_origination", SHARE, Loan::pd12mOrigination, Loan.Builder::pd12mOrigination);
    public static final LoanField<String> RATING_ORIGINATION =
            optional("rating_origination", TEXT, Loan::ratingOrigination, Loan.Builder::ratingOrigination);
    public static final LoanField<Rate> LGD = optional("lgd", SHARE, Loan::lgd, Loan.Builder::lgd);
    public static final LoanField<Money> COLLATERAL_VALUE =
            optional("collateral_value", HELD, Loan::collateralValue, Loan.Builder::collateralValue);
    public static final LoanField<Rate> INSURED_SHARE =
            optional("insured_share", SHARE, Loan::insuredShare, Loan.Builder::insuredShare);
    public static final LoanField<Integer> DAYS_PAST_DUE =
            whole("days_past_due", WHOLE, Loan::daysPastDue, Loan.Builder::daysPastDue);
    /** Set where an empty cell was read as 0 days past due. */
    public static final LoanField<Boolean> ARREARS_ASSUMED =
            add("arrears_assumed", Kind.of(null, number -> number == 1), loan -> null, (loan, assumed) -> {});

    public static final LoanField<Boolean> WATCHLIST = add("watchlist", FLAG, Loan::watchlist, Loan.Builder::watchlist);
    public static final LoanField<Boolean> COVENANT_BREACH =
            add("covenant_breach", FLAG, Loan::covenantBreach, Loan.Builder::covenantBreach);
    public static final LoanField<Boolean> FORBORNE = add("forborne", FLAG, Loan::forborne, Loan.Builder::forborne);
    public static final LoanField<Boolean> DEFAULTED = add("defaulted", FLAG, Loan::defaulted, Loan.Builder::defaulted);
    public static final LoanField<LocalDate> DEFAULT_DATE =
            optional("default_date", DATE, Loan::defaultDate, Loan.Builder::defaultDate);
    public static final LoanField<Stage> PREVIOUS_STAGE =
            optional("previous_stage", STAGE, Loan::previousStage, Loan.Builder::previousStage);
    public static final LoanField<Integer> MONTHS_SINCE_CURE =
            whole("months_since_cure", months(0), Loan::givenMonthsSinceCure, Loan.Builder::monthsSinceCure);
    public static final LoanField<Stage> REPORTED_STAGE =
            optional("reported_stage", STAGE, Loan::reportedStage, Loan.Builder::reportedStage);
    public static final LoanField<Money> REPORTED_ECL =
            optional("reported_ecl", HELD, Loan::reportedEcl, Loan.Builder::reportedEcl);
    public static final LoanField<Map<Integer, Money>> PAYMENTS = add(
            "payments",
            Kind.of(null),
            loan -> loan.payments().isEmpty() ? null : loan.payments(),
            Loan.Builder::payments);
    public static final LoanField<Map<String, String>> ATTRIBUTES =
            add("attributes", Kind.of(null), Loan::attributes, Loan.Builder::attributes);

    /** Fields that most loans lack, to be ruled out at once. */
    public record Group(long bits) {
        public static Group of(LoanField<?>... fields) {
            return new Group(
                    Stream.of(fields).mapToLong(field -> 1L << field.index()).sum());
        }
    }

    /** The value as a column of doubles holds it; NaN for none. */
    static double number(@Nullable Object value) {
        if (value instanceof Rate rate) {
            return rate.fraction();
        }
        if (value instanceof Boolean flag) {
            return flag ? 1 : 0;
        }
        return value instanceof Integer whole ? whole : Double.NaN;
    }

    private static Kind<Integer> months(int least) {
        return WHOLE.within(least, LONGEST_TERM, least + " to " + LONGEST_TERM + " months");
    }

    private static LoanField<Integer> whole(
            String name,
            Kind<Integer> kind,
            Function<Loan, OptionalInt> getter,
            BiConsumer<Loan.Builder, Integer> setter) {
        return add(
                name,
                kind,
                loan -> {
                    OptionalInt value = getter.apply(loan);
                    return value.isPresent() ? value.getAsInt() : null;
                },
                setter);
    }

    private static <T> LoanField<T> optional(
            String name, Kind<T> kind, Function<Loan, Optional<T>> getter, BiConsumer<Loan.Builder, T> setter) {
        return add(name, kind, loan -> getter.apply(loan).orElse(null), setter);
    }

    private static <T> LoanField<T> add(
            String name, Kind<T> kind, Function<Loan, @Nullable T> getter, BiConsumer<Loan.Builder, T> setter) {
        if (ALL.size() == Long.SIZE) {
            throw new IllegalStateException("a batch's row has a bit for each field, and none is left for " + name);
        }
        LoanField<T> field = new LoanField<>(ALL.size(), name, kind, getter, setter);
        ALL.add(field);
        return field;
    }
}
