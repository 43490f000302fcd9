package io.ecl.core.segment;

import static org.assertj.core.api.Assertions.assertThat;

import io.ecl.core.Exposure;
import io.ecl.core.Segment;
import io.ecl.core.SegmentationRule;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RuleValuesTest {
    private static final Segment KEY = Segment.of("key");

    private static List<Object> values() {
        Condition<Exposure> north = Attribute.text("region").is("north", "east");
        Condition<Exposure> large = Attribute.number("limit").atLeast(5000);
        SegmentationRule<Exposure> when = SegmentationRule.when(north.and(large), KEY);
        SegmentationRule<Exposure> bands = SegmentationRule.bands(Attribute.number("limit"), List.of(1000, 5000));
        return List.of(
                Attribute.text("a"),
                Attribute.text("b"),
                Attribute.number("a"),
                Attribute.date("a"),
                Attribute.flag("a"),
                Attribute.of("a", String.class),
                north,
                large,
                Attribute.number("limit").above(5000),
                Attribute.number("limit").atLeast(5001),
                Attribute.text("limit").atLeast("5000"),
                Attribute.date("since").below(LocalDate.of(2026, 1, 1)),
                Attribute.text("region").isBlank(),
                north.and(large),
                north.or(large),
                north.negate(),
                when,
                bands,
                when.or(bands),
                bands.or(when),
                when.cross(bands),
                when.otherwise(Segment.ALL),
                when.named("key accounts"),
                SegmentationRule.byAttributes("region"),
                SegmentationRule.lookup(Attribute.text("country"), Map.of("DE", KEY)),
                SegmentationRule.lookup(Attribute.text("country"), Map.of("FR", KEY)));
    }

    @Test
    void valuesMadeAlikeAreEqualAndNoOthers() {
        assertThat(values()).isEqualTo(values()).hasSameHashCodeAs(values()).doesNotHaveDuplicates();
    }

    @Test
    void theyAreStillEqualAfterSerialization() throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(values());
        }
        assertThat(new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject())
                .isEqualTo(values());
    }

    @Test
    void aMappedAttributeIsEqualOnlyWithTheSameFunction() {
        Attribute.Reader<String, Integer> length = String::length;
        assertThat(Attribute.text("a").map("n", length))
                .isEqualTo(Attribute.text("a").map("n", length))
                .isNotEqualTo(Attribute.text("b").map("n", length))
                .isNotEqualTo(Attribute.text("a").map("n", String::hashCode));
    }

    @Test
    void theyPrintInWords() {
        assertThat(values()).allSatisfy(value -> assertThat(value.toString()).doesNotContain("@", "[", "Lambda"));
        assertThat(SegmentationRule.when(Attribute.number("limit").atLeast(5000).negate(), KEY)
                        .otherwise(Segment.ALL))
                .hasToString("key where not (limit is at least 5000), then the rest in all");
    }
}
