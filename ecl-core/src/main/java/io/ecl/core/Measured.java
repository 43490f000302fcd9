package io.ecl.core;

import java.util.Map;
import java.util.Optional;

/** What a model knows after measuring, beyond its lines. A model's own subtype carries its typed workings. */
public interface Measured {
    /** The method's job-file name, such as {@code provision-matrix}. */
    String method();

    /** The modelled ECL with each scenario at 100%, by scenario name; each is a sum of rounded lines. */
    Map<String, Money> eclByScenario();

    /** Works one line out step by step, on demand; empty if the portfolio has no such id. */
    Optional<Explanation> explain(String id);
}
