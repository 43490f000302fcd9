package io.ecl.examples.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.ecl.core.Rate;
import io.ecl.core.Rounding;
import io.ecl.core.Scenario;
import io.ecl.core.Scenarios;
import io.ecl.core.Valuation;
import io.ecl.general.GeneralApproach;
import io.ecl.general.Loan;
import io.ecl.general.PreparedApproach;
import java.lang.management.ManagementFactory;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;

class QuoteAllocationTest {
    // Tests run without the escape analysis that the benchmark has, so this has one scenario to its three.
    @Test
    void aQuoteAllocatesUnderTwoKilobytes() {
        Scenarios one = Scenarios.of(Scenario.of("base", Rate.ONE));
        PreparedApproach prepared = GeneralApproach.builder()
                .build()
                .prepare(new Valuation(LocalDate.of(2026, 12, 31), MadeUpLoans.EUR, one, Rounding.standard()));
        Loan loan = new MadeUpLoans().thirtyYears(1);
        ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        prepared.measure(loan);
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int quote = 0; quote < 10_000; quote++) {
            prepared.measure(loan);
        }
        assertThat((threads.getCurrentThreadAllocatedBytes() - before) / 10_000).isBetween(1L, 1999L);
    }
}
