package io.ecl.io.internal.segment;

import io.ecl.core.DetailedFinding;
import io.ecl.core.Ecl;
import io.ecl.core.InvalidInputException;
import io.ecl.core.internal.Problems;
import io.ecl.core.segment.SegmentationReview;
import io.ecl.io.internal.job.Inputs;
import io.ecl.io.internal.job.JobContext;
import io.ecl.io.internal.job.Json;
import io.ecl.io.internal.output.OutputFolder;
import io.ecl.io.internal.result.ResultJson;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reviews each portfolio of a job that has a history, and writes the result and the page. */
public final class JobReview {
    private JobReview() {}

    /** {@code contexts} holds every portfolio, by name. */
    public static Map<String, SegmentationReview> write(
            Optional<String> entity, Map<String, JobContext> contexts, LocalDate date, Inputs inputs, Path folder) {
        List<PortfolioReview> reviews = new ArrayList<>();
        List<String> skipped = new ArrayList<>();
        inputs.fingerprint();
        Problems problems = new Problems();
        contexts.forEach((name, context) -> context.reviewable()
                .ifPresentOrElse(
                        subject -> problems.attempt(() -> reviews.add(PortfolioReview.of(name, subject))),
                        () -> skipped.add(name)));
        problems.throwIfAny();
        if (reviews.isEmpty()) {
            throw new InvalidInputException(
                    "none of the portfolios " + skipped + " has a history by customer; give a provision matrix"
                            + " 'invoices' with their dates or a 'customer-history', or give loans 'segment-review: {outcomes: FILE}'");
        }
        List<DetailedFinding> doubts = contexts.values().stream()
                .filter(context -> context.reviewable().isPresent())
                .flatMap(context -> context.findings().stream())
                .distinct()
                .toList();
        Map<String, Object> portfolios = new LinkedHashMap<>();
        Map<String, SegmentationReview> byName = new LinkedHashMap<>();
        for (PortfolioReview each : reviews) {
            portfolios.put(each.name(), each.json());
            byName.put(each.name(), each.review());
        }
        return OutputFolder.write(folder, inputs.paths(), files -> {
            files.write(
                    "segments.html",
                    out -> out.write(ReviewPage.render(entity, date, reviews, skipped, doubts, inputs.files())));
            files.writeResult(Json.object(
                    "format",
                    1,
                    "kind",
                    "segments",
                    "version",
                    Ecl.version(),
                    "reporting_date",
                    date,
                    "confidence",
                    SegmentationReview.CONFIDENCE,
                    "portfolios",
                    portfolios,
                    "not_reviewed",
                    skipped,
                    "findings",
                    doubts.stream().map(ResultJson::finding).toList(),
                    "inputs",
                    inputs.describe()));
            return Collections.unmodifiableMap(byName);
        });
    }
}
