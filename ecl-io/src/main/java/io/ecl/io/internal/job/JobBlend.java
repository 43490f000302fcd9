package io.ecl.io.internal.job;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A job between two dates: the closing job, with the opening job's inputs for the steps not yet taken. */
final class JobBlend {
    /** The inputs, in the order in which they are changed. A key that no later step names belongs to the first. */
    enum Step {
        /** The date and the books. */
        PORTFOLIO,
        /** The staging policy. */
        STAGES,
        /** Loss rates, PD and LGD. */
        PARAMETERS,
        /** Weights and forecasts. */
        SCENARIOS,
        /** Overlays and post-model adjustments. */
        OVERLAYS
    }

    private static final Map<Step, List<String>> KEYS = new EnumMap<>(Map.of(
            Step.STAGES, List.of("staging"),
            Step.PARAMETERS,
                    List.of(
                            "loss-rates",
                            "pd",
                            "origination-pd",
                            "pd-by-arrears",
                            "minimum-pd",
                            "lgd",
                            "lgd-in-default",
                            "sovereign-floor"),
            Step.SCENARIOS, List.of("scenarios", "forward-looking", "origination-outlook"),
            Step.OVERLAYS, List.of("adjustments")));

    // They change no allowance, some cost a whole calculation, and a sensitivity may name a scenario that the blend
    // lacks.
    private static final List<String> LEFT_OUT =
            List.of("entity", "prepared-by", "sensitivities", "events", "modifications");

    private JobBlend() {}

    /** Reads the job in which this step and those before it have their closing values. */
    static <T> T read(Path opening, Path closing, Step reached, Function<Node, T> reader) {
        Yaml.Tree before = Yaml.parse(opening);
        Yaml.Tree after = Yaml.parse(closing);
        boolean sameScenarios = entries(entries(before).get("scenarios"))
                .keySet()
                .equals(entries(entries(after).get("scenarios")).keySet());
        Map<String, Yaml.Tree> root = blend(before, after, reached);
        Map<String, Yaml.Tree> old = entries(entries(before).get("portfolios"));
        Map<String, Yaml.Tree> portfolios = entries(root.get("portfolios"));
        portfolios.replaceAll((name, now) -> {
            Yaml.Tree then = old.get(name);
            if (then == null) {
                return now;
            }
            Map<String, Yaml.Tree> keys = blend(then, now, reached);
            if (reached == Step.SCENARIOS) {
                Map<String, Yaml.Tree> outlook = entries(keys.get("forward-looking"));
                Map<String, Yaml.Tree> earlier = entries(entries(then).get("forward-looking"));
                // An overlay by scenario only fits its own scenarios, so it moves with them when they are renamed.
                List<String> held = sameScenarios ? List.of("overlay", "notches") : List.of("notches");
                held.forEach(key -> outlook.compute(key, (k, value) -> earlier.get(k)));
                keys.compute("forward-looking", (k, value) -> outlook.isEmpty() ? null : with(now, outlook));
            }
            return with(now, keys);
        });
        LEFT_OUT.forEach(root::remove);
        portfolios.replaceAll((name, portfolio) -> withoutHindsight(portfolio));
        root.put("portfolios", with(after, portfolios));
        return Node.read(with(after, root), reader);
    }

    private static Yaml.Tree withoutHindsight(Yaml.Tree portfolio) {
        Map<String, Yaml.Tree> keys = entries(portfolio);
        return keys.remove("hindsight") == null ? portfolio : with(portfolio, keys);
    }

    private static Map<String, Yaml.Tree> blend(Yaml.Tree before, Yaml.Tree after, Step reached) {
        Map<String, Yaml.Tree> keys = entries(after);
        KEYS.forEach((step, own) -> {
            if (step.compareTo(reached) > 0) {
                own.forEach(
                        key -> keys.compute(key, (k, value) -> entries(before).get(k)));
            }
        });
        return keys;
    }

    private static Map<String, Yaml.Tree> entries(Yaml.@Nullable Tree tree) {
        Map<String, Yaml.Tree> entries = tree == null ? null : tree.entries();
        return entries == null ? new LinkedHashMap<>() : new LinkedHashMap<>(entries);
    }

    private static Yaml.Tree with(Yaml.Tree place, Map<String, Yaml.Tree> entries) {
        return new Yaml.Tree(place.file(), place.line(), place.column(), null, null, entries);
    }
}
