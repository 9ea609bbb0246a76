package org.kigumi.exchange;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.io.Messages;
import org.kigumi.io.NumberStyle;
import org.kigumi.io.TableRow;
import org.kigumi.io.TextFile;
import org.kigumi.model.unit.Unit;

/**
 * Reads the fields of one row from left to right, reporting each that is missing or not a number.
 */
final class FieldReader {
  private static final Messages TEXT = Messages.of(FieldReader.class);
  private static final Pattern LIKE_A_REMARK = Pattern.compile("'*#");

  private final RowShape kind;
  private final TableRow row;
  private final NumberStyle style;
  private final List<String> faults = new ArrayList<>();
  private int read;

  FieldReader(RowShape kind, TableRow row, NumberStyle style) {
    this.kind = kind;
    this.row = row;
    this.style = style;
  }

  /** Text that starts with # gets an apostrophe, or it would be read as a remark. */
  static String guarded(String text) {
    return LIKE_A_REMARK.matcher(text).lookingAt() ? "'" + text : text;
  }

  private String take() {
    String cell = row.cell(++read);
    return cell.startsWith("'") && LIKE_A_REMARK.matcher(cell).lookingAt()
        ? cell.substring(1)
        : cell;
  }

  int line() {
    return row.line();
  }

  /** Whether any cell is left before the end of the row or a remark. */
  boolean hasMoreData() {
    return nextData().isPresent();
  }

  private Optional<String> nextData() {
    return row.cells().stream()
        .skip(read + 1L)
        .filter(cell -> !cell.isEmpty())
        .findFirst()
        .filter(cell -> !cell.startsWith("#"));
  }

  /** Passes over the next fields, up to any remark, if all are empty or zero. */
  boolean skipIfBlank(int count) {
    List<String> cells =
        IntStream.rangeClosed(read + 1, read + count)
            .mapToObj(row::cell)
            .takeWhile(cell -> !cell.startsWith("#"))
            .toList();
    boolean blank =
        cells.stream().allMatch(cell -> cell.isEmpty() || style.parse(cell).orElse(1) == 0);
    read += blank ? cells.size() : 0;
    return blank;
  }

  boolean skipIfEmpty() {
    boolean empty = !hasMoreData() || row.cell(read + 1).isEmpty();
    read += empty && !row.cell(read + 1).startsWith("#") ? 1 : 0;
    return empty;
  }

  /** Of the attribute's type; empty after a fault. */
  Optional<Object> value(EAttribute attribute) {
    EDataType type = attribute.getEAttributeType();
    int faultsBefore = faults.size();
    String text =
        type.getInstanceClass() == double.class ? Double.toString(number(Unit.PLAIN)) : text();
    List<String> choices =
        type.getInstanceClass() == boolean.class
            ? List.of("true", "false")
            : type instanceof EEnum choice
                ? choice.getELiterals().stream().map(EEnumLiteral::getLiteral).toList()
                : List.of();
    String typed = TextFile.narrow(text);
    String word =
        choices.stream()
            .filter(typed::equalsIgnoreCase)
            .min(Comparator.comparing(choice -> !choice.equals(typed)))
            .orElse(typed);
    if (!text.isEmpty() && !choices.isEmpty() && !choices.contains(word)) {
      fault(
          TEXT.get(
              "field.choice",
              kind.field(read - 1),
              read + 1,
              TextFile.excerpt(text),
              String.join(", ", choices)));
    } else if (type.getInstanceClass() == int.class && !word.matches("-?\\d{1,9}")) {
      fault(TEXT.get("field.notWhole", kind.field(read - 1), read + 1, TextFile.excerpt(text)));
    }
    return faults.size() > faultsBefore
        ? Optional.empty()
        : Optional.of(
            EcoreUtil.createFromString(
                type, type.getInstanceClass() == String.class ? text : word));
  }

  /** For a feature whose type is not known. A number is given as a .kigumi file would have it. */
  String anyValue() {
    String text = optionalText();
    OptionalDouble number = style.parse(text);
    boolean plain = text.matches("[-\\d.]+") && number.equals(NumberStyle.UNSHOWN.parse(text));
    return number.isEmpty() || plain ? text : Unit.PLAIN.format(number.getAsDouble());
  }

  String optionalText() {
    return skipIfEmpty() ? "" : take();
  }

  String text() {
    String text = take();
    if (text.isEmpty()) {
      fault(TEXT.get("field.empty", kind.field(read - 1), read + 1));
    }
    return text;
  }

  /** In SI; zero after a fault. */
  double number(Unit unit) {
    String text = text();
    OptionalDouble value = kind == RowKind.SET ? style.parseRatio(text) : style.parse(text);
    if (value.isPresent() && Math.abs(value.getAsDouble()) < 1e30) {
      return unit.parse(Double.toString(value.getAsDouble()));
    }
    if (!text.isEmpty()) {
      fault(
          TEXT.get(
              value.isEmpty() && NumberStyle.looksNumeric(text)
                  ? "field.ambiguous"
                  : "field.notNumber",
              kind.field(read - 1),
              read + 1,
              TextFile.excerpt(text)));
    }
    return 0;
  }

  double number(Unit unit, double ifEmpty) {
    return skipIfEmpty() ? ifEmpty : number(unit);
  }

  void fault(String text) {
    faults.add(text);
  }

  /** Every cell that is left, whatever it holds. */
  List<String> rest() {
    List<String> rest = new ArrayList<>();
    while (read + 1 < row.cells().size()) {
      rest.add(take());
    }
    return rest;
  }

  boolean isFaulty() {
    return !faults.isEmpty();
  }

  /** A cell left over most often means that an earlier one slipped to the right. */
  List<String> finish() {
    nextData()
        .ifPresent(
            cell ->
                fault(
                    TEXT.get(
                        "field.extra",
                        TextFile.excerpt(cell),
                        kind.word() + "," + String.join(",", kind.fields()))));
    return faults;
  }
}
