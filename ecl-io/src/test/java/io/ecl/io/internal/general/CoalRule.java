package io.ecl.io.internal.general;

import io.ecl.core.Stage;
import io.ecl.general.LoanRisk;
import io.ecl.general.NamedStagingRule;
import io.ecl.general.StageTrigger;
import java.util.Optional;

/** A team's own staging rule, as a service. */
public final class CoalRule implements NamedStagingRule {
    private static final long serialVersionUID = 1L;

    @Override
    public String name() {
        return "coal";
    }

    @Override
    public Optional<StageTrigger> test(LoanRisk risk) {
        return Optional.of(risk.loan().attribute("sector"))
                .filter("coal"::equals)
                .map(sector -> StageTrigger.of(name(), Stage.TWO, "a declining sector"));
    }
}
