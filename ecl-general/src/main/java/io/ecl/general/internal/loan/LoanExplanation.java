package io.ecl.general.internal.loan;

import io.ecl.core.Explanation;
import io.ecl.core.Line;
import io.ecl.core.Rate;
import io.ecl.core.Scenario;
import io.ecl.core.Stage;
import io.ecl.core.internal.Names;
import io.ecl.general.GeneralApproach;
import io.ecl.general.Loan;
import io.ecl.general.Repayment;
import io.ecl.general.internal.loss.LoanCurves;
import io.ecl.general.internal.loss.Terms;
import io.ecl.general.internal.loss.Workings;
import io.ecl.general.internal.staging.Risk;
import io.ecl.general.pd.PdTable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Puts a loan's stage and terms in words, before the steps of its ECL. */
final class LoanExplanation {
    private final LoanMeasurer.Staged staged;
    private final List<Scenario> scenarios;
    private final LoanLgds lgds;
    private final Terms terms;
    private final Loan loan;
    private final List<String> reasons = new ArrayList<>();

    LoanExplanation(LoanMeasurer.Staged staged, List<Scenario> scenarios, LoanLgds lgds) {
        this.staged = staged;
        this.scenarios = scenarios;
        this.lgds = lgds;
        terms = staged.terms();
        loan = terms.loan().loan();
    }

    Explanation of(Workings workings) {
        Line line = workings.line();
        reasons.add(
                switch (staged.decision().stage()) {
                    case ONE -> "Stage 1: 12-month ECL, with interest on the gross amount";
                    case TWO -> "Stage 2: lifetime ECL, with interest on the gross amount";
                    case THREE -> "Stage 3: credit-impaired, with interest on the net amount";
                });
        reasons.addAll(line.reasons().isEmpty() ? List.of("No staging rule fired") : line.reasons());
        line.typedDetails()
                .get(Line.SEGMENT_RULE)
                .ifPresent(rule -> reasons.add("Segment " + line.segment() + " (" + rule + ")"));
        if (staged.notices().has(Notice.PAST_DUE_FROM_MATURITY)) {
            reasons.add("Days past due are counted from its maturity on "
                    + terms.loan().maturity().orElseThrow());
        }
        if (staged.decision().stage() == Stage.THREE) {
            lgd(LoanCurves.Today.NONE);
            int months = lgds.monthsInDefault(terms.loan());
            eachScenario(s ->
                    least(staged.loan().lgdInDefault(s, months), "After " + months + " months in default, the LGD"));
        } else {
            pd();
            exposure();
            lgd(staged.today());
            reasons.add("12-month ECL " + line.ecl12m().orElseThrow() + "; lifetime ECL " + line.eclLifetime());
        }
        line.typedDetails()
                .get(GeneralApproach.ECL_UNDRAWN)
                .ifPresent(part -> reasons.add(
                        "Undrawn " + loan.undrawn() + " at a CCF of " + loan.ccf() + " accounts for " + part));
        return new Explanation(
                line.id(), line.ecl(), reasons, workings.explanation().terms());
    }

    private void pd() {
        double then = staged.risk().annualisedPdAtOrigination();
        reasons.add("PD over the remaining life: "
                + Risk.percent(staged.risk().annualisedPd()) + " a year; expected at origination: "
                + (Double.isNaN(then) ? "not known" : Risk.percent(then)));
        eachScenario(s -> least(
                staged.loan().arrearsPd(s),
                "At " + loan.daysPastDue().orElse(0) + " days past due, the first year's PD before any shift"));
        if (staged.notices().matrixTable().filter(PdTable::shiftsTransitions).isPresent()) {
            reasons.add("The scenarios shift the matrix's downgrades as well as its defaults");
        }
    }

    private void exposure() {
        StringBuilder text = new StringBuilder(
                terms.matured()
                        ? "Matured: a bullet over a workout term of "
                        : "Repayment: " + Names.word(loan.repayment()) + " over ");
        text.append(terms.wholeMonths()).append(" months, at an EIR of ").append(loan.eir());
        loan.contractRate()
                .ifPresent(rate ->
                        text.append("; the balance bears the contract's ").append(rate));
        if (!terms.matured() && (loan.repayment() == Repayment.LINEAR || loan.repayment() == Repayment.ANNUITY)) {
            loan.paymentMonths().stream()
                    .filter(gap -> gap > 1)
                    .forEach(gap -> text.append("; paid every " + gap + " months"));
            loan.graceMonths().stream()
                    .filter(grace -> grace > 0)
                    .forEach(grace -> text.append("; no principal for " + grace + " months"));
            loan.balloon()
                    .filter(balloon -> balloon.amount().signum() > 0)
                    .ifPresent(balloon -> text.append("; a balloon of " + balloon));
        }
        reasons.add(text.toString());
        eachScenario(s -> staged.loan().settings(s).missedPayments().stream()
                .filter(missed -> missed > 0)
                .mapToObj(missed -> "Before a default, nothing is paid for " + missed + " months and interest accrues")
                .toList());
    }

    private void lgd(LoanCurves.Today today) {
        List<List<String>> notes = new ArrayList<>();
        lgds.paths(staged.loan(), today, 1, staged.notices(), query -> {
            notes.add(new ArrayList<>());
            query.explainTo(notes.get(notes.size() - 1));
        });
        eachScenario(s -> notes.get(Math.min(s, notes.size() - 1)));
    }

    private static List<String> least(double rate, String what) {
        return rate == 0 ? List.of() : List.of(what + " is at least " + Rate.of(rate));
    }

    // What holds in every scenario is said once.
    private void eachScenario(IntFunction<List<String>> sentences) {
        Map<String, List<String>> where = new LinkedHashMap<>();
        for (int s = 0; s < scenarios.size(); s++) {
            for (String sentence : sentences.apply(s)) {
                where.computeIfAbsent(sentence, unused -> new ArrayList<>())
                        .add(scenarios.get(s).name());
            }
        }
        where.forEach((sentence, names) -> reasons.add(
                names.size() == scenarios.size() ? sentence : sentence + " (" + String.join(", ", names) + ")"));
    }
}
