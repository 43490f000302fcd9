package io.ecl.core.segment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ecl.core.Exposure;
import io.ecl.core.Rate;
import io.ecl.core.Segment;
import io.ecl.core.SegmentationRule;
import io.ecl.core.segment.SegmentationReview.Comparison;
import io.ecl.core.segment.SegmentationReview.Estimate;
import io.ecl.core.segment.SegmentationReview.Profile;
import java.math.BigDecimal;
import java.time.Year;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The histories are made up. */
class SegmentationReviewTest {
    private static final SegmentationRule<Exposure> BY_GROUP = SegmentationRule.byAttributes("group");

    private record Debtor(String id, Map<String, String> attributes) implements Exposure {}

    private static DefaultOutcome<Debtor> outcome(String id, String group, int year, long observed, long defaulted) {
        return new DefaultOutcome<>(
                new Debtor(id, Map.of("group", group)),
                id,
                Year.of(year),
                BigDecimal.valueOf(observed),
                BigDecimal.valueOf(defaulted));
    }

    private static List<DefaultOutcome<Debtor>> equal(String group, int year, int customers, int defaults) {
        return IntStream.range(0, customers)
                .mapToObj(i -> outcome(group + year + "-" + i, group, year, 100, i < defaults ? 100 : 0))
                .toList();
    }

    private static List<DefaultOutcome<Debtor>> all(List<List<DefaultOutcome<Debtor>>> parts) {
        return parts.stream().flatMap(List::stream).toList();
    }

    // Newcombe (1998), Statistics in Medicine 17, 857: the score intervals of 81/263 and 0/20.
    @Test
    void likeCustomersGiveWilsonsInterval() {
        Estimate many = SegmentationReview.of(BY_GROUP, equal("a", 2025, 263, 81))
                .book()
                .defaultRate();
        assertThat(many.lower().fraction()).isCloseTo(0.2553, within(2e-4));
        assertThat(many.upper().fraction()).isCloseTo(0.3662, within(2e-4));
        Estimate none =
                SegmentationReview.of(BY_GROUP, equal("a", 2025, 20, 0)).book().defaultRate();
        assertThat(none.lower()).isEqualTo(Rate.ZERO);
        assertThat(none.upper().fraction()).isCloseTo(0.1611, within(1e-4));
    }

    @Test
    void twoSegmentsGiveTheTextbookTestAndInformationValue() {
        SegmentationReview review =
                SegmentationReview.of(BY_GROUP, all(List.of(equal("a", 2025, 500, 50), equal("b", 2025, 500, 30))));
        assertThat(review.informationValue())
                .isCloseTo(
                        (450 / 920.0 - 50 / 80.0) * Math.log(450 / 920.0 / (50 / 80.0))
                                + (470 / 920.0 - 30 / 80.0) * Math.log(470 / 920.0 / (30 / 80.0)),
                        within(1e-12));
        // z = 0.04 / sqrt(0.08 x 0.92 x 2 / 500) = 2.331
        assertThat(review.comparisons().get(0).pValue()).isCloseTo(0.0198, within(2e-4));
    }

    @Test
    void fewDefaultsAreTestedExactly() {
        SegmentationReview review =
                SegmentationReview.of(BY_GROUP, all(List.of(equal("a", 2025, 1, 1), equal("b", 2025, 99, 3))));
        // The one customer is among the 4 defaulters 4 times in 100.
        assertThat(review.comparisons().get(0).pValue()).isCloseTo(2 * 0.04, within(1e-9));
        assertThat(review.segment("a").restsOn()).contains("a2025-0");
        assertThat(review.segments()).allMatch(Profile::thin);
    }

    @Test
    void moreInvoicesOfTheSameCustomersAreNoMoreEvidence() {
        List<DefaultOutcome<Debtor>> once = all(List.of(equal("a", 2025, 100, 12), equal("b", 2025, 100, 8)));
        SegmentationReview review = SegmentationReview.of(BY_GROUP, once);
        SegmentationReview repeated = SegmentationReview.of(BY_GROUP, all(Collections.nCopies(16, once)));
        assertThat(repeated.comparisons()).isEqualTo(review.comparisons());
        assertThat(repeated.book().defaultRate()).isEqualTo(review.book().defaultRate());
    }

    @Test
    void ranksUnusedRulesAndGapsAreReported() {
        Attribute<String> group = Attribute.text("group");
        SegmentationRule<Exposure> rule = SegmentationRule.lookup(
                        group, Map.of("a", Segment.of("A"), "b", Segment.of("B"), "z", Segment.of("Z")))
                .or(SegmentationRule.when(group.is("a"), Segment.of("shadowed")));
        SegmentationReview review = SegmentationReview.of(
                rule,
                all(List.of(
                        equal("a", 2024, 100, 40),
                        equal("a", 2025, 100, 5),
                        equal("b", 2024, 100, 5),
                        equal("b", 2025, 100, 6),
                        equal("c", 2025, 3, 0))));
        assertThat(review.unusedRules()).containsExactly("rule 1: group is z", "rule 2: group is a");
        assertThat(review.segment("A").rankByYear()).isEqualTo(Map.of(Year.of(2024), 1, Year.of(2025), 2));
        assertThat(review.comparisons().get(0).reversedIn()).containsExactly(Year.of(2025));
        assertThat(review.segment("A").thin()).isFalse();
        assertThat(review.segment(SegmentationReview.NOT_COVERED.name())
                        .overall()
                        .customers())
                .isEqualTo(3);
        assertThatThrownBy(() -> SegmentationReview.of(rule, List.<DefaultOutcome<Debtor>>of()))
                .hasMessageContaining("no amount");
    }

    /**
     * 600 customers over 3 years, of log-normal size (sigma 1.5). Each has a lasting frailty, and in a bad year defaults on 40-100%
     * of what it owes. Group a, a fifth of them, has {@code times} the others' 4% of bad years; b and c are alike.
     */
    private static List<DefaultOutcome<Debtor>> book(long seed, double times) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        List<DefaultOutcome<Debtor>> book = new ArrayList<>();
        for (int i = 0; i < 600; i++) {
            double draw = random.nextDouble();
            String group = draw < 0.2 ? "a" : draw < 0.5 ? "b" : "c";
            long size = 100 + Math.round(10_000 * Math.exp(1.5 * random.nextGaussian()));
            Debtor debtor = new Debtor(
                    "C" + i, Map.of("group", group, "noise", "n" + random.nextInt(4), "size", Long.toString(size)));
            double pd = 0.04 * (group.equals("a") ? times : 1) * (random.nextDouble() < 0.2 ? 4 : 0.25);
            for (int year = 2023; year <= 2025; year++) {
                long lost = random.nextDouble() < pd ? Math.round(size * (0.4 + 0.6 * random.nextDouble())) : 0;
                book.add(new DefaultOutcome<>(
                        debtor, debtor.id(), Year.of(year), BigDecimal.valueOf(size), BigDecimal.valueOf(lost)));
            }
        }
        return book;
    }

    @Test
    void aRandomSplitIsCalledAlikeAtAboutTheStatedConfidence() {
        int books = 400;
        int alike = 0;
        int quiet = 0;
        int coveredByAmount = 0;
        int coveredByCustomer = 0;
        for (int seed = 0; seed < books; seed++) {
            SegmentationReview review = SegmentationReview.of(BY_GROUP, book(seed, 1));
            alike += review.comparisons().stream().noneMatch(Comparison::toldApart) ? 1 : 0;
            quiet += review.candidates().get(0).significant() ? 0 : 1;
            for (Profile profile : review.segments()) {
                coveredByAmount += covers(profile.overall().defaultRate());
                coveredByCustomer += covers(profile.overall().customerRate());
            }
        }
        assertThat(alike / (double) books).isBetween(0.93, 0.99);
        assertThat(quiet / (double) books).isBetween(0.93, 0.99);
        assertThat(coveredByAmount / (3.0 * books)).isBetween(0.93, 0.99);
        assertThat(coveredByCustomer / (3.0 * books)).isBetween(0.93, 0.99);
    }

    private static int covers(Estimate estimate) {
        double truth = 0.04 * 0.7;
        return estimate.lower().fraction() <= truth && truth <= estimate.upper().fraction() ? 1 : 0;
    }

    @Test
    void aPlantedDifferenceIsFound() {
        int books = 100;
        int found = 0;
        int restAlike = 0;
        int suggested = 0;
        int foundAtTwice = 0;
        for (int seed = 0; seed < books; seed++) {
            List<DefaultOutcome<Debtor>> book = book(seed, 4);
            List<Comparison> pairs = SegmentationReview.of(BY_GROUP, book).comparisons();
            found += pairs.stream()
                                    .filter(pair -> pair.toldApart()
                                            && pair.higher().name().equals("a"))
                                    .count()
                            == 2
                    ? 1
                    : 0;
            restAlike += pairs.stream()
                            .anyMatch(pair ->
                                    pair.toldApart() && !pair.higher().name().equals("a"))
                    ? 0
                    : 1;
            SegmentationReview.Candidate best = SegmentationReview.of(SegmentationRule.byAttributes("noise"), book)
                    .candidates()
                    .get(0);
            suggested += best.significant()
                            && best.attribute().equals("group")
                            && best.riskiest().equals("a")
                    ? 1
                    : 0;
            foundAtTwice += SegmentationReview.of(BY_GROUP, book(seed, 2)).comparisons().stream()
                            .anyMatch(pair ->
                                    pair.toldApart() && pair.higher().name().equals("a"))
                    ? 1
                    : 0;
        }
        assertThat(foundAtTwice).isGreaterThanOrEqualTo(40);
        assertThat(found).isGreaterThanOrEqualTo(80);
        assertThat(restAlike).isGreaterThanOrEqualTo(90);
        assertThat(suggested).isGreaterThanOrEqualTo(90);
    }

    @Test
    void segmentsSpeltInTwoWaysAreAFinding() {
        assertThat(SegmentationReview.of(BY_GROUP, all(List.of(equal("north", 2025, 9, 1), equal("North", 2025, 9, 1))))
                        .findings())
                .singleElement()
                .satisfies(doubt -> assertThat(doubt.finding().message()).contains("'North' and 'north'"));
        assertThat(SegmentationReview.of(BY_GROUP, all(List.of(equal("north", 2025, 9, 1), equal("south", 2025, 9, 1))))
                        .findings())
                .isEmpty();
    }

    @Test
    void aMistypedAttributeIsOneProblem() {
        SegmentationRule<Exposure> rule = SegmentationRule.byAttributes("gruop");
        assertThatThrownBy(() -> SegmentationReview.of(rule, equal("a", 2025, 500, 5)))
                .hasMessage(
                        "'a2025-0' has no attribute 'gruop'; add it, or did you mean 'group'? (at least 100 lack it)");
        assertThatThrownBy(() -> SegmentationReview.of(rule, equal("a", 2025, 3, 1)))
                .hasMessageEndingWith("(3 lack it)");
    }
}
