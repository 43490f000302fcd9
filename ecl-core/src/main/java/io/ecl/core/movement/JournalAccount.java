package io.ecl.core.movement;

/** The accounts that the journal posts to. {@link io.ecl.core.Portfolio#withAccount} gives one the entity's own name or number. */
public enum JournalAccount {
    /** Reduces the asset. */
    ALLOWANCE("Loss allowance"),
    /** A liability, for guarantees and undrawn commitments (IFRS 7.B8E). */
    PROVISION("Provision for guarantees and commitments"),
    /** Stands in for the allowance of debt at fair value through OCI (IFRS 9.5.5.2). */
    OCI("Accumulated impairment in OCI"),
    /** In profit or loss. */
    IMPAIRMENT_LOSS("Impairment loss"),
    /** The asset, which a write-off or a modification changes. */
    GROSS_CARRYING_AMOUNT("Gross carrying amount"),
    /** Takes the unwinding, so that interest accrued on the gross amount in stage 3 is left on the net amount. */
    INTEREST_REVENUE("Interest revenue"),
    /** In profit or loss (IFRS 9.5.4.3). */
    MODIFICATION_LOSS("Modification gain or loss"),
    /** From retranslating the opening allowance. */
    EXCHANGE_DIFFERENCES("Exchange differences"),
    /** Takes a new guarantee's initial value: the fee, or the investment in a subsidiary that paid none. */
    GUARANTEE_FEES("Guarantee fees received"),
    /** The amortisation of that value. */
    GUARANTEE_INCOME("Guarantee income"),
    /** What is owed under a guarantee that was called. */
    GUARANTEE_CLAIMS("Guarantee claims payable"),
    /** In equity, for the excess of the prudential provision. */
    REGULATORY_RESERVE("Regulatory reserve"),
    /** Funds that reserve. */
    RETAINED_EARNINGS("Retained earnings");

    private final String defaultName;

    JournalAccount(String defaultName) {
        this.defaultName = defaultName;
    }

    /** Its name unless the entity gives one. */
    public String defaultName() {
        return defaultName;
    }
}
