package io.ecl.general;

import io.ecl.core.InvalidInputException;
import io.ecl.core.Stage;
import java.io.Serializable;

/**
 * A stage set by hand.
 *
 * @param stage earlier or later than the rules' own
 * @param reason why, for the auditor
 */
public record StageOverride(Stage stage, String reason) implements Serializable {
    /** Refuses a blank reason. */
    public StageOverride {
        if (reason.isBlank()) {
            throw new InvalidInputException("an override to stage " + stage.number() + " has no reason; give one");
        }
    }

    /** That stage, for that reason. */
    public static StageOverride of(Stage stage, String reason) {
        return new StageOverride(stage, reason);
    }
}
