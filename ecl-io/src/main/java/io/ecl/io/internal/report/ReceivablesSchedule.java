package io.ecl.io.internal.report;

import io.ecl.core.Money;
import io.ecl.core.PortfolioResult;
import io.ecl.core.Rate;
import io.ecl.core.ResultValues;
import io.ecl.core.Segment;
import io.ecl.io.internal.report.page.HtmlTable;
import io.ecl.io.internal.report.page.Words;
import io.ecl.matrix.Category;
import io.ecl.matrix.MatrixLine;
import io.ecl.matrix.MatrixResult;
import io.ecl.matrix.PaymentProfile;
import io.ecl.matrix.Schedule;
import io.ecl.matrix.SegmentRates;
import io.ecl.matrix.ledger.TrackedDefaults;
import j2html.tags.DomContent;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** From the ledger's net balance to the balance net of the allowance, with a row for each account and bucket. */
final class ReceivablesSchedule {
    private static final int MOST_ACCOUNTS = 15;
    private static final int MOST_SEGMENTS = 12;

    private final PortfolioResult portfolio;
    private final MatrixResult matrix;
    private final Money zero;
    private final boolean adjusted;
    private final boolean floored;
    private final HtmlTable rows;

    ReceivablesSchedule(PortfolioResult portfolio, MatrixResult matrix) {
        this.portfolio = portfolio;
        this.matrix = matrix;
        zero = Money.zero(matrix.valuation().currency());
        floored = matrix.lines().stream().anyMatch(line -> line.floor().isPresent());
        adjusted = matrix.lines().stream()
                .anyMatch(line -> Math.abs(line.ownRate().fraction()
                                - line.historicalRate().fraction())
                        > 1e-12);
        boolean accounts = matrix.lines().stream().anyMatch(line -> line.category() != Category.GENERAL);
        rows = new HtmlTable("Schedule of the allowance, " + zero.currency())
                .labels(accounts ? "Account or days past due" : "Days past due")
                .figures("Balance")
                .labels(accounts ? "Basis or rating" : "Basis")
                .figures(
                        "PD",
                        "LGD",
                        "Historical loss rate",
                        OutlookSection.moves(matrix) ? "Rate with outlook" : "Rate after rounding",
                        "Rate after sovereign floor",
                        "ECL",
                        "Net balance");
    }

    DomContent render() {
        Schedule schedule = matrix.schedule();
        boolean credits = schedule.creditBalances().amount().signum() != 0;
        if (credits) {
            rows.row("Ledger balance", schedule.net()).row("Add credit balances", schedule.creditBalances());
            rows.subtotal("Gross balance", schedule.gross());
        }
        Map<Category, List<MatrixLine>> parts = group(matrix.lines(), MatrixLine::category);
        new TreeMap<>(parts).forEach((category, lines) -> {
            if (category == Category.GENERAL) {
                general(lines, parts.size() > 1);
            } else {
                accounts(category, lines);
            }
        });
        Money booked = portfolio.localTotals().ecl();
        Money added = booked.minus(schedule.allowance());
        if (credits || !added.equals(zero)) {
            rows.subtotal(amounts("All accounts", schedule.gross(), schedule.allowance()));
        }
        Money adjustments = PortfolioSection.localAdjustments(portfolio);
        addition(ExposureTables.ADJUSTMENTS, adjustments);
        addition(ExposureTables.EXCESS, added.minus(adjustments));
        if (credits) {
            Money less = zero.minus(schedule.creditBalances());
            if (!added.equals(zero)) {
                rows.subtotal(amounts("Before credit balances", schedule.gross(), booked));
            }
            rows.note("The note for the accounts (35N) shows the net balance before credit balances, "
                    + Words.money(schedule.gross().minus(booked))
                    + ", since they are owed to customers and carry no credit risk.");
            rows.subtotal(sums("Less credit balances", less, null, less));
        }
        rows.total(sums("Total", schedule.net(), booked, schedule.net().minus(booked)));
        schedule.difference()
                .ifPresent(gap -> rows.note(
                        gap.equals(zero)
                                ? "The balance ties to the general ledger."
                                : "The general ledger shows "
                                        + Words.money(schedule.ledgerTotal().orElseThrow()) + ", a difference of "
                                        + Words.money(gap) + "."));
        return rows.note(
                        "The ECL is the balance times the last rate shown. Rates are printed with fewer decimals than were used.")
                .render();
    }

    private void addition(String name, Money ecl) {
        if (!ecl.equals(zero)) {
            rows.subtotal(sums(name, null, ecl, zero.minus(ecl)));
        }
    }

    private void accounts(Category category, List<MatrixLine> lines) {
        rows.heading(
                switch (category) {
                    case SPECIFIC -> "Specific provisions";
                    case INTER_COMPANY -> "Group companies";
                    case GOVERNMENT -> "Government";
                    default -> "Material accounts";
                });
        List<MatrixLine> largest = lines.stream()
                .sorted(Comparator.comparing(MatrixLine::gross).reversed())
                .toList();
        int shown = largest.size() > MOST_ACCOUNTS + 1 ? MOST_ACCOUNTS : largest.size();
        for (MatrixLine line : largest.subList(0, shown)) {
            line.risk()
                    .ifPresentOrElse(
                            risk -> row(
                                    line.id(),
                                    line,
                                    Objects.requireNonNullElse(risk.rating(), "Given PD") + ", "
                                            + MatrixMethod.months(risk.months()),
                                    risk.pd(),
                                    risk.lgd()),
                            () -> row(line.id(), line, "Given rate", null, null));
        }
        if (shown < largest.size()) {
            rows.row(amounts(
                    Words.count(largest.size() - shown, "smaller account"), largest.subList(shown, largest.size())));
        }
    }

    private void general(List<MatrixLine> lines, boolean besideAccounts) {
        Map<Segment, List<MatrixLine>> bySegment = group(lines, MatrixLine::segment);
        if (bySegment.size() > MOST_SEGMENTS) {
            rows.heading("The provision matrix, by segment");
            bySegment.forEach((segment, own) -> rows.row(amounts(segment.name(), own)));
            return;
        }
        for (SegmentRates rates : matrix.segments()) {
            List<MatrixLine> own = bySegment.getOrDefault(rates.segment(), List.of());
            String name = rates.segment().equals(Segment.ALL)
                    ? "Other customers"
                    : rates.segment().name();
            if (besideAccounts || bySegment.size() > 1) {
                rows.heading("Provision matrix: " + name);
            }
            own.stream()
                    .filter(line -> line.country().isEmpty() || !line.gross().equals(zero))
                    .forEach(line -> bucket(rates, line));
            if (besideAccounts || bySegment.size() > 1) {
                rows.subtotal(amounts("Subtotal", own));
            }
        }
    }

    private void bucket(SegmentRates rates, MatrixLine line) {
        String label = line.bucket().orElseThrow();
        int own = rates.buckets().indexOf(label);
        int source = rates.rateBucket(own);
        Rate pd = rates.estimated().pds().get(source);
        boolean split = MatrixMethod.isSplit(rates);
        String basis = source != own
                ? "Rate of " + rates.buckets().label(source)
                : pd.equals(Rate.ONE) && split ? "In default" : basis(rates);
        row(
                line.country().map(country -> country + ": ").orElse("") + Words.capital(label),
                line,
                basis,
                split ? pd : null,
                split && pd.fraction() > 0
                        ? Rate.of(rates.estimated().rates().get(source).fraction() / pd.fraction())
                        : null);
    }

    private static String basis(SegmentRates rates) {
        ResultValues assumed = rates.typedAssumptions();
        if (rates.estimated().flows() != null) {
            return "Flow rates";
        }
        return assumed.get(TrackedDefaults.ASSUMED).isPresent()
                ? "Tracked"
                : assumed.get(PaymentProfile.ASSUMED).isPresent() ? "Payments" : "Given";
    }

    private void row(String name, MatrixLine line, String basis, @Nullable Rate pd, @Nullable Rate lgd) {
        rows.row(
                name,
                line.gross(),
                basis,
                pd,
                lgd,
                line.historicalRate(),
                adjusted ? line.ownRate() : null,
                floored ? line.lossRate() : null,
                line.ecl(),
                line.gross().minus(line.ecl()));
    }

    private List<@Nullable Object> amounts(String name, List<MatrixLine> lines) {
        return amounts(
                name,
                lines.stream().map(MatrixLine::gross).reduce(zero, Money::plus),
                lines.stream().map(MatrixLine::ecl).reduce(zero, Money::plus));
    }

    private static List<@Nullable Object> amounts(String name, Money gross, Money ecl) {
        return sums(name, gross, ecl, gross.minus(ecl));
    }

    private static List<@Nullable Object> sums(String name, @Nullable Money gross, @Nullable Money ecl, Money net) {
        return Arrays.<@Nullable Object>asList(name, gross, null, null, null, null, null, null, ecl, net);
    }

    private static <K> Map<K, List<MatrixLine>> group(List<MatrixLine> lines, Function<MatrixLine, K> key) {
        return lines.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }
}
