package io.ecl.general;

import static org.assertj.core.api.Assertions.assertThat;

import io.ecl.core.Allowance;
import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.general.internal.loan.BookRun;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LoanSampleTest {
    private static final Comparator<Loan> FROM_LARGEST =
            Comparator.comparing(Loan::balance).reversed().thenComparing(Loan::id);

    /** A made-up book of several batches, with many ties, against a sort of the whole. */
    @Property(seed = "13", tries = 12)
    void holdsTheLargestOfAllAndOfEachKindInEachStage(@ForAll long seed) {
        Random random = new Random(seed);
        int sizes = random.nextBoolean() ? 12 : 3000;
        List<Loan> book = IntStream.range(0, 2500)
                .mapToObj(n -> loan(random.nextInt(1000) + "-" + n, sizes, random))
                .toList();
        List<Loan> sorted = book.stream().sorted(FROM_LARGEST).toList();
        Set<Loan> expected = new TreeSet<>(FROM_LARGEST);
        expected.addAll(sorted.subList(0, 5));
        Set<String> seen = new HashSet<>();
        for (Loan loan : sorted) {
            String stage = loan.watchlist() ? "2 " : "1 ";
            boolean first = seen.add(stage + loan.repayment());
            first |= loan.undrawn().amount().signum() > 0 && seen.add(stage + "undrawn");
            first |= loan.collateralValue().orElseThrow().amount().signum() > 0 && seen.add(stage + "secured");
            if (first) {
                expected.add(loan);
            }
        }

        Allowance allowance = Loans.engine()
                .measure("loans", book, GeneralApproach.builder().build())
                .calculate();

        assertThat(allowance.portfolio("loans").measured(BookRun.class).sample().loans())
                .extracting(loan -> loan.line().id())
                .containsExactlyElementsOf(expected.stream().map(Loan::id).toList());
    }

    private static Loan loan(String id, int sizes, Random random) {
        return Loans.plain(id)
                .balance(Money.of(1 + random.nextInt(sizes), Loans.EUR))
                .eir(Rate.of(0.05))
                .repayment(random.nextInt(30) == 0 ? Repayment.LINEAR : Repayment.BULLET)
                .undrawn(Money.of(random.nextInt(30) == 0 ? 7 : 0, Loans.EUR))
                .collateralValue(Money.of(random.nextInt(30) == 0 ? 7 : 0, Loans.EUR))
                .watchlist(random.nextInt(4) == 0)
                .build();
    }
}
