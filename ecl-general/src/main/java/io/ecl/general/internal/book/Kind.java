package io.ecl.general.internal.book;

import io.ecl.core.Money;
import io.ecl.core.internal.Names;
import io.ecl.general.internal.LoanCell;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a field's values are read, held and limited.
 *
 * @param reader null if no cell can hold one
 * @param fromNumber null unless a batch holds them as doubles
 * @param plain reads most cells as such a double, and gives NaN for the others
 * @param least of a valid number, or of an amount's sign
 * @param expected the valid values, in words
 */
record Kind<T>(
        @Nullable Function<LoanCell, T> reader,
        @Nullable DoubleFunction<T> fromNumber,
        ToDoubleFunction<LoanCell> plain,
        double least,
        double most,
        String expected) {
    static <T> Kind<T> of(@Nullable Function<LoanCell, T> reader) {
        return of(reader, null);
    }

    static <T> Kind<T> of(@Nullable Function<LoanCell, T> reader, @Nullable DoubleFunction<T> fromNumber) {
        return new Kind<>(
                reader, fromNumber, cell -> Double.NaN, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, "");
    }

    static <E extends Enum<E>> Kind<E> choice(E[] constants) {
        Map<String, E> words = Stream.of(constants).collect(Collectors.toMap(Names::word, constant -> constant));
        return of(cell -> cell.choice(words));
    }

    Kind<T> within(double from, double to, String words) {
        return new Kind<>(reader, fromNumber, plain, from, to, words);
    }

    Kind<T> plainly(ToDoubleFunction<LoanCell> shortCut) {
        return new Kind<>(reader, fromNumber, shortCut, least, most, expected);
    }

    boolean isLimited() {
        return !expected.isEmpty();
    }

    boolean isValid(T value) {
        double number = value instanceof Money money ? money.amount().signum() : LoanField.number(value);
        return !(number < least || number > most);
    }

    T read(LoanCell cell) {
        return Objects.requireNonNull(reader).apply(cell);
    }
}
