package io.ecl.core;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One measured exposure, or one line of a provision matrix. Its ECLs are rounded. */
public final class Line implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String id;
    private final Segment segment;
    private final @Nullable Stage stage;

    @SuppressWarnings("serial") // the JDK's own list
    private final List<String> reasons;

    private final Money gross;
    private final @Nullable Money ecl12m;
    private final Money eclLifetime;
    private final Money ecl;

    @SuppressWarnings("serial") // the JDK's own map
    private final Map<String, Object> details;

    Line(
            String id,
            Segment segment,
            @Nullable Stage stage,
            List<String> reasons,
            Money gross,
            @Nullable Money ecl12m,
            Money eclLifetime,
            Money ecl,
            Map<String, Object> details) {
        this.id = Objects.requireNonNull(id, "id");
        this.segment = Objects.requireNonNull(segment, "segment");
        this.stage = stage;
        this.reasons = List.copyOf(reasons);
        this.gross = Objects.requireNonNull(gross, "gross");
        this.ecl12m = ecl12m;
        this.eclLifetime = Objects.requireNonNull(eclLifetime, "eclLifetime");
        this.ecl = Objects.requireNonNull(ecl, "ecl");
        this.details = Map.copyOf(details);
    }

    /** For a model with no stages: the allowance is the lifetime ECL. */
    public static Line of(String id, Segment segment, Money gross, Money ecl) {
        return new Line(id, segment, null, List.of(), gross, null, ecl, ecl, Map.of());
    }

    /** For a model with stages: the allowance is the 12-month ECL in stage 1, and otherwise the lifetime ECL. */
    public static Line of(String id, Segment segment, Money gross, Stage stage, Money ecl12m, Money eclLifetime) {
        return new Line(
                id,
                segment,
                stage,
                List.of(),
                gross,
                ecl12m,
                eclLifetime,
                stage == Stage.ONE ? ecl12m : eclLifetime,
                Map.of());
    }

    /** With another allowance, as for a guarantee that is carried above its ECL. */
    public Line withEcl(Money allowance) {
        return new Line(id, segment, stage, reasons, gross, ecl12m, eclLifetime, allowance, details);
    }

    /** With these {@link #reasons}. */
    public Line withReasons(List<String> fired) {
        return new Line(id, segment, stage, fired, gross, ecl12m, eclLifetime, ecl, details);
    }

    /** With these {@link #details}; values are as for {@link Measurement#assume}. */
    public Line withDetails(Map<String, Object> columns) {
        return new Line(id, segment, stage, reasons, gross, ecl12m, eclLifetime, ecl, columns);
    }

    /** Unique in its portfolio. */
    public String id() {
        return id;
    }

    /** Its segment. */
    public Segment segment() {
        return segment;
    }

    /** Empty under the simplified approach and for assets credit-impaired when bought. */
    public Optional<Stage> stage() {
        return Optional.ofNullable(stage);
    }

    /** The rules that fired, with their figures. */
    public List<String> reasons() {
        return reasons;
    }

    /** The gross carrying amount. */
    public Money gross() {
        return gross;
    }

    /** The 12-month ECL; empty where only lifetime ECL is measured. */
    public Optional<Money> ecl12m() {
        return Optional.ofNullable(ecl12m);
    }

    /** The lifetime ECL. */
    public Money eclLifetime() {
        return eclLifetime;
    }

    /** The allowance. */
    public Money ecl() {
        return ecl;
    }

    /** Further columns by name, such as {@code bucket}, {@code rating} or {@code ecl_undrawn}. */
    public Map<String, Object> details() {
        return details;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Line line && values().equals(line.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return "Line" + values();
    }

    private List<Object> values() {
        return List.of(id, segment, stage(), reasons, gross, ecl12m(), eclLifetime, ecl, new TreeMap<>(details));
    }
}
