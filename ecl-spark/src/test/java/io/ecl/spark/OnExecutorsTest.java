package io.ecl.spark;

import static io.ecl.spark.Frames.frame;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ecl.core.Allowance;
import io.ecl.core.Ecl;
import io.ecl.core.Finding;
import io.ecl.core.InvalidInputException;
import io.ecl.core.Rate;
import io.ecl.core.Sensitivity;
import io.ecl.general.GeneralApproach;
import io.ecl.general.LgdModel;
import io.ecl.general.Loan;
import io.ecl.general.Staging;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;

@EnabledForJreRange(max = JRE.JAVA_21, disabledReason = "Spark 4.0 runs on Java 17 and 21")
class OnExecutorsTest {
    private static final Currency EUR = Currency.getInstance("EUR");

    private static Iterable<Loan> loans(int count) {
        String[] rows = IntStream.range(0, count)
                .mapToObj(n -> "L" + n + "," + (1000 - n) + ",0,12,0.1")
                .toArray(String[]::new);
        return SparkEcl.table("loans", frame("id,balance,eir,remaining_months,pd_12m", rows))
                .loans(EUR);
    }

    private static Allowance calculate(Iterable<Loan> loans, LgdModel lgd) {
        GeneralApproach approach = GeneralApproach.builder().lgd(lgd).build();
        return Ecl.at(LocalDate.of(2026, 12, 31), EUR)
                .measure("loans", loans, SparkEcl.onExecutors(Frames.SPARK, approach))
                .calculate();
    }

    @Test
    void theExecutorsMeasure() {
        LgdModel lgd = (loan, scenario, year) -> Rate.of(loan.id().equals("L0") || TaskContext.get() != null ? 1 : 0);
        assertThat(calculate(loans(3), lgd).total().amount()).isEqualByComparingTo("299.70");
    }

    @Test
    void theExecutorsKnowTheLastCloseAndTheSensitivity() {
        GeneralApproach approach = GeneralApproach.builder()
                .staging(Staging.builder().stage3ProbationMonths(3).build())
                .build();
        String columns = "id,balance,eir,remaining_months,pd_12m,lgd,days_past_due";
        Iterable<Loan> then = SparkEcl.table("then", frame(columns, "A,1000,0,12,0.1,0.5,0", "B,400,0,12,0.1,0.5,120"))
                .loans(EUR);
        Iterable<Loan> now = SparkEcl.table("now", frame(columns, "A,1000,0,12,0.1,0.5,0", "B,300,0,12,0.1,0.5,0"))
                .loans(EUR);

        Allowance december = Ecl.at(LocalDate.of(2026, 12, 31), EUR)
                .after(Ecl.at(LocalDate.of(2026, 11, 30), EUR)
                        .measure("loans", then, approach)
                        .calculate())
                .sensitivity("more", Sensitivity.builder().lgd(1.2).build())
                .measure("loans", now, SparkEcl.onExecutors(Frames.SPARK, approach))
                .calculate();

        assertThat(december.total().amount()).isEqualByComparingTo("200");
        assertThat(december.sensitivities().get("more").ecl().amount()).isEqualByComparingTo("240");
        assertThat(december.movement().orElseThrow().impairmentLoss().amount()).isEqualByComparingTo("-50");
    }

    @Test
    void aModelThatAnswersOtherwiseThereIsRefused() {
        LgdModel lgd = (loan, scenario, year) -> Rate.of(TaskContext.get() == null ? 0.5 : 0.4);
        assertThatThrownBy(() -> calculate(loans(1), lgd)).hasMessageContainingAll("L0", "40.00", "50.00", "same jars");
    }

    @Test
    void aModelsFailureKeepsItsType() {
        assertThatThrownBy(() -> calculate(loans(1), (loan, scenario, year) -> {
                    throw new ArithmeticException("made up");
                }))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContainingAll("LGD model", "L0");
    }

    @Test
    void aModelThatCannotTravelIsNamed() {
        Optional<Rate> held = Optional.of(Rate.ZERO);
        assertThatThrownBy(() -> calculate(loans(1), (loan, scenario, year) -> held.orElseThrow()))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("java.util.Optional", "serializable");
    }

    @Test
    void aLoanThatAModelRefusesIsNamedByItsLine() {
        LgdModel lgd = (loan, scenario, year) -> {
            if (loan.id().equals("L1")) {
                throw new InvalidInputException("it has no valuation");
            }
            return Rate.ZERO;
        };
        assertThatThrownBy(() -> calculate(loans(3), lgd))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("query of loans, line 2", "'L1'", "no valuation");
    }

    @Test
    void anEmptyFrameIsAnEmptyPortfolio() {
        assertThat(calculate(loans(0), LgdModel.given()).findings())
                .extracting(Finding::code)
                .contains("empty-portfolio");
    }

    @Test
    void aHostsOwnObjectsAreRefused() {
        assertThatThrownBy(() -> calculate(List.of(), LgdModel.given())).hasMessageContaining("only a table's loans");
    }
}
