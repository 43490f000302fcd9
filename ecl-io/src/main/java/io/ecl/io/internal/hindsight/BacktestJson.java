package io.ecl.io.internal.hindsight;

import static io.ecl.io.internal.job.Json.object;

import io.ecl.core.Ecl;
import io.ecl.general.validation.Backtest;
import io.ecl.general.validation.LoanHindsight;
import io.ecl.io.internal.result.ResultJson;
import io.ecl.matrix.ledger.Hindsight;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A backtest's {@code result.json}. */
public final class BacktestJson {
    private BacktestJson() {}

    public static Map<String, Object> of(Backtested result) {
        Map<String, Object> json =
                object("format", 1, "kind", "backtest", "version", Ecl.version(), "reporting_date", result.date());
        Map<String, Object> portfolios = new LinkedHashMap<>();
        result.ledgers()
                .forEach((name, dates) -> portfolios.put(
                        name, object("currency", dates.get(0).outcome().gross().currency(), "dates", dates(dates))));
        result.loans().ifPresent(loans -> {
            json.put("opening_date", loans.openingDate());
            loans.portfolios().forEach((name, book) -> portfolios.put(name, book(book)));
        });
        json.put("portfolios", portfolios);
        json.put("not_backtested", result.notBacktested());
        json.put("findings", result.findings().stream().map(ResultJson::finding).toList());
        return json;
    }

    public static List<Object> dates(List<Hindsight.AtDate> dates) {
        return dates.stream().<Object>map(BacktestJson::date).toList();
    }

    private static Map<String, Object> date(Hindsight.AtDate at) {
        Map<String, Object> json = object("date", at.date(), "ecl", at.ecl(Hindsight.OWN));
        json.putAll(outcome(at.outcome()));
        json.put("closest", at.closest().map(Hindsight.Estimate::name));
        Map<String, Object> estimators = new LinkedHashMap<>();
        at.estimates()
                .forEach(each -> estimators.put(
                        each.name(),
                        object(
                                "ecl",
                                each.ecl(),
                                "miss",
                                at.outcome().miss(each.ecl()),
                                "findings",
                                each.findings().stream()
                                        .map(ResultJson::finding)
                                        .toList())));
        json.put("estimators", estimators);
        json.put("unavailable", at.unavailable());
        json.put("segments", rows(at.segments(), false));
        json.put("lines", rows(at.lines(), true));
        return json;
    }

    private static List<Map<String, Object>> rows(List<Hindsight.Row> rows, boolean named) {
        return rows.stream()
                .map(row -> {
                    Map<String, Object> json = object("segment", row.segment());
                    if (named) {
                        json.put("name", row.name());
                    }
                    json.put("ecl", Optional.ofNullable(row.ecl().get(Hindsight.OWN)));
                    json.putAll(outcome(row.outcome()));
                    json.put("ecl_by_estimator", row.ecl());
                    return json;
                })
                .toList();
    }

    private static Map<String, Object> outcome(Hindsight.Outcome outcome) {
        return object(
                "gross",
                outcome.gross(),
                "collected",
                outcome.collected(),
                "written_off",
                outcome.writtenOff(),
                "recovered",
                outcome.recovered(),
                "still_open",
                outcome.stillOpen(),
                "long_overdue",
                outcome.longOverdue(),
                "lost",
                outcome.lost(),
                "undecided",
                outcome.undecided(),
                "mature",
                outcome.mature());
    }

    private static Map<String, Object> book(LoanHindsight.Book book) {
        Map<String, Object> json = cohort(book.total());
        Map<String, Object> stages = new LinkedHashMap<>();
        book.stages().forEach((stage, cohort) -> stages.put(Integer.toString(stage.number()), cohort(cohort)));
        Map<String, Object> grades = new LinkedHashMap<>();
        book.grades().forEach(cohort -> grades.put(cohort.name(), cohort(cohort)));
        json.putAll(object(
                "straight_from_stage_1",
                book.straightFromStageOne(),
                "already_in_default",
                book.alreadyInDefault(),
                "new_defaults",
                book.newDefaults(),
                "stages",
                stages,
                "grades",
                grades));
        return json;
    }

    private static Map<String, Object> cohort(LoanHindsight.Cohort cohort) {
        Map<String, Object> json =
                object("loans", cohort.loans(), "defaults", cohort.defaults(), "left", cohort.left());
        Backtest.Comparison tested = cohort.tested().orElse(null);
        if (tested != null) {
            json.putAll(object(
                    "tested_loans",
                    Math.round(tested.observations()),
                    "tested_defaults",
                    Math.round(tested.defaults()),
                    "expected_defaults",
                    tested.expected(),
                    "predicted",
                    tested.predicted(),
                    "observed",
                    tested.observed(),
                    "p_value",
                    tested.pValue()));
        }
        return json;
    }
}
