package io.ecl.general.internal.loss;

import io.ecl.core.Adjustment;
import io.ecl.core.InvalidInputException;
import io.ecl.core.Rate;
import io.ecl.core.Scenario;
import io.ecl.core.Segment;
import io.ecl.core.Stage;
import io.ecl.general.LoanResult;
import io.ecl.general.internal.staging.Risk;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The one calculation: an exposure's terms, and in each scenario a PD path and an LGD path, give its losses in any stage. */
public final class CreditLoss {
    /** How far a scenario's loss may go. */
    public enum Cap {
        /** To today's exposure. */
        EXPOSURE,
        /** Further where a growing balance or a negative rate takes it there, but not by the forward-looking factor. */
        FACTOR,
        /** Anywhere, though what {@link #FACTOR} would cap is still reported. */
        NONE
    }

    private final Terms terms;
    private final @Nullable List<Terms> termsByScenario;
    private final List<Scenario> scenarios;
    private final double[][] pds;
    private final LgdPath[] lgds;
    private final LossSum.Loss[] losses;

    /** Sums each scenario. With no PDs only stage 3 can be booked. */
    public CreditLoss(Terms terms, LossSum sum, List<Scenario> scenarios, double[][] pds, LgdPath[] lgds) {
        this(terms, sum, null, scenarios, pds, lgds);
    }

    /** The same where the exposure differs by scenario, and the life does not. */
    public CreditLoss(List<Terms> terms, List<Scenario> scenarios, double[][] pds, LgdPath[] lgds) {
        this(terms.get(0), SeriesSum.of(terms.get(0)), terms, scenarios, pds, lgds);
    }

    private CreditLoss(
            Terms terms,
            LossSum sum,
            @Nullable List<Terms> termsByScenario,
            List<Scenario> scenarios,
            double[][] pds,
            LgdPath[] lgds) {
        this.terms = terms;
        this.termsByScenario = termsByScenario;
        this.scenarios = scenarios;
        this.pds = pds;
        this.lgds = lgds;
        losses = new LossSum.Loss[pds.length];
        // Downturns come last and have the longest paths, and a later tail also serves a shorter path.
        for (int s = pds.length - 1; s >= 0; s--) {
            losses[s] = (s == 0 || termsByScenario == null ? sum : SeriesSum.of(termsByScenario.get(s)))
                    .sum(pds[s], lgds[s]);
        }
    }

    /** Whether a default today would lose nothing in any scenario. */
    public boolean hasNoLgd() {
        return IntStream.range(0, lgds.length).allMatch(s -> inDefault(s).lifetime() == 0);
    }

    /** The LGD of a default today, weighted over the scenarios, by which reports describe the exposure. */
    public double lgdToday() {
        double lgd = 0;
        for (int s = 0; s < lgds.length; s++) {
            lgd += scenarios.get(s).weight().fraction() * lgds[s].at(0, terms(s).exposure());
        }
        return lgd;
    }

    private Terms terms(int scenario) {
        return termsByScenario == null ? terms : termsByScenario.get(scenario);
    }

    /** Weighted over the scenarios. */
    public double pd12m() {
        double pd12m = 0;
        for (int s = 0; s < pds.length; s++) {
            pd12m += scenarios.get(s).weight().fraction() * pds[s][0];
        }
        return pd12m;
    }

    /** The chance of surviving the life, weighted over the scenarios. */
    public double survival() {
        double survival = 0;
        for (int s = 0; s < losses.length; s++) {
            survival += scenarios.get(s).weight().fraction() * losses[s].survival();
        }
        return survival;
    }

    /** What staging sees. */
    public Risk risk(double annualisedPdAtOrigination) {
        return new Risk(terms.loan(), pd12m(), survival(), terms.months(), annualisedPdAtOrigination);
    }

    /**
     * Writes each scenario's loss in that stage, after the forward-looking factor and the cap.
     *
     * @param overCap is told of each scenario whose ECL passes the cap
     * @return the undrawn amount's part of the weighted ECL
     */
    public double book(Stage stage, Adjustment adjustment, Cap cap, Consumer<Scenario> overCap, Workings workings) {
        workings.stage(stage);
        Segment segment = terms.loan().segment();
        double undrawn = 0;
        for (int s = 0; s < scenarios.size(); s++) {
            Scenario scenario = scenarios.get(s);
            // The factor scales the chance of a default, and in stage 3 that has happened.
            double factor = stage == Stage.THREE ? 1 : factor(adjustment, segment, scenario);
            LossSum.Loss loss = stage == Stage.THREE ? inDefault(s) : losses[s];
            double counted = stage == Stage.ONE ? loss.twelveMonths() : loss.lifetime();
            workings.loss(s, capped(s, loss.twelveMonths(), factor, cap), capped(s, loss.lifetime(), factor, cap));
            if (workings.isExplained()) {
                explain(s, stage, factor, workings);
            }
            if (counted * factor > limit(s, counted, cap)) {
                overCap.accept(scenario);
                if (cap != Cap.NONE) {
                    workings.step(s, "cap at 100%", Map.of(), workings.ecl(s) - counted * factor);
                }
            }
            double part = stage == Stage.ONE ? loss.undrawnTwelveMonths() : loss.undrawnLifetime();
            undrawn += scenario.weight().fraction() * undrawnPart(workings.ecl(s), part, counted);
        }
        return undrawn;
    }

    /** The undrawn amount's part of an ECL, from its part of the loss before the factor and the cap. */
    public static double undrawnPart(double ecl, double part, double loss) {
        return part == 0 || loss == 0 ? 0 : ecl * Math.min(1, part / loss);
    }

    private LossSum.Loss inDefault(int scenario) {
        Terms terms = terms(scenario);
        double lgd = lgds[scenario].at(0, terms.exposure());
        return new LossSum.Loss(
                lgd * terms.exposure(), lgd * terms.exposure(), lgd * terms.undrawn(), lgd * terms.undrawn(), 0);
    }

    /** The forward-looking factor, checked. */
    public static double factor(Adjustment adjustment, Segment segment, Scenario scenario) {
        double factor = adjustment.factor(segment, scenario);
        if (!Double.isFinite(factor) || factor < 0) {
            throw new InvalidInputException("its forward-looking factor in scenario '" + scenario.name() + "' is "
                    + factor + "; give 0 or more");
        }
        return factor;
    }

    private double capped(int scenario, double loss, double factor, Cap cap) {
        return cap == Cap.NONE || loss * factor <= limit(scenario, loss, cap)
                ? loss * factor
                : limit(scenario, loss, cap);
    }

    private double limit(int scenario, double loss, Cap cap) {
        double exposure = terms(scenario).exposure();
        return cap == Cap.EXPOSURE || loss <= exposure ? exposure : loss;
    }

    /** The periods that the stage counts. */
    public List<LoanResult.Period> periods(Stage stage, Adjustment adjustment) {
        List<LoanResult.Period> periods = new ArrayList<>();
        for (int s = 0; s < scenarios.size(); s++) {
            Scenario scenario = scenarios.get(s);
            double factor =
                    stage == Stage.THREE ? 1 : factor(adjustment, terms.loan().segment(), scenario);
            eachPeriod(
                    s,
                    stage,
                    (start, end, pd, lgd, ead, discount) -> periods.add(new LoanResult.Period(
                            scenario, start, end, Rate.of(pd), Rate.of(lgd), ead, discount, factor)));
        }
        return List.copyOf(periods);
    }

    private void explain(int scenario, Stage stage, double factor, Workings workings) {
        eachPeriod(scenario, stage, (start, end, pd, lgd, ead, discount) -> {
            Map<String, Double> factors = new LinkedHashMap<>();
            factors.put("PD", pd);
            factors.put("LGD", lgd);
            factors.put("EAD", ead);
            factors.put("discount factor", discount);
            factors.put("forward-looking factor", factor);
            String period = end - start == 1 ? "month " + end : "months " + (start + 1) + "-" + end;
            workings.step(
                    scenario,
                    stage == Stage.THREE ? "in default" : period,
                    factors,
                    pd * lgd * ead * discount * factor);
        });
    }

    private void eachPeriod(int scenario, Stage stage, PeriodSum.Listener listener) {
        Terms terms = terms(scenario);
        if (stage == Stage.THREE) {
            listener.period(0, 0, 1, lgds[scenario].at(0, terms.exposure()), terms.exposure(), 1);
            return;
        }
        new PeriodSum(terms).sum(pds[scenario], lgds[scenario], (start, end, pd, lgd, ead, discount) -> {
            if (stage != Stage.ONE || start < 12) {
                listener.period(start, end, pd, lgd, ead, discount);
            }
        });
    }
}
