package org.solqc.support.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How a text file is encoded, told from its first bytes.
 *
 * @param markLength the bytes of its byte-order mark, which are not text
 */
public record Encoding(Charset charset, int markLength) {
    private static final Pattern EAST_ASIAN_WORD =
            Pattern.compile("[\\p{IsHangul}\\p{IsHan}\\u3041-\\u30FF]{2,}|(?<=\\d)[年月日時分秒년월일시분초]");

    public static Encoding of(byte[] head) {
        if (startsWith(head, 0xEF, 0xBB, 0xBF)) {
            return new Encoding(UTF_8, 3);
        }
        if (startsWith(head, 0xFF, 0xFE, 0, 0)) {
            return new Encoding(Charset.forName("UTF-32LE"), 4);
        }
        if (startsWith(head, 0xFF, 0xFE)) {
            return new Encoding(StandardCharsets.UTF_16LE, 2);
        }
        if (startsWith(head, 0xFE, 0xFF)) {
            return new Encoding(StandardCharsets.UTF_16BE, 2);
        }
        if (highBytesAreZero(head, 1)) {
            return new Encoding(StandardCharsets.UTF_16LE, 0);
        }
        if (highBytesAreZero(head, 0)) {
            return new Encoding(StandardCharsets.UTF_16BE, 0);
        }
        // Not the end of the input: the head may stop in the middle of a character.
        CoderResult result = UTF_8.newDecoder().decode(ByteBuffer.wrap(head), CharBuffer.allocate(head.length), false);
        return new Encoding(result.isError() ? eastAsian(head).orElse(windows()) : UTF_8, 0);
    }

    /** Korean or Japanese, if the bytes are all of that code, and its letters mostly stand together. A Western accent stands alone. */
    private static Optional<Charset> eastAsian(byte[] head) {
        long japaneseLeads = IntStream.range(0, head.length)
                .filter(i -> (head[i] & 0xFF) >= 0x81 && (head[i] & 0xFF) <= 0x98)
                .count();
        return Stream.of(japaneseLeads > 1 ? "windows-31j" : "x-windows-949")
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .filter(charset -> {
                    CharBuffer text = CharBuffer.allocate(head.length);
                    boolean sound = !charset.newDecoder()
                            .decode(ByteBuffer.wrap(head), text, false)
                            .isError();
                    long inWords = EAST_ASIAN_WORD
                            .matcher(text.flip())
                            .results()
                            .mapToLong(word -> word.end() - word.start())
                            .sum();
                    return sound
                            && inWords > 0
                            && 2 * inWords > text.chars().filter(c -> c > 127).count();
                })
                .findFirst();
    }

    public String decode(byte[] bytes) {
        return new String(bytes, markLength, bytes.length - markLength, charset);
    }

    /** One whole line. A file whose first accent comes late is taken for UTF-8, so a line that is not is read as Windows text. */
    public static String decodeLine(byte[] bytes, int from, int to, Charset charset) {
        String line = new String(bytes, from, to - from, charset);
        if (line.indexOf('\uFFFD') < 0) {
            return line;
        }
        byte[] again = line.getBytes(charset);
        return Arrays.equals(again, 0, again.length, bytes, from, to)
                ? line
                : new String(bytes, from, to - from, windows());
    }

    private static Charset windows() {
        return Charset.forName("windows-1252");
    }

    public static boolean startsWith(byte[] bytes, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i >= bytes.length || (bytes[i] & 0xFF) != prefix[i]) {
                return false;
            }
        }
        return true;
    }

    private static boolean highBytesAreZero(byte[] head, int highByte) {
        int pairs = Math.min(head.length, 400) / 2;
        int latin = 0;
        for (int i = 0; i < pairs; i++) {
            if (head[2 * i + highByte] == 0 && head[2 * i + 1 - highByte] != 0) {
                latin++;
            }
        }
        return pairs > 1 && latin > pairs * 0.7;
    }
}
