package io.ecl.core.internal.beside;

import io.ecl.core.Finding;
import io.ecl.core.FindingCode;
import io.ecl.core.Line;
import io.ecl.core.Money;
import io.ecl.core.ReportedFigures;
import io.ecl.core.ResultValues;
import io.ecl.core.Stage;
import io.ecl.core.Totals;
import io.ecl.core.internal.LineColumns;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Currency;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Compares a portfolio's lines, in their own currency, with the figures that they say another system gave. */
public final class ReportedRun {
    private static final int LARGEST = 20;

    private final UnaryOperator<Money> translation;
    private final Map<Stage, Map<Stage, Totals>> stages = new EnumMap<>(Stage.class);
    private final TreeSet<ReportedFigures.Difference> largest =
            new TreeSet<>(Comparator.comparing((ReportedFigures.Difference each) ->
                            each.ecl().minus(each.reportedEcl()).amount().abs())
                    .reversed()
                    .thenComparing(ReportedFigures.Difference::id));
    private long count;
    private long restaged;
    private long unsplit;
    private Money theirs;
    private Money ours;
    private Money staging;

    public ReportedRun(Currency local, UnaryOperator<Money> translation) {
        this.translation = translation;
        theirs = translation.apply(Money.zero(local));
        ours = theirs;
        staging = theirs;
    }

    /** Whether {@link #add} would do anything with that line. */
    public static boolean concerns(LineColumns lines, int at) {
        return lines.detail(at, ReportedFigures.STAGE) != null || lines.detail(at, ReportedFigures.ECL) != null;
    }

    public void add(Line line) {
        ResultValues details = line.typedDetails();
        Optional<Stage> theirStage = details.get(ReportedFigures.STAGE);
        Optional<Money> theirEcl = details.get(ReportedFigures.ECL);
        if (theirStage.isEmpty() && theirEcl.isEmpty()) {
            return;
        }
        Money ecl = translation.apply(line.ecl());
        Money byStage = Money.zero(ecl.currency());
        if (theirStage.isPresent() && line.stage().isPresent()) {
            stages.computeIfAbsent(theirStage.get(), stage -> new EnumMap<>(Stage.class))
                    .merge(line.stage().get(), new Totals(1, translation.apply(line.gross()), ecl), Totals::plus);
            if (!theirStage.equals(line.stage())) {
                restaged++;
                Optional<Money> atTheirs =
                        details.get(ReportedFigures.ECL_AT_THEIR_STAGE).or(() -> ownFigure(line, theirStage.get()));
                unsplit += atTheirs.isEmpty() && theirEcl.isPresent() ? 1 : 0;
                byStage = ecl.minus(atTheirs.or(() -> theirEcl).map(translation).orElse(ecl));
            }
        }
        if (theirEcl.isPresent()) {
            Money reported = translation.apply(theirEcl.get());
            count++;
            theirs = theirs.plus(reported);
            ours = ours.plus(ecl);
            staging = staging.plus(byStage);
            if (!ecl.equals(reported)) {
                largest.add(new ReportedFigures.Difference(
                        line.id(),
                        theirStage,
                        line.stage(),
                        reported,
                        ecl,
                        byStage,
                        ecl.minus(reported).minus(byStage)));
            }
            if (largest.size() > LARGEST) {
                largest.pollLast();
            }
        }
    }

    /** A performing line has its ECL in both performing stages, unless it is carried at another amount. */
    private static Optional<Money> ownFigure(Line line, Stage theirs) {
        Function<Stage, Optional<Money>> at = stage -> switch (stage) {
            case ONE -> line.ecl12m();
            case TWO -> Optional.of(line.eclLifetime());
            case THREE -> Optional.empty();
        };
        return line.stage().flatMap(at).filter(line.ecl()::equals).flatMap(booked -> at.apply(theirs));
    }

    /** Empty if none of so many lines gives either figure. */
    public Optional<ReportedFigures> finish(long lines, Consumer<Finding> findings) {
        if (count == 0 && stages.isEmpty()) {
            return Optional.empty();
        }
        Money difference = ours.minus(theirs);
        List<String> doubts = new ArrayList<>();
        if (restaged > 0) {
            doubts.add(restaged + " exposure(s) are in another stage than the one reported");
        }
        if (!largest.isEmpty()) {
            doubts.add(
                    "our ECL is " + ours + " where " + theirs + " was reported, and the largest difference is that of '"
                            + largest.first().id() + "'");
        }
        if (unsplit > 0) {
            doubts.add(
                    unsplit + " cannot be measured at the reported stage, so their whole difference counts as staging");
        }
        if (count > 0 && count < lines) {
            doubts.add((lines - count) + " exposure(s) have no reported ECL, and are not compared");
        }
        if (!doubts.isEmpty()) {
            findings.accept(FindingCode.REPORTED_FIGURES_DIFFER.at("", String.join("; ", doubts)));
        }
        stages.replaceAll((stage, row) -> Collections.unmodifiableMap(row));
        return Optional.of(new ReportedFigures(
                count,
                theirs,
                ours,
                difference,
                staging,
                difference.minus(staging),
                Collections.unmodifiableMap(stages),
                List.copyOf(largest)));
    }
}
