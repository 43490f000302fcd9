package io.ecl.general;

import java.io.Serializable;
import java.util.Optional;

/** One reason to move a loan to a later stage, such as the indicators of IFRS 9.B5.5.17. A loan takes the latest stage that any rule asks for. */
@FunctionalInterface
public interface StagingRule extends Serializable {
    /** The trigger, or empty if the rule does not fire. May be called from several threads at once. */
    Optional<StageTrigger> test(LoanRisk risk);
}
