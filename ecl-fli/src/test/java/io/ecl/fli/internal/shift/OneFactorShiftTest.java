package io.ecl.fli.internal.shift;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ecl.core.PdCurve;
import io.ecl.core.Rate;
import io.ecl.core.Scenario;
import io.ecl.core.Scenarios;
import io.ecl.core.Segment;
import io.ecl.fli.Correlation;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class OneFactorShiftTest {
    private static final Scenario BASE = Scenario.of("base", Rate.ONE);

    private static OneFactorShift shift(Correlation correlation, boolean centred, double... z) {
        return new OneFactorShift(correlation, Map.of("base", z), Scenarios.of(BASE), new Fade(true, 0), centred);
    }

    /** On a loss of a million, this is a hundred-thousandth of a cent. */
    @Property(seed = "3", tries = 100)
    void theTableIsTheFormulaToThirteenDigits(@ForAll long seed, @ForAll boolean centred) {
        Random random = new Random(seed);
        double rho = new double[] {0, 0.03, 0.06, 0.15, 0.5, 0.95, 0.9999}[random.nextInt(7)];
        OneFactorShift shift = shift(
                random.nextInt(4) == 0 ? Correlation.baselCorporate() : Correlation.of(Rate.of(rho)),
                centred,
                random.doubles(3, -4, 4).toArray());
        for (int loan = 0; loan < 200; loan++) {
            PdCurve curve = PdCurve.ofConditional(random.doubles(1 + random.nextInt(3))
                    .map(u -> pd(u, random))
                    .toArray());
            double[] read = shift.shift(curve, 3)[0];
            PdCurve exact = shift.shift(curve, Segment.ALL, BASE);
            for (int year = 0; year < 3; year++) {
                assertThat(read[year])
                        .isBetween(0.0, 1.0)
                        .isCloseTo(exact.conditional(year), within(1e-13 * exact.conditional(year)));
            }
        }
    }

    // Any PD, a small one, or one where two stretches meet.
    private static double pd(double u, Random random) {
        return switch (random.nextInt(4)) {
            case 0 -> u;
            case 1 -> Math.scalb(1.0, -random.nextInt(27));
            case 2 -> Math.nextDown(Math.scalb(1.0, -random.nextInt(27)));
            default -> Math.exp(-20 * u);
        };
    }

    @Test
    void whatShiftsNothingIsNotTabulated() {
        PdCurve curve = PdCurve.ofConditional(0.013);
        for (OneFactorShift idle :
                List.of(shift(Correlation.of(Rate.ZERO), false, -2), shift(Correlation.of(Rate.of(0.12)), true, 0))) {
            assertThat(idle.shift(curve, 1)[0]).containsExactly(Normal.cdf(Normal.quantile(0.013)));
        }
    }

    @Test
    void tabulatesWhatIsSmoothAndLeavesTheRest() {
        PdPolynomials table = new PdPolynomials(pd -> new double[] {Math.sqrt(pd), Math.abs(pd - 0.0201) + 0.1});
        assertThat(table.around(0.04).value(0, 0.04)).isCloseTo(0.2, within(1e-15));
        assertThat(table.around(0.02)).isNull();
        assertThat(table.around(0)).isNull();
        assertThat(table.around(1)).isNull();
    }

    @Test
    void aCopyInAnotherJvmGivesTheSameBitsWhateverWasAskedBefore() throws IOException, ClassNotFoundException {
        OneFactorShift used = shift(Correlation.of(Rate.of(0.12)), false, -1.5, 0.3);
        used.shift(PdCurve.ofConditional(0.0202), 2);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(used);
        }
        OneFactorShift copy =
                (OneFactorShift) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        PdCurve curve = PdCurve.ofConditional(0.02);
        assertThat(copy.shift(curve, 2)).isDeepEqualTo(used.shift(curve, 2));
    }
}
