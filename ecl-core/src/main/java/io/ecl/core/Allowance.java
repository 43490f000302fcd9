package io.ecl.core;

import io.ecl.core.internal.Names;
import io.ecl.core.internal.beside.Sensitivities;
import io.ecl.core.internal.close.PackedMemory;
import io.ecl.core.internal.close.Period;
import io.ecl.core.movement.Memory;
import io.ecl.core.movement.Reconciliation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The loss allowance of all portfolios at a reporting date. Every total is the exact sum of rounded lines. */
public final class Allowance implements Memory.Holder {

    private final Valuation valuation;
    private final List<PortfolioResult> portfolios;

    private final Close close;

    /** What belongs to no one portfolio. */
    record Close(
            Optional<String> entity,
            Optional<String> preparedBy,
            @Nullable PackedMemory previous,
            @Nullable Reconciliation movement,
            @Nullable Memory memory,
            Map<String, Sensitivity.Result> sensitivities) {}

    Allowance(Valuation valuation, List<PortfolioResult> portfolios, Close close) {
        this.close = close;
        this.valuation = valuation;
        this.portfolios = List.copyOf(portfolios);
    }

    /** The date, reporting currency, scenarios and rounding. */
    public Valuation valuation() {
        return valuation;
    }

    /** Whose it is, if that was {@linkplain Ecl#entity given}. */
    public Optional<String> entity() {
        return close.entity();
    }

    /** Who prepared it, if that was given. */
    public Optional<String> preparedBy() {
        return close.preparedBy();
    }

    /** The close that it {@linkplain Ecl#after follows}, if any. */
    public Optional<Memory> previous() {
        return Optional.ofNullable(close.previous());
    }

    /** The movement since that close, with the journal. It is there even if the lines went to a sink. */
    public Optional<Reconciliation> movement() {
        return Optional.ofNullable(close.movement());
    }

    /**
     * What the next close needs of this one.
     *
     * @throws IllegalStateException if the lines went to a sink and {@link Ecl#remember} was not called
     */
    @Override
    public Memory memory() {
        PackedMemory lines = close.memory() == null ? record() : PackedMemory.of(close.memory());
        PackedMemory previous = close.previous();
        Reconciliation movement = close.movement();
        return previous == null || movement == null ? lines : lines.after(Period.of(previous.date(), movement));
    }

    private PackedMemory record() {
        PackedMemory.Recorder recorder = new PackedMemory.Recorder(valuation.date(), valuation.currency());
        for (PortfolioResult portfolio : portfolios) {
            portfolio
                    .keptLines()
                    .orElseThrow(() -> new IllegalStateException("the lines of " + portfolio.name()
                            + " went to the sink and were not kept; call remember() before calculate()"))
                    .forEach(line -> recorder.accept(portfolio.name(), line));
        }
        return recorder.finish(portfolios);
    }

    /** The allowance under each {@linkplain Ecl#sensitivity sensitivity}, by name. */
    public Map<String, Sensitivity.Result> sensitivities() {
        return Collections.unmodifiableMap(close.sensitivities());
    }

    /** The sum of the post-model adjustments. */
    public Money postModelAdjustment() {
        return sum(PortfolioResult::postModelAdjustment);
    }

    /** The allowance, with post-model adjustments and any regulatory excess that is added to it. */
    public Money total() {
        return sum(portfolio -> portfolio.totals().ecl());
    }

    /** The gross carrying amount. */
    public Money gross() {
        return sum(portfolio -> portfolio.totals().gross());
    }

    /** The allowance before post-model adjustments. */
    public Money modelledEcl() {
        return sum(PortfolioResult::modelledEcl);
    }

    /** The modelled ECL with each scenario at 100%. A model that ignores scenarios counts the same in each. */
    public Map<String, Money> eclByScenario() {
        Map<String, Money> ecl = new LinkedHashMap<>();
        for (String scenario : valuation.scenarios().names()) {
            ecl.put(
                    scenario,
                    sum(portfolio -> portfolio.eclByScenario().getOrDefault(scenario, portfolio.modelledEcl())));
        }
        return Collections.unmodifiableMap(ecl);
    }

    /** How many rows went to {@link Ecl#onRejected}. */
    public long rejectedCount() {
        return portfolios.stream().mapToLong(PortfolioResult::rejectedCount).sum();
    }

    /** Their gross amount, as far as it could be read. It is no part of {@link #gross}. */
    public Money rejectedGross() {
        return sum(PortfolioResult::rejectedGross);
    }

    /** The portfolios, in the order given. */
    public List<PortfolioResult> portfolios() {
        return portfolios;
    }

    /** The portfolio of that name. */
    public PortfolioResult portfolio(String name) {
        return portfolios.stream()
                .filter(portfolio -> portfolio.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("there is no portfolio '" + name + "'; "
                        + Names.hint(
                                name,
                                portfolios.stream().map(PortfolioResult::name).toList())));
    }

    /** What an auditor would ask about, over all portfolios. */
    public List<Finding> findings() {
        return detailedFindings().stream().map(DetailedFinding::finding).toList();
    }

    /** The same, each with its severity, action and amount at stake. */
    public List<DetailedFinding> detailedFindings() {
        List<DetailedFinding> findings = new ArrayList<>();
        if (valuation.scenarios().list().stream()
                        .filter(s -> s.weight().fraction() > 0)
                        .count()
                == 1) {
            findings.add(FindingCode.SINGLE_SCENARIO
                    .at(
                            "scenarios",
                            "one scenario carries all the weight; IFRS 9.5.5.17(a) asks for a range of outcomes")
                    .withEcl(modelledEcl()));
        }
        portfolios.forEach(portfolio -> findings.addAll(portfolio.detailedFindings()));
        if (close.previous() != null) {
            findings.addAll(close.previous().findings(valuation.date()));
        }
        movement().map(Reconciliation::findings).ifPresent(findings::addAll);
        portfolios.forEach(portfolio ->
                Sensitivities.notReached(portfolio, close.sensitivities()).ifPresent(findings::add));
        return List.copyOf(findings);
    }

    /** Works one exposure or line out step by step. Write {@code PORTFOLIO/ID} where two portfolios share an id. For a rejected row, the error gives the reasons. */
    public Explanation explain(String id) {
        for (PortfolioResult portfolio : portfolios) {
            String prefix = portfolio.name() + "/";
            Optional<Explanation> named =
                    id.startsWith(prefix) ? portfolio.findExplanation(id.substring(prefix.length())) : Optional.empty();
            if (named.isPresent()) {
                return named.get();
            }
        }
        Map<String, Explanation> found = new LinkedHashMap<>();
        portfolios.forEach(portfolio ->
                portfolio.findExplanation(id).ifPresent(e -> found.put(portfolio.name() + "/" + id, e)));
        if (found.isEmpty()) {
            refuseIfRejected(id);
        }
        if (found.size() != 1) {
            throw new InvalidInputException(
                    found.isEmpty()
                            ? "no portfolio has the id '" + id + "'; " + cure(id) + orRejected()
                            : "several portfolios have the id '" + id + "'; ask for "
                                    + String.join(" or ", found.keySet()));
        }
        return found.values().iterator().next();
    }

    private void refuseIfRejected(String id) {
        List<String> reasons = new ArrayList<>();
        for (PortfolioResult portfolio : portfolios) {
            String prefix = portfolio.name() + "/";
            reasons.addAll(portfolio.whyRejected(id));
            if (id.startsWith(prefix)) {
                reasons.addAll(portfolio.whyRejected(id.substring(prefix.length())));
            }
        }
        if (!reasons.isEmpty()) {
            throw new InvalidInputException(reasons);
        }
    }

    private String orRejected() {
        long unknown = portfolios.stream()
                .mapToLong(PortfolioResult::rejectedWithoutKnownId)
                .sum();
        return unknown == 0 ? "" : " (it may be among " + unknown + " rejected row(s) whose ids are not known here)";
    }

    private String cure(String id) {
        List<String> ids = portfolios.stream()
                .flatMap(portfolio -> portfolio.firstIds().stream())
                .toList();
        return Names.nearest(id, ids)
                .map(near -> "did you mean '" + near + "'?")
                .orElse("give the id of one of the result's lines"
                        + (ids.isEmpty() ? "" : ", such as '" + ids.get(0) + "'"));
    }

    private Money sum(Function<PortfolioResult, Money> amount) {
        return portfolios.stream().map(amount).reduce(Money.zero(valuation.currency()), Money::plus);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Allowance that
                && Objects.equals(valuation, that.valuation)
                && Objects.equals(portfolios, that.portfolios)
                && movement().equals(that.movement())
                && sensitivities().equals(that.sensitivities());
    }

    @Override
    public int hashCode() {
        return Objects.hash(valuation, portfolios);
    }

    @Override
    public String toString() {
        return "Allowance of " + total() + " on " + gross() + " at " + valuation.date();
    }
}
