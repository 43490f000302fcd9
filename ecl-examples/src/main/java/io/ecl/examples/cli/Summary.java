package io.ecl.examples.cli;

import io.ecl.core.Allowance;
import io.ecl.core.DetailedFinding;
import io.ecl.core.Finding;
import io.ecl.core.Money;
import io.ecl.core.PortfolioResult;
import io.ecl.core.Totals;
import io.ecl.core.Valuation;
import io.ecl.io.FindingGroup;
import io.ecl.io.Reports;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** An allowance on one screen. */
final class Summary {
    private static final int MOST_PARTS = 12;
    private static final int MOST_KINDS = 15;
    private static final int MOST_OF_A_KIND = 2;

    private final int decimals;

    private Summary(int decimals) {
        this.decimals = decimals;
    }

    static void print(Allowance allowance, PrintWriter out) {
        Valuation valuation = allowance.valuation();
        new Summary(valuation.rounding().amountPlaces(valuation.currency())).figures(allowance, out);
        findings(allowance.detailedFindings(), out);
    }

    /** Where the output went, and what was left out of it. */
    static void written(Allowance allowance, Path folder, PrintWriter out) {
        Reports.checkWorkings(allowance).ifPresent(limit -> out.println(line(limit)));
        out.println("Written to " + folder);
    }

    private static String line(Finding finding) {
        return finding.code() + " (" + finding.place() + "): " + finding.message();
    }

    private void figures(Allowance allowance, PrintWriter out) {
        out.println("Loss allowance at " + allowance.valuation().date() + ": "
                + allowance.valuation().currency() + " " + padded(allowance.total()));
        TextTable table = new TextTable(1, List.of("Portfolio", "Gross", "ECL", "ECL/gross"));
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
        Money adjustments = allowance.postModelAdjustment();
        ofWhich("post-model", adjustments, table);
        ofWhich(
                "prudential excess",
                allowance.total().minus(allowance.modelledEcl()).minus(adjustments),
                table);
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
                            padded(Objects.requireNonNull(
                                    allowance.eclByScenario().get(s.name()))))));
            scenarios.print(out);
        }
    }

    private void ofWhich(String part, Money amount, TextTable table) {
        if (amount.amount().signum() != 0) {
            table.add(List.of("  of which " + part, "", padded(amount), ""));
        }
    }

    private static void findings(List<DetailedFinding> findings, PrintWriter out) {
        out.println("Findings: " + findings.size());
        List<FindingGroup> groups = FindingGroup.of(findings);
        for (FindingGroup group : groups.subList(0, Math.min(MOST_KINDS, groups.size()))) {
            out.println(
                    "  " + group.severity().name().toLowerCase(Locale.ROOT) + ": " + group.title() + atStake(group));
            group.findings().stream().limit(MOST_OF_A_KIND).forEach(one -> out.println("    " + line(one.finding())));
            if (group.findings().size() > MOST_OF_A_KIND) {
                out.println("    and " + (group.findings().size() - MOST_OF_A_KIND) + " more of these");
            }
            out.println("    What to do: " + group.action());
        }
        if (groups.size() > MOST_KINDS) {
            out.println("  and " + (groups.size() - MOST_KINDS) + " more kinds in the report and result.json");
        }
        out.println();
    }

    private static String atStake(FindingGroup group) {
        return group.eclAtStake()
                .map(ecl -> amount(ecl) + " of allowance")
                .or(() -> group.grossAtStake().map(gross -> amount(gross) + " of balances"))
                .map(stake -> " (" + (group.overlaps() ? "at least " : "") + stake + " at stake)")
                .orElse("");
    }

    private List<String> row(String name, Totals totals) {
        double gross = totals.gross().amount().doubleValue();
        String coverage = gross == 0
                ? ""
                : String.format(
                        Locale.ROOT, "%.2f%%", 100 * totals.ecl().amount().doubleValue() / gross);
        return List.of(name, padded(totals.gross()), padded(totals.ecl()), coverage);
    }

    private String padded(Money money) {
        return amount(money, decimals);
    }

    static String amount(Money money) {
        return amount(money, 0);
    }

    private static String amount(Money money, int decimals) {
        return String.format(
                Locale.ROOT, "%,." + Math.max(decimals, money.amount().scale()) + "f", money.amount());
    }
}
