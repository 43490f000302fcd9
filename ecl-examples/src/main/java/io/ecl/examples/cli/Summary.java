package io.ecl.examples.cli;

import io.ecl.core.Allowance;
import io.ecl.core.Finding;
import io.ecl.core.Money;
import io.ecl.core.PortfolioResult;
import io.ecl.core.Totals;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** An allowance on one screen. */
final class Summary {
    private static final int MOST_PARTS = 12;
    private static final int MOST_FINDINGS = 20;

    private Summary() {}

    static void print(Allowance allowance, PrintWriter out) {
        out.println("Loss allowance at " + allowance.valuation().date() + ": "
                + allowance.valuation().currency() + " " + amount(allowance.total()));
        TextTable table = new TextTable(1, List.of("Portfolio", "Gross", "ECL", "Coverage"));
        for (PortfolioResult portfolio : allowance.portfolios()) {
            table.add(row(portfolio.name(), portfolio.totals()));
            Map<String, Totals> parts = new LinkedHashMap<>();
            portfolio.byStage().forEach((stage, totals) -> parts.put("stage " + stage.number(), totals));
            if (parts.isEmpty()) {
                portfolio.bySegment().forEach((segment, totals) -> parts.put(segment.name(), totals));
            }
            parts.values().removeIf(totals -> totals.count() == 0);
            if (parts.size() > 1 && parts.size() <= MOST_PARTS) {
                parts.forEach((name, totals) -> table.add(row("  " + name, totals)));
            }
        }
        table.add(row("Total", new Totals(0, allowance.gross(), allowance.total())));
        if (!allowance.total().equals(allowance.modelledEcl())) {
            table.add(List.of(
                    "  of which post-model", "", amount(allowance.total().minus(allowance.modelledEcl())), ""));
        }
        table.print(out);
        if (allowance.valuation().scenarios().list().size() > 1) {
            TextTable scenarios = new TextTable(1, List.of("Scenario", "Weight", "Modelled ECL at 100%"));
            allowance
                    .valuation()
                    .scenarios()
                    .list()
                    .forEach(s -> scenarios.add(List.of(
                            s.name(),
                            s.weight().toString(),
                            amount(Objects.requireNonNull(
                                    allowance.eclByScenario().get(s.name()))))));
            scenarios.print(out);
        }
        findings(allowance.findings(), out);
    }

    private static void findings(List<Finding> findings, PrintWriter out) {
        out.println("Findings: " + findings.size());
        findings.stream()
                .limit(MOST_FINDINGS)
                .forEach(f -> out.println("  " + f.code() + " (" + f.place() + "): " + f.message()));
        if (findings.size() > MOST_FINDINGS) {
            out.println("  and " + (findings.size() - MOST_FINDINGS) + " more in result.json");
        }
        out.println();
    }

    private static List<String> row(String name, Totals totals) {
        double gross = totals.gross().amount().doubleValue();
        String coverage = gross == 0
                ? ""
                : String.format(
                        Locale.ROOT, "%.2f%%", 100 * totals.ecl().amount().doubleValue() / gross);
        return List.of(name, amount(totals.gross()), amount(totals.ecl()), coverage);
    }

    static String amount(Money money) {
        return String.format(Locale.ROOT, "%,." + money.amount().scale() + "f", money.amount());
    }
}
