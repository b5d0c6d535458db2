package org.solqc.input.table;

import java.time.ZoneId;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.solqc.error.Place;
import org.solqc.input.text.Header;
import org.solqc.input.time.DateFormat;
import org.solqc.series.Label;
import org.solqc.series.Zones;
import org.solqc.support.text.Names;
import org.solqc.support.yaml.Vocabulary;

/** Reads what the headers of the time columns say about the clock. */
final class TimeHeaders {
    private static final Pattern ZONE_IN_NAME =
            Pattern.compile("(?i)(?<![a-z])(UTC|GMT)( ?[-+] ?\\d{1,2}(:?\\d\\d)?)?(?![a-z0-9])");
    private static final Pattern ORDER_IN_NAME = Pattern.compile("(?i)\\b(dd?|mm?)[-/.](dd?|mm?)[-/.]yy");

    private TimeHeaders() {}

    /** The zone that a header names, as in "Time (UTC+2)", or that the format has for it. */
    static Optional<ZoneId> zone(Collection<Header> headers, TableFormat format) {
        Map<String, ZoneId> byHeader = new HashMap<>();
        format.get("tz_by_header")
                .entries()
                .forEach((header, zone) -> byHeader.put(Header.keyOf(header), Zones.parse(zone.text(), zone.place())));
        return headers.stream()
                .flatMap(header -> Optional.ofNullable(byHeader.get(header.key())).or(() -> zoneOf(header)).stream())
                .findFirst();
    }

    static Optional<ZoneId> zoneOf(Header header) {
        Matcher inName = ZONE_IN_NAME.matcher(header.text());
        return header.remarks().stream()
                .filter(remark -> !remark.text().matches("\\d*"))
                .flatMap(remark -> Zones.find(remark.text()).stream())
                .findFirst()
                .or(() -> inName.find() ? Zones.find(inName.group()) : Optional.empty());
    }

    /** The order that a header names, as in "DATE (MM/DD/YYYY)". */
    static Optional<DateFormat.Order> order(Collection<Header> headers) {
        return headers.stream()
                .map(header -> ORDER_IN_NAME.matcher(header.text() + header.remarks()))
                .filter(Matcher::find)
                .findFirst()
                .map(found -> Names.lower(found.group(1)).startsWith("d")
                        ? DateFormat.Order.DAY_FIRST
                        : DateFormat.Order.MONTH_FIRST);
    }

    /** The label that a header names, as in TIMESTAMP_END, PeriodStart and "Hour ending". */
    static Optional<Label> label(Collection<Header> headers) {
        Map<String, String> byWord =
                Vocabulary.keysByText(Vocabulary.file("layouts").get("label"));
        return headers.stream()
                .flatMap(header -> Header.wordsOf(header.text().replaceAll("(?<=[a-z])(?=[A-Z])", " ")).stream())
                .filter(byWord::containsKey)
                .findFirst()
                .map(word -> Names.constant(Label.class, "label", byWord.getOrDefault(word, ""), Place.NOWHERE));
    }
}
