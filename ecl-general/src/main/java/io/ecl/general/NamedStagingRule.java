package io.ecl.general;

/** A team's own staging rule, which job files find by name through {@link java.util.ServiceLoader}. */
public interface NamedStagingRule extends StagingRule {
    /** The name that is listed under {@code staging: {rules: [...]}}. */
    String name();
}
