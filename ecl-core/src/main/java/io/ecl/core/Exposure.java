package io.ecl.core;

import io.ecl.core.internal.Names;
import java.util.Map;

/** What a rule can read of any account or loan. */
public interface Exposure {
    /** Unique in its portfolio. */
    String id();

    /** The user's own facts about it, such as a region or a product. */
    Map<String, String> attributes();

    /** One attribute, whatever the case of its name; an error if it is absent. */
    default String attribute(String name) {
        String value = attributes().get(name);
        if (value == null) {
            value = attributes().entrySet().stream()
                    .filter(e -> e.getKey().equalsIgnoreCase(name))
                    .map(Map.Entry::getValue)
                    .sorted()
                    .findFirst()
                    .orElse(null);
        }
        if (value == null) {
            throw new InvalidInputException("'" + id() + "' has no attribute '" + name + "'; add it"
                    + (attributes().isEmpty()
                            ? ""
                            : ", or " + Names.hint(name, attributes().keySet())));
        }
        return value;
    }
}
