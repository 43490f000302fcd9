package io.ecl.io.internal.report;

import static j2html.TagCreator.each;
import static j2html.TagCreator.h3;

import io.ecl.core.Allowance;
import io.ecl.core.internal.close.ComparativeSums;
import io.ecl.core.internal.close.PackedMemory;
import io.ecl.core.internal.close.Period;
import io.ecl.core.movement.Column;
import io.ecl.core.movement.Memory;
import io.ecl.io.internal.report.page.HtmlTable;
import io.ecl.io.internal.report.page.Words;
import j2html.tags.DomContent;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The previous close's own note: its movement (IFRS 7.35H and 35I) if it had one, and its exposure (35M and 35N). */
final class Comparatives {
    private final PackedMemory close;
    private final Map<String, Held> portfolios = new LinkedHashMap<>();

    Comparatives(Allowance allowance, Memory previous) {
        close = PackedMemory.of(previous);
        close.kept().forEach((name, kept) -> {
            ComparativeSums sums = close.sums(name);
            if (!sums.byGrade().isEmpty()) {
                portfolios.put(name, Held.of(name, sums, kept.booking(), allowance.valuation()));
            }
        });
        // Where a close has only its lines, the movement still knows their provisions for undrawn amounts.
        allowance
                .movement()
                .ifPresent(moved -> moved.portfolios()
                        .forEach((name, own) -> Optional.ofNullable(portfolios.get(name))
                                .filter(held -> held.booking.grades().parts().isEmpty() && !held.booking.isGuarantees())
                                .ifPresent(held -> StageTable.STAGES.forEach(stage -> held.undrawn.add(
                                        "", stage, own.provisions().opening(Column.of(stage, "")))))));
    }

    LocalDate date() {
        return close.date();
    }

    /** Each portfolio that had lines. */
    Map<String, Held> portfolios() {
        return portfolios;
    }

    DomContent render() {
        List<HtmlTable> tables = tables();
        return tables.isEmpty()
                ? each()
                : each(
                        h3("Comparatives at " + Words.date(date())
                                + (close.period() == null
                                        ? " (IFRS 7.35M and 35N)"
                                        : " (IFRS 7.35H, 35I, 35M and 35N)")),
                        each(tables, HtmlTable::render));
    }

    List<HtmlTable> tables() {
        String date = Words.shortDate(date());
        List<HtmlTable> tables = new ArrayList<>();
        Period period = close.period();
        if (period != null) {
            tables.addAll(new RollTables(period, date(), close.currency(), " to " + date).tables());
        }
        portfolios.values().forEach(held -> tables.addAll(new ExposureTables(held, " at " + date).tables()));
        return tables;
    }
}
