package io.ecl.io.internal.report;

import io.ecl.core.FindingCode;
import io.ecl.core.PortfolioResult;
import io.ecl.core.Rate;
import io.ecl.core.ResultKey;
import io.ecl.general.BookProfile;
import io.ecl.general.Periods;
import io.ecl.io.internal.report.page.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A loan book's settings in words. */
final class LoanMethod {
    private static final ResultKey<Periods> PERIODS = ResultKey.of("periods", Periods.class);
    private static final String OWN_LGD = "each loan's own";
    private static final String FITTED = "what a fitted model gives";

    private final PortfolioResult portfolio;
    private final Settings settings;
    private final List<String> sentences = new ArrayList<>();

    private LoanMethod(PortfolioResult portfolio) {
        this.portfolio = portfolio;
        settings = new Settings(portfolio.typedAssumptions());
    }

    static String of(PortfolioResult portfolio) {
        LoanMethod method = new LoanMethod(portfolio);
        method.sum();
        method.pd();
        method.lgd();
        method.exposure();
        return String.join(" ", method.sentences);
    }

    private void sum() {
        sentences.add("Loans are measured under the general approach: losses from defaults in the"
                + " next 12 months in stage 1, and over the whole remaining life in stages 2 and 3 (IFRS 9.5.5.3 to 5.5.5)."
                + " The loss is the probability of default (PD) times the loss given default (LGD) times the exposure, summed "
                + portfolio
                        .typedAssumptions()
                        .get(PERIODS)
                        .map(periods -> periods == Periods.MONTHLY
                                ? "month by month"
                                : "in " + Words.spaced(periods) + " steps")
                        .orElse("by period")
                + " and discounted at the effective interest rate (B5.5.44).");
    }

    private void pd() {
        say(settings.get("minimum-pd"), "No PD is below %s a year.", Varied::rate);
        say(
                settings.get("pd-by-arrears"),
                "The first year's PD, before the outlook, is at least %s.",
                steps -> steps(steps, "day", " past due"));
    }

    private void lgd() {
        Optional<Object> filled = settings.get("defaults", "lgd");
        Optional<Object> model = settings.get("lgd").filter(lgd -> !lgd.equals(OWN_LGD));
        // A default that does not vary fills every empty cell, which leaves no loan to the model.
        Optional<Object> reached = filled.filter(lgd -> !(lgd instanceof Map)).isPresent() ? Optional.empty() : model;
        String others = Stream.concat(filled.stream(), reached.stream())
                .map(lgd -> Varied.words(lgd, LoanMethod::lgd))
                .filter(words -> !words.equals(OWN_LGD))
                .distinct()
                .collect(Collectors.joining(", or failing that "));
        if (others.isEmpty()) {
            sentences.add("Each loan has its own LGD.");
        } else if (model.filter(String.class::isInstance).isPresent()) {
            sentences.add("The LGD comes from the entity's own model.");
        } else if (portfolio.findings().stream().anyMatch(one -> one.code().equals(FindingCode.LGD_NOT_USED.code()))) {
            sentences.add("The LGD is " + others + ", even where a loan has one of its own.");
        } else {
            sentences.add("A loan's own LGD comes first. For a loan with none, the LGD is " + others + ".");
        }
        reached.ifPresent(this::collateral);
        say(
                model.flatMap(lgd -> Varied.under(lgd, "scale")),
                "The LGD is multiplied by %s.",
                factor -> factor instanceof Number number ? Words.brief(number.doubleValue()) : factor.toString());
        say(
                model.flatMap(lgd -> Varied.under(lgd, "frye-jacobs")),
                "Outside stage 3 the LGD moves with the PD, by the Frye-Jacobs formula with a correlation of %s.",
                Varied::rate);
        say(
                settings.get("lgd-in-default"),
                "In stage 3 the LGD is at least %s.",
                steps -> steps(steps, "month", " in default"));
    }

    private static String lgd(Object source) {
        if (source instanceof List<?> years && years.size() > 1) {
            return Varied.rates(years) + ", by year of default";
        }
        if (!(source instanceof Map<?, ?> map)) {
            return Varied.rates(source);
        }
        if (map.containsKey("secured")) {
            return (map.containsKey("model") ? FITTED + " on " : "") + "the share that its collateral does not cover";
        } else if (map.containsKey("model")) {
            return FITTED;
        } else if (map.get("by-year") instanceof Map<?, ?> years) {
            return lgd(List.copyOf(inOrder(years).values()));
        }
        Object given = map.containsKey("given") ? map.get("given") : map.get("by-year");
        if (given != null) {
            return Varied.words(given, LoanMethod::lgd);
        }
        return List.of("scale", "frye-jacobs").containsAll(map.keySet()) ? OWN_LGD : "what the entity's model gives";
    }

    private void collateral(Object lgd) {
        List<String> terms = Stream.of(
                        words(Varied.under(lgd, "haircut"), "a haircut of %s", Varied::rate),
                        words(Varied.under(lgd, "selling-costs"), "selling costs of %s", Varied::rate),
                        words(Varied.under(lgd, "months-to-sale"), "a sale after %s", LoanMethod::months),
                        words(Varied.under(lgd, "floor"), "at least %s counted as uncovered", Varied::rate),
                        words(Varied.under(lgd, "cure-rate"), "a cure rate of %s", Varied::rate),
                        words(Varied.under(lgd, "insured-share"), "%s of the loss insured", Varied::rate))
                .flatMap(Optional::stream)
                .toList();
        if (Varied.under(lgd, "secured").isPresent()) {
            sentences.add("Such a loan's collateral is set against "
                    + Varied.words(
                            Varied.under(lgd, "against").orElse("today"),
                            against -> against.equals("today") ? "today's exposure" : "the exposure at default")
                    + " (B5.5.55)" + (terms.isEmpty() ? "" : ", with " + Words.list(terms)) + ".");
        }
    }

    private void exposure() {
        boolean undrawn = portfolio.typedWorkings().get(BookProfile.KEY).stream()
                .flatMap(book -> book.bySegment().stream())
                .anyMatch(part -> part.undrawn().amount().signum() != 0);
        if (undrawn) {
            Object ccf = column("ccf", "ccf").orElse(Rate.ONE);
            sentences.add("The share of an undrawn amount that is drawn by a default is the loan's own, or else "
                    + Varied.words(ccf, share -> share instanceof Map ? FITTED : Varied.rate(share)) + ".");
        }
        say(
                column("prepayment_rate", "prepayment-rate"),
                "The share that is repaid early each year is the loan's own, or else %s.",
                Varied::rate);
        say(
                column("behavioural_months", "behavioural-months"),
                "The behavioural life (5.5.20) is the loan's own, or else %s.",
                LoanMethod::months);
        say(
                settings.get("missed-payments"),
                "Before a default, interest accrues and nothing is paid for %s.",
                LoanMethod::months);
    }

    private Optional<Object> column(String name, String key) {
        return settings.get("defaults", name).or(() -> settings.get(key));
    }

    private void say(Optional<Object> setting, String sentence, Function<Object, String> one) {
        words(setting, sentence, one).ifPresent(sentences::add);
    }

    private static Optional<String> words(Optional<Object> setting, String around, Function<Object, String> one) {
        return setting.filter(value -> !Varied.isNothing(value))
                .map(value -> around.replace("%s", Varied.words(value, one)));
    }

    private static String months(Object value) {
        return value instanceof Number number ? Words.count(number.longValue(), "month") : value + " months";
    }

    private static String steps(Object steps, String unit, String of) {
        return steps instanceof Map<?, ?> map
                ? Words.list(inOrder(map).entrySet().stream()
                                .map(step -> Varied.rate(step.getValue()) + " from " + Words.count(step.getKey(), unit))
                                .toList())
                        + of
                : steps.toString();
    }

    private static Map<Integer, Object> inOrder(Map<?, ?> numbered) {
        Map<Integer, Object> sorted = new TreeMap<>();
        numbered.forEach((key, value) -> sorted.put(Integer.valueOf(key.toString()), value));
        return sorted;
    }
}
