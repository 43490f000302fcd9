package io.ecl.core;

import io.ecl.core.internal.Models;
import io.ecl.core.internal.Names;
import io.ecl.core.internal.RunNotes;
import io.ecl.core.internal.TracedList;
import io.ecl.core.movement.JournalAccount;
import java.util.Collections;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A named book with the model that measures it. */
public final class Portfolio {
    private final String name;
    private final Function<Measurement, Measured> model;
    private final @Nullable Currency currency;
    private final List<PostModelAdjustment> adjustments;
    private final @Nullable Regulatory regulatory;
    private final Map<JournalAccount, String> accounts;
    private final boolean throughOci;

    private Portfolio(
            String name,
            Function<Measurement, Measured> model,
            @Nullable Currency currency,
            List<PostModelAdjustment> adjustments,
            @Nullable Regulatory regulatory,
            Map<JournalAccount, String> accounts,
            boolean throughOci) {
        this.name = name;
        this.model = model;
        this.currency = currency;
        this.adjustments = adjustments;
        this.regulatory = regulatory;
        this.accounts = accounts;
        this.throughOci = throughOci;
    }

    /** A portfolio in the reporting currency. */
    public static <B> Portfolio of(String name, B book, ImpairmentModel<? super B> model) {
        if (name.isBlank() || name.contains("/")) {
            throw new InvalidInputException(
                    "a portfolio is named '" + name + "'; give a name that is not blank and has no '/'");
        }
        return new Portfolio(
                name,
                measurement -> {
                    Measured measured = model.measure(book, measurement);
                    RunNotes.of(measurement).cite(TracedList.provenanceOf(book));
                    return Models.ask("impairment model", model, "portfolio " + name, () -> measured);
                },
                null,
                List.of(),
                null,
                Map.of(),
                false);
    }

    /** Measured in this currency, then translated at the rate given to {@link Ecl#exchangeRate}. */
    public Portfolio withCurrency(Currency bookCurrency) {
        return new Portfolio(name, model, bookCurrency, adjustments, regulatory, accounts, throughOci);
    }

    /** With one more post-model adjustment. */
    public Portfolio withAdjustment(PostModelAdjustment adjustment) {
        return new Portfolio(
                name,
                model,
                currency,
                Stream.concat(adjustments.stream(), Stream.of(adjustment)).toList(),
                regulatory,
                accounts,
                throughOci);
    }

    /** With a prudential provision beside its ECL. */
    public Portfolio withRegulatory(Regulatory rules) {
        return new Portfolio(
                name, model, currency, adjustments, Objects.requireNonNull(rules, "rules"), accounts, throughOci);
    }

    /** With the entity's own name or number for an account of the journal. */
    public Portfolio withAccount(JournalAccount account, String ownName) {
        if (ownName.isBlank()) {
            throw new InvalidInputException(
                    "the account for " + Names.word(account) + " is blank; give its name or number");
        }
        Map<JournalAccount, String> named = new TreeMap<>(accounts);
        named.put(account, ownName);
        return new Portfolio(
                name, model, currency, adjustments, regulatory, Collections.unmodifiableMap(named), throughOci);
    }

    /** As debt at fair value through OCI, whose allowance does not reduce the asset (IFRS 9.5.5.2). The ECL is the same. */
    public Portfolio withFairValueThroughOci() {
        return new Portfolio(name, model, currency, adjustments, regulatory, accounts, true);
    }

    /** Its name. */
    public String name() {
        return name;
    }

    Measured measure(Measurement measurement) {
        Measured measured = model.apply(measurement);
        if (!accounts.isEmpty()) {
            measurement.assume(PortfolioResult.ACCOUNTS, accounts);
        }
        if (throughOci) {
            measurement.assume(PortfolioResult.FAIR_VALUE_THROUGH_OCI, true);
        }
        regulatory().ifPresent(rules -> measurement.assume(PortfolioResult.REGULATORY, rules));
        return measured;
    }

    Optional<Regulatory> regulatory() {
        return Optional.ofNullable(regulatory);
    }

    Currency currencyOr(Currency reporting) {
        return currency != null ? currency : reporting;
    }

    List<PostModelAdjustment> adjustments() {
        return adjustments;
    }

    @Override
    public String toString() {
        return "Portfolio " + name;
    }
}
