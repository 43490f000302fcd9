/** Forward-looking information (IFRS 9.5.5.17(c)). Start at {@link io.ecl.fli.Overlay}, {@link io.ecl.fli.Regression} or {@link io.ecl.fli.Vasicek}. */
// The module that may use the internal package is built later, and Commons Math 3 has no descriptor.
@SuppressWarnings({"module", "requires-automatic"})
open module io.ecl.fli {
    requires transitive io.ecl.core;
    requires commons.math3;
    requires org.apache.commons.numbers.gamma;
    requires static org.immutables.value.annotations;
    requires static org.jspecify;

    exports io.ecl.fli;
    exports io.ecl.fli.internal.shift to
            io.ecl.io;
}
