package org.solqc.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.solqc.engine.CheckPlan;
import org.solqc.engine.JudgedRow;
import org.solqc.engine.Verdict;
import org.solqc.profile.Profile;
import org.solqc.series.Column;
import org.solqc.series.Estimates;
import org.solqc.series.Label;
import org.solqc.series.Quality;
import org.solqc.series.Sample;
import org.solqc.support.text.Decimals;
import org.solqc.support.text.Names;

/**
 * Writes one line for each row: flagged CSV, the same as JSON Lines, or the usable values alone. A variable that
 * has estimates gets a further column with their methods, and one that is corrected gets one with its raw values.
 */
public final class RowWriter implements Consumer<JudgedRow> {
    private static final int MOST_REMEMBERED = 20_000;
    private static final byte[] NULL = "null".getBytes(UTF_8);

    /** How rows are written. */
    public enum Style {
        CSV,
        JSONL,
        NETCDF;

        /** The style that a file's name asks for. */
        public static Style of(Path file) {
            String name = Names.lower(file.toString());
            return name.matches(".*\\.(jsonl|ndjson)") ? JSONL : name.matches(".*\\.(nc|cdf)") ? NETCDF : CSV;
        }

        @Override
        public String toString() {
            return Names.lower(name());
        }
    }

    /** What a line holds. */
    public enum Content {
        /** Values, flags and failed checks. */
        FLAGS,
        /** Also the geometry and every check's outcome. */
        DETAIL,
        /** Values alone, the bad ones blank. */
        CLEAN
    }

    private final Output out;
    private final CheckPlan plan;
    private final boolean json;
    private final Content content;
    private final int variables;
    private final int textVariables;
    private final int[] estimated;
    private final int[] corrected;
    private final boolean namesLabel;
    private final List<String> headings = new ArrayList<>();

    /** The text before, between and after the numbers of a line depends on its verdict alone. */
    private final IdentityHashMap<Verdict, byte[][]> texts = new IdentityHashMap<>();

    public RowWriter(Output out, CheckPlan plan, Style style, Content content) {
        this.out = out;
        this.plan = plan;
        this.json = style == Style.JSONL;
        this.content = content;
        this.variables = plan.variables().size();
        this.textVariables = plan.info().textVariables().size();
        headings.add("time");
        String scheme = plan.profile().scheme();
        for (Column column : plan.info().columns()) {
            headings.add(column.heading());
            if (content != Content.CLEAN) {
                headings.add(column.variable() + "_flag" + (scheme.equals(Profile.WORDS) ? "" : " [" + scheme + "]"));
            }
        }
        headings.addAll(plan.info().textVariables());
        if (content != Content.CLEAN) {
            headings.add("failed");
        }
        if (content == Content.DETAIL) {
            headings.addAll(List.of("zenith", "toa"));
            plan.checks().forEach(check -> headings.add(check.id()));
        }
        this.estimated = IntStream.range(0, variables)
                .filter(i -> plan.info().estimates().hasAny(plan.variables().get(i)))
                .toArray();
        Arrays.stream(estimated).forEach(i -> headings.add(plan.variables().get(i) + Estimates.SUFFIX));
        this.corrected = plan.info().correctedPlaces();
        Arrays.stream(corrected)
                .forEach(i -> headings.add(plan.info().columns().get(i).rawHeading()));
        // A filled file names its label, so nobody would think of giving it again.
        this.namesLabel = estimated.length > 0 && plan.info().label() != Label.START;
        if (namesLabel) {
            headings.add(Label.COLUMN);
        }
        if (!json) {
            out.row(headings);
        }
    }

    @Override
    public void accept(JudgedRow row) {
        byte[][] text = texts.get(row.verdict());
        if (text == null) {
            text = remember(row.verdict());
        }
        Sample sample = row.sample();
        out.bytes(text[0]);
        out.stamp(plan.info().timeForm(), sample.inputStamp());
        for (int i = 0; i < variables; i++) {
            out.bytes(text[i + 1]);
            number(isLeftOut(row, i) ? Double.NaN : sample.given(i));
        }
        int piece = variables + 1;
        for (int i = 0; i < textVariables; i++) {
            out.bytes(text[piece++]);
            word(sample.text(i));
        }
        if (content == Content.DETAIL) {
            out.bytes(text[piece++]);
            number(Decimals.round(row.zenith(), 4));
            out.bytes(text[piece++]);
            number(Decimals.round(row.toa(), 3));
        }
        for (int variable : estimated) {
            out.bytes(text[piece++]);
            word(isLeftOut(row, variable) ? "" : plan.info().estimates().methodOf(sample, variable));
        }
        for (int variable : corrected) {
            out.bytes(text[piece++]);
            number(sample.raw(variable));
        }
        out.bytes(text[piece]);
    }

    private boolean isLeftOut(JudgedRow row, int variable) {
        return content == Content.CLEAN && row.verdict().quality(variable) == Quality.BAD;
    }

    private void word(String word) {
        out.text(json ? Json.quote(word) : Output.cell(word));
    }

    private void number(double value) {
        if (json && Double.isNaN(value)) {
            out.bytes(NULL);
        } else {
            out.number(value);
        }
    }

    private byte[][] remember(Verdict verdict) {
        Line line = new Line();
        for (int i = 0; i < variables; i++) {
            line.blank();
            if (content != Content.CLEAN) {
                line.word(verdict.flag(i));
            }
        }
        for (int i = 0; i < textVariables; i++) {
            line.blank();
        }
        if (content != Content.CLEAN) {
            line.words(verdict.failed());
        }
        if (content == Content.DETAIL) {
            line.blank();
            line.blank();
            for (int check = 0; check < plan.checks().size(); check++) {
                line.word(verdict.outcome(check).toString());
            }
        }
        for (int i = 0; i < estimated.length + corrected.length; i++) {
            line.blank();
        }
        if (namesLabel) {
            line.word(plan.info().label().toString());
        }
        if (texts.size() > MOST_REMEMBERED) {
            texts.clear();
        }
        byte[][] text = line.end();
        texts.put(verdict, text);
        return text;
    }

    /** A line from its stamp on, cut at each place where one of the row's own values goes. */
    private final class Line {
        private final List<String> pieces = new ArrayList<>(List.of(json ? "{\"time\":\"" : ""));
        private final StringBuilder piece = new StringBuilder(json ? "\"" : "");
        private int column = 1;

        void blank() {
            startCell();
            pieces.add(piece.toString());
            piece.setLength(0);
        }

        void word(String word) {
            startCell();
            piece.append(json ? Json.quote(word) : Output.cell(word));
        }

        void words(List<String> words) {
            startCell();
            piece.append(
                    json
                            ? words.stream().map(Json::quote).collect(Collectors.joining(",", "[", "]"))
                            : String.join(" ", words));
        }

        private void startCell() {
            piece.append(json ? "," + Json.quote(headings.get(column++)) + ":" : ",");
        }

        byte[][] end() {
            pieces.add(piece + (json ? "}\n" : "\n"));
            return pieces.stream().map(text -> text.getBytes(UTF_8)).toArray(byte[][]::new);
        }
    }
}
