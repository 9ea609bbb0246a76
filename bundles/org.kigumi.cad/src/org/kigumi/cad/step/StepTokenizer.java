package org.kigumi.cad.step;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.kigumi.io.Messages;
import org.kigumi.io.TextFile;

/** Reads the tokens of a file from some place on. */
final class StepTokenizer {
  private static final Messages TEXT = Messages.of(StepTokenizer.class);
  private static final int DEEPEST_NESTING = 32;
  private static final int MOST_ID_DIGITS = 10;

  /** Of one entity. */
  private static final int MOST_VALUES = 4_000_000;

  private final byte[] bytes;
  private int at;
  private int values;

  StepTokenizer(byte[] bytes, int at) {
    this.bytes = bytes;
    this.at = at;
  }

  int place() {
    return at;
  }

  /** The next byte that is no blank or comment. */
  byte peek() {
    while (true) {
      byte next = current();
      if (next == '/' && at + 1 < bytes.length && bytes[at + 1] == '*') {
        at += 3;
        while (current() != '/' || bytes[at - 1] != '*') {
          at++;
        }
      } else if (next > ' ') {
        return next;
      }
      at++;
    }
  }

  void expect(char mark) {
    if (peek() != mark) {
      throw fault("syntax", excerpt());
    }
    at++;
  }

  /** In capitals; empty if there is none here. */
  String name() {
    peek();
    int start = at;
    while (Character.isLetterOrDigit(current()) || current() == '_' || current() == '-') {
      at++;
    }
    return since(start).toUpperCase(Locale.ROOT);
  }

  long id() {
    expect('#');
    int start = at;
    long id = 0;
    while (current() >= '0' && current() <= '9') {
      id = 10 * id + bytes[at++] - '0';
    }
    if (at == start || at - start > MOST_ID_DIGITS) {
      throw fault("syntax", excerpt());
    }
    return id;
  }

  /** Goes past the next semicolon, and shows the place of each text on the way. */
  void skipStatement(StepText.Sample sample) {
    int depth = 0;
    for (byte next = peek(); next != ';'; next = peek()) {
      if (next == '\'') {
        int start = skipText();
        sample.add(bytes, start, at - 1);
        continue;
      }
      depth += next == '(' ? 1 : next == ')' ? -1 : 0;
      if (depth > DEEPEST_NESTING) {
        throw fault("deep", DEEPEST_NESTING);
      }
      if (next == '=') { // the next entity has begun
        throw fault("syntax", excerpt());
      }
      at++;
    }
    if (depth != 0) {
      throw fault("syntax", excerpt());
    }
    at++;
  }

  /** Only within a statement that has been skipped once, which bounds the depth. */
  List<Object> list(Charset charset) {
    List<Object> items = new ArrayList<>();
    expect('(');
    while (peek() != ')') {
      if (!items.isEmpty()) {
        expect(',');
      }
      if (++values > MOST_VALUES) {
        throw fault("long", MOST_VALUES);
      }
      items.add(value(charset));
    }
    at++;
    return List.copyOf(items);
  }

  StepFault fault(String key, Object detail) {
    int line = 1;
    for (int i = 0; i < Math.min(at, bytes.length - 1); i++) {
      line += bytes[i] == '\n' || bytes[i] == '\r' && bytes[i + 1] != '\n' ? 1 : 0;
    }
    return StepFault.fatal(TEXT.get(key, line, detail));
  }

  private Object value(Charset charset) {
    byte first = peek();
    return switch (first) {
      case '(' -> list(charset);
      case '#' -> new StepToken.Reference(id());
      case '$', '*' -> {
        at++;
        yield StepToken.UNSET;
      }
      case '\'' -> {
        int start = skipText();
        yield StepText.decode(bytes, start, at - 1, charset);
      }
      case '"' -> {
        at++;
        name();
        expect('"');
        yield StepToken.UNSET; // binary, of which nothing is used
      }
      default -> Character.isLetter(first) ? typed(charset) : wordOrNumber();
    };
  }

  private StepToken typed(Charset charset) {
    String type = name();
    List<Object> inner = list(charset);
    return inner.size() == 1 ? new StepToken.Typed(type, inner.getFirst()) : StepToken.UNSET;
  }

  private Object wordOrNumber() {
    int start = at;
    while (current() > ' ' && ",)/;".indexOf(current()) < 0) {
      at++;
    }
    String text = since(start);
    if (text.length() > 2 && text.startsWith(".") && text.endsWith(".")) {
      return new StepToken.Word(text.substring(1, text.length() - 1).toUpperCase(Locale.ROOT));
    }
    try {
      return Double.valueOf(text);
    } catch (NumberFormatException unreadable) {
      at = start;
      throw fault("syntax", excerpt());
    }
  }

  /** Gives the place after its opening quote. No second byte of a Japanese letter is a quote. */
  private int skipText() {
    int start = ++at;
    while (current() != '\'' || at + 1 < bytes.length && bytes[at + 1] == '\'') {
      at += current() == '\'' ? 2 : isShifted(start) ? 4 : 1;
    }
    at++;
    return start;
  }

  /**
   * Whether {@code \S\'} starts here and more text follows, as some programs write a section sign.
   */
  private boolean isShifted(int start) {
    return bytes[at] == '\\'
        && at + 4 < bytes.length
        && (at == start || bytes[at - 1] != '\\')
        && bytes[at + 1] == 'S'
        && bytes[at + 2] == '\\'
        && bytes[at + 3] == '\''
        && bytes[at + 4] != '\'';
  }

  private byte current() {
    if (at >= bytes.length) {
      throw fault("cutOff", "");
    }
    return bytes[at];
  }

  private String since(int start) {
    return new String(bytes, start, at - start, StandardCharsets.ISO_8859_1);
  }

  private String excerpt() {
    return TextFile.excerpt(
        new String(bytes, at, Math.min(24, bytes.length - at), StandardCharsets.UTF_8));
  }
}
