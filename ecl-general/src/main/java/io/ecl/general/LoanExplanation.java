package io.ecl.general;

import io.ecl.core.Explanation;
import io.ecl.core.Line;
import io.ecl.core.Scenario;
import io.ecl.core.Stage;
import io.ecl.core.internal.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Words one loan's stage, and lists the addends of its ECL. */
final class LoanExplanation {
    private final GeneralApproach approach;
    private final Terms terms;
    private final Line line;
    private final LoanRisk risk;
    private final List<Explanation.Term> addends = new ArrayList<>();

    LoanExplanation(GeneralApproach approach, Terms terms, Line line, LoanRisk risk) {
        this.approach = approach;
        this.terms = terms;
        this.line = line;
        this.risk = risk;
    }

    /** Adds the periods that the stage counts, and returns their loss before the factor and the weight. */
    double addPeriods(Scenario scenario, double factor, double[] pds, double[] lgds) {
        boolean firstYear = line.stage().orElseThrow() == Stage.ONE;
        Loss loss = new PeriodSum(approach, terms).sum(pds, lgds, (start, end, pd, lgd, ead, discount) -> {
            if (!firstYear || start < 12) {
                add(
                        scenario,
                        end - start == 1 ? "month " + end : "months " + (start + 1) + "-" + end,
                        factor,
                        pd,
                        lgd,
                        ead,
                        discount);
            }
        });
        return firstYear ? loss.twelveMonths() : loss.lifetime();
    }

    /** Adds the one step of stage 3, and returns its loss before the factor and the weight. */
    double addDefault(Scenario scenario, double factor, double lgd) {
        add(scenario, "in default", factor, 1, lgd, terms.exposure(), 1);
        return lgd * terms.exposure();
    }

    void addCap(Scenario scenario, double change) {
        if (change < 0) {
            double weight = scenario.weight().fraction();
            addends.add(
                    new Explanation.Term(scenario.name(), "cap at 100%", Map.of("weight", weight), change * weight));
        }
    }

    Explanation build() {
        Stage stage = line.stage().orElseThrow();
        List<String> reasons = new ArrayList<>();
        reasons.add(
                switch (stage) {
                    case ONE -> "Stage 1: 12-month ECL, with interest on the gross amount";
                    case TWO -> "Stage 2: lifetime ECL, with interest on the gross amount";
                    case THREE -> "Stage 3: credit-impaired, with interest on the net amount";
                });
        reasons.addAll(line.reasons().isEmpty() ? List.of("No staging rule fired") : line.reasons());
        if (stage != Stage.THREE) {
            risk.annualisedPd()
                    .ifPresent(now -> reasons.add("PD over the remaining life: " + PdTest.percent(now.fraction())
                            + " a year; expected at origination: "
                            + risk.annualisedPdAtOrigination()
                                    .map(then -> PdTest.percent(then.fraction()))
                                    .orElse("not known")));
            reasons.add((terms.matured()
                            ? "Matured: a bullet over a workout term of "
                            : "Repayment: " + Names.word(terms.loan().repayment()) + " over ")
                    + terms.months() + " months, at an EIR of " + terms.loan().eir());
            reasons.add("12-month ECL " + line.ecl12m().orElseThrow() + "; lifetime ECL " + line.eclLifetime());
        }
        if (terms.undrawn() > 0) {
            reasons.add("Undrawn " + terms.loan().undrawn() + " at a CCF of "
                    + terms.loan().ccf() + " accounts for " + line.details().get("ecl_undrawn"));
        }
        return new Explanation(line.id(), line.ecl(), reasons, addends);
    }

    private void add(
            Scenario scenario, String label, double factor, double pd, double lgd, double ead, double discount) {
        double weight = scenario.weight().fraction();
        Map<String, Double> factors = new LinkedHashMap<>();
        factors.put("PD", pd);
        factors.put("LGD", lgd);
        factors.put("EAD", ead);
        factors.put("discount factor", discount);
        factors.put("forward-looking factor", factor);
        factors.put("weight", weight);
        addends.add(new Explanation.Term(scenario.name(), label, factors, pd * lgd * ead * discount * factor * weight));
    }
}
