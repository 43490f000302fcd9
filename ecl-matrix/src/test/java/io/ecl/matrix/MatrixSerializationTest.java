package io.ecl.matrix;

import static io.ecl.core.Rate.percent;
import static io.ecl.matrix.Fixtures.DATE;
import static io.ecl.matrix.Fixtures.EUR;
import static io.ecl.matrix.Fixtures.THREE;
import static io.ecl.matrix.Fixtures.book;
import static io.ecl.matrix.Fixtures.eur;
import static io.ecl.matrix.Fixtures.history;
import static io.ecl.matrix.Fixtures.matrix;
import static io.ecl.matrix.Fixtures.percents;
import static org.assertj.core.api.Assertions.assertThat;

import io.ecl.core.Ecl;
import io.ecl.core.Segment;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.time.Period;
import org.junit.jupiter.api.Test;

class MatrixSerializationTest {
    @Test
    void aMatrixMeasuresTheSameAfterARoundTrip() throws IOException, ClassNotFoundException {
        ProvisionMatrix matrix = matrix(
                        FlowRates.from(history(THREE, new double[] {1000, 100, 0}, new double[] {1000, 100, 50})))
                .segmentBy(account -> Segment.of(account.id()))
                .putLossRatesBySegment(Segment.of("b"), LossRates.fromPds("31+", percents(1, 10, 100)))
                .putNotchesBySegment(Segment.of("b"), 1)
                .lgd(Lgd.recovering(percent("25"), Period.ofYears(1), percent("25")))
                .build();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(matrix);
        }
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            Receivables book = book(THREE, Account.of("a", 1000, 0, 0), Account.of("b", 1000, 0, 0));
            // The LGD is 80%. The PD of a is 10% x 50%, and of b 10% after its notch.
            assertThat(Ecl.at(DATE, EUR)
                            .measure("trade", book, (ProvisionMatrix) in.readObject())
                            .calculate()
                            .total())
                    .isEqualTo(eur("120.00"));
        }
    }
}
