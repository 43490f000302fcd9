package io.ecl.io.fit;

import io.ecl.core.DetailedFinding;
import io.ecl.core.Ecl;
import io.ecl.core.Finding;
import io.ecl.core.internal.Plain;
import io.ecl.io.FindingGroup;
import io.ecl.io.internal.job.Inputs;
import io.ecl.io.internal.job.Json;
import io.ecl.io.internal.output.OutputFolder;
import io.ecl.io.internal.report.DataUsed;
import io.ecl.io.internal.report.page.FindingTables;
import io.ecl.io.internal.report.page.Page;
import io.ecl.io.internal.report.page.Words;
import io.ecl.io.internal.result.ResultJson;
import j2html.tags.DomContent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a {@link FitJob} estimated. */
public final class FitResult {
    private final String kind;
    private final Inputs inputs;
    private final Map<String, Object> statistics = new LinkedHashMap<>();
    private final Map<String, Object> parameters = new LinkedHashMap<>();
    private final List<Finding> findings = new ArrayList<>();
    private final List<String> lines = new ArrayList<>();
    private final Map<String, List<DomContent>> sections = new LinkedHashMap<>();

    FitResult(String kind, Inputs inputs) {
        this.kind = kind;
        this.inputs = inputs;
    }

    /** The main figures and the findings, gravest first, as text. */
    public String summary() {
        return Stream.of(
                        Stream.of("Model: " + kind),
                        lines.stream(),
                        groups().stream()
                                .flatMap(group -> group.findings().stream())
                                .map(DetailedFinding::finding)
                                .map(f -> "[" + f.code() + "] " + (f.place().isEmpty() ? "" : f.place() + ": ")
                                        + f.message()))
                .flatMap(Function.identity())
                .collect(Collectors.joining("\n", "", "\n"));
    }

    /** What a reviewer would ask about. */
    public List<Finding> findings() {
        return List.copyOf(findings);
    }

    /** Writes {@code result.json}, {@code fit.html} and, if a model was estimated, {@code model.json}: together or not at all. */
    public void writeTo(Path folder) {
        List<Map<String, Object>> sources = inputs.describe();

        Map<String, Object> result = Json.object("format", 1, "version", Ecl.version(), "model", kind);
        Map<String, Object> model = new LinkedHashMap<>(result);
        result.put("kind", "fit");
        result.putAll(statistics);
        result.put(
                "findings",
                findings.stream()
                        .map(Finding::detailed)
                        .map(ResultJson::finding)
                        .toList());
        result.put("inputs", sources);
        model.putAll(parameters);
        // The job that names the model takes severities from its own catalogue.
        model.put("findings", Plain.working(findings));
        model.put(
                "fitted-on",
                sources.stream()
                        .filter(source -> source.containsKey("sha256"))
                        .map(source -> source.get("file") + " " + source.get("sha256"))
                        .toList());
        OutputFolder.write(folder, inputs.paths(), files -> {
            if (!parameters.isEmpty()) {
                files.write("model.json", out -> Json.write(out, model));
            }
            files.write("fit.html", out -> out.write(page().bytes()));
            files.writeResult(result);
            return this;
        });
    }

    private List<FindingGroup> groups() {
        return FindingGroup.of(findings.stream().map(Finding::detailed).toList());
    }

    private Page page() {
        Page page = new Page(
                "Model estimation",
                switch (kind) {
                    case "logistic-pd" -> "Probability of default, by logistic regression";
                    case "screening" -> "Screening of variables";
                    case "validation" -> "Validation of probabilities of default";
                    case "cured-lgd" -> "Loss given default, with cures";
                    case "ccf" -> "Credit conversion factor";
                    case "survival" -> "Probability of default, by years on book";
                    case "low-default" -> "Probabilities of default, from few defaults";
                    default -> Words.capital(Words.spaced(kind));
                });
        List<FindingGroup> groups = groups();
        page.add(
                "What needs attention",
                groups.isEmpty()
                        ? Page.note("The checks of the data and the model found nothing.")
                        : FindingTables.brief(groups));
        sections.forEach((name, parts) -> page.add(name, parts.toArray(DomContent[]::new)));
        return page.appendix("Technical record", FindingTables.full(groups), DataUsed.of(inputs.files()));
    }

    /** Adds to a section of the page. */
    void show(String name, DomContent... parts) {
        sections.computeIfAbsent(name, unused -> new ArrayList<>()).addAll(List.of(parts));
    }

    void report(String name, Object value) {
        statistics.put(name, value);
    }

    void parameters(Map<String, Object> model) {
        parameters.putAll(model);
    }

    void raise(List<Finding> raised) {
        findings.addAll(raised);
    }

    void say(String line) {
        lines.add(line);
    }
}
