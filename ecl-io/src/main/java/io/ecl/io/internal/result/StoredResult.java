package io.ecl.io.internal.result;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.ecl.core.DetailedFinding;
import io.ecl.core.Finding;
import io.ecl.core.InvalidInputException;
import io.ecl.core.Money;
import io.ecl.core.PortfolioResult;
import io.ecl.core.Rate;
import io.ecl.core.Scenario;
import io.ecl.core.Scenarios;
import io.ecl.core.Segment;
import io.ecl.core.Totals;
import io.ecl.core.internal.Names;
import io.ecl.core.internal.close.Booking;
import io.ecl.core.internal.close.Grades;
import io.ecl.core.internal.close.Period;
import io.ecl.core.movement.JournalAccount;
import io.ecl.io.AllowanceTotals;
import io.ecl.io.internal.output.Manifest;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Currency;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/** What an earlier run's {@code result.json} holds. Release 1.0.0's findings take the catalogue's severity and action. */
public record StoredResult(
        String version,
        AllowanceTotals totals,
        List<DetailedFinding> findings,
        Map<String, Booking> bookings,
        Optional<Period> period,
        Optional<String> entity,
        Manifest manifest) {
    public static StoredResult read(Path folder) {
        Path file = folder.resolve("result.json");
        try (InputStream in = Files.newInputStream(file)) {
            JsonNode result = new ObjectMapper()
                    .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                    .readTree(in);
            if (result.required("format").asInt() == 1) {
                Currency currency =
                        Currency.getInstance(result.required("currency").asText());
                List<DetailedFinding> findings = new ArrayList<>();
                result.required("findings").forEach(finding -> findings.add(finding(finding, currency)));
                return new StoredResult(
                        result.required("version").asText(),
                        allowance(result, currency),
                        List.copyOf(findings),
                        bookings(result),
                        Optional.ofNullable(result.at("/movement/opening_date").textValue())
                                .map(date -> MovementFiles.period(LocalDate.parse(date), result.path("movement"))),
                        Optional.ofNullable(result.path("entity").textValue()),
                        new Manifest(result));
            }
        } catch (IOException | IllegalArgumentException | DateTimeParseException e) {
            InvalidInputException problem = new InvalidInputException(
                    file + " is missing or is not a run's result; give a folder that 'ecl run' or Results.write wrote");
            problem.initCause(e);
            throw problem;
        }
        throw new InvalidInputException(file + " is not in format 1; use a later version of the library");
    }

    private static Map<String, Booking> bookings(JsonNode result) {
        Map<String, Booking> bookings = new LinkedHashMap<>();
        entries(result.required("portfolios"), (name, portfolio) -> {
            JsonNode assumed = portfolio.path("assumptions");
            JsonNode rate = assumed.path(PortfolioResult.EXCHANGE_RATE.name());
            Map<JournalAccount, String> accounts = new EnumMap<>(JournalAccount.class);
            for (JournalAccount account : JournalAccount.values()) {
                JsonNode own = assumed.path(PortfolioResult.ACCOUNTS.name()).path(Names.word(account));
                if (own.isTextual()) {
                    accounts.put(account, own.asText());
                }
            }
            bookings.put(
                    name,
                    new Booking(
                            portfolio.required("method").asText(),
                            accounts,
                            assumed.path(PortfolioResult.FAIR_VALUE_THROUGH_OCI.name())
                                    .asBoolean(),
                            portfolio.at("/regulatory/reserve").decimalValue(),
                            assumed.path(Booking.NUMBERED_BY_ROWS.name()).asBoolean(),
                            assumed.path(Booking.TRANSLATED_ROWS.name()).asBoolean(),
                            portfolio.at("/rejected/count").asLong(),
                            StoredGrades.read(
                                    portfolio.path(Grades.WORKING),
                                    rate.isNumber() ? rate.decimalValue() : BigDecimal.ONE)));
        });
        return bookings;
    }

    private static AllowanceTotals allowance(JsonNode result, Currency currency) {
        JsonNode total = result.required("total");
        AllowanceTotals.Builder totals = AllowanceTotals.builder()
                .date(LocalDate.parse(result.required("reporting_date").asText()))
                .scenarios(new Scenarios(result.requiredAt("/assumptions/scenarios").properties().stream()
                        .map(weight -> Scenario.of(
                                weight.getKey(), Rate.of(weight.getValue().doubleValue())))
                        .toList()))
                .gross(money(total, "gross", currency))
                .total(money(total, "ecl", currency))
                .modelledEcl(money(total, "modelled_ecl", currency));
        JsonNode scenarios = total.required("ecl_by_scenario");
        entries(scenarios, (name, ecl) -> totals.putEclByScenario(name, money(scenarios, name, currency)));
        entries(result.required("portfolios"), (name, part) -> totals.putPortfolio(name, portfolio(part, currency)));
        return totals.build();
    }

    // Spark's Jackson has no forEachEntry.
    private static void entries(JsonNode map, BiConsumer<String, JsonNode> action) {
        map.properties().forEach(entry -> action.accept(entry.getKey(), entry.getValue()));
    }

    private static AllowanceTotals.Part portfolio(JsonNode json, Currency currency) {
        AllowanceTotals.Part.Builder part = AllowanceTotals.Part.builder()
                .method(json.required("method").asText())
                .totals(sums(json, currency))
                .localTotals(sums(
                        json.required("local"),
                        Currency.getInstance(json.required("currency").asText())))
                .modelledEcl(money(json, "modelled_ecl", currency))
                .rejectedCount(json.at("/rejected/count").asLong())
                .rejectedGross(Money.of(json.at("/rejected/gross").decimalValue(), currency));
        entries(json.path("stages"), (stage, sums) -> part.putByStage(StoredLines.stage(stage), sums(sums, currency)));
        entries(json.path("segments"), (name, sums) -> part.putBySegment(Segment.of(name), sums(sums, currency)));
        return part.build();
    }

    private static DetailedFinding finding(JsonNode json, Currency currency) {
        DetailedFinding finding = Finding.of(
                        json.required("code").asText(),
                        json.required("place").asText(),
                        json.required("message").asText())
                .detailed();
        if (json.has("severity")) {
            finding = finding.withAdvice(
                    Finding.Severity.valueOf(json.required("severity").asText().toUpperCase(Locale.ROOT)),
                    json.required("action").asText());
        }
        finding = json.has("gross_at_stake") ? finding.withGross(money(json, "gross_at_stake", currency)) : finding;
        return json.has("ecl_at_stake") ? finding.withEcl(money(json, "ecl_at_stake", currency)) : finding;
    }

    private static Totals sums(JsonNode json, Currency currency) {
        return new Totals(
                json.required("count").asLong(), money(json, "gross", currency), money(json, "ecl", currency));
    }

    private static Money money(JsonNode json, String field, Currency currency) {
        if (!json.required(field).isNumber()) {
            throw new IllegalArgumentException(field + " is not a number");
        }
        return Money.of(json.required(field).decimalValue(), currency);
    }
}
