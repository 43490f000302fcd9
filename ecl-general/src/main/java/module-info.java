/** The general approach (IFRS 9.5.5.3-5.5.11). Start at {@link io.ecl.general.GeneralApproach}. */
// The modules that may use the internal package are built later, and Commons Math 3 has no descriptor.
@SuppressWarnings({"module", "requires-automatic"})
open module io.ecl.general {
    requires transitive io.ecl.core;
    requires commons.math3;
    requires static org.immutables.value.annotations;
    requires static org.jspecify;

    exports io.ecl.general;
    exports io.ecl.general.estimation;
    exports io.ecl.general.instrument;
    exports io.ecl.general.pd;
    exports io.ecl.general.validation;
    exports io.ecl.general.internal to
            io.ecl.io,
            io.ecl.spark;
    exports io.ecl.general.internal.book to
            io.ecl.io,
            io.ecl.spark;
    exports io.ecl.general.internal.instrument to
            io.ecl.core,
            io.ecl.io;
    exports io.ecl.general.internal.loan to
            io.ecl.io,
            io.ecl.spark;
}
