package io.ecl.io.internal.job;

import io.ecl.core.Portfolio;
import io.ecl.io.internal.general.GeneralReader;
import io.ecl.io.internal.instrument.InstrumentReader;
import io.ecl.io.internal.matrix.MatrixReader;
import java.util.Map;
import java.util.TreeMap;

/** The values of a portfolio's {@code method}, each with its reader. */
public final class Methods {
    @FunctionalInterface
    private interface Reader {
        /** Reads one portfolio's keys and returns {@code context.portfolio(name, book, model)}. */
        Portfolio read(String name, Node portfolio, JobContext context);
    }

    private Methods() {}

    /** Reads a portfolio by its method. */
    public static Portfolio read(String name, Node portfolio, JobContext context) {
        Map<String, Reader> readers = new TreeMap<>();
        readers.put("provision-matrix", MatrixReader::read);
        readers.put("general", GeneralReader::read);
        readers.put("individual", InstrumentReader::individual);
        readers.put("purchased-impaired", InstrumentReader::purchased);
        readers.put("inter-company", InstrumentReader::interCompany);
        readers.put("deposits", InstrumentReader::deposits);
        readers.put("guarantees", InstrumentReader::guarantees);
        readers.put("pre-investment", InstrumentReader::preInvestment);

        return portfolio.get("method").choice(readers).read(name, portfolio, context);
    }
}
