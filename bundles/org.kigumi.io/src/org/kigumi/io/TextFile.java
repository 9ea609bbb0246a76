package org.kigumi.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.kigumi.diagnostics.InputException;

/** Reads a text file in whichever encoding and line ends it was saved with. */
public final class TextFile {
  /** Far above any real house or record. */
  public static final int LARGEST_MEGABYTES = 32;

  private static final Messages TEXT = Messages.of(TextFile.class);
  private static final int LONGEST_LINE = 200_000;
  private static final int SNIFFED_BYTES = 4096;
  private static final List<String> LEGACY_CHARSETS =
      List.of("windows-31j", "EUC-JP", "windows-1252");

  private TextFile() {}

  /** The text, with lines that end in a line feed and no byte-order mark. */
  public static String read(Path file) throws InputException {
    byte[] bytes = bytes(file, LARGEST_MEGABYTES);
    try {
      return decode(bytes);
    } catch (InputException refusal) {
      throw refusal.in(file);
    }
  }

  /** For a reader that decodes them itself. */
  public static byte[] bytes(Path file, int mostMegabytes) throws InputException {
    if (Files.isDirectory(file)) {
      throw TEXT.refusal("file.folder").in(file);
    }
    OverwriteGuard.reading(file);
    int limit = mostMegabytes << 20;
    try (InputStream in = Files.newInputStream(file)) {
      if (Files.size(file) <= limit) {
        byte[] bytes = in.readNBytes(limit + 1); // a pipe has no size
        if (bytes.length <= limit) {
          return bytes;
        }
      }
      throw TEXT.refusal("file.tooLarge", mostMegabytes).in(file);
    } catch (IOException failure) {
      throw TEXT.refusal("file.unreadable", FileFault.describe(failure)).in(file);
    }
  }

  /** UTF-16 and UTF-32 as UTF-8, so that each ASCII letter is one byte. */
  public static byte[] withNarrowLetters(byte[] bytes) {
    return wideCharset(bytes)
        .map(charset -> new String(bytes, charset).getBytes(StandardCharsets.UTF_8))
        .orElse(bytes);
  }

  /** The likeliest of those in which each ASCII letter is one byte. */
  public static Charset charsetOf(byte[] bytes) {
    return strictly(bytes, StandardCharsets.UTF_8).isPresent()
        ? StandardCharsets.UTF_8
        : legacyCharset(bytes);
  }

  /** Refuses a text whose many short lines would fill the memory, before it is split. */
  public static void limitLines(String text, int most) throws InputException {
    if (text.chars().filter(letter -> letter == '\n').count() > most) {
      throw TEXT.refusal("file.tooManyLines", most);
    }
    int start = 0;
    for (int line = 1; start < text.length(); line++) {
      int end = text.indexOf('\n', start) < 0 ? text.length() : text.indexOf('\n', start);
      if (end - start > LONGEST_LINE) {
        throw TEXT.refusal("file.longLine", line, LONGEST_LINE);
      }
      start = end + 1;
    }
  }

  /** Full-width digits and letters as ASCII. Superscripts stay, so that 10² is not read as 102. */
  public static String narrow(String text) {
    char[] letters = text.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      if (letters[i] >= '！' && letters[i] <= '～') {
        letters[i] -= '！' - '!';
      } else if (letters[i] > '~' && Character.isSpaceChar(letters[i])) {
        letters[i] = ' ';
      }
    }
    return new String(letters);
  }

  /** A piece of a file that is short enough to quote in a message. */
  public static String excerpt(String text) {
    String line = text.strip().replaceAll("\\p{Cntrl}", " ");
    return line.length() <= 60 ? line : line.substring(0, 60) + "…";
  }

  public static String decode(byte[] bytes) throws InputException {
    String text =
        wideCharset(bytes)
            .map(charset -> new String(bytes, charset))
            .or(() -> strictly(bytes, StandardCharsets.UTF_8))
            .orElseGet(() -> new String(bytes, legacyCharset(bytes)));
    if (text.indexOf('\0') >= 0) {
      throw TEXT.refusal("file.binary");
    }
    // DOS programs end a file with Ctrl-Z.
    text = text.replace("\uFEFF", "").replace("\u001A", "");
    text = printable(text.indexOf('\r') < 0 ? text : text.replaceAll("\r\r\n|\r\n|\r", "\n"));
    if (text.isBlank()) {
      throw TEXT.refusal("file.empty");
    }
    return text;
  }

  /** XML cannot hold control characters, and a terminal would obey them. */
  private static String printable(String text) {
    char[] letters = text.replace('\f', ' ').toCharArray();
    for (int i = 0; i < letters.length; i++) {
      char letter = letters[i];
      if (letter < ' ' && letter != '\t' && letter != '\n'
          || letter == '\u007F'
          || letter >= '\uFFFE') {
        letters[i] = '\uFFFD';
      }
    }
    return new String(letters);
  }

  /** UTF-16 or UTF-32 by its mark, or UTF-16 by the zero byte of each ASCII letter. */
  private static Optional<Charset> wideCharset(byte[] bytes) {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    if (start.equals("fffe0000") || start.equals("0000feff")) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (start.startsWith("fffe") || start.startsWith("feff")) {
      return Optional.of(StandardCharsets.UTF_16);
    }
    int sniffed = Math.min(bytes.length, SNIFFED_BYTES);
    int[] zeros = new int[2];
    for (int i = 0; i < sniffed; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) * 4 <= sniffed) {
      return Optional.empty();
    }
    return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
  }

  /** These agree on ASCII, so a wrong choice can garble a name but never a number. */
  private static Charset legacyCharset(byte[] bytes) {
    Stream<Charset> whole =
        LEGACY_CHARSETS.stream()
            .map(Charset::forName)
            .filter(each -> strictly(bytes, each).isPresent());
    return Stream.concat(whole, Stream.of(StandardCharsets.UTF_8)) // which may be damaged
        .map(charset -> Map.entry(charset, oddness(new String(bytes, charset))))
        .min(Map.Entry.comparingByValue())
        .orElseThrow()
        .getKey();
  }

  /**
   * Text in the wrong charset is full of half-width kana, rare kanji or runs of accented letters.
   */
  private static double oddness(String text) {
    double oddness = 0;
    char last = ' ';
    for (char letter : text.toCharArray()) {
      if (letter >= '｡' && letter <= 'ﾟ') {
        oddness += 0.5;
      } else if (letter >= '\u4E00' && letter <= '\u9FFF') {
        oddness += isCommonKanji(letter) ? 0 : 1;
      } else if (letter == '\uFFFD'
          || letter >= '\uE000' && letter <= '\uFAFF'
          || letter > '~' && letter < '\u2200' && last > '~') {
        oddness += 2;
      }
      last = letter;
    }
    return oddness;
  }

  /** Level 1 of JIS X 0208, whose Shift_JIS codes end at 0x9872. */
  private static boolean isCommonKanji(char kanji) {
    return Byte.toUnsignedInt(String.valueOf(kanji).getBytes(Charset.forName("windows-31j"))[0])
        <= 0x98;
  }

  private static Optional<String> strictly(byte[] bytes, Charset charset) {
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException wrongCharset) {
      return Optional.empty();
    }
  }
}
