package org.kigumi.cad.step;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kigumi.io.TextFile;

/**
 * The escapes of a text. By the standard, {@code \X\} and {@code \S\} give letters of ISO 8859;
 * Japanese programs put bytes of Shift_JIS in them, and others write bytes of any charset
 * unescaped. So these are all taken as bytes, in the one charset that suits the whole file.
 */
public final class StepText {
  private static final Pattern ESCAPE =
      Pattern.compile(
          "''|\\\\\\\\|\\\\X\\\\(\\p{XDigit}{2})|\\\\S\\\\(''|.)|\\\\X([24])\\\\(\\p{XDigit}*+)\\\\X0\\\\|\\\\P[A-I]\\\\");

  private StepText() {}

  /** Collects the texts of a file that are not ASCII, to tell its charset by. */
  static final class Sample {
    private static final int ENOUGH = 100_000;

    private final ByteArrayOutputStream seen = new ByteArrayOutputStream();

    void add(byte[] bytes, int from, int to) {
      if (seen.size() < ENOUGH && !isPlain(bytes, from, to)) {
        // In this charset each byte is the letter of its own number.
        byte[] text =
            unescape(bytes, from, to, StandardCharsets.ISO_8859_1, false)
                .getBytes(StandardCharsets.ISO_8859_1);
        if (IntStream.range(0, text.length).anyMatch(i -> text[i] < 0)) {
          seen.writeBytes(text);
          seen.write(' ');
        }
      }
    }

    Charset charset() {
      return TextFile.charsetOf(seen.toByteArray());
    }
  }

  /** With its quotes, in ASCII. */
  public static String encode(String text) {
    return Pattern.compile("[^ -~]+")
        .matcher("'" + text.replace("\\", "\\\\").replace("'", "''") + "'")
        .replaceAll(
            run -> {
              boolean wide = run.group().codePoints().anyMatch(Character::isSupplementaryCodePoint);
              String digits =
                  HexFormat.of().withUpperCase().formatHex(run.group().getBytes(charsetOf(wide)));
              return Matcher.quoteReplacement((wide ? "\\X4\\" : "\\X2\\") + digits + "\\X0\\");
            });
  }

  static String decode(byte[] bytes, int from, int to, Charset charset) {
    return isPlain(bytes, from, to)
        ? new String(bytes, from, to - from, StandardCharsets.US_ASCII)
        // XML cannot hold control characters, and a terminal would obey them.
        : unescape(bytes, from, to, charset, true)
            .replaceAll("[\\p{Cc}\\x{FFFE}\\x{FFFF}&&[^\t\n]]", " ");
  }

  private static boolean isPlain(byte[] bytes, int from, int to) {
    for (int i = from; i < to; i++) {
      if (bytes[i] < ' ' || bytes[i] > '~' || bytes[i] == '\\' || bytes[i] == '\'') {
        return false;
      }
    }
    return true;
  }

  private static String unescape(
      byte[] bytes, int from, int to, Charset charset, boolean withUnicode) {
    // A line may be broken anywhere.
    String raw =
        new String(bytes, from, to - from, StandardCharsets.ISO_8859_1).replaceAll("[\r\n]", "");
    StringBuilder text = new StringBuilder();
    StringBuilder pending = new StringBuilder();
    Matcher escape = ESCAPE.matcher(raw);
    int done = 0;
    while (escape.find()) {
      pending.append(raw, done, escape.start());
      done = escape.end();
      if (escape.group(1) != null) {
        pending.append((char) Integer.parseInt(escape.group(1), 16));
      } else if (escape.group(2) != null) {
        pending.append((char) (escape.group(2).charAt(0) | 0x80));
      } else if (escape.group(3) != null) {
        String digits = withUnicode ? escape.group(4) : "";
        text.append(inCharset(pending, charset))
            .append(
                new String(
                    HexFormat.of().parseHex(digits, 0, digits.length() / 2 * 2),
                    charsetOf(escape.group(3).equals("4"))));
        pending.setLength(0);
      } else if (escape.group().length() == 2) {
        pending.append(escape.group().charAt(0));
      }
    }
    return text.append(inCharset(pending.append(raw, done, raw.length()), charset)).toString();
  }

  private static String inCharset(CharSequence bytes, Charset charset) {
    return new String(bytes.toString().getBytes(StandardCharsets.ISO_8859_1), charset);
  }

  private static Charset charsetOf(boolean wide) {
    return wide ? Charset.forName("UTF-32BE") : StandardCharsets.UTF_16BE;
  }
}
