package io.ecl.io.internal.instrument;

import io.ecl.general.instrument.CreditQuality;
import io.ecl.general.instrument.FinancialStatements;
import io.ecl.general.instrument.MertonModel;
import io.ecl.general.internal.LoanCell;
import io.ecl.io.internal.job.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads a counterparty's risk: a rating or a PD, or else what its accounts or its assets imply. */
final class CounterpartyReader {
    private static final List<String> STATEMENTS =
            List.of("working_capital", "retained_earnings", "ebit", "total_assets", "total_liabilities", "equity");
    private static final List<String> MERTON =
            List.of("asset_value", "asset_volatility", "asset_drift", "debt", "debt_months");

    static final List<String> COLUMNS =
            Stream.concat(STATEMENTS.stream(), MERTON.stream()).toList();

    private final Map<String, Double> bounds = new LinkedHashMap<>();

    /** With no bounds, the usual ones hold. */
    CounterpartyReader(Map<String, Double> scoreBounds) {
        bounds.putAll(scoreBounds);
    }

    CounterpartyReader(Node portfolio) {
        portfolio.find("score-bounds").ifPresent(node -> {
            node.entries().forEach((rating, bound) -> bounds.put(rating, bound.number()));
            if (bounds.isEmpty()) {
                throw node.problem("'score-bounds' is empty; give each rating its lowest score, or remove the key");
            }
        });
    }

    CreditQuality quality(InstrumentRow row) {
        return row.quality("rating", "pd_12m").orElseGet(() -> {
            if (!row.cell("asset_value").isEmpty()) {
                return CreditQuality.from(merton(row));
            }
            if (row.hasAny(STATEMENTS)) {
                return CreditQuality.from(statements(row));
            }
            throw row.cell("rating")
                    .problem("a rating, or a pd_12m; for a counterparty with neither, its accounts " + STATEMENTS
                            + " or its asset_value, asset_volatility and debt");
        });
    }

    private FinancialStatements statements(InstrumentRow row) {
        String needed = "an amount, as the rating comes from the accounts";
        FinancialStatements.Builder accounts = FinancialStatements.builder()
                .workingCapital(row.required("working_capital", needed))
                .retainedEarnings(row.required("retained_earnings", needed))
                .ebit(row.required("ebit", needed))
                .totalAssets(row.required("total_assets", needed))
                .totalLiabilities(row.required("total_liabilities", needed));
        row.find("equity", LoanCell::money).ifPresent(accounts::equity);
        return (bounds.isEmpty() ? accounts : accounts.scoreBounds(bounds)).build();
    }

    private static MertonModel merton(InstrumentRow row) {
        MertonModel.Builder model = MertonModel.builder()
                .assetValue(row.cell("asset_value").money())
                .assetVolatility(row.cell("asset_volatility").rate())
                .debt(row.required("debt", "all that the company owes, for Merton's model"));
        row.find("asset_drift", LoanCell::rate).ifPresent(model::assetDrift);
        row.whole("debt_months").ifPresent(model::debtMonths);
        return model.build();
    }
}
