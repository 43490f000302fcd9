/** Tables and job files in, results and reports out. Start at {@link io.ecl.io.Tables} or {@link io.ecl.io.Job}. */
// The module that may use the internal packages is built later, and j2html and Immutables have no descriptor.
@SuppressWarnings({"module", "requires-automatic"})
open module io.ecl.io {
    requires transitive io.ecl.fli;
    requires transitive io.ecl.general;
    requires transitive io.ecl.matrix;
    requires transitive com.fasterxml.jackson.databind;
    requires transitive java.sql;
    requires com.j2html;
    requires java.xml;
    requires de.siegmar.fastcsv;
    requires org.snakeyaml.engine.v2;
    requires static org.immutables.value.annotations;
    requires static org.jspecify;

    exports io.ecl.io;
    exports io.ecl.io.fit;
    exports io.ecl.io.json;
    exports io.ecl.io.movement;
    exports io.ecl.io.internal.general to
            io.ecl.spark;
    exports io.ecl.io.internal.ledger to
            io.ecl.spark;
    exports io.ecl.io.internal.table to
            io.ecl.spark;
    exports io.ecl.io.internal.table.cell to
            io.ecl.spark;
    exports io.ecl.io.internal.table.grid to
            io.ecl.spark;

    uses io.ecl.core.NamedSegmentationRule;
    uses io.ecl.general.NamedStagingRule;
}
