package org.solqc.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assumptions;

/** Real station files and their right answers, in the folder that the property {@code solqc.real} names. */
public final class Real {
    public static final List<String> DTU = List.of("--lat", "55.79064", "--lon", "12.52505", "--alt", "50");
    public static final List<String> DE_BILT = List.of("--lat", "52.099", "--lon", "5.177", "--alt", "2");
    public static final List<String> TUCSON = List.of("--lat", "32.23", "--lon", "-110.96");

    private Real() {}

    public static Path data(String name) {
        return folder().resolve("data").resolve(name);
    }

    public static Path expected(String name) {
        return folder().resolve("expected").resolve(name);
    }

    /** A small made-up input that once went wrong. */
    public static Path smallCase(String name) {
        return folder().resolve("cases").resolve(name);
    }

    public static Path mannheimDaily() {
        return data("dwd/produkt_st_tag_19790101_20220831_05906.txt");
    }

    public static Path abashiri(int month) {
        return data("bsrn/abs" + (month < 10 ? "0" : "") + month + "23.dat.gz");
    }

    public static List<Path> abashiriYear() {
        return IntStream.rangeClosed(1, 12).mapToObj(Real::abashiri).toList();
    }

    private static Path folder() {
        String folder = System.getProperty("solqc.real", "");
        Assumptions.assumeFalse(folder.isEmpty(), "-Dsolqc.real names no folder of real files");
        return Path.of(folder).toAbsolutePath();
    }
}
