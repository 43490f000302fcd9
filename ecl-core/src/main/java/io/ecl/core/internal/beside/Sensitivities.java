package io.ecl.core.internal.beside;

import io.ecl.core.DetailedFinding;
import io.ecl.core.FindingCode;
import io.ecl.core.InvalidInputException;
import io.ecl.core.Money;
import io.ecl.core.PortfolioResult;
import io.ecl.core.Rate;
import io.ecl.core.Scenario;
import io.ecl.core.Scenarios;
import io.ecl.core.Sensitivity;
import io.ecl.core.Stage;
import io.ecl.core.Totals;
import io.ecl.core.internal.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Adds up the portfolios of a calculation that is run again under a sensitivity. */
public final class Sensitivities {
    private Sensitivities() {}

    /** A portfolio's result, and whether its model changes PDs, LGDs and stages when asked. */
    public record Rerun(PortfolioResult result, boolean reached) {}

    /** The other scenarios stay, with no weight, since settings name them. */
    public static Scenarios weights(String name, Sensitivity change, Scenarios given) {
        String chosen = change.scenario().orElse(null);
        if (chosen == null) {
            return given;
        } else if (!given.names().contains(chosen)) {
            throw new InvalidInputException("sensitivity '" + name + "' names the scenario '" + chosen
                    + "', which there is not; " + Names.hint(chosen, given.names()));
        }
        return new Scenarios(given.names().stream()
                .map(scenario -> Scenario.of(scenario, scenario.equals(chosen) ? Rate.ONE : Rate.ZERO))
                .toList());
    }

    public static Sensitivity.Result run(
            String name, Sensitivity change, List<PortfolioResult> base, Function<PortfolioResult, Rerun> again) {
        Map<String, Money> byPortfolio = new LinkedHashMap<>();
        Map<Stage, Totals> byStage = new EnumMap<>(Stage.class);
        List<String> notReached = new ArrayList<>();
        for (PortfolioResult before : base) {
            Rerun rerun = rerun(name, before, again);
            PortfolioResult after = rerun.result();
            byPortfolio.put(after.name(), after.totals().ecl());
            after.byStage().forEach((stage, totals) -> byStage.merge(stage, totals, Totals::plus));
            Totals stage1 = after.byStage().get(Stage.ONE);
            if (!rerun.reached()
                    && (change.pd() != 1
                            || change.lgd() != 1
                            || (change.allInStage2() && stage1 != null && stage1.count() > 0))) {
                notReached.add(after.name());
            }
        }
        return new Sensitivity.Result(
                change,
                byPortfolio.values().stream().reduce(Money::plus).orElseThrow(),
                Collections.unmodifiableMap(byPortfolio),
                Collections.unmodifiableMap(byStage),
                List.copyOf(notReached));
    }

    /** Empty if every sensitivity reached the portfolio. */
    public static Optional<DetailedFinding> notReached(
            PortfolioResult portfolio, Map<String, Sensitivity.Result> results) {
        String names = results.entrySet().stream()
                .filter(result -> result.getValue().notReached().contains(portfolio.name()))
                .map(result -> "'" + result.getKey() + "'")
                .collect(Collectors.joining(", "));
        return names.isEmpty() || portfolio.totals().count() == 0
                ? Optional.empty()
                : Optional.of(FindingCode.NOT_REACHED_BY_SENSITIVITY
                        .at(
                                portfolio.name(),
                                "its method takes no change of PD, LGD or stage, so it keeps its own under " + names)
                        .withEcl(portfolio.totals().ecl()));
    }

    private static Rerun rerun(String name, PortfolioResult before, Function<PortfolioResult, Rerun> again) {
        try {
            Rerun rerun = again.apply(before);
            Totals was = before.totals();
            Totals is = rerun.result().totals();
            if (was.count() != is.count() || !was.gross().equals(is.gross())) {
                throw new InvalidInputException(
                        "the book had " + was.count() + " exposures of " + was.gross() + " and now has " + is.count()
                                + " of " + is.gross() + "; give a book that can be read again and does not change");
            }
            return rerun;
        } catch (InvalidInputException e) {
            throw e.at("sensitivity '" + name + "', portfolio " + before.name());
        }
    }
}
