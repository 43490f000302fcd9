package io.ecl.general.internal.loan;

import io.ecl.core.Line;
import io.ecl.core.Money;
import io.ecl.core.Stage;
import io.ecl.general.BookProfile;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Currency;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Loans added up by all that they are reported by at once, which takes one look-up a loan. Sums are exact. */
final class PartSums {
    /** The arrears are the number of a band. */
    record Key(String segment, String grade, int arrears, String rule, Stage stage) {
        // By hand, since a record's own are slow until they are fully compiled.
        @Override
        public int hashCode() {
            return (((segment.hashCode() * 31 + grade.hashCode()) * 31 + rule.hashCode()) * 7 + arrears) * 3
                    + stage.number();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key
                    && arrears == key.arrears
                    && stage == key.stage
                    && segment.equals(key.segment)
                    && grade.equals(key.grade)
                    && rule.equals(key.rule);
        }
    }

    private static final class Sum {
        long count;
        BigDecimal gross = BigDecimal.ZERO;
        BigDecimal undrawn = BigDecimal.ZERO;
        BigDecimal ecl = BigDecimal.ZERO;
        double lowestPd = Double.POSITIVE_INFINITY;

        void add(long loans, BigDecimal drawn, BigDecimal open, BigDecimal loss, double pd) {
            count += loans;
            gross = gross.add(drawn);
            undrawn = open.signum() == 0 ? undrawn : undrawn.add(open);
            ecl = ecl.add(loss);
            lowestPd = pd < lowestPd ? pd : lowestPd;
        }

        void add(Sum other) {
            add(other.count, other.gross, other.undrawn, other.ecl, other.lowestPd);
        }
    }

    private final Map<Key, Sum> sums = new HashMap<>(256);

    void add(Key key, Line line, BigDecimal undrawn, double pd) {
        sum(key).add(1, line.gross().amount(), undrawn, line.ecl().amount(), pd);
    }

    void add(PartSums other) {
        for (Map.Entry<Key, Sum> theirs : other.sums.entrySet()) {
            sum(theirs.getKey()).add(theirs.getValue());
        }
    }

    private Sum sum(Key key) {
        Sum sum = sums.get(key);
        if (sum == null) {
            sum = new Sum();
            sums.put(key, sum);
        }
        return sum;
    }

    /** Grades from the lowest PD, and then by name. */
    Comparator<String> gradeOrder() {
        Map<String, Double> lowest = new HashMap<>();
        sums.forEach((key, sum) -> lowest.merge(key.grade(), sum.lowestPd, Math::min));
        return Comparator.comparing((String grade) -> lowest.getOrDefault(grade, 1.0))
                .thenComparing(grade -> grade);
    }

    /** By one of the names and by stage. Loans whose name is empty are left out. */
    List<BookProfile.Part> parts(Function<Key, String> name, Comparator<String> order, Currency currency) {
        Map<String, Map<Stage, Sum>> named = new TreeMap<>(order);
        sums.forEach((key, sum) -> {
            if (!name.apply(key).isEmpty()) {
                named.computeIfAbsent(name.apply(key), unused -> new EnumMap<>(Stage.class))
                        .computeIfAbsent(key.stage(), unused -> new Sum())
                        .add(sum);
            }
        });
        List<BookProfile.Part> parts = new ArrayList<>();
        named.forEach((label, stages) -> stages.forEach((stage, sum) -> parts.add(new BookProfile.Part(
                label,
                stage,
                sum.count,
                Money.of(sum.gross, currency),
                Money.of(sum.undrawn, currency),
                Money.of(sum.ecl, currency)))));
        return parts;
    }
}
