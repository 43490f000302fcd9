package io.ecl.io.internal.instrument;

import io.ecl.core.FindingCode;
import io.ecl.core.InvalidInputException;
import io.ecl.core.Money;
import io.ecl.core.Rate;
import io.ecl.core.Segment;
import io.ecl.core.Stage;
import io.ecl.core.internal.Names;
import io.ecl.general.Loan;
import io.ecl.general.Repayment;
import io.ecl.general.instrument.CreditInstrument;
import io.ecl.general.instrument.CreditQuality;
import io.ecl.general.instrument.LoanTerms;
import io.ecl.general.instrument.MertonModel;
import io.ecl.general.internal.LoanCell;
import io.ecl.general.internal.book.LoanBatch;
import io.ecl.general.internal.book.LoanField;
import io.ecl.io.internal.general.ColumnDefaults;
import io.ecl.io.internal.general.LoanFlows;
import io.ecl.io.internal.job.JobContext;
import io.ecl.io.internal.job.Node;
import io.ecl.io.internal.table.Table;
import io.ecl.io.internal.table.TableSource;
import io.ecl.io.internal.table.UnusedColumns;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A portfolio's {@code exposures}, and what all instruments that fit one row of it have in common. */
final class InstrumentTable {
    private static final List<String> COMMON = List.of("id", "segment", "rating", "pd_12m", "lgd", "eir", "stage");

    /** What any instrument's builder can start from, with the amount and the rate. */
    record Common(
            String id,
            Segment segment,
            CreditQuality quality,
            Rate lgd,
            Optional<Stage> stage,
            LoanTerms terms,
            Map<String, Rate> pdByScenario,
            Map<String, Rate> lgdByScenario,
            Money amount,
            Rate eir)
            implements CreditInstrument {}

    /**
     * One method's columns, beside the common ones.
     *
     * @param own the first is the amount; a near miss of one is refused
     * @param further a near miss of one of these is only a finding, as tables have long held such names for other ends
     * @param required those that no row can do without
     */
    record Layout(List<String> own, List<String> further, List<String> required) {}

    /**
     * The table, with what a job or a host says about it.
     *
     * @param solvesEir whether a table of cash flows may give the EIRs
     * @param hasRules whether a rule may read any attribute
     */
    record Setup(
            TableSource source,
            Currency currency,
            ColumnDefaults defaults,
            CounterpartyReader counterparties,
            LoanFlows flows,
            boolean solvesEir,
            boolean hasRules) {}

    private final Currency currency;
    private final Layout layout;
    private final List<String> loanColumns;
    private final ColumnDefaults defaults;
    private final CounterpartyReader counterparties;
    private final LoanFlows flows;
    private final Table table;
    private final boolean hasRules;

    InstrumentTable(Node portfolio, JobContext context, Layout layout) {
        this(layout, known -> {
            ColumnDefaults defaults = new ColumnDefaults(portfolio, known, context);
            CounterpartyReader counterparties = new CounterpartyReader(portfolio);
            LoanFlows flows = new LoanFlows(portfolio, context);
            return new Setup(
                    portfolio
                                    .find("defaults")
                                    .map(ColumnDefaults::plain)
                                    .orElse(Map.of())
                                    .isEmpty()
                            ? context.table(portfolio.get("exposures"))
                            : context.tableWithDefaults(portfolio, "exposures", ColumnDefaults::plain),
                    context.valuation().currency(),
                    defaults,
                    counterparties,
                    flows,
                    portfolio.has("cash-flows"),
                    portfolio.mentions("rules"));
        });
    }

    /** The setup is given the names of the known columns. */
    InstrumentTable(Layout layout, Function<List<String>, Setup> setups) {
        this.layout = layout;
        loanColumns = LoanTermsReader.HELD.stream()
                .filter(name -> !layout.own().contains(name))
                .toList();
        List<String> strict =
                Stream.concat(COMMON.stream(), layout.own().stream()).toList();
        List<String> known = Stream.of(strict, layout.further(), loanColumns, CounterpartyReader.COLUMNS)
                .flatMap(List::stream)
                .toList();
        Setup setup = setups.apply(known);
        currency = setup.currency();
        defaults = setup.defaults();
        counterparties = setup.counterparties();
        flows = setup.flows();
        table = Table.open(setup.source(), known);
        table.refuseNearMisses(
                known.stream().filter(name -> !strict.contains(name)).toList());
        noteNearMisses(known);
        table.require(layout.required().stream()
                .filter(name -> !defaults.has(name))
                .filter(name -> !(name.equals("lgd") && has("asset_value")))
                .filter(name -> !(name.equals("eir") && (has("nominal_rate") || setup.solvesEir())))
                .toArray(String[]::new));
        hasRules = setup.hasRules();
        if (hasRules) {
            table.keepingAttributes(List.of());
        }
        UnusedColumns.raise(table.adding(layout.own().get(0)), hasRules);
    }

    <T> List<T> read(BiFunction<Common, InstrumentRow, T> reader) {
        List<T> book = new ArrayList<>();
        Set<String> unmatched = flows.ids();
        table.forEach(cells -> {
            if (cells.isEmpty("id")) {
                table.source().raise(FindingCode.NO_IDS.at("", "a row with no id is numbered by its position"));
            }
            String id = cells.isEmpty("id") ? String.valueOf(book.size() + 1) : cells.text("id");
            InstrumentRow row = new InstrumentRow(id, cells, table, defaults, currency);
            unmatched.remove(id);
            book.add(reader.apply(common(row), row));
        });
        if (!unmatched.isEmpty()) {
            throw new InvalidInputException(flows.unmatched(unmatched));
        }
        return book;
    }

    private Common common(InstrumentRow row) {
        CreditQuality quality = counterparties.quality(row);
        // What the company's own assets imply comes before the portfolio's default.
        Optional<Rate> modelled =
                quality.merton().filter(model -> !row.cell("lgd").isOwn()).map(MertonModel::lgd);
        Loan loan = loan(row);
        return new Common(
                row.id(),
                row.segment(),
                quality,
                modelled.orElseGet(() -> row.cell("lgd").rate()),
                row.find("stage", InstrumentTable::stage),
                LoanTerms.of(loan),
                quality.pd12m().isPresent() ? row.byScenario("pd_12m") : Map.of(),
                modelled.isPresent() ? Map.of() : row.byScenario("lgd"),
                loan.balance(),
                eir(row, loan));
    }

    private Loan loan(InstrumentRow row) {
        String amount = layout.own().get(0);
        Rate eir = flows.eir(row.id());
        if (eir == null && !needsEir() && !row.hasAny(List.of("eir", "nominal_rate"))) {
            eir = Rate.ZERO;
        }
        LoanBatch.Row loan = LoanTermsReader.read(
                row.id(), row.cell(amount).money(), name -> loanColumns.contains(name) && has(name), row::cell, eir);
        Map<Integer, Money> payments = flows.payments(row.id());
        if (payments != null) {
            LoanTermsReader.schedule(
                    loan,
                    table.exchangeRate(row.row(), table.column(amount))
                            .map(rate -> flows.atRate(row.id(), payments, rate))
                            .orElse(payments),
                    row.cell("repayment"));
        }
        if (hasRules) {
            loan.set(
                    LoanField.ATTRIBUTES,
                    table.otherColumns().stream().collect(Collectors.toMap(name -> name, row.row()::text)));
        }
        return loan.loan();
    }

    // A nominal rate gives the EIR only where nothing else does, and a bullet deposit with no eir is not discounted.
    private Rate eir(InstrumentRow row, Loan loan) {
        if (flows.eir(row.id()) != null) {
            return loan.eir();
        }
        return row.find("eir", LoanCell::rate)
                .orElse(needsEir() || loan.repayment() != Repayment.BULLET ? loan.eir() : Rate.ZERO);
    }

    private boolean needsEir() {
        return layout.required().contains("eir");
    }

    private boolean has(String column) {
        return table.has(column) || defaults.has(column);
    }

    private void noteNearMisses(List<String> known) {
        List<String> absent =
                known.stream().filter(name -> table.header(name).isEmpty()).toList();
        for (String other : table.otherColumns()) {
            Names.nearest(other.replaceAll("[\\s-]", "_"), other.length() < 3 ? List.of() : absent)
                    .ifPresent(meant -> table.source()
                            .raise(
                                    FindingCode.COLUMN_NOT_USED,
                                    "'" + other + "' is not read as '" + meant
                                            + "'; if it means that, correct it or name it under 'columns'"));
        }
    }

    private static Stage stage(LoanCell cell) {
        Stage stage = LoanField.STAGES.get(String.valueOf(cell.integer()));
        if (stage == null) {
            throw cell.problem("1, 2 or 3");
        }
        return stage;
    }
}
