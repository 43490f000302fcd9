package io.ecl.general.internal.loan;

import io.ecl.core.Line;
import io.ecl.core.PdCurve;
import io.ecl.core.Rate;
import io.ecl.core.Scenario;
import io.ecl.core.Stage;
import io.ecl.general.Loan;
import io.ecl.general.LoanResult;
import io.ecl.general.SecuredLgd;
import io.ecl.general.internal.loss.LgdQuery;
import io.ecl.general.internal.loss.LoanCurves;
import io.ecl.general.internal.loss.LoanScenarios;
import io.ecl.general.internal.loss.Terms;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One booked loan with all that went into its ECL, for a writer that re-performs it.
 *
 * @param paths by scenario
 */
public record LoanTrace(Line line, Contract contract, List<Path> paths) {
    /**
     * One scenario's figures. In stage 3 the PDs are 100%.
     *
     * @param before the PDs before the scenario's shift
     * @param secured the model that set collateral against the exposure, if one did
     * @param leastLgd in stage 3, what its time in default asks for
     * @param periods those that its stage counts
     */
    public record Path(
            PdCurve before,
            PdCurve after,
            @Nullable SecuredLgd secured,
            double leastLgd,
            List<LoanResult.Period> periods) {}

    /** The loans chosen from a book, largest first, and how many more were chosen but are too long to keep. */
    public record Sample(List<LoanTrace> loans, int leftOut) {
        static final Sample NONE = new Sample(List.of(), 0);
    }

    static LoanTrace of(Line line, LoanMeasurer.Staged staged, LoanLgds lgds, List<LoanResult.Period> periods) {
        Terms terms = staged.terms();
        LoanScenarios loan = staged.loan();
        boolean inDefault = staged.decision().stage() == Stage.THREE;
        List<LgdQuery> queries = new ArrayList<>();
        lgds.paths(loan, LoanCurves.Today.NONE, 1, new LoanNotices(terms.approach(), terms.loan()), queries::add);
        Map<Scenario, List<LoanResult.Period>> byScenario = periods.stream()
                .collect(Collectors.groupingBy(LoanResult.Period::scenario, LinkedHashMap::new, Collectors.toList()));
        List<Loan> loans = new ArrayList<>();
        List<Integer> missed = new ArrayList<>();
        List<Path> paths = new ArrayList<>();
        for (List<LoanResult.Period> own : byScenario.values()) {
            int s = paths.size();
            loans.add(loan.row(s).loan());
            missed.add(loan.settings(s).missedPayments().orElse(0));
            paths.add(new Path(
                    inDefault ? PdCurve.flat(Rate.ONE) : staged.today().input(s),
                    inDefault
                            ? PdCurve.flat(Rate.ONE)
                            : PdCurve.ofConditional(staged.today().byScenario()[s]),
                    queries.get(Math.min(s, queries.size() - 1)).secured(),
                    inDefault ? loan.lgdInDefault(s, lgds.monthsInDefault(terms.loan())) : 0,
                    own));
        }
        boolean level = terms.matured() || terms.loan().isOverpaid();
        return new LoanTrace(line, new Contract(terms.approach(), loans, missed, terms.wholeMonths(), level), paths);
    }
}
