package org.kigumi.motion.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.motion.RecordUnit;

/**
 * One to three columns of motion, with or without time and titles, as JMA's files and our own are;
 * or one component with several values on each line.
 */
record ColumnFormat(RecordText text) implements RecordFormat {
  private static final Messages TEXT = Messages.of(ColumnFormat.class);

  /** It comes in every download from PEER, beside the records. */
  private static final Pattern SEARCH_REPORT = Pattern.compile("^PEER .* Search Report");

  /** A bare number in a header may be the step if it is within these, in s. */
  private static final double SHORTEST_LIKELY = 0.0005;

  private static final double LONGEST_LIKELY = 0.05;

  @Override
  public Content read(String fileName) throws InputException {
    if (text.find(SEARCH_REPORT).isPresent()) {
      throw TEXT.refusal("peer.report");
    }
    TextColumns wordy = TextColumns.of(text);
    Content content = read(ColumnTable.of(wordy.rest()), fileName);
    return wordy.dropped().isEmpty()
        ? content
        : new Content(
            TEXT.get("format.wordy", content.description(), ColumnRoles.numbered(wordy.dropped())),
            content.traces());
  }

  private static Content read(ColumnTable table, String fileName) throws InputException {
    table.header().refuseFactor();
    boolean titled =
        table.titles().stream().anyMatch(title -> title.isTime() || title.namesComponent());
    boolean countsAll =
        table.width() > 1 && counts(table).anyMatch(count -> count.value() == table.rows().count());
    return countsAll
            || !(titled && table.width() > 1)
                && new WrappedValues(table.rows(), table.width()).isOneSeries()
        ? series(table, fileName)
        : columns(table, fileName);
  }

  @Override
  public String identity() {
    return "";
  }

  @Override
  public String sisterNames(String fileName) {
    return CompanionFiles.byCompass(fileName, "");
  }

  private static Content series(ColumnTable table, String fileName) throws InputException {
    List<String> doubts = table.checkBreaks();
    double[] values = table.series();
    OptionalInt count = confirmedCount(table, values);
    ColumnTitle untitled = new ColumnTitle("");
    RawComponent trace =
        new RawComponent(
            fileName,
            ColumnHeadings.of(List.of(untitled), table.header(), fileName).headings().getFirst(),
            stated(table, untitled, ColumnRoles.NONE, count.isPresent()),
            Arrays.copyOf(values, count.orElse(values.length)),
            doubts);
    return new Content(
        TEXT.get("format.series", table.width()), List.of(withImpliedDecimals(table, trace)));
  }

  private static Content columns(ColumnTable table, String fileName) throws InputException {
    ColumnRoles roles = ColumnRoles.of(table);
    List<ColumnTitle> titles = roles.components().stream().map(table.titles()::get).toList();
    ColumnHeadings directions = ColumnHeadings.of(titles, table.header(), fileName);
    List<String> doubts = new ArrayList<>(directions.doubts());
    doubts.addAll(table.header().warnings());
    if (roles.step().isEmpty()) {
      doubts.addAll(table.checkBreaks());
    }
    boolean counted = confirmedCount(table, table.rows().column(0)).isPresent();
    List<RawComponent> traces = new ArrayList<>();
    for (int i = 0; i < titles.size(); i++) {
      int column = roles.components().get(i);
      String name =
          titles.get(i).label().isEmpty()
              ? TEXT.get("columns.name", fileName, column + 1)
              : fileName + ", " + titles.get(i).label();
      traces.add(
          withImpliedDecimals(
              table,
              new RawComponent(
                  titles.size() == 1 ? fileName : name,
                  directions.headings().get(i),
                  stated(table, titles.get(i), roles, counted),
                  table.header().withoutOffset(table.values(column), i),
                  doubts)));
    }
    String known = table.header().title();
    return new Content(known.isEmpty() ? roles.describe() : known, traces);
  }

  private static StatedFormat stated(
      ColumnTable table, ColumnTitle title, ColumnRoles roles, boolean counted)
      throws InputException {
    OptionalDouble ofTimes = roles.step();
    ColumnHeader header = table.header();
    Optional<ColumnHeader.Found> labelled = header.step();
    if (ofTimes.isPresent()
        && labelled
            .filter(step -> !(Math.abs(step.value() / ofTimes.getAsDouble() - 1) < 0.01))
            .isPresent()) {
      throw TEXT.refusal(
          "step.headerDiffers",
          labelled.get().line(),
          labelled.get().value(),
          ofTimes.getAsDouble());
    }
    Optional<RecordUnit> unit = title.unit();
    Optional<RecordUnit> general = header.unit();
    if (unit.isPresent() && general.isPresent() && unit.get() != general.get()) {
      throw TEXT.refusal("unit.headerDiffers", general.get().symbol(), unit.get().symbol());
    }
    OptionalDouble step =
        ofTimes.isPresent()
            ? ofTimes
            : labelled.stream().mapToDouble(ColumnHeader.Found::value).findFirst();
    return new StatedFormat(
        unit.or(() -> general),
        title.quantity(),
        step,
        table.bare().stream()
            .mapToDouble(ColumnHeader.Found::value)
            .filter(value -> step.isEmpty() && value >= SHORTEST_LIKELY && value <= LONGEST_LIKELY)
            .findFirst(),
        roles.firstTime(),
        counted,
        header.start(title.heading()));
  }

  /** Empty if the header has none. A bare number counts only if it agrees, or is too large. */
  private static OptionalInt confirmedCount(ColumnTable table, double[] values)
      throws InputException {
    Optional<ColumnHeader.Found> agreeing =
        counts(table)
            .filter(count -> PeerFormat.isPadded(values, (long) count.value()))
            .findFirst();
    if (agreeing.isPresent()) {
      return OptionalInt.of((int) agreeing.get().value());
    }
    Optional<ColumnHeader.Found> labelled = table.header().count();
    if (labelled.isPresent()) {
      throw TEXT.refusal(
          "record.count", labelled.get().line(), (long) labelled.get().value(), values.length);
    }
    Optional<ColumnHeader.Found> larger =
        counts(table).filter(count -> count.value() > values.length).findFirst();
    if (larger.isPresent()) {
      throw TEXT.refusal(
          "columns.likelyCount", larger.get().line(), larger.get().value(), values.length);
    }
    return OptionalInt.empty();
  }

  private static Stream<ColumnHeader.Found> counts(ColumnTable table) {
    return Stream.concat(
        table.header().count().stream(),
        table.bare().stream()
            .filter(
                bare ->
                    bare.value() == Math.rint(bare.value())
                        && bare.value() >= ColumnTable.LEAST_COUNT));
  }

  /** Fortran reads 12345 as 123.45 under the format F7.2. */
  private static RawComponent withImpliedDecimals(ColumnTable table, RawComponent trace) {
    NumberRows rows = table.rows();
    List<String> lines = table.text().lines();
    int decimals =
        FixedWidth.statedIn(table.text())
            .filter(format -> table.splitter().fieldWidth().equals(OptionalInt.of(format.width())))
            .filter(
                format ->
                    IntStream.range(0, rows.size())
                        .allMatch(row -> lines.get(rows.line(row) - 1).matches("[-+\\d ]*")))
            .map(FixedWidth.Format::decimals)
            .orElse(0);
    return decimals == 0
        ? trace
        : new RawComponent(
                trace.name(),
                trace.heading(),
                trace.stated(),
                Arrays.stream(trace.values())
                    .map(value -> value / Math.pow(10, decimals))
                    .toArray(),
                trace.doubts())
            .doubting(TEXT.get("doubt.implied", decimals));
  }
}
