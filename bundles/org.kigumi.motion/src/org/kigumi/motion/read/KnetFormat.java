package org.kigumi.motion.read;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.TextFile;
import org.kigumi.motion.Axis;
import org.kigumi.motion.RecordUnit;
import org.kigumi.motion.SampleMath;

/** The ASCII files of NIED's K-NET and KiK-net: labelled lines, then one component in counts. */
record KnetFormat(RecordText text) implements RecordFormat {
  private static final Messages TEXT = Messages.of(KnetFormat.class);
  private static final String NUMBER = "(\\d{1,12}(?:\\.\\d{1,12})?)";

  /** The header's peak is rounded, and may have been taken about another mean. */
  private static final double PEAK_TOLERANCE = 0.03;

  static Optional<KnetFormat> of(RecordText text) {
    KnetFormat format = new KnetFormat(text);
    return Stream.of(
                    "Origin Time", "Station Code", "Record Time", "Scale Factor", "Max. Acc. (gal)")
                .filter(label -> format.lineOf(label).isPresent())
                .count()
            >= (format.lineOf("Origin Time").orElse(-1) == 0 ? 2 : 4)
        ? Optional.of(format)
        : Optional.empty();
  }

  @Override
  public Content read(String fileName) throws InputException {
    double rate = Double.parseDouble(match("Sampling Freq(Hz)", NUMBER + " *(?:Hz)?").group(1));
    double seconds = Double.parseDouble(match("Duration Time(s)", NUMBER).group(1));
    Matcher scale = match("Scale Factor", NUMBER + " *\\(gal\\) */ *(?=[0.]*[1-9])" + NUMBER);
    double peak = Double.parseDouble(match("Max. Acc. (gal)", NUMBER).group(1));
    String direction = match("Dir.", "N-?S|E-?W|U-?D|[1-6]").group();
    int from = lineOf("Memo.").orElseThrow(() -> TEXT.refusal("knet.missing", "Memo.")) + 1;
    double[] counts = NumberRows.read(text, RecordCells.of(text, from), from).series();
    long promised = Math.round(rate * seconds);
    if (counts.length < Math.max(1, promised) || counts.length >= promised + rate) {
      throw TEXT.refusal(
          "record.count", lineOf("Duration Time(s)").orElse(0) + 1, promised, counts.length);
    }
    double galPerCount = Double.parseDouble(scale.group(1)) / Double.parseDouble(scale.group(2));
    double[] gal =
        Arrays.stream(SampleMath.aboutMean(counts)).map(count -> count * galPerCount).toArray();
    if (!(Math.abs(SampleMath.peak(gal) - peak) <= PEAK_TOLERANCE * peak + 0.01)) {
      throw TEXT.refusal(
          "knet.peak",
          lineOf("Max. Acc. (gal)").orElse(0) + 1,
          peak,
          RawComponent.shown(SampleMath.peak(gal)));
    }
    RawComponent trace =
        new RawComponent(
            fileName,
            headingOf(direction),
            StatedFormat.inFull(
                Optional.of(RecordUnit.GAL), Optional.empty(), OptionalDouble.of(1 / rate)),
            gal,
            isBuried() ? List.of(TEXT.get("doubt.borehole")) : List.of());
    return new Content(
        networkOf(direction.matches("\\d"), isBuried()) + ", " + identity(), List.of(trace));
  }

  /** Of a compass direction, or the number of a KiK-net channel. */
  static ComponentDirection headingOf(String direction) {
    return direction.matches("\\d")
        ? ComponentDirection.along(
            Optional.of(Axis.values()[(Integer.parseInt(direction) - 1) % 3]))
        : ComponentDirection.within(direction);
  }

  static String networkOf(boolean kik, boolean buried) {
    return !kik ? "K-NET" : TEXT.get(buried ? "format.borehole" : "format.surface");
  }

  @Override
  public String identity() {
    return value("Station Code") + ", " + value("Record Time");
  }

  @Override
  public String sisterNames(String fileName) {
    return CompanionFiles.byCompass(fileName, "[12]?");
  }

  @Override
  public boolean isBuried() {
    return value("Dir.").matches("[123]");
  }

  private Matcher match(String label, String pattern) throws InputException {
    int line = lineOf(label).orElseThrow(() -> TEXT.refusal("knet.missing", label));
    Matcher matcher = Pattern.compile(pattern, Pattern.CASE_INSENSITIVE).matcher(value(label));
    if (!matcher.matches()) {
      throw TEXT.refusal("header.value", line + 1, TextFile.excerpt(value(label)), label);
    }
    return matcher;
  }

  private String value(String label) {
    return lineOf(label).stream()
        .mapToObj(
            line -> text.plain(line).substring(label.length()).replaceAll("[ ,;]+", " ").strip())
        .findFirst()
        .orElse("");
  }

  private OptionalInt lineOf(String label) {
    return text.find(Pattern.compile("^" + Pattern.quote(label), Pattern.CASE_INSENSITIVE));
  }
}
