package io.ecl.core;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** From a portfolio's currency to the reporting currency, line by line, so that translated tables foot too. */
record Translation(Currency local, BigDecimal rate, Valuation reporting) {
    boolean isForeign() {
        return !local.equals(reporting.currency());
    }

    Valuation localValuation() {
        return new Valuation(reporting.date(), local, reporting.scenarios(), reporting.rounding());
    }

    Money apply(Money amount) {
        return isForeign() ? reporting.round(amount.amountIn(local).multiply(rate)) : amount;
    }

    Line apply(Line line) {
        if (!isForeign()) {
            return line;
        }
        Map<String, Object> details = new HashMap<>(line.details());
        details.put("local_currency", local.getCurrencyCode());
        details.put("local_gross", line.gross());
        details.put("local_ecl", line.ecl());
        details.put("exchange_rate", rate);
        Money ecl12m = line.ecl12m().orElse(null);
        return new Line(
                line.id(),
                line.segment(),
                line.stage().orElse(null),
                line.reasons(),
                apply(line.gross()),
                ecl12m == null ? null : apply(ecl12m),
                apply(line.eclLifetime()),
                apply(line.ecl()),
                details);
    }

    Explanation apply(Explanation explanation) {
        if (!isForeign()) {
            return explanation;
        }
        List<String> reasons = new ArrayList<>(explanation.reasons());
        reasons.add(
                explanation.ecl() + " is translated at " + rate.toPlainString() + " to " + apply(explanation.ecl()));
        return new Explanation(explanation.id(), explanation.ecl(), reasons, explanation.terms());
    }
}
