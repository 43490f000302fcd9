package io.ecl.io;

import io.ecl.core.Allowance;
import io.ecl.core.Finding;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes made-up tables and a job with one portfolio, {@code p}, at 2026-12-31 under two equally likely scenarios. */
record JobFolder(Path path) {
    Path write(String name, String text) {
        try {
            return Files.writeString(path.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Path job(String name, String keys) {
        return write(name, """
                format: 1
                reporting-date: 2026-12-31
                currency: EUR
                scenarios: {up: 50%, down: 50%}
                portfolios:
                  p:
                """ + keys.indent(4));
    }

    Allowance run(String keys) {
        return Job.read(job("job.yaml", keys)).toEcl().calculate();
    }

    /** Unless the table says otherwise, loans of 1,000 with a year left and no interest. */
    Allowance loans(String table, String keys) {
        write("loans.csv", table);
        return run("method: general\nexposures: loans.csv\ndefaults: {balance: 1000, eir: 0, remaining_months: 12}\n"
                + keys);
    }

    Allowance matrix(String balances, String keys) {
        write("ageing.csv", balances);
        return run("method: provision-matrix\nbalances: ageing.csv\n" + keys);
    }

    static List<Double> ecls(Allowance allowance) {
        return allowance.portfolio("p").lines().stream()
                .map(line -> line.ecl().amount().doubleValue())
                .toList();
    }

    static List<Finding> raised(Allowance allowance, String code) {
        return allowance.findings().stream()
                .filter(finding -> finding.code().equals(code))
                .toList();
    }
}
