package io.ecl.core;

/** A team's own rule, which job files find by name through {@link java.util.ServiceLoader}. */
public interface NamedSegmentationRule extends SegmentationRule<Exposure> {
    /** The name that follows {@code segment-by: {rules: ...}}. */
    String name();
}
