package io.ecl.io.job;

import io.ecl.core.Portfolio;
import io.ecl.io.general.GeneralReader;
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
        readers.put("provision-matrix", io.ecl.io.matrix.MatrixReader::read);

        // general approach
        readers.put("general", GeneralReader::read);

        // particular instruments

        return portfolio.get("method").choice(readers).read(name, portfolio, context);
    }
}
