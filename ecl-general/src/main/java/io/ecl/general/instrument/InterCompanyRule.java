package io.ecl.general.instrument;

import io.ecl.core.PdCurve;
import io.ecl.core.Stage;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** The borrower's PD, after group support, over the time that repayment would take. */
record InterCompanyRule(DefaultRisk risk) implements BiConsumer<InterCompanyLoan, Worksheet> {
    @Override
    public void accept(InterCompanyLoan loan, Worksheet sheet) {
        double balance = sheet.number(loan.balance());
        sheet.gross(loan.balance());
        if (loan.payableNow()) {
            Stage stage = loan.stage().orElse(Stage.ONE);
            Checks.require(
                    stage != Stage.THREE && !risk.isDefault(loan.quality()),
                    "it is both in default and payable now; give the months to repay");
            sheet.stage(stage);
            sheet.reason("on demand and payable now, so the term and the ECL are 0");
            sheet.detail("term_months", 0);
            return;
        }
        Stage stage = risk.stage(loan, sheet);
        var bullet = new DefaultRisk.Bullet(balance, loan.lgd(), loan.eir(), term(loan, sheet));
        PdCurve own = risk.curve(loan.quality());
        PdCurve curve = loan.groupSupport()
                .map(support -> supported(own, support, sheet))
                .orElse(own);
        sheet.measure(scenario -> risk.loss(bullet, curve, stage, scenario, sheet));
    }

    private static int term(InterCompanyLoan loan, Worksheet sheet) {
        int toRepay = loan.monthsToRepay().orElseThrow();
        int extended = toRepay + loan.subordinationMonths();
        int term = Math.min(extended, loan.maximumMonths().orElse(extended));
        Checks.months("the term with subordination", term, 1);
        sheet.reason("a term of " + term + " months: " + toRepay + " to repay"
                + (extended > toRepay ? " and " + loan.subordinationMonths() + " for subordination" : "")
                + (term < extended ? ", cut to the maximum" : ""));
        sheet.detail("term_months", term);
        return term;
    }

    private PdCurve supported(PdCurve own, GroupSupport support, Worksheet sheet) {
        PdCurve parent = risk.curve(support.parent());
        double share = support.share().fraction();
        sheet.reason("group support moves the PD " + support.share() + " of the way to the parent's, at "
                + support.parent());
        if (parent.conditional(0) > own.conditional(0)) {
            sheet.raise("weaker-parent", "the parent's PD is above the borrower's, so group support raises the ECL");
        }
        return PdCurve.ofConditional(IntStream.range(0, Math.max(own.years(), parent.years()))
                .mapToDouble(year -> (1 - share) * own.conditional(year) + share * parent.conditional(year))
                .toArray());
    }
}
