package io.ecl.io.internal.job;

import io.ecl.core.Portfolio;
import io.ecl.core.Regulatory;
import io.ecl.core.Scenarios;
import io.ecl.core.Segment;
import io.ecl.core.Sensitivity;
import io.ecl.core.Stage;
import io.ecl.core.internal.Names;
import io.ecl.core.movement.JournalAccount;
import io.ecl.general.internal.book.LoanField;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Reads a job's keys for the journal, and for what stands beside the allowance. */
public final class CloseKeys {
    private static final List<String> TABLES = List.of("by-days-past-due", "by-stage", "by-months-in-default");

    private CloseKeys() {}

    public static Map<String, Sensitivity> sensitivities(Node node, Scenarios scenarios) {
        Map<String, Sensitivity> all = new LinkedHashMap<>();
        node.entries().forEach((name, keys) -> {
            Sensitivity.Builder change = Sensitivity.builder();
            keys.find("scenario").ifPresent(scenario -> {
                if (!scenarios.names().contains(scenario.text())) {
                    throw scenario.problem("there is no scenario '" + scenario.text() + "'; "
                            + Names.hint(scenario.text(), scenarios.names()));
                }
                change.scenario(scenario.text());
            });
            keys.find("pd").map(CloseKeys::factor).ifPresent(change::pd);
            keys.find("lgd").map(CloseKeys::factor).ifPresent(change::lgd);
            keys.find("all-in-stage-2").map(Node::flag).ifPresent(change::allInStage2);
            all.put(name, keys.at(change::build));
        });
        return all;
    }

    private static double factor(Node node) {
        if (node.text().endsWith("%")) {
            throw node.problem(
                    "'" + node.text() + "' could be a factor or a rise; give the factor, such as 1.1 for a tenth more");
        }
        return node.number();
    }

    /** With the names under {@code accounts}, if the job or the portfolio has that key. */
    public static Portfolio withAccounts(Portfolio portfolio, Node owner) {
        Portfolio named = portfolio;
        for (JournalAccount account : JournalAccount.values()) {
            Node name = owner.find("accounts")
                    .flatMap(accounts -> accounts.find(Names.word(account)))
                    .orElse(null);
            Portfolio so = named;
            named = name == null ? so : name.at(() -> so.withAccount(account, name.text()));
        }
        return named;
    }

    public static Regulatory regulatory(Node node) {
        Regulatory.Builder rules = Regulatory.builder();
        node.find("secured").map(CloseKeys::rates).ifPresent(rules::secured);
        node.find("net-of-collateral-from").map(Node::integer).ifPresent(rules::netOfCollateralFrom);
        node.find("compare").map(word -> word.choice(Regulatory.Compare.class)).ifPresent(rules::compare);
        node.find("excess").map(word -> word.choice(Regulatory.Excess.class)).ifPresent(rules::excess);
        return node.at(rules.rates(rates(node))::build);
    }

    /** A table that does not go by segment serves the named segments too. */
    private static Regulatory.Rates rates(Node node) {
        Map<String, BySegment<Node>> tables = new LinkedHashMap<>();
        TABLES.forEach(key -> node.find(key)
                .ifPresent(table -> tables.put(
                        key,
                        table.has("by-segment")
                                ? BySegment.read(table, steps -> steps)
                                : new BySegment<>(Map.of(), Optional.of(table)))));
        Regulatory.Rates.Builder all =
                tables(key -> Optional.ofNullable(tables.get(key)).flatMap(BySegment::otherwise));
        tables.values().stream()
                .flatMap(table -> table.named().keySet().stream())
                .distinct()
                .forEach(segment ->
                        all.putBySegment(
                                Segment.of(segment),
                                node.at(
                                        tables(key -> Optional.ofNullable(tables.get(key))
                                                .flatMap(table -> table.of(segment)))::build)));
        return node.at(all::build);
    }

    private static Regulatory.Rates.Builder tables(Function<String, Optional<Node>> table) {
        Regulatory.Rates.Builder rates = Regulatory.Rates.builder();
        table.apply("by-days-past-due")
                .map(node -> node.steps("days past due, like {0: 2%, 91: 50%}"))
                .ifPresent(rates::byDaysPastDue);
        table.apply("by-months-in-default")
                .map(node -> node.steps("months in default, like {0: 25%, 12: 50%}"))
                .ifPresent(rates::byMonthsInDefault);
        table.apply("by-stage")
                .ifPresent(node -> node.steps("stages, like {1: 1%, 3: 50%}").forEach((stage, rate) -> {
                    Stage from = LoanField.STAGES.get(stage.toString());
                    if (from == null) {
                        throw node.problem("there is no stage " + stage + "; give 1, 2 or 3");
                    }
                    rates.putByStage(from, rate);
                }));
        return rates;
    }
}
