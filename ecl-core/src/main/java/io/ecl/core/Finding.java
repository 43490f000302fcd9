package io.ecl.core;

import java.io.Serializable;

/**
 * Something that an auditor would ask about. It changes no number.
 *
 * @param code stable, such as {@code loss-rate-capped}
 * @param place where it arose; the engine puts the portfolio's name first
 * @param message what was seen, with its figures
 */
public record Finding(String code, String place, String message) implements Serializable {
    /** A finding; the place may be empty when it is the whole portfolio. */
    public static Finding of(String code, String place, String message) {
        return new Finding(code, place, message);
    }
}
