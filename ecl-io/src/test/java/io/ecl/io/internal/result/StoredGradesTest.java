package io.ecl.io.internal.result;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.ecl.core.Stage;
import io.ecl.core.internal.close.Grades;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Map;
import org.junit.jupiter.api.Test;

class StoredGradesTest {
    @Test
    void gradesAreTakenFromTheRowsOfTheThreeStagesAlone() throws IOException {
        Grades grades = StoredGrades.read(new ObjectMapper().readTree("""
                {"by_grade": [{"name": "A", "stage": 1, "gross": 7, "undrawn": 2}, {"name": "D", "stage": 3, "gross": 5},
                              {"name": "none", "stage": 0}, {"name": "other", "stage": 4}, "no row"],
                 "by_stage": [{"stage": 1, "ecl_undrawn": 0.25}]}
                """), BigDecimal.ONE);

        assertThat(grades.parts())
                .containsExactly(
                        new Grades.Part("A", Stage.ONE, new BigDecimal("7"), new BigDecimal("2")),
                        new Grades.Part("D", Stage.THREE, new BigDecimal("5"), BigDecimal.ZERO));
        assertThat(grades.provisions()).isEqualTo(Map.of(Stage.ONE, new BigDecimal("0.25")));
    }
}
