package io.ecl.core.internal.close;

import io.ecl.core.LineSink;
import io.ecl.core.PortfolioResult;
import io.ecl.core.movement.Memory;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.function.Function;

/**
 * A close that is yet to be calculated, so that a reconciliation can match its lines as they come and keep none.
 *
 * @param calculation hands each line to the sink that it is given, and returns their portfolios
 */
public record PendingClose(LocalDate date, Currency currency, Function<LineSink, List<PortfolioResult>> calculation)
        implements Memory {
    @Override
    public void writeTo(OutputStream out) {
        throw new IllegalStateException("the close at " + date + " is not calculated yet");
    }
}
