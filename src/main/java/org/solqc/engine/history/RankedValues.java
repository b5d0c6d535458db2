package org.solqc.engine.history;

import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Numbers in order, which finds the one of any rank in logarithmic time. It is a treap, with equal numbers in one node. */
final class RankedValues {
    private final SplittableRandom priorities = new SplittableRandom(1);
    private @Nullable Node root;

    private static final class Node {
        final double value;
        final int priority;
        int copies = 1;
        int size = 1;

        @Nullable
        Node lower;

        @Nullable
        Node higher;

        Node(double value, int priority) {
            this.value = value;
            this.priority = priority;
        }

        Node resized() {
            size = sizeOf(lower) + copies + sizeOf(higher);
            return this;
        }
    }

    private static int sizeOf(@Nullable Node node) {
        return node == null ? 0 : node.size;
    }

    int size() {
        return sizeOf(root);
    }

    void clear() {
        root = null;
    }

    void add(double value) {
        root = add(root, value);
    }

    private Node add(@Nullable Node node, double value) {
        if (node == null) {
            return new Node(value, priorities.nextInt());
        }
        if (value == node.value) {
            node.copies++;
        } else if (value < node.value) {
            Node child = add(node.lower, value);
            node.lower = child;
            if (child.priority > node.priority) {
                node.lower = child.higher;
                child.higher = node.resized();
                return child.resized();
            }
        } else {
            Node child = add(node.higher, value);
            node.higher = child;
            if (child.priority > node.priority) {
                node.higher = child.lower;
                child.lower = node.resized();
                return child.resized();
            }
        }
        return node.resized();
    }

    /** Removes one copy of a number that it holds. */
    void remove(double value) {
        root = remove(Objects.requireNonNull(root), value);
    }

    private static @Nullable Node remove(Node node, double value) {
        if (value < node.value) {
            node.lower = remove(Objects.requireNonNull(node.lower), value);
        } else if (value > node.value) {
            node.higher = remove(Objects.requireNonNull(node.higher), value);
        } else if (--node.copies == 0) {
            return join(node.lower, node.higher);
        }
        return node.resized();
    }

    private static @Nullable Node join(@Nullable Node lower, @Nullable Node higher) {
        if (lower == null || higher == null) {
            return lower == null ? higher : lower;
        }
        if (lower.priority > higher.priority) {
            lower.higher = join(lower.higher, higher);
            return lower.resized();
        }
        higher.lower = join(lower, higher.lower);
        return higher.resized();
    }

    /** The number that so many others lie before. */
    double get(int rank) {
        int left = rank;
        for (Node node = root; node != null; ) {
            int below = sizeOf(node.lower);
            if (left < below) {
                node = node.lower;
            } else if (left < below + node.copies) {
                return node.value;
            } else {
                left -= below + node.copies;
                node = node.higher;
            }
        }
        throw new IndexOutOfBoundsException(rank);
    }
}
