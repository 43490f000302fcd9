package io.ecl.examples;

import io.ecl.core.Allowance;
import io.ecl.core.Ecl;
import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.core.Scenario;
import io.ecl.core.Scenarios;
import io.ecl.general.GeneralApproach;
import io.ecl.general.LgdModel;
import io.ecl.general.Loan;
import io.ecl.general.estimation.DefaultFlags;
import io.ecl.general.estimation.LogisticFit;
import io.ecl.general.estimation.MacroPd;
import io.ecl.general.estimation.Sample;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Currency;
import java.util.List;
import java.util.Random;

/** From a monthly panel, through a fitted PD model and three macro scenarios, to an allowance. All data are made up. */
public final class FittedPdExample {
    private static final Currency EUR = Currency.getInstance("EUR");
    private static final YearMonth START = YearMonth.of(2021, 1);

    private record PanelRow(DefaultFlags.Observation observation, double utilisation, double unemployment) {}

    private FittedPdExample() {}

    /** Prints the model and the allowance. */
    public static void main(String[] args) {
        LogisticFit fit = fit();
        fit.coefficients().forEach((term, coefficient) -> System.out.println(term + ": " + coefficient));
        Allowance allowance = allowance(fit);
        System.out.println(allowance.eclByScenario() + ", weighted " + allowance.total());
    }

    static LogisticFit fit() {
        List<PanelRow> panel = madeUpPanel();
        DefaultFlags flags =
                DefaultFlags.from(panel.stream().map(PanelRow::observation).toList());
        List<PanelRow> kept = Arrays.stream(flags.rows()).mapToObj(panel::get).toList();
        Sample sample = flags.toSample()
                .withNumeric(
                        "utilisation",
                        kept.stream().mapToDouble(PanelRow::utilisation).toArray())
                .withNumeric(
                        "unemployment",
                        kept.stream().mapToDouble(PanelRow::unemployment).toArray());
        return LogisticFit.of(sample);
    }

    static Allowance allowance(LogisticFit fit) {
        MacroPd pd = MacroPd.of(fit.model())
                .withPath("upside", "unemployment", 5, 4.5, 4, 4, 4)
                .withPath("base", "unemployment", 6, 6, 5.5, 5.5, 5)
                .withPath("downside", "unemployment", 8, 9, 8, 7, 6);
        return Ecl.at(LocalDate.of(2026, 12, 31), EUR)
                .scenarios(Scenarios.of(
                        Scenario.of("upside", Rate.percent("20")),
                        Scenario.of("base", Rate.percent("50")),
                        Scenario.of("downside", Rate.percent("30"))))
                .measure(
                        "loans",
                        List.of(loan("L-1", "0.2", 0), loan("L-2", "0.9", 45)),
                        GeneralApproach.builder()
                                .pd(pd)
                                .lgd(LgdModel.of(Rate.percent("45")))
                                .build())
                .calculate();
    }

    private static Loan loan(String id, String utilisation, int daysPastDue) {
        return Loan.builder()
                .id(id)
                .balance(Money.of("100000", EUR))
                .eir(Rate.percent("6"))
                .remainingMonths(84)
                .daysPastDue(daysPastDue)
                .putAttribute("utilisation", utilisation)
                .build();
    }

    // Six years of 1,500 obligors, whose monthly risk rises with utilisation and unemployment.
    private static List<PanelRow> madeUpPanel() {
        Random random = new Random(1);
        List<PanelRow> panel = new ArrayList<>();
        for (int obligor = 0; obligor < 1_500; obligor++) {
            double utilisation = random.nextDouble();
            boolean defaulted = false;
            for (int month = 0; month < 72 && !defaulted; month++) {
                double unemployment = 6 + 2.5 * Math.sin(month / 12.0);
                defaulted = random.nextDouble() < Math.exp(-8.5 + 2 * utilisation + 0.3 * unemployment);
                panel.add(new PanelRow(
                        new DefaultFlags.Observation("O-" + obligor, START.plusMonths(month), defaulted ? 90 : 0),
                        utilisation,
                        unemployment));
            }
        }
        return panel;
    }
}
