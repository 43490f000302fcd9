package io.ecl.general.internal.hindsight;

import io.ecl.core.DetailedFinding;
import io.ecl.core.Line;
import io.ecl.core.internal.Problems;
import io.ecl.general.validation.LoanHindsight;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Takes all the closing lines, then the opening ones, and sorts them into portfolios. */
public final class FollowedLoans {
    private final LocalDate from;
    private final LocalDate to;
    private final Map<String, Set<String>> writeOffs;
    private final Map<String, FollowedBook> books = new LinkedHashMap<>();

    public FollowedLoans(LocalDate from, LocalDate to, Map<String, Set<String>> writeOffs) {
        this.from = from;
        this.to = to;
        this.writeOffs = writeOffs;
    }

    public void closing(String portfolio, Line line) {
        book(portfolio).closing(line);
    }

    public void opening(String portfolio, Line line) {
        book(portfolio).opening(line);
    }

    private FollowedBook book(String portfolio) {
        return books.computeIfAbsent(
                portfolio, name -> new FollowedBook(name, years(), writeOffs.getOrDefault(name, Set.of())));
    }

    // Month-ends are whole months apart, whatever their lengths.
    private double years() {
        LocalDate start = from.plusDays(1);
        LocalDate end = to.plusDays(1);
        long months = ChronoUnit.MONTHS.between(start, end);
        return months / 12.0 + ChronoUnit.DAYS.between(start.plusMonths(months), end) / 365.0;
    }

    public LoanHindsight result() {
        Problems problems = new Problems();
        new TreeMap<>(writeOffs)
                .keySet().stream()
                        .filter(name -> !books.containsKey(name))
                        .forEach(name -> problems.add("a write-off names the portfolio '" + name
                                + "', which is in neither run; give one of " + books.keySet()));
        problems.throwIfAny();
        Map<String, LoanHindsight.Book> tested = new LinkedHashMap<>();
        Map<String, String> skipped = new LinkedHashMap<>();
        List<DetailedFinding> findings = new ArrayList<>();
        books.forEach((name, book) -> book.obstacle()
                .ifPresentOrElse(
                        reason -> skipped.put(name, reason), () -> tested.put(name, book.result(findings::add))));
        return new LoanHindsight(
                from,
                to,
                Collections.unmodifiableMap(tested),
                Collections.unmodifiableMap(skipped),
                List.copyOf(findings));
    }
}
