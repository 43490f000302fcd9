package io.ecl.io.internal.segment;

import io.ecl.core.Exposure;
import io.ecl.core.Portfolio;
import io.ecl.core.Segment;
import io.ecl.core.SegmentationRule;
import io.ecl.core.segment.DefaultOutcome;
import io.ecl.core.segment.SegmentationReview;
import io.ecl.io.internal.job.JobContext;
import io.ecl.io.internal.job.Node;
import io.ecl.io.internal.table.Table;
import io.ecl.io.internal.table.TableSource;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Year;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Offers a table of past loans and what became of them for review. */
public final class LoanOutcomes {
    private static final List<String> KNOWN = List.of("id", "borrower", "date", "balance", "outcome");

    private record PastLoan(String id, Map<String, String> attributes, BigDecimal balance) implements Exposure {
        @Override
        public Map<String, Object> builtInFields() {
            return Map.of("id", id, "balance", balance);
        }
    }

    private LoanOutcomes() {}

    public static void offer(
            Node portfolio, JobContext context, Portfolio measured, Function<Segment, Portfolio> asOne) {
        portfolio.find("segment-review").map(node -> node.get("outcomes")).ifPresent(node -> {
            TableSource source = context.table(node);
            SegmentBy segmentBy = context.segmentBy(portfolio);
            SegmentationRule<Exposure> rule = segmentBy.rule().orElse(SegmentBy.SEGMENT_COLUMN);
            context.offer(new Reviewable(
                    "Past loans were followed from the dates at which they were performing. The exposure adds up their balances at"
                            + " those dates, and a loan that went on to default counts in full.",
                    context.valuation(),
                    () -> {
                        List<DefaultOutcome<Exposure>> outcomes = read(
                                source, segmentBy.columns(), context.valuation().date());
                        return PortfolioReview.raising(node.at(() -> SegmentationReview.of(rule, outcomes)), context);
                    },
                    measured,
                    asOne,
                    portfolio.mentions("by-segment")));
        });
    }

    /** The rows up to a date. */
    public static List<DefaultOutcome<Exposure>> read(TableSource source, List<String> segmentColumns, LocalDate upTo) {
        Table table = Table.open(source, KNOWN);
        table.refuseNearMisses();
        table.require("id", "date", "balance", "outcome");
        table.keepingAttributes(segmentColumns).adding("balance");
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        Stream.concat(segmentColumns.stream(), Stream.of("segment", "borrower"))
                .filter(name -> table.has(name) && !name.matches("(?i)balance|outcome"))
                .forEach(names::add);
        Set<Integer> taken =
                names.stream().map(name -> table.column(name).index()).collect(Collectors.toSet());
        table.otherColumns().stream()
                .filter(name -> !taken.contains(table.column(name).index()))
                .forEach(names::add);
        List<DefaultOutcome<Exposure>> outcomes = new ArrayList<>();
        Set<List<Object>> seen = new HashSet<>();
        table.forEach(row -> {
            String id = row.text("id");
            LocalDate date = row.date("date");
            if (id.isEmpty() || !seen.add(List.of(id, date))) {
                throw row.problem("id", "an id that no other row of " + date + " has");
            }
            if (row.isEmpty("outcome")) {
                throw row.problem("outcome", "yes or no; leave out the rows that are not yet known with 'only'");
            }
            if (row.isEmpty("balance")) {
                throw row.problem("balance", "what was owed on that date");
            }
            BigDecimal balance = row.amount("balance").max(BigDecimal.ZERO);
            Map<String, String> attributes = new HashMap<>();
            names.forEach(name -> attributes.put(name, row.text(name)));
            String borrower = table.has("borrower") ? row.text("borrower") : "";
            if (!date.isAfter(upTo)) {
                outcomes.add(new DefaultOutcome<>(
                        new PastLoan(id, attributes, balance),
                        borrower.isEmpty() ? id : borrower,
                        Year.from(date),
                        balance,
                        row.flag("outcome") ? balance : BigDecimal.ZERO));
            }
        });
        return outcomes;
    }
}
