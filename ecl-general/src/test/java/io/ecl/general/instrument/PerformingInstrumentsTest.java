package io.ecl.general.instrument;

import static io.ecl.core.Rate.percent;
import static io.ecl.general.instrument.Fixtures.BASIS;
import static io.ecl.general.instrument.Fixtures.DATE;
import static io.ecl.general.instrument.Fixtures.EUR;
import static io.ecl.general.instrument.Fixtures.TRIPLED_IN_DOWNTURN;
import static io.ecl.general.instrument.Fixtures.TWO;
import static io.ecl.general.instrument.Fixtures.codes;
import static io.ecl.general.instrument.Fixtures.ecl;
import static io.ecl.general.instrument.Fixtures.eur;
import static io.ecl.general.instrument.Fixtures.measure;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ecl.core.Allowance;
import io.ecl.core.Ecl;
import io.ecl.core.Money;
import io.ecl.core.PortfolioResult;
import io.ecl.core.Rate;
import io.ecl.core.Stage;
import java.util.Currency;
import java.util.List;
import org.junit.jupiter.api.Test;

class PerformingInstrumentsTest {
    @Test
    void aLoanPayableNowHasNoLoss() {
        assertThat(ecl(lend(loan().payableNow(true)))).isZero();
        assertThatThrownBy(() -> lend(loan().payableNow(true).stage(Stage.THREE)))
                .hasMessageContaining("both in default and payable now");
    }

    @Test
    void subordinationExtendsTheTermUpToTheMaximum() {
        InterCompanyLoan.Builder loan =
                loan().monthsToRepay(24).subordinationMonths(24).stage(Stage.TWO);
        assertThat(ecl(lend(loan))).isEqualTo(171_950); // 500,000 x (1 - 0.9^4)
        assertThat(ecl(lend(loan.maximumMonths(36)))).isEqualTo(135_500);
    }

    @Test
    void groupSupportMovesThePdTowardTheParents() {
        PortfolioResult result =
                lend(loan().monthsToRepay(24).groupSupport(new GroupSupport(CreditQuality.rated("A"), percent("50"))));
        assertThat(ecl(result)).isEqualTo(27_500); // 500,000 x 5.5%
        assertThat(codes(result)).contains("stage-not-assessed");
    }

    @Test
    void lossesAreDiscountedFromEachMonthsEnd() {
        double survival = Math.pow(0.9, 1 / 12.0);
        double discount = Math.pow(1.08, -1 / 12.0);
        double series = (1 - survival) * discount * (1 - 0.9 / 1.08) / (1 - survival * discount);
        assertThat(ecl(lend(loan().monthsToRepay(12).eir(percent("8"))))).isCloseTo(500_000 * series, within(0.005));
    }

    @Test
    void aDepositIsAtRiskOnlyForItsDays() {
        PortfolioResult week = measure(deposit("A-").days(7).build(), Instruments.deposits(BASIS));
        assertThat(ecl(week)).isCloseTo(500_000 * (1 - Math.pow(0.99, 7 / 365.0)), within(0.005));
        assertThat(codes(week)).doesNotContain("stage-not-assessed");
        assertThat(ecl(measure(deposit("A").maturityDate(DATE.plusYears(2)).build(), Instruments.deposits(BASIS))))
                .isEqualTo(5000);
        assertThat(ecl(measure(deposit("SD").days(1).build(), Instruments.deposits(BASIS))))
                .isEqualTo(500_000);
    }

    @Test
    void everyBadDepositIsReported() {
        List<Deposit> book = List.of(
                deposit("CCC").days(1).build(),
                deposit("A").maturityDate(DATE).build(),
                deposit("BB")
                        .days(1)
                        .balance(Money.of("1", Currency.getInstance("USD")))
                        .build());
        assertThatThrownBy(() -> Ecl.at(DATE, EUR)
                        .measure("cash", book, Instruments.deposits(BASIS))
                        .calculate())
                .hasMessageContaining("no rating 'CCC'")
                .hasMessageContaining("matured on 2026-12-31")
                .hasMessageContaining("mixed currencies");
    }

    @Test
    void thePreInvestmentViewFillsItsGridAndBooksNothing() {
        ProposedInvestment bond = ProposedInvestment.builder()
                .id("bond")
                .amount(eur(1000))
                .eir(Rate.ZERO)
                .termMonths(24)
                .addQualities(CreditQuality.rated("BB"), CreditQuality.rated("A"))
                .addLgds(percent("50"), percent("20"))
                .build();
        Allowance allowance = Ecl.at(DATE, EUR)
                .scenarios(TWO)
                .measure("idea", bond, Instruments.preInvestment(TRIPLED_IN_DOWNTURN))
                .calculate();
        List<PreInvestmentView.Cell> cells =
                ((PreInvestmentView) allowance.portfolio("idea").measured()).cells();
        assertThat(cells)
                .hasSize(12)
                .extracting(PreInvestmentView.Cell::ecl)
                .startsWith(eur(75), Money.of("142.50", EUR), eur(500), eur(30));
        assertThat(cells.get(0).eclByScenario()).containsEntry("base", eur(50)).containsEntry("downturn", eur(150));
        assertThat(allowance.explain("bond-2").sum()).isCloseTo(142.5, within(1e-9));
        assertThat(allowance.total()).isEqualTo(eur(0));
    }

    private static InterCompanyLoan.Builder loan() {
        return InterCompanyLoan.builder()
                .id("loan")
                .balance(eur(1_000_000))
                .eir(Rate.ZERO)
                .quality(CreditQuality.rated("BB"))
                .lgd(percent("50"));
    }

    private static PortfolioResult lend(InterCompanyLoan.Builder loan) {
        return measure(loan.build(), Instruments.interCompanyLoans(BASIS));
    }

    private static Deposit.Builder deposit(String rating) {
        return Deposit.builder()
                .id("bank " + rating)
                .balance(eur(1_000_000))
                .quality(CreditQuality.rated(rating))
                .lgd(percent("50"));
    }
}
