package io.ecl.general;

import static io.ecl.general.Loans.codes;
import static io.ecl.general.Loans.engine;
import static io.ecl.general.Loans.eur;
import static io.ecl.general.Loans.measure;
import static io.ecl.general.Loans.plain;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ecl.core.Allowance;
import io.ecl.core.Ecl;
import io.ecl.core.InvalidInputException;
import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.core.SegmentationRule;
import io.ecl.core.Stage;
import io.ecl.core.Totals;
import io.ecl.core.movement.Reconciliation;
import io.ecl.general.pd.PdTable;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Currency;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

/** What a host can get wrong in code gives an error, a finding or the right figure. */
class HostMistakesTest {
    private static final GeneralApproach APPROACH = GeneralApproach.builder().build();

    @Test
    void aLoanRejectedForItsLgdStillSpreadsContagion() {
        GeneralApproach approach = GeneralApproach.builder()
                .staging(Staging.builder().contagionFrom(Stage.THREE).build())
                .build();
        List<Loan> book = List.of(
                plain("A").borrower("X").build(),
                plain("B").borrower("X").daysPastDue(120).lgd(Optional.empty()).build());
        Allowance allowance =
                engine().onRejected(row -> {}).measure("loans", book, approach).calculate();
        assertThat(allowance.total()).isEqualTo(eur("50000"));
        assertThat(codes(allowance)).contains("rows-rejected", "contagion-not-applied");
    }

    @Test
    void aChangedSourceIsNotExplained() {
        List<Loan> source = new ArrayList<>();
        IntStream.range(0, 5000).forEach(i -> source.add(plain("L" + i).build()));
        AtomicInteger read = new AtomicInteger();
        Iterable<Loan> book =
                () -> source.stream().peek(loan -> read.incrementAndGet()).iterator();
        Allowance allowance = engine().measure("loans", book, APPROACH).calculate();
        source.set(4000, plain("L4000").lgd(Rate.percent(51)).build());
        read.set(0);
        assertThat(allowance.explain("L0").ecl()).isEqualTo(eur("5000"));
        assertThat(read).hasValueLessThan(1100);
        assertThatThrownBy(() -> allowance.explain("L4000")).hasMessageContaining("calculate again");
    }

    @Test
    void anIteratorIsClosedAndASpentOneIsRefused() {
        class Cursor implements Iterator<Loan>, Closeable {
            int left = 2;
            int closed;

            @Override
            public boolean hasNext() {
                return left > 0;
            }

            @Override
            public Loan next() {
                return plain("L" + left--).build();
            }

            @Override
            public void close() {
                closed++;
            }
        }
        Cursor cursor = new Cursor();
        Iterable<Loan> once = () -> cursor;
        assertThat(engine().measure("loans", once, APPROACH).calculate().total())
                .isEqualTo(eur("10000"));
        assertThat(cursor.closed).isOne();
        assertThatThrownBy(() -> engine().measure("loans", once, APPROACH).calculate())
                .hasMessageContaining("used up");
        Iterable<Loan> empty = () -> new ArrayList<Loan>().iterator();
        assertThat(engine().measure("loans", empty, APPROACH).calculate().total())
                .isEqualTo(eur("0"));
    }

    @Test
    void aModelThatFailsIsNamedWithItsLoan() {
        assertThatThrownBy(() -> measure(GeneralApproach.builder().pd((loan, scenario) -> null), plain("A")))
                .hasMessageContainingAll("the PD model", "HostMistakesTest", "null for 'A'");
        assertThatThrownBy(() -> measure(GeneralApproach.builder().lgd((loan, scenario, year) -> null), plain("A")))
                .hasMessageContainingAll("the LGD model", "null for 'A'");
        double[] tooShort = {1};
        assertThatThrownBy(() ->
                        measure(GeneralApproach.builder().ead((loan, months) -> month -> tooShort[month]), plain("A")))
                .hasMessageContainingAll("the EAD model", "failed for 'A'")
                .hasCauseInstanceOf(ArrayIndexOutOfBoundsException.class);
    }

    @Test
    void aRiskBuiltForATestHasThePdsThatTheEngineFinds() {
        List<LoanRisk> seen = new ArrayList<>();
        StagingRule watching = risk -> {
            seen.add(risk);
            return Optional.empty();
        };
        Loan.Builder loan = plain("A").remainingMonths(30).pd12mOrigination(Rate.percent(4));
        measure(
                GeneralApproach.builder()
                        .staging(Staging.builder().addRule(watching).build()),
                loan);
        seen.add(LoanRisk.builder().loan(loan.build()).build());
        assertThat(seen).hasSize(2).allSatisfy(risk -> {
            assertThat(risk.pd12m()).contains(Rate.percent(10));
            assertThat(risk.annualisedPd().orElseThrow().fraction()).isCloseTo(0.1, Offset.offset(1e-12));
            assertThat(risk.annualisedPdAtOrigination()).contains(Rate.percent(4));
        });
    }

    @Test
    void gradesFromAnUnorderedMapAreOrderedByPd() {
        Map<String, Rate> pds = Map.of("strong", Rate.percent(1), "fair", Rate.percent(1.1), "weak", Rate.percent(1.2));
        assertThat(PdTable.flat(pds).scale().notches("strong", "weak")).isEqualTo(2);
        assertThat(PdTable.flat(new TreeMap<>(pds)).scale().notches("strong", "fair"))
                .isEqualTo(1);

        Map<String, Rate> asListed = new LinkedHashMap<>();
        List.of("fair", "strong", "weak").forEach(grade -> asListed.put(grade, pds.get(grade)));
        assertThat(PdTable.flat(asListed).scale().notches("strong", "fair")).isEqualTo(-1);
    }

    @Test
    void aCopiedApproachTakesTheScaleOfItsNewCurves() {
        GeneralApproach.Builder copy = GeneralApproach.builder()
                .from(APPROACH)
                .ratingCurves(PdTable.flat(Map.of("g1", Rate.percent(10), "g2", Rate.percent(10.1))))
                .staging(Staging.builder().downgradeNotches(1).build());
        assertThat(Loans.line(copy, plain("A").ratingOrigination("g1").rating("g2"))
                        .stage())
                .contains(Stage.TWO);
    }

    @Test
    void aCopiedLoanCanChangeItsCurrency() {
        Money dollars = Money.of(7, Currency.getInstance("USD"));
        assertThat(Loan.builder()
                        .from(plain("A").build())
                        .balance(dollars)
                        .build()
                        .gross())
                .isEqualTo(dollars);
    }

    @Test
    void anLgdByYearThatReplacesALoansOwnAndAnEadInOtherUnitsAreFindings() {
        LgdModel byYear = LgdModel.byYear(List.of(Rate.percent(10), Rate.percent(20)));
        assertThat(codes(measure(
                        GeneralApproach.builder().lgd(byYear).ead((loan, months) -> month -> 200_001), plain("A"))))
                .contains("lgd-not-used", "doubtful-ead");
        assertThat(codes(measure(
                        GeneralApproach.builder().lgd(LgdModel.givenOr(byYear)).ead((loan, months) -> month -> 200_000),
                        plain("A"))))
                .doesNotContain("lgd-not-used", "doubtful-ead");
    }

    @Test
    void aPercentageGivenAsAFractionAndAnUnusedLgdAreFindings() {
        assertThat(codes(measure(GeneralApproach.builder(), plain("A").eir(Rate.of(5)))))
                .contains("eir-above-100")
                .doesNotContain("lgd-not-used");
        assertThat(codes(measure(
                        GeneralApproach.builder().lgd(LgdModel.of(Rate.percent(10))),
                        plain("A").eir(Rate.ONE))))
                .contains("lgd-not-used")
                .doesNotContain("eir-above-100");
    }

    @Test
    void explanationsOutliveChangesToTheHostsList() {
        List<Loan> book = new ArrayList<>(List.of(plain("A").build()));
        Allowance allowance = engine().measure("loans", book, APPROACH).calculate();
        book.set(0, plain("A").defaulted(true).build());
        assertThat(allowance.explain("A").ecl()).isEqualTo(eur("5000"));
        assertThatThrownBy(() -> allowance.explain("a1")).hasMessageContaining("did you mean 'A'?");
    }

    @Test
    @SuppressWarnings("StreamToIterable") // the mistake under test
    void aSpentStreamIsNamedAsTheCause() {
        Iterable<Loan> once = Stream.of(plain("A").build())::iterator;
        Allowance allowance = engine().measure("loans", once, APPROACH).calculate();
        assertThatThrownBy(() -> allowance.explain("A"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("starts over");
    }

    @Test
    void aRuleThatFailsNamesItsLoan() {
        GeneralApproach.Builder broken = GeneralApproach.builder()
                .staging(Staging.builder().addRule(risk -> null).build());
        assertThatThrownBy(() -> measure(broken, plain("A")))
                .hasMessageContaining("Optional.empty()")
                .hasSuppressedException(new IllegalStateException("while measuring loan 'A'"));
    }

    @Test
    void everySinkGetsTheLinesAndRatingsAreStillTotalled() {
        List<String> seen = new ArrayList<>();
        Allowance allowance = engine().measure(
                        "loans",
                        List.of(
                                plain("A").rating("BB").build(),
                                plain("B").rating("BB").watchlist(true).build(),
                                plain("C").build()),
                        APPROACH)
                .sink((portfolio, line) -> seen.add("1" + line.id()))
                .sink((portfolio, line) -> seen.add("2" + line.id()))
                .calculate();
        assertThat(seen).containsExactly("1A", "2A", "1B", "2B", "1C", "2C");
        assertThat(allowance.portfolio("loans").byRating())
                .isEqualTo(Map.of(
                        "BB",
                        Map.of(
                                Stage.ONE, new Totals(1, eur("100000"), eur("5000")),
                                Stage.TWO, new Totals(1, eur("100000"), eur("9500")),
                                Stage.THREE, new Totals(0, eur("0"), eur("0")))));
    }

    @Test
    void swappedDatesAreNotReconciled() {
        Allowance earlier = measure(GeneralApproach.builder(), plain("A"));
        Allowance later = Ecl.at(LocalDate.of(2027, 6, 30), Loans.EUR)
                .measure("loans", List.of(plain("A").build()), APPROACH)
                .calculate();
        assertThatThrownBy(() -> Reconciliation.builder(Loans.EUR)
                        .opening(later)
                        .closing(earlier)
                        .build())
                .hasMessageContaining("give the earlier as the opening");
    }

    @Test
    void aCloseableBookStaysOpenUntilItsHostClosesIt() {
        @SuppressWarnings("IterableAndIterator") // as a host's cursor may be
        class Book implements Iterable<Loan>, Iterator<Loan>, AutoCloseable {
            int left;
            boolean closed;

            @Override
            public Iterator<Loan> iterator() {
                left = 2;
                return this;
            }

            @Override
            public boolean hasNext() {
                if (closed) {
                    throw new UncheckedIOException(new IOException("Stream closed"));
                }
                return left > 0;
            }

            @Override
            public Loan next() {
                return plain("L" + left--).build();
            }

            @Override
            public void close() {
                closed = true;
            }
        }
        Allowance allowance;
        try (Book book = new Book()) {
            allowance = engine().measure("loans", book, APPROACH).calculate();
            assertThat(allowance.explain("L1").ecl()).isEqualTo(eur("5000"));
            assertThat(book.closed).isFalse();
        }
        assertThat(allowance.total()).isEqualTo(eur("10000"));
        assertThatThrownBy(() -> allowance.explain("L1"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("keep it open")
                .hasCauseInstanceOf(UncheckedIOException.class);
    }

    @Test
    void aMistypedAttributeIsOneProblem() {
        List<Loan> book = IntStream.range(0, 300)
                .mapToObj(i -> plain("L" + i).putAttribute("region", "north").build())
                .toList();
        GeneralApproach approach = GeneralApproach.builder()
                .segmentBy(SegmentationRule.byAttributes("regoin"))
                .build();
        assertThatThrownBy(() -> engine().measure("loans", book, approach).calculate())
                .hasMessageContainingAll("'L0'", "did you mean 'region'?", "at least 100 lack it")
                .hasMessageNotContaining("\n");
        assertThatThrownBy(() -> engine().onRejected(row -> {})
                        .measure("loans", book, approach)
                        .calculate())
                .hasMessageContainingAll("every exposure is rejected", "'L0'")
                .hasMessageNotContaining("'L1'");
    }
}
