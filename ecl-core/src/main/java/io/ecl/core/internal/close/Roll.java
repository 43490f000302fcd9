package io.ecl.core.internal.close;

import io.ecl.core.movement.Cause;
import io.ecl.core.movement.Column;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Currency;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Rolls one portfolio's lines from the opening date to the closing one. */
final class Roll {
    // Room for the period's interest and drawings.
    private static final BigDecimal MOST_GROWTH = new BigDecimal("1.25");

    private final Currency currency;
    private final OptionalInt months;
    final Figures figures = new Figures();
    final Noted withoutEir = new Noted();
    final Noted overWrittenOff = new Noted();
    final Noted leftStage3 = new Noted();

    /** The months between the dates are not known for positions. */
    Roll(Currency currency, OptionalInt months) {
        this.currency = currency;
        this.months = months;
    }

    /**
     * Adds an exposure that is at either date, or an event alone.
     *
     * @param latest a line that gives the closing exchange rate
     */
    void add(@Nullable Balance before, @Nullable Balance after, @Nullable Event given, @Nullable Balance latest) {
        Event event = given == null ? Event.NONE : given;
        BigDecimal rate =
                before == null || latest == null || !before.currency().equals(latest.currency()) ? null : latest.rate();
        Cause cause = roll(
                figures.allowance, before, after, Balance::ecl, event.writtenOff(), event.modifiedEcl(), rate, null);
        roll(figures.gross, before, after, Balance::gross, event.writtenOff(), event.modifiedGross(), rate, null);
        if ((before != null && before.undrawn().signum() != 0)
                || (after != null && after.undrawn().signum() != 0)) {
            roll(figures.provisions, before, after, Balance::undrawn, BigDecimal.ZERO, BigDecimal.ZERO, rate, cause);
        }
        Balance either = after != null ? after : before;
        Cells added = either == null || !either.pooled() ? null : figures.added(either.grade());
        if (added != null) {
            roll(added, before, after, Balance::ecl, event.writtenOff(), event.modifiedEcl(), rate, cause);
        }
        amortise(before, after, cause, latest);
        if (before != null
                && !before.pooled()
                && before.gross().signum() > 0
                && event.writtenOff().signum() > 0) {
            BigDecimal most =
                    before.gross().add(exchange(before.gross(), before, rate)).multiply(MOST_GROWTH);
            if (event.writtenOff()
                            .add(after == null ? BigDecimal.ZERO : after.gross())
                            .compareTo(most)
                    > 0) {
                overWrittenOff.add(before);
            }
        }
        if (before == null || before.column() != Column.STAGE_3 || before.pooled()) {
            return;
        }
        if (after == null || (after.gross().signum() == 0 && before.gross().signum() > 0)) {
            if (given == null) {
                leftStage3.add(before);
            }
        } else if (after.column() == Column.STAGE_3) {
            unwind(before, Double.isNaN(before.eir()) ? after.eir() : before.eir(), rate);
        }
    }

    /** Returns the row that takes what the events and the exchange rate leave: the one given, if any. */
    private Cause roll(
            Cells table,
            @Nullable Balance before,
            @Nullable Balance after,
            Function<Balance, BigDecimal> amount,
            BigDecimal writtenOff,
            BigDecimal modified,
            @Nullable BigDecimal rate,
            @Nullable Cause given) {
        Balance latest = after != null ? after : before;
        Column column = latest == null ? Column.SIMPLIFIED : latest.column();
        BigDecimal start = before == null ? BigDecimal.ZERO : amount.apply(before);
        BigDecimal end = after == null ? BigDecimal.ZERO : amount.apply(after);
        BigDecimal exchange = BigDecimal.ZERO;
        if (before != null) {
            table.add(Cells.OPENING, before.column(), start);
            if (before.column() != column) {
                table.add(Cause.TRANSFERS, before.column(), start.negate());
                table.add(Cause.TRANSFERS, column, start);
                table.add(Cells.transfersTo(column), before.column(), start.negate());
                table.add(Cells.transfersTo(column), column, start);
            }
            exchange = exchange(start, before, rate);
        }
        table.add(Cause.EXCHANGE_DIFFERENCES, column, exchange);
        table.add(Cause.WRITTEN_OFF, column, writtenOff.negate());
        table.add(Cause.MODIFICATIONS, column, modified);
        BigDecimal rest =
                end.subtract(start).subtract(exchange).subtract(modified).add(writtenOff);
        Cause cause = Cause.REMEASUREMENT;
        if (given != null) {
            cause = given;
        } else if (latest != null && !latest.pooled()) {
            if (before == null) {
                cause = Cause.NEW;
            } else if (after == null && (writtenOff.signum() == 0 || rest.signum() < 0)) {
                // A write-off above the opening amount is a further loss, not a derecognition.
                cause = Cause.DERECOGNISED;
            }
        }
        table.add(cause, column, rest);
        table.add(Cells.CLOSING, column, end);
        return cause;
    }

    private BigDecimal exchange(BigDecimal start, Balance before, @Nullable BigDecimal rate) {
        return rate == null || rate.compareTo(before.rate()) == 0
                ? BigDecimal.ZERO
                : start.multiply(rate.subtract(before.rate()))
                        .divide(before.rate(), places(currency), RoundingMode.HALF_UP);
    }

    private void unwind(Balance before, double eir, @Nullable BigDecimal rate) {
        if (months.orElse(0) == 0) {
            return;
        } else if (Double.isNaN(eir)) {
            withoutEir.add(before);
            return;
        }
        // Without binary noise, so that an exact half cent rounds up.
        BigDecimal growth = BigDecimal.valueOf(Math.expm1(Math.log1p(eir) * months.getAsInt() / 12))
                .round(new MathContext(14));
        UnaryOperator<BigDecimal> grown =
                start -> round(start.add(exchange(start, before, rate)).multiply(growth), currency);
        figures.add(Figures.Part.UNWINDING, grown.apply(before.ecl()));
        figures.add(Figures.Part.UNWINDING_OF_PROVISION, grown.apply(before.undrawn()));
    }

    private void amortise(@Nullable Balance before, @Nullable Balance after, Cause cause, @Nullable Balance latest) {
        Balance.Fee then = before == null ? null : before.fee();
        Balance.Fee now = after == null ? null : after.fee();
        if (after != null && now != null && before == null) {
            addFee(Figures.Part.FEES_OF_NEW, now.initial(), after);
            addFee(Figures.Part.AMORTISED_OF_NEW, now.unamortised().subtract(now.initial()), after);
        } else if (before != null && then != null && after == null) {
            boolean retranslated = latest != null && latest.currency().equals(before.currency());
            addFee(
                    cause == Cause.DERECOGNISED ? Figures.Part.AMORTISED_OF_ENDED : Figures.Part.AMORTISED,
                    then.unamortised().negate(),
                    retranslated ? Objects.requireNonNull(latest) : before);
        } else if (after != null && then != null && now != null && now.initial().signum() != 0) {
            // An initial value that is estimated anew earns no income.
            BigDecimal left = now.unamortised().multiply(then.initial()).divide(now.initial(), MathContext.DECIMAL128);
            addFee(Figures.Part.AMORTISED, left.subtract(then.unamortised()), after);
        }
    }

    private void addFee(Figures.Part part, BigDecimal local, Balance priced) {
        figures.add(part, round(local.multiply(priced.rate()), currency));
    }

    static BigDecimal round(BigDecimal amount, Currency currency) {
        return amount.setScale(places(currency), RoundingMode.HALF_UP);
    }

    private static int places(Currency currency) {
        return Math.max(0, currency.getDefaultFractionDigits());
    }
}
