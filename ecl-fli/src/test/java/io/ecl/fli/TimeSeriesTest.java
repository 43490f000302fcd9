package io.ecl.fli;

import static io.ecl.fli.CalendarPeriod.month;
import static io.ecl.fli.CalendarPeriod.quarter;
import static io.ecl.fli.CalendarPeriod.year;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.YearMonth;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TimeSeriesTest {

    @Test
    void isCutAtTheLastWholePeriod() {
        TimeSeries series = TimeSeries.of(quarter(2019, 1), 1, 2, 3);
        assertThat(series.upTo(YearMonth.of(2019, 8)))
                .isEqualTo(TimeSeries.of(quarter(2019, 1), 1, 2))
                .isNotEqualTo(series);
        assertThatThrownBy(() -> series.upTo(YearMonth.of(2019, 2))).hasMessageContaining("no values");
    }

    @Test
    void keepsToOneFrequency() {
        assertThat(TimeSeries.of(year(2019), 1)).isNotEqualTo(TimeSeries.of(month(2019, 1), 1));
        assertThatThrownBy(() -> TimeSeries.of(Map.of(year(2018), 1.0, month(2019, 1), 1.0)))
                .hasMessageContaining("one length");
        assertThatThrownBy(() -> quarter(2019, 5)).hasMessageContaining("1 to 4");
    }
}
