package io.ecl.general.estimation;

import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.general.Loan;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Made-up data with known parameters. */
final class Simulated {
    private Simulated() {}

    static double logistic(double logOdds) {
        return 1 / (1 + Math.exp(-logOdds));
    }

    /** Log odds of -1 - income / 50,000 + 0.8 for renters; noise has no effect. */
    static Sample obligors(int rows) {
        Random random = new Random(7);
        double[] income = random.doubles(rows, 0, 100_000).toArray();
        List<String> home = random.ints(rows, 0, 2)
                .mapToObj(code -> code == 0 ? "own" : "rent")
                .toList();
        boolean[] outcomes = new boolean[rows];
        for (int row = 0; row < rows; row++) {
            outcomes[row] = random.nextDouble()
                    < logistic(-1 - income[row] / 50_000 + (home.get(row).equals("rent") ? 0.8 : 0));
        }
        return Sample.of(outcomes)
                .withNumeric("income", income)
                .withCategorical("home", home)
                .withNumeric("noise", random.doubles(rows).toArray());
    }

    /** One outcome a character, 1 for the event. */
    static Sample outcomes(String digits) {
        boolean[] outcomes = new boolean[digits.length()];
        for (int row = 0; row < outcomes.length; row++) {
            outcomes[row] = digits.charAt(row) == '1';
        }
        return Sample.of(outcomes);
    }

    static Loan loan(Map<String, String> attributes) {
        return Loan.builder()
                .id("L")
                .balance(Money.of("1000", Currency.getInstance("EUR")))
                .eir(Rate.ZERO)
                .remainingMonths(12)
                .daysPastDue(10)
                .attributes(attributes)
                .build();
    }
}
