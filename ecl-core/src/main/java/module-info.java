/** Domain types, the extension interfaces and the engine. Start at {@link io.ecl.core.Ecl}. */
// The modules that may use the internal package are built later, and Immutables has no descriptor.
@SuppressWarnings({"module", "requires-automatic"})
open module io.ecl.core {
    requires static org.immutables.value.annotations;
    requires static org.jspecify;

    exports io.ecl.core;
    exports io.ecl.core.movement;
    exports io.ecl.core.segment;
    exports io.ecl.core.internal.close to
            io.ecl.general,
            io.ecl.io,
            io.ecl.spark;
    exports io.ecl.core.internal to
            io.ecl.fli,
            io.ecl.general,
            io.ecl.io,
            io.ecl.matrix,
            io.ecl.spark;
}
