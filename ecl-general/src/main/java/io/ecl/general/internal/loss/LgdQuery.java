package io.ecl.general.internal.loss;

import io.ecl.core.PdCurve;
import io.ecl.core.Scenario;
import io.ecl.general.SecuredLgd;
import io.ecl.general.internal.book.LoanField;
import io.ecl.general.internal.book.LoanRow;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a {@link RowLgd} is asked for one loan in one scenario, and what it says on the way. */
public final class LgdQuery {
    private final LoanRow loan;
    private final Scenario scenario;
    private final int years;
    private boolean ownUsed;

    @Nullable
    PdCurve inputPds;

    double @Nullable [] shiftedPds;

    @Nullable
    SecuredLgd secured;

    boolean againstEachPeriod;
    boolean securedAgainstToday;
    private @Nullable List<String> notes;

    /** For defaults in the next so many years. */
    public LgdQuery(LoanRow loan, Scenario scenario, int years) {
        this.loan = loan;
        this.scenario = scenario;
        this.years = years;
    }

    public LoanRow loan() {
        return loan;
    }

    public Scenario scenario() {
        return scenario;
    }

    public int years() {
        return years;
    }

    /** Gives the PDs before and after the scenario's shift. */
    public void shift(PdCurve input, double[] shifted) {
        inputPds = input;
        shiftedPds = shifted;
    }

    /** Sets collateral against each period's exposure, whatever the model says. */
    public void setAgainstEachPeriod() {
        againstEachPeriod = true;
    }

    /** Whether the answer set collateral against today's exposure. */
    public boolean wasSecuredAgainstToday() {
        return securedAgainstToday;
    }

    /** The model by which the answer counted collateral, if it did. */
    public @Nullable SecuredLgd secured() {
        return secured;
    }

    /** Asks for the steps, as sentences. */
    public void explainTo(List<String> sentences) {
        notes = sentences;
    }

    public void explain(Supplier<String> sentence) {
        if (notes != null) {
            notes.add(sentence.get());
        }
    }

    /** The loan's own LGD, or NaN, for a rule that respects it. */
    public double useOwn() {
        ownUsed = true;
        return loan().number(LoanField.LGD);
    }

    public boolean wasOwnUsed() {
        return ownUsed;
    }
}
