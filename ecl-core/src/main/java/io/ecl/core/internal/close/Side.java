package io.ecl.core.internal.close;

import io.ecl.core.InvalidInputException;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The lines of one date of a reconciliation, as its builder is given them. */
public final class Side {
    private final Map<String, PackedMemory.Kept> portfolios = new LinkedHashMap<>();
    // A memory's lines are used in place, and copied only if more are added.
    private final Set<String> borrowed = new HashSet<>();
    private @Nullable LocalDate date;

    public void add(String portfolio, Balance line) {
        PackedMemory.Kept kept =
                portfolios.computeIfAbsent(portfolio, name -> new PackedMemory.Kept(Booking.NONE, new Balances()));
        if (borrowed.remove(portfolio)) {
            Balances copy = new Balances();
            kept.lines().forEach(copy::add);
            kept = new PackedMemory.Kept(kept.booking(), copy);
            portfolios.put(portfolio, kept);
        }
        if (!kept.lines().add(line)) {
            throw new InvalidInputException(
                    portfolio + "/" + line.id() + " appears twice at one date; give each exposure its own id");
        }
    }

    public void add(PackedMemory memory) {
        date = memory.date();
        memory.kept().forEach((name, kept) -> {
            if (portfolios.putIfAbsent(name, kept) == null) {
                borrowed.add(name);
            } else {
                kept.lines().forEach(line -> add(name, line.under(kept.booking().method())));
            }
        });
    }

    public Map<String, PackedMemory.Kept> portfolios() {
        return portfolios;
    }

    /** Empty if only positions were given. */
    public Optional<LocalDate> date() {
        return Optional.ofNullable(date);
    }
}
