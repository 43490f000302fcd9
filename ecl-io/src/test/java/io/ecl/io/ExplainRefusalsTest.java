package io.ecl.io;

import static io.ecl.io.MadeUp.APPROACH;
import static io.ecl.io.MadeUp.DATE;
import static io.ecl.io.MadeUp.EUR;
import static io.ecl.io.MadeUp.LOANS;
import static io.ecl.io.MadeUp.ecl;
import static io.ecl.io.MadeUp.euros;
import static io.ecl.io.MadeUp.table;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ecl.core.Allowance;
import io.ecl.core.Ecl;
import io.ecl.core.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExplainRefusalsTest {
    // One has a bad cell, and the other cannot be measured.
    private static final String BAD = LOANS + "X-1,910,0,12,lots,50%,0,north\nX-2,830,0,12,,50%,0,north\n";

    @TempDir
    Path folder;

    private static Ecl lenient(String csv) {
        return ecl().onRejected(row -> {}).measure("p", table("loans.csv", csv).loans(EUR), APPROACH);
    }

    @Test
    void aDeletedFileIsNamed() throws IOException {
        JobFolder files = new JobFolder(folder);
        Path file = files.write("loans.csv", LOANS);
        List<Allowance> both =
                List.of(MadeUp.loans(Tables.of(file)), files.run("method: general\nexposures: loans.csv\n"));
        Files.delete(file);
        assertThat(both)
                .allSatisfy(allowance -> assertThatThrownBy(() -> allowance.explain("L-1"))
                        .isInstanceOf(InvalidInputException.class)
                        .hasMessageContainingAll("loans.csv", "no longer there", "put it back"));
    }

    @Test
    void aRejectedLoanSaysWhyWithOrWithoutASink() {
        for (Ecl ecl : List.of(lenient(BAD), lenient(BAD).sink((portfolio, line) -> {}))) {
            Allowance allowance = ecl.calculate();
            assertThatThrownBy(() -> allowance.explain("X-1"))
                    .hasMessageContainingAll("'X-1' was rejected", "line 5", "lots");
            assertThatThrownBy(() -> allowance.explain("p/X-2")).hasMessageContainingAll("'X-2' was rejected", "no PD");
            assertThatThrownBy(() -> allowance.portfolio("p").explain("X-2")).hasMessageContaining("was rejected");
            assertThatThrownBy(() -> allowance.explain("Z"))
                    .hasMessageContaining("no portfolio has")
                    .hasMessageNotContaining("rejected");
            assertThat(allowance.portfolio("p").explain("Z")).isEmpty();
        }
    }

    @Test
    void anIdThatOnePortfolioRejectedIsExplainedFromAnother() {
        Allowance allowance = lenient(BAD)
                .measure("q", table("other.csv", LOANS.replace("L-1", "X-2")).loans(EUR), APPROACH)
                .calculate();
        assertThat(allowance.explain("X-2").ecl()).isEqualTo(euros("11"));
    }

    @Test
    void aRejectedRowWithNoIdIsMentioned() {
        Allowance allowance = lenient(LOANS + ",910,0,12,lots,50%,0,north\n").calculate();
        assertThatThrownBy(() -> allowance.explain("Z")).hasMessageContaining("among 1 rejected row(s)");
    }

    @Test
    void aRejectedAccountSaysWhy() {
        Tables ageing = table("ageing.csv", MadeUp.AGEING + "Elm,some,10,0\n").setAsideBadRows();
        Allowance allowance = ecl().onRejected(row -> {})
                .measure("p", ageing.receivables(EUR, DATE), MadeUp.MATRIX)
                .calculate();
        assertThatThrownBy(() -> allowance.explain("Elm")).hasMessageContainingAll("was rejected", "some");
    }
}
