package io.ecl.matrix;

import java.util.Locale;

/** Spells constants as job files and results do. */
final class Keywords {
    private Keywords() {}

    static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
