package io.ecl.general.internal.loan;

import io.ecl.core.Rate;
import io.ecl.core.Scenarios;
import io.ecl.core.Segment;
import io.ecl.core.SegmentationRule;
import io.ecl.core.internal.Names;
import io.ecl.core.internal.RunNotes;
import io.ecl.general.GeneralApproach;
import io.ecl.general.Loan;
import io.ecl.general.LoanDefaults;
import io.ecl.general.internal.Checks;
import io.ecl.general.internal.book.LoanField;
import io.ecl.general.internal.book.LoanRow;
import io.ecl.general.internal.book.SettableRow;
import io.ecl.general.internal.loss.LoanScenarios;
import io.ecl.general.internal.loss.RowLgd;
import io.ecl.general.pd.RatingScale;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives a loan its segment, and then what its portfolio sets for loans that lack it. Every model sees the result. */
public final class PortfolioDefaults {
    /** No value given. */
    public static final LoanDefaults NONE = LoanDefaults.builder().build();

    /** The default segmentation. An enum, so that it is still recognised after serialization. */
    public enum OwnSegment implements SegmentationRule<Loan> {
        INSTANCE;

        @Override
        public Segment match(Loan loan) {
            return loan.segment();
        }
    }

    private final GeneralApproach approach;
    private final RatingScale scale;
    private final Scenarios scenarios;
    private final List<LoanDefaults> otherwise;
    private final Map<Segment, List<LoanDefaults>> bySegment = new HashMap<>();

    PortfolioDefaults(GeneralApproach approach, RatingScale scale, Scenarios scenarios) {
        this.approach = approach;
        this.scale = scale;
        this.scenarios = scenarios;
        otherwise = resolve(NONE);
        approach.defaultsBySegment().forEach((segment, defaults) -> bySegment.put(segment, resolve(defaults)));
    }

    /** Notes each segment that has a setting, so that a misspelt one is found. */
    void note(RunNotes notes) {
        notes.addSegments("lgd", RowLgd.of(approach.lgd()).segments());
        approach.defaultsBySegment()
                .forEach((segment, defaults) ->
                        defaults.describe().keySet().forEach(key -> notes.addSegments(key, List.of(segment.name()))));
    }

    @SuppressWarnings("ReferenceEquality") // only a short cut
    LoanScenarios apply(SettableRow loan) {
        if (approach.segmentBy() != OwnSegment.INSTANCE) {
            loan.segmentBy(approach.segmentBy());
        }
        List<LoanDefaults> settings =
                bySegment.isEmpty() ? otherwise : bySegment.getOrDefault(loan.segment(), otherwise);
        if (settings.get(0) == NONE) {
            return new LoanScenarios(loan, null, settings);
        }
        if (!loan.has(LoanField.BEHAVIOURAL_MONTHS)) {
            settings.get(0).behaviouralMonths().ifPresent(months -> loan.set(LoanField.BEHAVIOURAL_MONTHS, months));
        }
        List<LoanRow> rows = settings.size() == 1 ? null : new ArrayList<>(Collections.nCopies(settings.size(), loan));
        if (!hasPdByRating(loan)) {
            fill(loan, rows, LoanField.PD_12M, settings, LoanDefaults::pd12m);
        }
        fill(loan, rows, LoanField.CCF, settings, LoanDefaults::ccf);
        fill(loan, rows, LoanField.PREPAYMENT_RATE, settings, LoanDefaults::prepaymentRate);
        return new LoanScenarios(loan, rows, settings);
    }

    private void fill(
            SettableRow loan,
            @Nullable List<LoanRow> rows,
            LoanField<Rate> field,
            List<LoanDefaults> settings,
            Function<LoanDefaults, Optional<Rate>> value) {
        Rate first = value.apply(settings.get(0)).orElse(null);
        if (first == null || loan.has(field)) {
            return;
        }
        double aboveFirst = 0;
        for (int s = 0; rows != null && s < rows.size(); s++) {
            Rate rate = value.apply(settings.get(s)).orElseThrow();
            rows.set(s, rows.get(s).with(field, rate));
            aboveFirst += scenarios.list().get(s).weight().fraction() * (rate.fraction() - first.fraction());
        }
        loan.set(field, aboveFirst == 0 ? first : Rate.of(Math.max(0, Math.min(1, first.fraction() + aboveFirst))));
    }

    private boolean hasPdByRating(LoanRow loan) {
        String rating = loan.find(LoanField.RATING);
        return rating != null && (approach.ratingCurves().isPresent() || scale.isDefault(rating));
    }

    /** A segment's settings over the portfolio's: by scenario, or one for all. */
    private List<LoanDefaults> resolve(LoanDefaults segment) {
        LoanDefaults all = approach.defaults();
        List<String> names = scenarios.names();
        Stream.of(all, segment)
                .flatMap(defaults -> defaults.byScenario().keySet().stream())
                .forEach(name -> Checks.require(
                        names.contains(name),
                        "defaults are given for '" + name + "', which is not a scenario; " + Names.hint(name, names)));
        List<LoanDefaults> resolved = names.stream()
                .map(name -> latest(
                        all,
                        all.byScenario().getOrDefault(name, NONE),
                        segment,
                        segment.byScenario().getOrDefault(name, NONE)))
                .toList();
        for (int s = 0; s < names.size(); s++) {
            for (LoanDefaults other : resolved) {
                for (String key : other.describe().keySet()) {
                    Checks.require(
                            resolved.get(s).describe().containsKey(key),
                            key + " is missing for scenario '" + names.get(s) + "'; give one for every scenario");
                }
            }
        }
        LoanDefaults first = resolved.get(0);
        return Set.copyOf(resolved).size() > 1 ? resolved : List.of(first.equals(NONE) ? NONE : first);
    }

    private static LoanDefaults latest(LoanDefaults... layers) {
        LoanDefaults.Builder merged = LoanDefaults.builder();
        Map<Integer, Rate> pds = Map.of();
        Map<Integer, Rate> lgds = Map.of();
        for (LoanDefaults layer : layers) {
            // A table replaces the one before, where a builder would mix their steps.
            pds = layer.pdByArrears().isEmpty() ? pds : layer.pdByArrears();
            lgds = layer.lgdInDefault().isEmpty() ? lgds : layer.lgdInDefault();
            merged.from(layer);
        }
        return merged.pdByArrears(pds).lgdInDefault(lgds).byScenario(Map.of()).build();
    }
}
