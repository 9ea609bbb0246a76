package org.kigumi.motion.read;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.kigumi.motion.AccelerationUnit;
import org.kigumi.motion.Axis;
import org.kigumi.text.InputException;
import org.kigumi.text.Messages;
import org.kigumi.text.NumberStyle;
import org.kigumi.text.TextFile;

/**
 * The PEER strong-motion format: lines of header, the last with NPTS and DT, then one component.
 */
final class PeerFormat {
  private static final Messages TEXT = Messages.of(PeerFormat.class);
  private static final int HEADER_LINES = 30;
  private static final String NUMBER = "(\\d*\\.?\\d+(?:E[+-]?\\d{1,2})?)";
  private static final Pattern NAMES_FIRST =
      Pattern.compile("NPTS\\s*=\\s*(\\d{1,9})[\\s,]+DT\\s*=\\s*" + NUMBER);
  private static final Pattern NUMBERS_FIRST =
      Pattern.compile("^\\s*(\\d{1,9})[\\s,]+" + NUMBER + "\\s+NPTS\\s*,\\s*DT");
  private static final Pattern UNIT = Pattern.compile("UNITS (?:OF|ARE) \\(?([A-Z/^*2]+)");
  private static final Pattern OTHER_QUANTITY = Pattern.compile("(VELOCITY|DISPLACEMENT) TIME");
  private static final Pattern VALUE_BREAK = Pattern.compile("\\s+|(?<=\\d)(?=-)");

  private final List<String> lines;
  private final int countLine;
  private final int count;
  private final double step;

  private PeerFormat(List<String> lines, int countLine, Matcher match) {
    this.lines = lines;
    this.countLine = countLine;
    count = Integer.parseInt(match.group(1));
    step = Double.parseDouble(match.group(2));
  }

  /** Empty where the text is not in this format. */
  static Optional<PeerFormat> of(String text) {
    List<String> lines = TextFile.narrow(text).toUpperCase(Locale.ROOT).lines().toList();
    for (int i = 0; i < Math.min(HEADER_LINES, lines.size()); i++) {
      for (Pattern pattern : List.of(NAMES_FIRST, NUMBERS_FIRST)) {
        Matcher match = pattern.matcher(lines.get(i));
        if (lines.get(i).length() < 200 && match.find()) {
          return Optional.of(new PeerFormat(lines, i, match));
        }
      }
    }
    return Optional.empty();
  }

  /** The event, date and station, which the components of one record share. */
  String recording() {
    String title = title();
    return title.substring(0, title.lastIndexOf(',') + 1).replaceAll("\\s+", "");
  }

  Trace read(String fileName, RecordHints hints) throws InputException {
    String header = String.join("\n", lines.subList(0, countLine));
    if (OTHER_QUANTITY.matcher(header).find()) {
      throw TEXT.refusal("record.notAcceleration");
    }
    Matcher stated = UNIT.matcher(header);
    Optional<AccelerationUnit> unit = Optional.empty();
    if (stated.find()) {
      unit =
          Optional.of(
              AccelerationUnit.named(stated.group(1))
                  .orElseThrow(() -> TEXT.refusal("unit.unknown", stated.group(1))));
    }
    double[] values = values();
    if (values.length != count) {
      throw TEXT.refusal("peer.count", countLine + 1, count, values.length);
    }
    String direction = title().substring(title().lastIndexOf(',') + 1).strip().split(" ")[0];
    if (direction.matches("DWN|DOWN")) {
      Arrays.setAll(values, i -> -values[i]);
    }
    Trace trace =
        Trace.of(
            fileName,
            axis(direction),
            hints.step(OptionalDouble.of(step)),
            values,
            hints.unit(unit));
    String degrees = Map.of("S", "180", "W", "270").getOrDefault(direction, direction);
    return trace.axis().isPresent() && degrees.matches("\\d{1,3}")
        ? new Trace(
            trace.component().pointing(Math.toRadians(Integer.parseInt(degrees))), trace.axis())
        : trace;
  }

  private String title() {
    List<String> header =
        lines.subList(0, countLine).stream().filter(line -> !line.isBlank()).toList();
    return header.size() < 2 ? "" : header.get(header.size() - 2);
  }

  private Optional<Axis> axis(String direction) {
    if (recording().isEmpty()) {
      return Optional.empty();
    }
    if (direction.matches("\\d{1,3}")) {
      return Optional.of(Direction.ofAzimuth(Integer.parseInt(direction)));
    }
    return switch (direction) {
      case "N", "S" -> Optional.of(Axis.X);
      case "E", "W" -> Optional.of(Axis.Y);
      case "V", "VER", "VRT", "DWN", "DOWN" -> Optional.of(Axis.Z);
      default -> Direction.within(direction);
    };
  }

  private double[] values() throws InputException {
    DoubleStream.Builder values = DoubleStream.builder();
    for (int i = countLine + 1; i < lines.size(); i++) {
      String line = lines.get(i).strip();
      if (line.isEmpty() || line.startsWith("***") || line.startsWith("#")) {
        continue;
      }
      for (String word : VALUE_BREAK.split(line)) {
        OptionalDouble value = NumberStyle.UNSHOWN.parse(word);
        if (value.isEmpty()) {
          throw TEXT.refusal("record.notNumber", i + 1, TextFile.excerpt(word));
        }
        values.add(value.getAsDouble());
      }
    }
    return values.build().toArray();
  }
}
