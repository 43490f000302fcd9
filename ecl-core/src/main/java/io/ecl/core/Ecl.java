package io.ecl.core;

import io.ecl.core.internal.BatchSink;
import io.ecl.core.internal.Brief;
import io.ecl.core.internal.Problems;
import io.ecl.core.internal.RejectedSink;
import io.ecl.core.internal.beside.Sensitivities;
import io.ecl.core.internal.close.PackedMemory;
import io.ecl.core.internal.close.PendingClose;
import io.ecl.core.internal.run.Host;
import io.ecl.core.movement.Memory;
import io.ecl.core.movement.Reconciliation;
import java.lang.module.ModuleDescriptor;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Currency;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The entry point: combines portfolios into an {@link Allowance}. Like any builder it belongs to one thread.
 *
 * <pre>{@code
 * Allowance allowance = Ecl.at(date, EUR).scenarios(scenarios).measure("trade", receivables, matrix).calculate();
 * }</pre>
 */
public final class Ecl {
    private final LocalDate date;
    private final Currency currency;
    private final Map<String, Portfolio> portfolios = new LinkedHashMap<>();
    private final Map<Currency, BigDecimal> exchangeRates = new HashMap<>();
    private Scenarios scenarios = Scenarios.single();
    private Rounding rounding = Rounding.standard();
    private Executor executor = Runnable::run;
    private @Nullable LineSink sink;
    private @Nullable Consumer<RejectedRow> rejected;
    private Consumer<RejectedRow> rejectedSinks = row -> {};
    private LongConsumer progress = lines -> {};
    private BooleanSupplier cancelled = () -> false;
    private final Map<String, Sensitivity> sensitivities = new LinkedHashMap<>();
    private @Nullable PackedMemory previous;
    private Consumer<Reconciliation.Builder> events = movement -> {};
    private boolean remember;
    private Optional<String> entity = Optional.empty();
    private Optional<String> preparedBy = Optional.empty();

    private Ecl(LocalDate date, Currency currency) {
        this.date = date;
        this.currency = currency;
    }

    /** Starts a calculation at a reporting date, in a reporting currency. */
    public static Ecl at(LocalDate reportingDate, Currency currency) {
        return new Ecl(
                Objects.requireNonNull(reportingDate, "reportingDate"), Objects.requireNonNull(currency, "currency"));
    }

    /** The library's version, to be recorded beside its figures; {@code unpackaged} when not run from its jar. */
    public static String version() {
        return Optional.ofNullable(Ecl.class.getModule().getDescriptor())
                .flatMap(ModuleDescriptor::rawVersion)
                .or(() -> Optional.ofNullable(Ecl.class.getPackage().getImplementationVersion()))
                .orElse("unpackaged");
    }

    /** The weighted scenarios; by default there is one. */
    public Ecl scenarios(Scenarios weighted) {
        scenarios = Objects.requireNonNull(weighted, "weighted");
        return this;
    }

    /** Rounding other than the standard, to reproduce a workbook. */
    public Ecl rounding(Rounding rule) {
        rounding = Objects.requireNonNull(rule, "rule");
        return this;
    }

    /** The closing rate: units of the reporting currency for one unit of {@code foreign}. */
    public Ecl exchangeRate(Currency foreign, BigDecimal rate) {
        if (rate.signum() <= 0 || (foreign.equals(currency) && rate.compareTo(BigDecimal.ONE) != 0)) {
            throw new InvalidInputException("the exchange rate of " + foreign + " is " + rate
                    + "; give the positive price of one " + foreign + " in " + currency);
        }
        exchangeRates.put(foreign, rate);
        return this;
    }

    /** Adds a portfolio in the reporting currency. */
    public <B> Ecl measure(String name, B book, ImpairmentModel<? super B> model) {
        return measure(Portfolio.of(name, book, model));
    }

    /** Adds a portfolio, which may have its own currency and post-model adjustments. */
    public Ecl measure(Portfolio portfolio) {
        if (portfolios.putIfAbsent(portfolio.name(), portfolio) != null) {
            throw new InvalidInputException(
                    "portfolio '" + portfolio.name() + "' is given twice; give each its own name");
        }
        return this;
    }

    /** Whose allowance it is, for the reports. */
    public Ecl entity(String name) {
        entity = Optional.of(name);
        return this;
    }

    /** Who prepared it, for the reports. */
    public Ecl preparedBy(String name) {
        preparedBy = Optional.of(name);
        return this;
    }

    /** As {@link #after(Memory)}, for an earlier {@link Allowance} or a folder of results. */
    public Ecl after(Memory.Holder close) {
        return after(close.memory());
    }

    /**
     * Follows an earlier close. Each exposure, matched by portfolio and id, gets from it what it does not give itself: its
     * previous stage, its months since cure, its default date and a risk at origination. The result has the
     * {@linkplain Allowance#movement movement} and the journal.
     *
     * @throws InvalidInputException if that close is at a later date or in another currency
     */
    public Ecl after(Memory close) {
        if (close.date().isAfter(date)) {
            throw new InvalidInputException("the previous close is at " + close.date()
                    + ", later than the reporting date " + date + "; give an earlier one");
        } else if (!close.currency().equals(currency)) {
            throw new InvalidInputException("the previous close is in the currency " + close.currency()
                    + " and this one in " + currency + "; calculate the previous one again in " + currency);
        }
        previous = PackedMemory.of(close);
        return this;
    }

    /**
     * Gives the movement the period's write-offs and modifications, after any given before. It is asked only if there is a
     * {@linkplain #after previous close}.
     *
     * <pre>{@code
     * ecl.events(movement -> movement.writeOff("loans", "L-7", amount))
     * }</pre>
     */
    public Ecl events(Consumer<Reconciliation.Builder> ofThePeriod) {
        events = events.andThen(ofThePeriod);
        return this;
    }

    /** Keeps the {@linkplain Allowance#memory memory} for the next close, even if the lines go to a sink. */
    public Ecl remember() {
        remember = true;
        return this;
    }

    /** Adds a sensitivity. Each reads the books again, and takes about as long as the calculation itself. */
    public Ecl sensitivity(String name, Sensitivity change) {
        if (sensitivities.putIfAbsent(name, Objects.requireNonNull(change, "change")) != null) {
            throw new InvalidInputException("sensitivity '" + name + "' is given twice; give each its own name");
        }
        return this;
    }

    /** Where models may run their batches; by default the calling thread. Results do not depend on it. */
    public Ecl executor(Executor hostExecutor) {
        executor = Objects.requireNonNull(hostExecutor, "hostExecutor");
        return this;
    }

    /** Streams the lines to a sink, after any given before, so that the result keeps only totals. */
    public Ecl sink(LineSink lines) {
        Objects.requireNonNull(lines, "sink");
        if (lines instanceof RejectedSink also) {
            rejectedSinks = rejectedSinks.andThen(also::reject);
        }
        LineSink earlier = sink;
        sink = earlier == null
                ? lines
                : (portfolio, line) -> {
                    earlier.accept(portfolio, line);
                    lines.accept(portfolio, line);
                };
        return this;
    }

    /**
     * Goes on without the rows that cannot be read and the loans that cannot be measured, which are otherwise refused together.
     * The handler gets each, after any given before: in input order, on the calling thread. The result has their count, their
     * gross amount and the finding {@code rows-rejected}. What is wrong with a book as a whole is still refused.
     */
    public Ecl onRejected(Consumer<? super RejectedRow> handler) {
        Objects.requireNonNull(handler, "handler");
        rejected = rejected == null ? handler::accept : rejected.andThen(handler);
        return this;
    }

    /** Is told from time to time, and after each portfolio, how many lines are done. */
    public Ecl progress(LongConsumer linesDone) {
        progress = Objects.requireNonNull(linesDone, "linesDone");
        return this;
    }

    /** Is asked from time to time; once true, {@link #calculate} throws a {@code CancellationException}. */
    public Ecl cancelWhen(BooleanSupplier condition) {
        cancelled = Objects.requireNonNull(condition, "condition");
        return this;
    }

    /**
     * Measures every portfolio.
     *
     * @throws InvalidInputException with the problems of all portfolios
     */
    public Allowance calculate() {
        if (portfolios.isEmpty()) {
            throw new InvalidInputException("there is nothing to measure; add a portfolio");
        }
        Valuation valuation = new Valuation(date, currency, scenarios, rounding);
        sensitivities.forEach((name, change) -> Sensitivities.weights(name, change, scenarios));
        PackedMemory.Recorder recorder = remember ? new PackedMemory.Recorder(date, currency) : null;
        List<PortfolioResult> results = new ArrayList<>();
        Reconciliation movement = null;
        if (previous == null) {
            results.addAll(measureAll(valuation, recorder));
        } else {
            Reconciliation.Builder opening = Reconciliation.builder(currency).opening(previous);
            events.accept(opening);
            movement = opening.closing(new PendingClose(date, currency, closing -> {
                        results.addAll(measureAll(valuation, (portfolio, line) -> {
                            closing.accept(portfolio, line);
                            if (recorder != null) {
                                recorder.accept(portfolio, line);
                            }
                        }));
                        return results;
                    }))
                    .build();
        }
        Map<String, Sensitivity.Result> changed = new LinkedHashMap<>();
        sensitivities.forEach((name, change) -> changed.put(name, recalculate(name, change, results)));
        return new Allowance(
                valuation,
                results,
                new Allowance.Close(
                        entity,
                        preparedBy,
                        previous,
                        movement,
                        recorder == null ? null : recorder.finish(results),
                        changed));
    }

    private List<PortfolioResult> measureAll(Valuation valuation, @Nullable LineSink observer) {
        Problems problems = new Problems();
        List<PortfolioResult> results = new ArrayList<>();
        for (Portfolio portfolio : portfolios.values()) {
            long before = results.stream().mapToLong(r -> r.totals().count()).sum();
            Host host = new Host(
                    executor,
                    sink,
                    lines -> progress.accept(before + lines),
                    cancelled,
                    rejected == null ? null : rejected.andThen(rejectedSinks),
                    observer);
            Brief brief = brief(portfolio, null, Sensitivity.builder().build());
            try {
                results.add(new PortfolioRun(portfolio, translation(portfolio, valuation), host, brief).run());
            } catch (InvalidInputException e) {
                e.at("portfolio " + portfolio.name()).problems().forEach(problems::add);
            }
        }
        problems.throwIfAny();
        return results;
    }

    private Sensitivity.Result recalculate(String name, Sensitivity change, List<PortfolioResult> base) {
        Valuation valuation = new Valuation(date, currency, Sensitivities.weights(name, change, scenarios), rounding);
        Host host =
                new Host(executor, BatchSink.NONE, lines -> {}, cancelled, rejected == null ? null : row -> {}, null);
        return Sensitivities.run(name, change, base, result -> {
            Portfolio portfolio = Objects.requireNonNull(portfolios.get(result.name()));
            PortfolioRun run = new PortfolioRun(
                    portfolio, translation(portfolio, valuation), host, brief(portfolio, scenarios, change));
            return new Sensitivities.Rerun(run.run(), run.notes().isBriefTaken());
        });
    }

    private Brief brief(Portfolio portfolio, @Nullable Scenarios weights, Sensitivity change) {
        return new Brief(
                previous == null ? null : previous.recall(portfolio.name()),
                weights,
                change.pd(),
                change.lgd(),
                change.allInStage2(),
                portfolio.regulatory().isPresent());
    }

    private Translation translation(Portfolio portfolio, Valuation valuation) {
        Currency local = portfolio.currencyOr(currency);
        BigDecimal rate = local.equals(currency) ? BigDecimal.ONE : exchangeRates.get(local);
        if (rate == null) {
            throw new InvalidInputException(
                    "there is no exchange rate for " + local + "; give the price of one " + local + " in " + currency);
        }
        return new Translation(local, rate, valuation);
    }
}
