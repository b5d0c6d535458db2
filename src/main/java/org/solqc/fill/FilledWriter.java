package org.solqc.fill;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solqc.engine.CheckPlan;
import org.solqc.output.Json;
import org.solqc.output.NetCdfWriter;
import org.solqc.output.Output;
import org.solqc.output.RowWriter;
import org.solqc.series.Estimates;
import org.solqc.series.Label;
import org.solqc.series.SeriesInfo;
import org.solqc.support.text.Decimals;

/** Writes filled rows: each variable, its flag and its method. */
final class FilledWriter {
    private FilledWriter() {}

    /** {@code methods} are asked for only by NetCDF, which names them before its rows. */
    static Consumer<MendedRow> to(Output out, RowWriter.Style style, CheckPlan plan, Supplier<Set<String>> methods) {
        return switch (style) {
            case CSV -> csv(out, plan.info());
            case JSONL -> jsonLines(out, plan.info());
            case NETCDF -> netCdf(out, plan, methods.get());
        };
    }

    private static List<String> headings(SeriesInfo info) {
        return Stream.of(
                        Stream.of("time"),
                        info.columns().stream()
                                .flatMap(column -> Stream.of(
                                        column.heading(),
                                        column.variable() + "_flag [wrdc]",
                                        column.variable() + Estimates.SUFFIX)),
                        info.textVariables().stream(),
                        Arrays.stream(info.correctedPlaces())
                                .mapToObj(i -> info.columns().get(i).rawHeading()),
                        labelOf(info).map(label -> Label.COLUMN).stream())
                .flatMap(some -> some)
                .toList();
    }

    /** A reader takes a stamp for the start of its interval, so any other label must go with the rows. */
    private static Optional<Label> labelOf(SeriesInfo info) {
        return Optional.of(info.label()).filter(label -> label != Label.START);
    }

    private static Consumer<MendedRow> csv(Output out, SeriesInfo info) {
        out.row(headings(info));
        Map<String, byte[][]> afterValue = new HashMap<>();
        byte[] comma = {','};
        int[] corrected = info.correctedPlaces();
        byte[] lineEnd = (labelOf(info).map(label -> "," + label).orElse("") + "\n").getBytes(UTF_8);
        return row -> {
            out.stamp(info.timeForm(), row.row().sample().inputStamp());
            for (int i = 0; i < info.columns().size(); i++) {
                out.bytes(comma);
                out.number(row.given(i));
                out.bytes(afterValue
                        .computeIfAbsent(
                                row.method(i),
                                method -> IntStream.range(0, 10)
                                        .mapToObj(flag -> ("," + flag + "," + Output.cell(method)).getBytes(UTF_8))
                                        .toArray(byte[][]::new))[row.flag(i)]);
            }
            for (int i = 0; i < info.textVariables().size(); i++) {
                out.text("," + Output.cell(row.row().sample().text(i)));
            }
            for (int variable : corrected) {
                out.bytes(comma);
                out.number(row.row().sample().raw(variable));
            }
            out.bytes(lineEnd);
        };
    }

    private static Consumer<MendedRow> jsonLines(Output out, SeriesInfo info) {
        List<String> headings = headings(info);
        return row -> {
            Iterator<String> names = headings.iterator();
            Json line = new Json()
                    .put(names.next(), info.timeForm().format(row.row().sample().inputStamp()));
            for (int i = 0; i < info.columns().size(); i++) {
                line.put(names.next(), exactly(row.given(i)))
                        .put(names.next(), String.valueOf(row.flag(i)))
                        .put(names.next(), row.method(i));
            }
            for (int i = 0; i < info.textVariables().size(); i++) {
                line.put(names.next(), row.row().sample().text(i));
            }
            for (int variable : info.correctedPlaces()) {
                line.put(names.next(), exactly(row.row().sample().raw(variable)));
            }
            labelOf(info).ifPresent(label -> line.put(names.next(), label));
            out.text(line.compact() + "\n");
        };
    }

    private static @Nullable BigDecimal exactly(double value) {
        return Double.isNaN(value) ? null : new BigDecimal(Decimals.exact(value));
    }

    private static Consumer<MendedRow> netCdf(Output out, CheckPlan plan, Set<String> used) {
        NetCdfWriter writer = new NetCdfWriter(out, plan, used);
        return row -> writer.write(row.row(), row::value, row::flag, row::method);
    }
}
