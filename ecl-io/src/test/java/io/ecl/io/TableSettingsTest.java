package io.ecl.io;

import static io.ecl.io.JobFolder.ecls;
import static io.ecl.io.MadeUp.APPROACH;
import static io.ecl.io.MadeUp.DATE;
import static io.ecl.io.MadeUp.EUR;
import static io.ecl.io.MadeUp.codes;
import static io.ecl.io.MadeUp.ecl;
import static io.ecl.io.MadeUp.euros;
import static io.ecl.io.MadeUp.loans;
import static io.ecl.io.MadeUp.table;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ecl.core.Allowance;
import io.ecl.core.Exposure;
import io.ecl.core.Rate;
import io.ecl.core.Segment;
import io.ecl.core.SegmentationRule;
import io.ecl.core.segment.Attribute;
import io.ecl.core.segment.SegmentationReview;
import io.ecl.general.instrument.Deposit;
import io.ecl.matrix.Buckets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a job can say of a table, {@link Tables} can say. The tables are made up. */
class TableSettingsTest {
    private static final SegmentationRule<Exposure> BY_REGION = SegmentationRule.byAttributes("region");
    private static final Segment NORTH = Segment.of("north");
    private static final String PAST = """
            id,date,balance,outcome,region
            1,2024-12-31,130,no,north
            2,2024-12-31,370,yes,north
            3,2024-12-31,110,no,North
            4,2027-12-31,170,yes,north
            """;

    @TempDir
    Path folder;

    private static Tables book(String csv) {
        return table("loans.csv", csv)
                .defaultValue("eir", "0")
                .defaultValue("remaining_months", "12")
                .defaultValue("pd_12m", "10%");
    }

    @Test
    void aCellComesBeforeItsSegmentsDefaultAndThatBeforeThePlainOne() {
        Tables table = book("id,balance,lgd,region\nA,1100,,north\nB,2300,50%,north\nC,4700,,south\nD,900,,\n")
                .defaultValue("lgd", BY_REGION, Map.of(NORTH, "20%"));
        Allowance allowance = loans(table.defaultValue("lgd", "70%"));
        assertThat(ecls(allowance)).containsExactly(22.0, 115.0, 329.0, 63.0);
        assertThat(codes(allowance)).doesNotContain("segment-setting-unused");
        assertThatThrownBy(() -> loans(table))
                .hasMessageContainingAll("loan 'C'", "no LGD")
                .hasMessageNotContaining("'A'");
        assertThat(codes(loans(table.defaultValue("lgd", "70%")
                        .defaultValue("ccf", BY_REGION, Map.of(Segment.of("nroth"), "1")))))
                .contains("segment-setting-unused");
        assertThatThrownBy(() -> table.defaultValue("balance", BY_REGION, Map.of()))
                .hasMessageContaining("cannot vary");
    }

    @Test
    void anAbsentColumnIsFilledBySegmentOnTheWorkers() {
        String rows = IntStream.range(0, 6000)
                .mapToObj(i -> "L" + i + ",1000.00," + (i % 3 == 0 ? "north" : "south") + "\n")
                .collect(Collectors.joining());
        Tables table = book("id,balance,region\n" + rows)
                .defaultValue("lgd", BY_REGION, Map.of(NORTH, "20%", Segment.of("south"), "50%"));
        // 2,000 loans at 20 and 4,000 at 50.
        assertThat(ecl().executor(ForkJoinPool.commonPool())
                        .measure("p", table.loans(EUR), APPROACH)
                        .calculate()
                        .total())
                .isEqualTo(euros("240000"));
    }

    @Test
    void instrumentsTakeDefaultsBySegmentAndScoreBounds() {
        // The score is 3.25 + 1.05 x 500 / 500 = 4.3, which Altman calls B.
        Tables table = table("deposits.csv", """
                        id,segment,balance,days,working_capital,retained_earnings,ebit,total_assets,total_liabilities
                        D,north,700,30,0,0,0,1000,500
                        """)
                .defaultValue("lgd", SegmentationRule.byAttributes("segment"), Map.of(NORTH, "20%"));
        assertThat(table.deposits(EUR).get(0).quality().rating()).contains("B");
        Deposit deposit = table.scoreBounds(Map.of("good", 6.0, "fair", 4.0))
                .deposits(EUR)
                .get(0);
        assertThat(deposit.quality().rating()).contains("fair");
        assertThat(deposit.lgd()).isEqualTo(Rate.percent(20));
        assertThatThrownBy(() -> table.scoreBounds(Map.of())).hasMessageContaining("lowest score");
    }

    @Test
    void aRuleGetsNumbersAndDatesHoweverTheTableWritesThem() {
        Exposure loan = book("id;balance;cap;since\nA;1100,50;1.250;31.01.2020\n")
                .decimalMark(',')
                .segmentedByNumbers("cap")
                .segmentedByDates("since")
                .loans(EUR)
                .iterator()
                .next();
        assertThat(Attribute.number("cap").get(loan).doubleValue()).isEqualTo(1250);
        assertThat(Attribute.date("since").get(loan)).isEqualTo(LocalDate.of(2020, 1, 31));
    }

    @Test
    void outcomesAreReviewedWithTheirDoubts() {
        SegmentationReview review = SegmentationReview.of(
                BY_REGION, table("past.csv", PAST + "Total,,999,,\n").loanOutcomes(EUR, DATE));
        assertThat(review.segment("north").overall().defaultRate().rate()).isEqualTo(Rate.of(0.74));
        assertThat(review.findings())
                .extracting(doubt -> doubt.finding().code())
                .containsExactly("total-mismatch", "similar-names");
    }

    @Test
    void aJobsReviewShowsSegmentsSpeltInTwoWays() {
        JobFolder files = new JobFolder(folder);
        files.write("past.csv", PAST);
        files.write("loans.csv", MadeUp.LOANS);
        Job.read(
                        files.job(
                                "job.yaml",
                                "method: general\nexposures: loans.csv\nsegment-by: [region]\nsegment-review: {outcomes: past.csv}\n"))
                .reviewSegments(folder.resolve("out"));
        assertThat(folder.resolve("out/result.json")).content().contains("similar-names", "'North' and 'north'");
        assertThat(folder.resolve("out/segments.html")).content().contains("kept apart");
    }

    @Test
    void aTotalThatIsRefusedAsAnOpenItemIsToldOfItsKey() {
        String items =
                "customer,due_date,amount\nAsh,2026-12-01,100\nOak,2026-12-01,200\n,,450\nElm,2026-12-01,400\nYew,2026-12-01,70\n";
        Tables table = table("open.csv", items);
        assertThatThrownBy(() -> table.openItems(EUR, DATE, Buckets.of(0)))
                .hasMessageContaining("totals: {line 4: true}");
        assertThat(table.total("line 4", true)
                        .openItems(EUR, DATE, Buckets.of(0))
                        .accounts())
                .hasSize(4);
        assertThatThrownBy(() -> table("open.csv", items.replace(",,450", ",2026-12-01,450"))
                        .openItems(EUR, DATE, Buckets.of(0)))
                .hasMessageContaining("line 4")
                .hasMessageNotContaining("totals:");
    }
}
