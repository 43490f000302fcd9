package io.ecl.io.internal.report;

import static io.ecl.io.internal.report.RollTables.isZero;
import static j2html.TagCreator.each;
import static j2html.TagCreator.p;

import io.ecl.core.Allowance;
import io.ecl.core.Money;
import io.ecl.core.internal.close.Period;
import io.ecl.core.movement.Cause;
import io.ecl.core.movement.JournalAccount;
import io.ecl.core.movement.JournalEntry;
import io.ecl.core.movement.Reconciliation;
import io.ecl.core.movement.RollForward;
import io.ecl.io.internal.report.page.Axis;
import io.ecl.io.internal.report.page.Charts;
import io.ecl.io.internal.report.page.HtmlTable;
import io.ecl.io.internal.report.page.Page;
import io.ecl.io.internal.report.page.Words;
import j2html.tags.DomContent;
import java.time.LocalDate;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The movement between two dates: as a bridge, as the tables of IFRS 7.35H and 35I, and as a journal. */
final class MovementTables {

    private final Reconciliation movement;
    private final LocalDate opening;
    private final LocalDate closing;
    private final Currency currency;

    MovementTables(Reconciliation movement, LocalDate opening, LocalDate closing) {
        this.movement = movement;
        this.opening = opening;
        this.closing = closing;
        currency = movement.allowance().closing().currency();
    }

    /** Empty unless the allowance follows a close. */
    static Optional<MovementTables> of(Allowance allowance) {
        return allowance
                .movement()
                .flatMap(moved -> allowance
                        .previous()
                        .map(before -> new MovementTables(
                                moved, before.date(), allowance.valuation().date())));
    }

    String change() {
        Money change = movement.allowance().closing().minus(movement.allowance().opening());
        Money loss = movement.impairmentLoss();
        return "It has "
                + (isZero(change)
                        ? "not changed"
                        : (change.amount().signum() > 0 ? "risen by " : "fallen by ") + size(change))
                + " since " + Words.date(opening) + ". The impairment "
                + (loss.amount().signum() < 0 ? "gain" : "loss")
                + " of the period is " + size(loss) + ".";
    }

    DomContent bridge() {
        RollForward allowance = movement.allowance();
        HtmlTable rows = new HtmlTable("From opening to closing, " + currency)
                .labels("Movement")
                .figures("Allowance");
        Map<String, Double> steps = new LinkedHashMap<>();
        rows.row("At " + Words.date(opening), allowance.opening());
        steps.put("Opening", allowance.opening().amount().doubleValue());
        for (Cause cause : RollTables.CAUSES) {
            if (!isZero(allowance.movement(cause))) {
                rows.row(RollTables.name(cause), allowance.movement(cause));
                steps.put(
                        RollTables.shortName(cause),
                        allowance.movement(cause).amount().doubleValue());
            }
        }
        steps.put("Closing", allowance.closing().amount().doubleValue());
        return Page.all(
                Page.pair(
                        rows.total("At " + Words.date(closing), allowance.closing())
                                .render(),
                        Charts.bridge(
                                "What moved the allowance", "Movement", Axis.of("Allowance, " + currency), steps)),
                toProfitOrLoss());
    }

    /** From the bridge to profit or loss; null if the whole change is the impairment loss. */
    private @Nullable DomContent toProfitOrLoss() {
        HtmlTable rows = new HtmlTable("From that movement to the impairment loss, " + currency)
                .labels("")
                .figures("Amount");
        Map<String, Money> parts = new LinkedHashMap<>();
        RollForward allowance = movement.allowance();
        Money zero = Money.zero(currency);
        parts.put("Write-offs, which use the allowance", zero.minus(allowance.movement(Cause.WRITTEN_OFF)));
        parts.put(
                "Exchange differences, which are shown apart",
                zero.minus(allowance.movement(Cause.EXCHANGE_DIFFERENCES)));
        parts.put(
                "Unwinding of the discount on assets in stage 3, which reduces interest revenue",
                credited(JournalAccount.INTEREST_REVENUE));
        parts.put("Initial value of new guarantees, which is deferred", credited(JournalAccount.GUARANTEE_FEES));
        parts.put("Amortisation of guarantees, which is income", credited(JournalAccount.GUARANTEE_INCOME));
        parts.values().removeIf(RollTables::isZero);
        rows.row("Change in the allowance", allowance.closing().minus(allowance.opening()));
        parts.forEach(rows::row);
        return parts.isEmpty()
                ? null
                : rows.total("Impairment loss (gain) in profit or loss", movement.impairmentLoss())
                        .render();
    }

    private Money credited(JournalAccount account) {
        Money net = Money.zero(currency);
        for (JournalEntry entry : movement.entries()) {
            Money amount = entry.posting().amount();
            net = entry.credit() == account ? net.plus(amount) : entry.debit() == account ? net.minus(amount) : net;
        }
        return net;
    }

    DomContent note() {
        return each(noteTables(), HtmlTable::render);
    }

    List<HtmlTable> noteTables() {
        return new RollTables(Period.of(opening, movement), closing, currency, "").tables();
    }

    DomContent journal() {
        HtmlTable rows = new HtmlTable("The entries of the period, " + currency)
                .labels("Entry", "Debit", "Credit")
                .figures("Amount");
        String portfolio = null;
        for (JournalEntry entry : movement.entries()) {
            if (!entry.portfolio().equals(portfolio)) {
                portfolio = entry.portfolio();
                rows.heading(portfolio);
            }
            rows.row(
                    entry.narrative(),
                    entry.posting().debit(),
                    entry.posting().credit(),
                    entry.posting().amount());
        }
        return movement.entries().isEmpty()
                ? p("There is nothing to book.")
                : rows.note("journal.csv holds these entries for the general ledger.")
                        .render();
    }

    private static String size(Money money) {
        return Words.money(Money.of(money.amount().abs(), money.currency()));
    }
}
