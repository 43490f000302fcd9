package io.ecl.io.internal.result;

import static io.ecl.io.internal.job.Json.object;

import io.ecl.core.Allowance;
import io.ecl.core.DetailedFinding;
import io.ecl.core.Ecl;
import io.ecl.core.PortfolioResult;
import io.ecl.core.Regulatory;
import io.ecl.core.ReportedFigures;
import io.ecl.core.ResultValues;
import io.ecl.core.Rounding;
import io.ecl.core.Sensitivity;
import io.ecl.core.Stage;
import io.ecl.core.Totals;
import io.ecl.core.Valuation;
import io.ecl.core.internal.Plain;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The fields of {@code result.json}. */
public final class ResultJson {
    private ResultJson() {}

    /** An allowance, with the findings of the whole run and a description of each input. */
    public static Map<String, Object> of(
            Allowance allowance, List<DetailedFinding> findings, List<Map<String, Object>> inputs) {
        Valuation valuation = allowance.valuation();
        Map<String, Object> result = object(
                "format",
                1,
                "kind",
                "allowance",
                "version",
                Ecl.version(),
                "reporting_date",
                valuation.date(),
                "currency",
                valuation.currency());
        allowance.entity().ifPresent(name -> result.put("entity", name));
        allowance.preparedBy().ifPresent(name -> result.put("prepared_by", name));
        result.put(
                "total",
                object(
                        "gross",
                        allowance.gross(),
                        "ecl",
                        allowance.total(),
                        "modelled_ecl",
                        allowance.modelledEcl(),
                        "post_model_adjustment",
                        allowance.postModelAdjustment(),
                        "ecl_by_scenario",
                        allowance.eclByScenario()));
        if (allowance.rejectedCount() > 0) {
            result.put("rejected", object("count", allowance.rejectedCount(), "gross", allowance.rejectedGross()));
        }
        Map<String, Object> portfolios = new LinkedHashMap<>();
        allowance.portfolios().forEach(portfolio -> portfolios.put(portfolio.name(), portfolio(portfolio)));
        result.put("portfolios", portfolios);
        allowance.movement().ifPresent(movement -> {
            Map<String, Object> json =
                    object("opening_date", allowance.previous().orElseThrow().date());
            json.putAll(MovementFiles.json(movement));
            result.put("movement", json);
        });
        if (!allowance.sensitivities().isEmpty()) {
            Map<String, Object> changes = new LinkedHashMap<>();
            allowance.sensitivities().forEach((name, changed) -> changes.put(name, sensitivity(changed, allowance)));
            result.put("sensitivities", changes);
        }
        result.put("findings", findings.stream().map(ResultJson::finding).toList());
        Map<String, Object> weights = new LinkedHashMap<>();
        valuation.scenarios().list().forEach(scenario -> weights.put(scenario.name(), scenario.weight()));
        Rounding rounding = valuation.rounding();
        result.put(
                "assumptions",
                object(
                        "scenarios",
                        weights,
                        "rounding",
                        object(
                                "historical-rates",
                                rounding.historicalRatePlaces(),
                                "adjusted-rates",
                                rounding.adjustedRatePlaces(),
                                "amounts",
                                rounding.amountPlaces(valuation.currency()))));
        result.put("inputs", inputs);
        return result;
    }

    private static Map<String, Object> sensitivity(Sensitivity.Result changed, Allowance allowance) {
        Sensitivity change = changed.sensitivity();
        Map<String, Object> assumed =
                object("pd", change.pd(), "lgd", change.lgd(), "all-in-stage-2", change.allInStage2());
        change.scenario().ifPresent(scenario -> assumed.put("scenario", scenario));
        return object(
                "ecl", changed.ecl(),
                "change", changed.ecl().minus(allowance.total()),
                "portfolios", changed.byPortfolio(),
                "stages", stages(changed.byStage()),
                "not_reached", changed.notReached(),
                "assumptions", assumed);
    }

    private static Map<String, Object> regulatory(Regulatory.Result compared) {
        Map<String, Object> json = Plain.fields(compared);
        Map<Object, Object> stages = new LinkedHashMap<>();
        compared.byStage().forEach((stage, provision) -> stages.put(stage.number(), provision));
        json.put("by_stage", stages);
        return json;
    }

    private static Map<String, Object> reported(ReportedFigures compared) {
        Map<String, Object> json = Plain.fields(compared);
        Map<Object, Object> table = new LinkedHashMap<>();
        compared.stages().forEach((theirs, ours) -> table.put(theirs.number(), stages(ours)));
        json.put("stages", table);
        json.put(
                "largest",
                compared.largest().stream()
                        .map(difference -> {
                            Map<String, Object> row = Plain.fields(difference);
                            difference.reportedStage().ifPresent(stage -> row.put("reported_stage", stage.number()));
                            difference.stage().ifPresent(stage -> row.put("stage", stage.number()));
                            return row;
                        })
                        .toList());
        return json;
    }

    /** A finding; an amount at stake is left out where it is not known. */
    public static Map<String, Object> finding(DetailedFinding detailed) {
        Map<String, Object> json = Plain.fields(detailed.finding());
        json.put("severity", detailed.severity());
        json.put("action", detailed.action());
        detailed.grossAtStake().ifPresent(gross -> json.put("gross_at_stake", gross));
        detailed.eclAtStake().ifPresent(ecl -> json.put("ecl_at_stake", ecl));
        return json;
    }

    private static Map<String, Object> portfolio(PortfolioResult portfolio) {
        Map<String, Object> json = object("method", portfolio.measured().method());
        json.putAll(totals(portfolio.totals()));
        json.put("modelled_ecl", portfolio.modelledEcl());
        json.put("post_model_adjustment", portfolio.postModelAdjustment());
        json.put("currency", portfolio.localTotals().ecl().currency());
        json.put("local", totals(portfolio.localTotals()));
        json.put("ecl_by_scenario", portfolio.eclByScenario());
        if (portfolio.rejectedCount() > 0) {
            json.put("rejected", object("count", portfolio.rejectedCount(), "gross", portfolio.rejectedGross()));
        }
        if (!portfolio.byStage().isEmpty()) {
            json.put("stages", stages(portfolio.byStage()));
        }
        Map<Object, Object> segments = new LinkedHashMap<>();
        portfolio.bySegment().forEach((segment, totals) -> segments.put(segment, totals(totals)));
        json.put("segments", segments);
        Map<String, Object> ratings = new LinkedHashMap<>();
        portfolio.byRating().forEach((rating, byStage) -> ratings.put(rating, stages(byStage)));
        if (!ratings.isEmpty()) {
            json.put("ratings", ratings);
        }
        portfolio.regulatory().ifPresent(compared -> json.put("regulatory", regulatory(compared)));
        portfolio.reported().ifPresent(compared -> json.put("reported", reported(compared)));
        json.put("assumptions", nested(portfolio.typedAssumptions()));
        portfolio
                .typedWorkings()
                .forEach((name, value) -> json.put(json.containsKey(name) ? name + "_workings" : name, value));
        return json;
    }

    private static Map<String, Object> totals(Totals totals) {
        return object("count", totals.count(), "gross", totals.gross(), "ecl", totals.ecl());
    }

    private static Map<Object, Object> stages(Map<Stage, Totals> byStage) {
        Map<Object, Object> stages = new LinkedHashMap<>();
        byStage.forEach((stage, totals) -> stages.put(stage.number(), totals(totals)));
        return stages;
    }

    // Several models each record a part of one key, as in forward-looking.overlay.
    private static Map<String, Object> nested(ResultValues assumptions) {
        Map<String, Object> json = new LinkedHashMap<>();
        Map<String, Map<String, Object>> parts = new HashMap<>();
        assumptions.forEach((name, value) -> {
            int dot = name.indexOf('.');
            if (dot < 0 || assumptions.get(Plain.key(name.substring(0, dot))).isPresent()) {
                json.put(name, value);
            } else {
                Map<String, Object> key =
                        parts.computeIfAbsent(name.substring(0, dot), unused -> new LinkedHashMap<>());
                key.put(name.substring(dot + 1), value);
                json.put(name.substring(0, dot), key);
            }
        });
        return json;
    }
}
