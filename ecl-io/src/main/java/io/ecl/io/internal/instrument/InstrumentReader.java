package io.ecl.io.internal.instrument;

import io.ecl.core.Portfolio;
import io.ecl.general.instrument.CreditQuality;
import io.ecl.general.instrument.Instruments;
import io.ecl.general.instrument.PdBasis;
import io.ecl.general.instrument.ProposedInvestment;
import io.ecl.io.internal.fli.ForwardLookingReader;
import io.ecl.io.internal.general.PdReader;
import io.ecl.io.internal.job.JobContext;
import io.ecl.io.internal.job.Node;

/** One reader for each {@code method} of a particular instrument. */
public final class InstrumentReader {
    private InstrumentReader() {}

    /** Reads {@code method: individual}. */
    public static Portfolio individual(String name, Node portfolio, JobContext context) {
        return context.portfolio(
                name, new AssetReader(context).impaired(portfolio), Instruments.individuallyAssessed());
    }

    /** Reads {@code method: purchased-impaired}. */
    public static Portfolio purchased(String name, Node portfolio, JobContext context) {
        return context.portfolio(name, new AssetReader(context).purchased(portfolio), Instruments.purchasedImpaired());
    }

    /** Reads {@code method: inter-company}. */
    public static Portfolio interCompany(String name, Node portfolio, JobContext context) {
        return context.portfolio(
                name,
                new InstrumentTables(portfolio, context).loans(),
                Instruments.interCompanyLoans(basis(portfolio, context)));
    }

    /** Reads {@code method: deposits}. */
    public static Portfolio deposits(String name, Node portfolio, JobContext context) {
        return context.portfolio(
                name,
                new InstrumentTables(portfolio, context).deposits(),
                Instruments.deposits(basis(portfolio, context)));
    }

    /** Reads {@code method: guarantees}. */
    public static Portfolio guarantees(String name, Node portfolio, JobContext context) {
        return context.portfolio(
                name,
                new InstrumentTables(portfolio, context).guarantees(),
                Instruments.guarantees(basis(portfolio, context)));
    }

    /** Reads {@code method: pre-investment}. */
    public static Portfolio preInvestment(String name, Node portfolio, JobContext context) {
        String key = portfolio.oneOf("ratings", "pds");
        ProposedInvestment proposal = portfolio.at(() -> ProposedInvestment.builder()
                .id(name)
                .amount(context.money(portfolio.get("amount").decimal()))
                .eir(portfolio.get("eir").rate())
                .termMonths(portfolio.get("term-months").integer())
                .qualities(portfolio.get(key).list().stream()
                        .map(item ->
                                key.equals("pds") ? CreditQuality.ofPd(item.rate()) : CreditQuality.rated(item.text()))
                        .toList())
                .lgds(portfolio.get("lgds").list().stream().map(Node::rate).toList())
                .build());
        return context.portfolio(name, proposal, Instruments.preInvestment(basis(portfolio, context)));
    }

    private static PdBasis basis(Node portfolio, JobContext context) {
        context.echo(portfolio, "pd", "defaults");
        PdBasis basis = portfolio
                .find("pd")
                .map(pd -> PdBasis.of(PdReader.read(pd, context)))
                .orElseGet(PdBasis::givenPds);
        return portfolio
                .find("forward-looking")
                .map(node -> basis.withForwardLooking(ForwardLookingReader.read(node, context)))
                .orElse(basis);
    }
}
