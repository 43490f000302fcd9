package io.ecl.general.internal.loan;

import io.ecl.core.Money;
import io.ecl.core.Stage;
import io.ecl.core.Totals;
import io.ecl.core.internal.LineColumns;
import io.ecl.core.internal.LineSum;
import io.ecl.general.BookProfile;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Loans added up by stage and by one name, such as their segment's. Sums are exact. */
final class PartSums {
    private static final Stage[] STAGES = Stage.values();

    /** The loans of one name. */
    static final class Part {
        private final LineSum[] lines = new LineSum[STAGES.length];
        private final BigDecimal[] undrawn = new BigDecimal[STAGES.length];
        private double lowestPd = Double.POSITIVE_INFINITY;

        private Part(Currency currency) {
            for (int stage = 0; stage < STAGES.length; stage++) {
                lines[stage] = new LineSum(currency);
                undrawn[stage] = BigDecimal.ZERO;
            }
        }

        void add(ProfileSums.Facts loan, LineColumns batch, int at) {
            int stage = loan.stage().number() - 1;
            lines[stage].add(batch, at);
            add(stage, loan.undrawn(), loan.pd());
        }

        private void add(Part other) {
            for (int stage = 0; stage < STAGES.length; stage++) {
                lines[stage].add(other.lines[stage]);
                add(stage, other.undrawn[stage], other.lowestPd);
            }
        }

        private void add(int stage, BigDecimal open, double pd) {
            if (open.signum() != 0) {
                undrawn[stage] = undrawn[stage].add(open);
            }
            if (pd < lowestPd) {
                lowestPd = pd;
            }
        }
    }

    private final Currency currency;
    private final Map<String, Part> parts = new HashMap<>(64);

    PartSums(Currency currency) {
        this.currency = currency;
    }

    Part part(String name) {
        Part part = parts.get(name);
        if (part == null) {
            part = new Part(currency);
            parts.put(name, part);
        }
        return part;
    }

    void add(PartSums other) {
        other.parts.forEach((name, theirs) -> part(name).add(theirs));
    }

    /** Names from the lowest PD, and then by their spelling. */
    Comparator<String> byLowestPd() {
        return Comparator.comparingDouble((String name) -> part(name).lowestPd).thenComparing(name -> name);
    }

    /** Those that have any loan. */
    List<BookProfile.Part> parts(Comparator<String> order) {
        List<BookProfile.Part> filled = new ArrayList<>();
        for (String name : parts.keySet().stream().sorted(order).toList()) {
            for (int stage = 0; stage < STAGES.length; stage++) {
                Totals totals = part(name).lines[stage].totals();
                Money undrawn = Money.of(part(name).undrawn[stage], currency);
                if (totals.count() > 0) {
                    filled.add(new BookProfile.Part(
                            name, STAGES[stage], totals.count(), totals.gross(), undrawn, totals.ecl()));
                }
            }
        }
        return filled;
    }
}
