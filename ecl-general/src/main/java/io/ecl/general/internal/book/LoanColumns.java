package io.ecl.general.internal.book;

import io.ecl.core.InvalidInputException;
import io.ecl.core.Rate;
import io.ecl.core.RatingCurves;
import io.ecl.core.Segment;
import io.ecl.general.CcfClass;
import io.ecl.general.GeneralApproach;
import io.ecl.general.internal.LoanCell;
import io.ecl.general.pd.RatingScale;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a loan table, wherever it is kept, into a batch. It serves one thread, as its cells do. */
public final class LoanColumns {
    /** What other systems call the days past due: a pattern for a header in lower case with no separators. */
    public static final String ARREARS_HEADERS = "dpd|(days)?(in)?(arrears|overdue|pastdue|delinquent|late)(days)?";

    private record Column<T>(String name, LoanField<T> field, Function<LoanCell, T> reader, boolean isFieldsOwn) {
        /** Reads the cell with no object made, if it is plain and valid. */
        boolean readPlain(LoanCell cell, LoanBatch.Row loan) {
            Kind<T> kind = field.kind();
            double number = isFieldsOwn ? kind.plain().applyAsDouble(cell) : Double.NaN;
            if (number >= kind.least() && number <= kind.most()) {
                loan.putNumber(field, number);
                return true;
            }
            return false;
        }

        void read(LoanCell cell, LoanBatch.Row loan) {
            T value = reader.apply(cell);
            if (!field.kind().isValid(value)) {
                throw cell.problem(field.kind().expected());
            }
            loan.set(field, value);
        }
    }

    /** A column that the table has. Its default does not apply to a row that has its own value in a rival. */
    private record Present(Column<?> column, LoanCell cell, List<String> rivalNames, List<LoanCell> rivals) {
        static Present of(Column<?> column, List<String> rivalNames, Function<String, LoanCell> cells) {
            List<LoanCell> rivals = new ArrayList<>();
            for (String name : rivalNames) {
                rivals.add(cells.apply(name));
            }
            return new Present(column, cells.apply(column.name()), rivalNames, rivals);
        }

        boolean sets(LoanField<?> field) {
            return column.field().index() == field.index();
        }

        boolean applies() {
            return !cell.isEmpty()
                    && (rivals.isEmpty() || cell.isOwn() || rivals.stream().noneMatch(LoanCell::isOwn));
        }
    }

    /** That of a row whose segment is empty. */
    public static final Segment NO_SEGMENT = Segment.of("(none)");

    private static final Kind<CcfClass> CCF_CLASS = Kind.choice(CcfClass.values());
    private static final List<Column<?>> COLUMNS =
            LoanField.ALL.stream().flatMap(LoanColumns::columns).toList();

    /** Every known column. Where two set one thing, the later wins. */
    public static final List<String> NAMES = COLUMNS.stream().map(Column::name).toList();

    /** Columns that were attributes in release 1.0.0. So they still are, and a name like one, such as {@code default_rate}, is no misspelling. */
    public static final List<String> ALSO_ATTRIBUTES =
            List.of("balloon", "grace_months", "payment_months", "default_date", "reported_stage", "reported_ecl");

    private final Present[] present;
    private final Optional<RatingCurves> curves;
    private final RatingScale scale;
    private final boolean hasArrears;
    private final boolean hasSegments;
    private final boolean hasNominal;
    private final LoanCell pd;
    private final LoanCell eir;
    private final boolean onlyNominal;
    private final LoanCell nominal;
    private final LoanCell arrears;
    private final boolean needsDefaultDate;

    /**
     * For one table.
     *
     * @param has whether the table, or its defaults, give a column
     * @param cells by column, a cursor that follows the row being read; always empty if there is no such column
     */
    public LoanColumns(Predicate<String> has, Function<String, LoanCell> cells, GeneralApproach approach) {
        curves = approach.ratingCurves();
        needsDefaultDate = Stream.concat(Stream.of(approach.defaults()), approach.defaultsBySegment().values().stream())
                .anyMatch(defaults -> defaults.describe().containsKey("lgd-in-default"));
        scale = curves.map(RatingScale::from).orElseGet(RatingScale::agency);
        present = COLUMNS.stream()
                .filter(column -> !column.name().equals("id") && has.test(column.name()))
                .map(column -> Present.of(
                        column,
                        rivals(column.name(), has.test("origination_date"))
                                .filter(has)
                                .toList(),
                        cells))
                .toArray(Present[]::new);
        hasArrears = has.test("days_past_due");
        hasSegments = has.test("segment");
        pd = cells.apply("pd_12m");
        eir = cells.apply("eir");
        nominal = cells.apply("nominal_rate");
        arrears = cells.apply("days_past_due");
        hasNominal = has.test("nominal_rate");
        onlyNominal = hasNominal && !has.test("eir");
    }

    /** For the same table on another thread, which has cells of its own. */
    public LoanColumns(LoanColumns other, Function<String, LoanCell> cells) {
        curves = other.curves;
        needsDefaultDate = other.needsDefaultDate;
        scale = other.scale;
        hasArrears = other.hasArrears;
        hasSegments = other.hasSegments;
        hasNominal = other.hasNominal;
        onlyNominal = other.onlyNominal;
        present = new Present[other.present.length];
        for (int i = 0; i < present.length; i++) {
            present[i] = Present.of(other.present[i].column(), other.present[i].rivalNames(), cells);
        }
        pd = cells.apply("pd_12m");
        eir = cells.apply("eir");
        nominal = cells.apply("nominal_rate");
        arrears = cells.apply("days_past_due");
    }

    /** The EIR of a yearly rate that compounds monthly. */
    public static Rate effective(Rate nominal) {
        return Rate.of(Math.expm1(12 * Math.log1p(Math.max(-1, nominal.fraction() / 12))));
    }

    /** Sets all but the id and attributes, or throws the problem of every bad cell. A solved EIR yields to the row's own. */
    public void read(LoanBatch.Row loan, @Nullable Rate solvedEir) {
        List<String> problems = new ArrayList<>();
        loan.set(LoanField.DAYS_PAST_DUE, hasArrears ? 0 : null)
                .set(LoanField.SEGMENT, hasSegments ? NO_SEGMENT : null);
        boolean hasRate = false;
        for (Present column : present) {
            try {
                if (column.column().readPlain(column.cell(), loan)) {
                    hasRate |= column.sets(LoanField.EIR);
                } else if (column.applies() || column.sets(LoanField.BALANCE)) {
                    hasRate |= column.sets(LoanField.EIR);
                    column.column().read(column.cell(), loan);
                }
            } catch (InvalidInputException e) {
                if (needsDefaultDate || !column.sets(LoanField.DEFAULT_DATE)) {
                    problems.addAll(e.problems());
                }
            }
        }
        if (solvedEir != null && !eir.isOwn()) {
            loan.set(LoanField.EIR, solvedEir);
        } else if (!hasRate) {
            problems.addAll((onlyNominal ? nominal : eir)
                    .problem("a rate, like 5%; write 0 for a loan that bears no interest")
                    .problems());
        }
        if (!problems.isEmpty()) {
            throw new InvalidInputException(problems);
        }
        if (hasNominal && isBesideEir(solvedEir != null)) {
            loan.set(LoanField.CONTRACT_RATE, nominal.rate());
        }
        if (hasArrears && loan.has(LoanField.MATURITY_DATE) && arrears.isEmpty()) {
            loan.set(LoanField.ARREARS_ASSUMED, true);
        }
        if (loan.isRatedD() && !pd.isOwn()) {
            loan.set(LoanField.PD_12M, null);
        }
        checkRating(loan, LoanField.RATING, LoanField.PD_12M);
        checkRating(loan, LoanField.RATING_ORIGINATION, LoanField.PD_12M_ORIGINATION);
    }

    // A default only stands in for a rate that the row lacks, so the two must both be the row's or both be defaults.
    private boolean isBesideEir(boolean solved) {
        boolean ownEir = solved || eir.isOwn();
        return nominal.isOwn() ? ownEir : !ownEir && !nominal.isEmpty() && !eir.isEmpty();
    }

    // The calculation would refuse it too, but could not name the column.
    private void checkRating(LoanRow loan, LoanField<String> rating, LoanField<Rate> ownPd) {
        try {
            if (curves.isPresent() && loan.has(rating) && !loan.has(ownPd) && !scale.isDefault(loan.get(rating))) {
                curves.get().curve(loan.get(rating));
            }
        } catch (InvalidInputException e) {
            throw e.at("column " + rating.name());
        }
    }

    // The columns that say the same thing in another way, and that this one would otherwise come before.
    private Stream<String> rivals(String column, boolean dated) {
        return switch (column) {
            case "ccf" -> Stream.of("ccf_class");
            case "eir" -> Stream.of("nominal_rate");
            case "remaining_months" -> dated ? Stream.of("maturity_date", "term_months") : Stream.of("maturity_date");
            case "maturity_date" -> dated ? Stream.of("term_months") : Stream.empty();
            case "pd_12m" -> curves.isPresent() ? Stream.of("rating") : Stream.empty();
            case "pd_12m_origination" -> curves.isPresent() ? Stream.of("rating_origination") : Stream.empty();
            default -> Stream.empty();
        };
    }

    private static <T> Stream<Column<?>> columns(LoanField<T> field) {
        Function<LoanCell, T> reader = field.kind().reader();
        if (reader == null) {
            return Stream.empty();
        }
        Column<T> own = new Column<>(field.name(), field, reader, true);
        return switch (field.name()) {
            case "ccf" ->
                Stream.of(
                        new Column<>(
                                "ccf_class",
                                LoanField.CCF,
                                cell -> CCF_CLASS.read(cell).ccf(),
                                false),
                        own);
            case "eir" ->
                Stream.of(new Column<>("nominal_rate", LoanField.EIR, cell -> effective(cell.rate()), false), own);
            default -> Stream.of(own);
        };
    }
}
