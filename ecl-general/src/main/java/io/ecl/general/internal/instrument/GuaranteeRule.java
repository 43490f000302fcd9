package io.ecl.general.internal.instrument;

import io.ecl.core.FindingCode;
import io.ecl.core.Line;
import io.ecl.core.Money;
import io.ecl.core.Stage;
import io.ecl.general.Loan;
import io.ecl.general.instrument.CapLimits;
import io.ecl.general.instrument.CreditQuality;
import io.ecl.general.instrument.Guarantee;
import io.ecl.general.instrument.InterestSaved;
import io.ecl.general.internal.Checks;
import io.ecl.general.internal.loss.LgdPath;
import io.ecl.general.internal.loss.PeriodSum;
import io.ecl.general.internal.loss.Terms;
import io.ecl.general.internal.loss.Workings;
import io.ecl.general.internal.loss.Yearly;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;

/** The higher of the ECL and the initial value less straight-line amortisation. A guarantee has no gross amount. */
public final class GuaranteeRule implements CreditRule<Guarantee> {
    private final CreditRules rules;
    private final CapLimits capLimits;
    private final Guarantors guarantors = new Guarantors();

    public GuaranteeRule(CreditRules rules, CapLimits capLimits) {
        this.rules = rules;
        this.capLimits = capLimits;
    }

    @Override
    public Terms terms(Guarantee guarantee) {
        return rules.terms(loan(guarantee), left(guarantee));
    }

    @Override
    public void survey(List<Guarantee> book) {
        InstrumentRun.forEach(
                book,
                guarantee -> guarantors.add(guarantee, guarantee.facility().isPresent() && isInForce(guarantee)));
        InstrumentRun.forEach(book, guarantee -> {
            if (guarantors.sharesLimit(guarantee) && isInForce(guarantee)) {
                guarantors.addLoss(guarantee, trial(guarantee, capLimits));
            }
        });
    }

    @Override
    public void measure(Guarantee guarantee, Assessment assessment) {
        Workings workings = assessment.workings();
        Terms terms = terms(guarantee);
        Stage stage = rules.stage(guarantee, terms, assessment);
        int left = left(guarantee);
        assessment.reason("an exposure of " + workings.money(terms.exposure()) + " with " + left + " of "
                + guarantee.termMonths() + " months left");
        assessment.detail(Line.EXPOSURE, workings.money(terms.exposure()));
        double part = 1;
        if (left > 0 || stage == Stage.THREE) {
            part = book(guarantee, terms, stage, capLimits, assessment);
            guarantee.cap().ifPresent(cap -> noteCap(guarantee, cap, assessment));
            if (part < 1 && guarantee.cap().isPresent()) {
                assessment.raise(
                        FindingCode.GUARANTEE_CAP_SHARED,
                        "the cap of " + guarantee.cap().get()
                                + " applies before the facility is shared, so this guarantor carries only its share of it");
            }
            guarantors.limit(guarantee, assessment);
        } else {
            assessment.raise(
                    FindingCode.GUARANTEE_EXPIRED,
                    "its " + guarantee.termMonths() + " months from " + guarantee.issueDate()
                            + " have run out, so it carries nothing");
        }
        double initial = initialValue(guarantee, part, assessment);
        double share = (double) left / guarantee.termMonths();
        if (guarantee.unamortisedRevolving() && left > 0) {
            share = 1;
            assessment.raise(
                    FindingCode.GUARANTEE_NOT_AMORTISED,
                    "the revolving facility keeps its whole initial value; IFRS 9.4.2.1(c) deducts the income recognised");
        }
        Money unamortised = workings.money(initial * share);
        assessment.reason(
                "carried at the higher of the ECL, " + workings.ecl() + ", and the unamortised value, " + unamortised);
        assessment.detail(Guarantee.INITIAL_VALUE, workings.money(initial));
        assessment.detail(Guarantee.UNAMORTISED_VALUE, unamortised);
        workings.carryAtLeast(unamortised);
    }

    private Loan.Builder loan(Guarantee guarantee) {
        Loan.Builder loan = CreditRules.loan(guarantee, guarantee.drawn(), guarantee.eir())
                .undrawn(guarantee
                        .contingent()
                        .orElse(Money.zero(guarantee.drawn().currency())))
                .ccf(guarantee.ccf())
                .monthsOnBook(guarantee.termMonths() - left(guarantee));
        guarantee
                .qualityAtIssue()
                .ifPresent(quality -> loan.ratingOrigination(quality.rating()).pd12mOrigination(quality.pd12m()));
        return loan;
    }

    private int left(Guarantee guarantee) {
        LocalDate date = rules.amounts().valuation().date();
        Checks.require(
                !guarantee.issueDate().isAfter(date),
                "it is issued on " + guarantee.issueDate() + ", after the reporting date; leave it out");
        long elapsed = ChronoUnit.MONTHS.between(YearMonth.from(guarantee.issueDate()), YearMonth.from(date));
        return (int) Math.max(0, guarantee.termMonths() - elapsed);
    }

    private boolean isInForce(Guarantee guarantee) {
        return left(guarantee) > 0 || rules.stage(guarantee, terms(guarantee), scratch(guarantee)) == Stage.THREE;
    }

    /** Books the loss before any limit to net assets, and returns the guarantor's share of the facility. */
    private double book(Guarantee guarantee, Terms terms, Stage stage, CapLimits limits, Assessment assessment) {
        Workings workings = assessment.workings();
        double cap = cap(guarantee, workings);
        LgdPath[] lgds = rules.lgds(guarantee, mostPaid(cap, limits));
        rules.book(terms, () -> rules.pds(guarantee, terms), lgds, stage, assessment);
        double share = guarantors.share(guarantee, assessment);
        for (int s = 0; s < lgds.length; s++) {
            // A forward-looking factor or a negative rate can take even capped payouts above the cap.
            workings.limit(s, Math::min, cap, "down to the cap");
            workings.share(s, share, "less the other guarantors' shares");
        }
        return share;
    }

    private Workings trial(Guarantee guarantee, CapLimits limits) {
        Assessment trial = scratch(guarantee);
        Terms terms = terms(guarantee);
        book(guarantee, terms, rules.stage(guarantee, terms, trial), limits, trial);
        return trial.workings();
    }

    private Assessment scratch(Guarantee guarantee) {
        return new Assessment(guarantee, rules.amounts(), false);
    }

    private void noteCap(Guarantee guarantee, Money cap, Assessment assessment) {
        if (capLimits == CapLimits.PAYOUT) {
            assessment.reason("a default pays at most the cap of " + cap + ", and the LGD is cut to fit it");
        } else {
            assessment.raise(
                    FindingCode.GUARANTEE_CAP_NOT_ON_PAYOUT,
                    "the cap of " + cap + " limits only the ECL, which is "
                            + assessment.workings().ecl()
                            + "; with 'cap-limits: payout' it limits what each default pays (IFRS 9.B5.5.32), and the ECL is "
                            + trial(guarantee, CapLimits.PAYOUT).ecl());
        }
    }

    private double initialValue(Guarantee guarantee, double part, Assessment assessment) {
        Workings workings = assessment.workings();
        if (guarantee.fee().isPresent()) {
            assessment.reason(
                    "the initial value is the fee of " + guarantee.fee().get());
            return workings.number(guarantee.fee().get());
        }
        if (guarantee.interestSaved().isPresent()) {
            InterestSaved saved = guarantee.interestSaved().get();
            double value = workings.number(saved.principal()) * valueOver(saved, guarantee.termMonths());
            assessment.reason("the initial value is the interest saved by paying " + saved.guaranteedRate() + " for "
                    + saved.marketRate() + ", worth " + workings.money(value));
            return value;
        }
        double value = guarantee
                .eclAtIssue()
                .map(workings::number)
                .orElseGet(() -> part * estimateAtIssue(guarantee, assessment));
        assessment.reason("the initial value is the lifetime ECL at issue, " + workings.money(value));
        assessment.raise(
                FindingCode.GUARANTEE_VALUE_PROXY,
                "the lifetime ECL at issue, " + workings.money(value)
                        + ", stands in for the fair value that IFRS 9.5.1.1 asks for");
        return value;
    }

    /** The facility's loss over the whole term, with no outlook. */
    private double estimateAtIssue(Guarantee guarantee, Assessment assessment) {
        CreditQuality quality = guarantee.qualityAtIssue().orElseThrow();
        QualityNotes.of(quality, assessment);
        Terms terms = rules.terms(loan(guarantee), guarantee.termMonths());
        double cap = cap(guarantee, assessment.workings());
        double loss = new PeriodSum(terms)
                .sum(
                        Yearly.of(rules.curve(quality), terms.years()),
                        CreditRules.lgd(guarantee.lgd(), mostPaid(cap, capLimits)))
                .lifetime();
        return Math.min(loss, cap);
    }

    /** The present value for each unit of principal. */
    private static double valueOver(InterestSaved saved, int months) {
        double annuity = 0;
        for (int start = 0; start < months; start += 12) {
            int end = Math.min(months, start + 12);
            annuity += (end - start) / 12.0 * Math.pow(1 + saved.marketRate().fraction(), -end / 12.0);
        }
        return annuity * (saved.marketRate().fraction() - saved.guaranteedRate().fraction());
    }

    private static double cap(Guarantee guarantee, Workings workings) {
        return guarantee.cap().map(workings::number).orElse(Double.POSITIVE_INFINITY);
    }

    private static double mostPaid(double cap, CapLimits limits) {
        return limits == CapLimits.PAYOUT ? cap : Double.POSITIVE_INFINITY;
    }
}
