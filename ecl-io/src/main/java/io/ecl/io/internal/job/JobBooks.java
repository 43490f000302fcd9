package io.ecl.io.internal.job;

import io.ecl.core.Ecl;
import io.ecl.core.Finding;
import io.ecl.core.Portfolio;
import io.ecl.core.Rounding;
import io.ecl.core.Scenarios;
import io.ecl.core.Valuation;
import io.ecl.core.internal.Problems;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The part of a job that decides its allowance: the valuation and the portfolios. */
public final class JobBooks {
    private final Valuation valuation;
    private final Map<Currency, BigDecimal> exchangeRates = new LinkedHashMap<>();
    private final List<Portfolio> portfolios = new ArrayList<>();
    private final Map<String, JobContext> contexts = new LinkedHashMap<>();
    private final Inputs inputs;

    /** A portfolio's problems go to {@code problems}, so that they are listed with the rest of the job's. */
    public JobBooks(Path file, Node root, Inputs inputs, Problems problems) {
        this.inputs = inputs;
        valuation = new Valuation(
                root.get("reporting-date").date(),
                root.get("currency").currency(),
                root.find("scenarios").map(JobKeys::scenarios).orElse(Scenarios.single()),
                root.find("rounding").map(JobKeys::rounding).orElse(Rounding.standard()));
        root.find("exchange-rates")
                .ifPresent(rates -> rates.entries()
                        .forEach((code, rate) -> exchangeRates.put(rate.currency(code), rate.decimal())));
        inputs.setAsideBadRows(root.find("bad-rows")
                .map(node -> node.choice(Map.of("refuse", false, "set-aside", true)))
                .orElse(false));
        Optional<Finding> draft = DraftMarks.finding(file);
        root.get("portfolios")
                .entries()
                .forEach((name, node) -> problems.attempt(() -> portfolios.add(CloseKeys.withAccounts(
                        CloseKeys.withAccounts(
                                JobKeys.portfolio(name, node, valuation, exchangeRates, inputs, draft, contexts), root),
                        node))));
    }

    public Valuation valuation() {
        return valuation;
    }

    /** By portfolio. */
    public Map<String, JobContext> contexts() {
        return contexts;
    }

    /** The price of one unit; 1 if the job gives none. */
    public BigDecimal exchangeRate(Currency currency) {
        return exchangeRates.getOrDefault(currency, BigDecimal.ONE);
    }

    public Ecl toEcl() {
        Ecl ecl = Ecl.at(valuation.date(), valuation.currency())
                .scenarios(valuation.scenarios())
                .rounding(valuation.rounding());
        exchangeRates.forEach(ecl::exchangeRate);
        portfolios.forEach(ecl::measure);
        return inputs.setsAsideBadRows() ? ecl.onRejected(row -> {}) : ecl;
    }
}
