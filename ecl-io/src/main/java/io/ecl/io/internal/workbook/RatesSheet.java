package io.ecl.io.internal.workbook;

import static io.ecl.io.internal.workbook.Expr.ONE;
import static io.ecl.io.internal.workbook.Expr.UNKNOWN;
import static io.ecl.io.internal.workbook.Expr.ZERO;
import static io.ecl.io.internal.workbook.Format.AMOUNT;
import static io.ecl.io.internal.workbook.Format.RATE;

import io.ecl.core.PortfolioResult;
import io.ecl.core.Segment;
import io.ecl.matrix.FlowWorkings;
import io.ecl.matrix.LossRates;
import io.ecl.matrix.MatrixResult;
import io.ecl.matrix.PaymentProfile;
import io.ecl.matrix.SegmentRates;
import io.ecl.matrix.ledger.TrackedDefaults;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The historical loss rates of a matrix as formulas, segment by segment. */
final class RatesSheet {
    private final Sheet sheet;
    private final LocalDate date;
    private final Map<List<Object>, Bucket> buckets = new HashMap<>();

    /** The cells of each bucket's PD and loss rate. */
    record Rates(List<Expr> pds, List<Expr> rates) {}

    /**
     * The cells that a bucket's lines take, after notching.
     *
     * @param byScenario empty if the scenarios share the rate
     * @param pds by scenario, or one for all
     */
    record Bucket(Expr rate, Expr unnotched, List<Expr> byScenario, List<Expr> pds) {
        Expr pd(int scenario) {
            return pds.get(byScenario.isEmpty() ? 0 : scenario);
        }
    }

    RatesSheet(Book book, PortfolioResult portfolio, MatrixResult matrix, List<Expr> weights) {
        sheet = book.sheet("Rates", portfolio)
                .title("Historical loss rates: " + portfolio.name() + ", in "
                        + matrix.valuation().currency());
        date = matrix.valuation().date();
        matrix.segments().forEach(segment -> write(segment, weights));
    }

    Bucket of(Segment segment, String bucket) {
        return Objects.requireNonNull(buckets.get(List.of(segment, bucket)));
    }

    private void write(SegmentRates segment, List<Expr> weights) {
        if (!segment.segment().equals(Segment.ALL)) {
            sheet.heading("Segment: " + segment.segment());
        }
        Lgds lgds = LgdFormulas.write(sheet, segment, date);
        List<Expr> pds = trackedPds(segment);
        List<Rates> each = new ArrayList<>();
        segment.byScenario().forEach((scenario, own) -> {
            sheet.heading("Scenario: " + scenario);
            each.add(rates(segment, own, pds, lgds));
        });
        List<Expr> rates;
        if (each.isEmpty()) {
            each.add(rates(segment, segment.estimated(), pds, lgds));
            rates = each.get(0).rates();
        } else {
            sheet.header("Bucket", segment.buckets().labels());
            Row row = sheet.total("Weighted historical loss rate");
            rates = byBucket(segment, k -> row.formula(Expr.weighted(column(each, Rates::rates, k), weights), RATE));
        }
        for (int k = 0; k < rates.size(); k++) {
            int source = segment.rateBucket(k);
            buckets.put(
                    List.of(segment.segment(), segment.buckets().label(k)),
                    new Bucket(
                            rates.get(source),
                            rates.get(k),
                            segment.byScenario().isEmpty() ? List.of() : column(each, Rates::rates, source),
                            column(each, Rates::pds, source)));
        }
    }

    private Rates rates(SegmentRates segment, LossRates figures, List<Expr> tracked, Lgds lgds) {
        FlowWorkings flows = figures.flows();
        if (flows != null) {
            return new FlowFormulas(sheet, flows, segment.buckets(), lgds).write(figures, date);
        }
        List<Expr> whole = segment.typedAssumptions()
                .get(PaymentProfile.ASSUMED)
                .map(profile -> profile(profile, segment))
                .orElseGet(() -> byBucket(segment, k -> UNKNOWN));
        sheet.header("Bucket", segment.buckets().labels());
        if (figures.pds().equals(figures.rates())
                && Double.isNaN(lgds.of(0, date).value())
                && segment.typedWorkings().get(TrackedDefaults.BY_BUCKET).isEmpty()) {
            Row row = sheet.total("Historical loss rate");
            List<Expr> rates =
                    byBucket(segment, k -> row.reaching(figures.rates().get(k), whole.get(k)));
            return new Rates(rates, rates);
        }
        Row pdRow = sheet.row("Probability of default");
        Row lgdRow = sheet.row("Loss given default");
        Row rateRow = sheet.total("Historical loss rate");
        List<Expr> pds = byBucket(segment, k -> pdRow.reaching(figures.pds().get(k), tracked.get(k)));
        return new Rates(pds, byBucket(segment, k -> {
            double pd = figures.pds().get(k).fraction();
            Expr known = lgds.of(k, date);
            // A PD of 0 hides the LGD.
            double figure =
                    pd > 0 ? figures.rates().get(k).fraction() / pd : Double.isNaN(known.value()) ? 1 : known.value();
            return rateRow.reaching(figures.rates().get(k), pds.get(k).times(lgdRow.reaching(figure, RATE, known)));
        }));
    }

    private List<Expr> trackedPds(SegmentRates segment) {
        List<TrackedDefaults.Observed> years =
                segment.typedWorkings().get(TrackedDefaults.BY_YEAR).orElse(List.of());
        if (years.isEmpty()) {
            return byBucket(segment, k -> UNKNOWN);
        }
        sheet.header("Balances followed to default", "Followed", "Defaulted", "Probability of default");
        return byBucket(segment, k -> {
            String label = segment.buckets().label(k);
            List<List<Expr>> rows = new ArrayList<>();
            for (TrackedDefaults.Observed year : years) {
                if (year.bucket().equals(label)) {
                    Row row = sheet.row(label + " in " + year.year());
                    List<Expr> cells = List.of(row.input(year.observed()), row.input(year.defaulted()));
                    pd(row, cells.get(0), cells.get(1));
                    rows.add(cells);
                }
            }
            if (rows.isEmpty()) {
                // From the gate on, nothing is followed.
                return ONE;
            }
            Row all = sheet.total(label + " in all years");
            return pd(
                    all,
                    all.formula(Range.down(rows, 0).sum(), AMOUNT),
                    all.formula(Range.down(rows, 1).sum(), AMOUNT));
        });
    }

    private static Expr pd(Row row, Expr followed, Expr defaulted) {
        return row.formula(defaulted.overOr(followed, ZERO).atMost(ONE), RATE);
    }

    private List<Expr> profile(PaymentProfile profile, SegmentRates segment) {
        sheet.header("Payment profile", segment.buckets().labels());
        Expr sales = sheet.row("Credit sales").input(profile.sales());
        Row paidRow = sheet.row("Paid in the bucket");
        Range paid = new Range(profile.paid().stream().map(paidRow::input).toList());
        Row unpaidRow = sheet.row("Unpaid on entering it");
        Expr lost = sheet.row("Never paid").formula(sales.minus(paid.sum()), AMOUNT);
        return byBucket(
                segment,
                k -> lost.overOr(unpaidRow.formula(sales.minus(paid.part(0, k).sum()), AMOUNT), ZERO));
    }

    private static List<Expr> byBucket(SegmentRates segment, IntFunction<Expr> cell) {
        return IntStream.range(0, segment.buckets().size()).mapToObj(cell).toList();
    }

    private static List<Expr> column(List<Rates> each, Function<Rates, List<Expr>> row, int bucket) {
        return each.stream().map(rates -> row.apply(rates).get(bucket)).toList();
    }
}
