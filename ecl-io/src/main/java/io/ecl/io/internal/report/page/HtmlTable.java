package io.ecl.io.internal.report.page;

import static j2html.TagCreator.caption;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.small;
import static j2html.TagCreator.span;
import static j2html.TagCreator.table;
import static j2html.TagCreator.tbody;
import static j2html.TagCreator.td;
import static j2html.TagCreator.text;
import static j2html.TagCreator.th;
import static j2html.TagCreator.thead;
import static j2html.TagCreator.tr;

import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.core.internal.Names;
import j2html.tags.ContainerTag;
import j2html.tags.DomContent;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table of bounded size. A cell is text, {@link Money}, a {@link BigDecimal}, a {@link Rate}, a whole number, markup, or
 * null or an empty {@link Optional} for nothing. A column's figures get the same decimals, and an empty column is left out.
 */
public final class HtmlTable {
    /** The rows of data that are shown. Totals are always shown, and cover the rest too. */
    public static final int MOST_ROWS = 120;

    private static final int KEPT_WHOLE = 32;
    private static final int WIDE = 8;
    private static final Pattern LONG_WORD = Pattern.compile("\\S{21}");
    // How many characters of figures fit across an A4 page in the usual type, and in that of a wide table.
    private static final int FITS = 85;
    private static final int FITS_WIDE = 105;

    private enum Kind {
        DATA,
        HEADING,
        SUBTOTAL,
        TOTAL
    }

    private record Row(Kind kind, List<@Nullable Object> cells) {
        @Nullable
        Object at(int column) {
            Object cell = column < cells.size() ? cells.get(column) : null;
            return cell instanceof Optional<?> optional ? optional.orElse(null) : cell;
        }
    }

    private record Header(String name, boolean figures) {}

    private final String name;
    private final List<Header> headers = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private int data;
    private boolean heat;

    /** With a caption, unless that is empty. */
    public HtmlTable(String name) {
        this.name = name;
    }

    /** Adds columns of words. */
    public HtmlTable labels(String... names) {
        Stream.of(names).forEach(header -> headers.add(new Header(header, false)));
        return this;
    }

    /** Adds columns of figures. */
    public HtmlTable figures(String... names) {
        return figures(List.of(names));
    }

    public HtmlTable figures(Collection<String> names) {
        names.forEach(header -> headers.add(new Header(header, true)));
        return this;
    }

    /** Adds a row. A collection among the cells gives a cell for each of its items. */
    public HtmlTable row(@Nullable Object... cells) {
        data++;
        return add(Kind.DATA, cells);
    }

    /** Names the rows that follow. */
    public HtmlTable heading(String words) {
        return add(Kind.HEADING, words);
    }

    public HtmlTable subtotal(@Nullable Object... cells) {
        return add(Kind.SUBTOTAL, cells);
    }

    public HtmlTable total(@Nullable Object... cells) {
        return add(Kind.TOTAL, cells);
    }

    /** A remark under the table. */
    public HtmlTable note(String words) {
        notes.add(words);
        return this;
    }

    /** Shades each rate by its place between its column's lowest and highest. */
    public HtmlTable heatMap() {
        heat = true;
        return this;
    }

    /** A cell with a second line in small print, unless that is empty. */
    public static DomContent twoLines(String first, String second) {
        return second.isEmpty() ? breakable(first) : each(breakable(first + " "), small(breakable(second)));
    }

    // A table is as wide as its longest words, and a browser shrinks every printed page to fit it.
    private static DomContent breakable(String words) {
        return LONG_WORD.matcher(words).find() ? span(words).withClass("long") : text(words);
    }

    /** A coloured word; the style is {@code pass}, {@code fail}, or a severity. */
    public static DomContent grade(String word, String colour) {
        return span(word).withClasses("grade", colour);
    }

    private HtmlTable add(Kind kind, @Nullable Object... cells) {
        if (data <= MOST_ROWS || kind == Kind.TOTAL || kind == Kind.SUBTOTAL) {
            List<@Nullable Object> flat = new ArrayList<>();
            for (Object cell : cells) {
                if (cell instanceof Collection<?> several) {
                    flat.addAll(several);
                } else {
                    flat.add(cell);
                }
            }
            rows.add(new Row(kind, flat));
        }
        return this;
    }

    /** A row for another writer: whether it is a total or a subtotal, and a cell for each column, with "" for nothing. */
    public record Line(boolean sum, List<Object> cells) {}

    public String name() {
        return name;
    }

    public List<String> headings() {
        return headers.stream().map(Header::name).toList();
    }

    public List<Line> lines() {
        return rows.stream()
                .map(row -> new Line(
                        row.kind() == Kind.TOTAL || row.kind() == Kind.SUBTOTAL,
                        IntStream.range(0, headers.size())
                                .mapToObj(column -> Objects.requireNonNullElse(row.at(column), ""))
                                .toList()))
                .toList();
    }

    /** The notes, and a word on rows that are not shown. */
    public List<String> remarks() {
        List<String> remarks = new ArrayList<>(notes);
        if (data > MOST_ROWS) {
            remarks.add("The first " + MOST_ROWS + " of " + Words.count(data, "row")
                    + " are shown. Totals cover them all, and the result files hold the rest.");
        }
        return remarks;
    }

    /** The table; nothing if it has no rows. */
    public DomContent render() {
        if (rows.isEmpty()) {
            return each();
        }
        List<Shown> shown = IntStream.range(0, headers.size())
                .mapToObj(Shown::new)
                .filter(column -> column.index == 0 || !column.cells.isEmpty())
                .toList();
        boolean headed = headers.stream().anyMatch(header -> !header.name().isEmpty());
        return div(
                        table(Page.all(
                                name.isEmpty() ? null : caption(breakable(name)),
                                headed ? thead(tr(each(shown, Shown::top))) : null,
                                tbody(each(rows, row -> render(row, shown))))),
                        each(remarks(), Page::note))
                .withClass("table" + (rows.size() <= KEPT_WHOLE ? " short" : "") + size(shown));
    }

    private static String size(List<Shown> shown) {
        int characters = shown.stream().mapToInt(Shown::width).sum();
        return characters + shown.size() > FITS_WIDE
                ? " wide widest"
                : characters > FITS || shown.size() >= WIDE ? " wide" : "";
    }

    private static DomContent render(Row row, List<Shown> shown) {
        DomContent cells = row.kind() == Kind.HEADING
                ? th(breakable(String.valueOf(row.at(0)))).attr("colspan", shown.size())
                : cells(row, shown);
        return tr(cells).withCondClass(row.kind() != Kind.DATA, Names.word(row.kind()));
    }

    // A total's name runs on into the empty cells beside it, and so needs no second line.
    private static DomContent cells(Row row, List<Shown> shown) {
        int span = 1;
        while (row.kind() != Kind.DATA && span < shown.size() && row.at(shown.get(span).index) == null) {
            span++;
        }
        return each(
                shown.get(0).cell(row.at(0)).condAttr(span > 1, "colspan", Integer.toString(span)),
                each(shown.subList(span, shown.size()), column -> column.cell(row.at(column.index))));
    }

    /** One column, with the decimals that its cells need. */
    private final class Shown {
        final int index;
        final List<Object> cells = new ArrayList<>();
        private final DoubleSummaryStatistics rates = new DoubleSummaryStatistics();
        private int amountPlaces;
        private int ratePlaces = 2;

        Shown(int index) {
            this.index = index;
            for (Row row : rows) {
                Object cell = row.at(index);
                if (cell != null && !cell.equals("")) {
                    cells.add(cell);
                }
                BigDecimal amount = amount(cell);
                if (amount != null) {
                    amountPlaces = Math.max(amountPlaces, Words.places(amount));
                } else if (cell instanceof Rate rate) {
                    rates.accept(rate.fraction());
                    double size = Math.abs(rate.fraction());
                    ratePlaces = Math.max(ratePlaces, size == 0 || size >= 1e-4 ? 2 : 4);
                }
            }
        }

        /** The characters of its longest figure, which cannot wrap. */
        int width() {
            return cells.stream()
                    .filter(cell -> cell instanceof Rate || amount(cell) != null)
                    .mapToInt(cell -> content(cell).render().length())
                    .max()
                    .orElse(0);
        }

        DomContent top() {
            return th(breakable(headers.get(index).name()))
                    .withCondClass(headers.get(index).figures(), "n");
        }

        ContainerTag<?> cell(@Nullable Object value) {
            var cell = td(content(value)).withCondClass(headers.get(index).figures(), "n");
            if (heat && value instanceof Rate rate && rates.getMax() > rates.getMin()) {
                double place = (rate.fraction() - rates.getMin()) / (rates.getMax() - rates.getMin());
                cell.withStyle("background:rgba(217,119,54," + Words.number(0.6 * place, 2) + ")");
            }
            return cell;
        }

        private DomContent content(@Nullable Object value) {
            BigDecimal amount = amount(value);
            if (amount != null) {
                return text(Words.amount(amount, amountPlaces));
            } else if (value instanceof Rate rate) {
                return text(Words.percent(rate, ratePlaces));
            } else if (value instanceof Integer || value instanceof Long) {
                return text(Words.number(((Number) value).doubleValue(), 0));
            }
            return value instanceof DomContent markup ? markup : breakable(Objects.toString(value, ""));
        }

        private static @Nullable BigDecimal amount(@Nullable Object cell) {
            return cell instanceof Money money ? money.amount() : cell instanceof BigDecimal exact ? exact : null;
        }
    }
}
