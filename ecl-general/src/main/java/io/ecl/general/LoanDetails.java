package io.ecl.general;

import io.ecl.core.Line;
import io.ecl.core.Money;
import io.ecl.core.Stage;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The further columns of a loan's line. */
final class LoanDetails {
    private LoanDetails() {}

    /** The line with its rating, the undrawn amount's part of its ECL, and in stage 3 what earns interest. */
    static Line add(Line line, Terms terms, Amounts amounts, double undrawnLoss) {
        Optional<String> rating = terms.loan().rating();
        boolean impaired = line.stage().orElseThrow() == Stage.THREE;
        if (!impaired && terms.undrawn() == 0) {
            return rating.isEmpty() ? line : line.withDetails(Map.of("rating", rating.get()));
        }
        Map<String, Object> details = new HashMap<>();
        rating.ifPresent(name -> details.put("rating", name));
        Money eclUndrawn = amounts.round(undrawnLoss);
        if (terms.undrawn() > 0) {
            details.put("ecl_undrawn", eclUndrawn);
        }
        if (impaired) {
            // The undrawn part is a provision, and does not reduce the asset.
            Money net = line.gross().minus(line.ecl().minus(eclUndrawn));
            details.put("interest_base", net.amount().signum() < 0 ? Money.zero(net.currency()) : net);
        }
        return line.withDetails(details);
    }
}
