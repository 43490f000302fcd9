package io.ecl.io.internal.table.grid;

import io.ecl.core.InvalidInputException;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a query, which runs once. They count from line 1, and the columns' labels are kept apart. A number keeps its
 * type and a date becomes ISO text, so no convention is guessed.
 */
public final class QueryGrid implements Grid {
    private static final int FETCH = 4096;

    private final List<String> labels = new ArrayList<>();
    private final Spool rows;

    private QueryGrid(String name, ResultSet result) throws SQLException, IOException {
        ResultSetMetaData columns = result.getMetaData();
        int[] types = new int[columns.getColumnCount()];
        for (int i = 0; i < types.length; i++) {
            labels.add(columns.getColumnLabel(i + 1).strip());
            types[i] = columns.getColumnType(i + 1);
        }
        rows = Spool.of(out -> {
            try {
                copy(name, result, types, new DataOutputStream(out));
            } catch (SQLException e) {
                throw new IOException(e.getMessage(), e);
            }
        });
    }

    private QueryGrid(List<String> labels, Spool rows) {
        labels.forEach(label -> this.labels.add(label.strip()));
        this.rows = rows;
    }

    /** Of rows that are {@linkplain #encode encoded}. */
    public static QueryGrid of(List<String> labels, Iterator<byte[]> rows) {
        try {
            return new QueryGrid(labels, Spool.of(out -> {
                while (rows.hasNext()) {
                    out.write(rows.next());
                }
            }));
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "the rows cannot be copied: " + e.getMessage() + "; check the room in java.io.tmpdir", e);
        }
    }

    /** One row as it is kept. A value is null, a number, a date or time of {@code java.time}, or else read as its text. */
    public static byte[] encode(List<? extends @Nullable Object> values) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            for (Object value : values) {
                write(text(value), value instanceof Number, out);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** The text that a reader sees of such a value. */
    public static String cell(@Nullable Object value) {
        RowBuilder cells = new RowBuilder();
        cells.add(text(value));
        return cells.build(1).get(0);
    }

    /** Streams the rows into a spool, and gives the connection back before anything is calculated. */
    @SuppressWarnings("try") // the transaction is only there to be closed
    public static QueryGrid run(
            String name, DataSource database, String sql, List<? extends @Nullable Object> parameters) {
        if (database instanceof RowSource source) {
            return of(source.labels(), source.rows());
        }
        try (Connection connection = database.getConnection();
                Transaction transaction = Transaction.on(connection);
                PreparedStatement query =
                        connection.prepareStatement(sql, ResultSet.TYPE_FORWARD_ONLY, ResultSet.CONCUR_READ_ONLY)) {
            query.setFetchSize(FETCH);
            for (int i = 0; i < parameters.size(); i++) {
                query.setObject(i + 1, parameters.get(i));
            }
            try (ResultSet result = query.executeQuery()) {
                return new QueryGrid(name, result);
            }
        } catch (SQLException | IOException e) {
            throw new UncheckedIOException(
                    name + " failed: " + e.getMessage()
                            + "; check the SQL, the connection and the room in java.io.tmpdir",
                    e instanceof IOException io ? io : new IOException(e));
        }
    }

    /** PostgreSQL streams only inside a transaction. One that the host has begun is left alone. */
    private interface Transaction extends AutoCloseable {
        @Override
        void close() throws SQLException;

        static Transaction on(Connection connection) throws SQLException {
            if (!connection.getAutoCommit() || !connection.getMetaData().supportsTransactions()) {
                return () -> {};
            }
            connection.setAutoCommit(false);
            return () -> {
                connection.rollback();
                connection.setAutoCommit(true);
            };
        }
    }

    private void copy(String name, ResultSet result, int[] types, DataOutputStream out)
            throws SQLException, IOException {
        for (long line = 1; result.next(); line++) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("interrupted in the " + name);
            }
            for (int i = 0; i < types.length; i++) {
                String text = text(result, i + 1, types[i]);
                if (text.length() > MAX_CELL) {
                    throw new InvalidInputException(name + ", line " + line + ", column " + labels.get(i)
                            + ": the value has " + text.length() + " characters; select at most " + MAX_CELL);
                }
                write(text, isNumber(types[i]), out);
            }
        }
    }

    private static void write(String text, boolean isNumber, DataOutputStream out) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(isNumber ? -bytes.length : bytes.length);
        out.write(bytes);
    }

    private static boolean isNumber(int type) {
        return switch (type) {
            case Types.TINYINT,
                    Types.SMALLINT,
                    Types.INTEGER,
                    Types.BIGINT,
                    Types.NUMERIC,
                    Types.DECIMAL,
                    Types.REAL,
                    Types.FLOAT,
                    Types.DOUBLE -> true;
            default -> false;
        };
    }

    // The day is the database's own, whatever this JVM's zone is.
    private static String text(ResultSet result, int column, int type) throws SQLException {
        Object value = switch (type) {
            case Types.DATE -> result.getObject(column, LocalDate.class);
            case Types.TIMESTAMP -> timestamp(result, column);
            case Types.TIMESTAMP_WITH_TIMEZONE -> result.getObject(column, OffsetDateTime.class);
            case Types.BOOLEAN, Types.BIT -> result.getBoolean(column);
            default -> isNumber(type) ? result.getObject(column) : result.getString(column);
        };
        return result.wasNull() ? "" : text(value);
    }

    private static String text(@Nullable Object value) {
        if (value == null) {
            return "";
        } else if (value instanceof LocalDateTime time) {
            return time.toLocalDate().toString();
        } else if (value instanceof OffsetDateTime time) {
            return time.toLocalDate().toString();
        } else if (value instanceof BigDecimal decimal) {
            return plain(decimal);
        } else if ((value instanceof Double || value instanceof Float)
                && Double.isFinite(((Number) value).doubleValue())) {
            return plain(new BigDecimal(value.toString()).stripTrailingZeros());
        }
        return value.toString();
    }

    // PostgreSQL reports a timestamp with a zone as one without.
    private static @Nullable Object timestamp(ResultSet result, int column) throws SQLException {
        return result.getMetaData().getColumnTypeName(column).equalsIgnoreCase("timestamptz")
                ? result.getObject(column, OffsetDateTime.class)
                : result.getObject(column, LocalDateTime.class);
    }

    private static String plain(BigDecimal number) {
        String text = number.toPlainString();
        return text.length() <= 50
                ? text
                : number.round(MathContext.DECIMAL128).stripTrailingZeros().toString();
    }

    public List<String> labels() {
        return List.copyOf(labels);
    }

    public String sha256() {
        return rows.sha256();
    }

    @Override
    public Cursor open() {
        return new Cursor() {
            private final DataInputStream in = new DataInputStream(rows.open());
            private final RowBuilder cells = new RowBuilder();
            private long left = rows.size();
            private long line;

            @Override
            public @Nullable Cells next() {
                try {
                    while (left > 0) {
                        Cells row = read();
                        if (!row.isBlank()) {
                            return row;
                        }
                    }
                    return null;
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }

            private Cells read() throws IOException {
                BitSet typed = new BitSet();
                for (int i = 0; i < labels.size(); i++) {
                    int length = in.readInt();
                    byte[] bytes = new byte[Math.abs(length)];
                    in.readFully(bytes);
                    left -= Integer.BYTES + bytes.length;
                    typed.set(i, length < 0);
                    cells.add(bytes, 0, bytes.length, StandardCharsets.UTF_8);
                }
                return cells.build(++line, typed, 0, false);
            }
        };
    }

    @Override
    public char separator() {
        return 0;
    }
}
