package io.ecl.io.internal.report.page;

import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h4;
import static j2html.TagCreator.li;
import static j2html.TagCreator.p;
import static j2html.TagCreator.small;
import static j2html.TagCreator.text;
import static j2html.TagCreator.ul;

import io.ecl.core.DetailedFinding;
import io.ecl.core.Finding;
import io.ecl.core.FindingCode;
import io.ecl.core.internal.Names;
import io.ecl.io.FindingGroup;
import j2html.tags.DomContent;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Findings on a page: by kind for whoever signs, and one by one for whoever checks. */
public final class FindingTables {
    private static final int MOST_OF_A_KIND = 10;

    private FindingTables() {}

    /** A row for each kind, gravest first, with the amount at stake and what to do. */
    public static DomContent brief(List<FindingGroup> groups) {
        HtmlTable rows = new HtmlTable("")
                .labels("Priority", "Finding")
                .figures("At stake")
                .labels("What to do");
        for (FindingGroup group : groups) {
            rows.row(priority(group), HtmlTable.twoLines(group.title(), where(group)), atStake(group), group.action());
        }
        return rows.render();
    }

    /** Each kind with its code and what was seen. */
    public static DomContent full(List<FindingGroup> groups) {
        return each(groups, group -> {
            List<DetailedFinding> all = group.findings();
            return div(
                            h4(priority(group), text(" " + group.title() + " "), small(group.code())),
                            ul(each(all.stream().limit(MOST_OF_A_KIND).map(finding -> li(seen(finding))))),
                            p((all.size() > MOST_OF_A_KIND
                                            ? "result.json has " + (all.size() - MOST_OF_A_KIND) + " more. "
                                            : "")
                                    + "What to do: " + group.action()))
                    .withClass("keep");
        });
    }

    private static DomContent priority(FindingGroup group) {
        String word = Names.word(group.severity());
        return HtmlTable.grade(Words.capital(word), word);
    }

    private static String where(FindingGroup group) {
        int count = group.findings().size();
        if (group.code().equals(FindingCode.SINGLE_SCENARIO.code())) {
            return "All portfolios";
        }
        return Words.list(group.subjects())
                + (count > Math.max(1, group.subjects().size()) ? " (" + count + " cases)" : "");
    }

    private static @Nullable DomContent atStake(FindingGroup group) {
        String least = group.overlaps() ? ", at least" : "";
        return group.eclAtStake()
                .map(ecl -> HtmlTable.twoLines(Words.money(ecl), "of allowance" + least))
                .or(() -> group.grossAtStake()
                        .map(gross -> HtmlTable.twoLines(Words.money(gross), "of balances" + least)))
                .orElse(null);
    }

    private static String seen(DetailedFinding detailed) {
        Finding finding = detailed.finding();
        List<String> stakes = Stream.of(
                        detailed.grossAtStake().map(gross -> Words.money(gross) + " of balances"),
                        detailed.eclAtStake().map(ecl -> Words.money(ecl) + " of allowance"))
                .flatMap(Optional::stream)
                .toList();
        return (finding.place().isEmpty()
                        ? Words.capital(finding.message())
                        : finding.place() + ": " + finding.message())
                + "." + (stakes.isEmpty() ? "" : " At stake: " + Words.list(stakes) + ".");
    }
}
