package io.ecl.io.internal.report;

import static j2html.TagCreator.each;
import static j2html.TagCreator.h3;
import static j2html.TagCreator.p;

import io.ecl.core.DetailedFinding;
import io.ecl.core.Money;
import io.ecl.core.movement.Attribution;
import io.ecl.core.movement.Reconciliation;
import io.ecl.io.FindingGroup;
import io.ecl.io.internal.report.page.FindingTables;
import io.ecl.io.internal.report.page.HtmlTable;
import io.ecl.io.internal.report.page.Page;
import io.ecl.io.internal.report.page.Words;
import j2html.tags.DomContent;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The movement between two runs, as a page of its own. */
public final class MovementPage {
    private static final Map<String, String> INPUTS = Map.of(
            "portfolio", "The balances, their age and the date",
            "stages", "The rules for stages",
            "parameters", "Loss rates, PDs and LGDs",
            "scenarios", "The scenarios and the outlook",
            "overlays", "Overlays and management adjustments");

    private MovementPage() {}

    public static byte[] render(
            Optional<String> entity,
            Reconciliation movement,
            LocalDate opening,
            LocalDate closing,
            List<DetailedFinding> findings,
            Optional<Attribution> attribution) {
        MovementTables tables = new MovementTables(movement, opening, closing);
        List<FindingGroup> groups = FindingGroup.of(findings);
        Page page = new Page(
                        "Movement of the loss allowance",
                        Page.subtitle(entity, Words.date(opening) + " to " + Words.date(closing)))
                .add(
                        "Summary",
                        Page.headline(Words.money(movement.allowance().closing())),
                        p("is the loss allowance at " + Words.date(closing) + ". " + tables.change()),
                        tables.bridge(),
                        attribution.map(MovementPage::attribution).orElse(null),
                        groups.isEmpty() ? null : each(h3("What needs attention"), FindingTables.brief(groups)))
                .add("The note for the accounts (IFRS 7.35H and 35I)", tables.note())
                .add("The journal", tables.journal());
        return (groups.isEmpty() ? page : page.appendix("Technical record", FindingTables.full(groups))).bytes();
    }

    private static DomContent attribution(Attribution steps) {
        Money zero = Money.zero(steps.closing().currency());
        HtmlTable rows = new HtmlTable("The change, by the input that caused it, " + zero.currency())
                .labels("Input")
                .figures("Effect");
        steps.effects().forEach((input, effect) -> rows.row(INPUTS.getOrDefault(input, input), effect));
        return rows.total("Total", steps.effects().values().stream().reduce(zero, Money::plus))
                .note("The inputs were changed one at a time, and the effects depend on this order.")
                .render();
    }
}
