package io.ecl.general.internal.loss;

import io.ecl.core.Explanation;
import io.ecl.core.Line;
import io.ecl.core.Money;
import io.ecl.core.ResultKey;
import io.ecl.core.Scenario;
import io.ecl.core.Segment;
import io.ecl.core.Stage;
import io.ecl.core.Valuation;
import io.ecl.core.internal.Detail;
import io.ecl.core.internal.LineColumns;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;

/** One exposure's losses by scenario. Weights and rounds them into its line and, if asked, keeps the steps that explain it. */
public final class Workings {
    private String id;
    private Segment segment;
    private final Amounts amounts;
    private final double[] twelveMonths;
    private final double[] lifetime;
    private final @Nullable List<Explanation.Term> steps;
    private List<String> reasons = List.of();
    private @Nullable Detail<?> details;
    private @Nullable Money gross;
    private @Nullable Stage stage;
    private @Nullable Money floor;
    private @Nullable String segmentRule;
    private long pd = LineColumns.NO_PD;

    /** Starts with no stage, no gross amount and no loss. */
    public Workings(String id, Segment segment, Amounts amounts, boolean explained) {
        this.id = id;
        this.segment = segment;
        this.amounts = amounts;
        twelveMonths = new double[amounts.scenarios()];
        lifetime = new double[twelveMonths.length];
        steps = explained ? new ArrayList<>() : null;
    }

    /** Starts again for another exposure, whose stage, gross amount and losses must all be set. */
    public void reuse(String nextId, Segment nextSegment) {
        id = nextId;
        segment = nextSegment;
        reasons = List.of();
        details = null;
        floor = null;
        pd = LineColumns.NO_PD;
    }

    public Valuation valuation() {
        return amounts.valuation();
    }

    /** The amount, which must be in the portfolio's currency. */
    public double number(Money amount) {
        return amount.amountIn(valuation().currency()).doubleValue();
    }

    public Money money(double amount) {
        return amounts.round(amount);
    }

    public void gross(Money amount) {
        gross = amount;
    }

    public void segmentRule(@Nullable String matched) {
        segmentRule = matched;
    }

    public void stage(Stage assessed) {
        stage = assessed;
    }

    public void reason(String sentence) {
        reasons = plus(reasons, sentence);
    }

    public <T> void detail(ResultKey<T> key, T value) {
        details = new Detail<>(key, value, details);
    }

    /** Gives the detail {@link Line#PD_12M}. */
    public void pd12m(double fraction) {
        pd = LineColumns.pdUnits(fraction);
    }

    /** Sets a scenario's losses. Its steps must add up to the one that the stage counts. */
    public void loss(int scenario, double firstYear, double life) {
        twelveMonths[scenario] = firstYear;
        lifetime[scenario] = life;
    }

    boolean isExplained() {
        return steps != null;
    }

    /** Records one addend of a scenario's loss, before its weight. */
    public void step(int scenario, String label, Map<String, Double> factors, double amount) {
        if (steps != null) {
            Scenario in = valuation().scenarios().list().get(scenario);
            double weight = in.weight().fraction();
            Map<String, Double> shown = new LinkedHashMap<>(factors);
            shown.put("weight", weight);
            steps.add(new Explanation.Term(in.name(), label, shown, amount * weight));
        }
    }

    /** Holds a scenario's losses to a limit, by {@code Math::min} or {@code Math::max}. */
    public void limit(int scenario, DoubleBinaryOperator bound, double limit, String label) {
        double before = ecl(scenario);
        loss(
                scenario,
                bound.applyAsDouble(twelveMonths[scenario], limit),
                bound.applyAsDouble(lifetime[scenario], limit));
        if (ecl(scenario) != before) {
            step(scenario, label, Map.of("limit", limit), limit - before);
        }
    }

    /** Keeps only a share of a scenario's losses. */
    public void share(int scenario, double share, String label) {
        if (share != 1) {
            step(scenario, label, Map.of("share", share), ecl(scenario) * (share - 1));
            loss(scenario, twelveMonths[scenario] * share, lifetime[scenario] * share);
        }
    }

    /** A guarantee's floor. The standard compares it with the weighted ECL, so it applies after the weights. */
    public void carryAtLeast(Money unamortisedValue) {
        floor = unamortisedValue;
    }

    /** The unrounded loss that the stage counts, with one scenario at 100%. */
    public double ecl(int scenario) {
        return ecls()[scenario];
    }

    /** The same for each scenario, and not a copy. */
    public double[] ecls() {
        return stage == Stage.ONE ? twelveMonths : lifetime;
    }

    /** The weighted ECL, before any floor. */
    public Money ecl() {
        return money(amounts.weigh(ecls()));
    }

    /** The allowance with one scenario at 100%. */
    public Money allowance(int scenario) {
        return carried(money(ecl(scenario)));
    }

    public Line line() {
        Money amount = gross == null ? Money.zero(valuation().currency()) : gross;
        Line line = stage == null
                ? Line.of(id, segment, amount, ecl())
                : Line.of(
                        id, segment, amount, stage, money(amounts.weigh(twelveMonths)), money(amounts.weigh(lifetime)));
        line = floor == null ? line : line.withEcl(carried(line.ecl()));
        line = reasons.isEmpty() ? line : line.withReasons(reasons);
        Detail<?> all = allDetails();
        return LineColumns.withPd(all == null ? line : all.addTo(line), pd);
    }

    /** Adds its {@link #line} to a batch, packed if it can be. */
    public void addTo(LineColumns lines) {
        double firstYear = amounts.weigh(twelveMonths);
        double life = amounts.weigh(lifetime);
        long units = gross == null ? -1 : amounts.minorUnits(gross);
        if (stage == null || floor != null || units < 0 || !amounts.isSmall(firstYear) || !amounts.isSmall(life)) {
            lines.add(line());
        } else {
            lines.add(
                    id,
                    segment,
                    stage,
                    reasons,
                    units,
                    amounts.units(firstYear),
                    amounts.units(life),
                    pd,
                    allDetails());
        }
    }

    private @Nullable Detail<?> allDetails() {
        return segmentRule == null ? details : new Detail<>(Line.SEGMENT_RULE, segmentRule, details);
    }

    public Explanation explanation() {
        List<Explanation.Term> terms = new ArrayList<>(Objects.requireNonNull(steps));
        Money carried = carried(ecl());
        if (!carried.equals(ecl())) {
            double ecl = terms.stream().mapToDouble(Explanation.Term::amount).sum();
            terms.add(new Explanation.Term(
                    "all", "up to the unamortised value", Map.of("limit", number(carried)), number(carried) - ecl));
        }
        return new Explanation(id, carried, reasons, terms);
    }

    private static <T> List<T> plus(List<T> list, T next) {
        if (list.isEmpty()) {
            return List.of(next);
        }
        List<T> longer = new ArrayList<>(list);
        longer.add(next);
        return longer;
    }

    private Money carried(Money ecl) {
        return floor != null && floor.compareTo(ecl) > 0 ? floor : ecl;
    }
}
