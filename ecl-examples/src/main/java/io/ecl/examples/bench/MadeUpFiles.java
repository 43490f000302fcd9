package io.ecl.examples.bench;

import io.ecl.core.Rate;
import io.ecl.general.Loan;
import io.ecl.matrix.ledger.Invoice;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a made-up table and its {@code job.yaml}, for timing the command. The arguments are {@code loans|invoices COUNT DIR}. */
public final class MadeUpFiles {
    private static final String JOB = """
            # Made-up data, for timing.
            format: 1
            reporting-date: 2025-12-31
            currency: EUR
            """;
    private static final String LOANS = """
            scenarios: {base: 60%, upturn: 20%, downturn: 20%}
            portfolios:
              loans:
                method: general
                exposures: table.csv
                forward-looking:
                  vasicek:
                    correlation: 6%
                    z:
                      by-scenario: {base: [-0.2, -0.1, 0, 0, 0], upturn: [0.9, 0.7, 0.4, 0.2, 0.1], downturn: [-1.8, -1.3, -0.8, -0.4, -0.2]}
            """;
    private static final String INVOICES = """
            portfolios:
              trade:
                method: provision-matrix
                invoices: table.csv
                buckets: [0, 30, 60, 90]
                loss-rates: {tracked: {default-days: 91}}
                lgd: {blend: {weights: {chain-ladder: 100%}}}
            """;

    private MadeUpFiles() {}

    /** Writes {@code table.csv} and {@code job.yaml}. */
    public static void main(String[] args) throws IOException {
        if (args.length != 3 || !args[0].matches("loans|invoices")) {
            throw new IllegalArgumentException("give loans or invoices, their number, and a folder");
        }
        boolean loans = args[0].equals("loans");
        int count = Integer.parseInt(args[1]);
        Path folder = Files.createDirectories(Path.of(args[2]));
        Files.writeString(folder.resolve("job.yaml"), JOB + (loans ? LOANS : INVOICES));
        try (BufferedWriter out = Files.newBufferedWriter(folder.resolve("table.csv"))) {
            if (loans) {
                loans(count, out);
            } else {
                invoices(count, out);
            }
        }
    }

    private static void loans(int count, Writer out) throws IOException {
        out.write(
                "id,segment,balance,undrawn,ccf,eir,remaining_months,repayment,pd_12m,pd_12m_origination,lgd,days_past_due\n");
        MadeUpLoans book = new MadeUpLoans();
        for (int n = 0; n < count; n++) {
            Loan loan = book.mixed(n);
            row(
                    out,
                    loan.id(),
                    loan.segment(),
                    loan.balance().amount(),
                    loan.undrawn().amount(),
                    plain(loan.ccf()),
                    plain(loan.eir()),
                    loan.remainingMonths().orElseThrow(),
                    loan.repayment(),
                    plain(loan.pd12m().orElseThrow()),
                    plain(loan.pd12mOrigination().orElseThrow()),
                    plain(loan.lgd().orElseThrow()),
                    loan.daysPastDue().orElseThrow());
        }
    }

    private static void invoices(int count, Writer out) throws IOException {
        out.write("id,customer,invoice_date,due_date,amount,settled_date,written_off_date\n");
        MadeUpInvoices ledger = new MadeUpInvoices(count, 60);
        for (int n = 0; n < count; n++) {
            Invoice invoice = ledger.invoice(n);
            Invoice.Instalment due = invoice.instalments().get(0);
            row(
                    out,
                    invoice.id(),
                    invoice.customer(),
                    invoice.invoiceDate(),
                    due.dueDate(),
                    due.amount(),
                    invoice.settledDate().map(LocalDate::toString).orElse(""),
                    invoice.writtenOffDate().map(LocalDate::toString).orElse(""));
        }
    }

    private static String plain(Rate rate) {
        return rate.toDecimal().toPlainString();
    }

    private static void row(Writer out, Object... cells) throws IOException {
        out.write(Stream.of(cells)
                .map(Object::toString)
                .collect(Collectors.joining(",", "", "\n"))
                .toLowerCase(Locale.ROOT));
    }
}
