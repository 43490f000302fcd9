package io.ecl.io;

import io.ecl.core.Exposure;
import io.ecl.core.Provenance;
import io.ecl.core.RatingCurves;
import io.ecl.core.Segment;
import io.ecl.core.SegmentationRule;
import io.ecl.core.internal.Models;
import io.ecl.core.internal.Problems;
import io.ecl.core.internal.TracedList;
import io.ecl.core.segment.DefaultOutcome;
import io.ecl.fli.Forecast;
import io.ecl.fli.TimeSeries;
import io.ecl.general.Loan;
import io.ecl.general.instrument.Deposit;
import io.ecl.general.instrument.Guarantee;
import io.ecl.general.instrument.InterCompanyLoan;
import io.ecl.general.pd.PdTable;
import io.ecl.general.pd.TransitionMatrix;
import io.ecl.io.internal.fli.SeriesReader;
import io.ecl.io.internal.fli.SeriesUnits;
import io.ecl.io.internal.general.PdTables;
import io.ecl.io.internal.general.TableLoans;
import io.ecl.io.internal.general.TransitionTable;
import io.ecl.io.internal.instrument.TableInstruments;
import io.ecl.io.internal.job.Trace;
import io.ecl.io.internal.ledger.LedgerTables;
import io.ecl.io.internal.matrix.AgeingBook;
import io.ecl.io.internal.matrix.AssessmentTable;
import io.ecl.io.internal.matrix.SegmentHistories;
import io.ecl.io.internal.matrix.SimilarNames;
import io.ecl.io.internal.segment.LoanOutcomes;
import io.ecl.io.internal.table.Exchange;
import io.ecl.io.internal.table.SegmentDefaults;
import io.ecl.io.internal.table.TableSource;
import io.ecl.io.internal.table.grid.QueryGrid;
import io.ecl.io.internal.table.grid.Spool;
import io.ecl.matrix.Account;
import io.ecl.matrix.AgeingHistory;
import io.ecl.matrix.Assessment;
import io.ecl.matrix.Buckets;
import io.ecl.matrix.Receivables;
import io.ecl.matrix.ledger.CustomerAgeing;
import io.ecl.matrix.ledger.InvoiceLedger;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Currency;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table from a file, a stream or a database, with the checks that a job makes. Say how it is laid out, and then what it holds.
 *
 * <pre>{@code
 * Iterable<Loan> loans = Tables.of(path).column("balance", "Outstanding").loans(EUR);
 * Receivables book = Tables.of(dataSource, "select * from ageing").receivables(EUR, date);
 * }</pre>
 *
 * <p>Each value carries its {@link Provenance}, so the reader's findings and its account of the rows reach the allowance and
 * the report. Bad input is an {@link io.ecl.core.InvalidInputException} that lists every problem, and names options by their job keys.
 * Immutable and thread-safe: each option gives a copy.
 */
public final class Tables {
    private static final Pattern FROM = Pattern.compile("(?i)\\bfrom\\s+([\\w.]+)");

    private TableSource source;
    private UnaryOperator<TableSource> fetch = UnaryOperator.identity();
    private List<String> notes = List.of();
    private Map<Currency, BigDecimal> prices = Map.of();
    private List<String> segmentColumns = List.of();
    private Map<String, Double> scoreBounds = Map.of();
    private boolean setAside;
    private @Nullable Tables schedules;
    private @Nullable Tables cashFlows;

    private Tables(TableSource source) {
        this.source = source;
    }

    /** A CSV file, perhaps as {@code .gz}, an XLSX workbook, or a folder of monthly ageing reports. */
    public static Tables of(Path file) {
        return new Tables(TableSource.of(file));
    }

    /**
     * CSV or XLSX from a stream, which is read to its end now and left open. Beyond 4 MiB the copy is a temporary file.
     *
     * @param name what messages and reports call it, such as {@code loans.csv}
     */
    public static Tables of(InputStream in, String name) {
        try {
            return new Tables(TableSource.of(Path.of(name)).withSpool(Spool.of(in::transferTo)));
        } catch (IOException e) {
            throw new UncheckedIOException(
                    name + " cannot be read: " + e.getMessage() + "; check its source and the room in java.io.tmpdir",
                    e);
        }
    }

    /**
     * The rows of a query, under its columns' labels. It runs once for each value that is read. Its rows are streamed into
     * a copy as a stream's are, and the connection is closed, so later changes reach neither a calculation nor an explanation.
     * A failure is an {@link UncheckedIOException} with the driver's exception among its causes.
     *
     * @param parameters for the question marks; the report shows them with the SQL
     */
    public static Tables of(DataSource database, String sql, @Nullable Object... parameters) {
        Objects.requireNonNull(database, "database");
        Matcher table = FROM.matcher(sql);
        String name = table.find() ? "query of " + table.group(1) : "query";
        List<@Nullable Object> values = Arrays.asList(parameters.clone());
        Tables tables = new Tables(TableSource.of(Path.of(name)));
        tables.fetch = source -> source.withQuery(QueryGrid.run(name, database, sql, values));
        tables.notes = List.of(
                "the query is " + sql.strip().replaceAll("\\s+", " ") + (values.isEmpty() ? "" : ", with " + values));
        return tables;
    }

    /** The workbook's sheet, where several hold a table. */
    public Tables sheet(String name) {
        return with(source.withSheet(name));
    }

    /** Reads one of our names from your header. With {@code none}, no column has that meaning. */
    public Tables column(String name, String header) {
        return with(source.withColumns(plus(source.columns(), name, header)));
    }

    /** The same by position from 1, as a repeated header needs. */
    public Tables column(String name, int position) {
        return column(name, Integer.toString(position));
    }

    /** Names the columns of a file that has no header. */
    public Tables header(String... names) {
        return with(source.withHeader(List.of(names)));
    }

    /** Keeps the rows that have one of these values, in any case. A row must meet every such condition. */
    public Tables only(String column, String... values) {
        return filter(new TableSource.Only(column, List.of(values), false));
    }

    /** Leaves out the rows that have one of these values. */
    public Tables except(String column, String... values) {
        return filter(new TableSource.Only(column, List.of(values), true));
    }

    /** Reads one of your words in a column as our value: {@code value("days_past_due", "Late", "45")}. */
    public Tables value(String column, String word, String value) {
        return with(source.withValues(plus(
                source.values(), column, plus(source.values().getOrDefault(column, Map.of()), word, value))));
    }

    /** What a column holds where it is absent or empty, written as in a cell: {@code defaultValue("lgd", "45%")}. */
    public Tables defaultValue(String column, String value) {
        return with(source.withDefaults(plus(source.defaults(), column, value)));
    }

    /**
     * The same for each of a rule's segments; other rows take the plain default, if there is one. The rule sees the columns that
     * are not ours, and {@code segment}, {@code customer}, {@code borrower}, {@code rating} and {@code repayment}.
     */
    public Tables defaultValue(String column, SegmentationRule<Exposure> rule, Map<Segment, String> bySegment) {
        if (column.matches("(?i)id|segment|balance|amount")) {
            throw source.problem("'" + column + "' cannot vary by segment; give one default for all");
        }
        return with(source.withDefaults(
                column, new SegmentDefaults(Objects.requireNonNull(rule, "rule"), new TreeMap<>(bySegment))));
    }

    /** These columns write 5 for 5%. */
    public Tables percent(String... columns) {
        return with(source.withPercent(plus(source.percent(), columns)));
    }

    /** These columns write 0.05 for 5%, though their header speaks of per cent. */
    public Tables fractions(String... columns) {
        return with(source.withFractions(plus(source.fractions(), columns)));
    }

    /** These columns' amounts have the opposite sign. */
    public Tables negated(String... columns) {
        return with(source.withNegated(plus(source.negated(), columns)));
    }

    /** The rows with one of these values have the opposite sign: {@code negatedWhere("Dr/Cr", "Cr")}. */
    public Tables negatedWhere(String column, String... values) {
        return with(source.withNegatedRows(plus(source.negatedRows(), column, List.of(values))));
    }

    /** Settles whether a row is a total, by its label or as {@code line 12}. */
    public Tables total(String row, boolean isTotal) {
        return with(source.withTotals(plus(source.totals(), row, isTotal)));
    }

    /** {@code day-first}, {@code month-first}, or a pattern such as {@code dd MM yyyy}. */
    public Tables dateFormat(String format) {
        return with(source.withDateFormat(format));
    }

    /** A point or a comma, for numbers that are text. A file's is detected, and a query's is a point. */
    public Tables decimalMark(char mark) {
        if (mark != '.' && mark != ',') {
            throw source.problem("the decimal mark is '" + mark + "'; give a point or a comma");
        }
        return with(source.withDecimalMark(mark));
    }

    /** A text file's encoding, where it is neither UTF-8, UTF-16 nor {@code windows-1252}. */
    public Tables encoding(Charset charset) {
        return with(source.withEncoding(charset.name()));
    }

    /** Translates the rows in another currency, at the price of one unit of it in the currency that is read. */
    public Tables exchangeRate(Currency foreign, BigDecimal rate) {
        if (rate.signum() <= 0) {
            throw source.problem("the exchange rate of " + foreign + " is " + rate + "; give a positive price");
        }
        return copy(tables -> tables.prices = plus(prices, foreign, rate));
    }

    /** The columns that the segmentation reads. A customer whose rows differ in them has an account for each value. */
    public Tables segmentedBy(String... columns) {
        return copy(tables -> tables.segmentColumns = List.copyOf(plus(new LinkedHashSet<>(segmentColumns), columns)));
    }

    /** More such columns, whose numbers reach the rule as {@code 1250.5}, however the table writes them. */
    public Tables segmentedByNumbers(String... columns) {
        return with(source.withTyped(plus(source.numbers(), columns), source.dates()))
                .segmentedBy(columns);
    }

    /** More such columns, whose dates reach the rule as {@code 2026-12-31}. */
    public Tables segmentedByDates(String... columns) {
        return with(source.withTyped(source.numbers(), plus(source.dates(), columns)))
                .segmentedBy(columns);
    }

    /** For instruments that are rated by their counterparties' accounts: the lowest score of each rating, in place of Altman's. */
    public Tables scoreBounds(Map<String, Double> bounds) {
        if (bounds.isEmpty()) {
            throw source.problem("the score bounds are empty; give each rating its lowest score");
        }
        return copy(tables -> tables.scoreBounds = new LinkedHashMap<>(bounds));
    }

    /**
     * Lets an ageing table or a ledger, which is read at once, keep its bad rows for the calculation. That hands them to
     * {@link io.ecl.core.Ecl#onRejected}, or else refuses them. Loans are read during the calculation, and need no such word.
     */
    public Tables setAsideBadRows() {
        return copy(tables -> tables.setAside = true);
    }

    /** For loans and instruments: a table of payments to come, with {@code id}, {@code month} and {@code payment}. */
    public Tables schedules(Tables table) {
        return copy(tables -> tables.schedules = table);
    }

    /** For loans and instruments: a table of {@code id}, {@code date} and {@code amount}, from which each EIR is solved. */
    public Tables cashFlows(Tables flows) {
        return copy(tables -> tables.cashFlows = flows);
    }

    /**
     * Loans, streamed afresh for each calculation; only the header is checked now. Handed straight to a
     * {@link io.ecl.general.GeneralApproach}, they are parsed on its workers and need no objects. An iterator is
     * {@link AutoCloseable}, and throws the problems of all rows when it meets the first.
     */
    public Iterable<Loan> loans(Currency currency) {
        return new TableLoans(
                fetched(currency, Map.of()),
                Optional.ofNullable(schedules).map(table -> table.fetched(currency, prices)),
                Optional.ofNullable(cashFlows).map(table -> table.fetched(currency, prices)),
                currency,
                segmentColumns);
    }

    /** Deposits, for {@link io.ecl.general.instrument.Instruments#deposits}. */
    public List<Deposit> deposits(Currency currency) {
        return instruments(currency).deposits();
    }

    /** Loans within the group. */
    public List<InterCompanyLoan> interCompanyLoans(Currency currency) {
        return instruments(currency).interCompanyLoans();
    }

    /** Financial guarantees. */
    public List<Guarantee> guarantees(Currency currency) {
        return instruments(currency).guarantees();
    }

    private TableInstruments instruments(Currency currency) {
        return new TableInstruments(
                fetched(currency, Map.of()).get(),
                Optional.ofNullable(schedules)
                        .map(table -> table.fetched(currency, prices).get()),
                Optional.ofNullable(cashFlows)
                        .map(table -> table.fetched(currency, prices).get()),
                currency,
                scoreBounds);
    }

    /**
     * Past loans and what became of them, for a {@link io.ecl.core.segment.SegmentationReview}: {@code id}, {@code date},
     * {@code balance}, {@code outcome}, optionally {@code borrower}, and attributes. Rows after the reporting date are left out.
     */
    public List<DefaultOutcome<Exposure>> loanOutcomes(Currency currency, LocalDate date) {
        Trace trace = fetched(currency, Map.of()).get();
        return TracedList.of(LoanOutcomes.read(trace.source(), segmentColumns, date), List.of(trace.provenance()));
    }

    /** An ageing table's balances at the reporting date. */
    public Receivables receivables(Currency currency, LocalDate date) {
        Trace trace = fetched(currency, Map.of()).get();
        return traced(ageing(trace.source(setAside), byColumns()).balances(currency, date, false), trace);
    }

    /** A dated ageing table, or a folder of monthly reports, as the totals of the whole book. */
    public AgeingHistory ageingHistory(Currency currency) {
        return ageingHistories(currency, account -> Segment.ALL)
                .values()
                .iterator()
                .next();
    }

    /** The same for each segment. A table that has only the whole book's totals gives them under {@link Segment#ALL}. */
    public Map<Segment, AgeingHistory> ageingHistories(Currency currency, SegmentationRule<? super Account> rule) {
        Trace trace = fetched(currency, Map.of()).get();
        SegmentHistories read =
                ageing(trace.source(setAside).withoutGross(), rule).history();
        List<Provenance> provenance = List.of(trace.provenance());
        Map<Segment, AgeingHistory> histories =
                new TreeMap<>(read.bySegment().isEmpty() ? Map.of(Segment.ALL, read.any()) : read.bySegment());
        histories.replaceAll((segment, history) -> history.withProvenance(provenance));
        return Collections.unmodifiableMap(histories);
    }

    /** An ageing table with a row for each customer and month. */
    public CustomerAgeing customerAgeing(Currency currency) {
        Trace trace = fetched(currency, Map.of()).get();
        return ageing(trace.source(setAside).withoutGross(), byColumns())
                .customers()
                .withProvenance(List.of(trace.provenance()));
    }

    /** A list of open items, aged at the reporting date. It needs no invoice dates, and so gives no history. */
    public Receivables openItems(Currency currency, LocalDate date, Buckets buckets) {
        Trace trace = fetched(currency, Map.of()).get();
        return traced(ledger(trace, Optional.empty(), currency, date).ledger().ageAt(date, buckets, currency), trace);
    }

    /** Invoices that say when each was settled or written off, as exported for a reporting date. */
    public InvoiceLedger invoices(Currency currency, LocalDate date) {
        return invoices(currency, date, Optional.empty());
    }

    /** Invoices, with a table of the payments, credit notes, write-offs and refunds against them. */
    public InvoiceLedger invoices(Currency currency, LocalDate date, Tables entries) {
        return invoices(currency, date, Optional.of(entries));
    }

    private InvoiceLedger invoices(Currency currency, LocalDate date, Optional<Tables> entries) {
        Trace trace = fetched(currency, Map.of()).get();
        Optional<Trace> against =
                entries.map(table -> table.fetched(currency, prices).get());
        boolean lenient = setAside || entries.filter(table -> table.setAside).isPresent();
        LedgerTables read = ledger(trace, against.map(table -> table.source(lenient)), currency, date);
        if (!read.hasHistory()) {
            throw source.problem(
                    "it has no invoice_date or no due_date, so it gives no history; name those columns, or read it with openItems");
        }
        SimilarNames.in(read.ledger().ageAt(date, Buckets.of(0), currency), segmentColumns)
                .forEach(trace.source()::raise);
        return read.ledger()
                .withProvenance(Stream.concat(Stream.of(trace), against.stream())
                        .map(Trace::provenance)
                        .toList());
    }

    /** Individually assessed accounts, each with a given rate or a PD. */
    public List<Assessment> assessments() {
        return assessed(null);
    }

    /** The same, where an account may have a rating. */
    public List<Assessment> assessments(RatingCurves curves) {
        return assessed(curves);
    }

    private List<Assessment> assessed(@Nullable RatingCurves curves) {
        Trace trace = trace();
        List<Assessment> read = new AssessmentTable(curves).read(trace.source());
        List<Provenance> own = List.of(trace.provenance());
        return read.stream()
                .map(each -> Assessment.of(
                        each.account(),
                        each.category(),
                        each.risk()
                                .withProvenance(Stream.concat(own.stream(), each.risk().provenance().stream())
                                        .toList())))
                .toList();
    }

    /** Cumulative PDs: a row a rating, and a column a tenor in years. */
    public PdTable cumulativePds() {
        Trace trace = trace();
        return PdTables.cumulative(source, trace.source()).withProvenance(List.of(trace.provenance()));
    }

    /** Past default rates: a row a rating, and a column a year. */
    public PdTable annualDefaultRates() {
        Trace trace = trace();
        return PdTables.annual(source, trace.source()).withProvenance(List.of(trace.provenance()));
    }

    /** A one-year transition matrix. Name its default states unless they are the agencies'. */
    public TransitionMatrix transitionMatrix(String... defaultStates) {
        Trace trace = trace();
        return TransitionTable.read(
                        source,
                        trace.source(),
                        Optional.of(List.of(defaultStates)).filter(states -> !states.isEmpty()))
                .withProvenance(List.of(trace.provenance()));
    }

    /** Loss or default rates by period, from the column {@code rate}. */
    public TimeSeries rates() {
        Trace trace = trace();
        return SeriesReader.rates(trace.source()).withProvenance(List.of(trace.provenance()));
    }

    /** A macroeconomic series, by the name of its column or its row. */
    public TimeSeries series(String name) {
        Trace trace = trace();
        return Objects.requireNonNull(series(trace, Set.of(name)).get(name))
                .withProvenance(List.of(trace.provenance()));
    }

    /** These drivers' forecasts, held to the units of their history: 4%, 4 and 0.04 are easily mixed. */
    public Forecast forecast(Tables history, String... drivers) {
        Trace trace = trace();
        Set<String> names = plus(Set.of(), drivers);
        Map<String, TimeSeries> series = series(trace, names);
        SeriesUnits.check(List.of(history.trace().source()), List.of(trace.source()), names, trace.source()::raise);
        series.replaceAll((name, values) -> values.withProvenance(List.of(trace.provenance())));
        return Forecast.of(series);
    }

    @Override
    public String toString() {
        return source.path().toString();
    }

    private Map<String, TimeSeries> series(Trace trace, Set<String> names) {
        Map<String, TimeSeries> series = new LinkedHashMap<>(SeriesReader.read(trace.source(), names));
        Problems problems = new Problems();
        names.stream()
                .filter(name -> !series.containsKey(name))
                .forEach(name -> problems.add(source.path() + ": it has no values for '" + name
                        + "'; use the name of its column or row, or map it under 'columns'"));
        problems.throwIfAny();
        return series;
    }

    private AgeingBook ageing(TableSource table, SegmentationRule<? super Account> rule) {
        return new AgeingBook(table, source, source.name(), rule, segmentColumns, true);
    }

    private SegmentationRule<Exposure> byColumns() {
        return segmentColumns.isEmpty()
                ? account -> Segment.ALL
                : SegmentationRule.byAttributes(segmentColumns.toArray(String[]::new));
    }

    private LedgerTables ledger(Trace invoices, Optional<TableSource> entries, Currency currency, LocalDate date) {
        return LedgerTables.read(
                invoices.source(setAside),
                entries,
                source,
                date,
                exchange(currency, Map.of()),
                segmentColumns,
                true,
                Runnable::run);
    }

    private Receivables traced(Receivables book, Trace trace) {
        SimilarNames.in(book, segmentColumns).forEach(trace.source()::raise);
        return book.withProvenance(List.of(trace.provenance()));
    }

    private Trace trace() {
        return new Trace(fetch.apply(source), allNotes());
    }

    /** Runs any query now. Each reading of the rows then has a trace of its own. */
    private Supplier<Trace> fetched(Currency currency, Map<Currency, BigDecimal> inherited) {
        TableSource rows = fetch.apply(source).withExchange(exchange(currency, inherited));
        List<String> told = allNotes();
        return () -> new Trace(rows, told);
    }

    private List<String> allNotes() {
        List<String> all = new ArrayList<>(notes);
        Map<String, String> plain = new LinkedHashMap<>(source.defaults());
        plain.values().removeIf(String::isEmpty);
        if (!plain.isEmpty()) {
            all.add("absent columns and empty cells take the defaults " + plain);
        }
        source.defaultsBySegment()
                .forEach((column, defaults) -> all.add("where '" + column + "' is absent or empty, the segments take "
                        + defaults.values() + " (" + Models.words(defaults.rule()) + ")"));
        return all;
    }

    private Exchange exchange(Currency currency, Map<Currency, BigDecimal> inherited) {
        Map<Currency, BigDecimal> all = new HashMap<>(inherited);
        all.putAll(prices);
        all.put(currency, BigDecimal.ONE);
        return new Exchange(currency, all);
    }

    private Tables filter(TableSource.Only condition) {
        return with(source.withOnly(
                Stream.concat(source.only().stream(), Stream.of(condition)).toList()));
    }

    private Tables with(TableSource changed) {
        return copy(tables -> tables.source = changed);
    }

    private Tables copy(Consumer<Tables> change) {
        Tables copy = new Tables(source);
        copy.fetch = fetch;
        copy.notes = notes;
        copy.prices = prices;
        copy.segmentColumns = segmentColumns;
        copy.scoreBounds = scoreBounds;
        copy.setAside = setAside;
        copy.schedules = schedules;
        copy.cashFlows = cashFlows;
        change.accept(copy);
        return copy;
    }

    private static <K, V> Map<K, V> plus(Map<K, V> map, K key, V value) {
        Map<K, V> more = new LinkedHashMap<>(map);
        more.put(Objects.requireNonNull(key), Objects.requireNonNull(value));
        return more;
    }

    private static Set<String> plus(Set<String> set, String... items) {
        Set<String> more = new LinkedHashSet<>(set);
        more.addAll(List.of(items));
        return more;
    }
}
