package io.ecl.general.instrument;

import io.ecl.core.PdCurve;
import io.ecl.core.Stage;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.function.BiConsumer;

/** The bank's PD over the days that the money is tied up. */
record DepositRule(DefaultRisk risk) implements BiConsumer<Deposit, Worksheet> {
    @Override
    public void accept(Deposit deposit, Worksheet sheet) {
        LocalDate date = sheet.valuation().date();
        LocalDate maturity = deposit.maturityDate()
                .orElseGet(() -> date.plusDays(deposit.days().orElseThrow()));
        Stage stage = risk.stage(deposit, sheet);
        long days = ChronoUnit.DAYS.between(date, maturity);
        Checks.require(
                days > 0 || stage == Stage.THREE,
                "it matured on " + maturity
                        + "; give the days until it can be withdrawn, or stage 3 if the bank has not paid");
        Checks.require(
                !maturity.isAfter(date.plusMonths(Checks.MAX_MONTHS)),
                "it matures on " + maturity + "; give a term of at most " + Checks.MAX_MONTHS + " months");
        var bullet = new DefaultRisk.Bullet(
                sheet.number(deposit.balance()), deposit.lgd(), deposit.eir(), days * 12.0 / 365);
        PdCurve curve = risk.curve(deposit.quality());
        sheet.gross(deposit.balance());
        sheet.reason("a term of " + days + (days == 1 ? " day" : " days"));
        sheet.detail("term_days", days);
        sheet.measure(scenario -> risk.loss(bullet, curve, stage, scenario, sheet));
    }
}
