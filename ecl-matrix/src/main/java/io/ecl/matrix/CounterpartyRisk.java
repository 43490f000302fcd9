package io.ecl.matrix;

import io.ecl.core.Finding;
import io.ecl.core.InvalidInputException;
import io.ecl.core.PdCurve;
import io.ecl.core.Provenance;
import io.ecl.core.Rate;
import io.ecl.core.RatingCurves;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The risk of one counterparty or country: a given loss rate, or a PD over a term times an LGD. */
public final class CounterpartyRisk implements Provenance.Holder, Serializable {
    private static final long serialVersionUID = 1L;

    private static final String RATING = "rating ";

    private final String source;
    private final @Nullable PdCurve curve;
    private final Rate severity;
    private final double months;
    private final Finding[] findings;
    private final Provenance[] provenance;

    private CounterpartyRisk(
            String source, @Nullable PdCurve curve, Rate severity, double months, Finding... findings) {
        this(source, curve, severity, months, findings, List.of());
    }

    private CounterpartyRisk(
            String source,
            @Nullable PdCurve curve,
            Rate severity,
            double months,
            Finding[] findings,
            List<Provenance> provenance) {
        this.provenance = provenance.toArray(Provenance[]::new);
        this.source = source;
        this.curve = curve;
        this.severity = severity;
        this.months = months;
        this.findings = findings;
    }

    /** A final loss rate, which no forward-looking adjustment changes. */
    public static CounterpartyRisk given(Rate lossRate) {
        return new CounterpartyRisk("given rate", null, lossRate.requireShare("a given loss rate"), 0);
    }

    /** From a 12-month PD, over 12 months unless {@link #overMonths} says otherwise. */
    public static CounterpartyRisk ofPd(Rate pd12m, Rate lgd) {
        return new CounterpartyRisk(
                "12-month PD " + pd12m, PdCurve.flat(pd12m.requireShare("the PD")), lgd.requireShare("the LGD"), 12);
    }

    /** From a rating, over 12 months unless {@link #overMonths} says otherwise. */
    public static CounterpartyRisk ofRating(String rating, RatingCurves curves, Rate lgd) {
        return new CounterpartyRisk(
                RATING + rating,
                curves.curve(rating),
                lgd.requireShare("the LGD"),
                12,
                curves.findings().toArray(Finding[]::new),
                curves.provenance());
    }

    /** The same risk over another term, which may be part of a month. */
    public CounterpartyRisk overMonths(double term) {
        if (curve == null) {
            throw new InvalidInputException("a given loss rate has no term; drop the term, or give a PD or a rating");
        }
        if (!(term >= 0 && term <= 1200)) {
            throw new InvalidInputException("the term is " + term + " months; give 0 to 1200");
        }
        return new CounterpartyRisk(source, curve, severity, term, findings, provenance());
    }

    @Override
    public List<Provenance> provenance() {
        return List.of(provenance);
    }

    /** The same, read from those tables. */
    public CounterpartyRisk withProvenance(List<Provenance> tables) {
        return new CounterpartyRisk(source, curve, severity, months, findings, tables);
    }

    /** The loss rate before any forward-looking adjustment. */
    public Rate lossRate() {
        return lossRate(pds -> pds);
    }

    Rate lossRate(Function<PdCurve, PdCurve> shift) {
        return curve == null ? severity : Rate.of(shift.apply(curve).cumulative(months) * severity.fraction());
    }

    /**
     * What a loss rate is the product of, before any forward-looking adjustment.
     *
     * @param rating null if the PD was given
     * @param months the term
     * @param pd over the term
     * @param lgd the loss given default
     */
    public record Inputs(@Nullable String rating, double months, Rate pd, Rate lgd) implements Serializable {}

    Optional<Inputs> inputs() {
        String rating = source.startsWith(RATING) ? source.substring(RATING.length()) : null;
        return Optional.ofNullable(curve)
                .map(pds -> new Inputs(rating, months, Rate.of(pds.cumulative(months)), severity));
    }

    double lgd() {
        return severity.fraction();
    }

    boolean isGiven() {
        return curve == null;
    }

    List<Finding> findings() {
        return List.of(findings);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CounterpartyRisk risk
                && source.equals(risk.source)
                && Objects.equals(curve, risk.curve)
                && severity.equals(risk.severity)
                && Double.compare(months, risk.months) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(source, curve, severity, months);
    }

    @Override
    public String toString() {
        return curve == null
                ? source + " " + severity
                : source + ": PD " + Rate.of(curve.cumulative(months)) + " over "
                        + BigDecimal.valueOf(months).stripTrailingZeros().toPlainString() + " months, LGD " + severity;
    }
}
