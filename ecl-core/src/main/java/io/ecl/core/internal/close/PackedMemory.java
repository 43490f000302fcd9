package io.ecl.core.internal.close;

import io.ecl.core.DetailedFinding;
import io.ecl.core.FindingCode;
import io.ecl.core.InvalidInputException;
import io.ecl.core.Line;
import io.ecl.core.LineSink;
import io.ecl.core.PortfolioResult;
import io.ecl.core.internal.Brief;
import io.ecl.core.movement.JournalAccount;
import io.ecl.core.movement.Memory;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UTFDataFormatException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Currency;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * The library's {@link Memory}.
 *
 * @param partial whether it is from release 1.0.0, whose lines have no history and no EIR
 * @param period its own movement, if it followed a close
 */
@SuppressWarnings("serial") // the JDK's own map
public record PackedMemory(
        LocalDate date,
        Currency currency,
        Map<String, Kept> kept,
        boolean partial,
        @Nullable Period period) implements Memory, Serializable {
    private static final String MAGIC = "ECL memory";
    private static final int FORMAT = 1;

    /** One portfolio. */
    public static final class Kept implements Serializable {
        private static final long serialVersionUID = 1L;

        private final Booking booking;
        private final Balances lines;
        private transient @Nullable ComparativeSums sums;

        public Kept(Booking booking, Balances lines) {
            this.booking = booking;
            this.lines = lines;
        }

        public Booking booking() {
            return booking;
        }

        public Balances lines() {
            return lines;
        }

        // Once, as the report and the workbook both ask, and it walks every line.
        private synchronized ComparativeSums sums(Currency currency) {
            if (sums == null) {
                sums = ComparativeSums.of(lines, booking.method(), currency);
            }
            return sums;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Kept that && booking.equals(that.booking) && lines.equals(that.lines);
        }

        @Override
        public int hashCode() {
            return Objects.hash(booking, lines);
        }
    }

    /** Takes a run's lines as they come. */
    public static final class Recorder implements LineSink {
        private final LocalDate date;
        private final Currency currency;
        private final Map<String, Balances> lines = new HashMap<>();

        public Recorder(LocalDate date, Currency currency) {
            this.date = date;
            this.currency = currency;
        }

        // The engine refuses a repeated id, and lists them all.
        @Override
        public void accept(String portfolio, Line line) {
            lines.computeIfAbsent(portfolio, name -> new Balances()).add(Balance.of(line, date));
        }

        public PackedMemory finish(Map<String, Booking> portfolios, boolean partial) {
            Map<String, Kept> kept = new LinkedHashMap<>();
            portfolios.forEach(
                    (name, booking) -> kept.put(name, new Kept(booking, lines.getOrDefault(name, new Balances()))));
            return new PackedMemory(date, currency, kept, partial, null);
        }

        public PackedMemory finish(List<PortfolioResult> portfolios) {
            Map<String, Booking> bookings = new LinkedHashMap<>();
            portfolios.forEach(portfolio -> bookings.put(portfolio.name(), Booking.of(portfolio)));
            return finish(bookings, false);
        }
    }

    public static PackedMemory of(Memory memory) {
        if (memory instanceof PackedMemory packed) {
            return packed;
        }
        throw new InvalidInputException(memory
                + " is not the library's own memory; take it from an Allowance, from Results or from Memory.read");
    }

    /** A portfolio's lines, added up. */
    public ComparativeSums sums(String portfolio) {
        return Objects.requireNonNull(kept.get(portfolio), portfolio).sums(currency);
    }

    /** With the movement that led to it. */
    public PackedMemory after(Period movement) {
        return new PackedMemory(date, currency, kept, partial, movement);
    }

    /** Null if it has no such portfolio. */
    public Brief.@Nullable Previous recall(String portfolio) {
        Kept known = kept.get(portfolio);
        if (known == null) {
            return null;
        }
        known.booking().requireIds(portfolio, "at the previous close");
        return new Brief.Previous(date, known.lines());
    }

    /** What a close at that date should know of this one. */
    public List<DetailedFinding> findings(LocalDate closing) {
        List<DetailedFinding> findings = new ArrayList<>();
        if (partial) {
            findings.add(FindingCode.PREVIOUS_CLOSE_INCOMPLETE
                    .at(
                            "previous close",
                            "release 1.0.0 wrote it, and kept no cure dates, default dates or first PDs, nor whether its ids are row numbers;"
                                    + " so probation starts again at " + date
                                    + ", and exposures with no risk at origination are first seen now")
                    .detailed());
        }
        if (closing.equals(date)) {
            findings.add(FindingCode.PREVIOUS_CLOSE_ON_SAME_DATE
                    .at(
                            "previous close",
                            "it is at " + date
                                    + " too, so the movement is a correction, and its stages start probations")
                    .detailed());
        }
        return findings;
    }

    @Override
    public void writeTo(OutputStream target) throws IOException {
        CRC32 sum = new CRC32();
        DataOutputStream out = new DataOutputStream(new CheckedOutputStream(target, sum));
        out.writeUTF(MAGIC);
        out.writeInt(FORMAT);
        out.writeLong(date.toEpochDay());
        out.writeUTF(currency.getCurrencyCode());
        out.writeBoolean(partial);
        out.writeInt(kept.size());
        for (Map.Entry<String, Kept> portfolio : kept.entrySet()) {
            Booking booking = portfolio.getValue().booking();
            out.writeUTF(portfolio.getKey());
            out.writeUTF(booking.method());
            out.writeInt(booking.accounts().size());
            for (Map.Entry<JournalAccount, String> account : new TreeMap<>(booking.accounts()).entrySet()) {
                out.writeUTF(account.getKey().name());
                out.writeUTF(account.getValue());
            }
            out.writeBoolean(booking.throughOci());
            out.writeUTF(booking.reserve().toPlainString());
            out.writeBoolean(booking.numberedByRows());
            out.writeBoolean(booking.translatedRows());
            out.writeLong(booking.rejected());
            booking.grades().writeTo(out);
            portfolio.getValue().lines().writeTo(out);
        }
        out.writeBoolean(period != null);
        if (period != null) {
            period.writeTo(out);
        }
        out.writeLong(sum.getValue());
        out.flush();
    }

    public static PackedMemory read(InputStream source) throws IOException {
        CRC32 sum = new CRC32();
        DataInputStream in = new DataInputStream(new CheckedInputStream(source, sum));
        int format = FORMAT;
        Exception cause = null;
        try {
            if (in.readUTF().equals(MAGIC)) {
                format = in.readInt();
                PackedMemory memory = format == FORMAT ? readFields(in) : null;
                if (memory != null && sum.getValue() == in.readLong()) {
                    return memory;
                }
            }
        } catch (EOFException | UTFDataFormatException | RuntimeException e) {
            cause = e;
        }
        InvalidInputException problem = new InvalidInputException(
                format == FORMAT
                        ? "the stream is cut off, damaged or no memory; give the bytes that Memory.writeTo wrote"
                        : "the memory is in format " + format + "; use a later version of the library");
        problem.initCause(cause);
        throw problem;
    }

    private static PackedMemory readFields(DataInputStream in) throws IOException {
        LocalDate date = LocalDate.ofEpochDay(in.readLong());
        Currency currency = Currency.getInstance(in.readUTF());
        boolean partial = in.readBoolean();
        Map<String, Kept> kept = new LinkedHashMap<>();
        for (int portfolios = in.readInt(); portfolios > 0; portfolios--) {
            String name = in.readUTF();
            String method = in.readUTF();
            Map<JournalAccount, String> accounts = new EnumMap<>(JournalAccount.class);
            for (int left = in.readInt(); left > 0; left--) {
                accounts.put(JournalAccount.valueOf(in.readUTF()), in.readUTF());
            }
            Booking booking = new Booking(
                    method,
                    accounts,
                    in.readBoolean(),
                    new BigDecimal(in.readUTF()),
                    in.readBoolean(),
                    in.readBoolean(),
                    in.readLong(),
                    Grades.read(in));
            kept.put(name, new Kept(booking, Balances.read(in)));
        }
        return new PackedMemory(date, currency, kept, partial, in.readBoolean() ? Period.read(in) : null);
    }

    @Override
    public String toString() {
        return "Memory of " + kept.keySet() + " at " + date + " in " + currency;
    }
}
