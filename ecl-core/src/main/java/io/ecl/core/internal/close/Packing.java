package io.ecl.core.internal.close;

import io.ecl.core.movement.Column;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** A {@link Balance} without its id as bytes, about a dozen for a plain loan. Stored memories hold this form, so it only grows. */
final class Packing {
    private static final List<Column> COLUMNS =
            List.of(Column.STAGE_1, Column.STAGE_2, Column.STAGE_3, Column.SIMPLIFIED, Column.PURCHASED_IMPAIRED);
    private static final int POOLED = 1 << 3;
    private static final int GRADE = 1 << 4;
    private static final int FIRST_SEEN = 1 << 5;
    private static final int FOREIGN = 1 << 6;
    private static final int UNDRAWN = 1 << 7;
    private static final int DATES = 1 << 8;
    private static final int EIR = 1 << 9;
    private static final int FEE = 1 << 10;

    private Packing() {}

    /** Texts that many lines share are numbered by {@code words}. */
    static void write(Balance line, ByteBuffer out, ToIntFunction<String> words) {
        History history = line.history();
        History.FirstSeen first = history.firstSeen();
        Balance.Fee fee = line.fee();
        int flags = COLUMNS.indexOf(line.column())
                | (line.pooled() ? POOLED : 0)
                | (line.grade().isEmpty() ? 0 : GRADE)
                | (first == null ? 0 : FIRST_SEEN)
                | (line.currency().isEmpty() && line.rate().compareTo(BigDecimal.ONE) == 0 ? 0 : FOREIGN)
                | (line.undrawn().signum() == 0 ? 0 : UNDRAWN)
                | (history.lastStage3() == null && history.lastStage2() == null && history.defaultDate() == null
                        ? 0
                        : DATES)
                | (Double.isNaN(line.eir()) ? 0 : EIR)
                | (fee == null ? 0 : FEE);
        whole(flags, out);
        decimal(line.gross(), out);
        decimal(line.ecl(), out);
        if ((flags & UNDRAWN) != 0) {
            decimal(line.undrawn(), out);
        }
        if ((flags & FOREIGN) != 0) {
            whole(words.applyAsInt(line.currency()), out);
            decimal(line.rate(), out);
        }
        if ((flags & GRADE) != 0) {
            whole(words.applyAsInt(line.grade()), out);
        }
        if ((flags & EIR) != 0) {
            out.putDouble(line.eir());
        }
        if (fee != null) {
            decimal(fee.initial(), out);
            decimal(fee.unamortised(), out);
        }
        if ((flags & DATES) != 0) {
            date(history.lastStage3(), out);
            date(history.lastStage2(), out);
            date(history.defaultDate(), out);
        }
        if (first != null) {
            date(first.date(), out);
            whole(words.applyAsInt(first.rating()) * 2L + (first.wasNew() ? 1 : 0), out);
            out.putDouble(first.pd());
        }
    }

    static Balance read(String id, ByteBuffer in, List<String> words) {
        int flags = (int) whole(in);
        BigDecimal gross = decimal(in);
        BigDecimal ecl = decimal(in);
        BigDecimal undrawn = (flags & UNDRAWN) == 0 ? BigDecimal.ZERO : decimal(in);
        String currency = (flags & FOREIGN) == 0 ? "" : words.get((int) whole(in));
        BigDecimal rate = (flags & FOREIGN) == 0 ? BigDecimal.ONE : decimal(in);
        String grade = (flags & GRADE) == 0 ? "" : words.get((int) whole(in));
        double eir = (flags & EIR) == 0 ? Double.NaN : in.getDouble();
        Balance.Fee fee = (flags & FEE) == 0 ? null : new Balance.Fee(decimal(in), decimal(in));
        History history = (flags & DATES) == 0 ? History.NONE : new History(date(in), date(in), date(in), null);
        if ((flags & FIRST_SEEN) != 0) {
            LocalDate date = Objects.requireNonNull(date(in));
            int rating = (int) whole(in);
            history = new History(
                    history.lastStage3(),
                    history.lastStage2(),
                    history.defaultDate(),
                    new History.FirstSeen(date, rating % 2 == 1, in.getDouble(), words.get(rating / 2)));
        }
        return new Balance(
                id,
                COLUMNS.get(flags & 7),
                (flags & POOLED) != 0,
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

    /** Seven bits a byte, lowest first. */
    static void whole(long value, ByteBuffer out) {
        long rest = value;
        for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
            out.put((byte) (rest | 0x80));
        }
        out.put((byte) rest);
    }

    static long whole(ByteBuffer in) {
        long value = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = in.get();
            value |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return value;
            }
        }
    }

    // The scale and the count of bytes share a number, which for money is one byte.
    private static void decimal(BigDecimal value, ByteBuffer out) {
        BigDecimal plain = value.scale() < 0 ? value.setScale(0, RoundingMode.UNNECESSARY) : value;
        byte[] digits = plain.unscaledValue().toByteArray();
        whole(plain.scale() * 16L + Math.min(15, digits.length), out);
        if (digits.length >= 15) {
            whole(digits.length, out);
        }
        out.put(digits);
    }

    private static BigDecimal decimal(ByteBuffer in) {
        long head = whole(in);
        int length = (int) (head % 16 == 15 ? whole(in) : head % 16);
        if (length > Long.BYTES) {
            byte[] digits = new byte[length];
            in.get(digits);
            return new BigDecimal(new BigInteger(digits), (int) (head / 16));
        }
        long digits = in.get();
        for (int i = 1; i < length; i++) {
            digits = (digits << 8) | (in.get() & 0xFF);
        }
        return BigDecimal.valueOf(digits, (int) (head / 16));
    }

    private static void date(@Nullable LocalDate date, ByteBuffer out) {
        whole(date == null ? 0 : date.toEpochDay() * 2 + 1, out);
    }

    private static @Nullable LocalDate date(ByteBuffer in) {
        long day = whole(in);
        return day == 0 ? null : LocalDate.ofEpochDay(day >> 1);
    }
}
