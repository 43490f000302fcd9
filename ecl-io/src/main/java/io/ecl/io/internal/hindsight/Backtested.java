package io.ecl.io.internal.hindsight;

import io.ecl.core.Allowance;
import io.ecl.core.DetailedFinding;
import io.ecl.core.FindingCode;
import io.ecl.core.InvalidInputException;
import io.ecl.core.internal.Problems;
import io.ecl.general.validation.LoanHindsight;
import io.ecl.io.HindsightReport;
import io.ecl.io.Results;
import io.ecl.io.internal.job.JobContext;
import io.ecl.io.internal.result.Events;
import io.ecl.io.internal.table.TableSource;
import io.ecl.matrix.ledger.Hindsight;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A backtest's figures, of ledgers or of loans, for those who show them.
 *
 * @param date up to which outcomes were followed
 * @param notBacktested why, by portfolio
 */
public record Backtested(
        LocalDate date,
        Map<String, List<Hindsight.AtDate>> ledgers,
        Optional<LoanHindsight> loans,
        Map<String, String> notBacktested,
        List<DetailedFinding> findings) {

    /** Of each portfolio of a job that has a ledger. */
    public static Backtested ofJob(Map<String, JobContext> contexts, LocalDate date, Collection<LocalDate> dates) {
        if (dates.isEmpty()) {
            throw new InvalidInputException("a backtest needs a date; give one or more before " + date);
        }
        Map<String, List<Hindsight.AtDate>> ledgers = new LinkedHashMap<>();
        Map<String, String> skipped = new LinkedHashMap<>();
        Set<DetailedFinding> findings = new LinkedHashSet<>();
        Problems problems = new Problems();
        contexts.forEach((name, context) -> {
            Consumer<DetailedFinding> raise = raised -> findings.add(raised.withPlace(place(name, raised)));
            try {
                if (context.ledgerSubject().isEmpty()) {
                    skipped.put(name, "it is no provision matrix; loans are backtested between two runs");
                }
                context.ledgerSubject()
                        .flatMap(subject -> subject.read(context, reason -> skipped.put(name, reason), raise))
                        .ifPresent(hindsight -> ledgers.put(name, hindsight.at(dates)));
                ledgers.getOrDefault(name, List.of())
                        .forEach(at -> at.findings().forEach(raise));
            } catch (InvalidInputException e) {
                e.at("portfolio " + name).problems().forEach(problems::add);
            }
        });
        problems.throwIfAny();
        requireAny(ledgers, skipped);
        return new Backtested(
                date,
                Collections.unmodifiableMap(ledgers),
                Optional.empty(),
                Collections.unmodifiableMap(skipped),
                List.copyOf(findings));
    }

    /** Of the portfolios that show {@link HindsightReport#BY_DATE}; empty if none does. */
    public static Optional<Backtested> of(Allowance allowance) {
        Map<String, List<Hindsight.AtDate>> ledgers = new LinkedHashMap<>();
        allowance
                .portfolios()
                .forEach(portfolio -> portfolio
                        .typedWorkings()
                        .get(HindsightReport.BY_DATE)
                        .filter(dates -> !dates.isEmpty())
                        .ifPresent(dates -> ledgers.put(portfolio.name(), dates)));
        Set<DetailedFinding> findings = new LinkedHashSet<>();
        ledgers.forEach((name, dates) -> dates.forEach(at ->
                at.findings().forEach(raised -> findings.add(raised.withPlace(place(name, raised))))));
        return ledgers.isEmpty()
                ? Optional.empty()
                : Optional.of(new Backtested(
                        allowance.valuation().date(), ledgers, Optional.empty(), Map.of(), List.copyOf(findings)));
    }

    private static String place(String portfolio, DetailedFinding raised) {
        String own = raised.finding().place();
        return own.isEmpty() ? portfolio : portfolio + ": " + own;
    }

    /** Of the loans in two runs, with the write-offs in a movement's table of events. */
    public static Backtested ofRuns(Results opening, Results closing, @Nullable Path events) {
        Problems problems = new Problems();
        for (Results run : List.of(opening, closing)) {
            run.findings().stream()
                    .map(DetailedFinding::finding)
                    .filter(finding -> finding.code().equals(FindingCode.NO_IDS.code()))
                    .forEach(finding -> problems.add(run.folder() + ", " + finding.place() + ": " + finding.message()
                            + "; loans are matched by id, so add that column and run the job again"));
        }
        problems.throwIfAny();
        LoanHindsight.Builder builder = LoanHindsight.builder()
                .opening(opening.totals().date(), opening::forEachLine)
                .closing(closing.totals().date(), closing::forEachLine);
        List<DetailedFinding> findings = new ArrayList<>();
        if (events != null) {
            Events given = new Events(closing.totals().total().currency());
            given.read(TableSource.of(events).withFindings(findings::add));
            given.forEachWrittenOff(builder::writeOff);
        }
        LoanHindsight loans = builder.build();
        requireAny(loans.portfolios(), loans.notBacktested());
        for (Results run : List.of(opening, closing)) {
            run.totals().portfolios().forEach((name, part) -> {
                if (part.rejectedCount() > 0 && loans.portfolios().containsKey(name)) {
                    findings.add(FindingCode.ROWS_REJECTED
                            .at(
                                    name,
                                    part.rejectedCount() + " bad row(s) of the run at "
                                            + run.totals().date() + " are taken as loans that were not there")
                            .withGross(part.rejectedGross()));
                }
            });
        }
        findings.addAll(loans.findings());
        return new Backtested(
                loans.closingDate(), Map.of(), Optional.of(loans), loans.notBacktested(), List.copyOf(findings));
    }

    private static void requireAny(Map<String, ?> tested, Map<String, String> skipped) {
        if (tested.isEmpty()) {
            throw new InvalidInputException("no portfolio can be backtested"
                    + skipped.entrySet().stream()
                            .map(each -> ". '" + each.getKey() + "': " + each.getValue())
                            .collect(Collectors.joining()));
        }
    }
}
