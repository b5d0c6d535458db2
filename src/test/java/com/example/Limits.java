package com.example;

/** Stands for a class of a program that embeds solqc. */
public final class Limits {
    public static final double MOST = 1000;

    private Limits() {}

    public static double most() {
        return MOST;
    }
}
