package io.ecl.io.internal.hindsight;

import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.general.validation.Backtest;
import io.ecl.general.validation.LoanHindsight;
import io.ecl.io.internal.report.page.Words;
import io.ecl.matrix.ledger.Hindsight;
import io.ecl.matrix.ledger.Hindsight.AtDate;
import io.ecl.matrix.ledger.Hindsight.Outcome;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A backtest in words and small tables, which the console and the page share. */
public final class Exhibits {
    private static final Map<String, String> NAMES = Map.of(
            Hindsight.OWN,
            "The method in use",
            "flow-rates",
            "Flow rates",
            "flow-rates-run-off",
            "Flow rates with the run-off LGD",
            "tracked",
            "Tracked defaults",
            "tracked-run-off",
            "Tracked defaults with the run-off LGD",
            "payment-profile",
            "Payment profile");

    /** The verdict, then a table whose first column names its rows. An empty cell is empty text. */
    public record Exhibit(String title, List<String> sentences, List<String> header, List<List<Object>> rows) {}

    private Exhibits() {}

    static String name(String estimator) {
        return NAMES.getOrDefault(estimator, estimator);
    }

    public static Exhibit of(String portfolio, AtDate at) {
        Outcome outcome = at.outcome();
        List<String> sentences = new ArrayList<>();
        sentences.add(verdict(at));
        sentences.add("Of " + Words.money(outcome.gross()) + " open then, " + Words.money(outcome.collected())
                + " has been collected or credited, " + Words.money(outcome.writtenOff()) + " written off"
                + (isZero(outcome.recovered()) ? "" : " (of which " + Words.money(outcome.recovered()) + " came back)")
                + " and " + Words.money(outcome.stillOpen()) + " is still open."
                + (isZero(outcome.longOverdue())
                        ? ""
                        : " Of that, " + Words.money(outcome.longOverdue())
                                + " is over a year past due and counts as lost."));
        at.unavailable()
                .forEach((estimator, reason) ->
                        sentences.add(name(estimator) + " could not be calculated: " + reason + "."));
        List<List<Object>> rows = new ArrayList<>();
        for (Hindsight.Estimate estimate : at.estimates()) {
            Money miss = outcome.miss(estimate.ecl());
            rows.add(List.of(
                    name(estimate.name()),
                    estimate.ecl(),
                    estimate.ecl().minus(outcome.lost()),
                    miss,
                    isZero(miss)
                            ? (outcome.mature() ? "Right" : "Too early to say")
                            : miss.amount().signum() < 0 ? "Too low" : "Too high"));
        }
        return new Exhibit(
                portfolio + " at " + Words.date(at.date()),
                sentences,
                List.of("Estimator", "Allowance", "Less the loss so far", "Miss", "Verdict"),
                rows);
    }

    private static String verdict(AtDate at) {
        Outcome outcome = at.outcome();
        if (isZero(outcome.gross())) {
            return "Nothing was open.";
        }
        String loss = isZero(outcome.undecided())
                ? "The loss is " + Words.money(outcome.lost()) + "."
                : "The loss is " + Words.money(outcome.lost()) + " so far, and could reach "
                        + Words.money(outcome.lost().plus(outcome.undecided())) + ".";
        return loss
                + (!outcome.mature()
                        ? " It is too early to say which estimator was closest."
                        : at.closest()
                                .filter(best -> at.estimates().size() > 1)
                                .map(best -> " " + name(best.name()) + " came closest.")
                                .orElse(""));
    }

    private static boolean isZero(Money amount) {
        return amount.amount().signum() == 0;
    }

    public static Exhibit of(String portfolio, LoanHindsight loans, LoanHindsight.Book book) {
        List<String> sentences = new ArrayList<>();
        sentences.add("Of " + Words.count(book.total().loans(), "performing loan") + ", "
                + Words.number((double) book.total().defaults(), 0) + " defaulted."
                + book.straightFromStageOne()
                        .map(share -> " " + Words.percent(share) + " of the defaults came straight from stage 1.")
                        .orElse(""));
        sentences.add("Not tested: " + Words.count(book.alreadyInDefault(), "loan") + " already in default, and "
                + Words.count(book.newDefaults(), "default") + " of loans made since.");
        List<List<Object>> rows = Stream.of(
                        book.stages().values().stream().map(stage -> row(Words.capital(stage.name()), stage)),
                        Stream.of(row("All", book.total())),
                        book.grades().stream()
                                .filter(grade -> book.grades().size() > 1)
                                .map(grade -> row("  " + grade.name(), grade)))
                .flatMap(part -> part)
                .toList();
        return new Exhibit(
                portfolio + " from " + Words.date(loans.openingDate()) + " to " + Words.date(loans.closingDate()),
                sentences,
                List.of(
                        "Stage or grade",
                        "Loans",
                        "Left",
                        "Defaults",
                        "Tested",
                        "Expected",
                        "PD",
                        "Default rate",
                        "Chance of so many"),
                rows);
    }

    private static List<Object> row(String name, LoanHindsight.Cohort cohort) {
        List<Object> row = new ArrayList<>(List.of(name, cohort.loans(), cohort.left(), cohort.defaults()));
        Backtest.Comparison tested = cohort.tested().orElse(null);
        row.addAll(
                tested == null
                        ? List.of(0L, "", "", "", "")
                        : List.of(
                                Math.round(tested.observations()),
                                BigDecimal.valueOf(tested.expected()).setScale(1, RoundingMode.HALF_UP),
                                tested.predicted(),
                                tested.observed(),
                                Rate.of(tested.pValue())));
        return row;
    }

    /** A cell as the console shows it. */
    public static String text(Object cell) {
        if (cell instanceof Money money) {
            return text(money.amount());
        } else if (cell instanceof BigDecimal amount) {
            return Words.exact(amount);
        } else if (cell instanceof Long count) {
            return text(BigDecimal.valueOf(count));
        }
        return cell instanceof Rate rate ? Words.percent(rate, 2) : cell.toString();
    }

    /** One for each ledger and date, or for each book of loans. */
    public static List<Exhibit> all(Backtested result) {
        List<Exhibit> all = new ArrayList<>();
        result.ledgers().forEach((name, dates) -> dates.forEach(at -> all.add(of(name, at))));
        result.loans().ifPresent(loans -> loans.portfolios().forEach((name, book) -> all.add(of(name, loans, book))));
        return all;
    }
}
