package io.ecl.spark;

import io.ecl.core.Money;
import io.ecl.core.Segment;
import io.ecl.core.Stage;
import io.ecl.core.internal.Names;
import io.ecl.core.internal.Problems;
import io.ecl.general.Loan;
import io.ecl.general.Repayment;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Turns rows into loans. */
final class LoanRows {
    private static final List<String> KNOWN = List.of(
            "id",
            "borrower",
            "segment",
            "balance",
            "accrued_interest",
            "undrawn",
            "ccf",
            "eir",
            "nominal_rate",
            "remaining_months",
            "maturity_date",
            "origination_date",
            "term_months",
            "behavioural_months",
            "months_on_book",
            "repayment",
            "prepayment_rate",
            "pd_12m",
            "rating",
            "pd_12m_origination",
            "rating_origination",
            "lgd",
            "collateral_value",
            "insured_share",
            "days_past_due",
            "watchlist",
            "covenant_breach",
            "forborne",
            "defaulted",
            "previous_stage",
            "months_since_cure",
            LoanPartition.COPIES);

    private LoanRows() {}

    static void refuseNearMisses(List<String> columns) {
        List<String> names =
                columns.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
        List<String> absent =
                KNOWN.stream().filter(name -> !names.contains(name)).toList();
        Problems problems = new Problems();
        names.stream()
                .filter(name -> !KNOWN.contains(name))
                .forEach(name -> Names.nearest(name, absent)
                        .ifPresent(meant -> problems.add(
                                "the column '" + name + "' looks like a misspelling of '" + meant + "'; rename it")));
        problems.throwIfAny();
    }

    static Loan loan(Fields row, Currency currency) {
        Function<String, Optional<Money>> money = name -> row.decimal(name).map(amount -> Money.of(amount, currency));
        Loan.Builder loan = Loan.builder()
                .id(row.text("id").orElseThrow(Fields.missing("id")))
                .borrower(row.text("borrower"))
                .balance(money.apply("balance").orElseThrow(Fields.missing("balance")))
                .collateralValue(money.apply("collateral_value"))
                .maturityDate(row.date("maturity_date"))
                .originationDate(row.date("origination_date"))
                .pd12m(row.rate("pd_12m"))
                .pd12mOrigination(row.rate("pd_12m_origination"))
                .rating(row.text("rating"))
                .ratingOrigination(row.text("rating_origination"))
                .lgd(row.rate("lgd"))
                .insuredShare(row.rate("insured_share"))
                .watchlist(row.flag("watchlist"))
                .covenantBreach(row.flag("covenant_breach"))
                .forborne(row.flag("forborne"))
                .defaulted(row.flag("defaulted"))
                .previousStage(row.read(
                        "previous_stage",
                        "1, 2 or 3",
                        text -> Stream.of(Stage.values())
                                .filter(s -> s.number() == Integer.parseInt(text))
                                .findFirst()
                                .orElse(null)));
        row.rate("eir")
                .ifPresentOrElse(
                        loan::eir,
                        () -> loan.nominalRate(
                                row.rate("nominal_rate").orElseThrow(Fields.missing("eir or nominal_rate"))));
        row.text("segment").map(Segment::of).ifPresent(loan::segment);
        money.apply("accrued_interest").ifPresent(loan::accruedInterest);
        money.apply("undrawn").ifPresent(loan::undrawn);
        row.rate("ccf").ifPresent(loan::ccf);
        row.rate("prepayment_rate").ifPresent(loan::prepaymentRate);
        row.integer("remaining_months").ifPresent(loan::remainingMonths);
        row.integer("term_months").ifPresent(loan::termMonths);
        row.integer("behavioural_months").ifPresent(loan::behaviouralMonths);
        row.integer("months_on_book").ifPresent(loan::monthsOnBook);
        row.integer("days_past_due").ifPresent(loan::daysPastDue);
        row.integer("months_since_cure").ifPresent(loan::monthsSinceCure);
        row.read("repayment", "bullet, linear or annuity", text -> Repayment.valueOf(text.toUpperCase(Locale.ROOT)))
                .ifPresent(loan::repayment);
        for (String name : row.row().schema().fieldNames()) {
            if (!KNOWN.contains(name)) {
                loan.putAttributes(name, row.text(name).orElse(""));
            }
        }
        return loan.build();
    }
}
