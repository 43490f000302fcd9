package io.ecl.matrix.internal.hindsight;

import static java.math.BigDecimal.ZERO;

import io.ecl.core.InvalidInputException;
import io.ecl.core.Rate;
import io.ecl.matrix.Buckets;
import io.ecl.matrix.FlowRates;
import io.ecl.matrix.Lgd;
import io.ecl.matrix.LossRateModel;
import io.ecl.matrix.LossRates;
import io.ecl.matrix.PaymentProfile;
import io.ecl.matrix.ProvisionMatrix;
import io.ecl.matrix.SegmentContext;
import io.ecl.matrix.internal.history.Observations;
import io.ecl.matrix.internal.replay.Debit;
import io.ecl.matrix.ledger.CreditMonths;
import io.ecl.matrix.ledger.InvoiceLedger;
import io.ecl.matrix.ledger.RunOffLgd;
import io.ecl.matrix.ledger.TrackedDefaults;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** The estimators that a ledger allows. Each keeps the method's segments, buckets, assessed accounts and floors. */
@SuppressWarnings("serial") // These models live for one calculation, and are never serialized.
record Estimators(InvoiceLedger known, Documents documents, OptionalInt defaultDays) {
    private static final int USUAL_GATE = 90;

    /** By name, in the order shown. Those with no run-off keep the method's LGD too. */
    Map<String, ProvisionMatrix> beside(ProvisionMatrix own) {
        LossRateModel tracked =
                segment -> TrackedDefaults.from(known, gate(segment)).estimate(segment);
        Map<String, ProvisionMatrix> all = new LinkedHashMap<>();
        all.put("flow-rates", with(own, this::flows).build());
        all.put("flow-rates-run-off", withRunOff(own, this::flows));
        all.put("tracked", with(own, tracked).build());
        all.put("tracked-run-off", withRunOff(own, tracked));
        all.put("payment-profile", with(own, this::profile).build());
        return all;
    }

    static ProvisionMatrix.Builder with(ProvisionMatrix own, LossRateModel rates) {
        return ProvisionMatrix.builder().from(own).lossRates(rates).lossRatesBySegment(Map.of());
    }

    private ProvisionMatrix withRunOff(ProvisionMatrix own, LossRateModel rates) {
        return with(own, rates).lgd(new RunOffAtGate()).lgdBySegment(Map.of()).build();
    }

    private int gate(SegmentContext segment) {
        List<Integer> bounds = segment.buckets().upperBounds();
        if (bounds.isEmpty()) {
            throw new InvalidInputException("one bucket has no default gate; give at least two");
        }
        return defaultDays.orElseGet(() -> 1
                + bounds.stream()
                        .filter(bound -> bound + 1 >= USUAL_GATE)
                        .findFirst()
                        .orElse(bounds.get(bounds.size() - 1)));
    }

    private LossRates flows(SegmentContext segment) {
        Buckets buckets = segment.buckets();
        return FlowRates.builder()
                .history(known.history(segment))
                .defaultBucket(buckets.label(Observations.gateBucket(buckets, gate(segment))))
                .creditMonths(CreditMonths.measuredFrom(known))
                .build()
                .estimate(segment);
    }

    /** Of the sales that fell due long enough ago for what is unpaid to count as lost. It reads no step after the date. */
    private LossRates profile(SegmentContext segment) {
        LocalDate date = segment.valuation().date();
        int day = Debit.day(date);
        List<Integer> bounds = segment.buckets().upperBounds();
        int age = bounds.stream().reduce(Fates.LONG_OVERDUE_DAYS, Math::max);
        // What was unpaid on entering each bucket, and then what was lost.
        BigDecimal[] unpaid = new BigDecimal[bounds.size() + 2];
        Arrays.fill(unpaid, ZERO);
        documents
                .customers(date)
                .filter(customer -> segment.segmentOf(customer.ageAt(day, segment.buckets()))
                        .equals(segment.segment()))
                .forEach(customer -> customer.debits().forEach(debit -> {
                    if (debit.issued <= day && (long) day - debit.due > age) {
                        BigDecimal amount = ZERO;
                        for (int k = unpaid.length - 1; k >= 0; k--) {
                            long on = k == 0
                                    ? debit.issued
                                    : k > bounds.size() ? day : (long) debit.due + bounds.get(k - 1);
                            amount = amount.max(unpaid(debit, (int) Math.max(debit.issued, on)));
                            unpaid[k] = unpaid[k].add(amount);
                        }
                    }
                }));
        if (unpaid[0].signum() == 0) {
            throw new InvalidInputException(
                    "no sales had fallen due more than " + age + " days earlier, so their losses were not known");
        }
        BigDecimal[] paid = new BigDecimal[unpaid.length - 1];
        Arrays.setAll(paid, k -> unpaid[k].subtract(unpaid[k + 1]));
        return new PaymentProfile(unpaid[0], List.of(paid)).estimate(segment);
    }

    private static BigDecimal unpaid(Debit debit, int day) {
        return debit.steps.stream()
                .filter(step -> step.day() <= day)
                .map(step -> step.lost().subtract(step.recovered()))
                .reduce(debit.openAt(day), BigDecimal::add);
    }

    // Segments may have buckets, and so gates, of their own.
    private final class RunOffAtGate implements Lgd {
        @Override
        public Rate measure(SegmentContext segment) {
            return RunOffLgd.from(known, gate(segment)).measure(segment);
        }

        @Override
        public Optional<List<Rate>> perBucket(SegmentContext segment) {
            return RunOffLgd.from(known, gate(segment)).perBucket(segment);
        }
    }
}
