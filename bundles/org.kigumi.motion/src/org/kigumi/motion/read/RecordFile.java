package org.kigumi.motion.read;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.AtomicFile;
import org.kigumi.io.Csv;
import org.kigumi.io.Messages;
import org.kigumi.io.TextFile;
import org.kigumi.motion.Axis;
import org.kigumi.motion.Motion;
import org.kigumi.motion.MotionComponent;
import org.kigumi.motion.MotionQuantity;
import org.kigumi.motion.RecordUnit;
import org.kigumi.motion.SampleMath;
import org.kigumi.motion.measure.GroundPath;

/** Our own form of a record: a column file that states everything, and says how it was made. */
public final class RecordFile {
  static final String MARK = "# kigumi-motion";
  static final String REMARK = "## ";

  private static final String WARNING = "! ";
  private static final int FORMAT = 1;
  private static final Messages TEXT = Messages.of(RecordFile.class);
  private static final String NUMBER = "(-?\\d{1,9}(?:\\.\\d{1,12})?)";
  private static final int MOST_REMARKS = 100;

  private RecordFile() {}

  /**
   * Components get one step and one length.
   *
   * @param remarks where it came from and what was done to it
   */
  public static void write(Path file, Motion motion, MotionQuantity quantity, List<String> remarks)
      throws InputException {
    double step = motion.finestStep();
    int count = motion.finestCount();
    if (count > MotionComponent.MOST_SAMPLES) {
      throw TEXT.refusal("record.tooLong", MotionComponent.MOST_SAMPLES).in(file);
    }
    double peakInG =
        motion.components().values().stream().mapToDouble(MotionComponent::peak).max().orElse(0)
            / RecordUnit.G.inSi();
    if (peakInG > RawComponent.LARGEST_PEAK_IN_G) {
      throw TEXT.refusal(
              "record.madeTooStrong", RawComponent.shown(peakInG), RawComponent.LARGEST_PEAK_IN_G)
          .in(file);
    }
    StringBuilder text = new StringBuilder(Csv.BYTE_ORDER_MARK + MARK + " " + FORMAT + "\n");
    remarks.stream()
        .limit(MOST_REMARKS)
        .forEach(
            remark ->
                text.append(Csv.line(List.of(REMARK + remark.replaceAll("\\p{Cntrl}", " ")))));
    text.append("# samples = " + count + "\n");
    StringBuilder titles = new StringBuilder("time (s)");
    List<double[]> columns = new ArrayList<>();
    motion
        .components()
        .forEach(
            (axis, component) -> {
              MotionComponent even =
                  component
                      .holding(step, SampleMath.of(count, i -> component.at(i * step)))
                      .starting(component.start());
              columns.add(
                  quantity == MotionQuantity.ACCELERATION
                      ? even.samples()
                      : GroundPath.of(even).integral().values(quantity));
              even.start().ifPresent(start -> text.append(startLine(axis, start)));
              titles.append("," + title(axis, component, quantity));
            });
    text.append(titles).append('\n');
    // Differentiating magnifies rounding, so each integral has more decimals.
    int decimals = 5 + 2 * quantity.ordinal();
    for (int i = 0; i < count; i++) {
      text.append(digits(i * step, 9));
      for (double[] column : columns) {
        text.append(',').append(digits(column[i] * MotionQuantity.CENTIMETRES, decimals));
      }
      text.append('\n');
    }
    byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
    if (bytes.length > TextFile.LARGEST_MEGABYTES << 20) {
      throw TEXT.refusal("record.tooLarge", TextFile.LARGEST_MEGABYTES).in(file);
    }
    AtomicFile.write(file, bytes);
  }

  /** A remark that is given again as a doubt whenever the file is read. */
  public static String asWarning(String sentence) {
    return WARNING + sentence;
  }

  static List<String> warningsIn(List<String> header) {
    return header.stream()
        .filter(line -> line.startsWith(REMARK + WARNING))
        .map(line -> line.substring((REMARK + WARNING).length()))
        .toList();
  }

  /** Its other remarks, a line each. */
  static String describe(List<String> header) throws InputException {
    String format = header.getFirst().substring(MARK.length()).strip();
    if (!format.equals(String.valueOf(FORMAT))) {
      throw TEXT.refusal("record.newer", TextFile.excerpt(format), FORMAT);
    }
    String remarks =
        header.stream()
            .filter(line -> line.startsWith(REMARK) && !line.startsWith(REMARK + WARNING))
            .map(line -> line.substring(REMARK.length()))
            .collect(Collectors.joining("\n"));
    return remarks.isEmpty() ? "Kigumi" : remarks;
  }

  static Optional<MotionComponent.Start> startOf(Axis axis, List<String> header) {
    Pattern pattern =
        Pattern.compile("^# start " + axis + " = " + NUMBER + " cm/s at " + NUMBER + " cm$");
    return header.stream()
        .flatMap(line -> pattern.matcher(line).results())
        .map(
            match ->
                new MotionComponent.Start(
                    Double.parseDouble(match.group(1)) / MotionQuantity.CENTIMETRES,
                    Double.parseDouble(match.group(2)) / MotionQuantity.CENTIMETRES))
        .findFirst();
  }

  private static String startLine(Axis axis, MotionComponent.Start start) {
    return "# start %s = %s cm/s at %s cm\n"
        .formatted(
            axis,
            digits(start.velocity() * MotionQuantity.CENTIMETRES, 7),
            digits(start.displacement() * MotionQuantity.CENTIMETRES, 7));
  }

  private static String title(Axis axis, MotionComponent component, MotionQuantity quantity) {
    return axis
        + component.azimuth().stream()
            .mapToObj(radians -> " " + digits(Math.toDegrees(radians), 3) + " deg")
            .collect(Collectors.joining())
        + " ("
        + quantity.usualUnit()
        + ")";
  }

  private static String digits(double value, int decimals) {
    return BigDecimal.valueOf(Math.round(value * Math.pow(10, decimals)), decimals)
        .stripTrailingZeros()
        .toPlainString();
  }
}
