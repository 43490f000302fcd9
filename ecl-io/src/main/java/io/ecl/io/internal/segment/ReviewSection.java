package io.ecl.io.internal.segment;

import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.figcaption;
import static j2html.TagCreator.figure;
import static j2html.TagCreator.h3;
import static j2html.TagCreator.p;
import static j2html.TagCreator.span;

import io.ecl.core.segment.SegmentationReview;
import io.ecl.core.segment.SegmentationReview.Estimate;
import io.ecl.core.segment.SegmentationReview.Experience;
import io.ecl.core.segment.SegmentationReview.Profile;
import io.ecl.io.internal.report.page.Axis;
import io.ecl.io.internal.report.page.HtmlTable;
import io.ecl.io.internal.report.page.Page;
import j2html.tags.DomContent;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** One portfolio's part of the page. */
final class ReviewSection {

    private static final int MOST_BARS = 25;
    private static final List<String> FIGURES =
            List.of("Customers", "Who defaulted", "Exposure", "Default rate", "Likely range", "Average customer");

    private final PortfolioReview portfolio;
    private final SegmentationReview review;
    private final Verdict verdict;

    ReviewSection(PortfolioReview portfolio) {
        this.portfolio = portfolio;
        review = portfolio.review();
        verdict = new Verdict(review);
    }

    DomContent render() {
        boolean split = review.segments().size() > 1;
        String rule = review.rule().startsWith("code in io.ecl.") ? "as the book's segment column says" : review.rule();
        return each(
                Page.headline(verdict.headline()),
                split
                        ? p("The rule: " + rule + ". Its information value is " + decimal(review.informationValue())
                                + ": " + verdict.strength() + ".")
                        : each(),
                verdict.points().isEmpty()
                        ? p("Nothing calls for action.")
                        : grid(List.of("Point", "Where", "What to do"), 3, verdict.points().stream()),
                split ? chart() : each(),
                split ? effect() : each(),
                h3("The whole history"),
                p(portfolio.subject().basis() + " Amounts are in "
                                + portfolio.subject().valuation().currency() + ".")
                        .withClass("note"),
                grid(
                        join(List.of("Segment"), FIGURES),
                        1,
                        Stream.concat(
                                split
                                        ? review.segments().stream()
                                                .map(profile -> join(
                                                        List.of(profile.segment()
                                                                .name()),
                                                        figures(profile.overall())))
                                        : Stream.empty(),
                                Stream.of(join(List.of("Whole book"), figures(review.book()))))),
                split ? pairs() : each(),
                h3("Year by year"),
                grid(
                        join(join(List.of("Segment", "Year"), FIGURES), List.of("Rank")),
                        2,
                        review.segments().stream().flatMap(ReviewSection::years)),
                h3("What else would split the book"),
                candidates());
    }

    private DomContent effect() {
        return each(
                h3("What the rule does to the ECL"),
                review.effect()
                        .map(effect -> grid(
                                List.of(
                                        "Modelled ECL, " + effect.withRule().currency(),
                                        "With the rule",
                                        "Without it",
                                        "Difference"),
                                1,
                                Stream.of(List.of(
                                        portfolio.name(),
                                        effect.withRule(),
                                        effect.withoutRule(),
                                        effect.withRule().minus(effect.withoutRule())))))
                        .orElse(each()),
                p(portfolio.effectBasis()).withClass("note"));
    }

    private DomContent chart() {
        List<Profile> shown = review.segments().stream().limit(MOST_BARS).toList();
        Axis axis = Axis.ofRates("Default rate");
        double[] ticks = Axis.ticks(shown.stream()
                .mapToDouble(profile -> profile.overall().customerRate().upper().fraction()));
        double most = ticks[ticks.length - 1];
        double book = review.book().customerRate().rate().fraction();
        return figure(
                        figcaption(
                                "The average customer's default rate, with its likely range. The dashed line is the whole book."),
                        each(shown, profile -> {
                            Estimate estimate = profile.overall().customerRate();
                            double lower = estimate.lower().fraction();
                            return div(
                                            span(profile.segment().name()),
                                            div(
                                                            span().withClass("span")
                                                                    .withStyle(
                                                                            "left:" + percent(lower / most) + ";width:"
                                                                                    + percent((estimate.upper()
                                                                                                            .fraction()
                                                                                                    - lower)
                                                                                            / most)),
                                                            span().withClass("book")
                                                                    .withStyle("left:" + percent(book / most)),
                                                            span().withClass("point")
                                                                    .withStyle("left:"
                                                                            + percent(estimate.rate()
                                                                                            .fraction()
                                                                                    / most)))
                                                    .withClass("scale"),
                                            span(percent(estimate.rate().fraction()) + " (" + range(estimate) + ")")
                                                    .withClass("n"))
                                    .withClass("range");
                        }),
                        div(
                                        span(axis.name()),
                                        div(each(
                                                        Arrays.stream(ticks)
                                                                .mapToObj(
                                                                        tick -> span(axis.label(tick))
                                                                                .withStyle(
                                                                                        "left:" + percent(tick / most)
                                                                                                + ";transform:translateX(-50%);white-space:nowrap"))))
                                                .withClass("scale")
                                                .withStyle("border-left:0;border-top:1px solid #94a3b8"))
                                .withClass("range"))
                .withClass("ranges");
    }

    private DomContent pairs() {
        int segments = review.segments().size();
        return each(
                h3("Segment against segment"),
                review.comparisons().size() < (long) segments * (segments - 1) / 2
                        ? p("Only the segments with most customers are compared.")
                        : each(),
                grid(
                        List.of("Riskier", "Safer", "Verdict", "Changed rank in", "Chance"),
                        4,
                        review.comparisons().stream()
                                .map(pair -> List.of(
                                        pair.higher().name(),
                                        pair.lower().name(),
                                        pair.toldApart() ? "Different" : "Cannot be told apart",
                                        pair.reversedIn().isEmpty() ? "No year" : Verdict.years(pair),
                                        chance(pair.pValue())))));
    }

    private DomContent candidates() {
        if (review.candidates().isEmpty()) {
            return p("The history holds no other fact by which its customers can be grouped.");
        }
        return grid(
                List.of("Attribute", "Verdict", "Riskiest group", "Groups", "Information value added", "Chance"),
                3,
                review.candidates().stream()
                        .map(candidate -> List.of(
                                candidate.attribute(),
                                candidate.significant() ? "Would help" : "No evidence that it helps",
                                candidate.significant() ? candidate.riskiest() : "",
                                count(candidate.groups()),
                                decimal(candidate.addedValue()),
                                chance(candidate.pValue()))));
    }

    private static Stream<List<String>> years(Profile profile) {
        return profile.byYear().entrySet().stream()
                .map(year -> join(
                        join(List.of(profile.segment().name(), year.getKey().toString()), figures(year.getValue())),
                        List.of(String.valueOf(profile.rankByYear().get(year.getKey())))));
    }

    private static List<String> figures(Experience seen) {
        return List.of(
                count(seen.customers()),
                count(seen.defaults()),
                String.format(Locale.ROOT, "%,.0f", seen.exposure()),
                percent(seen.defaultRate().rate().fraction()),
                range(seen.defaultRate()),
                percent(seen.customerRate().rate().fraction()));
    }

    /** The columns after the first {@code labels} are figures. */
    static DomContent grid(List<String> header, int labels, Stream<? extends List<?>> rows) {
        HtmlTable grid = new HtmlTable("")
                .labels(header.subList(0, labels).toArray(String[]::new))
                .figures(header.subList(labels, header.size()));
        rows.forEach(grid::row);
        return grid.render();
    }

    private static List<String> join(List<String> first, List<String> next) {
        return Stream.concat(first.stream(), next.stream()).toList();
    }

    private static String range(Estimate estimate) {
        return percent(estimate.lower().fraction()) + " to "
                + percent(estimate.upper().fraction());
    }

    private static String chance(double chance) {
        return chance < 0.001 ? "under 0.1%" : String.format(Locale.ROOT, "%.1f%%", 100 * chance);
    }

    private static String percent(double fraction) {
        return String.format(Locale.ROOT, "%.2f%%", 100 * fraction);
    }

    private static String decimal(double value) {
        return String.format(Locale.ROOT, "%.3f", value);
    }

    private static String count(int count) {
        return String.format(Locale.ROOT, "%,d", count);
    }
}
