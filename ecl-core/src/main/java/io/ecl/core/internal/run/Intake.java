package io.ecl.core.internal.run;

import io.ecl.core.DetailedFinding;
import io.ecl.core.Finding;
import io.ecl.core.FindingCode;
import io.ecl.core.Money;
import io.ecl.core.Provenance;
import io.ecl.core.RejectedRow;
import io.ecl.core.internal.Problems;
import java.util.ArrayList;
import java.util.Currency;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What became of a portfolio's input: where it came from, and which rows were rejected. */
public final class Intake {
    private static final int IDS_SHOWN = 5;
    private static final int KEPT_FOR_MESSAGES = 10_000;

    private final String portfolio;
    private final Host host;
    private final UnaryOperator<Money> translation;
    private final List<RejectedRow> rows = new ArrayList<>();
    private long count;
    private long withoutGross;
    private Money local;
    private Money reported;

    public Intake(String portfolio, Host host, Currency currency, UnaryOperator<Money> translation) {
        this.portfolio = portfolio;
        this.host = host;
        this.translation = translation;
        local = Money.zero(currency);
        reported = translation.apply(local);
    }

    /** Counts a row, and hands it to the host. */
    public void reject(RejectedRow row) {
        // A loan in another currency is rejected for just that.
        Optional<Money> own = row.gross().filter(this::isLocal);
        RejectedRow placed = RejectedRow.builder()
                .from(row)
                .portfolio(portfolio)
                .gross(own.map(translation))
                .build();
        count++;
        withoutGross += own.isEmpty() ? 1 : 0;
        local = own.map(local::plus).orElse(local);
        reported = placed.gross().map(reported::plus).orElse(reported);
        if (host.sink() == null || rows.size() < KEPT_FOR_MESSAGES) {
            rows.add(placed);
        }
        Objects.requireNonNull(host.rejected()).accept(placed);
    }

    /** Once the model has measured so many lines, takes in what the readers noticed. */
    public void close(List<Provenance> inputs, long lines, Consumer<DetailedFinding> findings) {
        // One table may serve as the balances and as their history.
        Set<List<Object>> seen = new HashSet<>();
        Problems problems = new Problems();
        for (Provenance input : inputs) {
            input.findings().stream().map(this::withLocalStakes).forEach(findings);
            for (RejectedRow row : input.rejected()) {
                if (host.rejected() == null) {
                    row.problems().forEach(problems::add);
                } else if (seen.add(List.of(row.source(), row.line(), row.problems()))) {
                    reject(row);
                }
            }
        }
        if (lines == 0 && count > 0) {
            problems.add("every exposure is rejected, so there is nothing to go on with; mend what follows");
            rows.forEach(row -> row.problems().forEach(problems::add));
        }
        problems.throwIfAny();
        if (count > 0) {
            findings.accept(finding());
        }
    }

    private boolean isLocal(Money amount) {
        return amount.currency().equals(local.currency());
    }

    // A history that serves a portfolio in another currency still has its doubts.
    private DetailedFinding withLocalStakes(DetailedFinding finding) {
        return Stream.concat(finding.grossAtStake().stream(), finding.eclAtStake().stream())
                        .allMatch(this::isLocal)
                ? finding
                : finding.finding().detailed().withAdvice(finding.severity(), finding.action());
    }

    private DetailedFinding finding() {
        String first = rows.stream()
                .limit(IDS_SHOWN)
                .map(row -> (row.source().isEmpty() ? "position " : row.source() + ", line ")
                        + row.line()
                        + row.id().map(id -> " ('" + id + "')").orElse(""))
                .collect(Collectors.joining("; "));
        boolean unknown = withoutGross == count;
        Finding finding = FindingCode.ROWS_REJECTED.at(
                "",
                count + " row(s) with " + (unknown ? "an unknown gross amount" : "a gross amount of " + local)
                        + " could not be read or measured, and are left out"
                        + (withoutGross == 0 || unknown ? "" : "; " + withoutGross + " of them give no gross amount")
                        + ": " + first + (count > IDS_SHOWN ? "; and " + (count - IDS_SHOWN) + " more" : ""));
        return unknown ? finding.detailed() : finding.withGross(local);
    }

    public long count() {
        return count;
    }

    /** In the reporting currency. */
    public Money gross() {
        return reported;
    }

    /** Only the first of them if the lines were streamed. */
    public List<RejectedRow> rows() {
        return List.copyOf(rows);
    }
}
