/** The general approach (IFRS 9.5.5.3-5.5.11). Start at {@link io.ecl.general.GeneralApproach}. */
@SuppressWarnings({"module", "requires-automatic"}) // Commons Math 3 has no descriptor.
module io.ecl.general {
    requires transitive io.ecl.core;
    requires commons.math3;
    requires static org.immutables.value.annotations;
    requires static org.jspecify;

    exports io.ecl.general;
    exports io.ecl.general.estimation;
    exports io.ecl.general.instrument;
    exports io.ecl.general.pd;
    exports io.ecl.general.validation;
}
