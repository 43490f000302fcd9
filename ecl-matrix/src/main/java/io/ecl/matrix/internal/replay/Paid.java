package io.ecl.matrix.internal.replay;

/** Most debits are simply paid, in full and at once. Offered as numbers, they need not each become a {@link Debit}. */
@FunctionalInterface
public interface Paid {
    /** For whoever wants every debit whole. */
    Paid DECLINED = (issued, due, paid, amount) -> false;

    /**
     * Whether it has dealt with a debit that was open from {@code issued} until {@code paid}.
     *
     * @param amount positive, and packed so that it {@linkplain io.ecl.matrix.internal.store.Decimals#fits fits}
     */
    boolean took(int issued, int due, int paid, long amount);
}
