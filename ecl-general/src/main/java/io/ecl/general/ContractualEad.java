package io.ecl.general;

import java.util.function.IntToDoubleFunction;

/** The built-in exposure model. An enum, so that it is still recognised after serialization. */
enum ContractualEad implements EadModel {
    INSTANCE;

    @Override
    public IntToDoubleFunction balances(Loan loan, int months) {
        double gross = loan.gross().amount().doubleValue();
        double force = Math.log1p(loan.eir().fraction()) / 12;
        double growth = Math.expm1(force * months);
        IntToDoubleFunction linear = month -> gross * (1 - (double) month / months);
        IntToDoubleFunction due = switch (loan.repayment()) {
            case BULLET -> month -> gross;
            case LINEAR -> linear;
            case ANNUITY -> growth == 0 ? linear : month -> gross * (1 - Math.expm1(force * month) / growth);
            case SCHEDULE -> scheduled(loan, months, gross, Math.exp(force));
        };
        double kept = 1 - loan.prepaymentRate().fraction();
        return kept == 1 ? due : month -> due.applyAsDouble(month) * Math.pow(kept, month / 12.0);
    }

    private static IntToDoubleFunction scheduled(Loan loan, int months, double gross, double monthlyGrowth) {
        double[] balances = new double[months];
        loan.payments().forEach((month, payment) -> {
            if (month < months) {
                balances[month] = -payment.amount().doubleValue();
            }
        });
        balances[0] = gross;
        for (int month = 1; month < months; month++) {
            balances[month] = Math.max(0, balances[month] + balances[month - 1] * monthlyGrowth);
        }
        return month -> balances[month];
    }
}
