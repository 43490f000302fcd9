package io.ecl.fli.internal.shift;

import io.ecl.core.Adjustment;
import io.ecl.core.PdCurve;
import io.ecl.core.Rate;
import io.ecl.core.Scenario;
import io.ecl.core.Scenarios;
import io.ecl.core.Segment;
import io.ecl.core.internal.ByScenario;
import io.ecl.core.internal.JointShift;
import io.ecl.fli.Correlation;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The one-factor formula on a PD curve. For a book it is read from a table, which a property holds to the formula. */
public final class OneFactorShift implements Adjustment, JointShift {
    private static final long serialVersionUID = 1L;

    private final Correlation correlation;
    private final TreeMap<String, double[]> paths;
    private final double[] zs;
    private final int[][] pathsInOrder; // as places in zs
    private final int longestPath;
    private final Fade afterPath;
    private final boolean centred;
    private final transient @Nullable PdPolynomials table;

    public OneFactorShift(
            Correlation correlation,
            Map<String, double[]> paths,
            Scenarios scenarios,
            Fade afterPath,
            boolean centred) {
        this.centred = centred;
        this.correlation = correlation;
        this.paths = new TreeMap<>(paths);
        this.afterPath = afterPath;
        zs = paths.values().stream()
                .flatMapToDouble(Arrays::stream)
                .distinct()
                .sorted()
                .toArray();
        pathsInOrder = scenarios.list().stream()
                .map(scenario -> Arrays.stream(ByScenario.get(paths, scenario, "z"))
                        .mapToInt(z -> Arrays.binarySearch(zs, z))
                        .toArray())
                .toArray(int[][]::new);
        longestPath =
                Arrays.stream(pathsInOrder).mapToInt(path -> path.length).max().orElseThrow();
        table = table();
    }

    private OneFactorShift(OneFactorShift read) {
        correlation = read.correlation;
        paths = read.paths;
        zs = read.zs;
        pathsInOrder = read.pathsInOrder;
        longestPath = read.longestPath;
        afterPath = read.afterPath;
        centred = read.centred;
        table = table();
    }

    // What shifts nothing leaves round figures, which often come to an exact half cent, so it keeps the formula.
    private @Nullable PdPolynomials table() {
        boolean idle = correlation.at(Rate.ZERO).equals(Rate.ZERO)
                || (centred && Arrays.stream(zs).allMatch(z -> z == 0));
        return idle ? null : new PdPolynomials(this::conditional);
    }

    // The table is not sent, and starts empty again.
    private Object readResolve() {
        return new OneFactorShift(this);
    }

    @Override
    public double factor(Segment segment, Scenario scenario) {
        return 1;
    }

    @Override
    public PdCurve shift(PdCurve curve, Segment segment, Scenario scenario) {
        double[] z = ByScenario.get(paths, scenario, "z");
        double[] pds = new double[afterPath.curveYears(curve.years(), z.length)];
        Formula formula = null;
        for (int year = 0; year < pds.length; year++) {
            double pd = curve.conditional(year);
            double weight = afterPath.weight(year, z.length);
            formula = formula != null && formula.pd == pd ? formula : formula(pd);
            pds[year] = faded(pd, weight == 0 ? pd : formula.at(z[Math.min(year, z.length - 1)]), weight);
        }
        return PdCurve.ofConditional(pds);
    }

    @Override
    public double[][] shift(PdCurve curve, int years) {
        double[][] shifted = new double[pathsInOrder.length][];
        double last = curve.conditional(0);
        PdPolynomials.Stretch stretch = around(last);
        Formula formula = null;
        for (int s = 0; s < shifted.length; s++) {
            int[] path = pathsInOrder[s];
            double[] pds = new double[Math.min(years, afterPath.curveYears(curve.years(), longestPath))];
            for (int year = 0; year < pds.length; year++) {
                double pd = curve.conditional(year);
                double weight = afterPath.weight(year, path.length);
                if (weight == 0) {
                    pds[year] = pd;
                    continue;
                }
                if (pd != last) {
                    stretch = around(pd);
                    last = pd;
                }
                int z = path[Math.min(year, path.length - 1)];
                if (stretch != null) {
                    pds[year] = faded(pd, stretch.value(z, pd), weight);
                } else {
                    formula = formula != null && formula.pd == pd ? formula : formula(pd);
                    pds[year] = faded(pd, formula.at(zs[z]), weight);
                }
            }
            shifted[s] = pds;
        }
        return shifted;
    }

    @Override
    public double[][][] shift(double[] flat, int count) {
        double[][] byZ = new double[zs.length][count];
        for (int i = 0; i < count; i++) {
            shift(flat[i], byZ, i);
        }
        double[][][] shifted = new double[pathsInOrder.length][afterPath.curveYears(1, longestPath)][];
        for (int s = 0; s < shifted.length; s++) {
            int[] path = pathsInOrder[s];
            for (int year = 0; year < shifted[s].length; year++) {
                double weight = afterPath.weight(year, path.length);
                double[] whole = byZ[path[Math.min(year, path.length - 1)]];
                shifted[s][year] = weight == 0 ? flat : weight == 1 ? whole : faded(flat, whole, weight);
            }
        }
        return shifted;
    }

    private void shift(double pd, double[][] byZ, int at) {
        PdPolynomials.Stretch stretch = around(pd);
        if (stretch != null) {
            for (int z = 0; z < byZ.length; z++) {
                byZ[z][at] = stretch.value(z, pd);
            }
        } else {
            double[] exact = conditional(pd);
            for (int z = 0; z < byZ.length; z++) {
                byZ[z][at] = exact[z];
            }
        }
    }

    private static double[] faded(double[] pds, double[] conditional, double weight) {
        double[] faded = new double[conditional.length];
        Arrays.setAll(faded, i -> faded(pds[i], conditional[i], weight));
        return faded;
    }

    private PdPolynomials.@Nullable Stretch around(double pd) {
        return table == null ? null : table.around(pd);
    }

    private static double faded(double pd, double conditional, double weight) {
        return weight == 1 || pd == 0 || pd == 1 ? conditional : weight * conditional + (1 - weight) * pd;
    }

    private double[] conditional(double pd) {
        Formula formula = formula(pd);
        double[] byZ = new double[zs.length];
        for (int z = 0; z < zs.length; z++) {
            byZ[z] = formula.at(zs[z]);
        }
        return byZ;
    }

    private Formula formula(double pd) {
        double rho = correlation.at(Rate.of(pd)).fraction();
        double scale = 1 / Math.sqrt(1 - rho);
        return new Formula(pd, Normal.quantile(pd) * (centred ? 1 : scale), Math.sqrt(rho) * scale);
    }

    private record Formula(double pd, double threshold, double loading) {
        double at(double z) {
            return pd == 0 || pd == 1 ? pd : Normal.cdf(threshold - loading * z);
        }
    }
}
