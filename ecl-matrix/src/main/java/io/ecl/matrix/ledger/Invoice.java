package io.ecl.matrix.ledger;

import io.ecl.core.InvalidInputException;
import io.ecl.core.internal.ValueStyle;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.immutables.value.Value;

/** An invoice, in the portfolio's currency. One with a negative amount is a credit tied to no invoice. */
@Value.Immutable
@ValueStyle
public abstract class Invoice implements Serializable {
    private static final long serialVersionUID = 1L;

    Invoice() {}

    /** Starts an invoice. */
    public static Builder builder() {
        return new Builder();
    }

    /** Unique among its customer's invoices. */
    public abstract String id();

    /** The account that owes it. */
    public abstract String customer();

    /** The first day on which it is open. */
    public abstract LocalDate invoiceDate();

    /** What falls due and when: one entry, unless it is paid in instalments. */
    public abstract List<Instalment> instalments();

    /** The day on which whatever remained was paid. It is not open on that day. */
    public abstract Optional<LocalDate> settledDate();

    /** The day on which whatever remained was written off. */
    public abstract Optional<LocalDate> writtenOffDate();

    @Value.Check
    void check() {
        if (id().isBlank() || customer().isBlank()) {
            throw new InvalidInputException(
                    "invoice '" + id() + "' of customer '" + customer() + "' needs both an id and a customer");
        }
        if (instalments().isEmpty()) {
            throw new InvalidInputException("invoice '" + id() + "' has no amount; give what is due and when");
        }
        if (writtenOffDate().filter(invoiceDate()::isAfter).isPresent()) {
            throw new InvalidInputException("invoice '" + id() + "' is written off on "
                    + writtenOffDate().orElseThrow() + ", before its date " + invoiceDate() + "; correct one of them");
        }
    }

    /**
     * A part of an invoice that ages from its own due date.
     *
     * @param dueDate the last day on which it is not yet overdue
     * @param amount in major units
     */
    public record Instalment(LocalDate dueDate, BigDecimal amount) implements Serializable {}

    /** Builds an {@link Invoice}. */
    public static final class Builder extends ImmutableInvoice.Builder {
        Builder() {}

        /** An amount and its due date. Call it once for each instalment. */
        public Builder due(LocalDate dueDate, BigDecimal amount) {
            return addInstalment(new Instalment(dueDate, amount));
        }
    }
}
