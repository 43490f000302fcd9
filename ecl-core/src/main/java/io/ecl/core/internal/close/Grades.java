package io.ecl.core.internal.close;

import io.ecl.core.Money;
import io.ecl.core.PortfolioResult;
import io.ecl.core.Stage;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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

    /** The working that holds them. The module that records it is built later, so it is read in its plain form. */
    public static final String WORKING = "book_profile";

    /** One grade in one stage. The nominal amount is what is promised: undrawn, or guaranteed. */
    public record Part(String grade, Stage stage, BigDecimal gross, BigDecimal nominal) implements Serializable {
        public Part {
            gross = gross.stripTrailingZeros();
            nominal = nominal.stripTrailingZeros();
        }
    }

    public Grades {
        parts = List.copyOf(parts);
        provisions = Map.copyOf(provisions);
        rate = rate.stripTrailingZeros();
    }

    public static Grades of(PortfolioResult portfolio) {
        Map<String, Object> workings = new HashMap<>();
        portfolio.typedWorkings().forEach(workings::put);
        return of(
                workings.get(WORKING),
                portfolio.typedAssumptions().get(PortfolioResult.EXCHANGE_RATE).orElse(BigDecimal.ONE));
    }

    /** From the working as a result shows it. A team's own working of that name, in another shape, gives none. */
    public static Grades of(@Nullable Object working, BigDecimal rate) {
        List<Part> parts = rows(working, "by_grade")
                .map(row -> new Part(
                        String.valueOf(row.get("name")), stage(row), amount(row, "gross"), amount(row, "undrawn")))
                .toList();
        Map<Stage, BigDecimal> provisions = new EnumMap<>(Stage.class);
        rows(working, "by_stage")
                .forEach(row ->
                        provisions.put(stage(row), amount(row, "ecl_undrawn").stripTrailingZeros()));
        return parts.isEmpty() ? NONE : new Grades(parts, provisions, rate);
    }

    private static Stream<Map<?, ?>> rows(@Nullable Object working, String table) {
        return working instanceof Map<?, ?> tables && tables.get(table) instanceof List<?> rows
                ? rows.stream()
                        .filter(row -> row instanceof Map<?, ?> fields
                                && fields.get("stage") instanceof Integer stage
                                && stage >= 1
                                && stage <= 3)
                        .map(row -> (Map<?, ?>) row)
                : Stream.empty();
    }

    private static Stage stage(Map<?, ?> row) {
        return List.of(Stage.values()).get(amount(row, "stage").intValue() - 1);
    }

    private static BigDecimal amount(Map<?, ?> row, String field) {
        Object value = row.get(field);
        return value instanceof Money money
                ? money.amount()
                : value instanceof Number number ? new BigDecimal(number.toString()) : BigDecimal.ZERO;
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
            provisions.put(Stage.valueOf(in.readUTF()), decimal(in).stripTrailingZeros());
        }
        return new Grades(parts, provisions, decimal(in));
    }

    private static BigDecimal decimal(DataInputStream in) throws IOException {
        return new BigDecimal(in.readUTF());
    }
}
