package org.kigumi.motion.read;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.NumberStyle;
import org.kigumi.io.TextFile;
import org.kigumi.motion.MotionComponent;
import org.kigumi.motion.MotionQuantity;
import org.kigumi.motion.RecordUnit;

/** What the lines before a file's numbers say. Only a value with a label counts as stated. */
final class ColumnHeader {
  private static final Messages TEXT = Messages.of(ColumnHeader.class);
  private static final String NUMBER = "(\\d{0,9}[.,]?\\d{1,12}(?:e-?\\d{1,2})?)(?![\\d.])";
  private static final String IS = "[ =:;]*(?:,(?=[ .0-9]) *)?";
  private static final String SYMBOL = "[(\\[]?([a-zガルカイン/^*2²]+)";

  private static final Pattern STEP =
      Pattern.compile(
          "(?i)(?:(?<![a-z])(?:dt(?!\\d)|[Δδ]t|time[ _]?(?:step|interval|increment)|sampl(?:e|ing)[ _]?(?:interval|period)|delta(?:[ _]?t)?)(?:_s(?:ec)?)?|時間(?:刻み|間隔)|刻み時間|サンプリング間隔)"
              + " *(?:[(\\[](m?)(?:s|sec|秒)[)\\]])?"
              + IS
              + NUMBER
              + "(?:/(\\d{1,6}))? *(ms|ミリ秒)?");
  private static final Pattern RATE =
      Pattern.compile(
          "(?i)(?:sampl(?:e|ing)[ _]?(?:rate|freq[a-z]*)|サンプリング(?:周波数|レート)?)(?=.*Hz) *(?:[(\\[]Hz[)\\]]|_Hz)?"
              + IS
              + NUMBER
              + "(?! *kHz)");
  private static final Pattern COUNT =
      Pattern.compile(
          "(?i)(?:(?<![a-z])(?:npts|ndata|samples|number of (?:data|points|samples))|データ[点個]?数) *[=:,;] *(\\d{1,9})(?![\\d.]|,\\d)");
  private static final Pattern LEADING_UNIT =
      Pattern.compile("(?i)^[#%!;*/ ]*(?:units?|単位)[ =:,;]+" + SYMBOL);

  /** Elsewhere on a line, a length or a speed may be the unit of anything. */
  private static final Pattern ACCELERATION_UNIT =
      Pattern.compile(
          "(?i)(?:units?(?: of| are)?|単位|^(?!.*(?:max|peak|最大)).*(?:acceleration|加速度)(?= *[(\\[]))[ =:]*"
              + SYMBOL);

  private static final Pattern FACTOR =
      Pattern.compile(
          "(?i)(?:[(\\[]|(?:unit|単位)[ =:]*)((?:[×x*] *[\\d.^/e-]+|0\\.0*1|1/10+|10\\^?-\\d|1e-\\d+) *(?:gal|ガル|g\\b|[cm]?m\\b|kine))");

  private static final Pattern SCALE =
      Pattern.compile("(?i)(?:scale[ _]?factor|換算係数|校正係数)" + IS + NUMBER);
  private static final Pattern OFFSET =
      Pattern.compile("(?i)(?:offset|オフセット) *(?:\\(\\w+\\))?[ =:,;]+([-+\\d. ,;]+)");

  private final RecordText text;
  private final int end;
  private final boolean ours;

  /** A value, and the line that has it, counted from 1. */
  record Found(int line, double value) {}

  ColumnHeader(RecordText text, int end) {
    this.text = text;
    this.end = Math.min(end, RecordText.HEADER_LINES);
    ours = text.plain(0).startsWith(RecordFile.MARK);
  }

  /** Whether a first cell names the value beside it, and so is no mistyped time. */
  static boolean isLabel(String cell) {
    return cell.endsWith("=")
        || cell.endsWith(":")
        || Stream.of(STEP, RATE, COUNT, SCALE, OFFSET)
            .anyMatch(label -> label.matcher(TextFile.excerpt(cell) + "=1 Hz").find());
  }

  /** The name of the format, with the station if it is known. */
  String title() throws InputException {
    if (ours) {
      return RecordFile.describe(all());
    }
    Matcher site = Pattern.compile("(?i)^SITE CODE *= *(\\w*)([^,;]*)").matcher(text.plain(0));
    return site.find()
        ? TEXT.get(
            "format.jma", (site.group(1) + " " + site.group(2)).replaceAll("  .*", "").strip())
        : "";
  }

  /** Those that one of our own files has kept. */
  List<String> warnings() {
    return ours ? RecordFile.warningsIn(all()) : List.of();
  }

  Optional<RecordUnit> unit() {
    List<RecordUnit> units =
        Stream.concat(
                units(LEADING_UNIT),
                units(ACCELERATION_UNIT)
                    .filter(unit -> unit.quantity() == MotionQuantity.ACCELERATION))
            .distinct()
            .toList();
    return units.size() == 1 ? Optional.of(units.getFirst()) : Optional.empty();
  }

  /** A unit such as 0.1 gal would otherwise be asked for, and gal be given. */
  void refuseFactor() throws InputException {
    for (int line : lines().toArray()) {
      Matcher factor = FACTOR.matcher(text.plain(line));
      if (factor.find()) {
        throw TEXT.refusal("unit.factor", factor.group(1));
      }
    }
    Optional<Found> scale =
        first(SCALE, match -> number(match.group(1))).filter(found -> found.value() != 1);
    if (scale.isPresent()) {
      throw TEXT.refusal("header.scale", scale.get().line(), scale.get().value());
    }
  }

  /** Less the offset that the header states for it, if its mean shows that this is still in it. */
  double[] withoutOffset(double[] values, int component) {
    double mean = Arrays.stream(values).average().orElse(0);
    double offset =
        lines()
            .mapToObj(line -> OFFSET.matcher(text.plain(line)))
            .filter(Matcher::find)
            .flatMap(
                match -> Arrays.stream(match.group(1).split("[ ,;]+")).skip(component).limit(1))
            .flatMapToDouble(cell -> NumberStyle.UNSHOWN.parse(cell).stream())
            .findFirst()
            .orElse(0);
    return Math.abs(mean - offset) < Math.abs(offset) / 2
        ? Arrays.stream(values).map(value -> value - offset).toArray()
        : values;
  }

  /** From the last line that names just this many directions; none if no line does. */
  List<ComponentDirection> directions(int count) {
    List<List<ComponentDirection>> named =
        lines()
            .mapToObj(text::plain)
            .map(
                line ->
                    count > 1 && ComponentDirection.listedIn(line).size() == count
                        ? ComponentDirection.listedIn(line)
                        : ComponentDirection.allIn(line))
            .filter(each -> !each.isEmpty())
            .distinct()
            .toList();
    List<List<ComponentDirection>> fitting =
        named.stream().filter(each -> each.size() == count).toList();
    if (fitting.isEmpty()
        && count > 1
        && named.size() == count
        && named.stream().allMatch(each -> each.size() == 1)) {
      return named.stream().map(List::getFirst).toList(); // a line for each channel
    }
    // Of one component, lines that disagree say nothing.
    return fitting.isEmpty() || count == 1 && named.size() > 1 ? List.of() : fitting.getLast();
  }

  Optional<Found> step() {
    return first(
            STEP,
            match ->
                number(match.group(2))
                    / (match.group(3) == null ? 1 : number(match.group(3)))
                    / (match.group(4) != null || "m".equalsIgnoreCase(match.group(1)) ? 1000 : 1))
        .or(() -> first(RATE, match -> 1 / number(match.group(1))));
  }

  Optional<Found> count() {
    return first(COUNT, match -> number(match.group(1)));
  }

  /** Those on lines that hold nothing else. */
  List<Found> bareNumbers(RecordCells splitter) {
    return lines()
        .filter(line -> RecordCells.holdsOnlyNumbers(text.lines().get(line)))
        .filter(line -> !splitter.isComment(text.lines().get(line)))
        .boxed()
        .flatMap(
            line ->
                splitter.cells(text.lines().get(line)).stream()
                    .flatMapToDouble(cell -> NumberStyle.UNSHOWN.parse(cell).stream())
                    .mapToObj(value -> new Found(line + 1, value)))
        .toList();
  }

  Optional<MotionComponent.Start> start(ComponentDirection heading) {
    return heading
        .axis()
        .filter(axis -> ours)
        .flatMap(axis -> RecordFile.startOf(axis, lines().mapToObj(text::plain).toList()));
  }

  private Stream<RecordUnit> units(Pattern pattern) {
    return lines()
        .boxed()
        .flatMap(line -> pattern.matcher(text.plain(line)).results())
        .flatMap(match -> RecordUnit.named(match.group(1)).stream());
  }

  private Optional<Found> first(Pattern pattern, ToDoubleFunction<MatchResult> value) {
    return lines()
        .boxed()
        .flatMap(
            line ->
                pattern
                    .matcher(text.plain(line))
                    .results()
                    .map(match -> new Found(line + 1, value.applyAsDouble(match))))
        .findFirst();
  }

  private List<String> all() {
    return IntStream.range(0, end).mapToObj(text::plain).toList();
  }

  /** The remarks of our own files may quote anything. */
  private IntStream lines() {
    return IntStream.range(0, end)
        .filter(line -> !(ours && text.plain(line).startsWith(RecordFile.REMARK)));
  }

  private static double number(String digits) {
    return Double.parseDouble(digits.replace(',', '.'));
  }
}
