package io.ecl.general.internal.loan;

import io.ecl.core.Adjustment;
import io.ecl.core.PdCurve;
import io.ecl.core.ResultKey;
import io.ecl.core.Scenario;
import io.ecl.core.Segment;
import io.ecl.general.Loan;
import io.ecl.general.instrument.CreditQuality;
import io.ecl.general.internal.loss.LoanCurves;
import io.ecl.general.internal.loss.Terms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What a writer needs to work a proposed investment out again, for another rating, LGD or term.
 *
 * @param horizon the months that the PDs cover, in whole years
 * @param factors the forward-looking factor of each scenario
 */
public record ProposalTrace(Contract contract, int horizon, List<Grade> grades, List<Double> factors) {
    /** The portfolio's working. Results show the terms that were tried. */
    public static final ResultKey<ProposalTrace> KEY =
            ResultKey.of("proposal", ProposalTrace.class).shownAs(ProposalTrace::plain);

    private static final int LEAST_YEARS = 30;

    /** A rating or a PD, with its PDs before the outlook and in each scenario. */
    public record Grade(CreditQuality quality, PdCurve before, List<PdCurve> after) {}

    /** From the terms of any one of the grid's cells. */
    public static ProposalTrace of(
            Terms terms,
            List<CreditQuality> tried,
            Function<CreditQuality, PdCurve> table,
            LoanCurves curves,
            List<Scenario> scenarios,
            Adjustment adjustment) {
        Segment segment = terms.loan().segment();
        List<Double> factors = scenarios.stream()
                .map(scenario -> adjustment.factor(segment, scenario))
                .toList();
        int years = Math.max(LEAST_YEARS, terms.years());
        List<Grade> grades = new ArrayList<>();
        for (CreditQuality quality : tried) {
            PdCurve curve = table.apply(quality);
            grades.add(new Grade(
                    quality,
                    curve,
                    Stream.of(curves.shifted(curve, segment, years).byScenario())
                            .map(PdCurve::ofConditional)
                            .toList()));
        }
        Contract contract = new Contract(
                terms.approach(),
                Collections.nCopies(factors.size(), terms.loan().loan()),
                Collections.nCopies(factors.size(), terms.missed()),
                terms.wholeMonths(),
                false);
        return new ProposalTrace(contract, 12 * years, List.copyOf(grades), factors);
    }

    private Object plain() {
        Loan loan = contract.loans().get(0);
        return new TreeMap<>(Map.of("amount", loan.gross(), "eir", loan.eir(), "term_months", contract.months()));
    }
}
