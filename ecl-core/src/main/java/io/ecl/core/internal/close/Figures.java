package io.ecl.core.internal.close;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The movement of one portfolio, or of several, while it is added up. */
public final class Figures {
    /** An amount inside a row of the allowance that is no impairment. Each is what it adds to the allowance. */
    enum Part {
        UNWINDING,
        UNWINDING_OF_PROVISION,
        AMORTISED,
        FEES_OF_NEW,
        AMORTISED_OF_NEW,
        AMORTISED_OF_ENDED
    }

    public final Cells allowance = new Cells();
    public final Cells provisions = new Cells();
    public final Cells gross = new Cells();
    public final Cells adjustments = new Cells();
    public final Cells excess = new Cells();
    private final Map<Part, BigDecimal> parts = new EnumMap<>(Part.class);

    /** The table of lines with that category, if they are added to the modelled ECL. */
    @Nullable
    Cells added(String category) {
        return category.equals(Addition.ADJUSTMENT) ? adjustments : category.equals(Addition.EXCESS) ? excess : null;
    }

    public BigDecimal unwinding() {
        return part(Part.UNWINDING);
    }

    public BigDecimal amortisation() {
        return part(Part.AMORTISED);
    }

    BigDecimal part(Part part) {
        return parts.getOrDefault(part, BigDecimal.ZERO);
    }

    void add(Part part, BigDecimal amount) {
        parts.merge(part, amount, BigDecimal::add);
    }

    public void addAll(Figures other) {
        allowance.addAll(other.allowance);
        provisions.addAll(other.provisions);
        gross.addAll(other.gross);
        adjustments.addAll(other.adjustments);
        excess.addAll(other.excess);
        other.parts.forEach(this::add);
    }
}
