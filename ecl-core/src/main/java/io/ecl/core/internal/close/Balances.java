package io.ecl.core.internal.close;

import io.ecl.core.InvalidInputException;
import io.ecl.core.internal.run.IdSet;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One portfolio's lines at one date, by id. They are packed as bytes, because ten million objects would not fit a small heap.
 * One thread fills it; after that any may read.
 */
@SuppressWarnings("ByteBufferBackingArray") // every buffer here wraps a whole page
public final class Balances implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int PAGE = 1 << 16;
    private static final int LONGEST_ID = 1000;
    private static final int ROOM = 1024;

    // A line is its id's length plus one, its id, and the rest. A zero ends a page.
    private final ArrayList<byte[]> pages = new ArrayList<>();
    private final ArrayList<String> words = new ArrayList<>();
    private final HashMap<String, Integer> numbers = new HashMap<>();
    // A line's page and offset plus one, or 0.
    private int[] slots = new int[16];
    private int used = PAGE;
    private int size;

    /** Adds a line, and says whether its id was new. */
    public boolean add(Balance line) {
        if (line.id().length() > LONGEST_ID) {
            throw new InvalidInputException("the id starting '" + line.id().substring(0, 40)
                    + "' is too long; use at most " + LONGEST_ID + " characters");
        }
        byte[] id = line.id().getBytes(StandardCharsets.UTF_8);
        int slot = slot(id);
        if (slots[slot] != 0) {
            return false;
        }
        // Room for any amount that money can be, beside the id.
        if (used + id.length + ROOM > PAGE) {
            if (pages.size() == PAGE - 1) {
                throw new InvalidInputException("the lines of one portfolio pass 4 GiB; split it");
            }
            pages.add(new byte[PAGE]);
            used = 0;
        }
        ByteBuffer out = ByteBuffer.wrap(pages.get(pages.size() - 1), used, PAGE - used - 1);
        Packing.whole(id.length + 1L, out);
        Packing.write(line, out.put(id), this::number);
        slots[slot] = ((pages.size() - 1) << 16 | used) + 1;
        used = out.position();
        if (++size > slots.length / 4 * 3) {
            grow();
        }
        return true;
    }

    private int number(String word) {
        return numbers.computeIfAbsent(word, unknown -> {
            words.add(word);
            return words.size() - 1;
        });
    }

    private void grow() {
        int[] old = slots;
        slots = new int[old.length * 2];
        // In the order of the pages, which the cache can follow.
        Arrays.sort(old);
        for (int place : old) {
            if (place != 0) {
                ByteBuffer in = at(place);
                int length = (int) Packing.whole(in) - 1;
                int slot = hash(in.array(), in.position(), length);
                while (slots[slot] != 0) {
                    slot = (slot + 1) & (slots.length - 1);
                }
                slots[slot] = place;
            }
        }
    }

    public int size() {
        return size;
    }

    public @Nullable Balance find(String id) {
        int slot = slotOf(id);
        return slot < 0 ? null : get(slot, id);
    }

    /** A number of that line's own; -1 if there is no such line. */
    int slotOf(String id) {
        byte[] bytes = id.getBytes(StandardCharsets.UTF_8);
        int slot = slot(bytes);
        return slots[slot] == 0 ? -1 : slot;
    }

    Balance get(int slot, String id) {
        ByteBuffer in = at(slots[slot]);
        int length = (int) Packing.whole(in) - 1;
        return Packing.read(id, in.position(in.position() + length), words);
    }

    /** The lines whose slots are not among those, in no order. */
    void forEachBut(BitSet taken, ObjIntConsumer<Balance> action) {
        for (int slot = taken.nextClearBit(0); slot < slots.length; slot = taken.nextClearBit(slot + 1)) {
            if (slots[slot] != 0) {
                action.accept(read(at(slots[slot]), words), slot);
            }
        }
    }

    /** In the order added. */
    public void forEach(Consumer<Balance> action) {
        pages.forEach(page -> unpack(page, words, action));
    }

    private static void unpack(byte[] page, List<String> words, Consumer<Balance> action) {
        for (ByteBuffer in = ByteBuffer.wrap(page); in.hasRemaining() && page[in.position()] != 0; ) {
            action.accept(read(in, words));
        }
    }

    private static Balance read(ByteBuffer in, List<String> words) {
        int length = (int) Packing.whole(in) - 1;
        String id = new String(in.array(), in.position(), length, StandardCharsets.UTF_8);
        return Packing.read(id, in.position(in.position() + length), words);
    }

    private ByteBuffer at(int place) {
        return ByteBuffer.wrap(pages.get((place - 1) >>> 16)).position((place - 1) & (PAGE - 1));
    }

    private int slot(byte[] id) {
        int length = id.length;
        for (int slot = hash(id, 0, length); ; slot = (slot + 1) & (slots.length - 1)) {
            if (slots[slot] == 0) {
                return slot;
            }
            ByteBuffer in = at(slots[slot]);
            if (Packing.whole(in) - 1 == length
                    && Arrays.equals(in.array(), in.position(), in.position() + length, id, 0, length)) {
                return slot;
            }
        }
    }

    private int hash(byte[] id, int from, int length) {
        return (int) (IdSet.hash(id, from, length) >>> 32) & (slots.length - 1);
    }

    /** Each page goes without its unused end. */
    void writeTo(DataOutputStream out) throws IOException {
        out.writeInt(words.size());
        for (String word : words) {
            out.writeUTF(word);
        }
        out.writeInt(pages.size());
        for (int number = 0; number < pages.size(); number++) {
            int length = number == pages.size() - 1 ? used : PAGE;
            out.writeInt(length);
            out.write(pages.get(number), 0, length);
        }
    }

    static Balances read(DataInputStream in) throws IOException {
        List<String> words = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            words.add(in.readUTF());
        }
        Balances lines = new Balances();
        for (int left = in.readInt(); left > 0; left--) {
            unpack(in.readNBytes(Objects.checkIndex(in.readInt(), PAGE + 1)), words, lines::add);
        }
        return lines;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Balances that
                && words.equals(that.words)
                && Arrays.deepEquals(pages.toArray(), that.pages.toArray());
    }

    @Override
    public int hashCode() {
        return size;
    }
}
