package io.ecl.general;

import io.ecl.core.InvalidInputException;
import io.ecl.core.Stage;
import java.io.Serializable;

/**
 * A staging rule that fired.
 *
 * @param rule the rule's name, such as {@code days-past-due}
 * @param stage the stage that it asks for
 * @param detail why, with the figures
 */
public record StageTrigger(String rule, Stage stage, String detail) implements Serializable {
    /** Refuses a trigger that does not say why. */
    public StageTrigger {
        if (rule.isBlank() || detail.isBlank()) {
            throw new InvalidInputException(
                    "the staging rule '" + rule + "' gives the reason '" + detail + "'; give both a name and a reason");
        }
    }

    /** A rule that fired. */
    public static StageTrigger of(String rule, Stage stage, String detail) {
        return new StageTrigger(rule, stage, detail);
    }

    /** As it appears among a line's reasons. */
    @Override
    public String toString() {
        return rule + ": " + detail;
    }
}
