package io.ecl.matrix;

import static io.ecl.core.Rate.percent;
import static io.ecl.matrix.Fixtures.THREE;
import static io.ecl.matrix.Fixtures.book;
import static io.ecl.matrix.Fixtures.matrix;
import static io.ecl.matrix.Fixtures.measure;
import static io.ecl.matrix.Fixtures.percents;
import static io.ecl.matrix.Fixtures.rates;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Period;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecoveryLgdTest {
    @ParameterizedTest
    @CsvSource({"17.78, 0.8264", "21.26, 0.7924"})
    void publishedFiguresAtTenPercentAndThreeMonths(String recovered, double lgd) {
        ProvisionMatrix.Builder matrix = matrix(LossRates.fromPds(percents(1, 10, 100)))
                .lgd(Lgd.recovering(percent(recovered), Period.ofMonths(3), percent("10")));
        assertThat(rates(measure(book(THREE, Account.of("a", 0, 0, 100)), matrix))[2])
                .isCloseTo(lgd, within(0.00005));
    }
}
