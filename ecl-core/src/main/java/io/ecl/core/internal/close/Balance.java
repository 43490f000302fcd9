package io.ecl.core.internal.close;

import io.ecl.core.Line;
import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.core.ResultKey;
import io.ecl.core.ResultValues;
import io.ecl.core.Stage;
import io.ecl.core.movement.Column;
import io.ecl.core.movement.Position;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Currency;
import org.jspecify.annotations.Nullable;

/**
 * What a close keeps of one line. Amounts are in the reporting currency, unless said otherwise.
 *
 * @param pooled whether it stands for no single exposure, and so is never new or derecognised
 * @param undrawn the part of the ECL that is a provision for an undrawn amount
 * @param currency the code of its own currency; empty if it was not translated
 * @param grade its rating if it is a staged exposure, else its bucket or its category; may be empty
 * @param eir NaN if not known
 */
public record Balance(
        String id,
        Column column,
        boolean pooled,
        BigDecimal gross,
        BigDecimal ecl,
        BigDecimal undrawn,
        String currency,
        BigDecimal rate,
        String grade,
        double eir,
        @Nullable Fee fee,
        History history) {
    // The keys of other modules. A key reads any value of its name and type.
    private static final ResultKey<String> BUCKET = ResultKey.of("bucket", String.class);
    private static final ResultKey<Money> ECL_UNDRAWN = ResultKey.of("ecl_undrawn", Money.class);
    private static final ResultKey<Money> INITIAL_VALUE = ResultKey.of("initial_value", Money.class);
    private static final ResultKey<Money> UNAMORTISED_VALUE = ResultKey.of("unamortised_value", Money.class);

    /** A guarantee's value at issue and what is left of it, in its own currency. */
    public record Fee(BigDecimal initial, BigDecimal unamortised) {}

    /** A line with no stage counts as simplified until its portfolio's method is {@linkplain #under known}. */
    public static Balance of(Line line, LocalDate date) {
        ResultValues details = line.typedDetails();
        Column column = Column.of(line.stage().orElse(null), "");
        String category = details.get(Line.CATEGORY).orElse("");
        BigDecimal rate = details.get(Line.EXCHANGE_RATE).orElse(BigDecimal.ONE);
        Money undrawn = details.get(ECL_UNDRAWN).orElse(null);
        Money unamortised = details.get(UNAMORTISED_VALUE).orElse(null);
        return new Balance(
                line.id(),
                column,
                Position.isPooled(column, category),
                line.gross().amount(),
                line.ecl().amount(),
                undrawn == null
                        ? BigDecimal.ZERO
                        : Roll.round(undrawn.amount().multiply(rate), line.ecl().currency())
                                .min(line.ecl().amount()),
                details.get(Line.LOCAL_CURRENCY).map(Currency::getCurrencyCode).orElse(""),
                rate,
                column == Column.SIMPLIFIED
                        ? details.get(BUCKET).orElse(category)
                        : details.get(Line.RATING).orElse(Position.isPooled(column, category) ? category : ""),
                details.get(Line.EIR).map(Rate::fraction).orElse(Double.NaN),
                unamortised == null
                        ? null
                        : new Fee(details.get(INITIAL_VALUE).orElse(unamortised).amount(), unamortised.amount()),
                History.of(line, date));
    }

    public static Balance of(Position position, Currency currency) {
        return new Balance(
                position.id(),
                position.column(),
                position.pooled(),
                position.gross().amountIn(currency),
                position.ecl().amountIn(currency),
                BigDecimal.ZERO,
                "",
                position.exchangeRate(),
                "",
                Double.NaN,
                null,
                History.NONE);
    }

    Balance under(String method) {
        Column unstaged = Column.of(null, method);
        return column != Column.SIMPLIFIED || unstaged == column
                ? this
                : new Balance(
                        id,
                        unstaged,
                        Position.isPooled(unstaged, grade),
                        gross,
                        ecl,
                        undrawn,
                        currency,
                        rate,
                        grade,
                        eir,
                        fee,
                        history);
    }

    public @Nullable Stage stage() {
        return switch (column) {
            case STAGE_1 -> Stage.ONE;
            case STAGE_2 -> Stage.TWO;
            case STAGE_3 -> Stage.THREE;
            default -> null;
        };
    }
}
