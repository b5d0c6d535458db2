package org.solqc.input.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.solqc.error.Place;
import org.solqc.series.UnitSpellings;
import org.solqc.support.text.Names;
import org.solqc.support.yaml.Vocabulary;
import org.solqc.support.yaml.YamlValue;

/**
 * A column's header, taken apart.
 *
 * @param fullKey as {@link #key}, with what stands in brackets
 * @param words its words outside brackets, in lower case and without accents
 * @param remarks what stands in brackets, or in a units row below
 * @param description what the file says elsewhere that the column is; else empty
 */
public record Header(
        int index, String text, String fullKey, List<String> words, List<Remark> remarks, String description) {
    private static final Pattern BRACKETS = Pattern.compile("\\[([^\\[\\]]*)]|\\(([^()]*)\\)");
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final int LONGEST = 200;
    private static final int FIRST_EAST_ASIAN = 0x3000;

    /** What may be a unit before the name, as in "W/m2 Solar Radiation", or after a comma, as in "Temp, °C". */
    private static final Pattern BARE_UNIT = Pattern.compile(
            "^ *([^ ]*[/°%·][^ ]*|[hk]?Pa|mbar|(?:in|mm)Hg|mm|mph|degrees) +(?=\\p{L}{2})|, *([^,]*[/°%][^,]*|[hk]?Pa|mbar|(?:in|mm)Hg|mm|mph|deg ?[CF]) *(?=,|$)");

    /** Text beside the name; {@code isUnit} where nothing but a unit belongs, as in square brackets. */
    public record Remark(String text, boolean isUnit) {}

    public static Header of(int index, String text) {
        // East Asian keyboards type brackets in their wide forms.
        String start = (text.length() > LONGEST ? text.substring(0, LONGEST) : text)
                .replace('（', '(')
                .replace('）', ')')
                .replace('［', '[')
                .replace('］', ']');
        List<Remark> remarks = new ArrayList<>();
        Matcher brackets = BRACKETS.matcher(start);
        while (brackets.find()) {
            boolean square = brackets.group(1) != null;
            remarks.add(new Remark(brackets.group(square ? 1 : 2).strip(), square));
        }
        String name = brackets.replaceAll(" ");
        Matcher bare = BARE_UNIT.matcher(name);
        while (bare.find()) {
            String unit = bare.group(bare.group(1) != null ? 1 : 2).strip();
            if (UnitSpellings.findAny(unit).isPresent() || unit.matches("[µμu]mol.*")) {
                remarks.add(new Remark(unit, true));
                name = name.substring(0, bare.start()) + " " + name.substring(bare.end());
                break;
            }
        }
        return new Header(index, text, keyOf(text), wordsOf(inEnglish(name)), remarks, "");
    }

    /** A name without Latin letters, word by word. What is not in the vocabulary becomes a word that means nothing. */
    private static String inEnglish(String name) {
        if (name.chars().allMatch(c -> c < FIRST_EAST_ASIAN) || name.matches(".*[A-Za-z]{2}.*")) {
            return name;
        }
        String english = name;
        for (Map.Entry<String, YamlValue> word :
                Vocabulary.file("words").get("translations").entries().entrySet()) {
            english = word.getValue().pattern().matcher(english).replaceAll(" " + word.getKey() + " ");
        }
        return english.equals(name) ? name : english.replaceAll("[\\p{L}&&[^A-Za-z]]+", " unknown ");
    }

    public static List<Header> allOf(List<String> texts) {
        return IntStream.range(0, texts.size())
                .mapToObj(i -> of(i, texts.get(i)))
                .toList();
    }

    public static List<String> wordsOf(String text) {
        String plain = Names.lower(withoutAccents(text)).replace('ı', 'i');
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int at = 0; at <= plain.length(); at++) {
            if (at == plain.length() || !isInWord(plain.charAt(at))) {
                if (at > start) {
                    words.add(plain.substring(start, at));
                }
                start = at + 1;
            }
        }
        return words;
    }

    private static boolean isInWord(char c) {
        return (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c == '%';
    }

    private static String withoutAccents(String text) {
        // The ordinal sign, a common stand-in for the degree sign, would decompose to an o.
        return ACCENTS.matcher(Normalizer.normalize(text.replace('º', ' '), Normalizer.Form.NFKD))
                .replaceAll("");
    }

    public static String keyOf(String text) {
        return String.join("", wordsOf(text));
    }

    /** The name without case, spacing, punctuation or brackets. */
    public String key() {
        return String.join("", words);
    }

    public Header with(Remark remark) {
        return new Header(
                index,
                text,
                fullKey,
                words,
                Stream.concat(remarks.stream(), Stream.of(remark)).toList(),
                description);
    }

    public Header describedAs(String words) {
        return new Header(index, text, fullKey, this.words, remarks, words);
    }

    /** How to name it after {@code --column}, in a way that needs no quotes in a shell. */
    public String asOption(List<Header> all) {
        return text.matches("[\\w.-]{1,60}") && named(text, all).size() == 1 ? text : "#" + (index + 1);
    }

    /** The headers that a name stands for, by the strictest likeness that finds any; #3 is the third column. */
    public static List<Header> named(String name, List<Header> headers) {
        String key = keyOf(name);
        List<Predicate<Header>> likenesses = List.of(
                header -> header.text.equals(name),
                header -> name.equals("#" + (header.index + 1)),
                header -> !key.isEmpty() && header.fullKey.equals(key),
                header -> !key.isEmpty() && header.key().equals(key),
                header -> !key.isEmpty()
                        && keyOf(BRACKETS.matcher(header.text).replaceAll(" ")).equals(key));
        for (Predicate<Header> likeness : likenesses) {
            List<Header> found = headers.stream().filter(likeness).toList();
            if (!found.isEmpty()) {
                return found;
            }
        }
        return List.of();
    }

    /** The one header that the user named. */
    public static Header require(String name, Place namedAt, List<Header> headers, Place place) {
        List<Header> found = named(name, headers);
        if (found.isEmpty()) {
            throw place.problem("there is no column " + Names.quote(name) + ", which " + namedAt + " names. "
                    + Names.suggest(
                            name,
                            headers.stream()
                                    .map(header -> Names.printable(header.text))
                                    .toList()));
        }
        if (found.size() > 1) {
            throw place.problem(Names.quote(name) + " fits " + listed(found)
                    + ". Give one in full, or by its number, such as #" + (found.get(0).index + 1) + ".");
        }
        return found.get(0);
    }

    public static String listed(List<Header> headers) {
        return Names.some(headers.stream()
                .map(header -> header.text.isEmpty() ? "#" + (header.index + 1) : Names.quote(header.text))
                .toList());
    }

    /** Written out, since the generated methods of a record take long to link, in every run. */
    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof Header other
                && index == other.index
                && text.equals(other.text)
                && words.equals(other.words)
                && remarks.equals(other.remarks)
                && description.equals(other.description);
    }

    @Override
    public int hashCode() {
        return index;
    }
}
