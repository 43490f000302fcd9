package io.ecl.general.internal.loan;

import io.ecl.core.InvalidInputException;
import io.ecl.core.Rate;
import io.ecl.core.Scenario;
import io.ecl.core.Valuation;
import io.ecl.core.internal.Brief;
import io.ecl.general.GeneralApproach;
import io.ecl.general.internal.Checks;
import io.ecl.general.internal.book.LoanField;
import io.ecl.general.internal.book.LoanRow;
import io.ecl.general.internal.loss.LgdPath;
import io.ecl.general.internal.loss.LgdQuery;
import io.ecl.general.internal.loss.LoanCurves;
import io.ecl.general.internal.loss.LoanScenarios;
import io.ecl.general.internal.loss.RowLgd;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Finds a loan's LGDs in each scenario, and holds them to their limits. */
final class LoanLgds {
    private final GeneralApproach approach;
    private final RowLgd model;
    private final List<Scenario> scenarios;
    private final LocalDate date;
    private final Brief brief;
    private final boolean byScenario;
    private final boolean takesOwn;
    final boolean followsPd;

    LoanLgds(GeneralApproach approach, Valuation valuation, Brief brief) {
        this.brief = brief;
        this.approach = approach;
        model = RowLgd.of(approach.lgd());
        scenarios = valuation.scenarios().list();
        date = valuation.date();
        byScenario = model.traits().contains(RowLgd.Trait.SCENARIO);
        takesOwn = model.takesOwn() && brief.lgdFactor() == 1;
        followsPd = model.traits().contains(RowLgd.Trait.PD);
    }

    /** Over the next so many years. Each query passes through {@code prepare}. */
    LgdPath[] paths(
            LoanScenarios loan, LoanCurves.Today today, int years, LoanNotices notices, Consumer<LgdQuery> prepare) {
        LgdPath[] paths = new LgdPath[scenarios.size()];
        for (int s = 0; s < paths.length; s++) {
            if (s > 0 && !byScenario && !loan.vary()) {
                paths[s] = paths[0];
                continue;
            }
            LgdQuery query = new LgdQuery(loan.row(s), scenarios.get(s), years);
            if (followsPd && today.shifted()) {
                query.shift(today.input(s), today.byScenario()[s]);
            }
            prepare.accept(query);
            LgdPath path = checked(model.rule().path(query), query, loan.loan(), notices);
            paths[s] = brief.lgdFactor() == 1 ? path : path.map(brief::lgd);
            notices.securedAgainstToday |= query.wasSecuredAgainstToday();
        }
        return paths;
    }

    /**
     * Finds the LGD of each scenario for a loan that has one for its whole life and in default.
     *
     * @return whether it is such a loan
     */
    boolean flat(LoanScenarios loan, int years, LoanNotices notices, double[] into, int from) {
        if (changesInDefault(loan)) {
            return false;
        } else if (takesOwn && loan.loan().has(LoanField.LGD)) {
            double own = loan.loan().number(LoanField.LGD);
            Arrays.fill(into, from, from + scenarios.size(), own);
            return true;
        } else if (years > 1 && model.traits().contains(RowLgd.Trait.YEAR)) {
            return false;
        }
        LgdPath[] paths = paths(loan, LoanCurves.Today.NONE, years, notices, query -> {});
        for (int s = 0; s < paths.length; s++) {
            if (!(paths[s] instanceof LgdPath.ByYear path && path.years().length == 1)) {
                return false;
            }
            into[from + s] = path.years()[0];
        }
        return true;
    }

    /** Whether stage 3 needs {@link #inDefault}. */
    boolean changesInDefault(LoanScenarios loan) {
        return followsPd || !loan.settings(0).lgdInDefault().isEmpty();
    }

    /** In stage 3, which no shift of the PD reaches. */
    LgdPath[] inDefault(LoanScenarios loan, LoanNotices notices, Consumer<LgdQuery> prepare) {
        LgdPath[] paths = paths(loan, LoanCurves.Today.NONE, 1, notices, prepare);
        if (loan.settings(0).lgdInDefault().isEmpty()) {
            return paths;
        }
        LocalDate since = loan.loan().get(LoanField.DEFAULT_DATE, date);
        Checks.require(
                !since.isAfter(date),
                "its default_date " + since + " is after the reporting date; correct it, or leave it empty");
        int months = monthsInDefault(loan.loan());
        for (int s = 0; s < paths.length; s++) {
            double least = brief.lgd(loan.lgdInDefault(s, months));
            paths[s] = paths[s].map(lgd -> Math.max(least, lgd));
        }
        return paths;
    }

    int monthsInDefault(LoanRow loan) {
        return loan.monthsInDefault(date, approach.staging().stage3Days());
    }

    private LgdPath checked(LgdPath path, LgdQuery query, LoanRow loan, LoanNotices notices) {
        if (!(path instanceof LgdPath.ByYear byYear)) {
            notices.note(Notice.LGD_NOT_USED, loan.has(LoanField.LGD));
            return path.map(rate -> capped(rate, notices));
        }
        double[] years = byYear.years();
        for (int year = 0; year < years.length; year++) {
            double rate = years[year];
            if (rate < 0) {
                throw new InvalidInputException("its LGD in year " + (year + 1) + " is " + Rate.of(rate)
                        + "; the LGD model must give 0% or more");
            }
            notices.note(Notice.LGD_NOT_USED, !query.wasOwnUsed() && loan.number(LoanField.LGD, rate) != rate);
            years[year] = capped(rate, notices);
        }
        return path;
    }

    private double capped(double rate, LoanNotices notices) {
        if (rate > 1) {
            notices.overCap();
        }
        return rate > 1 && approach.capLossRates() ? 1 : rate;
    }
}
