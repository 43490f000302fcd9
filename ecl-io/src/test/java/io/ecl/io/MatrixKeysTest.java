package io.ecl.io;

import static io.ecl.io.JobFolder.ecls;
import static io.ecl.io.JobFolder.raised;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ecl.core.Allowance;
import io.ecl.core.Finding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A book of 1,000, 100 and 10 in three buckets. */
class MatrixKeysTest {
    private final JobFolder folder;

    MatrixKeysTest(@TempDir Path path) {
        folder = new JobFolder(path);
    }

    private static final String BOOK = "Customer,Current,1-30,31+\nA,1000,100,10\n";
    private static final String FIXED = "loss-rates: {fixed: [1%, 2%, 10%]}\n";

    @Test
    void notchesAreAnOverlay() {
        Allowance allowance = folder.matrix(BOOK, FIXED + "forward-looking: {notches: 1}");
        assertThat(ecls(allowance)).containsExactly(20.0, 10.0, 1.0);
        assertThat(raised(allowance, "no-forward-looking-adjustment")).isEmpty();
        assertThat(raised(
                        folder.matrix(BOOK, FIXED + "forward-looking: {notches: 0}"), "no-forward-looking-adjustment"))
                .hasSize(1);
        assertThat(ecls(folder.matrix(BOOK, FIXED + "forward-looking: {notches: 1, overlay: 100%}")))
                .containsExactly(40.0, 20.0, 2.0);
    }

    @ParameterizedTest
    @CsvSource({"down", "severe"})
    void attributionCountsNotchesUnderOverlays(String scenario) throws IOException {
        folder.write("ageing.csv", BOOK);
        String keys = "method: provision-matrix\nbalances: ageing.csv\n" + FIXED;
        Path closing = folder.job("closing.yaml", keys + "forward-looking: {notches: 1}");
        Files.writeString(closing, Files.readString(closing).replace("down", scenario));
        assertThat(effects(folder.job("opening.yaml", keys), closing)).containsExactly(0, 0, 0, 0, 31 - 13);
    }

    @Test
    void attributionCountsTheMinimumPdUnderParameters() {
        folder.write("loans.csv", "balance,eir,remaining_months,pd_12m,lgd\n1000,0,12,1%,50%\n");
        String keys = "method: general\nexposures: loans.csv\n";
        assertThat(effects(folder.job("opening.yaml", keys), folder.job("closing.yaml", keys + "minimum-pd: 3%")))
                .containsExactly(0, 0, 15 - 5, 0, 0);
    }

    @Test
    void givenPdsStandUnlessADefaultBucketIsNamed() {
        assertThat(ecls(folder.matrix(BOOK, "lgd: 50%\nloss-rates: {pd: [1%, 2%, 50%]}")))
                .containsExactly(5.0, 1.0, 2.5);
        Allowance named = folder.matrix(BOOK, "lgd: 50%\nloss-rates: {pd: [1%, 2%, 100%], default-bucket: 1-30}");
        assertThat(ecls(named)).containsExactly(5.0, 50.0, 5.0);
        assertThat(raised(named, "pd-not-used"))
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .contains("2%");
        assertThatThrownBy(() -> folder.matrix(BOOK, "loss-rates: {pd: [1%, 2%, 50%], default-bucket: 91+}"))
                .hasMessageContaining("no bucket '91+'");
    }

    @Test
    void anEmptyBySegmentDoesNotBlameItsSibling() {
        assertThatThrownBy(() ->
                        folder.matrix(BOOK, "loss-rates: {payment-profile: {sales: {by-segment: {}}, paid: [5, 3]}}"))
                .hasMessageContaining("'by-segment' is empty")
                .hasMessageNotContaining("'paid'");
    }

    @Test
    void anOverlayForAnAbsentSegmentIsAFinding() {
        Allowance allowance =
                folder.matrix(BOOK, FIXED + "forward-looking: {overlay: {by-segment: {x: 5%}, otherwise: 100%}}");
        assertThat(ecls(allowance)).containsExactly(20.0, 4.0, 2.0);
        assertThat(raised(allowance, "segment-setting-unused")).hasSize(1);
    }

    private static List<Integer> effects(Path opening, Path closing) {
        return Job.attribute(opening, closing).effects().values().stream()
                .map(effect -> effect.amount().intValueExact())
                .toList();
    }
}
