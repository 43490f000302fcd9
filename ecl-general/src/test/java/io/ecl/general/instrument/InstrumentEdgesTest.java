package io.ecl.general.instrument;

import static io.ecl.core.Rate.percent;
import static io.ecl.general.instrument.Fixtures.BASIS;
import static io.ecl.general.instrument.Fixtures.DATE;
import static io.ecl.general.instrument.Fixtures.EUR;
import static io.ecl.general.instrument.Fixtures.codes;
import static io.ecl.general.instrument.Fixtures.ecl;
import static io.ecl.general.instrument.Fixtures.eur;
import static io.ecl.general.instrument.Fixtures.measure;
import static io.ecl.general.instrument.Fixtures.refused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ecl.core.Allowance;
import io.ecl.core.Ecl;
import io.ecl.core.Line;
import io.ecl.core.PdCurve;
import io.ecl.core.PortfolioResult;
import io.ecl.core.Rate;
import io.ecl.core.Stage;
import io.ecl.general.Repayment;
import io.ecl.general.StageOverride;
import io.ecl.general.Staging;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class InstrumentEdgesTest {
    /** Its 12-month ECL is 50,000 and its lifetime ECL 95,000. */
    private static InterCompanyLoan.Builder loan() {
        return InterCompanyLoan.builder()
                .id("loan")
                .balance(eur(1_000_000))
                .eir(Rate.ZERO)
                .monthsToRepay(24)
                .quality(CreditQuality.rated("BB"))
                .lgd(percent("50"));
    }

    /** Its 12-month ECL is 5,000 and its lifetime ECL 9,950. */
    private static Guarantee.Builder guarantee(String id) {
        return Guarantee.builder()
                .id(id)
                .drawn(eur(1_000_000))
                .quality(CreditQuality.rated("A"))
                .lgd(percent("50"))
                .eir(Rate.ZERO)
                .fee(eur(0))
                .issueDate(DATE)
                .termMonths(24);
    }

    private static List<Line> lines(PdBasis basis, Guarantee.Builder... book) {
        return Ecl.at(DATE, EUR)
                .measure("book", Stream.of(book).map(Guarantee.Builder::build).toList(), Instruments.guarantees(basis))
                .calculate()
                .portfolio("book")
                .lines();
    }

    @Test
    void anOverrideHasTheLastWordOverAStatedStage() {
        PdBasis basis = BASIS.withStaging(Staging.builder()
                .putOverride("loan", StageOverride.of(Stage.TWO, "made up"))
                .build());
        PortfolioResult result = measure(loan().stage(Stage.ONE).build(), Instruments.interCompanyLoans(basis));
        assertThat(ecl(result)).isEqualTo(95_000);
        assertThat(codes(result)).contains("stage-overridden");
    }

    private static List<Allowance> monthly(InterCompanyLoan.Builder... closes) {
        PdBasis basis =
                BASIS.withStaging(Staging.builder().stage3ProbationMonths(2).build());
        List<Allowance> all = new ArrayList<>();
        for (InterCompanyLoan.Builder loan : closes) {
            Ecl ecl = Ecl.at(DATE.plusMonths(all.size()), EUR)
                    .measure("book", List.of(loan.build()), Instruments.interCompanyLoans(basis));
            all.add((all.isEmpty() ? ecl : ecl.after(all.get(all.size() - 1))).calculate());
        }
        return all;
    }

    @Test
    void anInstrumentsProbationEnds() {
        assertThat(monthly(loan().terms(terms -> terms.daysPastDue(90)), loan(), loan()))
                .extracting(Allowance::total)
                .containsExactly(eur(500_000), eur(500_000), eur(50_000));
    }

    @Test
    void thePdFirstSeenOutlivesACloseWithAStatedStage() {
        assertThat(monthly(loan().quality(CreditQuality.rated("A")), loan().stage(Stage.ONE), loan()))
                .extracting(Allowance::total)
                .containsExactly(eur(5000), eur(50_000), eur(95_000));
    }

    @Test
    void aGuaranteeIsComparedWithThePartOfItsFirstCurveThatIsLeft() {
        PdBasis basis = PdBasis.of(rating -> PdCurve.ofConditional(0.01, 0.05, 0.01));
        Guarantee.Builder aYearOld = guarantee("g")
                .issueDate(DATE.minusYears(1))
                .qualityAtIssue(CreditQuality.rated("A"))
                .quality(CreditQuality.ofPd(percent("6")));
        assertThat(lines(basis, aYearOld).get(0).stage()).contains(Stage.ONE);
    }

    @Test
    void aLifetimeLossHasOnlyTheNetAssetsThatTheOtherGuaranteesLeave() {
        assertThat(lines(
                        BASIS,
                        guarantee("a").guarantor("parent").guarantorNetAssets(eur(12_000)),
                        guarantee("b").guarantor("parent")))
                .allSatisfy(line -> {
                    assertThat(line.ecl()).isEqualTo(eur(5000));
                    assertThat(line.eclLifetime()).isEqualTo(eur(7000));
                });
    }

    @Test
    void guarantorsWithNoNetAssetsShareAFacilityEqually() {
        assertThat(lines(
                        BASIS,
                        guarantee("a").facility("f").guarantorNetAssets(eur(0)),
                        guarantee("b").facility("f").guarantorNetAssets(eur(0))))
                .extracting(line ->
                        line.typedDetails().get(Guarantee.FACILITY_SHARE).orElseThrow())
                .containsExactly(percent("50"), percent("50"));
    }

    @Test
    void instalmentsOverSoManyDaysTakeTheNearestWholeMonths() {
        // 45 days end in the second calendar month, and are nearer to one month.
        Deposit deposit = Deposit.builder()
                .id("bank")
                .balance(eur(1_000_000))
                .quality(CreditQuality.rated("BB"))
                .lgd(percent("50"))
                .days(45)
                .terms(terms -> terms.repayment(Repayment.LINEAR))
                .build();
        assertThat(ecl(measure(deposit, Instruments.deposits(BASIS))))
                .isCloseTo(500_000 * (1 - Math.pow(0.9, 1.0 / 12)), within(0.005));
    }

    @Test
    void mertonsLgdFarFromDefaultIsItsLimitAndImpossibleInputsAreRefused() {
        MertonModel.Builder safe =
                MertonModel.builder().assetValue(eur(1000)).debt(eur(100)).assetVolatility(percent("5"));
        // σ / d1.
        assertThat(safe.build().lgd().fraction()).isCloseTo(0.05 / (Math.log(10) / 0.05 + 0.025), within(2e-6));
        refused(safe.debtMonths(0)::build, "the debt's term");
        refused(safe.debtMonths(12).assetValue(eur(0))::build, "the assets' value");
    }
}
