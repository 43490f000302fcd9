package io.ecl.io.fit;

import static org.assertj.core.api.Assertions.assertThat;

import io.ecl.io.internal.report.page.Charts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ValidationViewTest {
    // From the highest PD: a default; then a default tied with a good that weighs 1; then a good that weighs 3.
    @Test
    void theRocCurvePassesTiesTogetherAndUsesWeights() {
        assertThat(ValidationView.roc(
                        new double[] {0.1, 0.5, 0.9, 0.5},
                        new boolean[] {false, true, true, false},
                        new double[] {3, 1, 1, 1}))
                .containsExactly(
                        new Charts.Point(0, 0),
                        new Charts.Point(0, 0.5),
                        new Charts.Point(0.25, 1),
                        new Charts.Point(1, 1));
    }

    @Test
    void aValidationWritesItsPage(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("pds.csv"), "pd,bad,grade\n0.1,0,<A>\n0.1,0,<A>\n0.5,1,B\n0.5,0,B\n");
        FitJob.read(Files.writeString(folder.resolve("model.yaml"), """
                format: 1
                model: validation
                data: pds.csv
                outcome: {column: bad, value: 1}
                pd: pd
                grade: grade
                """)).run().writeTo(folder.resolve("out"));

        // The one default outranks two goods and ties with the third: 2.5 / 3.
        assertThat(Files.readString(folder.resolve("out/fit.html"))
                        .replaceAll("<[^>]*>", " ")
                        .replaceAll("\\s+", " "))
                .contains("ROC curve", "0.8333", "&lt;A&gt; 2 0 10.00% 0.00%", "B 2 1 50.00% 50.00% 75.0% pass");
    }
}
