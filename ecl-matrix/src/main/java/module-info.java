/** The simplified approach (IFRS 9.5.5.15). Start at {@link io.ecl.matrix.ProvisionMatrix}. */
// The module that may use the internal package is built later, and Immutables has no descriptor.
@SuppressWarnings({"module", "requires-automatic"})
open module io.ecl.matrix {
    requires transitive io.ecl.core;
    requires static org.immutables.value.annotations;
    requires static org.jspecify;

    exports io.ecl.matrix;
    exports io.ecl.matrix.ledger;
    exports io.ecl.matrix.internal.store to
            io.ecl.io;
}
