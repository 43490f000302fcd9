package io.ecl.examples;

import static io.ecl.core.Rate.percent;

import io.ecl.core.Allowance;
import io.ecl.core.Ecl;
import io.ecl.core.Segment;
import io.ecl.core.SegmentationRule;
import io.ecl.fli.Overlay;
import io.ecl.matrix.Account;
import io.ecl.matrix.Buckets;
import io.ecl.matrix.LossRates;
import io.ecl.matrix.ProvisionMatrix;
import io.ecl.matrix.Receivables;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;

/** A provision matrix with a team's own segmentation rule, on made-up accounts. */
public final class OwnSegmentation {
    private OwnSegmentation() {}

    /** Prints the allowance of each segment. */
    public static void main(String[] args) {
        allowance()
                .portfolio("trade")
                .bySegment()
                .forEach((segment, totals) -> System.out.println(segment + ": " + totals.ecl()));
    }

    static Allowance allowance() {
        Currency euro = Currency.getInstance("EUR");
        Receivables book = Receivables.of(
                euro,
                Buckets.of(0, 30),
                List.of(
                        Account.of("C-1", 900_000, 200_000, 0).with("region", "north"),
                        Account.of("C-2", 40_000, 10_000, 5_000).with("region", "north"),
                        Account.of("C-3", 20_000, 0, 1_000).with("region", "")));

        Segment key = Segment.of("key accounts");
        SegmentationRule<Account> large =
                account -> account.net().compareTo(new BigDecimal("1000000")) >= 0 ? key : null;

        ProvisionMatrix matrix = ProvisionMatrix.builder()
                .segmentBy(large.or(SegmentationRule.byAttributes("region")).otherwise(Segment.of("other")))
                .lossRates(LossRates.fixed(percent("1"), percent("5"), percent("40")))
                .putLossRatesBySegment(key, LossRates.fixed(percent("0.2"), percent("1"), percent("10")))
                .forwardLooking(Overlay.of(percent("10")))
                .build();
        return Ecl.at(LocalDate.of(2026, 12, 31), euro)
                .measure("trade", book, matrix)
                .calculate();
    }
}
