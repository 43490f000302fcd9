package io.ecl.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.ecl.core.InvalidInputException;
import io.ecl.io.internal.job.Node;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** Holds the schema and the readers to each other. A part of the schema is named by its JSON pointer. */
class JobSchemaTest {
    private static final String RESOURCE = "io/ecl/io/job.schema.json";
    private static final ObjectMapper JSON = new ObjectMapper().enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
    // It holds the meta-schema, and fetches nothing unless told to.
    private static final SchemaRegistry REGISTRY =
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);

    /** A value in a job: as the reader left it, as an editor sees it, and the parts of the schema that govern it. */
    private record Place(String path, Node node, JsonNode value, List<String> parts) {}

    private static final List<Place> jobs = new ArrayList<>();
    private static final List<Place> places = new ArrayList<>();
    private static JsonNode schema;

    @TempDir
    static Path examples;

    @BeforeAll
    static void readJobs() throws IOException, URISyntaxException {
        try (InputStream in = Job.class.getResourceAsStream("/" + RESOURCE)) {
            schema = JSON.readTree(in);
        }
        copy(Path.of(JobSchemaTest.class.getResource("schema").toURI()), examples);
        try (OutputStream out = Files.newOutputStream(examples.resolve("schedules.xlsx"));
                Workbook workbook = new Workbook(out, "test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Payments");
            String[][] rows = {{"id", "month", "payment"}, {"L-1", "24", "1100"}};
            for (int row = 0; row < rows.length; row++) {
                for (int column = 0; column < rows[row].length; column++) {
                    sheet.value(row, column, rows[row][column]);
                }
            }
        }
        for (Path file : files(examples)) {
            if (file.toString().endsWith(".yaml")) {
                Node root = Node.read(file, node -> {
                    Job unused = new Job(file, node);
                    return node;
                });
                jobs.add(new Place(file.getFileName().toString(), root, json(file), List.of("")));
            }
        }
        jobs.forEach(JobSchemaTest::visit);
    }

    @Test
    void theSchemaIsValid() {
        Schema meta = REGISTRY.getSchema(SchemaLocation.of(SpecificationVersion.DRAFT_2020_12.getDialectId()));
        assertThat(schema.path("$schema").asText()).isEqualTo(meta.getId());
        assertThat(meta.validate(schema)).isEmpty();
    }

    @Test
    void theSchemaAcceptsWhatTheReaderAccepts() {
        assertThat(jobs)
                .isNotEmpty()
                .allSatisfy(job -> assertThat(part("").validate(job.value()))
                        .as(job.path())
                        .isEmpty());
    }

    @Test
    void theJobsUseEveryKeyOfTheSchema() {
        Set<String> unused = new TreeSet<>(properties("").toList());
        assertThat(unused).isNotEmpty();
        for (Place place : places) {
            expand(place, true)
                    .forEach(part -> keys(place.value()).forEach(key -> unused.remove(part + "/properties/" + key)));
        }
        assertThat(unused).as("keys that no job uses").isEmpty();
    }

    @Test
    void theSchemaHasEveryKeyThatTheReaderAsksFor() {
        List<String> missing = new ArrayList<>();
        for (Place place : places) {
            List<String> forms = expand(place, false).toList();
            place.node().askedKeys().stream()
                    .filter(key -> forms.stream().noneMatch(form -> child(form, key) != null))
                    .forEach(key -> missing.add(place.path() + "." + key));
        }
        assertThat(places).anyMatch(place -> !place.node().askedKeys().isEmpty());
        assertThat(missing).as("keys that the schema lacks").isEmpty();
    }

    @Test
    void theSchemaHasTheWordsThatTheReaderOffers() {
        List<Place> choices = places.stream()
                .filter(place -> !place.node().offeredWords().isEmpty())
                .toList();
        assertThat(choices).isNotEmpty().allSatisfy(place -> {
            List<String> listed = new ArrayList<>();
            expand(place, false).forEach(part -> schema.at(part + "/enum").forEach(word -> listed.add(word.asText())));
            if (listed.isEmpty()) {
                // The names of installed rules are open.
                assertThat(place.parts())
                        .as(place.path())
                        .allMatch(part -> accepts(part, TextNode.valueOf("any-name")));
            } else {
                assertThat(listed)
                        .as(place.path())
                        .hasSameElementsAs(place.node().offeredWords());
            }
        });
    }

    @Test
    void theSchemaRefusesAnUnknownKeyAtEveryPlace() {
        for (Place place : places) {
            if (!place.node().askedKeys().isEmpty() && place.value().isObject()) {
                JsonNode extended =
                        JSON.createObjectNode().put("no-such-key", "x").setAll((ObjectNode) place.value());
                assertThat(place.parts()).as(place.path()).anyMatch(part -> !accepts(part, extended));
            }
        }
    }

    @Test
    void everyKeyIsDescribed() {
        assertThat(properties("").filter(property -> !described(property)))
                // These only give a type to the two keys that bySegment describes.
                .allMatch(property ->
                        property.matches("/\\$defs/\\w+BySegment/anyOf/1/properties/(by-segment|otherwise)"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            general     | format: 1                  | format: 2                   | reads format 1
            general     | reporting-date: 2026-12-31 | reporting-date: 31/12/2026  | is not a date
            general     | reporting-date: 2026-12-31 | ""                          | 'reporting-date' is missing
            general     | periods: quarterly         | period: quarterly           | 'period' is not known here
            general     | periods: quarterly         | periods: weekly             | 'weekly' is not known
            general     | periods: quarterly         | balances: ageing.csv        | 'balances' is not known here
            general     | minimum-pd: 0.03%          | minimum: 0.03%              | 'minimum' is not known here
            general     | prepayment-rate: 5%        | prepayment-rate: 5          | is above 1
            general     | workout-months: 6          | workout-months: 6.5         | is not a whole number
            general     | ", reason: A late audit"   | ""                          | 'reason' is missing
            general     | {given: 45%}               | {given: 45%, secured: {}}   | exactly one of
            general     | prepayment-rate: 5%        | prepayment: 5%              | 'prepayment' is not known here
            general     | {1: 50%, 2: 60%}           | {2027: 50%, 2028: 60%}      | from the reporting date
            general     | forward-looking: {}        | forward-looking: {notches: 1} | 'notches' is not known here
            matrix      | loss-rate-cap: none        | notches: 1                  | 'notches' is not known here
            matrix      | {pd: [1%, 2%, 100%, 100%], | {fixed: [1%, 2%, 5%, 9%],   | 'default-bucket' is not known here
            matrix      | method: provision-matrix   | method: matrix              | 'matrix' is not known
            matrix      | buckets: [0, 30, 60]       | ""                          | 'buckets' is missing
            matrix      | {pd-12m: 4%, lgd: 60%,     | {pd-12m: 4%,                | 'lgd' is missing
            by-segment  | {b: weighted}              | {b: median}                 | 'median' is not known
            by-segment  | otherwise: pooled          | else: pooled                | 'else' is not known here
            instruments | pds: 1%                    | pds: 1%, ratings: A         | exactly one of
            """)
    void bothRefuseABadJob(String name, String good, String bad, String problem, @TempDir Path folder)
            throws IOException {
        copy(examples, folder);
        Path job = folder.resolve(name + ".yaml");
        Files.writeString(job, Files.readString(job).replace(good, bad));

        assertThatThrownBy(() -> Job.read(job))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(problem);
        assertThat(part("").validate(json(job))).isNotEmpty();
    }

    private static void visit(Place place) {
        places.add(place);
        List<String> forms = expand(place, true).toList();
        if (place.node().isMap()) {
            place.node()
                    .entries()
                    .forEach((key, node) -> visit(new Place(
                            place.path() + "." + key,
                            node,
                            place.value().get(key),
                            forms.stream()
                                    .map(form -> child(form, key))
                                    .filter(Objects::nonNull)
                                    .toList())));
        } else if (place.node().isList()) {
            List<String> items = forms.stream()
                    .map(form -> form + "/items")
                    .filter(JobSchemaTest::exists)
                    .toList();
            List<Node> nodes = place.node().list();
            for (int i = 0; i < nodes.size(); i++) {
                visit(new Place(
                        place.path() + "." + (i + 1),
                        nodes.get(i),
                        place.value().get(i),
                        items));
            }
        }
    }

    /** The parts that a place's own lead to: all the forms that its value may take, or only those that it has. */
    private static Stream<String> expand(Place place, boolean matchingOnly) {
        return place.parts().stream().flatMap(part -> expand(part, place.value(), matchingOnly));
    }

    private static Stream<String> expand(String part, JsonNode value, boolean matchingOnly) {
        JsonNode keywords = schema.at(part);
        List<String> next = new ArrayList<>();
        if (keywords.has("$ref")) {
            next.add(keywords.get("$ref").asText().substring(1));
        }
        if (keywords.has("if") && accepts(part + "/if", value)) {
            next.add(part + "/then");
        }
        members(part + "/allOf").forEach(next::add);
        members(part + "/anyOf")
                .filter(form -> !matchingOnly || accepts(form, value))
                .forEach(next::add);
        return Stream.concat(Stream.of(part), next.stream().flatMap(other -> expand(other, value, matchingOnly)));
    }

    /** The part for a key's value, whether the key is the schema's or the user's own; null if it has none. */
    private static String child(String part, String key) {
        return Stream.of(part + "/properties/" + key, part + "/additionalProperties")
                .filter(JobSchemaTest::exists)
                .findFirst()
                .orElse(null);
    }

    private static Stream<String> properties(String part) {
        Stream<String> inside =
                members(part).filter(member -> !member.endsWith("/if")).flatMap(JobSchemaTest::properties);
        return Stream.concat(members(part + "/properties"), inside);
    }

    private static boolean described(String part) {
        JsonNode keywords = schema.at(part);
        return keywords.has("description")
                || (keywords.has("$ref")
                        && described(keywords.get("$ref").asText().substring(1)));
    }

    private static Stream<String> members(String part) {
        JsonNode container = schema.at(part);
        Stream<String> names =
                container.isArray() ? IntStream.range(0, container.size()).mapToObj(String::valueOf) : keys(container);
        return names.map(name -> part + "/" + name);
    }

    private static Stream<String> keys(JsonNode value) {
        return value.properties().stream().map(Map.Entry::getKey);
    }

    private static boolean exists(String part) {
        return schema.at(part).isObject();
    }

    private static boolean accepts(String part, JsonNode value) {
        return part(part).validate(value).isEmpty();
    }

    private static Schema part(String pointer) {
        return REGISTRY.getSchema(SchemaLocation.of("classpath:" + RESOURCE + "#" + pointer));
    }

    private static JsonNode json(Path yaml) throws IOException {
        Load load = new Load(LoadSettings.builder().setSchema(new CoreSchema()).build());
        return JSON.valueToTree(load.loadFromString(Files.readString(yaml)));
    }

    private static void copy(Path from, Path to) throws IOException {
        for (Path file : files(from)) {
            Files.copy(file, to.resolve(file.getFileName()));
        }
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
