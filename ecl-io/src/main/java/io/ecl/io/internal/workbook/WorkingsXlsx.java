package io.ecl.io.internal.workbook;

import static io.ecl.io.internal.workbook.SheetWriter.AMOUNT;

import io.ecl.core.Allowance;
import io.ecl.core.PortfolioResult;
import io.ecl.matrix.MatrixResult;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Currency;
import java.util.List;
import org.dhatim.fastexcel.Workbook;

/** A workbook in which each provision matrix is live formulas, so that an auditor can re-perform it. */
public final class WorkingsXlsx {
    private WorkingsXlsx() {}

    /** Writes the workbook to a stream, which stays open. */
    public static void write(Allowance allowance, OutputStream out) throws IOException {
        try (Workbook book = new Workbook(out, "ecl", "1.0")) {
            SheetWriter summary = new SheetWriter(book.newWorksheet("Allowance"));
            Currency currency = allowance.valuation().currency();
            summary.header("Loss allowance at " + allowance.valuation().date() + ", in " + currency, List.of());
            summary.row("Blue cells are inputs and black cells are formulas.");
            summary.header(
                    "Portfolio",
                    List.of(
                            "Gross",
                            "Modelled ECL",
                            "Post-model adjustments",
                            "Allowance",
                            "As calculated",
                            "Difference",
                            "Workings"));
            int last = 0;
            int matrices = 0;
            for (PortfolioResult portfolio : allowance.portfolios()) {
                last = summary.row(portfolio.name());
                summary.input(portfolio.totals().gross().amount(), AMOUNT);
                String workings = "exposures.csv";
                String modelled;
                if (portfolio.measured() instanceof MatrixResult matrix) {
                    workings = "Matrix" + ++matrices;
                    modelled = summary.formula(
                            "'" + workings + "'!"
                                    + new MatrixSheet(new SheetWriter(book.newWorksheet(workings)), matrix)
                                            .write(portfolio, currency),
                            AMOUNT);
                } else {
                    modelled = summary.input(portfolio.modelledEcl().amount(), AMOUNT);
                }
                String total = summary.formula(
                        modelled + "+"
                                + summary.input(
                                        portfolio
                                                .totals()
                                                .ecl()
                                                .minus(portfolio.modelledEcl())
                                                .amount(),
                                        AMOUNT),
                        AMOUNT);
                summary.formula(
                        total + "-" + summary.input(portfolio.totals().ecl().amount(), AMOUNT), AMOUNT);
                summary.text(workings);
            }
            summary.row("Total");
            for (int column = 1; column <= 6; column++) {
                summary.formula(
                        "SUM(" + SheetWriter.range(last - allowance.portfolios().size() + 1, column, last, column)
                                + ")",
                        AMOUNT);
            }
        }
    }
}
