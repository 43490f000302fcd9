package io.ecl.fli;

import io.ecl.core.Adjustment;
import io.ecl.core.PdCurve;
import io.ecl.core.Scenario;
import io.ecl.core.Segment;
import java.util.Map;

/** The one-factor formula on a PD curve. It runs for every loan and scenario. */
record OneFactorShift(Correlation correlation, Map<String, double[]> paths, AfterPath afterPath) implements Adjustment {
    @Override
    public double factor(Segment segment, Scenario scenario) {
        return 1;
    }

    @Override
    public PdCurve shift(PdCurve curve, Segment segment, Scenario scenario) {
        double[] z = ByScenario.get(paths, scenario, "z");
        double[] shifted = new double[afterPath.curveYears(curve.years(), z.length)];
        double previous = -1;
        double threshold = 0;
        double loading = 0;
        for (int year = 0; year < shifted.length; year++) {
            double pd = curve.conditional(year);
            double weight = afterPath.weight(year, z.length);
            if (weight == 0 || pd == 0 || pd == 1) {
                shifted[year] = pd;
                continue;
            }
            // The inverse is the costly part, and most curves repeat their PD.
            if (pd != previous) {
                double rho = correlation.at(pd);
                double scale = 1 / Math.sqrt(1 - rho);
                threshold = Normal.quantile(pd) * scale;
                loading = Math.sqrt(rho) * scale;
                previous = pd;
            }
            double conditional = Normal.cdf(threshold - loading * z[Math.min(year, z.length - 1)]);
            shifted[year] = weight * conditional + (1 - weight) * pd;
        }
        return PdCurve.ofConditional(shifted);
    }
}
