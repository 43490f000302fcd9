package io.ecl.io.internal.result;

import io.ecl.core.Allowance;
import io.ecl.core.Ecl;
import io.ecl.core.PortfolioResult;
import io.ecl.io.internal.job.InputFile;
import io.ecl.io.internal.job.Inputs;
import io.ecl.io.internal.job.Trace;
import io.ecl.io.internal.output.OutputFolder;
import io.ecl.io.internal.report.HtmlReport;
import io.ecl.io.internal.workbook.WorkingsXlsx;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Writes the folder of an allowance, whole or not at all. */
public final class RunWriter {
    private RunWriter() {}

    /** Calculates, and streams the lines on the way. The inputs are a job's own files. */
    public static Allowance write(Ecl ecl, Inputs inputs, Path folder) {
        return write(inputs, folder, sink -> ecl.sink(sink).calculate());
    }

    /** For an allowance that has kept its lines. */
    public static void write(Allowance allowance, Path folder) {
        try {
            allowance.portfolios().forEach(PortfolioResult::lines);
        } catch (IllegalStateException e) {
            throw new IllegalStateException(
                    e.getMessage() + ", so " + folder
                            + " would lack them; call Results.write(ecl, folder) in place of calculate()",
                    e);
        }
        write(new Inputs(), folder, sink -> {
            for (PortfolioResult portfolio : allowance.portfolios()) {
                portfolio.lines().forEach(line -> sink.accept(portfolio.name(), line));
                portfolio.rejectedRows().forEach(sink::reject);
            }
            return allowance;
        });
    }

    private static Allowance write(Inputs inputs, Path folder, Function<RunSink, Allowance> calculation) {
        // The tables that code has read are known only once it has run, which is before any file is replaced.
        List<Path> kept = new ArrayList<>(inputs.paths());
        return OutputFolder.write(folder, kept, files -> {
            Allowance allowance;
            try (RunSink sink = new RunSink(files)) {
                allowance = calculation.apply(sink);
            }
            kept.addAll(Trace.paths(allowance));
            RunFindings findings = RunFindings.of(allowance);
            if (findings.hasWorkbook()) {
                files.write("workings.xlsx", out -> WorkingsXlsx.write(allowance, out));
            }
            List<InputFile> data = Stream.concat(inputs.files().stream(), Trace.files(allowance).stream())
                    .toList();
            files.write(
                    "report.html",
                    out -> out.write(
                            HtmlReport.render(allowance, findings, data).getBytes(StandardCharsets.UTF_8)));
            allowance
                    .movement()
                    .ifPresent(movement ->
                            MovementFiles.write(movement, allowance.valuation().date(), files));
            files.writeResult(ResultJson.of(
                    allowance,
                    findings.all(),
                    data.stream().map(InputFile::json).toList()));
            return allowance;
        });
    }
}
