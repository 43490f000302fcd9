package io.ecl.general.internal.loss;

import io.ecl.core.Describable;
import io.ecl.core.InvalidInputException;
import io.ecl.core.Rate;
import io.ecl.core.Scenario;
import io.ecl.core.internal.Models;
import io.ecl.core.internal.Names;
import io.ecl.general.LgdModel;
import io.ecl.general.Loan;
import io.ecl.general.SecuredLgd;
import io.ecl.general.internal.book.LoanField;
import io.ecl.general.internal.book.LoanRow;
import io.ecl.general.internal.staging.Risk;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An LGD model that reads a row, so that it needs no {@link Loan}, and that gives a whole path at once.
 *
 * @param segments the names of those that it singles out
 * @param scenarios the same
 */
public record RowLgd(Set<Trait> traits, Set<String> segments, Set<String> scenarios, Rule rule, Description description)
        implements LgdModel, Describable {
    private static final String OWN = "each loan's own";

    private RowLgd(Set<Trait> traits, Rule rule, Description description) {
        this(traits, Set.of(), Set.of(), rule, description);
    }

    /** What an LGD may depend on, besides the loan. */
    public enum Trait {
        YEAR,
        SCENARIO,
        PD
    }

    /** Gives the LGDs, as fractions. */
    @FunctionalInterface
    public interface Rule extends Serializable {
        LgdPath path(LgdQuery query);
    }

    /** Made on demand, as a user's description need not be serializable. */
    @FunctionalInterface
    public interface Description extends Supplier<Object>, Serializable {}

    /** Says why a loan has no LGD. */
    @FunctionalInterface
    public interface Problem extends Function<LgdQuery, String>, Serializable {}

    public static RowLgd of(LgdModel model) {
        if (model instanceof RowLgd own) {
            return own;
        }
        if (model instanceof SecuredLgd secured) {
            return new RowLgd(Set.of(), query -> Collateral.path(secured, query), secured::describe);
        }
        Rule rule = query -> {
            double[] years = new double[query.years()];
            Loan loan = query.loan().loan();
            // A team's model may well start from it.
            query.useOwn();
            Arrays.setAll(
                    years,
                    year -> Models.askAbout(
                                    "LGD model", model, loan.id(), () -> model.lgd(loan, query.scenario(), year))
                            .fraction());
            return new LgdPath.ByYear(years);
        };
        return new RowLgd(Set.of(Trait.YEAR, Trait.SCENARIO), rule, () -> Models.describe(model));
    }

    /** Refuses every loan. */
    public static RowLgd missing(Problem problem) {
        Rule rule = query -> {
            throw new InvalidInputException(problem.apply(query));
        };
        return new RowLgd(Set.of(), rule, () -> OWN);
    }

    public static RowLgd byYear(List<Rate> lgds) {
        double[] years = lgds.stream().mapToDouble(Rate::fraction).toArray();
        return new RowLgd(
                years.length == 1 ? Set.of() : Set.of(Trait.YEAR),
                query -> new LgdPath.ByYear(Arrays.copyOf(years, Math.min(years.length, query.years()))),
                () -> years.length == 1 ? lgds.get(0) : lgds);
    }

    /** The model whose name the key gives for a loan and a scenario, else the other. */
    public static RowLgd choosing(Map<String, ? extends LgdModel> named, Key key, LgdModel otherwise) {
        Map<String, RowLgd> models = new HashMap<>();
        named.forEach((name, model) -> models.put(name, of(model)));
        RowLgd other = of(otherwise);
        Set<Trait> traits = new HashSet<>(key == Key.SCENARIO ? Set.of(Trait.SCENARIO) : Set.of());
        Set<String> segments = new HashSet<>(key == Key.SEGMENT ? named.keySet() : Set.of());
        Set<String> scenarios = new HashSet<>(key == Key.SCENARIO ? named.keySet() : Set.of());
        Stream.concat(models.values().stream(), Stream.of(other)).forEach(model -> {
            traits.addAll(model.traits);
            segments.addAll(model.segments);
            scenarios.addAll(model.scenarios);
        });
        return new RowLgd(
                traits,
                segments,
                scenarios,
                query -> models.getOrDefault(key.of(query), other).rule.path(query),
                () -> {
                    Map<String, Object> described = new LinkedHashMap<>();
                    described.put("by-" + Names.word(key), new TreeMap<>(models));
                    if (!OWN.equals(other.describe())) {
                        described.put("otherwise", other);
                    }
                    return described;
                });
    }

    /** What an LGD can be chosen by. */
    public enum Key {
        SEGMENT,
        RATING,
        SCENARIO;

        private @Nullable String of(LgdQuery query) {
            return switch (this) {
                case SEGMENT -> query.loan().segment().name();
                case RATING -> query.loan().find(LoanField.RATING);
                case SCENARIO -> query.scenario().name();
            };
        }
    }

    /** For the loans that have no LGD of their own. */
    public RowLgd afterOwn() {
        return new RowLgd(traits, segments, scenarios, new OwnFirst(rule), description);
    }

    /** Whether a loan that has an LGD of its own gets just that. */
    public boolean takesOwn() {
        return rule instanceof OwnFirst;
    }

    private record OwnFirst(Rule otherwise) implements Rule {
        @Override
        public LgdPath path(LgdQuery query) {
            double own = query.useOwn();
            return Double.isNaN(own) ? otherwise.path(query) : new LgdPath.ByYear(own);
        }
    }

    public RowLgd scaled(Map<String, Double> factors) {
        Rule scaled = query -> {
            Double factor = factors.get(query.scenario().name());
            if (factor == null) {
                throw new InvalidInputException(
                        "scenario '" + query.scenario().name() + "' has no LGD factor; give one, 1 for no change");
            }
            return rule.path(query).map(lgd -> lgd * factor);
        };
        Set<String> named = new HashSet<>(scenarios);
        named.addAll(factors.keySet());
        return new RowLgd(traits, segments, named, rule, description)
                .with(scaled, "scale", () -> Map.of("by-scenario", factors), Trait.SCENARIO);
    }

    public RowLgd followingPd(Rate correlation) {
        return with(
                query -> FryeJacobs.path(rule.path(query), correlation, query),
                "frye-jacobs",
                () -> correlation,
                Trait.SCENARIO,
                Trait.PD);
    }

    /** Times a model that is the same in every year and scenario. */
    public RowLgd timesFitted(LgdModel fitted) {
        Rule product = query -> {
            Rate unsecured = fitted.lgd(query.loan().loan(), query.scenario(), 0);
            query.explain(() -> "The fitted LGD of " + Risk.percent(unsecured.fraction())
                    + " applies to what collateral and insurance leave");
            return rule.path(query).map(left -> left * unsecured.fraction());
        };
        return with(product, "model", () -> Models.describe(fitted));
    }

    private RowLgd with(Rule changed, String key, Description setting, Trait... added) {
        Set<Trait> all = new HashSet<>(traits);
        all.addAll(List.of(added));
        return new RowLgd(all, segments, scenarios, changed, () -> {
            Map<Object, Object> described = new LinkedHashMap<>();
            Object inner = describe();
            if (inner instanceof Map<?, ?> settings && !settings.containsKey(key)) {
                described.putAll(settings);
            } else if (!OWN.equals(inner)) {
                described.put("given", inner);
            }
            described.put(key, setting.get());
            return described;
        });
    }

    @Override
    public Rate lgd(Loan loan, Scenario scenario, int year) {
        double exposure = loan.gross().amount().doubleValue()
                + loan.ccf().fraction() * loan.undrawn().amount().doubleValue();
        return Rate.of(
                rule.path(new LgdQuery(LoanRow.of(loan), scenario, year + 1)).at(12 * year, exposure));
    }

    @Override
    public Object describe() {
        return description.get();
    }
}
