package io.ecl.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.ecl.core.Ecl;
import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.core.Stage;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Currency;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Made-up bullets with no interest and a year to run, so that an ECL is the balance x PD x LGD. */
class BookProfileTest {
    private static final Currency EUR = Currency.getInstance("EUR");

    private static Loan.Builder loan(String id, long balance, double pd, double lgd) {
        return Loan.builder()
                .id(id)
                .balance(Money.of(balance, EUR))
                .eir(Rate.ZERO)
                .remainingMonths(12)
                .pd12m(Rate.percent(pd))
                .lgd(Rate.percent(lgd));
    }

    private static BookProfile profile(List<Loan> loans, Staging staging) {
        return Ecl.at(LocalDate.of(2026, 12, 31), EUR)
                .sink((portfolio, line) -> {})
                .measure(
                        "loans",
                        loans,
                        GeneralApproach.builder().staging(staging).build())
                .calculate()
                .portfolio("loans")
                .typedWorkings()
                .get(BookProfile.KEY)
                .orElseThrow();
    }

    @Test
    void addsUpByGradeArrearsAndTheRuleThatDecided() {
        BookProfile book = profile(
                List.of(
                        loan("A", 1000, 4, 50).rating("B").daysPastDue(0).build(),
                        loan("B", 3000, 0.75, 10).daysPastDue(29).build(),
                        loan("C", 500, 10, 40).daysPastDue(30).watchlist(true).build(),
                        loan("D", 200, 10, 80).daysPastDue(45).defaulted(true).build(),
                        loan("E", 100, 10, 10).watchlist(true).build()),
                Staging.builder()
                        .putOverride("E", StageOverride.of(Stage.TWO, "Agreed"))
                        .build());

        assertThat(book.byGrade())
                .extracting(BookProfile.Part::name, BookProfile.Part::ecl)
                .containsExactly(
                        tuple("PD 0.75% to 2.5%", Money.of("2.25", EUR)),
                        tuple("B", Money.of(20, EUR)),
                        tuple("PD 10% or more", Money.of(21, EUR)),
                        tuple("In default", Money.of(160, EUR)));
        assertThat(book.byArrears())
                .extracting(BookProfile.Part::name)
                .containsExactly("Not past due", "1 to 29 days", "30 to 59 days", "30 to 59 days", "Not known");
        assertThat(book.byRule())
                .extracting(BookProfile.Part::name, BookProfile.Part::stage)
                .containsExactly(
                        tuple("days-past-due", Stage.TWO),
                        tuple("defaulted", Stage.THREE),
                        tuple("override", Stage.TWO));
        assertThat(book.largest()).extracting(BookProfile.Largest::id).containsExactly("D", "A", "C", "B", "E");
        // (1,000 x 4% + 3,000 x 0.75%) / 4,000, and (1,000 x 50% + 3,000 x 10%) / 4,000.
        assertThat(book.byStage().get(0).pd12m().fraction()).isCloseTo(0.015625, within(1e-12));
        assertThat(book.byStage().get(0).lgd().fraction()).isCloseTo(0.2, within(1e-12));
    }

    @Test
    void doesNotDependOnHowTheBookFallsIntoBatches() {
        List<Loan> loans = new ArrayList<>(IntStream.range(0, 5000)
                .mapToObj(n -> loan("L" + n, 1000 + n % 97, 1 + n % 7 / 3.0, 45).build())
                .toList());
        BookProfile inOrder = profile(loans, Staging.builder().build());
        Collections.shuffle(loans, new Random(1));

        assertThat(profile(loans, Staging.builder().build())).isEqualTo(inOrder);
        assertThat(inOrder.largest()).hasSize(10);
    }
}
