package io.ecl.general.internal.loan;

import io.ecl.core.Adjustment;
import io.ecl.core.Explanation;
import io.ecl.core.InvalidInputException;
import io.ecl.core.Line;
import io.ecl.core.Measurement;
import io.ecl.core.Money;
import io.ecl.core.PdCurve;
import io.ecl.core.ReportedFigures;
import io.ecl.core.Scenario;
import io.ecl.core.Stage;
import io.ecl.core.internal.Brief;
import io.ecl.core.internal.ByScenario;
import io.ecl.core.internal.LineColumns;
import io.ecl.core.internal.Models;
import io.ecl.core.internal.RunNotes;
import io.ecl.core.internal.close.History;
import io.ecl.general.GeneralApproach;
import io.ecl.general.LoanDefaults;
import io.ecl.general.LoanResult;
import io.ecl.general.internal.book.LoanField;
import io.ecl.general.internal.book.LoanRow;
import io.ecl.general.internal.book.SettableRow;
import io.ecl.general.internal.loss.Amounts;
import io.ecl.general.internal.loss.CreditLoss;
import io.ecl.general.internal.loss.LgdPath;
import io.ecl.general.internal.loss.LgdQuery;
import io.ecl.general.internal.loss.LoanCurves;
import io.ecl.general.internal.loss.LoanScenarios;
import io.ecl.general.internal.loss.RowLgd;
import io.ecl.general.internal.loss.SeriesSum;
import io.ecl.general.internal.loss.Terms;
import io.ecl.general.internal.loss.Workings;
import io.ecl.general.internal.staging.Recall;
import io.ecl.general.internal.staging.Risk;
import io.ecl.general.internal.staging.Stager;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Measures one loan at a time. It holds only what was prepared for the book, so threads can share it. */
final class LoanMeasurer {
    /** A loan with all its values, before any sum. */
    record Opened(LoanScenarios loan, Recall.Past past, Terms terms, boolean isPastDueFromMaturity) {}

    /** A loan's stage, and what it is noted for. */
    record Assessed(Risk risk, Stager.Decision decision, History.@Nullable FirstSeen first, LoanNotices notices) {}

    /** A loan with its paths and its stage. */
    record Staged(Opened opened, LoanCurves.Today today, CreditLoss loss, Assessed assessed) {
        LoanScenarios loan() {
            return opened.loan();
        }

        Terms terms() {
            return opened.terms();
        }

        Risk risk() {
            return assessed.risk();
        }

        Stager.Decision decision() {
            return assessed.decision();
        }

        LoanNotices notices() {
            return assessed.notices();
        }
    }

    final GeneralApproach approach;
    final Amounts amounts;
    final List<Scenario> scenarios;
    final Adjustment adjustment;
    private final PortfolioDefaults defaults;
    final LoanCurves curves;
    final LoanLgds lgds;
    private final Stager stager;
    private final Recall recall;
    private final Brief brief;
    final LineDetails details;

    LoanMeasurer(GeneralApproach approach, Amounts amounts, Measurement measurement) {
        this.approach = approach;
        this.amounts = amounts;
        scenarios = measurement.valuation().scenarios().list();
        adjustment = Models.prepare(approach.forwardLooking(), measurement, Optional.empty());
        Optional<Adjustment> atOrigination = approach.originationOutlook()
                .map(outlook -> Models.prepare(outlook, new OriginationMeasurement(measurement), Optional.empty()));
        brief = RunNotes.of(measurement).takeBrief();
        recall = new Recall(approach, brief, measurement.valuation().date());
        curves = new LoanCurves(approach, scenarios, adjustment, atOrigination.orElse(null), brief);
        lgds = new LoanLgds(approach, measurement.valuation(), brief);
        stager = new Stager(approach);
        details = new LineDetails(amounts, recall, RunNotes.of(measurement).isAdjusted());
        defaults = new PortfolioDefaults(
                approach, Stager.scaleOf(approach), measurement.valuation().scenarios());
        defaults.note(RunNotes.of(measurement));
        ByScenario.raiseUnused(RowLgd.of(approach.lgd()).scenarios(), "an LGD or a factor", measurement);
    }

    /** Gives the loan what it takes from the last close and from its portfolio. That can be done only once. */
    Opened open(SettableRow row) {
        Recall.Past past = recall.recall(row);
        LoanScenarios loan = defaults.apply(row);
        Terms terms = terms(row, loan.settings(0));
        return new Opened(loan, past, terms, terms.matured() && terms.gross() > 0 && countArrearsFromMaturity(row));
    }

    Staged stage(SettableRow row, Map<String, Stager.Source> borrowers) {
        return stage(open(row), borrowers);
    }

    /** Sums the loan's losses, and finds the stage that follows from them. */
    Staged stage(Opened opened, Map<String, Stager.Source> borrowers) {
        LoanScenarios loan = opened.loan();
        Terms terms = opened.terms();
        LoanNotices notices = notices(opened);
        LoanCurves.Today today = curves.today(loan, terms.years());
        boolean hasPd = today.byScenario().length > 0;
        CreditLoss loss =
                loss(loan, terms, today, lgds.paths(loan, today, hasPd ? terms.years() : 1, notices, query -> {}));
        Assessed assessed =
                assess(opened, today, hasPd ? loss.pd12m() : Double.NaN, loss.survival(), notices, borrowers);
        boolean inDefault = assessed.decision().stage() == Stage.THREE && lgds.changesInDefault(loan);
        return new Staged(opened, today, inDefault ? inDefault(loan, terms, notices) : loss, assessed);
    }

    /** For the few loans that a book's summary looks at again. */
    Supplier<Staged> later(Opened opened, Map<String, Stager.Source> borrowers) {
        return () -> stage(opened, borrowers);
    }

    LoanNotices notices(Opened opened) {
        LoanNotices notices = new LoanNotices(approach, opened.terms().loan());
        notices.note(Notice.PAST_DUE_FROM_MATURITY, opened.isPastDueFromMaturity());
        return notices;
    }

    /** Finds the stage from the weighted 12-month PD, which is NaN if the loan has none, and the chance of surviving its life. */
    Assessed assess(
            Opened opened,
            LoanCurves.Today today,
            double pd12m,
            double survival,
            LoanNotices notices,
            Map<String, Stager.Source> borrowers) {
        LoanScenarios loan = opened.loan();
        Terms terms = opened.terms();
        LoanRow row = terms.loan();
        Recall.Past past = opened.past();
        boolean hasPd = !Double.isNaN(pd12m);
        Recall.Origin origin =
                hasPd ? recall.origin(row, past, curves, terms.wholeMonths()) : Recall.Origin.untested(past);
        Risk risk =
                hasPd ? new Risk(row, pd12m, survival, terms.months(), origin.annualisedPd()) : Risk.withoutPds(row);
        Stager.Decision decision = stager.decide(risk, borrowers).under(brief);
        notices.ofMemory(recall, past, origin, decision.stage());
        notices.ofStaging(terms, decision, stager, loan);
        if (decision.stage() == Stage.THREE) {
            boolean byTime = !loan.settings(0).lgdInDefault().isEmpty();
            notices.note(Notice.LONG_IN_DEFAULT, !byTime && terms.gross() > 0 && lgds.monthsInDefault(row) >= 12);
        } else if (hasPd) {
            notices.ofPerforming(terms, risk, today, decision.stage(), origin.isToday(past));
            notices.note(Notice.LGD_NOT_SHIFTED, lgds.followsPd && !today.shifted() && risk.pd12m() > 0);
        } else {
            throw new InvalidInputException(
                    "it has no PD; give its pd_12m, or a performing rating and the portfolio's PD table (ratingCurves in code, pd in a job)");
        }
        return new Assessed(risk, decision, origin.first(), notices);
    }

    private CreditLoss inDefault(LoanScenarios loan, Terms terms, LoanNotices notices) {
        return loss(loan, terms, LoanCurves.Today.NONE, lgds.inDefault(loan, notices, query -> {}));
    }

    /** The stage that it passes to its borrower. One that cannot be measured still has its arrears and flags. */
    Stage stageAlone(SettableRow row) {
        try {
            return stage(row, Map.of()).decision().stage();
        } catch (InvalidInputException reportedByTheNextPass) {
            return stager.decide(Risk.withoutPds(row), Map.of()).stage();
        }
    }

    private Terms terms(LoanRow row, LoanDefaults settings) {
        return Terms.of(approach, row, amounts.valuation())
                .withMissedPayments(settings.missedPayments().orElse(0));
    }

    private CreditLoss loss(LoanScenarios loan, Terms terms, LoanCurves.Today today, LgdPath[] paths) {
        if (!loan.vary()) {
            return new CreditLoss(terms, SeriesSum.of(terms), scenarios, today.byScenario(), paths);
        }
        List<Terms> each = IntStream.range(0, scenarios.size())
                .mapToObj(s -> terms(loan.row(s), loan.settings(s)))
                .toList();
        return new CreditLoss(each, scenarios, today.byScenario(), paths);
    }

    private boolean countArrearsFromMaturity(SettableRow loan) {
        LocalDate date = amounts.valuation().date();
        long days = ChronoUnit.DAYS.between(loan.maturity().orElse(date), date);
        if (days > 0 && (!loan.has(LoanField.DAYS_PAST_DUE) || loan.has(LoanField.ARREARS_ASSUMED))) {
            loan.set(LoanField.DAYS_PAST_DUE, (int) Math.min(days, Integer.MAX_VALUE));
            return true;
        }
        return false;
    }

    /** Books the loss of its stage. */
    Workings book(Staged staged, boolean explained) {
        LoanRow loan = staged.terms().loan();
        Stage stage = staged.decision().stage();
        Workings workings = new Workings(loan.id(), loan.segment(), amounts, explained);
        double undrawn = staged.loss()
                .book(stage, adjustment, cap(), scenario -> staged.notices().overCap(), workings);
        if (workings.ecl(0) == 0 && staged.terms().exposure() > 0) {
            staged.notices()
                    .note(
                            Notice.ZERO_LGD,
                            workings.ecl().amount().signum() == 0
                                    && staged.loss().hasNoLgd());
        }

        details.add(staged.opened(), staged.assessed(), undrawn, workings);
        compare(staged, workings);
        return workings;
    }

    private void compare(Staged staged, Workings workings) {
        LoanRow loan = staged.terms().loan();
        if (loan.has(LoanField.REPORTED_ECL)) {
            workings.detail(ReportedFigures.ECL, loan.get(LoanField.REPORTED_ECL));
        }
        Stage theirs = loan.find(LoanField.REPORTED_STAGE);
        if (theirs != null) {
            workings.detail(ReportedFigures.STAGE, theirs);
            if (theirs != staged.decision().stage() && staged.today().byScenario().length > 0) {
                workings.detail(ReportedFigures.ECL_AT_THEIR_STAGE, eclAt(theirs, staged, query -> {}));
            }
        }
    }

    /** What the ECL would be in that stage, with each LGD's query passed through {@code prepare}. */
    private Money eclAt(Stage stage, Staged staged, Consumer<LgdQuery> prepare) {
        LoanScenarios loan = staged.loan();
        Terms terms = staged.terms();
        LoanNotices unheard = new LoanNotices(approach, terms.loan());
        CreditLoss loss = stage == Stage.THREE
                ? inDefault(loan, terms, unheard)
                : loss(loan, terms, staged.today(), lgds.paths(loan, staged.today(), terms.years(), unheard, prepare));
        Workings workings = new Workings(terms.loan().id(), terms.loan().segment(), amounts, false);
        loss.book(stage, adjustment, cap(), scenario -> {}, workings);
        return workings.ecl();
    }

    LineColumns newLines(int capacity) {
        return new LineColumns(amounts.valuation().currency(), capacity);
    }

    private CreditLoss.Cap cap() {
        return approach.capLossRates() ? CreditLoss.Cap.FACTOR : CreditLoss.Cap.NONE;
    }

    /** A measured loan's cumulative PD in each scenario, now and at the end of each of ten years. */
    Map<String, List<Double>> cumulativePds(LoanScenarios loan) {
        double[][] shifted = curves.today(loan, 10).byScenario();
        Map<String, List<Double>> pds = new LinkedHashMap<>();
        for (int s = 0; s < shifted.length; s++) {
            PdCurve curve = PdCurve.ofConditional(shifted[s]);
            pds.put(
                    scenarios.get(s).name(),
                    IntStream.rangeClosed(0, 10)
                            .mapToObj(year -> curve.cumulative(12.0 * year))
                            .toList());
        }
        return pds;
    }

    /** A performing loan's ECL if its collateral were set against each period's exposure. */
    Money eclAgainstEachPeriod(Staged staged) {
        return eclAt(staged.decision().stage(), staged, LgdQuery::setAgainstEachPeriod);
    }

    List<LoanResult.Period> periods(Staged staged) {
        return staged.loss().periods(staged.decision().stage(), adjustment);
    }

    LoanTrace trace(Staged staged, Line line) {
        return LoanTrace.of(line, staged, lgds, periods(staged));
    }

    Explanation explain(Staged staged) {
        return new LoanExplanation(staged, scenarios, lgds).of(book(staged, true));
    }
}
