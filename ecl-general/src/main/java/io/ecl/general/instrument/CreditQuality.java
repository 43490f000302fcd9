package io.ecl.general.instrument;

import io.ecl.core.PdCurve;
import io.ecl.core.Rate;
import io.ecl.core.RatingCurves;
import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A counterparty's risk of default: a rating, which the {@link PdBasis} looks up, or a PD. */
public final class CreditQuality implements Serializable {
    private static final long serialVersionUID = 1L;

    private final @Nullable String rating;
    private final @Nullable PdCurve curve;

    private CreditQuality(@Nullable String rating, @Nullable PdCurve curve) {
        this.rating = rating;
        this.curve = curve;
    }

    /** By rating. */
    public static CreditQuality rated(String rating) {
        return new CreditQuality(Objects.requireNonNull(rating, "rating"), null);
    }

    /** By a through-the-cycle 12-month PD, which holds in every year. */
    public static CreditQuality ofPd(Rate pd12m) {
        return new CreditQuality(null, PdCurve.flat(pd12m.requireShare("the PD")));
    }

    Optional<String> rating() {
        return Optional.ofNullable(rating);
    }

    PdCurve curve(RatingCurves curves) {
        return curve != null ? curve : curves.curve(Objects.requireNonNull(rating));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CreditQuality that
                && Objects.equals(rating, that.rating)
                && Objects.equals(curve, that.curve);
    }

    @Override
    public int hashCode() {
        return Objects.hash(rating, curve);
    }

    @Override
    public String toString() {
        return curve != null ? "12-month PD " + Rate.of(curve.conditional(0)) : "rating " + rating;
    }
}
