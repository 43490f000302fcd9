package io.ecl.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ecl.core.InvalidInputException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PdTablesTest {
    @TempDir
    Path path;

    private List<Double> ecls(String keys, String table) {
        JobFolder folder = new JobFolder(path);
        folder.write("pds.csv", table.replace('|', '\n'));
        return JobFolder.ecls(folder.loans(
                "id,rating,rating_origination,remaining_months\n1,Good,Good,24\n2,Weak,Good,24\n",
                "lgd: 100%\nstaging: {downgrade-notches: 1}\npd: {" + keys + "}"));
    }

    // Good loses 2% in a year. Weak, a notch down, loses 10% + 20% x 2% + 70% x 10% in two.
    @ParameterizedTest
    @ValueSource(
            strings = {
                "rating,Good,Weak,Default|Good,90%,8%,2%|Weak,20%,70%,10%",
                "rating,Default,Weak,Good|Good,2%,8%,90%|Weak,10%,70%,20%",
                "rating,GOOD,weak,DEFAULT|Good,90%,8%,2%|Weak,20%,70%,10%|Default,,,100%",
                "rating,Good,Weak,Default,Notes|Good,90%,8%,2%,2025|Weak,20%,70%,10%,",
                "rating,Basis,Good,Weak,Default|Good,own data,90%,8%,2%|Weak,,20%,70%,10%"
            })
    void aMatrixIsReadByName(String table) {
        assertThat(ecls("transition-matrix: pds.csv", table)).containsExactly(20.0, 174.0);
    }

    @Test
    void aNamedDefaultStateMatchesInAnyCase() {
        assertThat(ecls(
                        "transition-matrix: pds.csv, default-states: [lost]",
                        "rating,LOST,Good,Weak|Good,2%,90%,8%|Weak,10%,20%,70%"))
                .containsExactly(20.0, 174.0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "rating,Good,Weak,Poor,Default|Good,90%,7%,1%,2%|Weak,20%,70%,0,10%;row 'Poor'",
                "rating,Good,GOOD,Weak,Default|Good,45%,45%,8%,2%|Weak,20%,0,70%,10%;name each column once",
                "rating,Good,Weak,Default|Good,90%,8%,low|Weak,20%,70%,high;found 'low'"
            })
    void aDoubtfulMatrixIsRefused(String table, String message) {
        assertThatThrownBy(() -> ecls("transition-matrix: pds.csv", table))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aTenorMayHaveAnExponent() {
        assertThat(ecls("cumulative: pds.csv", "rating,1E+00,2.00e0,1E+01|Good,2%,5%,30%|Weak,10%,18%,60%"))
                .containsExactly(20.0, 180.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"5E-01", "1.5", "1E+12"})
    void aTenorIsStillWholeYears(String tenor) {
        assertThatThrownBy(() -> ecls("cumulative: pds.csv", "rating," + tenor + "|Good,2%|Weak,10%"))
                .hasMessageContaining("is not a tenor");
    }
}
