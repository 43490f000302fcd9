package io.ecl.general.instrument;

import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.core.ResultKey;
import io.ecl.core.internal.ValueStyle;
import io.ecl.general.internal.Checks;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.Optional;
import java.util.stream.Stream;
import org.immutables.value.Value;

/**
 * A financial guarantee that the entity has issued (IFRS 9.4.2.1(c)). Its initial value is the first given of {@link #fee},
 * {@link #interestSaved}, {@link #eclAtIssue} and {@link #qualityAtIssue}.
 */
@Value.Immutable
@ValueStyle
public abstract class Guarantee implements CreditInstrument, Serializable {
    private static final long serialVersionUID = 1L;

    /** A line's value at issue. */
    public static final ResultKey<Money> INITIAL_VALUE = ResultKey.of("initial_value", Money.class);
    /** What is left of that value, below which the line is not carried. */
    public static final ResultKey<Money> UNAMORTISED_VALUE = ResultKey.of("unamortised_value", Money.class);
    /** A joint guarantor's share of the facility's ECL. */
    public static final ResultKey<Rate> FACILITY_SHARE = ResultKey.of("facility_share", Rate.class);
    /** The portfolio's assumption of what a cap limits. */
    public static final ResultKey<CapLimits> CAP_LIMITS = ResultKey.of("cap-limits", CapLimits.class);

    Guarantee() {}

    /** Starts a builder. */
    public static Builder builder() {
        return new Builder();
    }

    /** Builds and checks the value. */
    public static final class Builder extends ImmutableGuarantee.Builder {
        Builder() {}
    }

    /** The guaranteed debt that is outstanding. */
    public abstract Money drawn();

    /** A guaranteed facility that is not drawn. */
    public abstract Optional<Money> contingent();

    /** The share of the contingent facility that counts; by default 100%. */
    @Value.Default
    public Rate ccf() {
        return Rate.ONE;
    }

    /** The most that the guarantor can be made to pay; see {@link CapLimits}. */
    public abstract Optional<Money> cap();

    /** The annual rate at which losses are discounted. */
    public abstract Rate eir();

    /** When it was issued. Months since then are calendar months. */
    public abstract LocalDate issueDate();

    /** Its whole term from issue. */
    public abstract int termMonths();

    /** The fee that the guarantor was paid. */
    public abstract Optional<Money> fee();

    /** The interest that the debtor saves. */
    public abstract Optional<InterestSaved> interestSaved();

    /** The lifetime ECL at issue, as it was measured then. */
    public abstract Optional<Money> eclAtIssue();

    /** The debtor's risk at issue, for the PD test and to estimate that ECL with today's exposure, LGD and cap. */
    public abstract Optional<CreditQuality> qualityAtIssue();

    /** Who gave it. A guarantee that names none is taken to be its guarantor's only one. */
    public abstract Optional<String> guarantor();

    /** The debt that it covers. Its guarantors each state the whole of it, and share its ECL by their net assets. */
    public abstract Optional<String> facility();

    /** Limits the ECL of all the {@link #guarantor}'s guarantees together. IFRS 9 does not ask for that, so it is a finding. */
    public abstract Optional<Money> guarantorNetAssets();

    /** Whether a revolving facility keeps its whole initial value, which is a finding; by default not. */
    @Value.Default
    public boolean unamortisedRevolving() {
        return false;
    }

    @Value.Check
    void check() {
        Checks.amount("the drawn amount", drawn());
        contingent().ifPresent(amount -> Checks.amount("the contingent facility", amount));
        cap().ifPresent(amount -> Checks.amount("the cap", amount));
        fee().ifPresent(amount -> Checks.amount("the fee", amount));
        eclAtIssue().ifPresent(amount -> Checks.amount("the ECL at issue", amount));
        guarantorNetAssets().ifPresent(amount -> Checks.amount("the guarantor's net assets", amount));
        ccf().requireShare("the CCF");
        Checks.rates(lgd(), eir());
        Checks.months("the term", termMonths(), 1);
        Checks.require(
                Stream.of(fee(), interestSaved(), eclAtIssue(), qualityAtIssue())
                        .anyMatch(Optional::isPresent),
                "a guarantee has no initial value; give the fee, the interest saved, the ECL at issue, or the rating or PD at issue");
    }
}
