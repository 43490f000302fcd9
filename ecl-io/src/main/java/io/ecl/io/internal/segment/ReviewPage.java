package io.ecl.io.internal.segment;

import static j2html.TagCreator.p;

import io.ecl.core.DetailedFinding;
import io.ecl.io.FindingGroup;
import io.ecl.io.internal.job.InputFile;
import io.ecl.io.internal.report.DataUsed;
import io.ecl.io.internal.report.page.FindingTables;
import io.ecl.io.internal.report.page.Page;
import io.ecl.io.internal.report.page.Words;
import j2html.tags.DomContent;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One self-contained page, in the report's look. */
final class ReviewPage {
    private ReviewPage() {}

    static byte[] render(
            Optional<String> entity,
            LocalDate date,
            List<PortfolioReview> reviews,
            List<String> skipped,
            List<DetailedFinding> doubts,
            List<InputFile> inputs) {
        Page page = new Page("Review of the segments", Page.subtitle(entity, Words.date(date)))
                .lead(p(
                        "IFRS 9.B5.5.5 groups exposures by the credit risk that they share. This review asks whether the groups"
                                + " in use have defaulted differently in the past. It changes no figure in the allowance."
                                + (skipped.isEmpty()
                                        ? ""
                                        : " Not reviewed, for want of a history by customer: "
                                                + String.join(", ", skipped) + ".")));
        List<FindingGroup> groups = FindingGroup.of(doubts);
        if (!groups.isEmpty()) {
            page.add("Doubts about the data", FindingTables.brief(groups));
        }
        reviews.forEach(review -> page.add(review.name(), new ReviewSection(review).render()));
        return page.appendix("Terms used", terms())
                .appendix("Technical record", FindingTables.full(groups), DataUsed.of(inputs))
                .bytes();
    }

    private static DomContent terms() {
        return ReviewSection.grid(
                List.of("Term", "Meaning"),
                2,
                Stream.of(
                        List.of(
                                "Default rate",
                                "The amount that defaulted, over the exposure. Large and slow-paying customers weigh most, as they do in the allowance."),
                        List.of(
                                "Average customer",
                                "The share of its exposure that a customer defaulted on in a year, averaged with no regard to size."
                                        + " Segments are ranked and compared by it, so that one large debtor can neither make a difference nor hide one."),
                        List.of(
                                "Likely range",
                                "A 95% confidence interval. A customer's invoices or loans tend to default together, so each customer is one piece of evidence."),
                        List.of(
                                "Chance",
                                "How often luck alone would give so large a difference, allowing for the number of comparisons. Below 5% the difference is taken as real."),
                        List.of("Thin", "Fewer than 30 customers, or fewer than 5 who defaulted."),
                        List.of(
                                "One customer",
                                "It has more than half of the segment's exposure, or of its defaulted amount."),
                        List.of(
                                "Information value",
                                "How well the segments part the defaults from the rest. By custom it is weak from 0.02, moderate from 0.1 and strong from 0.3.")));
    }
}
