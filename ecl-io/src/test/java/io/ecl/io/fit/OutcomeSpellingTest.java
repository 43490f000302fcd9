package io.ecl.io.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutcomeSpellingTest {
    @Test
    void aWholeOutcomeMayHaveAPoint(@TempDir Path folder) throws IOException {
        // Made up: odds of 1 to 2 at x = 0, and of 2 to 1 at x = 1.
        Files.writeString(folder.resolve("d.csv"), "x,bad\n0,1.0\n0,0.0\n0,0\n1,1\n1,1.00\n1,0\n");
        String job = "format: 1\nmodel: logistic-pd\ndata: d.csv\noutcome: {column: bad, value: 1}\nvariables: [x]\n";
        FitJob.read(Files.writeString(folder.resolve("fit.yaml"), job)).run().writeTo(folder.resolve("out"));
        JsonNode result =
                new ObjectMapper().readTree(folder.resolve("out/result.json").toFile());
        assertThat(result.at("/coefficients/x/estimate").asDouble()).isCloseTo(Math.log(4), within(1e-6));
    }
}
