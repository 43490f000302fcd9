package io.ecl.io.internal.general;

import io.ecl.core.Segment;
import io.ecl.core.internal.Problems;
import io.ecl.general.GeneralApproach;
import io.ecl.general.LoanDefaults;
import io.ecl.io.internal.job.BySegment;
import io.ecl.io.internal.job.JobContext;
import io.ecl.io.internal.job.Node;
import io.ecl.io.internal.model.ModelFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the keys that give {@link LoanDefaults}: one value for all, or by segment, by scenario or both. */
final class DefaultsReader {
    private interface Setter extends BiFunction<LoanDefaults.Builder, Node, LoanDefaults.Builder> {}

    /** The values of one segment, or of all others. */
    private static final class Values {
        final LoanDefaults.Builder always = LoanDefaults.builder();
        final Map<String, LoanDefaults.Builder> byScenario = new LinkedHashMap<>();

        LoanDefaults build() {
            byScenario.forEach((name, values) -> always.putByScenario(name, values.build()));
            return always.build();
        }
    }

    private final List<String> scenarios;
    private final Values all = new Values();
    private final Map<String, Values> bySegment = new LinkedHashMap<>();

    private DefaultsReader(List<String> scenarios) {
        this.scenarios = scenarios;
    }

    static void read(Node portfolio, JobContext context, GeneralApproach.Builder approach) {
        DefaultsReader reader =
                new DefaultsReader(context.valuation().scenarios().names());
        reader.read(
                either(portfolio.find("prepayment-rate"), portfolio, "prepayment_rate"),
                (loan, node) -> loan.prepaymentRate(node.rate()));
        reader.read(
                either(portfolio.find("pd").filter(GeneralReader::isFlatPd), portfolio, "pd_12m"),
                (loan, node) -> loan.pd12m(node.rate()));
        reader.read(
                either(portfolio.find("ccf"), portfolio, "ccf"),
                (loan, node) -> loan.ccf(
                        node.isMap() ? ModelFormat.ccf(context.file(node.get("model")), context::raise) : node.rate()));
        Optional<Node> life = portfolio.find("behavioural-months");
        if (life.isPresent() && life.get().mentions("by-scenario")) {
            throw life.get().problem("a life cannot vary by scenario; give one for all, or by-segment");
        }
        life.ifPresent(reader::readLife);
        reader.read(portfolio.find("missed-payments"), (loan, node) -> loan.missedPayments(node.integer()));
        reader.read(
                portfolio.find("pd-by-arrears"),
                (loan, node) -> loan.pdByArrears(node.steps("days past due, like {30: 25%, 60: 55%}")));
        reader.read(
                portfolio.find("lgd-in-default"),
                (loan, node) -> loan.lgdInDefault(node.steps("months in default, like {12: 60%, 36: 100%}")));
        approach.defaults(reader.all.build());
        reader.bySegment.forEach((name, values) -> approach.putDefaultsBySegment(Segment.of(name), values.build()));
    }

    private static Optional<Node> either(Optional<Node> key, Node portfolio, String column) {
        Optional<Node> byScenario = ColumnDefaults.byScenario(portfolio, column);
        if (key.isPresent() && byScenario.isPresent()) {
            throw key.get().problem("defaults." + column + " covers the same loans; keep one of the two");
        }
        return key.or(() -> byScenario);
    }

    private void readLife(Node life) {
        Function<Node, LoanDefaults> value =
                node -> value(node, (loan, months) -> loan.behaviouralMonths(months.integer()));
        BySegment<LoanDefaults> values =
                life.isMap() ? BySegment.read(life, value) : new BySegment<>(Map.of(), Optional.of(value.apply(life)));
        values.otherwise().ifPresent(all.always::from);
        values.named().forEach((name, months) -> segment(name).always.from(months));
    }

    private void read(Optional<Node> key, Setter setter) {
        key.ifPresent(node -> {
            Problems problems = new Problems();
            problems.attempt(() -> read(node, null, all, setter));
            Varying.segments(node, scenarios)
                    .distinct()
                    .forEach(name -> problems.attempt(() -> read(node, name, segment(name), setter)));
            problems.throwIfAny();
        });
    }

    private void read(Node node, @Nullable String segment, Values into, Setter setter) {
        List<Optional<Node>> picked = scenarios.stream()
                .map(name -> Varying.pick(node, segment, name))
                .toList();
        if (Set.copyOf(picked).size() == 1) {
            picked.get(0).ifPresent(one -> into.always.from(value(one, setter)));
            return;
        }
        for (int s = 0; s < picked.size(); s++) {
            String name = scenarios.get(s);
            Node one = picked.get(s)
                    .orElseThrow(() -> node.problem("scenario '" + name + "' has no value for "
                            + (segment == null ? "the other segments" : "'" + segment + "'")
                            + "; give one in every scenario"));
            into.byScenario
                    .computeIfAbsent(name, unused -> LoanDefaults.builder())
                    .from(value(one, setter));
        }
    }

    private Values segment(String name) {
        return bySegment.computeIfAbsent(name, unused -> new Values());
    }

    // Each value is built alone, so that a bad one is named by its line.
    private static LoanDefaults value(Node node, Setter setter) {
        return node.at(() -> setter.apply(LoanDefaults.builder(), node).build());
    }
}
