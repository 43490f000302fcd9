package io.ecl.io;

import io.ecl.core.Allowance;
import io.ecl.io.internal.report.HtmlReport;
import io.ecl.io.internal.workbook.WorkingsXlsx;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The reports of an allowance, whether it kept its lines or streamed them. Each leaves the stream open. */
public final class Reports {
    private Reports() {}

    /** One self-contained page for an auditor, in UTF-8, with the tables of IFRS 7.35M and 35N. */
    public static void writeHtml(Allowance allowance, OutputStream out) throws IOException {
        out.write(HtmlReport.render(allowance, List.of()).getBytes(StandardCharsets.UTF_8));
    }

    /** An XLSX workbook in which each provision matrix is live formulas, so that an auditor can re-perform it. */
    public static void writeWorkings(Allowance allowance, OutputStream out) throws IOException {
        WorkingsXlsx.write(allowance, out);
    }
}
