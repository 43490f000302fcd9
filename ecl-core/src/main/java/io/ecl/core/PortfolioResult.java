package io.ecl.core;

import io.ecl.core.internal.ValueStyle;
import io.ecl.core.internal.beside.RegulatoryRun;
import io.ecl.core.movement.JournalAccount;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.immutables.value.Value;

/** One portfolio's part of an allowance. Amounts are in the reporting currency unless said otherwise. */
@Value.Immutable
@ValueStyle
public abstract class PortfolioResult {
    /** An assumption of a portfolio in another currency: the price of one unit of it. */
    public static final ResultKey<BigDecimal> EXCHANGE_RATE = ResultKey.of("exchange-rate", BigDecimal.class);
    /** A working: the post-model adjustments, if there are any. */
    public static final ResultKey<List<PostModelAdjustment.Applied>> ADJUSTMENTS = ResultKey.listOf(
                    "adjustments", PostModelAdjustment.Applied.class)
            .shownAs(all -> all.stream().map(PostModelAdjustment.Applied::plain).toList());

    /** An assumption: the entity's own names for the journal's accounts, if it gave any. */
    public static final ResultKey<Map<JournalAccount, String>> ACCOUNTS =
            ResultKey.mapOf("accounts", JournalAccount.class, String.class);
    /** An assumption of debt at fair value through OCI. */
    public static final ResultKey<Boolean> FAIR_VALUE_THROUGH_OCI =
            ResultKey.of("fair-value-through-oci", Boolean.class);
    /** An assumption: the prudential rates, if there are any. */
    public static final ResultKey<Regulatory> REGULATORY =
            ResultKey.of("regulatory", Regulatory.class).shownAs(RegulatoryRun::describe);

    PortfolioResult() {}

    /** The portfolio's name. */
    public abstract String name();

    /** Gross amount and allowance, with post-model adjustments and any regulatory excess that is added to it. */
    public abstract Totals totals();

    /** The same in the portfolio's own currency. */
    public abstract Totals localTotals();

    /** The ECL before post-model adjustments. */
    public abstract Money modelledEcl();

    /** The sum of the post-model adjustments. */
    public Money postModelAdjustment() {
        return regulatory().map(Regulatory.Result::ecl).orElse(totals().ecl()).minus(modelledEcl());
    }

    /** The prudential provision beside the ECL, if the portfolio {@linkplain Portfolio#withRegulatory has one}. */
    public abstract Optional<Regulatory.Result> regulatory();

    /** Another system's figures beside ours, if the book gives any. */
    public abstract Optional<ReportedFigures> reported();

    /** Totals of all three stages; empty if nothing is staged. */
    public abstract Map<Stage, Totals> byStage();

    /** Totals by segment, in order of name. */
    public abstract Map<Segment, Totals> bySegment();

    /** Totals of the staged exposures that have a rating, by its name and then by stage (IFRS 7.35M). */
    public abstract Map<String, Map<Stage, Totals>> byRating();

    /** The modelled ECL with each scenario at 100%. */
    public abstract Map<String, Money> eclByScenario();

    /** What an auditor would ask about, with its severity, action and amount at stake. */
    public abstract List<DetailedFinding> detailedFindings();

    /** The same without the details. */
    public List<Finding> findings() {
        return detailedFindings().stream().map(DetailedFinding::finding).toList();
    }

    /** How many rows went to {@link Ecl#onRejected}. */
    public abstract long rejectedCount();

    /** Their gross amount, as far as it could be read. It is no part of the {@link #totals}. */
    public abstract Money rejectedGross();

    @Value.Auxiliary
    abstract List<RejectedRow> keptRejected();

    /**
     * Those rows, in input order.
     *
     * @throws IllegalStateException if the lines went to a sink, as the rows are then not kept either
     */
    public List<RejectedRow> rejectedRows() {
        if (keptLines().isEmpty()) {
            throw new IllegalStateException("the rejected rows of " + name() + " were streamed and not kept");
        }
        return keptRejected();
    }

    /** Where its book and its models' tables came from, as far as they know. */
    @Value.Auxiliary
    public abstract List<Provenance> provenance();

    /** Every assumption in force, defaults included. */
    @Value.Auxiliary
    public abstract ResultValues typedAssumptions();

    /** The plain form of {@link #typedAssumptions}. */
    public Map<String, Object> assumptions() {
        return typedAssumptions().asMap();
    }

    /** The model's intermediate figures, in the portfolio's own currency. */
    @Value.Auxiliary
    public abstract ResultValues typedWorkings();

    /** The plain form of {@link #typedWorkings}. */
    public Map<String, Object> workings() {
        return typedWorkings().asMap();
    }

    /** The model's own result. */
    @Value.Auxiliary
    public abstract Measured measured();

    /** The model's own result as its type, such as {@code MatrixResult}; an error if another method measured it. */
    public <T extends Measured> T measured(Class<T> type) {
        if (!type.isInstance(measured())) {
            throw new InvalidInputException("portfolio " + name() + " is measured by the method '"
                    + measured().method() + "', which gives no " + type.getSimpleName());
        }
        return type.cast(measured());
    }

    @Value.Auxiliary
    abstract Optional<List<Line>> keptLines();

    @Value.Auxiliary
    abstract Map<String, Explanation> adjustmentExplanations();

    @Value.Auxiliary
    abstract List<String> firstIds();

    @Value.Auxiliary
    abstract Translation translation();

    /**
     * The lines in input order, then those of post-model adjustments.
     *
     * @throws IllegalStateException if they went to a sink
     */
    public List<Line> lines() {
        return keptLines()
                .orElseThrow(() ->
                        new IllegalStateException("the lines of " + name() + " went to the sink and were not kept"));
    }

    /**
     * Works one line out step by step, in the portfolio's own currency; empty if there is no such id.
     *
     * @throws InvalidInputException with the reasons, if its row was rejected
     */
    public Optional<Explanation> explain(String id) {
        Optional<Explanation> found = findExplanation(id);
        if (found.isEmpty() && !whyRejected(id).isEmpty()) {
            throw new InvalidInputException(whyRejected(id));
        }
        return found;
    }

    List<String> whyRejected(String id) {
        return keptRejected().stream()
                .filter(row -> row.id().equals(Optional.of(id)))
                .flatMap(row -> row.problems().stream())
                .map(problem -> "'" + id + "' was rejected, and is in no total of portfolio " + name() + ": " + problem)
                .toList();
    }

    long rejectedWithoutKnownId() {
        return rejectedCount()
                - keptRejected().stream().filter(row -> row.id().isPresent()).count();
    }

    Optional<Explanation> findExplanation(String id) {
        return Optional.ofNullable(adjustmentExplanations().get(id))
                .or(() -> measured().explain(id))
                .map(translation()::apply);
    }
}
