package io.ecl.core;

import io.ecl.core.internal.ValueStyle;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.immutables.value.Value;

/** One portfolio's part of an allowance. Amounts are in the reporting currency unless said otherwise. */
@Value.Immutable
@ValueStyle
public abstract class PortfolioResult {
    PortfolioResult() {}

    /** The portfolio's name. */
    public abstract String name();

    /** Gross amount and allowance, with post-model adjustments. */
    public abstract Totals totals();

    /** The same in the portfolio's own currency. */
    public abstract Totals localTotals();

    /** The ECL before post-model adjustments. */
    public abstract Money modelledEcl();

    /** Totals of all three stages; empty if nothing is staged. */
    public abstract Map<Stage, Totals> byStage();

    /** Totals by segment, in order of name. */
    public abstract Map<Segment, Totals> bySegment();

    /** Totals of the staged exposures that have a rating, by its name and then by stage (IFRS 7.35M). */
    public abstract Map<String, Map<Stage, Totals>> byRating();

    /** The modelled ECL with each scenario at 100%. */
    public abstract Map<String, Money> eclByScenario();

    /** What an auditor would ask about. */
    public abstract List<Finding> findings();

    /** Every assumption in force, defaults included. */
    @Value.Auxiliary
    public abstract Map<String, Object> assumptions();

    /** The model's intermediate figures, in the portfolio's own currency. */
    @Value.Auxiliary
    public abstract Map<String, Object> workings();

    /** The model's own result, which can be cast to its type. */
    @Value.Auxiliary
    public abstract Measured measured();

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

    /** Works one line out step by step, in the portfolio's own currency; empty if there is no such id. */
    public Optional<Explanation> explain(String id) {
        return Optional.ofNullable(adjustmentExplanations().get(id))
                .or(() -> measured().explain(id))
                .map(translation()::apply);
    }
}
