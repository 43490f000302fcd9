package io.ecl.matrix;

import io.ecl.core.Rate;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How flow rates became loss rates.
 *
 * @param settings as given
 * @param history the snapshots used, in the segment's buckets; null if the flows were given
 * @param defaultBucket counted from 0
 * @param steps one for each snapshot but the first
 * @param averageFlows into buckets 1 to the default bucket, from 0 to 100%; simple means under monthly loss rates
 * @param lgd the mean over the steps
 */
public record FlowWorkings(
        FlowRates settings,
        @Nullable AgeingHistory history,
        int defaultBucket,
        List<Step> steps,
        List<Rate> averageFlows,
        Rate lgd)
        implements Serializable {
    /** Copies the lists. */
    public FlowWorkings {
        steps = List.copyOf(steps);
        averageFlows = List.copyOf(averageFlows);
    }

    /**
     * From one snapshot to the next.
     *
     * @param end the later snapshot's date
     * @param flows into buckets 1 to the default bucket
     * @param lgd the step's LGD
     */
    public record Step(LocalDate end, List<Flow> flows, Rate lgd) implements Serializable {
        /** Copies the flows. */
        public Step {
            flows = List.copyOf(flows);
        }
    }

    /**
     * One step's flow into one bucket, after any discounting.
     *
     * @param numerator what arrived
     * @param divisor what could have arrived
     */
    public record Flow(double numerator, double divisor) implements Serializable {
        /** Whether it counts in an average: its divisor must be positive. */
        public boolean usable() {
            return divisor > 0;
        }

        /** The flow as a fraction, if it is usable. */
        public double ratio() {
            return numerator / divisor;
        }
    }
}
