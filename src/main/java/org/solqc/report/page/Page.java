package org.solqc.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.mustachejava.DefaultMustacheFactory;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.solqc.output.Json;
import org.solqc.support.text.TextFiles;
import org.solqc.support.text.TextTable;

/** One HTML file that needs nothing else. All text is escaped by the template, so a user's words stay text. */
public final class Page {
    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/dist/";

    private final String title;
    private final String subtitle;
    private final List<Map<String, Object>> sections = new ArrayList<>();
    private final List<Json> plots = new ArrayList<>();
    private List<Map<String, Object>> blocks = new ArrayList<>();
    private @Nullable List<Map<String, Object>> openFigures;
    private @Nullable Json review;
    private String reviewLimits = "";

    public Page(String title, String subtitle) {
        this.title = title;
        this.subtitle = subtitle;
    }

    /** Starts a section, to which all that follows is added. */
    public Page section(String heading) {
        blocks = new ArrayList<>();
        openFigures = null;
        sections.add(Map.of("heading", heading, "id", "section-" + sections.size(), "blocks", blocks));
        return this;
    }

    public Page text(String text) {
        return add("paragraph", Map.of("text", text));
    }

    /** A statement that stands out; {@code tone} is good, suspect or bad. */
    public Page card(String tone, String label, String headline, String... lines) {
        return add("card", Map.of("tone", tone, "label", label, "headline", headline, "lines", List.of(lines)));
    }

    /** A card that opens the review at the diagnosis with this number. */
    public Page diagnosis(int number, String tone, String label, String headline, String line) {
        return add(
                "card",
                Map.of(
                        "tone",
                        tone,
                        "label",
                        label,
                        "headline",
                        headline,
                        "lines",
                        List.of(line),
                        "diagnosis",
                        Integer.toString(number)));
    }

    /** A card whose button adds the corrections with this number to the station file. */
    public Page correction(int number, String label, String headline, String line) {
        return add("correction", Map.of("number", number, "label", label, "headline", headline, "line", line));
    }

    /** Lets days be opened; {@code limits} says which cannot, or is empty. */
    public Page review(Json data, String limits) {
        review = data;
        reviewLimits = limits;
        return this;
    }

    public Page table(TextTable table) {
        return table(table, row -> "");
    }

    /** A table whose first row is its headings; {@code links} gives the target of a row's first cell, or nothing. */
    public Page table(TextTable table, Function<List<String>, String> links) {
        List<Map<String, Object>> rows = new ArrayList<>();
        for (List<String> row : table.rows()) {
            boolean heading = rows.isEmpty() && table.hasHeadings();
            rows.add(Map.of(
                    "isHeading",
                    heading,
                    "cells",
                    IntStream.range(0, row.size())
                            .mapToObj(i -> Map.of(
                                    "text",
                                    row.get(i),
                                    "side",
                                    table.isRight(i) ? "right" : "left",
                                    "link",
                                    i == 0 && !heading ? links.apply(row) : ""))
                            .toList()));
        }
        return add("table", Map.of("rows", rows));
    }

    /** Stations by days, with the fields that the template names. */
    public Page grid(Map<String, Object> content) {
        return add("grid", content);
    }

    public Page plot(Plot plot) {
        List<Map<String, Object>> figures = openFigures;
        if (figures == null) {
            figures = new ArrayList<>();
            add("gallery", Map.of("figures", figures));
            openFigures = figures;
        }
        figures.add(Map.of("number", plots.size(), "caption", plot.title, "size", plot.size));
        plots.add(plot.json());
        return this;
    }

    private Page add(String kind, Map<String, Object> content) {
        openFigures = null;
        blocks.add(Map.of(kind, content));
        return this;
    }

    public String html() {
        Map<String, Object> page = new HashMap<>();
        page.put("title", title);
        page.put("subtitle", subtitle);
        page.put("version", TextFiles.version());
        page.put("sections", sections);
        page.put("hasContents", sections.size() > 3 || blocks.stream().anyMatch(block -> block.containsKey("grid")));
        page.put("review", review == null ? "" : resource("review.html"));
        page.put("reviewLimits", reviewLimits);
        page.put(
                "style",
                resource(UPLOT + "uPlot.min.css")
                        + resource("page.css")
                        + (review == null ? "" : resource("review.css")));
        String reviewScript = review == null
                ? ""
                : resource("review-data.js")
                        + resource("review-log.js")
                        + resource("review-plots.js")
                        + resource("review.js");
        page.put(
                "script",
                plots.isEmpty() && review == null
                        ? ""
                        : resource(UPLOT + "uPlot.iife.min.js") + resource("plots.js") + reviewScript);
        // No text in the data can close its script element.
        page.put(
                "data",
                new Json().put("plots", plots).put("review", review).compact().replace("<", "\\u003c"));
        StringWriter html = new StringWriter();
        new DefaultMustacheFactory()
                .compile(new StringReader(resource("page.mustache")), "page")
                .execute(html, page);
        return html.toString();
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
