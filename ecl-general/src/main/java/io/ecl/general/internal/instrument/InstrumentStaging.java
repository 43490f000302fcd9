package io.ecl.general.internal.instrument;

import io.ecl.core.FindingCode;
import io.ecl.core.InvalidInputException;
import io.ecl.core.ReportedFigures;
import io.ecl.core.Stage;
import io.ecl.core.internal.Brief;
import io.ecl.general.GeneralApproach;
import io.ecl.general.Staging;
import io.ecl.general.instrument.CreditInstrument;
import io.ecl.general.instrument.CreditQuality;
import io.ecl.general.instrument.Instrument;
import io.ecl.general.internal.Checks;
import io.ecl.general.internal.book.LoanField;
import io.ecl.general.internal.book.LoanRow;
import io.ecl.general.internal.book.SingleRow;
import io.ecl.general.internal.loss.CreditLoss;
import io.ecl.general.internal.loss.LoanCurves;
import io.ecl.general.internal.loss.Terms;
import io.ecl.general.internal.staging.Recall;
import io.ecl.general.internal.staging.Risk;
import io.ecl.general.internal.staging.Stager;
import io.ecl.general.pd.RatingScale;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Takes the stage that an instrument states, or else the one that the loans' rules give it. */
final class InstrumentStaging {
    /** The counterparty's own PDs over the term, and whether the scenarios shifted them. */
    record Outlook(CreditLoss loss, boolean shifted) {}

    /** @param untested why the PD test could not read the risk at origination that was given; else empty */
    private record Ruling(
            Stager.Decision decision,
            Risk risk,
            Recall.Past past,
            Recall.Origin origin,
            boolean shifted,
            String untested) {}

    private final GeneralApproach approach;
    private final LoanCurves curves;
    private final Stager stager;
    private final Recall recall;
    private final Brief brief;
    private final RatingScale scale;
    private final Map<String, Stager.Source> borrowers = new HashMap<>();

    InstrumentStaging(GeneralApproach approach, LoanCurves curves, Brief brief, LocalDate date) {
        this.brief = brief;
        recall = new Recall(approach, brief, date);
        this.approach = approach;
        this.curves = curves;
        stager = new Stager(approach);
        scale = Stager.scaleOf(approach);
    }

    void checkOverrides(List<? extends Instrument> book) {
        Set<String> unused = new TreeSet<>(approach.staging().overrides().keySet());
        book.forEach(instrument -> unused.remove(instrument.id()));
        Checks.require(
                unused.isEmpty(),
                "the stage overrides for " + unused + " match no instrument; correct the ids, or remove them");
    }

    <T extends CreditInstrument> void findContagion(
            List<T> book, Function<T, Terms> rule, BiFunction<CreditInstrument, Terms, Outlook> outlook) {
        approach.staging().contagionFrom().ifPresent(from -> {
            Map<String, Stager.Source> found = new HashMap<>();
            InstrumentRun.forEach(book, instrument -> {
                Terms terms = rule.apply(instrument);
                Stage stage = stated(instrument)
                        .orElseGet(() ->
                                decide(instrument, terms, outlook).decision().stage());
                String borrower = terms.loan().find(LoanField.BORROWER);
                if (borrower != null && stage.compareTo(from) >= 0) {
                    found.merge(borrower, new Stager.Source(stage, instrument.id()), Stager.Source::worse);
                }
            });
            borrowers.putAll(found);
        });
    }

    Stage stage(
            CreditInstrument instrument,
            Terms terms,
            BiFunction<CreditInstrument, Terms, Outlook> outlook,
            Assessment assessment) {
        Optional<Stage> stated = stated(instrument);
        Stage stage;
        if (stated.isPresent()) {
            stage = stated.get();
            explainStated(instrument.quality(), stage, terms, assessment);
            SingleRow row = new SingleRow(terms.loan().loan());
            Recall.Past past = recall.recall(row);
            recall.remember(
                    row,
                    past,
                    new Stager.Decision(stage, stage, List.of()),
                    past.history().firstSeen(),
                    assessment.workings());
        } else {
            Ruling ruling = decide(instrument, terms, outlook);
            stage = ruling.decision().stage();
            explain(instrument.quality(), ruling, terms, assessment);
            note(ruling, ruling.risk().loan(), assessment);
            recall.remember(
                    ruling.risk().loan(),
                    ruling.past(),
                    ruling.decision(),
                    ruling.origin().first(),
                    assessment.workings());
        }
        Optional.ofNullable(terms.loan().find(LoanField.REPORTED_STAGE))
                .ifPresent(theirs -> assessment.detail(ReportedFigures.STAGE, theirs));
        Optional.ofNullable(terms.loan().find(LoanField.REPORTED_ECL))
                .ifPresent(theirs -> assessment.detail(ReportedFigures.ECL, theirs));
        assessment.workings().stage(brief.stage(stage));
        return brief.stage(stage);
    }

    // An override has the last word.
    private Optional<Stage> stated(CreditInstrument instrument) {
        return instrument.stage().filter(stage -> !isOverridden(instrument.id()));
    }

    private Ruling decide(
            CreditInstrument instrument, Terms terms, BiFunction<CreditInstrument, Terms, Outlook> outlook) {
        SingleRow row = new SingleRow(terms.loan().loan());
        Recall.Past past = recall.recall(row);
        Recall.Origin origin = Recall.Origin.untested(past);
        Risk risk = Risk.withoutPds(row);
        if (terms.matured() || isInDefault(instrument.quality())) {
            return new Ruling(stager.decide(risk, borrowers), risk, past, origin, false, "");
        }
        Outlook today = outlook.apply(instrument, terms);
        String untested = unknownAtOrigination(terms.loan());
        if (untested.isEmpty()) {
            origin = recall.origin(row, past, curves, terms.wholeMonths());
        }
        risk = today.loss().risk(origin.annualisedPd()).of(row);
        return new Ruling(stager.decide(risk, borrowers), risk, past, origin, today.shifted(), untested);
    }

    // An instrument can be measured with no table that covers its rating at origination.
    private String unknownAtOrigination(LoanRow loan) {
        try {
            if (loan.has(LoanField.RATING_ORIGINATION) && !loan.has(LoanField.PD_12M_ORIGINATION)) {
                approach.ratingCurves().orElseThrow().curve(loan.get(LoanField.RATING_ORIGINATION));
            }
            return "";
        } catch (InvalidInputException e) {
            return String.join("; ", e.problems());
        }
    }

    private void explainStated(CreditQuality quality, Stage stage, Terms terms, Assessment assessment) {
        Checks.require(
                stage == Stage.THREE || !isInDefault(quality),
                "the stage is " + stage.number() + " but " + quality + " means default; remove the stage, or give 3");
        assessment.reason("stage " + stage.number() + " as assessed, at " + quality);
        Stager.Decision rules = stager.decide(Risk.withoutPds(terms.loan()), borrowers);
        if (rules.stage().compareTo(stage) > 0) {
            assessment.raise(
                    FindingCode.STAGE_OVERRIDDEN,
                    "the stated stage is " + stage.number() + ", where the rules give "
                            + rules.stage().number() + ": " + rules.triggers());
        }
    }

    private void explain(CreditQuality quality, Ruling ruling, Terms terms, Assessment assessment) {
        Risk risk = ruling.risk();
        if (!ruling.decision().triggers().isEmpty()) {
            assessment.reason("stage " + ruling.decision().stage().number() + " by the rules, at " + quality);
            ruling.decision().triggers().forEach(trigger -> assessment.reason(trigger.toString()));
        } else if (!Double.isNaN(risk.annualisedPdAtOrigination())) {
            assessment.reason("stage 1: no rule fired, and the PD is " + Risk.percent(risk.annualisedPd())
                    + " a year against " + Risk.percent(risk.annualisedPdAtOrigination()) + " expected at origination");
        } else if (quality.rating().filter(this::isLowRisk).isPresent()) {
            assessment.reason("stage 1: " + quality + " is investment grade, so credit risk is low (IFRS 9.5.5.10)");
        } else if (terms.matured() || ruling.origin().isToday(ruling.past())) {
            assessment.reason("stage 1: no rule fired");
        } else {
            assessment.reason("stage 1 for want of an assessment, at " + quality);
            assessment.raise(
                    FindingCode.STAGE_NOT_ASSESSED,
                    "it is in stage 1 with no stage stated and no risk at origination to compare, and nothing shows that "
                            + quality + " is low credit risk");
        }
    }

    private void note(Ruling ruling, LoanRow loan, Assessment assessment) {
        Staging policy = approach.staging();
        if (isOverridden(loan.id())) {
            assessment.raise(FindingCode.STAGE_OVERRIDDEN, "the stage was set by hand");
        }
        if (ruling.decision().stage() == Stage.THREE) {
            return;
        }
        if (!ruling.untested().isEmpty()) {
            assessment.raise(FindingCode.NO_ORIGINATION_RISK, "the PD test was skipped: " + ruling.untested());
        }
        if (ruling.shifted()
                && !Double.isNaN(ruling.risk().annualisedPdAtOrigination())
                && approach.originationOutlook().isEmpty()) {
            assessment.raise(
                    FindingCode.NO_ORIGINATION_OUTLOOK,
                    "the scenarios shift today's PD and not the one at origination, so the PD test also sees the outlook");
        }
        if (ruling.decision().isStage2ByArrearsWithUnchangedPd()) {
            assessment.raise(
                    FindingCode.ARREARS_WITH_UNCHANGED_PD, "it is in stage 2 for its arrears, with no rise in its PD");
        }
        if (policy.downgradeNotches().isPresent()
                && !(loan.has(LoanField.RATING) && loan.has(LoanField.RATING_ORIGINATION))) {
            assessment.raise(FindingCode.NO_RATINGS_TO_COMPARE, "it lacks a rating, so the notch test was skipped");
        }
        if (policy.contagionFrom().isPresent() && !loan.has(LoanField.BORROWER)) {
            assessment.raise(FindingCode.NO_BORROWER, "it names no borrower, so contagion was not applied");
        }
        Stage stage = ruling.decision().stage();
        if (recall.lacksMonthsSinceCure(loan, stage)) {
            assessment.raise(FindingCode.NO_MONTHS_SINCE_CURE, "it has " + Recall.NO_MONTHS_SINCE_CURE);
        }
        if (recall.cutsProbationShort(ruling.past(), stage)) {
            assessment.raise(FindingCode.PROBATION_CUT_SHORT, "it goes " + Recall.PROBATION_CUT_SHORT);
        }
        if (stage == Stage.ONE && ruling.origin().isLate()) {
            assessment.raise(FindingCode.FIRST_SEEN_NOT_NEW, "it has " + Recall.FIRST_SEEN_NOT_NEW);
        }
        if (recall.lacksPreviousStage(loan, ruling.past())) {
            assessment.raise(FindingCode.NO_PREVIOUS_STAGE, "it has no previous stage, so probation was not applied");
        }
    }

    private boolean isOverridden(String id) {
        return approach.staging().overrides().containsKey(id);
    }

    private boolean isInDefault(CreditQuality quality) {
        return quality.rating().filter(scale::isDefault).isPresent();
    }

    private boolean isLowRisk(String rating) {
        return scale.hasInvestmentGrade() && scale.contains(rating) && scale.isInvestmentGrade(rating);
    }
}
