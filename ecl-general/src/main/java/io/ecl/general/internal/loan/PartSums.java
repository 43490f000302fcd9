package io.ecl.general.internal.loan;

import io.ecl.core.Line;
import io.ecl.core.Money;
import io.ecl.core.Stage;
import io.ecl.general.BookProfile;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Loans added up by a name and a stage. Sums are exact, so parts can be merged in any order. */
final class PartSums {

    private static final List<Stage> STAGES = List.of(Stage.values());

    private final Map<String, Row> rows = new HashMap<>();

    /** Rows are listed by the lowest rank that each was given, and then by name. */
    void add(String name, double rank, Stage stage, Line line, BigDecimal undrawn) {
        Row row = rows.computeIfAbsent(name, unused -> new Row());
        row.rank = Math.min(row.rank, rank);
        row.add(stage.ordinal(), 1, line.gross().amount(), undrawn, line.ecl().amount());
    }

    void add(PartSums other) {
        other.rows.forEach((name, theirs) -> {
            Row row = rows.computeIfAbsent(name, unused -> new Row());
            row.rank = Math.min(row.rank, theirs.rank);
            for (int s = 0; s < STAGES.size(); s++) {
                row.add(s, theirs.count[s], theirs.gross[s], theirs.undrawn[s], theirs.ecl[s]);
            }
        });
    }

    List<BookProfile.Part> parts(Currency currency) {
        List<BookProfile.Part> parts = new ArrayList<>();
        rows.entrySet().stream()
                .sorted(Comparator.comparingDouble((Map.Entry<String, Row> row) -> row.getValue().rank)
                        .thenComparing(Map.Entry::getKey))
                .forEach(named -> {
                    Row row = named.getValue();
                    for (int s = 0; s < STAGES.size(); s++) {
                        if (row.count[s] > 0) {
                            parts.add(new BookProfile.Part(
                                    named.getKey(),
                                    STAGES.get(s),
                                    row.count[s],
                                    Money.of(row.gross[s], currency),
                                    Money.of(row.undrawn[s], currency),
                                    Money.of(row.ecl[s], currency)));
                        }
                    }
                });
        return parts;
    }

    private static final class Row {

        final long[] count = new long[STAGES.size()];
        final BigDecimal[] gross = zeros();
        final BigDecimal[] undrawn = zeros();
        final BigDecimal[] ecl = zeros();
        double rank = Double.POSITIVE_INFINITY;

        void add(int stage, long loans, BigDecimal drawn, BigDecimal open, BigDecimal loss) {
            if (loans > 0) {
                count[stage] += loans;
                gross[stage] = gross[stage].add(drawn);
                ecl[stage] = ecl[stage].add(loss);
                if (open.signum() != 0) {
                    undrawn[stage] = undrawn[stage].add(open);
                }
            }
        }

        private static BigDecimal[] zeros() {
            return new BigDecimal[] {BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO};
        }
    }
}
