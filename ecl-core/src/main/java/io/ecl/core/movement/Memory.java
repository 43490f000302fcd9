package io.ecl.core.movement;

import io.ecl.core.internal.close.PackedMemory;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.Currency;

/**
 * What one close leaves for the next: each line's amounts, its stage, when its rules last fired, its default date, and the PD at
 * which it was first seen. It is immutable, and takes about 35 bytes a loan beside its id. Only the library implements it.
 *
 * <pre>{@code
 * november.memory().writeTo(out);                       // a file, or a BLOB
 * Ecl.at(december, EUR).after(Memory.read(in)).measure("loans", loans, approach).calculate().movement();
 * }</pre>
 */
public interface Memory {
    /** A close that has one, such as an allowance or a folder of results. */
    interface Holder {
        /** Its memory. */
        Memory memory();
    }

    /**
     * Reads what {@link #writeTo} wrote, in this release or an earlier one, and leaves the stream open.
     *
     * @throws io.ecl.core.InvalidInputException if it is cut off or damaged
     */
    static Memory read(InputStream in) throws IOException {
        return PackedMemory.read(in);
    }

    /** Stores it as bytes, with a checksum, and leaves the stream open. */
    void writeTo(OutputStream out) throws IOException;

    /** The reporting date. */
    LocalDate date();

    /** The reporting currency. */
    Currency currency();
}
