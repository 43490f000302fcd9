package io.ecl.general;

import io.ecl.core.Finding;
import io.ecl.core.Money;
import io.ecl.core.Stage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is kept of measured loans beyond their lines. Each batch fills one, and they are merged in the book's order. */
final class BookSummary {
    private static final int EXAMPLES = 3;
    private static final Notice[] NOTICES = Notice.values();

    private final Amounts.Sum[] byScenario;
    private final long[] counts = new long[NOTICES.length];
    private final Map<Notice, List<String>> examples = new EnumMap<>(Notice.class);
    private final Set<String> overridden = new HashSet<>();
    private @Nullable Loan largest;

    BookSummary(Amounts amounts, int scenarios) {
        byScenario = new Amounts.Sum[scenarios];
        Arrays.setAll(byScenario, s -> amounts.new Sum());
    }

    void add(Loan loan, LoanMeasurer.Result result) {
        for (int s = 0; s < byScenario.length; s++) {
            byScenario[s].add(result.byScenario()[s]);
        }
        for (int left = result.notices(); left != 0; left &= left - 1) {
            Notice notice = NOTICES[Integer.numberOfTrailingZeros(left)];
            if (counts[notice.ordinal()]++ < EXAMPLES) {
                keep(notice, loan.id());
            }
            if (notice == Notice.OVERRIDDEN) {
                overridden.add(loan.id());
            }
        }
        if (result.line().stage() != Stage.THREE) {
            keepIfLargest(loan);
        }
    }

    void add(BookSummary later) {
        for (int s = 0; s < byScenario.length; s++) {
            byScenario[s].add(later.byScenario[s]);
        }
        later.examples.forEach((notice, ids) -> {
            counts[notice.ordinal()] += later.counts[notice.ordinal()];
            ids.forEach(id -> keep(notice, id));
        });
        overridden.addAll(later.overridden);
        later.largestPerforming().ifPresent(this::keepIfLargest);
    }

    /** The sum of the loans' rounded ECLs with one scenario at 100%. */
    Money ecl(int scenario) {
        return byScenario[scenario].total();
    }

    boolean wasOverridden(String id) {
        return overridden.contains(id);
    }

    Optional<Loan> largestPerforming() {
        return Optional.ofNullable(largest);
    }

    /** One finding for each thing that loans were noted for, with their number and the first few. */
    List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        examples.forEach((notice, ids) -> {
            long count = counts[notice.ordinal()];
            findings.add(Finding.of(
                    notice.code,
                    "",
                    count
                            + (count == 1 ? " loan (" : " loans (")
                            + String.join(", ", ids)
                            + (count > EXAMPLES ? " and others): " : "): ")
                            + notice.text));
        });
        return findings;
    }

    private void keep(Notice notice, String id) {
        List<String> ids = examples.computeIfAbsent(notice, unused -> new ArrayList<>());
        if (ids.size() < EXAMPLES) {
            ids.add(id);
        }
    }

    // Ties go by id, so that the book's order cannot matter.
    private void keepIfLargest(Loan loan) {
        int order = largest == null ? 1 : loan.balance().compareTo(largest.balance());
        if (largest == null || order > 0 || (order == 0 && loan.id().compareTo(largest.id()) > 0)) {
            largest = loan;
        }
    }
}
