package org.solqc.testing;

import java.util.function.Supplier;

/** Switches the fast path off for a while. */
public final class FastPath {
    private FastPath() {}

    public static <T> T off(Supplier<T> work) {
        System.setProperty("solqc.fastPath", "off");
        try {
            return work.get();
        } finally {
            System.clearProperty("solqc.fastPath");
        }
    }
}
