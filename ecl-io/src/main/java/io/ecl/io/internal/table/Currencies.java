package io.ecl.io.internal.table;

import io.ecl.core.FindingCode;
import io.ecl.io.internal.table.cell.CurrencyMarks;
import io.ecl.io.internal.table.cell.Flags;
import io.ecl.io.internal.table.cell.Numbers;
import io.ecl.io.internal.table.cell.Placeholders;
import io.ecl.io.internal.table.cell.Words;
import io.ecl.io.internal.table.grid.Cells;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Currency;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds each amount's currency, in its cell or in a column, and translates it or refuses it. */
final class Currencies {
    private static final Pattern HEADER = Pattern.compile(
            "(.* )?(currency|ccy|curr|cur|wahrung|waehrung|wahrg|whg|devise|monnaie|moneda|moeda|divisa|valuta|munt)( .*)?");
    private static final Pattern LOCAL = Pattern.compile(
            "(.* )?(lcy|hw|(local|base|home|functional|company|reporting) (currency|ccy|curr|crcy)|hausw.*)( .*)?");
    private static final Set<String> MAJOR = Set.of("USD", "EUR", "GBP", "JPY", "CHF", "CNY", "INR", "CAD", "AUD");

    private final Table table;
    private final @Nullable Exchange exchange;
    private final Set<String> marks = new TreeSet<>();
    // Of columns other than the amounts that totals add up.
    private final Set<String> otherSigns = new ConcurrentSkipListSet<>();
    private final Set<String> unknown = new TreeSet<>();
    private final Map<String, Optional<Currency>> byName = new ConcurrentHashMap<>();
    private final Map<Currency, BigDecimal> translated = new TreeMap<>(Comparator.comparing(Currency::getCurrencyCode));
    private final Set<Integer> main = new HashSet<>();
    private @Nullable Column column;
    private boolean named;
    // Empty in the sample, so they may yet name currencies.
    private int[] unjudged = {};
    private String lateCode = "";
    private boolean allOwn;

    Currencies(Table table) {
        this.table = table;
        exchange = table.source.exchange();
    }

    /** Settles which column, if any, gives the currency of these. */
    void describe(List<Integer> amounts) {
        main.addAll(amounts);
        if (exchange == null || amounts.isEmpty()) {
            return;
        }
        Currency own = exchange.currency();
        String wording = table.wording(amounts.get(0));
        String headed = CurrencyMarks.in(wording);
        Optional<Integer> found = Optional.ofNullable(Table.lookUp(table.source.columns(), "currency"))
                .map(theirs -> table.column("currency").index());
        if (found.isEmpty()
                && !CurrencyMarks.fits(headed, own)
                && !LOCAL.matcher(Words.of(wording)).matches()) {
            // Each of two amounts is followed by its own currency.
            int amount = amounts.get(0);
            found = IntStream.range(0, table.width())
                    .filter(i -> !table.isRenamed(i) && holdsCurrencies(i, own))
                    .boxed()
                    .min(Comparator.comparingInt(i -> i > amount ? 2 * (i - amount) - 1 : 2 * (amount - i)));
        }
        found.ifPresent(index -> {
            column = new Column(table, table.ourName(index), index, Meaning.NAME);
            table.use(index, "currency");
        });
        if (found.isEmpty()) {
            unjudged = IntStream.range(0, table.width())
                    .filter(i -> !table.isRenamed(i) && table.sample().stream().allMatch(row -> row.cells.isEmpty(i)))
                    .toArray();
            Stream.concat(Stream.of(headed), table.titles().stream().map(Currencies::inTitle))
                    .filter(mark -> !mark.isEmpty())
                    .findFirst()
                    .filter(mark -> !isOwn(mark))
                    .ifPresent(mark -> doubt("its heading speaks of " + mark));
        }
    }

    /** The code in a heading such as {@code Currency: USD}; empty for any other. */
    static String inHeading(String label) {
        String code = CurrencyMarks.in(label);
        String rest = label.replace(code, "");
        return CurrencyMarks.isCode(code)
                        && (Words.of(rest).isEmpty() || isHeader(rest) || label.startsWith(code + " - "))
                ? code
                : "";
    }

    /** The column that headings are to fill with their currency, which is added if the file has none; -1 if none is wanted. */
    int columnForHeadings() {
        if (exchange != null && column == null) {
            column = table.names(table.add("currency"));
        }
        return column == null ? -1 : column.index();
    }

    static boolean isHeader(String text) {
        return HEADER.matcher(Words.of(text)).matches();
    }

    private static String inTitle(String title) {
        Matcher phrase = Pattern.compile("(?:(?i:\\bin|\\ben|\\bem|currency:?|währung:?) +)(\\S+)")
                .matcher(title);
        return phrase.find() ? CurrencyMarks.in(phrase.group(1)) : "";
    }

    /** Whether a column names currencies, by its cells or else by its header. */
    private boolean holdsCurrencies(int index, Currency own) {
        List<String> cells = table.sample().stream()
                .map(row -> row.cells.get(index))
                .filter(text -> !text.isEmpty() && !Placeholders.isNothing(text) && !Numbers.isDash(text))
                .toList();
        if (isHeader(table.columns().get(index))) {
            return cells.stream()
                            .noneMatch(text ->
                                    Numbers.hasDigit(text) && currency(text).isEmpty())
                    && (cells.isEmpty()
                            || !cells.stream()
                                    .allMatch(text -> Flags.parse(text).isPresent()));
        }
        // ALL and TOP are codes too, but more often words.
        return cells.stream().filter(CurrencyMarks::isCode).count() * 10 > cells.size() * 8L
                && cells.stream().anyMatch(text -> MAJOR.contains(text) || text.equals(own.getCurrencyCode()));
    }

    /** The row's cell in the column of currencies; may be empty. */
    String of(Cells row) {
        return column == null ? "" : row.get(column.index());
    }

    /** Says whether each row under the header {@linkplain #isOwnOrEmpty has the wanted currency or none}, and some have it. */
    void allOwn(boolean surveyed) {
        allOwn = surveyed && column != null && column.isUnmapped();
        named |= allOwn;
    }

    boolean isOwnOrEmpty(String cell) {
        return cell.isEmpty()
                || (exchange != null && cell.equals(exchange.currency().getCurrencyCode()));
    }

    /** Notes another currency's code in a column that the sample could not judge. */
    void watch(Cells row) {
        for (int i = 0; i < unjudged.length && lateCode.isEmpty(); i++) {
            String cell = row.isEmpty(unjudged[i]) ? "" : row.get(unjudged[i]);
            if (CurrencyMarks.isCode(cell) && !cell.matches("ALL|TOP") && !isOwn(cell)) {
                String header = table.columns().get(unjudged[i]);
                lateCode = "line " + row.line() + " has " + cell + " under '" + header
                        + "', which starts out empty; if that is the rows' currency, name it, as in columns: {currency: "
                        + header + "}";
            }
        }
    }

    /** Notes the sign beside an amount, before any is translated. */
    void see(Cells row, int amount) {
        if (exchange != null && !row.isNumeral(amount) && !row.isEmpty(amount) && marks.size() < 100) {
            String mark = CurrencyMarks.in(row.get(amount));
            if (!mark.isEmpty()) {
                marks.add(mark);
            }
        }
    }

    /** Whether the rows' amounts name no other currency, so that nothing is added up as they are read. */
    boolean isSilent() {
        return !mayBeForeign() && marks.isEmpty();
    }

    /** Whether a bare number may be in another currency. */
    boolean mayBeForeign() {
        return column != null && !allOwn;
    }

    void start() {
        translated.clear();
    }

    BigDecimal translate(Row row, Column amount, BigDecimal value) {
        if (exchange == null || value.signum() == 0 || (!mayBeForeign() && row.cells.isNumeral(amount.index()))) {
            return value;
        }
        Currency foreign = foreign(row, amount).orElse(null);
        if (foreign == null) {
            return value;
        }
        if (main.contains(amount.index())) {
            translated.merge(foreign, value, BigDecimal::add);
        }
        return exchange.round(value.multiply(exchange.rate(foreign).orElseThrow()));
    }

    /** The rate of the row's amount, if it is in another currency. */
    Optional<BigDecimal> rate(Row row, Column amount) {
        return exchange == null ? Optional.empty() : foreign(row, amount).flatMap(exchange::rate);
    }

    private Optional<Currency> foreign(Row row, Column amount) {
        Exchange rates = Objects.requireNonNull(exchange);
        String mark = row.cells.isNumeral(amount.index()) ? "" : CurrencyMarks.in(row.cells.get(amount.index()));
        if (mark.isEmpty() && !mayBeForeign()) {
            return Optional.empty();
        }
        // With no other currency to add up, any thread may be here.
        Column cell = allOwn && column != null ? column.copy() : column;
        Column said = CurrencyMarks.isCode(mark) || cell == null || cell.isEmpty(row) ? null : cell;
        Optional<Currency> currency;
        if (said != null) {
            currency = inColumn(row, said);
            if (!mark.isEmpty()
                    && currency.filter(other -> !CurrencyMarks.fits(mark, other))
                            .isPresent()) {
                throw amount.problem(
                        row, "an amount in " + said.text(row) + ", the row's currency" + ifTranslated(said));
            }
        } else if (mark.isEmpty() || isOwn(mark) || (!CurrencyMarks.isCode(mark) && isOnlySign(mark))) {
            return Optional.empty();
        } else {
            currency = Optional.of(currency(mark)
                    .orElseThrow(() -> amount.problem(
                            row,
                            "one currency, but the amounts have the signs " + String.join(" and ", marks)
                                    + "; give the rate of just one currency that " + mark
                                    + " stands for under 'exchange-rates'")));
        }
        Currency foreign =
                currency.filter(other -> !other.equals(rates.currency())).orElse(null);
        if (foreign != null && rates.rate(foreign).isEmpty()) {
            throw table.source.problem("it has amounts in " + foreign + ", and the portfolio is in " + rates.currency()
                    + "; give the price of one " + foreign + " under 'exchange-rates'"
                    + (said == null ? "" : ", or leave those rows out with 'only'" + ifTranslated(said)));
        }
        return Optional.ofNullable(foreign);
    }

    private String ifTranslated(Column said) {
        return said.index() >= table.width()
                ? ""
                : "; if the amounts are translated already, rename the column, as in columns: {original_currency: "
                        + said.header() + "}";
    }

    // One word that no list has may be a ledger's name for its own currency. Beside others, it cannot be guessed.
    private Optional<Currency> inColumn(Row row, Column said) {
        String name = said.text(row);
        Optional<Currency> currency = currency(name);
        named |= currency.isPresent();
        if (currency.isEmpty()) {
            unknown.add(name);
        }
        if (unknown.size() + (named ? 1 : 0) > 1) {
            throw table.source.problem("'" + unknown.iterator().next() + "' under '" + said.header()
                    + "' is not a currency's code; map it to one under 'values', like {" + said.header() + ": {"
                    + unknown.iterator().next() + ": CODE}}");
        }
        return currency;
    }

    /** By its code or number, or by a sign or a name that fits just one of the job's currencies. */
    private Optional<Currency> currency(String name) {
        return byName.computeIfAbsent(name, text -> {
            Exchange rates = Objects.requireNonNull(exchange);
            if (CurrencyMarks.isCode(text.toUpperCase(Locale.ROOT))) {
                return Optional.of(Currency.getInstance(text.toUpperCase(Locale.ROOT)));
            } else if (CurrencyMarks.fits(text, rates.currency())) {
                return Optional.of(rates.currency());
            }
            List<Currency> fitting = Stream.concat(Stream.of(rates.currency()), rates.prices().keySet().stream())
                    .distinct()
                    .filter(other -> CurrencyMarks.fits(text, other)
                            || text.equals(other.getNumericCodeAsString())
                            || text.equalsIgnoreCase(other.getDisplayName(Locale.ENGLISH)))
                    .toList();
            return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
        });
    }

    private boolean isOwn(String mark) {
        return CurrencyMarks.fits(mark, Objects.requireNonNull(exchange).currency());
    }

    // A report often prints its program's sign whatever the currency is.
    private boolean isOnlySign(String mark) {
        if (marks.isEmpty()) {
            otherSigns.add(mark);
        }
        return marks.isEmpty() || marks.equals(Set.of(mark));
    }

    /** Raises what a complete pass has shown, and gives what it translated. */
    List<Reading.Translated> finish() {
        if (exchange == null) {
            return List.of();
        }
        Exchange rates = exchange;
        if (marks.size() <= 1 && !named) {
            Stream.concat(marks.stream(), otherSigns.stream())
                    .filter(mark -> !CurrencyMarks.isCode(mark) && !isOwn(mark))
                    .forEach(mark -> doubt("its amounts have the sign " + mark));
        }
        if (!lateCode.isEmpty()) {
            table.source.raise(
                    FindingCode.DOUBTFUL_CURRENCY,
                    "all amounts were read as " + rates.currency() + ", but " + lateCode);
        }
        unknown.forEach(name -> doubt("its currency is given as '" + name + "'"));
        List<Reading.Translated> all = translated.entrySet().stream()
                .map(sum -> new Reading.Translated(
                        sum.getKey(), sum.getValue(), rates.rate(sum.getKey()).orElseThrow()))
                .toList();
        if (!all.isEmpty()) {
            table.source.raise(
                    FindingCode.ROWS_TRANSLATED,
                    all.stream()
                                    .map(part -> part.currency() + " "
                                            + part.amount().toPlainString() + " at "
                                            + part.rate().toPlainString())
                                    .collect(Collectors.joining(", ", "translated into " + rates.currency() + ": ", ""))
                            + (column == null ? "" : ifTranslated(column)));
        }
        return all;
    }

    private void doubt(String seen) {
        Currency own = Objects.requireNonNull(exchange).currency();
        table.source.raise(
                FindingCode.DOUBTFUL_CURRENCY,
                seen + ", and the amounts were read as " + own + "; if they are not in " + own
                        + ", give the portfolio its 'currency'");
    }
}
