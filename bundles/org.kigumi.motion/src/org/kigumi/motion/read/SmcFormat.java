package org.kigumi.motion.read;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.NumberStyle;
import org.kigumi.io.TextFile;
import org.kigumi.motion.RecordUnit;

/**
 * The SMC files of the US Geological Survey: 11 lines of text, 6 of whole numbers, 10 of real ones,
 * comments, and one component in centimetres and seconds.
 */
record SmcFormat(RecordText text) implements RecordFormat {
  private static final Messages TEXT = Messages.of(SmcFormat.class);
  private static final Pattern KIND =
      Pattern.compile("(?i)\\d +((UN)?CORRECTED ACCELEROGRAM|VELOCITY|DISPLACEMENT)");
  private static final Pattern COMPONENT = Pattern.compile("(?i)component *= *(\\w+)");

  // Lines, counted from 0.
  private static final int EVENT = 3;
  private static final int STATION = 5;
  private static final int WHOLE_NUMBERS = 11;
  private static final int REALS = 17;
  private static final int COMMENTS = 27;

  // Places among the whole numbers, counted from 0.
  private static final int ANGLE_FROM_UP = 12;
  private static final int AZIMUTH = 13;
  private static final int COUNT = 16;
  private static final int PROBLEM = 17;
  private static final int STRUCTURE = 18;

  /** A missing real is 1.7E+38. */
  private static final double LARGEST_RATE = 1e30;

  static Optional<SmcFormat> of(RecordText text) {
    return KIND.matcher(text.plain(0)).matches()
            || IntStream.range(WHOLE_NUMBERS, COMMENTS).allMatch(line -> isWhole(text, line))
        ? Optional.of(new SmcFormat(text))
        : Optional.empty();
  }

  @Override
  public Content read(String fileName) throws InputException {
    for (int line = WHOLE_NUMBERS; line < COMMENTS; line++) {
      if (!isWhole(text, line)) {
        throw TEXT.refusal("smc.header", line + 1);
      }
    }
    String kind = text.plain(0).toUpperCase(Locale.ROOT);
    double rate = numbers(text, REALS)[1];
    if (kind.matches(".*(SPECTR|UNKNOWN).*")
        || kind.contains("UNCORRECTED") && rate > LARGEST_RATE) {
      throw TEXT.refusal("smc.kind", TextFile.excerpt(text.plain(0)));
    }
    double[] values = NumberRows.read(text, RecordCells.of(text, COMMENTS), COMMENTS).series();
    boolean counted = whole(COUNT) > 0;
    if (counted && values.length != whole(COUNT)) {
      throw TEXT.refusal(
          "record.count", WHOLE_NUMBERS + COUNT / 8 + 1, whole(COUNT), values.length);
    }
    RecordUnit unit =
        kind.contains("VELOCITY")
            ? RecordUnit.CM_S
            : kind.contains("DISPLACEMENT") ? RecordUnit.CM : RecordUnit.GAL;
    OptionalDouble step =
        rate > LARGEST_RATE ? OptionalDouble.empty() : OptionalDouble.of(1 / rate);
    return new Content(
        "USGS SMC, " + recording(),
        List.of(
            new RawComponent(
                fileName,
                heading(),
                StatedFormat.inFull(Optional.of(unit), Optional.empty(), step),
                values,
                doubts())));
  }

  @Override
  public String identity() {
    return text.plain(0) + recording();
  }

  @Override
  public String sisterNames(String fileName) {
    return CompanionFiles.byOneLetter(fileName) + "|" + CompanionFiles.byPeerName(fileName);
  }

  private String recording() {
    return (text.plain(EVENT) + ", " + text.plain(STATION))
        .replaceAll("(?i)station *=|component *=.*", "")
        .replaceAll(" +", " ")
        .strip();
  }

  private ComponentDirection heading() {
    Matcher word = COMPONENT.matcher(text.plain(STATION));
    ComponentDirection numbered =
        switch (whole(ANGLE_FROM_UP)) {
          case 0 -> ComponentDirection.named("UP");
          case 180 -> ComponentDirection.named("DOWN");
          default -> ComponentDirection.named(String.valueOf(whole(AZIMUTH)));
        };
    return word.find() ? ComponentDirection.named(word.group(1)).or(numbered) : numbered;
  }

  /** Structures 1 to 3 are buildings, bridges and dams. */
  private List<String> doubts() {
    return Stream.of(
            whole(PROBLEM) == 1 ? TEXT.get("doubt.flagged") : "",
            whole(STRUCTURE) >= 1 && whole(STRUCTURE) <= 3 ? TEXT.get("doubt.structure") : "")
        .filter(doubt -> !doubt.isEmpty())
        .toList();
  }

  private int whole(int place) {
    return (int) numbers(text, WHOLE_NUMBERS + place / 8)[place % 8];
  }

  private static boolean isWhole(RecordText text, int line) {
    double[] numbers = numbers(text, line);
    return numbers.length == (line < REALS ? 8 : 5)
        && Arrays.stream(numbers).noneMatch(Double::isNaN);
  }

  private static double[] numbers(RecordText text, int line) {
    return Arrays.stream(text.plain(line).split("[ ,;]+"))
        .flatMap(word -> FixedWidth.parts(word).stream())
        .mapToDouble(word -> NumberStyle.UNSHOWN.parse(word).orElse(Double.NaN))
        .toArray();
  }
}
