package io.ecl.io;

import io.ecl.core.Exposure;
import io.ecl.core.NamedSegmentationRule;
import io.ecl.core.Segment;

/** A team's own segmentation rule, as a service. */
public final class ExportRule implements NamedSegmentationRule {
    private static final long serialVersionUID = 1L;

    @Override
    public String name() {
        return "export";
    }

    @Override
    public Segment match(Exposure exposure) {
        return exposure.attributes().containsKey("country") ? Segment.of("export") : null;
    }
}
