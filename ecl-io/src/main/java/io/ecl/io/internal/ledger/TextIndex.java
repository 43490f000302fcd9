package io.ecl.io.internal.ledger;

import io.ecl.matrix.internal.store.Texts;

/** Finds a text in a growing list, to which nothing is added that was not looked for here first. */
final class TextIndex {
    private final Texts texts;
    // The low bits of a slot hold a position plus one, and the others the high bits of its text's hash.
    private int[] slots = new int[16];
    private int indexed;
    private boolean rising = true;

    TextIndex(Texts texts) {
        this.texts = texts;
    }

    /**
     * Reads what looking for those texts will read, and changes no answer. One look-up waits for memory three times in a
     * row, whereas these short loops wait for many at once.
     */
    void fetch(Texts other, int from, int count) {
        if (!rising) {
            int[] hashes = new int[count];
            for (int i = 0; i < count; i++) {
                hashes[i] = other.hash(from + i);
            }
            likely(hashes, 0, count);
        }
    }

    /** The same, given each text's hash. For each, gives a position that probably has it, or -1. */
    int[] likely(int[] hashes, int from, int count) {
        int low = slots.length - 1;
        int[] likely = new int[count];
        for (int i = 0; i < count; i++) {
            likely[i] = slots[hashes[from + i] & low];
        }
        for (int i = 0; i < count; i++) {
            int hash = hashes[from + i];
            int slot = ((likely[i] ^ hash) & ~low) == 0 ? likely[i] : slots[alike(hash, hash)];
            likely[i] = (slot & low) - 1;
        }
        texts.fetch(likely, count);
        return likely;
    }

    /** The last position of one of the other's texts; -1 if it has none. */
    int last(Texts other, int index) {
        // Most exports are in order of id, and then no id can have come before.
        rising = rising && (texts.size() == 0 || texts.compare(texts.size() - 1, other, index) < 0);
        if (rising) {
            return -1;
        }
        if (indexed < texts.size()) {
            catchUp();
        }
        return (slots[slot(other, index, other.hash(index))] & (slots.length - 1)) - 1;
    }

    int last(String text) {
        return last(Texts.of(text), 0);
    }

    private void catchUp() {
        if (texts.size() > slots.length / 4 * 3) {
            slots = new int[Integer.highestOneBit(texts.size() / 3 * 4 + 4) * 2];
            indexed = 0;
        }
        for (; indexed < texts.size(); indexed++) {
            int hash = texts.hash(indexed);
            slots[slot(texts, indexed, hash)] = (hash & -slots.length) | (indexed + 1);
        }
    }

    /** The slot that holds the text, or else the empty one that would. */
    private int slot(Texts other, int index, int hash) {
        int low = slots.length - 1;
        int at = alike(hash, hash);
        while (slots[at] != 0 && texts.compare((slots[at] & low) - 1, other, index) != 0) {
            at = alike(at + 1, hash);
        }
        return at;
    }

    /** The first slot from one on that is empty, or that has the hash's high bits. */
    private int alike(int from, int hash) {
        int low = slots.length - 1;
        int at = from & low;
        while (slots[at] != 0 && ((slots[at] ^ hash) & ~low) != 0) {
            at = (at + 1) & low;
        }
        return at;
    }
}
