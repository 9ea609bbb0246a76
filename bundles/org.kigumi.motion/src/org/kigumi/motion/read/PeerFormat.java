package org.kigumi.motion.read;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.motion.MotionQuantity;
import org.kigumi.motion.RecordUnit;
import org.kigumi.motion.SampleMath;

/**
 * PEER's AT2, VT2 and DT2 files: lines of header, the last with NPTS and DT, then one component.
 */
record PeerFormat(RecordText text, int countLine, int count, double step) implements RecordFormat {
  private static final Messages TEXT = Messages.of(PeerFormat.class);
  private static final String NUMBER = "(\\d*[.,]?\\d+(?:E[+-]?\\d{1,2})?)(?![\\d.])";
  private static final List<Pattern> COUNT_AND_STEP =
      List.of(
          Pattern.compile("(?i)NPTS *=[ ,;]*(\\d{1,9})[ ,;]+DT *=(?:[ ;]|,(?=[ .0]))*" + NUMBER),
          Pattern.compile("(?i)^(\\d{1,9})[ ,;]+" + NUMBER + "[ ,;]+NPTS[ ,;]+DT"));
  private static final Pattern UNIT = Pattern.compile("UNITS (?:OF|ARE) \\(?([A-Z/^*2²]+)");
  private static final Pattern QUANTITY =
      Pattern.compile("(ACCELERATION|VELOCITY|DISPLACEMENT) TIME");

  /** A last line may be filled up with this many zeros. */
  private static final int MOST_PADDING = 9;

  static Optional<PeerFormat> of(RecordText text) {
    for (Pattern pattern : COUNT_AND_STEP) {
      OptionalInt line = text.find(pattern);
      Matcher match = pattern.matcher(text.plain(line.orElse(0)));
      if (match.find()) {
        return Optional.of(
            new PeerFormat(
                text,
                line.orElse(0),
                Integer.parseInt(match.group(1)),
                Double.parseDouble(match.group(2).replace(',', '.'))));
      }
    }
    return Optional.empty();
  }

  @Override
  public Content read(String fileName) throws InputException {
    NumberRows rows = NumberRows.read(text, RecordCells.of(text, countLine + 1), countLine + 1);
    if (rows.size() == count && count > 0 && rows.width(0) > 1) {
      return new ColumnFormat(text).read(fileName);
    }
    Optional<RecordUnit> unit = unit();
    double[] values = rows.series();
    if (!isPadded(values, count)) {
      throw miscounted(values, unit);
    }
    Optional<MotionQuantity> quantity =
        QUANTITY
            .matcher(header())
            .results()
            .map(word -> MotionQuantity.valueOf(word.group(1)))
            .findFirst();
    RawComponent trace =
        new RawComponent(
            fileName,
            heading().or(ComponentDirection.within(fileName)),
            StatedFormat.inFull(unit, quantity, OptionalDouble.of(step)),
            Arrays.copyOf(values, count),
            List.of());
    return new Content(identity().isEmpty() ? "PEER" : "PEER, " + recording(), List.of(trace));
  }

  /** Whether there are this many values, but for a few zeros. */
  static boolean isPadded(double[] values, long count) {
    return values.length >= count
        && values.length <= count + MOST_PADDING
        && Arrays.stream(values).skip(count).allMatch(value -> value == 0);
  }

  @Override
  public String identity() {
    return recording().replace(" ", "").toUpperCase(Locale.ROOT);
  }

  @Override
  public String sisterNames(String fileName) {
    return CompanionFiles.byPeerName(fileName);
  }

  private InputException miscounted(double[] values, Optional<RecordUnit> unit) {
    String cause = TEXT.get("record.count", countLine + 1, count, values.length);
    double peakInG =
        unit.filter(each -> each.quantity() == MotionQuantity.ACCELERATION)
            .map(each -> SampleMath.peak(values) * each.inSi() / RecordUnit.G.inSi())
            .orElse(0.0);
    return new InputException(
        peakInG > RawComponent.LARGEST_PEAK_IN_G
            ? cause + " " + TEXT.get("peer.alsoTooStrong", Math.rint(RawComponent.shown(peakInG)))
            : cause);
  }

  private Optional<RecordUnit> unit() throws InputException {
    Matcher stated = UNIT.matcher(header());
    return stated.find() ? RecordUnit.given(stated.group(1)) : Optional.empty();
  }

  private String header() {
    return IntStream.range(0, countLine)
        .mapToObj(text::plain)
        .collect(Collectors.joining("\n"))
        .toUpperCase(Locale.ROOT);
  }

  /** The event, date and station. */
  private String recording() {
    return title().substring(0, Math.max(0, title().lastIndexOf(',')));
  }

  private ComponentDirection heading() {
    return recording().isEmpty()
        ? ComponentDirection.UNKNOWN
        : ComponentDirection.named(
            title().substring(recording().length() + 1).strip().split(" ")[0]);
  }

  /** Without the owner in brackets that older files add, as in "KAU048, N, (CWB)". */
  private String title() {
    List<String> header =
        IntStream.range(0, countLine)
            .mapToObj(text::plain)
            .filter(line -> !line.isEmpty())
            .toList();
    return header.size() < 2
        ? ""
        : header.get(header.size() - 2).replaceFirst("[, ]*\\([^()]*\\)$", "");
  }
}
