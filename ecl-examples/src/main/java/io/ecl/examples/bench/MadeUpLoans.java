package io.ecl.examples.bench;

import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.core.Segment;
import io.ecl.general.Loan;
import io.ecl.general.Repayment;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.Optional;
import java.util.SplittableRandom;

/** Made-up loans, the same on every run. */
final class MadeUpLoans {
    static final Currency EUR = Currency.getInstance("EUR");

    private final SplittableRandom random = new SplittableRandom(9);

    /** Four in ten are mortgages of up to 30 years. The rest are consumer and business loans, bonds and cards. */
    Loan mixed(int n) {
        return switch (random.nextInt(10)) {
            case 0, 1, 2, 3 ->
                loan(n, "mortgage", Repayment.ANNUITY, 1 + random.nextInt(360)).build();
            case 4, 5, 6 ->
                loan(n, "consumer", Repayment.ANNUITY, 1 + random.nextInt(72)).build();
            case 7 ->
                loan(n, "business", Repayment.LINEAR, 1 + random.nextInt(120)).build();
            case 8 -> loan(n, "bond", Repayment.BULLET, 1 + random.nextInt(240)).build();
            default ->
                loan(n, "card", Repayment.BULLET, 1 + random.nextInt(36))
                        .undrawn(Money.of("4000", EUR))
                        .build();
        };
    }

    /** As {@link #mixed}, but mortgages have collateral in place of an LGD, and what is repaid monthly is also prepaid. */
    Loan realistic(int n) {
        Loan plain = mixed(n);
        Loan.Builder loan = Loan.builder().from(plain);
        if (plain.segment().name().equals("mortgage")) {
            loan.lgd(Optional.empty()).collateralValue(plain.balance().times(rate(random.nextInt(9, 19) / 10.0)));
        }
        if (plain.repayment() != Repayment.BULLET) {
            loan.prepaymentRate(rate(random.nextDouble(0.02, 0.12)));
        }
        return loan.build();
    }

    Loan thirtyYears(int n) {
        return loan(n, "mortgage", Repayment.ANNUITY, 360).build();
    }

    private Loan.Builder loan(int n, String segment, Repayment repayment, int months) {
        double origination = Math.min(0.2, Math.exp(-4.6 + 0.9 * random.nextGaussian()));
        return Loan.builder()
                .id("L" + n)
                .segment(Segment.of(segment))
                .balance(Money.of(BigDecimal.valueOf(random.nextInt(40_000_000), 2), EUR))
                .ccf(Rate.of(0.75))
                .eir(rate(random.nextDouble(0.01, 0.18)))
                .remainingMonths(months)
                .repayment(repayment)
                .pd12mOrigination(rate(origination))
                .pd12m(rate(Math.min(0.6, origination * Math.exp(0.45 * random.nextGaussian()))))
                .lgd(rate(random.nextDouble(0.1, 0.7)))
                .daysPastDue(random.nextDouble() < 0.93 ? 0 : 1 + random.nextInt(150));
    }

    private static Rate rate(double fraction) {
        return Rate.of(Math.rint(fraction * 1e6) / 1e6);
    }
}
