package io.ecl.core.internal;

import io.ecl.core.Finding;
import io.ecl.core.FindingCode;
import io.ecl.core.Provenance;
import io.ecl.core.RejectedRow;
import io.ecl.core.Segment;
import java.time.YearMonth;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What one part of a portfolio's measurement leaves for another to check, where their modules cannot meet. */
public final class RunNotes {
    /** A measurement, or a view of one, that keeps notes. */
    public interface Keeper {
        /** The portfolio's notes. */
        RunNotes notes();
    }

    /**
     * The months over which loss rates were measured.
     *
     * @param first inclusive
     * @param last inclusive
     */
    public record Window(YearMonth first, YearMonth last) {}

    /**
     * A book's overall loss rate at the end of each month or quarter.
     *
     * @param stepMonths 1 or 3
     * @param rates fractions
     */
    public record Losses(int stepMonths, Map<YearMonth, Double> rates) {}

    private static final int LONG_LIFE_MONTHS = 24;

    private final Set<Window> windows = new LinkedHashSet<>();
    private final Map<String, Set<String>> settingsBySegment = new TreeMap<>();
    private Set<Provenance> provenance = Collections.synchronizedSet(new LinkedHashSet<>());
    private @Nullable Consumer<RejectedRow> rejections;
    private boolean partOfBook;
    private Supplier<Optional<Losses>> losses = Optional::empty;
    private double longestLife;
    private boolean oneYearFactor;
    private boolean adjusted;
    private boolean proposal;
    private Brief brief = Brief.NONE;
    private boolean briefTaken;

    /** The notes of a measurement; blank ones for a host's own, which keeps none. */
    public static RunNotes of(Object measurement) {
        return measurement instanceof Keeper keeper ? keeper.notes() : new RunNotes();
    }

    /** Notes what the engine asks of the model. */
    public synchronized void brief(Brief asked) {
        brief = asked;
    }

    /** For a model that will do what it asks. */
    public synchronized Brief takeBrief() {
        briefTaken = true;
        return brief;
    }

    /** Whether a model has. */
    public synchronized boolean isBriefTaken() {
        return briefTaken;
    }

    /** Notes where an input came from. */
    public synchronized void cite(List<Provenance> tables) {
        provenance.addAll(tables);
    }

    /** Blank notes, whose citations come here. */
    public synchronized RunNotes onlyCiting() {
        RunNotes view = new RunNotes();
        view.provenance = provenance;
        return view;
    }

    /** The distinct tables, in the order first used. */
    public synchronized List<Provenance> provenance() {
        return List.copyOf(provenance);
    }

    /** Notes that the host goes on without bad rows. */
    public synchronized void acceptRejections(Consumer<RejectedRow> taker) {
        rejections = taker;
    }

    /** Takes bad rows, on the calling thread; empty if they are to be refused. */
    public synchronized Optional<Consumer<RejectedRow>> rejections() {
        return Optional.ofNullable(rejections);
    }

    /** Notes that only a batch is measured, from which the book as a whole cannot be judged. */
    public synchronized void markPartOfBook() {
        partOfBook = true;
    }

    /** Whether only a batch is measured. */
    public synchronized boolean isPartOfBook() {
        return partOfBook;
    }

    /** Notes that nothing is held yet, so that having no lines is no sign of wrong data. */
    public synchronized void markProposal() {
        proposal = true;
    }

    /** Whether nothing is. */
    public synchronized boolean isProposal() {
        return proposal;
    }

    /** Notes the history behind a segment's loss rates. */
    public synchronized void addWindow(YearMonth first, YearMonth last) {
        windows.add(new Window(first, last));
    }

    /** The distinct windows; none if the rates were given. */
    public synchronized List<Window> windows() {
        return List.copyOf(windows);
    }

    /** Notes how to work out the losses that a matrix's own history shows, should a regression ask. */
    public synchronized void offerLosses(Supplier<Optional<Losses>> fromHistory) {
        losses = fromHistory;
    }

    /** Empty if no loss rates were measured from a history. */
    public synchronized Optional<Losses> losses() {
        return losses.get();
    }

    /** Notes the months over which an allowance is measured. The longest counts, so once a batch is enough. */
    public synchronized void addLife(double months) {
        longestLife = Math.max(longestLife, months);
    }

    /** Notes that a factor predicted for the next 12 months scales the ECL of all years. */
    public synchronized void markOneYearFactor() {
        oneYearFactor = true;
    }

    /** The finding for that factor, once the lives are known. */
    public synchronized Optional<Finding> factorOnLongLives() {
        return factorOnLife(longestLife);
    }

    /** Notes that post-model adjustments follow, so that lines must say how much they can take. */
    public synchronized void markAdjusted() {
        adjusted = true;
    }

    /** Whether they do. */
    public synchronized boolean isAdjusted() {
        return adjusted;
    }

    /** The finding for that factor on a life of so many months. */
    public synchronized Optional<Finding> factorOnLife(double months) {
        return oneYearFactor && months > LONG_LIFE_MONTHS
                ? Optional.of(FindingCode.ONE_FACTOR_FOR_LONG_LIVES.at(
                        "regression",
                        "the factor of the next 12 months scales the losses of lives of up to "
                                + (long) Math.ceil(months) + " months; forecast-years gives each year its own"))
                : Optional.empty();
    }

    /** Notes the segments for which a setting has a value. */
    public synchronized void addSegments(String setting, Collection<String> segments) {
        segments.forEach(segment ->
                settingsBySegment.computeIfAbsent(segment, s -> new TreeSet<>()).add(setting));
    }

    /** A named segment may rightly be empty this period, but it may also be misspelt. */
    public synchronized List<Finding> unusedSegments(Collection<Segment> present) {
        Set<String> names = new TreeSet<>(present.stream().map(Segment::name).toList());
        return settingsBySegment.entrySet().stream()
                .filter(entry -> !names.contains(entry.getKey()))
                .map(entry -> FindingCode.SEGMENT_SETTING_UNUSED.at(
                        entry.getKey(),
                        "it has its own " + String.join(" and ", entry.getValue())
                                + " but no exposure; the book's segments are " + names))
                .toList();
    }
}
