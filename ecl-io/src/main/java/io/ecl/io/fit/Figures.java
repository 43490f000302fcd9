package io.ecl.io.fit;

import io.ecl.general.estimation.LogisticFit;
import io.ecl.io.internal.job.Json;
import io.ecl.io.internal.report.page.HtmlTable;
import io.ecl.io.internal.report.page.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** Reports what every regression shares, and writes numbers for people. */
final class Figures {
    private static final MathContext DIGITS = new MathContext(5);

    private Figures() {}

    static String brief(double value) {
        return new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString();
    }

    /** A sum of weights, which is written as a whole number where it is one. */
    static Number count(double weights) {
        if (weights == Math.rint(weights)) {
            return (long) weights;
        }
        return weights;
    }

    /** The category of each variable that has no term, as the others are measured from it. */
    private static String references(LogisticFit fit) {
        StringBuilder words = new StringBuilder();
        fit.model()
                .effects()
                .forEach((variable, effects) -> effects.keySet().stream()
                        .filter(category -> !fit.coefficients().containsKey(variable + "=" + category))
                        .forEach(category -> words.append(
                                " Each category of " + variable + " is measured against \"" + category + "\".")));
        return words.toString();
    }

    static void report(LogisticFit fit, FitResult result) {
        Map<String, Object> coefficients = new LinkedHashMap<>();
        result.say(String.format(Locale.ROOT, "%-28s %16s %16s %8s", "Term", "Estimate", "Standard error", "p"));
        HtmlTable rows =
                new HtmlTable("").labels("Term").figures("Estimate", "Standard error", "p-value", "Variance inflation");
        fit.coefficients().forEach((term, c) -> {
            rows.row(
                    term,
                    Words.brief(c.estimate()),
                    Words.brief(c.standardError()),
                    c.pValue() < 1e-4 ? "under 0.0001" : Words.number(c.pValue(), 4),
                    Words.number(c.varianceInflation(), 2));
            coefficients.put(
                    term,
                    Json.object(
                            "estimate",
                            c.estimate(),
                            "standard_error",
                            c.standardError(),
                            "p_value",
                            c.pValue(),
                            "vif",
                            c.varianceInflation()));
            result.say(String.format(
                    Locale.ROOT,
                    "%-28s %16s %16s %8.4f",
                    term,
                    brief(c.estimate()),
                    brief(c.standardError()),
                    c.pValue()));
        });
        result.show(
                "Coefficients",
                rows.note("An estimate is the change in the log of the odds for one unit of the term." + references(fit)
                                + " A p-value"
                                + " below 0.05 is unlikely to be chance. The log-likelihood is "
                                + Words.number(fit.logLikelihood(), 1) + " and the AIC " + Words.number(fit.aic(), 1)
                                + ".")
                        .render());
        result.report("coefficients", coefficients);
        result.report("log_likelihood", fit.logLikelihood());
        result.report("aic", fit.aic());
    }
}
