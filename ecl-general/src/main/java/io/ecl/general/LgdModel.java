package io.ecl.general;

import io.ecl.core.InvalidInputException;
import io.ecl.core.Rate;
import io.ecl.core.Scenario;
import java.io.Serializable;
import java.util.List;
import java.util.Map;

/** Gives a loan's LGD: the loss's present value at the default date, as a share of the exposure then. */
@FunctionalInterface
public interface LgdModel extends Serializable {
    /**
     * The LGD of a default in one year. A result above 100% is capped, with a finding.
     *
     * @param year counted from 0 at the reporting date; stage 3 reads year 0
     */
    Rate lgd(Loan loan, Scenario scenario, int year);

    /** Each loan's own {@link Loan#lgd}; an error for a loan that has none. */
    static LgdModel given() {
        FlatLgd missing = loan -> {
            throw new InvalidInputException(
                    "it has no LGD; give its lgd (45% is usual when unsecured), or the portfolio an LGD model");
        };
        return givenOr(missing);
    }

    /** Each loan's own {@link Loan#lgd}, and the fallback for a loan that has none. */
    static LgdModel givenOr(LgdModel fallback) {
        if (fallback instanceof FlatLgd flat) {
            return (FlatLgd) loan -> loan.lgd().isPresent() ? loan.lgd().get() : flat.lgd(loan);
        }
        return (loan, scenario, year) -> loan.lgd().isPresent() ? loan.lgd().get() : fallback.lgd(loan, scenario, year);
    }

    /** One LGD for every loan. */
    static LgdModel of(Rate lgd) {
        return byYear(List.of(lgd));
    }

    /** A term structure: the LGDs of years 1, 2 and so on. The last holds from then on. */
    static LgdModel byYear(List<Rate> lgds) {
        List<Rate> years = lgds.stream().map(lgd -> lgd.requireShare("an LGD")).toList();
        if (years.isEmpty()) {
            throw new InvalidInputException("an LGD term structure is empty; give at least the first year's LGD");
        }
        if (years.size() == 1) {
            return (FlatLgd) loan -> years.get(0);
        }
        return (loan, scenario, year) -> years.get(Math.min(year, years.size() - 1));
    }

    /** This model times a factor for each scenario, by name. A scenario with no factor is an error. */
    default LgdModel scaledBy(Map<String, Double> factors) {
        Map<String, Double> byScenario = Map.copyOf(factors);
        factors.forEach((name, factor) -> {
            if (!Double.isFinite(factor) || factor < 0) {
                throw new InvalidInputException(
                        "the LGD factor of scenario '" + name + "' is " + factor + "; give 0 or more");
            }
        });
        return (loan, scenario, year) -> {
            Double factor = byScenario.get(scenario.name());
            if (factor == null) {
                throw new InvalidInputException(
                        "scenario '" + scenario.name() + "' has no LGD factor; give one, 1 for no change");
            }
            return Rate.of(lgd(loan, scenario, year).fraction() * factor);
        };
    }
}
