package io.ecl.io.internal.workbook;

import static io.ecl.io.internal.workbook.Expr.UNKNOWN;
import static io.ecl.io.internal.workbook.Format.AMOUNT;

import io.ecl.core.Line;
import io.ecl.core.PortfolioResult;
import io.ecl.core.Valuation;
import io.ecl.core.internal.Names;
import io.ecl.general.internal.loan.LoanTrace;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;

/** A sample of a book's loans: a list that sets the workbook's ECL against the reported one, and then each loan's workings. */
final class LoanSheet {
    private LoanSheet() {}

    static void write(Book book, PortfolioResult portfolio, Valuation valuation, LoanTrace.Sample sample) {
        if (sample.loans().isEmpty() && sample.leftOut() == 0) {
            return;
        }
        Currency currency = portfolio.localTotals().ecl().currency();
        int places = valuation.rounding().amountPlaces(currency);
        Sheet sheet = book.sheet("Loans", portfolio)
                .title(
                        "Sample of loans: " + portfolio.name() + ", in " + currency,
                        "The largest loans, and the largest of each kind in each stage. Changing an input does not change a loan's stage.");
        if (sample.leftOut() > 0) {
            sheet.note("Loans left out of the sample, as their months in all scenarios would fill too many cells: "
                    + sample.leftOut());
        }
        List<Expr> weights = Weights.write(sheet, valuation.scenarios());
        Outlook outlook = new Outlook(book, portfolio, valuation.scenarios(), valuation.rounding(), UNKNOWN);
        sheet.header("Loan", "Stage", "Gross amount", "ECL", "As reported", "Difference", "Workings from row")
                .text("Repayment", Look.REMARK_HEADER);
        List<Row> rows =
                sample.loans().stream().map(loan -> sheet.row(loan.line().id())).toList();
        Row total = sheet.total("Total of the sample").skip(1);
        List<List<Expr>> amounts = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            LoanTrace loan = sample.loans().get(i);
            Line line = loan.line();
            int stage = line.stage().orElseThrow().number();
            int first = sheet.heading(
                    "Loan " + line.id() + ": stage " + stage + ", " + (stage == 1 ? "12-month" : "lifetime") + " ECL");
            line.reasons().forEach(sheet::note);
            LoanFormulas formulas = new LoanFormulas(sheet, valuation.scenarios(), outlook, loan);
            Expr ecl = formulas.write(weights, places);
            Row row = rows.get(i);
            row.count(stage);
            List<Expr> cells =
                    new ArrayList<>(List.of(row.formula(formulas.gross(), AMOUNT), row.formula(ecl, AMOUNT)));
            cells.addAll(row.compare(cells.get(1), line.ecl(), places));
            amounts.add(cells);
            row.count(first);
            row.word(
                    loan.contract().level()
                            ? "due now"
                            : Names.word(loan.contract().loans().get(0).repayment()));
        }
        for (int column = 0; column < 4; column++) {
            total.formula(Range.down(amounts, column).sum(), AMOUNT);
        }
    }
}
