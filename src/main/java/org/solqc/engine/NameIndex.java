package org.solqc.engine;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.solqc.engine.session.RuleMistake;

/** Finds a name's place in a short list. Rules look up several names for every row, mostly by the same string object. */
final class NameIndex {
    private final List<String> names;
    private final @Nullable String[] keys;
    private final int[] places;
    private final int mask;

    NameIndex(Collection<String> names) {
        this.names = List.copyOf(names);
        int size = Integer.highestOneBit(32 * names.size() + 8);
        keys = new String[size];
        places = new int[size];
        mask = size - 1;
        Arrays.fill(places, -1);
        for (int i = 0; i < this.names.size(); i++) {
            int slot = slotOf(this.names.get(i));
            keys[slot] = this.names.get(i).intern();
            places[slot] = i;
        }
    }

    /** The place, or -1. */
    @SuppressWarnings({"ReferenceEquality", "StringEquality"
    }) // A rule's literal is the very string that was interned here.
    int of(String name) {
        int slot = name.hashCode() & mask;
        return keys[slot] == name || keys[slot] == null ? places[slot] : search(name);
    }

    /** The places of those of these names that it has, as bits. */
    long bitsOf(List<String> some) {
        long bits = 0;
        for (String name : some) {
            int place = of(name);
            bits |= place < 0 ? 0 : 1L << place;
        }
        return bits;
    }

    private int search(String name) {
        return places[slotOf(name)];
    }

    /** The place of a name that a rule must not get wrong. */
    int require(String name, String what) {
        int place = of(name);
        if (place < 0) {
            throw RuleMistake.unknown(what, name, names);
        }
        return place;
    }

    private int slotOf(String name) {
        int slot = name.hashCode() & mask;
        while (keys[slot] != null && !name.equals(keys[slot])) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }
}
