package io.ecl.general.internal.loss;

import io.ecl.core.Adjustment;
import io.ecl.core.InvalidInputException;
import io.ecl.core.PdCurve;
import io.ecl.core.PdModel;
import io.ecl.core.Rate;
import io.ecl.core.RatingCurves;
import io.ecl.core.Scenario;
import io.ecl.core.Segment;
import io.ecl.core.internal.Brief;
import io.ecl.core.internal.JointShift;
import io.ecl.core.internal.Models;
import io.ecl.general.GeneralApproach;
import io.ecl.general.Loan;
import io.ecl.general.internal.book.LoanField;
import io.ecl.general.internal.book.LoanRow;
import io.ecl.general.internal.staging.Risk;
import io.ecl.general.internal.staging.Stager;
import io.ecl.general.pd.RatingScale;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Finds a loan's PD curves, today and at origination. */
public final class LoanCurves {
    /**
     * Today's conditional PDs.
     *
     * @param byScenario each {@link Yearly}; none if the loan has no PD
     * @param shifted whether the forward-looking adjustment changed any
     * @param inputs before the shift: by scenario, or one for all
     * @param rising whether the source's PD rises within the years asked for
     */
    @SuppressWarnings("ArrayRecordComponent") // made for every loan, and never compared
    public record Today(double[][] byScenario, boolean shifted, List<PdCurve> inputs, boolean rising) {
        /** Of a loan that has no PD. */
        public static final Today NONE = new Today(new double[0][], false);

        /** Where no LGD follows the shift. */
        public Today(double[][] byScenario, boolean shifted) {
            this(byScenario, shifted, List.of(), false);
        }

        public PdCurve input(int scenario) {
            return inputs.get(inputs.size() == 1 ? 0 : scenario);
        }
    }

    private static final String AT_ORIGINATION = "_origination";

    private final GeneralApproach approach;
    private final RatingScale scale;
    private final List<Scenario> scenarios;
    private final Adjustment adjustment;
    private final @Nullable JointShift joint;
    private final Brief brief;
    private final @Nullable Adjustment outlook;
    private final @Nullable ShiftedTransitions transitions;
    private final @Nullable ShiftedTransitions transitionsAtOrigination;

    public LoanCurves(
            GeneralApproach approach,
            List<Scenario> scenarios,
            Adjustment adjustment,
            @Nullable Adjustment outlook,
            Brief brief) {
        this.brief = brief;
        this.adjustment = adjustment;
        joint = adjustment instanceof JointShift together ? together : null;
        this.approach = approach;
        scale = Stager.scaleOf(approach);
        this.scenarios = scenarios;
        this.outlook = outlook;
        transitions = ShiftedTransitions.of(approach, adjustment, scenarios);
        transitionsAtOrigination = ShiftedTransitions.of(approach, outlook, scenarios);
    }

    /** Today's PDs over the next so many years, after the forward-looking shift. */
    public Today today(LoanRow loan, int years) {
        return today(new LoanScenarios(loan, null, List.of(approach.defaults())), years);
    }

    /** The same under its segment's settings. */
    public Today today(LoanScenarios loan, int years) {
        PdModel<? super Loan> model = approach.pd().orElse(null);
        Segment segment = loan.loan().segment();
        if (model == null && !loan.vary()) {
            PdCurve own = own(loan.loan(), LoanField.PD_12M, LoanField.RATING);
            return own == null ? Today.NONE : shifted(own, inArrears(floored(own), loan.arrearsPd(0)), segment, years);
        }
        List<PdCurve> sources = new ArrayList<>();
        List<PdCurve> inputs = new ArrayList<>();
        for (int s = 0; s < scenarios.size(); s++) {
            LoanRow row = loan.row(s);
            PdCurve source = model == null
                    ? own(row, LoanField.PD_12M, LoanField.RATING)
                    : curve("PD model", model, row.loan(), scenarios.get(s));
            if (source == null) {
                return Today.NONE;
            }
            sources.add(source);
            inputs.add(inArrears(floored(source), loan.arrearsPd(s)));
        }
        return shifted(sources, inputs, segment, years);
    }

    /** The PD that a loan has in every year and scenario before the shift; NaN if it has no such one. */
    public double flat(LoanScenarios loan) {
        double pd = Math.max(approach.minimumPd().fraction(), loan.loan().number(LoanField.PD_12M));
        if (approach.pd().isPresent() || loan.vary() || !(loan.arrearsPd(0) <= pd) || transitions != null) {
            return Double.NaN;
        }
        pd = brief.pd(pd);
        return joint != null
                        || isLeftAlone(PdCurve.flat(Rate.of(pd)), loan.loan().segment())
                ? pd
                : Double.NaN;
    }

    @SuppressWarnings("ReferenceEquality") // as an adjustment promises
    private boolean isLeftAlone(PdCurve curve, Segment segment) {
        for (int s = 0; s < scenarios.size(); s++) {
            if (adjustment.shift(curve, segment, scenarios.get(s)) != curve) {
                return false;
            }
        }
        return true;
    }

    /** The first so many {@linkplain #flat flat} PDs after the shift: a column for each scenario and year. */
    public double[][][] shifted(double[] flat, int count) {
        if (joint != null) {
            return joint.shift(flat, count);
        }
        double[][][] same = new double[scenarios.size()][][];
        Arrays.fill(same, new double[][] {flat});
        return same;
    }

    /** The same for a curve that is already found. */
    public Today shifted(PdCurve curve, Segment segment, int years) {
        return shifted(curve, curve, segment, years);
    }

    private Today shifted(PdCurve source, PdCurve input, Segment segment, int years) {
        if (joint == null || (transitions != null && transitions.covers(source))) {
            return shifted(List.of(source), List.of(input), segment, years);
        }
        PdCurve scaled = brief.pd(input);
        double[][] pds = joint.shift(scaled, years);
        boolean shifted = false;
        for (int s = 0; s < pds.length && !shifted; s++) {
            shifted = differs(pds[s], scaled, years);
        }
        return new Today(pds, shifted, List.of(scaled), rises(source, years));
    }

    private Today shifted(List<PdCurve> sources, List<PdCurve> inputs, Segment segment, int years) {
        double[][] pds = new double[scenarios.size()][];
        boolean shifted = false;
        boolean rising = false;
        for (int s = 0; s < pds.length; s++) {
            PdCurve source = sources.get(sources.size() == 1 ? 0 : s);
            PdCurve input = inputs.get(inputs.size() == 1 ? 0 : s);
            pds[s] = transitions != null && transitions.covers(source)
                    ? DoubleStream.of(transitions.shift(source, input, segment, s, years))
                            .map(brief::pd)
                            .toArray()
                    : Yearly.of(adjustment.shift(brief.pd(input), segment, scenarios.get(s)), years);
            shifted = shifted || differs(pds[s], brief.pd(input), years);
            rising = rising || rises(source, years);
        }
        return new Today(
                pds,
                shifted,
                brief.pdFactor() == 1 ? inputs : inputs.stream().map(brief::pd).toList(),
                rising);
    }

    private static boolean rises(PdCurve curve, int years) {
        for (int year = 1; year < Math.min(years, curve.years()); year++) {
            if (curve.conditional(year) > curve.conditional(0) + Risk.TOLERANCE) {
                return true;
            }
        }
        return false;
    }

    private static PdCurve inArrears(PdCurve curve, double firstYear) {
        if (firstYear <= curve.conditional(0)) {
            return curve;
        }
        double[] years = new double[Math.max(2, curve.years())];
        Arrays.setAll(years, year -> year == 0 ? firstYear : curve.conditional(year));
        return PdCurve.ofConditional(years);
    }

    private static boolean differs(double[] pds, PdCurve input, int years) {
        for (int year = 0; year < Math.min(years, Math.max(pds.length, input.years())); year++) {
            if (Yearly.at(pds, year) != input.conditional(year)) {
                return true;
            }
        }
        return false;
    }

    /** The annualised PD that was expected at origination for the next so many months, given survival so far; NaN if not known. */
    public double atOrigination(LoanRow loan, int months) {
        PdModel<? super Loan> model = approach.originationPd().orElse(null);
        int from = (int) loan.number(LoanField.MONTHS_ON_BOOK, 0);
        if (model instanceof CurveByAge byAge
                && byAge.fromMonthZero(loan.loan()).isEmpty()) {
            return Double.NaN;
        }
        if (model != null) {
            Loan then = asOriginated(loan.loan());
            return expected(
                    scenario -> curve("origination PD model", model, then, scenario), loan.segment(), from, months);
        }
        double given = loan.number(LoanField.PD_12M_ORIGINATION);
        if (outlook == null && !Double.isNaN(given)) {
            return Math.max(given, approach.minimumPd().fraction());
        }
        PdCurve own = own(loan, LoanField.PD_12M_ORIGINATION, LoanField.RATING_ORIGINATION);
        PdCurve curve = own == null && approach.pd().orElse(null) instanceof CurveByAge byAge
                ? byAge.fromMonthZero(loan.loan()).orElse(null)
                : own;
        if (curve == null) {
            return Double.NaN;
        }
        return outlook == null
                ? Risk.annualised(survival(floored(curve), from, from + months), months)
                : expected(scenario -> curve, loan.segment(), from, months);
    }

    /** One PD that stands for its own risk over the next so many months, before arrears and the outlook; NaN if it has none. */
    public double unshifted(LoanRow loan, int months) {
        PdModel<? super Loan> model = approach.pd().orElse(null);
        if (model == null && loan.has(LoanField.PD_12M)) {
            return loan.number(LoanField.PD_12M);
        }
        double survival = 0;
        for (Scenario scenario : scenarios) {
            PdCurve curve = model == null
                    ? own(loan, LoanField.PD_12M, LoanField.RATING)
                    : curve("PD model", model, loan.loan(), scenario);
            if (curve == null) {
                return Double.NaN;
            } else if (model == null) {
                return curve.conditional(0);
            }
            survival += scenario.weight().fraction() * survival(curve, 0, months);
        }
        return Risk.annualised(survival, months);
    }

    private double expected(Function<Scenario, PdCurve> sources, Segment segment, int from, int months) {
        double survival = 0;
        for (int s = 0; s < scenarios.size(); s++) {
            Scenario scenario =
                    (brief.weights() == null ? scenarios : brief.weights().list()).get(s);
            PdCurve source = sources.apply(scenario);
            PdCurve curve = floored(source);
            if (outlook != null) {
                if (outlook.factor(segment, scenario) != 1) {
                    throw new InvalidInputException(
                            "the outlook at origination scales losses by " + outlook.factor(segment, scenario)
                                    + ", which the PD test cannot see; give one that shifts PDs, such as the one-factor model");
                }
                curve = transitionsAtOrigination != null && transitionsAtOrigination.covers(source)
                        ? PdCurve.ofConditional(
                                transitionsAtOrigination.shift(source, curve, segment, s, (from + months + 11) / 12))
                        : outlook.shift(curve, segment, scenario);
            }
            survival += scenario.weight().fraction() * survival(curve, from, from + months);
        }
        return Risk.annualised(survival, months);
    }

    private static Loan asOriginated(Loan loan) {
        Map<String, String> attributes = new LinkedHashMap<>(loan.attributes());
        loan.attributes().forEach((name, value) -> {
            if (name.endsWith(AT_ORIGINATION)) {
                attributes.put(name.substring(0, name.length() - AT_ORIGINATION.length()), value);
            }
        });
        // A job that segments its loans keeps their rating among the attributes too.
        loan.ratingOrigination().or(loan::rating).ifPresent(rating -> attributes.replace("rating", rating));
        return Loan.builder()
                .from(loan)
                .attributes(attributes)
                .rating(loan.ratingOrigination().or(loan::rating))
                .pd12m(loan.pd12mOrigination().or(loan::pd12m))
                .monthsOnBook(0)
                .daysPastDue(0)
                .watchlist(false)
                .covenantBreach(false)
                .forborne(false)
                .defaulted(false)
                .build();
    }

    private static double survival(PdCurve curve, int from, int to) {
        double survival = 1;
        for (int year = from / 12; year * 12 < to; year++) {
            int months = Math.min(to, year * 12 + 12) - Math.max(from, year * 12);
            survival *=
                    months == 12 ? 1 - curve.conditional(year) : Math.pow(1 - curve.conditional(year), months / 12.0);
        }
        return survival;
    }

    private @Nullable PdCurve own(LoanRow loan, LoanField<Rate> pd12m, LoanField<String> rating) {
        double given = loan.number(pd12m);
        if (!Double.isNaN(given)) {
            return PdCurve.flat(Rate.of(given));
        }
        if (!loan.has(rating) || approach.ratingCurves().isEmpty() || scale.isDefault(loan.get(rating))) {
            return null;
        }
        RatingCurves curves = approach.ratingCurves().get();
        return Models.askAbout("rating curves", curves, loan.id(), () -> curves.curve(loan.get(rating)));
    }

    private static PdCurve curve(String kind, PdModel<? super Loan> model, Loan loan, Scenario scenario) {
        return Models.askAbout(kind, model, loan.id(), () -> model.curve(loan, scenario));
    }

    private PdCurve floored(PdCurve curve) {
        double floor = approach.minimumPd().fraction();
        if (floor == 0) {
            return curve;
        }
        double[] years = new double[curve.years()];
        Arrays.setAll(years, year -> Math.max(floor, curve.conditional(year)));
        return PdCurve.ofConditional(years);
    }
}
