package org.kigumi.motion.read;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.NumberStyle;
import org.kigumi.io.TextFile;
import org.kigumi.motion.RecordUnit;

/**
 * NIED's CSV of K-NET and KiK-net: labelled comments, then all components side by side with their
 * zero offsets. KiK-net's are numbered, 1 to 3 down the borehole and 4 to 6 at the surface.
 */
record NiedCsvFormat(RecordText text) implements RecordFormat {
  private static final Messages TEXT = Messages.of(NiedCsvFormat.class);
  private static final Pattern MARK = Pattern.compile("(?i)^# ?Ki?K?-NET CSV");
  private static final Pattern CHANNEL =
      Pattern.compile("(?i)((N-?S|E-?W|U-?D)[12]?|[1-6]) ?\\(gal\\)");

  /** The columns before the components. */
  private static final int TIMES = 2;

  static Optional<NiedCsvFormat> of(RecordText text) {
    return text.find(MARK).stream().mapToObj(line -> new NiedCsvFormat(text)).findFirst();
  }

  @Override
  public Content read(String fileName) throws InputException {
    int titled = lineOf("Time");
    String line = text.lines().get(titled).replace("\"", "");
    char delimiter =
        line.charAt(
            Math.min(line.replaceFirst("(?i)^(\\W*Time *).*", "$1").length(), line.length() - 1));
    RecordCells splitter = new RecordCells(delimiter, false, OptionalInt.empty());
    List<String> titles = splitter.cells(line).stream().skip(TIMES).toList();
    if (titles.isEmpty() || !titles.stream().allMatch(CHANNEL.asMatchPredicate())) {
      throw TEXT.refusal("header.value", titled + 1, TextFile.excerpt(line), "#Time");
    }
    double rate = numbers(lineOf("SamplingFrequency") + 1, splitter, 1)[0];
    int lasts = lineOf("DurationTime") + 1;
    long promised = Math.round(rate * numbers(lasts, splitter, 1)[0]);
    double[] offsets = numbers(lineOf("Offset") + 2, splitter, titles.size());

    // The time of day is left out, since a spreadsheet rewrites it.
    List<String> timed =
        text.lines().stream().map(each -> each.substring(each.indexOf(delimiter) + 1)).toList();
    NumberRows rows = NumberRows.read(new RecordText(timed, text.endsOpen()), splitter, titled + 1);
    if (rows.size() < Math.max(2, promised) || rows.size() >= promised + rate) {
      throw TEXT.refusal("record.count", lasts + 1, promised, rows.size());
    }
    for (int row = 0; row < rows.size(); row++) {
      if (rows.width(row) != titles.size() + 1) {
        throw TEXT.refusal(
            "columns.ragged", rows.line(row), rows.width(row) + 1, titles.size() + TIMES);
      }
    }
    rows.series(); // refuses a gap
    double step = TimeColumn.step(rows, 0);
    if (!(Math.abs(step * rate - 1) < 0.01)) {
      throw TEXT.refusal("step.headerDiffers", lineOf("SamplingFrequency") + 2, 1 / rate, step);
    }
    return content(
        fileName,
        titles.stream()
            .map(title -> numbered(title.substring(0, title.indexOf('(')).strip()))
            .toList(),
        rows,
        offsets,
        1 / rate);
  }

  private Content content(
      String fileName, List<String> channels, NumberRows rows, double[] offsets, double step)
      throws InputException {
    boolean kik = channels.getFirst().matches("\\d");
    boolean buried = channels.stream().allMatch(channel -> channel.matches("[123]"));
    List<RawComponent> traces =
        IntStream.range(0, channels.size())
            .filter(i -> buried || !channels.get(i).matches("[123]"))
            .mapToObj(
                i ->
                    new RawComponent(
                        fileName + ", " + channels.get(i),
                        KnetFormat.headingOf(channels.get(i)),
                        StatedFormat.inFull(
                            Optional.of(RecordUnit.GAL), Optional.empty(), OptionalDouble.of(step)),
                        Arrays.stream(rows.column(i + 1))
                            .map(value -> value - offsets[i])
                            .toArray(),
                        buried ? List.of(TEXT.get("doubt.borehole")) : List.of()))
            .toList();
    String station = text.plain(lineOf("Code") + 1).replaceAll("^#|[,; ].*", "");
    return new Content(KnetFormat.networkOf(kik, buried) + ", " + station, traces);
  }

  @Override
  public String identity() {
    return "";
  }

  @Override
  public String sisterNames(String fileName) {
    return CompanionFiles.NONE;
  }

  /** NS1 to UD2, as KiK-net's files end, are its channels 1 to 6. */
  private static String numbered(String channel) {
    return channel.matches(".+[12]")
        ? String.valueOf(
            "NEU".indexOf(channel.toUpperCase(Locale.ROOT).charAt(0))
                + (channel.endsWith("1") ? 1 : 4))
        : channel;
  }

  private double[] numbers(int line, RecordCells splitter, int count) throws InputException {
    List<String> cells =
        line < text.lines().size()
            ? splitter.cells(text.lines().get(line).replaceFirst("#", ""))
            : List.of();
    NumberStyle style = NumberStyle.of(cells);
    double[] numbers = cells.stream().flatMapToDouble(cell -> style.parse(cell).stream()).toArray();
    if (numbers.length != count) {
      throw TEXT.refusal(
          "header.value", line + 1, TextFile.excerpt(text.plain(line)), text.plain(line - 1));
    }
    return numbers;
  }

  private int lineOf(String label) throws InputException {
    return text.find(Pattern.compile("(?i)^# ?" + label))
        .orElseThrow(() -> TEXT.refusal("knet.missing", "#" + label));
  }
}
