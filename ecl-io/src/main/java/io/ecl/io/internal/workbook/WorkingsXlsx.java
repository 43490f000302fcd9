package io.ecl.io.internal.workbook;

import static io.ecl.io.internal.workbook.Format.AMOUNT;

import io.ecl.core.Allowance;
import io.ecl.core.Finding;
import io.ecl.core.FindingCode;
import io.ecl.core.PortfolioResult;
import io.ecl.core.Valuation;
import io.ecl.general.internal.loan.BookRun;
import io.ecl.general.internal.loan.ProposalTrace;
import io.ecl.io.internal.report.AccountsNote;
import io.ecl.matrix.MatrixResult;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Optional;

/** A workbook of live formulas, each with its value, so that an auditor can re-perform the allowance. */
public final class WorkingsXlsx {
    private WorkingsXlsx() {}

    /** The limit of the format that the workbook would pass, found by laying it out without keeping a cell. */
    public static Optional<Finding> check(Allowance allowance) {
        try {
            fill(new Book(false), allowance);
            return Optional.empty();
        } catch (WorkbookLimit e) {
            return Optional.of(
                    FindingCode.WORKBOOK_TOO_LARGE.at("workings.xlsx", "not written, since " + e.getMessage()));
        }
    }

    /** Writes a workbook that has passed {@link #check}, with the same bytes each time. The stream stays open. */
    public static void write(Allowance allowance, OutputStream out) throws IOException {
        Book book = new Book(true);
        fill(book, allowance);
        // The comparatives walk the whole previous close, so the check leaves them out.
        NoteSheet.write(book, AccountsNote.tables(allowance));
        book.writeTo(out);
    }

    private static void fill(Book book, Allowance allowance) {
        Currency currency = allowance.valuation().currency();
        int places = allowance.valuation().rounding().amountPlaces(currency);
        Sheet summary = book.sheet("Allowance", "the first sheet")
                .title(
                        "Loss allowance at " + allowance.valuation().date() + ", in " + currency,
                        "Blue cells on yellow are inputs, and black cells are formulas.",
                        "Green italics are the figures as reported, which no input moves.");
        boolean excess = allowance.portfolios().stream()
                .anyMatch(portfolio -> excess(portfolio).signum() != 0);
        List<String> columns = new ArrayList<>(List.of("Gross amount", "Modelled ECL", "Post-model adjustments"));
        columns.addAll(excess ? List.of("Regulatory excess") : List.of());
        columns.addAll(List.of("Allowance", "As reported", "Difference"));
        summary.header("Portfolio", columns).text("Workings", Look.REMARK_HEADER);
        summary.freeze();
        List<List<Expr>> rows = new ArrayList<>();
        for (PortfolioResult portfolio : allowance.portfolios()) {
            Row row = summary.row(portfolio.name());
            int before = book.names().size();
            Optional<MatrixSheet.Sums> sums = workings(book, portfolio, allowance.valuation());
            Expr gross = sums.map(total -> row.formula(total.gross(), AMOUNT))
                    .orElseGet(() -> row.reported(portfolio.totals().gross()));
            Expr modelled = sums.map(total -> row.formula(total.modelled(), AMOUNT))
                    .orElseGet(() -> row.input(portfolio.modelledEcl().amount()));
            List<Expr> cells = new ArrayList<>(List.of(
                    gross, modelled, row.input(portfolio.postModelAdjustment().amount())));
            if (excess) {
                cells.add(row.input(excess(portfolio)));
            }
            Expr total = row.formula(new Range(cells).part(1, cells.size()).sum(), AMOUNT);
            cells.add(total);
            cells.addAll(row.compare(total, portfolio.totals().ecl(), places));
            rows.add(cells);
            List<String> sheets = book.names().stream().skip(before).toList();
            row.word(sheets.isEmpty() ? "exposures.csv" : String.join(", ", sheets));
        }
        Row total = summary.total("Total");
        for (int column = 0; column < columns.size(); column++) {
            total.formula(Range.down(rows, column).sum(), AMOUNT);
        }
        allowance.movement().ifPresent(movement -> JournalSheet.write(book, allowance.valuation(), movement.entries()));
    }

    private static BigDecimal excess(PortfolioResult portfolio) {
        return portfolio
                .regulatory()
                .map(result -> result.inAllowance().amount())
                .orElse(BigDecimal.ZERO);
    }

    /** Adds a portfolio's sheets, and gives its totals if they re-perform all of it. */
    private static Optional<MatrixSheet.Sums> workings(Book book, PortfolioResult portfolio, Valuation valuation) {
        if (portfolio.measured() instanceof MatrixResult matrix) {
            return Optional.of(new MatrixSheet(book, portfolio, matrix).write(valuation.currency()));
        }
        if (portfolio.measured() instanceof BookRun run) {
            LoanSheet.write(book, portfolio, valuation, run.sample());
        }
        portfolio
                .typedWorkings()
                .get(ProposalTrace.KEY)
                .ifPresent(proposal -> ProposalSheet.write(book, portfolio, valuation, proposal));
        return Optional.empty();
    }
}
