package io.ecl.general.instrument;

import io.ecl.core.Money;
import io.ecl.core.PdCurve;
import io.ecl.core.Stage;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.function.BiConsumer;

/** The higher of the ECL and the initial value less straight-line amortisation. A guarantee has no gross amount. */
record GuaranteeRule(DefaultRisk risk) implements BiConsumer<Guarantee, Worksheet> {
    @Override
    public void accept(Guarantee guarantee, Worksheet sheet) {
        LocalDate date = sheet.valuation().date();
        Checks.require(
                !guarantee.issueDate().isAfter(date),
                "it is issued on " + guarantee.issueDate() + ", after the reporting date; leave it out");
        long elapsed = ChronoUnit.MONTHS.between(YearMonth.from(guarantee.issueDate()), YearMonth.from(date));
        long left = Math.max(0, guarantee.termMonths() - elapsed);
        double exposure = sheet.number(guarantee.drawn())
                + guarantee.ccf().fraction()
                        * guarantee.contingent().map(sheet::number).orElse(0.0);
        Stage stage = risk.stage(guarantee, sheet);
        sheet.reason("an exposure of " + sheet.money(exposure) + " with " + left + " of " + guarantee.termMonths()
                + " months left");
        sheet.detail("exposure", sheet.money(exposure));
        if (left > 0 || stage == Stage.THREE) {
            measureLoss(
                    guarantee,
                    new DefaultRisk.Bullet(exposure, guarantee.lgd(), guarantee.eir(), (double) left),
                    stage,
                    sheet);
        } else {
            sheet.raise(
                    "guarantee-expired",
                    "its " + guarantee.termMonths() + " months from " + guarantee.issueDate()
                            + " have run out, so it carries nothing");
        }
        double initial = initialValue(guarantee, exposure, sheet);
        double share = (double) left / guarantee.termMonths();
        if (guarantee.unamortisedRevolving() && left > 0) {
            share = 1;
            sheet.raise(
                    "guarantee-not-amortised",
                    "the revolving facility keeps its whole initial value; IFRS 9.4.2.1(c) deducts the income recognised");
        }
        Money unamortised = sheet.money(initial * share);
        sheet.reason("carried at the higher of the ECL, " + sheet.weightedEcl() + ", and the unamortised value, "
                + unamortised);
        sheet.detail("initial_value", sheet.money(initial));
        sheet.detail("unamortised_value", unamortised);
        sheet.carryAtLeast(unamortised);
    }

    private void measureLoss(Guarantee guarantee, DefaultRisk.Bullet bullet, Stage stage, Worksheet sheet) {
        PdCurve curve = risk.curve(guarantee.quality());
        guarantee
                .guarantorNetAssets()
                .ifPresent(limit -> sheet.raise(
                        "guarantee-limited-to-net-assets",
                        "the ECL is limited to the guarantor's net assets of " + limit
                                + ", which IFRS 9 does not ask for"));
        sheet.measure(scenario -> risk.loss(bullet, curve, stage, scenario, sheet)
                .atMost(limit(guarantee.cap(), sheet), "down to the cap")
                .atMost(limit(guarantee.guarantorNetAssets(), sheet), "down to the guarantor's net assets"));
    }

    private double initialValue(Guarantee guarantee, double exposure, Worksheet sheet) {
        if (guarantee.fee().isPresent()) {
            sheet.reason("the initial value is the fee of " + guarantee.fee().get());
            return sheet.number(guarantee.fee().get());
        }
        if (guarantee.interestSaved().isPresent()) {
            InterestSaved saved = guarantee.interestSaved().get();
            double value = sheet.number(saved.principal()) * saved.valueOver(guarantee.termMonths());
            sheet.reason("the initial value is the interest saved by paying " + saved.guaranteedRate() + " for "
                    + saved.marketRate() + ", worth " + sheet.money(value));
            return value;
        }
        double value = guarantee.eclAtIssue().map(sheet::number).orElseGet(() -> {
            var atIssue = new DefaultRisk.Bullet(exposure, guarantee.lgd(), guarantee.eir(), guarantee.termMonths());
            PdCurve curve = risk.curve(guarantee.qualityAtIssue().orElseThrow());
            return Math.min(
                    DefaultRisk.project(atIssue, curve, Stage.TWO, 1).lifetime(), limit(guarantee.cap(), sheet));
        });
        sheet.reason("the initial value is the lifetime ECL at issue, " + sheet.money(value));
        sheet.raise(
                "guarantee-value-proxy",
                "the lifetime ECL at issue, " + sheet.money(value)
                        + ", stands in for the fair value that IFRS 9.5.1.1 asks for");
        return value;
    }

    private static double limit(Optional<Money> amount, Worksheet sheet) {
        return amount.map(sheet::number).orElse(Double.POSITIVE_INFINITY);
    }
}
