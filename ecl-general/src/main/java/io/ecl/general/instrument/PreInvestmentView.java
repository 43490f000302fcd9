package io.ecl.general.instrument;

import io.ecl.core.Explanation;
import io.ecl.core.Measured;
import io.ecl.core.Measurement;
import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.core.ResultKey;
import io.ecl.core.Segment;
import io.ecl.core.Stage;
import io.ecl.core.internal.Plain;
import io.ecl.core.internal.RunNotes;
import io.ecl.general.internal.instrument.Assessment;
import io.ecl.general.internal.instrument.CreditRules;
import io.ecl.general.internal.instrument.QualityNotes;
import io.ecl.general.internal.loan.ProposalTrace;
import io.ecl.general.internal.loss.Terms;
import io.ecl.general.internal.loss.Workings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The ECL that a {@link ProposedInvestment} would have, for each rating, LGD and stage. */
public final class PreInvestmentView implements Measured {
    private static final ResultKey<List<Cell>> GRID = ResultKey.listOf("grid", Cell.class)
            .shownAs(cells -> cells.stream().map(PreInvestmentView::plain).toList());

    private final List<Cell> cells = new ArrayList<>();
    private final Map<String, Explanation> explanations = new HashMap<>();

    /**
     * One point of the grid.
     *
     * @param id such as {@code bond-3}, to ask for its explanation
     * @param quality the rating or PD tried
     * @param lgd the LGD tried
     * @param stage the stage tried
     * @param eclByScenario the ECL with each scenario at 100%
     * @param ecl the weighted ECL
     */
    public record Cell(
            String id, CreditQuality quality, Rate lgd, Stage stage, Map<String, Money> eclByScenario, Money ecl) {
        /** Copies the scenarios and keeps their order. */
        public Cell {
            eclByScenario = Collections.unmodifiableMap(new LinkedHashMap<>(eclByScenario));
        }
    }

    private record Tried(
            String id, Segment segment, CreditQuality quality, Rate lgd, Optional<Stage> stage, LoanTerms terms)
            implements CreditInstrument {}

    private PreInvestmentView() {}

    static PreInvestmentView measure(ProposedInvestment proposal, CreditRules rules, Measurement measurement) {
        RunNotes.of(measurement).markProposal();
        PreInvestmentView view = new PreInvestmentView();
        for (CreditQuality quality : proposal.qualities()) {
            for (Rate lgd : proposal.lgds()) {
                Tried tried =
                        new Tried(proposal.id(), proposal.segment(), quality, lgd, Optional.empty(), proposal.terms());
                Terms terms =
                        rules.terms(CreditRules.loan(tried, proposal.amount(), proposal.eir()), proposal.termMonths());
                if (view.cells.isEmpty()) {
                    measurement.show(ProposalTrace.KEY, rules.trace(terms, proposal.qualities()));
                }
                for (Stage stage : Stage.values()) {
                    Assessment assessment = new Assessment(tried, rules.amounts(), true);
                    assessment
                            .workings()
                            .reason("if held in stage " + stage.number() + " at " + quality + " and an LGD of " + lgd);
                    QualityNotes.of(quality, assessment);
                    rules.book(tried, terms, stage, assessment);
                    assessment.findings().forEach(measurement::raise);
                    view.add(quality, lgd, stage, assessment.workings());
                }
            }
        }
        measurement.show(GRID, view.cells());
        return view;
    }

    /** The grid, by rating, then LGD, then stage. */
    public List<Cell> cells() {
        return List.copyOf(cells);
    }

    @Override
    public String method() {
        return "pre-investment";
    }

    /** Empty, since nothing is held yet. */
    @Override
    public Map<String, Money> eclByScenario() {
        return Map.of();
    }

    @Override
    public Optional<Explanation> explain(String id) {
        return Optional.ofNullable(explanations.get(id));
    }

    private void add(CreditQuality quality, Rate lgd, Stage stage, Workings workings) {
        Explanation steps = workings.explanation();
        String id = steps.id() + "-" + (cells.size() + 1);
        Map<String, Money> byScenario = new LinkedHashMap<>();
        workings.valuation()
                .scenarios()
                .names()
                .forEach(name -> byScenario.put(name, workings.allowance(byScenario.size())));
        cells.add(new Cell(id, quality, lgd, stage, byScenario, steps.ecl()));
        explanations.put(id, new Explanation(id, steps.ecl(), steps.reasons(), steps.terms()));
    }

    private static Map<String, Object> plain(Cell cell) {
        Map<String, Object> fields = Plain.fields(cell);
        fields.put("stage", cell.stage().number());
        return fields;
    }
}
