package io.ecl.examples.cli;

import io.ecl.core.Explanation;
import io.ecl.io.Job;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "explain", description = "Works one exposure or matrix line out step by step.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class ExplainCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Parameters(index = "0", paramLabel = "JOB.yaml")
    Path job;

    @Parameters(index = "1", paramLabel = "ID", description = "An id of exposures.csv, or PORTFOLIO/ID.")
    String id;

    @Mixin
    Previous previous;

    @Override
    public void run() {
        Job read = previous.follow(Job.read(job));
        Explanation explanation = read.explain(id);
        PrintWriter out = spec.commandLine().getOut();
        out.println(explanation.id());
        explanation.reasons().forEach(reason -> out.println("  " + reason));
        List<String> factors = explanation.terms().stream()
                .flatMap(term -> term.factors().keySet().stream())
                .distinct()
                .toList();
        TextTable table = new TextTable(2, row("Scenario", "Step", factors.stream(), "Weighted ECL"));
        for (Explanation.Term term : explanation.terms()) {
            table.add(row(
                    term.scenario(),
                    term.label(),
                    factors.stream().map(name -> figure(term.factors().get(name))),
                    amount(term.amount())));
        }
        table.add(row("Sum", "", factors.stream().map(name -> ""), amount(explanation.sum())));
        table.print(out);
        out.println("Reported ECL: " + explanation.ecl());
        read.amortisedCost(id).ifPresent(out::println);
    }

    private static List<String> row(String scenario, String step, Stream<String> factors, String amount) {
        return Stream.concat(Stream.concat(Stream.of(scenario, step), factors), Stream.of(amount))
                .toList();
    }

    private static String figure(@Nullable Double value) {
        return value == null ? "" : String.format(Locale.ROOT, Math.abs(value) < 10 ? "%.8f" : "%,.2f", value);
    }

    private static String amount(double value) {
        return String.format(Locale.ROOT, "%,.4f", value);
    }
}
