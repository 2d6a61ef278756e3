package org.holdgym.io;

import static java.util.Objects.requireNonNullElse;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.holdgym.InputException;
import org.mozilla.universalchardet.UniversalDetector;

/** Decodes text that is not valid Unicode. */
final class CodePages {
  private static final Charset WESTERN = Charset.forName("windows-1252");

  /** The detector needs more text than a small table has, so it is shown one several times. */
  private static final int SAMPLE_BYTES = 8192;

  /** What Windows writes where the detector names the standard that it extends. */
  private static final Map<String, String> WINDOWS =
      Map.of("SHIFT_JIS", "windows-31j", "EUC-KR", "x-windows-949", "MACCYRILLIC", "windows-1251");

  private CodePages() {}

  static Charset named(String encoding) {
    try {
      return Charset.forName(encoding);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "source.encoding: "
              + Names.quote(encoding)
              + " is unknown; try windows-1250, windows-1251, GBK, Big5, Shift_JIS or EUC-KR",
          e);
    }
  }

  /** The text, with a word to {@code onGuess} on how it was read. */
  static String decode(byte[] bytes, Consumer<String> onGuess) {
    CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    int stray = 0;
    while (utf8.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, WESTERN));
      stray++;
    }
    String mended = out.flip().toString();
    // Another code page makes valid UTF-8 only here and there.
    if (mended.chars().filter(c -> c > 127).count() >= 2L * stray || mended.startsWith("\uFEFF")) {
      onGuess.accept("UTF-8, with stray bytes as Windows-1252");
      return mended.replaceFirst("^\uFEFF+", "");
    }
    Charset charset = detect(bytes);
    onGuess.accept(charset.equals(WESTERN) ? "Windows-1252" : charset.name());
    return new String(bytes, charset);
  }

  private static Charset detect(byte[] bytes) {
    // The words that are not ASCII, with none of the digits and commas between them.
    List<String> words =
        Pattern.compile("[@-~]*+[\\x80-\\xff][@-~\\x80-\\xff]*+")
            .matcher(
                new String(bytes, 0, Math.min(bytes.length, 1 << 22), StandardCharsets.ISO_8859_1))
            .results()
            .map(MatchResult::group)
            .limit(SAMPLE_BYTES)
            .toList();
    String sample = String.join(" ", words) + " ";
    if (words.isEmpty() || isLatin(sample)) {
      return WESTERN;
    }
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(
        sample.repeat(1 + SAMPLE_BYTES / sample.length()).getBytes(StandardCharsets.ISO_8859_1));
    detector.dataEnd();
    String name = requireNonNullElse(detector.getDetectedCharset(), WESTERN.name());
    name = WINDOWS.getOrDefault(name, name);
    return Charset.isSupported(name) ? Charset.forName(name) : WESTERN;
  }

  /** In a Latin script, most letters of a word with an accent are still ASCII. */
  private static boolean isLatin(String words) {
    long high = words.chars().filter(c -> c > 127).count();
    long plain = words.chars().filter(c -> c < 128 && Character.isLetter(c)).count();
    return plain >= high || !Pattern.compile("[\\x80-\\xff].?[\\x80-\\xff]").matcher(words).find();
  }
}
