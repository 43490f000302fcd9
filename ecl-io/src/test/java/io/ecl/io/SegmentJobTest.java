package io.ecl.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.ecl.core.Allowance;
import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.core.segment.SegmentationReview;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Currency;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The books are made up. */
class SegmentJobTest {
    private static final Currency EUR = Currency.getInstance("EUR");

    @TempDir
    Path folder;

    private JobFolder job() {
        return new JobFolder(folder);
    }

    private SegmentationReview review(String keys) {
        return Job.read(job().job("job.yaml", keys))
                .reviewSegments(folder.resolve("out"))
                .get("p");
    }

    private static Map<String, Double> gross(Allowance allowance) {
        Map<String, Double> gross = new HashMap<>();
        allowance
                .portfolio("p")
                .bySegment()
                .forEach((segment, totals) ->
                        gross.put(segment.name(), totals.gross().amount().doubleValue()));
        return gross;
    }

    @Test
    void rulesReadNumbersAndDatesAsTheFileWritesThem() {
        Allowance allowance = job().matrix("""
                customer;limit;since;Current;1-30;31+
                Alder;10.000;03.02.2020;100,50;0;0
                Birch;2.500,50;25.12.2025;200,25;0;0
                Cedar;n/a;02.03.2020;400,00;0;0
                """, """
                loss-rates: {fixed: [1%, 2%, 3%]}
                segment-by:
                  cross:
                    - {bands: {column: limit, bounds: 5000, segments: [low, high]}, otherwise: none}
                    - {segment: old, when: {since: {below: 2020-03-01}}, otherwise: new}
                """);
        assertThat(gross(allowance)).isEqualTo(Map.of("high / old", 100.5, "low / new", 200.25, "none / new", 400.0));
    }

    @Test
    void aRuleOnTheBalanceSeesTheWholeCustomer() {
        Allowance allowance = job().matrix(
                        "customer,Current,1-30,31+\nAlder,1500,0,0\nAlder,0,-200,0\nBirch,70,0,0\n",
                        "loss-rates: {fixed: [1%, 2%, 3%]}\nsegment-by: {segment: large, when: {balance: {at-least: 1000}}, otherwise: small}");
        assertThat(gross(allowance)).isEqualTo(Map.of("large", 1300.0, "small", 70.0));
    }

    @Test
    void aCellThatIsNoNumberIsNamed() {
        assertThatThrownBy(() -> job().matrix(
                                "customer,limit,Current,1-30,31+\nAlder,lots,1,2,4\n",
                                "loss-rates: {fixed: [1%, 2%, 3%]}\nsegment-by: {bands: {column: limit, bounds: 5}}"))
                .hasMessageContainingAll("line 2, column limit", "'lots'", "a number");
    }

    @Test
    void aLedgerIsReviewed() throws IOException {
        // Each invoice is open at one month-end before its gate. In the first region 20 of 40 default, in the south 2
        // of 40.
        StringBuilder invoices = new StringBuilder("id,customer,region,invoice_date,due_date,amount,settled_date\n");
        for (int i = 0; i < 80; i++) {
            invoices.append(i + ",C" + i + (i < 40 ? ",<b>north" : ",south") + ",2025-01-15,2025-02-14,100,"
                    + (i < 20 || i >= 78 ? "2025-06-01" : "2025-02-10") + "\n");
        }
        job().write("invoices.csv", invoices + "new,C0,<b>north,2026-12-20,2027-01-20,1000,\n");
        SegmentationReview review = review("""
                method: provision-matrix
                invoices: invoices.csv
                buckets: [0]
                segment-by: region
                loss-rates: {tracked: {default-days: 1}}
                """);

        assertThat(review.segment("<b>north").overall().defaultRate().rate()).isEqualTo(Rate.of(0.5));
        assertThat(review.segment("south").overall().defaulted()).isEqualByComparingTo("200");
        assertThat(review.effect()).contains(new SegmentationReview.Effect(Money.of(500, EUR), Money.of(275, EUR)));
        JsonNode result =
                new ObjectMapper().readTree(folder.resolve("out/result.json").toFile());
        assertThat(result.at("/portfolios/p/comparisons/0/told_apart").asBoolean())
                .isTrue();
        assertThat(result.at("/portfolios/p/segments/1/by_year/2025/default_rate/rate")
                        .asDouble())
                .isEqualTo(0.05);
        assertThat(Files.readString(folder.resolve("out/segments.html")))
                .contains("The segments default at different rates", "&lt;b&gt;north", ">0%</span>")
                .doesNotContain("<b>north", "<script", "http");
    }

    @Test
    void thePageNamesTheEntity() throws IOException {
        job().write("invoices.csv", """
                id,customer,invoice_date,due_date,amount,settled_date
                a,Alder,2025-01-15,2025-02-14,100,2025-06-01
                b,Birch,2025-01-15,2025-02-14,300,2025-02-10
                """);
        Path job = job().job(
                        "job.yaml",
                        "method: provision-matrix\ninvoices: invoices.csv\nbuckets: [0]\nloss-rates: {tracked: {default-days: 1}}");
        Files.writeString(job, Files.readString(job) + "entity: Larch & <Sons>\n");
        Job.read(job).reviewSegments(folder.resolve("out"));

        assertThat(Files.readString(folder.resolve("out/segments.html")))
                .containsSubsequence("<body", "Larch &amp; &lt;Sons&gt;", "31 December 2026")
                .doesNotContain("<Sons>");
    }

    @Test
    void aCustomersAgeingIsReviewed() {
        job().write("ageing.csv", "customer,region,Current,1-30,31+\nAlder,north,10,0,0\n");
        job().write("history.csv", """
                month,customer,region,Current,1-30,31+
                2026-11,Alder,north,100,0,0
                2026-11,Birch,south,300,0,0
                2026-12,Alder,north,10,40,0
                2026-12,Birch,south,0,30,0
                """);
        SegmentationReview review = review("""
                method: provision-matrix
                balances: ageing.csv
                customer-history: history.csv
                segment-by: region
                segment-review: {default-days: 1}
                loss-rates: {fixed: [1%, 2%, 3%]}
                """);
        assertThat(review.segments().stream()
                        .map(profile -> profile.overall().defaultRate().rate()))
                .containsExactly(Rate.of(0.4), Rate.of(0.1));
    }

    @Test
    void loansAreReviewedAndSettingsBySegmentAreBlended() {
        job().write("loans.csv", "id,segment,balance\n1,cars,1000\n2,homes,3000\n");
        job().write("past.csv", """
                id,borrower,date,segment,balance,outcome
                7,Alder,2023-12-31,cars,100,no
                7,Alder,2024-12-31,cars,90,yes
                8,Alder,2024-12-31,cars,110,yes
                9,Birch,2024-12-31,homes,100,no
                """);
        String keys = """
                method: general
                exposures: loans.csv
                defaults: {eir: 0, remaining_months: 12, lgd: 100%}
                pd: {by-segment: {cars: 10%, homes: 2%}}
                """;
        assertThatThrownBy(() -> review(keys)).hasMessageContaining("segment-review: {outcomes: FILE}");

        SegmentationReview review = review(keys + "segment-review: {outcomes: past.csv}");
        assertThat(review.segment("cars").overall().customers()).isEqualTo(1);
        assertThat(review.segment("cars").overall().customerRate().rate()).isEqualTo(Rate.of(0.5));
        // Without the rule, 4,000 at three quarters of 10% and a quarter of 2%.
        assertThat(review.effect()).contains(new SegmentationReview.Effect(Money.of(160, EUR), Money.of(320, EUR)));
    }
}
