package org.kigumi.study.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.NumberStyle;
import org.kigumi.io.TableRow;
import org.kigumi.io.TextFile;

/**
 * One row of a study file, up to any remark.
 *
 * @param place the file and line, to stand before a message
 */
record StudyRow(List<String> cells, NumberStyle style, String place) {
  private static final Messages TEXT = Messages.of(StudyRow.class);

  static StudyRow of(TableRow row, NumberStyle style, Path file) {
    return new StudyRow(
        row.cells().stream().takeWhile(cell -> !TextFile.narrow(cell).startsWith("#")).toList(),
        style,
        TEXT.get("at.line", file, row.line()) + " ");
  }

  /** That of the cells that are numbers. Titles, names and labels have no say. */
  static NumberStyle styleOf(List<TableRow> rows) {
    return NumberStyle.of(
        rows.stream()
            .filter(row -> !Set.of("name", "series", "house").contains(word(row.cell(0))))
            .flatMap(row -> row.cells().stream().skip(word(row.cell(0)).equals("choice") ? 3 : 1))
            .toList());
  }

  static String word(String cell) {
    return TextFile.narrow(cell).strip().toLowerCase(Locale.ROOT);
  }

  String kind() {
    return word(cell(0));
  }

  String cell(int index) {
    return index < cells.size() ? cells.get(index) : "";
  }

  String required(int index) throws InputException {
    if (cell(index).isEmpty()) {
      throw misshapen();
    }
    return cell(index);
  }

  /** The cells that are not empty, of which there must be one at least. */
  List<String> from(int index) throws InputException {
    List<String> rest = optionalFrom(index);
    if (rest.isEmpty()) {
      throw misshapen();
    }
    return rest;
  }

  List<String> optionalFrom(int index) {
    return cells.stream().skip(index).filter(cell -> !cell.isEmpty()).toList();
  }

  /** With ranges spelt out. The same value twice is more likely a slip than meant. */
  List<StudyValue> values(int index) throws InputException {
    Map<String, StudyValue> values = new LinkedHashMap<>();
    for (String cell : from(index)) {
      for (StudyValue value : StudyValue.listOf(cell, style)) {
        if (value.number().isEmpty()
            && TextFile.narrow(cell).matches("x?[\\d.]+([, ]+x?[\\d.]+)+")) {
          throw TEXT.refusal("value.several", TextFile.excerpt(cell));
        }
        if (values.containsKey(value.label())) {
          throw TEXT.refusal("row.twice", TextFile.excerpt(value.text()));
        }
        values.put(value.label(), value);
      }
      if (values.size() > Study.MOST_RUNS) {
        throw TEXT.refusal("study.tooLarge", values.size(), Study.MOST_RUNS);
      }
    }
    return List.copyOf(values.values());
  }

  /** The one value of a row that has nothing else. */
  StudyValue only() throws InputException {
    if (from(1).size() > 1) {
      throw misshapen();
    }
    return StudyValue.of(from(1).getFirst(), style);
  }

  long whole(long least, long most) throws InputException {
    double number = only().within(kind(), least, most);
    if (number != Math.rint(number)) {
      throw misshapen();
    }
    return (long) number;
  }

  /** From a kind and an id, and then pairs of an attribute and its value. */
  List<AttributeSetting> settings(int index) throws InputException {
    List<String> pairs = from(index + 2);
    if (pairs.size() % 2 != 0) {
      throw misshapen();
    }
    List<AttributeSetting> settings = new ArrayList<>();
    for (int i = 0; i < pairs.size(); i += 2) {
      settings.add(setting(index, pairs.get(i), StudyValue.of(pairs.get(i + 1), style)));
    }
    return settings;
  }

  AttributeSetting setting(int index, String attribute, StudyValue value) throws InputException {
    return new AttributeSetting(
        word(required(index)), cell(index + 1), TextFile.narrow(attribute), value, place);
  }

  InputException misshapen() {
    return TEXT.refusal("row.form", TEXT.get("form." + kind()));
  }
}
