package io.ecl.general.internal.loan;

import io.ecl.core.DetailedFinding;
import io.ecl.core.Finding;
import io.ecl.core.Money;
import io.ecl.core.Stage;
import io.ecl.core.Totals;
import io.ecl.core.internal.LineColumns;
import io.ecl.core.internal.LineSum;
import io.ecl.general.BookProfile;
import io.ecl.general.internal.book.BalanceSigns;
import io.ecl.general.internal.book.LoanField;
import io.ecl.general.internal.book.LoanRow;
import io.ecl.general.internal.loss.Amounts;
import io.ecl.general.internal.loss.LoanScenarios;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Currency;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What is kept of measured loans beyond their lines. Each batch fills one, and they are merged in the book's order. */
final class BookSummary {
    private static final int EXAMPLES = 3;

    /** How many loans were noted for one thing, and the first few. */
    private static final class Noted {
        final List<String> ids = new ArrayList<>();
        final LineSum lines;

        Noted(Currency currency) {
            lines = new LineSum(currency);
        }

        void keep(String id) {
            if (ids.size() < EXAMPLES) {
                ids.add(id);
            }
        }

        String loans() {
            long count = lines.totals().count();
            return count
                    + (count == 1 ? " loan (" : " loans (")
                    + String.join(", ", ids)
                    + (count > EXAMPLES ? " and others)" : ")");
        }
    }

    /** A loan that may be looked at again. One that another JVM measured is staged here only then. */
    private record Kept(LoanRow loan, double balance, Supplier<LoanMeasurer.Staged> staged) {}

    private final Amounts.Sum[] byScenario;
    private final Map<Notice, Noted> noted = new EnumMap<>(Notice.class);
    private final Set<String> overridden = new HashSet<>();
    private final BalanceSigns signs = new BalanceSigns();
    private final ProfileSums profile;
    private final LoanSampler sampler;
    private final Currency currency;
    private double longestLife;
    private @Nullable Kept largest;
    private @Nullable Kept largestSecured;

    /** For a book, or for a part that will be added to that of the whole. */
    BookSummary(Amounts amounts, @Nullable BookSummary whole) {
        currency = amounts.valuation().currency();
        profile = new ProfileSums(currency, whole == null ? null : whole.profile);
        sampler = new LoanSampler(whole == null ? null : whole.sampler);
        byScenario = new Amounts.Sum[amounts.valuation().scenarios().list().size()];
        Arrays.setAll(byScenario, s -> amounts.new Sum());
    }

    /** Adds the loan whose line is the last of those, from parts that can come from another JVM. */
    void add(
            LoanRow loan,
            LineColumns lines,
            double[] eclByScenario,
            long notices,
            ProfileSums.Facts facts,
            Supplier<LoanMeasurer.Staged> staged) {
        int at = lines.size() - 1;
        for (int s = 0; s < byScenario.length; s++) {
            byScenario[s].add(eclByScenario[s]);
        }
        for (long left = notices; left != 0; left &= left - 1) {
            Notice notice = Notice.first(left);
            Noted loans = noted(notice);
            loans.lines.add(lines, at);
            loans.keep(lines.id(at));
            if (notice == Notice.OVERRIDDEN) {
                overridden.add(loan.id());
            } else if (notice == Notice.SECURED_AGAINST_TODAY && isLarger(loan, facts.balance(), largestSecured)) {
                largestSecured = new Kept(loan, facts.balance(), staged);
            }
        }
        signs.add(loan, facts.balance());
        sampler.add(loan, facts.stage(), lines, at, staged);
        profile.add(facts, lines, at);
        if (facts.stage() != Stage.THREE) {
            if (isLarger(loan, facts.balance(), largest)) {
                largest = new Kept(loan, facts.balance(), staged);
            }
            if (facts.months() > longestLife) {
                longestLife = facts.months();
            }
        }
    }

    void add(BookSummary later) {
        for (int s = 0; s < byScenario.length; s++) {
            byScenario[s].add(later.byScenario[s]);
        }
        later.noted.forEach((notice, loans) -> {
            noted(notice).lines.add(loans.lines);
            loans.ids.forEach(noted(notice)::keep);
        });
        signs.add(later.signs);
        sampler.add(later.sampler);
        profile.add(later.profile);
        longestLife = Math.max(longestLife, later.longestLife);
        overridden.addAll(later.overridden);
        largest = larger(largest, later.largest);
        largestSecured = larger(largestSecured, later.largestSecured);
    }

    /** The sum of the loans' rounded ECLs with one scenario at 100%. */
    Money ecl(int scenario) {
        return byScenario[scenario].total();
    }

    boolean wasOverridden(String id) {
        return overridden.contains(id);
    }

    /** The longest life of a performing loan, in months. */
    double longestLife() {
        return longestLife;
    }

    BookProfile profile() {
        return profile.profile();
    }

    LoanSampler sampler() {
        return sampler;
    }

    BalanceSigns signs() {
        return signs;
    }

    Optional<LoanScenarios> largestPerforming() {
        return Optional.ofNullable(largest).map(kept -> kept.staged().get().loan());
    }

    /** One finding for each thing that loans were noted for, with their number and the first few. */
    List<DetailedFinding> findings(LoanMeasurer measurer) {
        List<DetailedFinding> findings = new ArrayList<>();
        noted.forEach((notice, loans) -> {
            Finding finding = notice.code.at("", loans.loans() + ": " + notice.text + figure(notice, measurer));
            Totals totals = loans.lines.totals();
            Money gross = notice == Notice.OVERPAID ? signs.creditSum().orElseThrow() : totals.gross();
            findings.add(notice.stake == Notice.Stake.ECL ? finding.withEcl(totals.ecl()) : finding.withGross(gross));
        });
        return findings;
    }

    // The other ECL takes the plain sum, so it is worked out for one loan only.
    private String figure(Notice notice, LoanMeasurer measurer) {
        if (notice == Notice.SECURED_AGAINST_TODAY && largestSecured != null) {
            LoanMeasurer.Staged staged = largestSecured.staged().get();
            return ", under which the ECL of the largest, "
                    + largestSecured.loan().id() + ", is " + measurer.eclAgainstEachPeriod(staged)
                    + " and not " + measurer.book(staged, false).ecl();
        }
        return notice == Notice.OVERPAID
                ? "; the credit of " + signs.creditSum().orElseThrow() + " is a liability"
                : "";
    }

    private Noted noted(Notice notice) {
        Noted loans = noted.get(notice);
        if (loans == null) {
            loans = new Noted(currency);
            noted.put(notice, loans);
        }
        return loans;
    }

    private static @Nullable Kept larger(@Nullable Kept kept, @Nullable Kept next) {
        return next != null && isLarger(next.loan(), next.balance(), kept) ? next : kept;
    }

    // Ties go by id, so that the book's order cannot matter.
    private static boolean isLarger(LoanRow loan, double balance, @Nullable Kept kept) {
        if (kept == null || balance != kept.balance()) {
            return kept == null || balance > kept.balance();
        }
        int order = loan.get(LoanField.BALANCE).compareTo(kept.loan().get(LoanField.BALANCE));
        return order > 0 || (order == 0 && loan.id().compareTo(kept.loan().id()) > 0);
    }
}
