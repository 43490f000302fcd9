package io.ecl.general;

import io.ecl.core.Rate;
import io.ecl.general.pd.RatingScale;
import java.util.Optional;

/**
 * What a staging rule sees. PDs are weighted over the scenarios. They are empty for a loan with no PD, which only
 * stage 3 allows.
 *
 * @param loan the loan
 * @param scale the scale of its ratings
 * @param pd12m the PD of the next 12 months
 * @param pdNow the PD over the remaining T months, annualised as 1 - (1 - PD)^(12/T)
 * @param pdAtOrigination what was expected at origination for those same months, annualised alike; empty if not known
 */
public record LoanRisk(
        Loan loan, RatingScale scale, Optional<Rate> pd12m, Optional<Rate> pdNow, Optional<Rate> pdAtOrigination) {}
