package io.ecl.general.instrument;

import io.ecl.core.Adjustment;
import io.ecl.core.PdCurve;
import io.ecl.core.Rate;
import io.ecl.core.RatingCurves;
import io.ecl.core.Scenario;
import io.ecl.core.Stage;
import io.ecl.general.pd.RatingScale;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** PD x LGD x EAD, discounted month by month, on an exposure that stays level until its term ends. */
record DefaultRisk(RatingCurves curves, Adjustment adjustment) {
    /** A level exposure; {@code months} may have a fraction. */
    record Bullet(double exposure, Rate lgd, Rate eir, double months) {}

    PdCurve curve(CreditQuality quality) {
        return quality.curve(curves);
    }

    /** Sets the stage and says why. */
    Stage stage(CreditInstrument instrument, Worksheet sheet) {
        CreditQuality quality = instrument.quality();
        quality.rating().ifPresent(rating -> sheet.detail("rating", rating));
        Stage stage = instrument.stage().orElse(Stage.ONE);
        if (isDefault(quality)) {
            Checks.require(
                    instrument.stage().orElse(Stage.THREE) == Stage.THREE,
                    "the stage is " + stage.number() + " but " + quality
                            + " means default; remove the stage, or give 3");
            stage = Stage.THREE;
            sheet.reason("stage 3: " + quality + " means default");
        } else if (instrument.stage().isPresent()) {
            sheet.reason("stage " + stage.number() + " as assessed, at " + quality);
        } else if (quality.rating().filter(this::isLowRisk).isPresent()) {
            sheet.reason("stage 1: " + quality + " is investment grade, so credit risk is low (IFRS 9.5.5.10)");
        } else {
            sheet.reason("stage 1 for want of an assessment, at " + quality);
            sheet.raise(
                    "stage-not-assessed",
                    "it is in stage 1 because no stage is stated, and nothing shows that " + quality
                            + " is low credit risk");
        }
        sheet.stage(stage);
        return stage;
    }

    boolean isDefault(CreditQuality quality) {
        return quality.rating().filter(RatingScale.from(curves)::isDefault).isPresent();
    }

    Figures loss(Bullet bullet, PdCurve curve, Stage stage, Scenario scenario, Worksheet sheet) {
        if (stage == Stage.THREE) {
            return Figures.of(List.of(new Figures.Step(
                    "in default", factors(1, bullet, 1), bullet.lgd().fraction() * bullet.exposure())));
        }
        if (curve.cumulative(stage == Stage.ONE ? Math.min(12, bullet.months()) : bullet.months()) == 0) {
            sheet.raise("zero-pd", "the PD is 0; IFRS 9.5.5.18 asks for the possibility of a loss, however low");
        }
        Figures loss = project(
                bullet,
                adjustment.shift(curve, sheet.segment(), scenario),
                stage,
                adjustment.factor(sheet.segment(), scenario));
        if (loss.ecl() > bullet.exposure()) {
            sheet.raise(
                    "loss-rate-capped",
                    "the loss in scenario " + scenario.name() + " is above the exposure, and is capped at it");
        }
        return loss.atMost(bullet.exposure(), "down to the exposure");
    }

    static Figures project(Bullet bullet, PdCurve curve, Stage stage, double factor) {
        List<Figures.Step> steps = new ArrayList<>();
        double ecl12m = 0;
        double lifetime = 0;
        double defaulted = 0;
        for (int month = 1; month - 1 < bullet.months(); month++) {
            double end = Math.min(month, bullet.months());
            double pd = curve.cumulative(end) - defaulted;
            double discount = discount(bullet.eir(), end);
            double loss = pd * bullet.lgd().fraction() * bullet.exposure() * discount * factor;
            defaulted += pd;
            lifetime += loss;
            if (month <= 12) {
                ecl12m = lifetime;
            }
            if (month <= 12 || stage != Stage.ONE) {
                Map<String, Double> factors = factors(pd, bullet, discount);
                factors.put("forward-looking factor", factor);
                steps.add(new Figures.Step("month " + month, factors, loss));
            }
        }
        return new Figures(ecl12m, lifetime, stage == Stage.ONE ? ecl12m : lifetime, steps);
    }

    static double discount(Rate rate, double months) {
        return Math.pow(1 + rate.fraction(), -months / 12);
    }

    private static Map<String, Double> factors(double pd, Bullet bullet, double discount) {
        Map<String, Double> factors = new LinkedHashMap<>();
        factors.put("PD", pd);
        factors.put("LGD", bullet.lgd().fraction());
        factors.put("EAD", bullet.exposure());
        factors.put("discount factor", discount);
        return factors;
    }

    private boolean isLowRisk(String rating) {
        RatingScale scale = RatingScale.from(curves);
        return scale.hasInvestmentGrade() && scale.contains(rating) && scale.isInvestmentGrade(rating);
    }
}
