package io.ecl.general;

import io.ecl.core.Rate;

/** Credit conversion factors of the Basel standardised approach, for a lender with no estimate of its own. */
public enum CcfClass {
    /** Commitments that the lender can cancel at any time: 10%. */
    UNCONDITIONALLY_CANCELLABLE(0.1),
    /** Short-term, self-liquidating trade letters of credit: 20%. */
    TRADE_LETTER_OF_CREDIT(0.2),
    /** Other commitments: 40%. */
    COMMITMENT(0.4),
    /** Performance bonds, bid bonds and the like: 50%. */
    TRANSACTION_RELATED(0.5),
    /** Note issuance and revolving underwriting facilities: 50%. */
    NOTE_ISSUANCE(0.5),
    /** General guarantees of indebtedness and acceptances: 100%. */
    DIRECT_CREDIT_SUBSTITUTE(1);

    private final double ccf;

    CcfClass(double ccf) {
        this.ccf = ccf;
    }

    /** The share of the undrawn amount that counts as exposure. */
    public Rate ccf() {
        return Rate.of(ccf);
    }
}
