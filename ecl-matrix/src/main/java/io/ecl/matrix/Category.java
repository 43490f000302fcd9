package io.ecl.matrix;

import io.ecl.core.internal.Names;

/** The parts of a receivables book. An account falls in the first that applies. */
public enum Category {
    /** Known to be impaired. */
    SPECIFIC,
    /** Owed by a group company. */
    INTER_COMPANY,
    /** Owed by a government body. */
    GOVERNMENT,
    /** Large, with a risk that can be measured on its own. */
    MATERIAL,
    /** The rest, which the matrix measures. */
    GENERAL;

    /** As job files and results spell it, such as {@code inter-company}. */
    @Override
    public String toString() {
        return Names.word(this);
    }
}
