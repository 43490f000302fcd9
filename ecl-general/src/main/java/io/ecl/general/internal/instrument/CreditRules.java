package io.ecl.general.internal.instrument;

import io.ecl.core.Adjustment;
import io.ecl.core.FindingCode;
import io.ecl.core.Measured;
import io.ecl.core.Measurement;
import io.ecl.core.Money;
import io.ecl.core.PdCurve;
import io.ecl.core.Rate;
import io.ecl.core.RatingCurves;
import io.ecl.core.Scenario;
import io.ecl.core.Stage;
import io.ecl.core.internal.Brief;
import io.ecl.core.internal.Models;
import io.ecl.core.internal.Names;
import io.ecl.core.internal.RunNotes;
import io.ecl.general.GeneralApproach;
import io.ecl.general.Loan;
import io.ecl.general.Repayment;
import io.ecl.general.instrument.CreditInstrument;
import io.ecl.general.instrument.CreditQuality;
import io.ecl.general.instrument.InstrumentResult;
import io.ecl.general.internal.Checks;
import io.ecl.general.internal.book.LoanField;
import io.ecl.general.internal.book.LoanRow;
import io.ecl.general.internal.loan.OriginationMeasurement;
import io.ecl.general.internal.loan.ProposalTrace;
import io.ecl.general.internal.loss.Amounts;
import io.ecl.general.internal.loss.CreditLoss;
import io.ecl.general.internal.loss.LgdPath;
import io.ecl.general.internal.loss.LoanCurves;
import io.ecl.general.internal.loss.PeriodSum;
import io.ecl.general.internal.loss.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Takes instruments that have a PD and an LGD through the loans' calculation, each as a loan. */
public final class CreditRules {
    private final GeneralApproach approach;
    private final RatingCurves table;
    private final Amounts amounts;
    private final RunNotes notes;
    private final Brief brief;
    private final List<Scenario> scenarios;
    private final Adjustment adjustment;
    private final LoanCurves curves;
    private final InstrumentStaging staging;

    public CreditRules(GeneralApproach approach, Measurement measurement) {
        this.approach = approach;
        table = approach.ratingCurves().orElseThrow();
        table.findings().forEach(measurement::raise);
        notes = RunNotes.of(measurement);
        brief = notes.takeBrief();
        notes.cite(table.provenance());
        InstrumentAssumptions.pds(table, measurement);
        amounts = new Amounts(measurement.valuation());
        scenarios = measurement.valuation().scenarios().list();
        adjustment = Models.prepare(approach.forwardLooking(), measurement, Optional.empty());
        Optional<Adjustment> atOrigination = approach.originationOutlook()
                .map(outlook -> Models.prepare(outlook, new OriginationMeasurement(measurement), Optional.empty()));
        curves = new LoanCurves(approach, scenarios, adjustment, atOrigination.orElse(null), brief);
        staging = new InstrumentStaging(
                approach, curves, brief, measurement.valuation().date());
    }

    /** Measures a book by its instruments' own rule. */
    public <T extends CreditInstrument> Measured measure(
            String method, Iterable<T> book, CreditRule<T> rule, Measurement measurement) {
        List<T> all = new ArrayList<>();
        book.forEach(all::add);
        InstrumentAssumptions.book(all, approach.staging(), measurement);
        staging.checkOverrides(all);
        staging.findContagion(all, rule::terms, this::outlook);
        rule.survey(all);
        return InstrumentRun.measure(method, all, measurement, rule::measure);
    }

    public Amounts amounts() {
        return amounts;
    }

    /** The instrument as a loan, so that whatever a loan can have takes effect. */
    public static Loan.Builder loan(CreditInstrument instrument, Money drawn, Rate eir) {
        Loan.Builder loan = Loan.builder();
        instrument.terms().addTo(loan);
        return loan.id(instrument.id())
                .segment(instrument.segment())
                .balance(drawn)
                .eir(eir)
                .behaviouralMonths(OptionalInt.empty())
                .remainingMonths(0)
                .rating(instrument.quality().rating())
                .pd12m(instrument.quality().pd12m())
                .lgd(instrument.lgd());
    }

    /** Over so many months, which may have a fraction. */
    public Terms terms(Loan.Builder loan, double months) {
        loan.remainingMonths((int) Math.min(LoanField.LONGEST_TERM, Math.ceil(months)));
        return Terms.over(
                months, approach, LoanRow.of(loan.build()), amounts.valuation().currency());
    }

    /** For working the same terms out again at any of these qualities. */
    public ProposalTrace trace(Terms terms, List<CreditQuality> qualities) {
        return ProposalTrace.of(terms, qualities, this::curve, curves, scenarios, adjustment);
    }

    /** Sets the stage, and says why. */
    Stage stage(CreditInstrument instrument, Terms terms, Assessment assessment) {
        QualityNotes.ofCounterparty(instrument, assessment);
        return staging.stage(instrument, terms, this::outlook, assessment);
    }

    PdCurve curve(CreditQuality quality) {
        return quality.pd12m()
                .map(PdCurve::flat)
                .orElseGet(() -> table.curve(quality.rating().orElseThrow()));
    }

    /** The counterparty's own curve in each scenario, before the forward-looking shift. */
    List<PdCurve> curves(CreditInstrument instrument) {
        return byScenario(instrument.pdByScenario(), "PD").stream()
                .map(pd -> pd.map(PdCurve::flat).orElseGet(() -> curve(instrument.quality())))
                .toList();
    }

    /** Each scenario's curve after that scenario's shift. */
    LoanCurves.Today shifted(List<PdCurve> inputs, Terms terms) {
        double[][] pds = new double[inputs.size()][];
        boolean shifted = false;
        for (int s = 0; s < pds.length; s++) {
            LoanCurves.Today all = curves.shifted(inputs.get(s), terms.loan().segment(), terms.years());
            pds[s] = all.byScenario()[s];
            shifted |= all.shifted();
        }
        return new LoanCurves.Today(pds, shifted);
    }

    /** The counterparty's own PDs, found as a loan's are unless they are given by scenario. */
    LoanCurves.Today pds(CreditInstrument instrument, Terms terms) {
        if (instrument.pdByScenario().isEmpty()) {
            LoanCurves.Today today = curves.today(terms.loan(), terms.years());
            if (today.byScenario().length > 0) {
                return today;
            }
        }
        return shifted(curves(instrument), terms);
    }

    /** Its LGD in each scenario, where no default loses more than the most that is paid. */
    LgdPath[] lgds(CreditInstrument instrument, double mostPaid) {
        return byScenario(instrument.lgdByScenario(), "LGD").stream()
                .map(lgd -> lgd(Rate.of(brief.lgd(lgd.orElse(instrument.lgd()).fraction())), mostPaid))
                .toArray(LgdPath[]::new);
    }

    static LgdPath lgd(Rate lgd, double mostPaid) {
        return (start, ead) -> lgd.fraction() * ead > mostPaid ? mostPaid / ead : lgd.fraction();
    }

    /** Books the loss of that stage in each scenario, at the instrument's own PD and LGD. */
    public void book(CreditInstrument instrument, Terms terms, Stage stage, Assessment assessment) {
        book(terms, () -> pds(instrument, terms), lgds(instrument, Double.POSITIVE_INFINITY), stage, assessment);
    }

    void book(Terms terms, Supplier<LoanCurves.Today> today, LgdPath[] lgds, Stage stage, Assessment assessment) {
        double[][] pds = {};
        if (stage != Stage.THREE) {
            pds = today.get().byScenario();
            notes.addLife(terms.months());
            double horizon = stage == Stage.ONE ? Math.min(12, terms.months()) : terms.months();
            if (Stream.of(pds).allMatch(years -> PdCurve.ofConditional(years).cumulative(horizon) == 0)) {
                assessment.raise(
                        FindingCode.ZERO_PD,
                        "the PD is 0; IFRS 9.5.5.18 asks for the possibility of a loss, however low");
            }
            noteRepayment(terms, assessment);
        }
        Consumer<Scenario> overCap = scenario -> assessment.raise(
                FindingCode.LOSS_RATE_CAPPED,
                "the loss in scenario " + scenario.name() + " is above the exposure, and is capped at it");
        // Round figures often come to an exact half cent, which only the plain sum is exact enough to round up.
        CreditLoss loss = new CreditLoss(terms, new PeriodSum(terms), scenarios, pds, lgds);
        loss.book(stage, adjustment, CreditLoss.Cap.EXPOSURE, overCap, assessment.workings());
        Rate pd12m = stage == Stage.THREE ? Rate.ONE : Rate.of(loss.pd12m());
        assessment.inputs(new InstrumentResult.Inputs(pd12m, Rate.of(loss.lgdToday()), terms.months()));
    }

    private InstrumentStaging.Outlook outlook(CreditInstrument instrument, Terms terms) {
        LoanCurves.Today today = pds(instrument, terms);
        LgdPath[] lgds = lgds(instrument, Double.POSITIVE_INFINITY);
        return new InstrumentStaging.Outlook(
                new CreditLoss(terms, new PeriodSum(terms), scenarios, today.byScenario(), lgds), today.shifted());
    }

    private static void noteRepayment(Terms terms, Assessment assessment) {
        LoanRow loan = terms.loan();
        if (loan.repayment() != Repayment.BULLET && !terms.matured()) {
            assessment.reason(
                    "repayment: " + Names.word(loan.repayment()) + " over " + terms.wholeMonths() + " months");
        }
        if (loan.get(LoanField.PAYMENTS, Map.of()).keySet().stream().anyMatch(month -> month > terms.months())) {
            assessment.raise(
                    FindingCode.PAYMENTS_AFTER_MATURITY,
                    "its payments after month " + terms.wholeMonths() + ", when its term ends, were not used");
        }
    }

    private List<Optional<Rate>> byScenario(Map<String, Rate> rates, String what) {
        List<String> names = amounts.valuation().scenarios().names();
        rates.forEach((name, rate) -> {
            Checks.require(
                    names.contains(name),
                    "its " + what + " names the scenario '" + name + "', which there is not; "
                            + Names.hint(name, names));
            rate.requireShare("its " + what + " in scenario '" + name + "'");
        });
        return names.stream().map(name -> Optional.ofNullable(rates.get(name))).toList();
    }
}
