package io.ecl.general;

import static io.ecl.core.Rate.percent;
import static io.ecl.general.Loans.eur;
import static io.ecl.general.Loans.line;
import static io.ecl.general.Loans.plain;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ecl.core.Money;
import io.ecl.core.Rate;
import java.time.LocalDate;
import java.util.Currency;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class LoanTest {

    @Test
    void everyBadFieldIsNamed() {
        Rate over = percent("100.01");
        Money dollar = Money.of("1", Currency.getInstance("USD"));
        assertThatThrownBy(() -> plain(" ")
                        .undrawn(eur("-0.01"))
                        .collateralValue(dollar)
                        .accruedInterest(eur("-100000.01"))
                        .ccf(over)
                        .prepaymentRate(over)
                        .pd12m(over)
                        .pd12mOrigination(over)
                        .lgd(percent("-0.01"))
                        .insuredShare(over)
                        .eir(percent("-100"))
                        .remainingMonths(OptionalInt.empty())
                        .termMonths(1201)
                        .monthsOnBook(-1)
                        .monthsSinceCure(-1)
                        .putPayment(0, dollar)
                        .build())
                .hasMessageContainingAll(
                        "id is blank",
                        "undrawn is",
                        "collateral_value is",
                        "accrued_interest is",
                        "ccf is",
                        "prepayment_rate is",
                        "pd_12m is",
                        "pd_12m_origination is",
                        "lgd is",
                        "insured_share is",
                        "eir is",
                        "no life",
                        "term_months is",
                        "months_on_book is",
                        "months_since_cure is",
                        "not schedule",
                        "month is 0",
                        "a payment is");
        assertThatThrownBy(() -> plain("A").behaviouralMonths(0).build())
                .hasMessageContaining("behavioural_months is 0");
    }

    @Test
    void aLifeIsAtMost1200MonthsAndStartsByTheReportingDate() {
        LocalDate date = Loans.VALUATION.date();
        Loan.Builder loan = plain("A").remainingMonths(OptionalInt.empty()).termMonths(1200);
        assertThat(line(loan.originationDate(date)).eclLifetime()).isEqualTo(eur("49998.67")); // 50,000 × (1 - 0.9^100)
        assertThatThrownBy(() -> line(loan.maturityDate(date.plusMonths(1201))))
                .hasMessageContaining("1201 months left");
        assertThatThrownBy(() -> line(plain("A").originationDate(date.plusDays(1))))
                .hasMessageContaining("after the reporting date");
    }

    @Test
    void aNominalRateCompoundsMonthly() {
        assertThat(plain("A").nominalRate(percent("12")).build().eir().fraction())
                .isCloseTo(Math.pow(1.01, 12) - 1, within(1e-14));
    }
}
