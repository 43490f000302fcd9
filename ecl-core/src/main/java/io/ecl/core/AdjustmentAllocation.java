package io.ecl.core;

import io.ecl.core.internal.close.Addition;
import io.ecl.core.internal.run.Apportionment;
import io.ecl.core.internal.run.Apportionment.Basis;
import io.ecl.core.internal.run.Apportionment.Claim;
import io.ecl.core.internal.run.Apportionment.Holder;
import io.ecl.core.internal.run.Tally;
import io.ecl.core.internal.run.Tally.Group;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns a portfolio's post-model adjustments into lines, pro rata to the modelled ECL of each segment and stage. */
final class AdjustmentAllocation {
    private static final Rate LARGE = Rate.percent("10");
    private final List<PostModelAdjustment> adjustments;
    private final Measurement measurement;
    private final Translation translation;
    private final Valuation valuation;
    private final boolean holdsLines;
    private final boolean lenient;
    private final Map<Group, Holder> modelled = new HashMap<>();
    private final List<Line> held = new ArrayList<>();

    /** Under a sensitivity it is lenient: an adjustment books what the changed book can take, which may be nothing. */
    AdjustmentAllocation(
            List<PostModelAdjustment> adjustments, Measurement measurement, Translation translation, boolean lenient) {
        this.lenient = lenient;
        this.adjustments = adjustments;
        this.measurement = measurement;
        this.translation = translation;
        valuation = translation.localValuation();
        holdsLines = !lenient && adjustments.stream().anyMatch(PostModelAdjustment::hasExposureShares);
    }

    /** The modelled lines that were held back, in the reporting currency, and the adjustments' own, in the portfolio's. */
    record Result(List<Line> held, Map<Line, Explanation> lines) {}

    /** Takes note of a modelled line, and says whether it is held back until its share is known. */
    boolean holds(Line line) {
        if (!adjustments.isEmpty()) {
            modelled.merge(group(line), Holder.of(line), Holder::plus);
        }
        return holdsLines && held.add(line);
    }

    Result allocate(Tally tally) {
        if (adjustments.isEmpty()) {
            return new Result(List.of(), Map.of());
        }
        List<Group> groups = List.copyOf(tally.groups().keySet());
        List<Holder> holders = groups.stream()
                .map(group -> Objects.requireNonNull(modelled.get(group)))
                .toList();
        Apportionment apportionment = over(holders);
        List<Claim> claims = adjustments.stream()
                .map(adjustment -> claim(adjustment, groups, holders))
                .toList();
        List<BigDecimal[]> parts = apportionment.split(claims);
        Map<Line, Explanation> lines = new LinkedHashMap<>();
        List<PostModelAdjustment.Applied> booked = new ArrayList<>();
        for (int n = 0; n < claims.size(); n++) {
            PostModelAdjustment adjustment = adjustments.get(n);
            Claim claim = claims.get(n);
            Basis basis = apportionment.basis(claim.among());
            Money amount = money(Stream.of(parts.get(n)).reduce(BigDecimal.ZERO, BigDecimal::add));
            check(adjustment, claim, basis, amount);
            booked.add(adjustment.booked(amount));
            for (int i : basis.whole().signum() == 0 ? List.<Integer>of() : claim.among()) {
                Line line = line(n, groups.get(i), money(parts.get(n)[i]));
                lines.put(line, explain(line, claim.amount(), basis, holders.get(i)));
            }
        }
        checkSize(booked, tally.total().ecl());
        measurement.show(PortfolioResult.ADJUSTMENTS, List.copyOf(booked));
        measurement.show(Addition.ADJUSTMENT_LINES, Addition.of(lines.keySet()));
        return new Result(holdsLines ? withShares(groups, parts) : List.of(), lines);
    }

    private Claim claim(PostModelAdjustment adjustment, List<Group> groups, List<Holder> holders) {
        List<Integer> among = IntStream.range(0, groups.size())
                .filter(i ->
                        adjustment.covers(groups.get(i).segment(), groups.get(i).stage()))
                .boxed()
                .toList();
        Money ecl = money(among.stream().map(i -> holders.get(i).ecl()).reduce(BigDecimal.ZERO, BigDecimal::add));
        return new Claim(valuation.round(adjustment.amountOn(ecl)).amount(), among);
    }

    private void check(PostModelAdjustment adjustment, Claim claim, Basis basis, Money booked) {
        Money wanted = money(claim.amount());
        String name = "post-model adjustment '" + adjustment.reason() + "'";
        String scope = adjustment.scope();
        if (lenient) {
            return;
        } else if (basis.whole().signum() == 0 && claim.amount().signum() != 0) {
            throw new InvalidInputException(name + " has no exposure" + scope + " to be allocated to; remove it"
                    + (scope.isEmpty() ? "" : ", or correct its limits"));
        } else if (claim.amount().signum() < 0 && booked.compareTo(wanted) > 0) {
            throw new InvalidInputException(name + " of " + wanted + " takes the ECL" + scope
                    + " below 0; release at most " + money(booked.amount().negate()));
        } else if (!booked.equals(wanted)) {
            measurement.raise(FindingCode.POST_MODEL_ADJUSTMENT_LIMITED
                    .at(
                            adjustment.reason(),
                            "only " + booked + " of " + wanted + " is booked, as every allowance" + scope
                                    + " then equals its exposure")
                    .withEcl(wanted.minus(booked)));
        } else if (claim.among().isEmpty() && !scope.isEmpty()) {
            measurement.raise(FindingCode.POST_MODEL_ADJUSTMENT_LIMITED.at(
                    adjustment.reason(), "nothing is booked, as there is no exposure" + scope));
        }
        adjustment
                .expiry()
                .filter(valuation.date()::isAfter)
                .ifPresent(day -> measurement.raise(FindingCode.POST_MODEL_ADJUSTMENT_EXPIRED
                        .at(adjustment.reason(), booked + " is still included though it expired on " + day)
                        .withEcl(booked)));
    }

    private void checkSize(List<PostModelAdjustment.Applied> booked, Money ecl) {
        Money size = money(
                booked.stream().map(each -> each.amount().amount().abs()).reduce(BigDecimal.ZERO, BigDecimal::add));
        if (size.amount().compareTo(ecl.times(LARGE).amount().abs()) > 0) {
            measurement.raise(FindingCode.LARGE_POST_MODEL_ADJUSTMENT
                    .at("", "adjustments of " + size + " are more than " + LARGE + " of the modelled " + ecl)
                    .withEcl(size));
        }
    }

    private Line line(int adjustment, Group group, Money part) {
        Stage stage = group.stage();
        return new Line(
                "adjustment-" + (adjustment + 1) + ":" + group.segment()
                        + (stage == null ? "" : ":stage-" + stage.number()),
                group.segment(),
                stage,
                List.of("post-model adjustment: " + adjustments.get(adjustment).reason()),
                money(BigDecimal.ZERO),
                null,
                part,
                part,
                ResultValues.NONE.with(Line.CATEGORY, Addition.ADJUSTMENT));
    }

    private Explanation explain(Line line, BigDecimal amount, Basis basis, Holder holder) {
        BigDecimal part = line.ecl().amount();
        BigDecimal proRata = basis.part(amount, basis.of(holder));
        List<String> reasons = new ArrayList<>(line.reasons());
        if (part.subtract(proRata).abs().compareTo(BigDecimal.ONE.scaleByPowerOfTen(-places())) >= 0) {
            reasons.add("Pro rata it would take " + valuation.round(proRata) + ". It takes " + line.ecl()
                    + ", so that every allowance stays between 0 and its exposure.");
        }
        Map<String, Double> factors = new TreeMap<>(Map.of(
                "adjustment",
                amount.doubleValue(),
                "share",
                basis.of(holder).doubleValue() / basis.whole().doubleValue()));
        String label = basis.byEcl() ? "pro rata to ECL" : "pro rata to gross";
        return new Explanation(
                line.id(),
                line.ecl(),
                reasons,
                List.of(new Explanation.Term("all", label, factors, part.doubleValue())));
    }

    /** Splits each group's parts over its lines by the same rule. */
    private List<Line> withShares(List<Group> groups, List<BigDecimal[]> parts) {
        Map<Group, List<Integer>> members =
                IntStream.range(0, held.size()).boxed().collect(Collectors.groupingBy(i -> group(held.get(i))));
        List<Claim> claims = new ArrayList<>();
        Money[] shares = new Money[held.size()];
        Money nothing = Money.zero(translation.reporting().currency());
        Arrays.fill(shares, nothing);
        for (int g = 0; g < groups.size(); g++) {
            List<Integer> lines = Objects.requireNonNull(members.get(groups.get(g)));
            List<Integer> all = IntStream.range(0, lines.size()).boxed().toList();
            claims.clear();
            for (BigDecimal[] part : parts) {
                claims.add(new Claim(part[g], all));
            }
            List<BigDecimal[]> split = over(lines.stream()
                            .map(i -> Holder.of(held.get(i)))
                            .toList())
                    .split(claims);
            for (int n = 0; n < split.size(); n++) {
                // Translating the running sum makes the shares add up to the adjustment's translated line.
                BigDecimal running = BigDecimal.ZERO;
                Money given = nothing;
                for (int i = 0; adjustments.get(n).hasExposureShares() && i < lines.size(); i++) {
                    running = running.add(split.get(n)[i]);
                    Money upToHere = translation.apply(money(running));
                    shares[lines.get(i)] = shares[lines.get(i)].plus(upToHere.minus(given));
                    given = upToHere;
                }
            }
        }
        return IntStream.range(0, held.size())
                .mapToObj(i -> translation.apply(held.get(i)).withDetail(Line.ADJUSTMENT_SHARE, shares[i]))
                .toList();
    }

    private Apportionment over(List<Holder> holders) {
        return new Apportionment(holders, places());
    }

    private int places() {
        return valuation.rounding().amountPlaces(valuation.currency());
    }

    private Money money(BigDecimal amount) {
        return Money.of(amount, valuation.currency());
    }

    private static Group group(Line line) {
        return new Group(line.segment(), line.stage().orElse(null));
    }
}
