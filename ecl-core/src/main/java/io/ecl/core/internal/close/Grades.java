package io.ecl.core.internal.close;

import io.ecl.core.PortfolioResult;
import io.ecl.core.Stage;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The sums of a portfolio's IFRS 7.35M table that its lines do not give, in its own currency. Empty where none were recorded.
 *
 * @param parts from the lowest PD
 * @param provisions for undrawn amounts, by stage
 * @param rate the price of one unit of its currency
 */
@SuppressWarnings("serial") // the JDK's own collections
public record Grades(List<Part> parts, Map<Stage, BigDecimal> provisions, BigDecimal rate) implements Serializable {
    public static final Grades NONE = new Grades(List.of(), Map.of(), BigDecimal.ONE);

    /** The name of the working that shows them, and so of their place in a stored result. */
    public static final String WORKING = "book_profile";

    /** A model's result that has them. */
    public interface Source {
        Grades grades(BigDecimal rate);
    }

    /** One grade in one stage. The nominal amount is what is promised: undrawn, or guaranteed. */
    public record Part(String grade, Stage stage, BigDecimal gross, BigDecimal nominal) implements Serializable {
        public Part {
            gross = gross.stripTrailingZeros();
            nominal = nominal.stripTrailingZeros();
        }
    }

    public Grades {
        parts = List.copyOf(parts);
        provisions = provisions.entrySet().stream()
                .collect(Collectors.toUnmodifiableMap(
                        Map.Entry::getKey, stage -> stage.getValue().stripTrailingZeros()));
        rate = rate.stripTrailingZeros();
    }

    /** A team's own model gives none. */
    public static Grades of(PortfolioResult portfolio) {
        return portfolio.measured() instanceof Source source
                ? source.grades(portfolio
                        .typedAssumptions()
                        .get(PortfolioResult.EXCHANGE_RATE)
                        .orElse(BigDecimal.ONE))
                : NONE;
    }

    public static Grades of(List<Part> parts, Map<Stage, BigDecimal> provisions, BigDecimal rate) {
        return parts.isEmpty() ? NONE : new Grades(parts, provisions, rate);
    }

    void writeTo(DataOutputStream out) throws IOException {
        out.writeInt(parts.size());
        for (Part part : parts) {
            out.writeUTF(part.grade());
            out.writeUTF(part.stage().name());
            out.writeUTF(part.gross().toPlainString());
            out.writeUTF(part.nominal().toPlainString());
        }
        out.writeInt(provisions.size());
        for (Map.Entry<Stage, BigDecimal> provision : new TreeMap<>(provisions).entrySet()) {
            out.writeUTF(provision.getKey().name());
            out.writeUTF(provision.getValue().toPlainString());
        }
        out.writeUTF(rate.toPlainString());
    }

    static Grades read(DataInputStream in) throws IOException {
        List<Part> parts = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            parts.add(new Part(in.readUTF(), Stage.valueOf(in.readUTF()), decimal(in), decimal(in)));
        }
        Map<Stage, BigDecimal> provisions = new EnumMap<>(Stage.class);
        for (int left = in.readInt(); left > 0; left--) {
            provisions.put(Stage.valueOf(in.readUTF()), decimal(in));
        }
        return new Grades(parts, provisions, decimal(in));
    }

    private static BigDecimal decimal(DataInputStream in) throws IOException {
        return new BigDecimal(in.readUTF());
    }
}
