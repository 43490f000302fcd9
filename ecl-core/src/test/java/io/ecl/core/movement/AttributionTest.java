package io.ecl.core.movement;

import static io.ecl.core.GivenLosses.eur;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import org.junit.jupiter.api.Test;

class AttributionTest {

    @Test
    void eachEffectIsTheChangeFromTheStepBefore() {
        Attribution change =
                Attribution.from(eur("100")).then("stages", eur("130")).then("overlays", eur("125"));
        assertThat(change.effects()).containsExactly(entry("stages", eur("30")), entry("overlays", eur("-5")));
        assertThat(change.closing()).isEqualTo(eur("125"));
        assertThatThrownBy(() -> change.then("stages", eur("1"))).hasMessageContaining("given twice");
    }
}
