package io.ecl.matrix;

import io.ecl.core.Explanation;
import io.ecl.core.Measured;
import io.ecl.core.Money;
import io.ecl.core.Valuation;
import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The workings of a measured {@link ProvisionMatrix}.
 *
 * @param valuation the date, currency, scenarios and rounding
 * @param capped whether loss rates stop at 100%
 * @param segments the general book's historical rates, by segment name
 * @param lines the general book by segment, floored country and bucket; then individual accounts by category and id
 * @param schedule the tie from the ledger to the allowance
 */
public record MatrixResult(
        Valuation valuation, boolean capped, List<SegmentRates> segments, List<MatrixLine> lines, Schedule schedule)
        implements Measured, Serializable {
    /** Copies the lists. */
    public MatrixResult {
        segments = List.copyOf(segments);
        lines = List.copyOf(lines);
    }

    @Override
    public String method() {
        return "provision-matrix";
    }

    @Override
    public Map<String, Money> eclByScenario() {
        Map<String, Money> totals = new LinkedHashMap<>();
        valuation.scenarios().names().forEach(name -> totals.put(name, Money.zero(valuation.currency())));
        for (MatrixLine line : lines) {
            line.scenarios()
                    .forEach(in -> totals.merge(
                            in.scenario().name(),
                            valuation.round(line.gross()
                                    .times(line.unlessFloored(in.rate()))
                                    .amount()),
                            Money::plus));
        }
        return Collections.unmodifiableMap(totals);
    }

    @Override
    public Optional<Explanation> explain(String id) {
        return lines.stream().filter(line -> line.id().equals(id)).findFirst().map(MatrixLine::explain);
    }
}
