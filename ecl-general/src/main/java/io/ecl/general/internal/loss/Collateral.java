package io.ecl.general.internal.loss;

import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.general.SecuredLgd;
import io.ecl.general.internal.book.LoanField;
import io.ecl.general.internal.book.LoanRow;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The LGD that a {@link SecuredLgd} gives a loan. */
public final class Collateral {
    private Collateral() {}

    public static LgdPath path(SecuredLgd model, LgdQuery query) {
        query.secured = model;
        LoanRow loan = query.loan();
        double value = amount(loan.find(LoanField.COLLATERAL_VALUE));
        double net = value
                * (1 - model.haircut().fraction())
                * (1 - model.sellingCosts().fraction())
                * Math.pow(1 + loan.number(LoanField.EIR), -model.monthsToSale() / 12.0);
        double[] proceeds = indexed(net, model.index());
        double uncured = 1 - model.cureRate().fraction();
        double uninsured =
                1 - loan.number(LoanField.INSURED_SHARE, model.insuredShare().fraction());
        double floor = model.floor().fraction();
        LgdPath path = (start, ead) -> {
            double cover = Yearly.at(proceeds, start / 12);
            return uncured * Math.max(floor, ead > cover ? 1 - cover / ead : 0) * uninsured;
        };
        boolean eachPeriod = query.againstEachPeriod || model.against() == SecuredLgd.Against.EACH_PERIOD;
        query.explain(() -> String.format(
                Locale.ROOT,
                "Collateral of %.2f yields %.2f in year 1, against %s exposure, with a floor of %s",
                value,
                proceeds[0],
                eachPeriod ? "each period's" : "today's",
                model.floor()));
        if (eachPeriod) {
            return path;
        }
        double exposure = amount(loan.gross()) + loan.number(LoanField.CCF, 1) * amount(loan.find(LoanField.UNDRAWN));
        double[] lgds = new double[Math.min(query.years(), proceeds.length)];
        Arrays.setAll(lgds, year -> path.at(12 * year, exposure));
        query.securedAgainstToday = value > 0 && Arrays.stream(lgds).anyMatch(lgd -> lgd > uncured * floor * uninsured);
        return new LgdPath.ByYear(lgds);
    }

    private static double[] indexed(double today, List<Rate> index) {
        double[] byYear = new double[Math.max(1, index.size())];
        double value = today;
        for (int year = 0; year < byYear.length; year++) {
            value *= index.isEmpty() ? 1 : 1 + index.get(year).fraction();
            byYear[year] = value;
        }
        return byYear;
    }

    private static double amount(@Nullable Money money) {
        return money == null ? 0 : money.amount().doubleValue();
    }
}
