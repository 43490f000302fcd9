package io.ecl.fli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ecl.core.ForwardLooking;
import io.ecl.core.PdCurve;
import io.ecl.core.Rate;
import io.ecl.core.Segment;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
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
}
