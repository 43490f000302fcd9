package io.ecl.core;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One measured exposure, or one line of a provision matrix. Its ECLs are rounded. */
public final class Line implements Serializable {
    private static final long serialVersionUID = 1L;

    /** The part of the book, such as {@code general}, {@code specific} or {@code post-model-adjustment}. */
    public static final ResultKey<String> CATEGORY = ResultKey.of("category", String.class);
    /** The credit rating, by which staged lines are added up. */
    public static final ResultKey<String> RATING = ResultKey.of("rating", String.class);
    /** The segmentation rule that matched, in words; absent if the portfolio has no rule. */
    public static final ResultKey<String> SEGMENT_RULE = ResultKey.of("segment_rule", String.class);
    /** The most that can be lost, in the line's own currency, where that is not its gross amount. It limits adjustments. */
    public static final ResultKey<Money> EXPOSURE = ResultKey.of("exposure", Money.class);
    /** Its share of the adjustments that are {@linkplain PostModelAdjustment#withExposureShares shared out}. {@link #ecl} omits it. */
    public static final ResultKey<Money> ADJUSTMENT_SHARE = ResultKey.of("adjustment_share", Money.class);
    /** A performing exposure's scenario-weighted PD over the next 12 months, to eight decimals. */
    public static final ResultKey<Rate> PD_12M = ResultKey.of("pd_12m", Rate.class);
    /** The effective interest rate of an asset in stage 3, at which its allowance unwinds. */
    public static final ResultKey<Rate> EIR = ResultKey.of("eir", Rate.class);
    /** What {@link Regulatory} rates read. The library's models give it only where there are such rates. */
    public static final ResultKey<Integer> DAYS_PAST_DUE = ResultKey.of("days_past_due", Integer.class);
    /** The same, for a line in stage 3. */
    public static final ResultKey<Integer> MONTHS_IN_DEFAULT = ResultKey.of("months_in_default", Integer.class);
    /** The same, in the line's own currency. */
    public static final ResultKey<Money> COLLATERAL_VALUE = ResultKey.of("collateral_value", Money.class);
    /** Its {@link Regulatory} provision, in its own currency. */
    public static final ResultKey<Money> REGULATORY_PROVISION = ResultKey.of("regulatory_provision", Money.class);
    /** A translated line's own currency. */
    public static final ResultKey<Currency> LOCAL_CURRENCY = ResultKey.of("local_currency", Currency.class);
    /** A translated line's gross amount in its own currency. */
    public static final ResultKey<Money> LOCAL_GROSS = ResultKey.of("local_gross", Money.class);
    /** A translated line's allowance in its own currency. */
    public static final ResultKey<Money> LOCAL_ECL = ResultKey.of("local_ecl", Money.class);
    /** The rate at which a line was translated. */
    public static final ResultKey<BigDecimal> EXCHANGE_RATE = ResultKey.of("exchange_rate", BigDecimal.class);

    private final String id;
    private final Segment segment;
    private final @Nullable Stage stage;

    @SuppressWarnings("serial") // the JDK's own list
    private final List<String> reasons;

    private final Money gross;
    private final @Nullable Money ecl12m;
    private final Money eclLifetime;
    private final Money ecl;
    private final ResultValues details;

    Line(
            String id,
            Segment segment,
            @Nullable Stage stage,
            List<String> reasons,
            Money gross,
            @Nullable Money ecl12m,
            Money eclLifetime,
            Money ecl,
            ResultValues details) {
        this.id = Objects.requireNonNull(id, "id");
        this.segment = Objects.requireNonNull(segment, "segment");
        this.stage = stage;
        this.reasons = List.copyOf(reasons);
        this.gross = Objects.requireNonNull(gross, "gross");
        this.ecl12m = ecl12m;
        this.eclLifetime = Objects.requireNonNull(eclLifetime, "eclLifetime");
        this.ecl = Objects.requireNonNull(ecl, "ecl");
        this.details = details;
    }

    /** For a model with no stages: the allowance is the lifetime ECL. */
    public static Line of(String id, Segment segment, Money gross, Money ecl) {
        return new Line(id, segment, null, List.of(), gross, null, ecl, ecl, ResultValues.NONE);
    }

    /** For a model with stages: the allowance is the 12-month ECL in stage 1, and otherwise the lifetime ECL. */
    public static Line of(String id, Segment segment, Money gross, Stage stage, Money ecl12m, Money eclLifetime) {
        return new Line(
                id,
                segment,
                stage,
                List.of(),
                gross,
                ecl12m,
                eclLifetime,
                stage == Stage.ONE ? ecl12m : eclLifetime,
                ResultValues.NONE);
    }

    /** With another allowance, as for a guarantee that is carried above its ECL. */
    public Line withEcl(Money allowance) {
        return new Line(id, segment, stage, reasons, gross, ecl12m, eclLifetime, allowance, details);
    }

    /** With these {@link #reasons}. */
    public Line withReasons(List<String> fired) {
        return new Line(id, segment, stage, fired, gross, ecl12m, eclLifetime, ecl, details);
    }

    /** With one more detail, or another value for it. */
    public <T> Line withDetail(ResultKey<T> key, T value) {
        return new Line(id, segment, stage, reasons, gross, ecl12m, eclLifetime, ecl, details.with(key, value));
    }

    /** With these details and no others; values are as for {@link Measurement#assume(String, Object)}. */
    public Line withDetails(Map<String, Object> columns) {
        return new Line(id, segment, stage, reasons, gross, ecl12m, eclLifetime, ecl, ResultValues.of(columns));
    }

    /** Unique in its portfolio. */
    public String id() {
        return id;
    }

    /** Its segment. */
    public Segment segment() {
        return segment;
    }

    /** Empty under the simplified approach and for assets credit-impaired when bought. */
    public Optional<Stage> stage() {
        return Optional.ofNullable(stage);
    }

    /** The rules that fired, with their figures. */
    public List<String> reasons() {
        return reasons;
    }

    /** The gross carrying amount. */
    public Money gross() {
        return gross;
    }

    /** The 12-month ECL; empty where only lifetime ECL is measured. */
    public Optional<Money> ecl12m() {
        return Optional.ofNullable(ecl12m);
    }

    /** The lifetime ECL. */
    public Money eclLifetime() {
        return eclLifetime;
    }

    /** The allowance. */
    public Money ecl() {
        return ecl;
    }

    /** Further columns, such as {@link #RATING}. */
    public ResultValues typedDetails() {
        return details;
    }

    /** The plain form of {@link #typedDetails}. */
    public Map<String, Object> details() {
        return details.asMap();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Line line && values().equals(line.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return "Line" + values();
    }

    private List<Object> values() {
        return List.of(id, segment, stage(), reasons, gross, ecl12m(), eclLifetime, ecl, details);
    }
}
