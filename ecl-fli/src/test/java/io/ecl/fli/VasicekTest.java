package io.ecl.fli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ecl.core.Adjustment;
import io.ecl.core.ForwardLooking;
import io.ecl.core.PdCurve;
import io.ecl.core.Rate;
import io.ecl.core.Rounding;
import io.ecl.core.Scenario;
import io.ecl.core.Segment;
import io.ecl.core.internal.JointShift;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

/** The data are made up. Expected values use Commons Math's normal distribution, which the model does not. */
class VasicekTest {
    private static final NormalDistribution NORMAL = new NormalDistribution();

    private static double formula(double pd, double rho, double z) {
        return NORMAL.cumulativeProbability(
                (NORMAL.inverseCumulativeProbability(pd) - Math.sqrt(rho) * z) / Math.sqrt(1 - rho));
    }

    private static Vasicek.Builder given(Double... z) {
        return Vasicek.builder().correlation(Correlation.of(Rate.of(0.12))).putZ("base", List.of(z));
    }

    private static double[] fiveYears(ForwardLooking model, double... pds) {
        PdCurve shifted = new Host().forLoans(model).shift(PdCurve.ofConditional(pds), Segment.ALL, Host.BASE);
        return IntStream.range(0, 5).mapToDouble(shifted::conditional).toArray();
    }

    @Property(seed = "1")
    void followsTheFormulaThenTheInput(
            @ForAll @DoubleRange(min = 0.01, max = 0.99) double pd, @ForAll @DoubleRange(min = -4, max = 4) double z) {
        assertThat(fiveYears(given(z, 1.0, -z).build(), pd, pd, pd / 2))
                .containsExactly(
                        new double[] {
                            formula(pd, 0.12, z), formula(pd, 0.12, 1), formula(pd / 2, 0.12, -z), pd / 2, pd / 2
                        },
                        within(1e-12));
    }

    @Test
    void keepsZeroAndOne() {
        assertThat(fiveYears(given(-3.0, 3.0).build(), 0, 1)).containsExactly(0, 1, 1, 1, 1);
    }

    @Test
    void revertsOrHoldsAfterThePath() {
        double bad = formula(0.02, 0.12, -2);
        double gap = bad - 0.02;
        assertThat(fiveYears(given(-2.0).afterPath(AfterPath.revertingOver(3)).build(), 0.02))
                .containsExactly(
                        new double[] {bad, 0.02 + 0.75 * gap, 0.02 + 0.5 * gap, 0.02 + 0.25 * gap, 0.02},
                        within(1e-12));
        assertThat(fiveYears(given(-2.0).afterPath(AfterPath.held()).build(), 0.02, 0.02, 0.05)[4])
                .isCloseTo(formula(0.05, 0.12, -2), within(1e-12));
    }

    // Basel II, illustrative IRB risk weights: a corporate PD of 1% at 45% LGD and 2.5 years weighs 92.32%.
    @Test
    void givesBaselsRiskWeight() {
        double stressed = fiveYears(
                given(NORMAL.inverseCumulativeProbability(0.001))
                        .correlation(Correlation.baselCorporate())
                        .build(),
                0.01)[0];
        double maturitySlope = Math.pow(0.11852 - 0.05478 * Math.log(0.01), 2);
        assertThat(12.5 * 0.45 * (stressed - 0.01) / (1 - 1.5 * maturitySlope)).isCloseTo(0.9232, within(5e-5));
    }

    @Test
    void aMedianYearIsAFinding() {
        Host host = new Host();
        host.forLoans(given(-1.0).build());
        assertThat(host.findings).isEmpty();
        host.forLoans(given(0.0).build());
        assertThat(host.findings).containsExactly("weighted-pd-below-input");
    }

    @Test
    void recoversASimulatedCorrelationAndPath() {
        Random random = new Random(3);
        double[] growth = IntStream.range(0, 1200)
                .mapToDouble(i -> 2 + 2 * random.nextGaussian())
                .toArray();
        double[] rates = Arrays.stream(growth)
                .map(g -> formula(0.03, 0.15, 0.48 * (g - 2) + 0.28 * random.nextGaussian()))
                .toArray();
        CalendarPeriod first = CalendarPeriod.month(1920, 1);
        MacroModel model = MacroModel.builder()
                .losses(TimeSeries.of(first, rates))
                .addDriver(Driver.negative("growth", TimeSeries.of(first, growth)))
                .forecast(Forecast.of(Map.of("growth", TimeSeries.of(CalendarPeriod.year(2020), -1, 2))))
                .forecastYears(2)
                .build();
        assertThat(Correlation.estimatedFrom(model.losses()).at(Rate.of(0.03)).fraction())
                .isCloseTo(0.15, within(0.015));
        assertThat(fiveYears(Vasicek.builder().impliedBy(model).build(), 0.03))
                .containsExactly(
                        new double[] {formula(0.03, 0.15, -1.44), formula(0.03, 0.15, 0), 0.03, 0.03, 0.03},
                        within(0.003));
    }

    @Test
    void survivesSerialization() throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(Overlay.of(Rate.of(0.1)).onTopOf(given(-2.0).build()));
        }
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            assertThat(fiveYears((ForwardLooking) in.readObject(), 0.02)[0])
                    .isCloseTo(formula(0.02, 0.12, -2), within(1e-12));
        }
    }

    @Test
    void refusesBadInput() {
        assertThatThrownBy(() -> Correlation.of(Rate.ONE)).hasMessageContaining("less than 100%");
        assertThatThrownBy(() -> given(Double.NaN).build()).hasMessageContaining("finite");
        assertThatThrownBy(() -> Vasicek.builder().build()).hasMessageContainingAll("source of z", "no correlation");
        assertThatThrownBy(() -> Correlation.estimatedFrom(TimeSeries.of(CalendarPeriod.year(2000), 0.01, 0, 0.02)))
                .hasMessageContaining("2001 is 0%");
    }

    @Property(seed = "1", tries = 200)
    void theJointShiftIsEachScenariosShiftOverAnyHorizon(@ForAll long seed) {
        Random random = new Random(seed);
        // Out of alphabetical order, and with few distinct values, so that PDs and zs repeat within and across paths.
        List<Scenario> scenarios = List.of(
                Scenario.of("up", Rate.of(0.25)),
                Scenario.of("base", Rate.of(0.5)),
                Scenario.of("down", Rate.of(0.25)));
        double[] pds = {0, 0.001, 0.02, 0.02, 0.3, 1};
        PdCurve curve = PdCurve.ofConditional(random.ints(1 + random.nextInt(6), 0, pds.length)
                .mapToDouble(i -> pds[i])
                .toArray());
        boolean basel = random.nextBoolean();
        int reversion = random.nextInt(4) - 1;
        Vasicek.Builder builder = Vasicek.builder()
                .correlation(basel ? Correlation.baselCorporate() : Correlation.of(Rate.of(0.12)))
                .afterPath(
                        reversion < 0
                                ? AfterPath.held()
                                : reversion == 0 ? AfterPath.unshifted() : AfterPath.revertingOver(reversion));
        scenarios.forEach(s -> builder.putZ(
                s.name(),
                random.ints(1 + random.nextInt(4), -2, 2)
                        .asDoubleStream()
                        .boxed()
                        .toList()));
        Vasicek model = builder.build();
        Adjustment shift = new Host(Rounding.standard(), scenarios.toArray(Scenario[]::new)).forLoans(model);
        int years = 1 + random.nextInt(10);
        double[][] joint = ((JointShift) shift).shift(curve, years);
        double[] flat = {0.013, curve.conditional(0)};
        double[][][] columns = ((JointShift) shift).shift(flat, 2);
        double[][] ofFlat = ((JointShift) shift).shift(PdCurve.ofConditional(flat[1]), 100);
        for (int s = 0; s < scenarios.size(); s++) {
            assertThat(Arrays.stream(columns[s])
                            .mapToDouble(column -> column[1])
                            .toArray())
                    .isEqualTo(ofFlat[s]);
            List<Double> z =
                    Objects.requireNonNull(model.z().get(scenarios.get(s).name()));
            PdCurve alone = shift.shift(curve, Segment.ALL, scenarios.get(s));
            for (int year = 0; year < years; year++) {
                double pd = curve.conditional(year);
                double low = (1 - Math.exp(-50 * pd)) / (1 - Math.exp(-50));
                double full =
                        formula(pd, basel ? 0.12 * low + 0.24 * (1 - low) : 0.12, z.get(Math.min(year, z.size() - 1)));
                double faded = reversion < 0 ? 0 : Math.min(1, Math.max(0, year + 1 - z.size()) / (reversion + 1.0));
                assertThat(joint[s][Math.min(year, joint[s].length - 1)])
                        .isCloseTo(alone.conditional(year), within(1e-13 * alone.conditional(year)))
                        .isCloseTo(full + faded * (pd - full), within(1e-12));
            }
            assertThat(shift.factor(Segment.ALL, scenarios.get(s))).isEqualTo(1);
        }
    }

    @Test
    void noCorrelationShiftsNothingAndIsNoFinding() {
        Host host = new Host();
        host.forLoans(given(2.0).correlation(Correlation.of(Rate.ZERO)).build());
        assertThat(host.findings).isEmpty();
        assertThat(host.shown("forward-looking.vasicek"))
                .isEqualTo(Map.of(
                        "correlation",
                        Rate.ZERO,
                        "z",
                        Map.of("base", List.of(2.0)),
                        "after-path",
                        "unshifted",
                        "centred",
                        false));
    }

    @Test
    void anImpliedZWithoutADriverIsShownButNotApplied() {
        Host host = new Host();
        TimeSeries rates = TimeSeries.of(CalendarPeriod.year(2017), 0.01, 0.02, 0.06);
        Adjustment none = host.forLoans(Vasicek.builder()
                .correlation(Correlation.of(Rate.of(0.12)))
                .impliedBy(MacroModel.builder()
                        .losses(rates)
                        .addDriver(Driver.negative("growth", rates))
                        .forecast(Forecast.of(Map.of()))
                        .build())
                .build());
        assertThat(formula(0.03, 0.12, host.number("implied_z", "2019"))).isCloseTo(0.06, within(1e-12));
        assertThat(none.factor(Segment.ALL, Host.BASE)).isEqualTo(1);
        assertThat(none.shift(PdCurve.ofConditional(0.02), Segment.ALL, Host.BASE)
                        .conditional(0))
                .isEqualTo(0.02);
    }

    @Test
    void refusesWhatLiesJustOutsideItsLimits() {
        assertThatThrownBy(() -> new Host()
                        .forLoans(given(1.0).putZ("other", List.of(1.0)).build()))
                .hasMessageContaining("not a scenario");
        assertThatThrownBy(() -> Correlation.estimatedFrom(TimeSeries.of(CalendarPeriod.year(2000), 0.01, 1, 0.02)))
                .hasMessageContaining("2001 is 100%");
        assertThat(AfterPath.revertingOver(100)).isNotEqualTo(AfterPath.revertingOver(1));
        assertThatThrownBy(() -> AfterPath.revertingOver(101)).hasMessageContaining("1 to 100");
    }

    @Test
    void centredLeavesThePdAtZeroAndShiftsItsQuantile() {
        // At 20%, √(ρ/(1-ρ)) is a half, so z = -2 takes Φ(-2) to Φ(-1).
        Vasicek centred = Vasicek.builder()
                .centred(true)
                .correlation(Correlation.of(Rate.percent(20)))
                .putZ("base", List.of(0.0, -2.0))
                .build();
        PdCurve shifted =
                new Host().forLoans(centred).shift(PdCurve.ofConditional(0.0227501319), Segment.ALL, Host.BASE);
        assertThat(shifted.conditional(0)).isCloseTo(0.0227501319, within(1e-12));
        assertThat(shifted.conditional(1)).isCloseTo(0.1586552539, within(1e-9));
    }
}
