package io.ecl.io.internal.draft;

import io.ecl.core.internal.Problems;
import io.ecl.io.internal.table.Table;
import io.ecl.io.internal.table.TableSource;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Gives each file to the drafter of its kind, and writes the keys of the whole job. */
public final class JobDrafter {
    private final List<InvoiceDrafter> invoices = new ArrayList<>();
    private final List<LoanDrafter> loans = new ArrayList<>();
    private final AgeingDrafter ageing = new AgeingDrafter();

    private JobDrafter() {}

    /** The text of a job that will be saved in that folder. */
    public static String draft(List<Path> files, Path folder) {
        JobDrafter drafter = new JobDrafter();
        Problems problems = new Problems();
        files.forEach(file -> problems.attempt(() -> drafter.recognise(file)));
        problems.throwIfAny();
        return drafter.write(folder);
    }

    private void recognise(Path file) {
        if (!Files.isDirectory(file)) {
            Table table = Table.open(
                    TableSource.of(file),
                    Stream.concat(InvoiceDrafter.SYNONYMS.words(), LoanDrafter.SYNONYMS.words())
                            .toList());
            if (InvoiceDrafter.recognises(table)) {
                invoices.add(new InvoiceDrafter(file, table));
                return;
            }
            if (LoanDrafter.recognises(table)) {
                loans.add(new LoanDrafter(file, table));
                return;
            }
        }
        ageing.add(file);
    }

    private String write(Path folder) {
        Optional<LocalDate> latest = Stream.concat(
                        ageing.dates(), invoices.stream().flatMap(drafter -> drafter.lastIssue().stream()))
                .max(Comparator.naturalOrder());
        PortfolioText portfolios = new PortfolioText(folder);
        invoices.forEach(drafter -> drafter.write(portfolios, latest));
        loans.forEach(drafter -> drafter.write(portfolios));
        ageing.write(portfolios);
        return "# A draft. Settle each line marked CHECK and remove its mark; until then a run raises draft-not-checked.\n"
                + "format: 1\n"
                + "reporting-date: " + reportingDate(latest) + "\n"
                + "currency: XXX  # CHECK: XXX is the ISO code for no currency; write yours, like EUR\n"
                + "rounding: {amounts: 2}  # CHECK: remove once the currency is set\n"
                + "# scenarios: {base: 60%, upturn: 20%, downturn: 20%}\n"
                + "portfolios:\n" + portfolios.text();
    }

    // An origination only says that the balances are no older, so any other date comes first.
    private String reportingDate(Optional<LocalDate> latest) {
        return latest.map(date -> date + "  # CHECK: the latest date in the files")
                .or(() -> loans.stream()
                        .flatMap(drafter -> drafter.lastOrigination().stream())
                        .max(Comparator.naturalOrder())
                        .map(date -> date + "  # CHECK: only the latest origination seen; write the balances' date"))
                .orElse("YYYY-MM-DD  # CHECK: the files give no date");
    }
}
