package org.kigumi.lab;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.chart.Chart;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.AtomicFile;
import org.kigumi.io.FolderUpdate;
import org.kigumi.io.Messages;
import org.kigumi.io.TextReport;
import org.kigumi.io.TextTable;
import org.kigumi.model.Specification;
import org.kigumi.result.Json;

/** What a bench found: as words and tables, as JSON, as charts, and as entries without ids. */
public final class LabResult {
  private static final Messages TEXT = Messages.of(LabResult.class);

  private static final Pattern NUMBERED = Pattern.compile("(.*-)(\\d+)");

  private final TextReport brief = new TextReport();
  private final JsonObject tables = new JsonObject();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Map<String, Chart> charts = new LinkedHashMap<>();
  private final List<Specification> entries = new ArrayList<>();

  LabResult() {}

  public TextReport brief() {
    return brief;
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** By names that suit files, in order. */
  public Map<String, Chart> charts() {
    return Collections.unmodifiableMap(charts);
  }

  public List<Specification> entries() {
    return List.copyOf(entries);
  }

  public JsonObject json() {
    JsonObject json = tables.deepCopy();
    json.add("warnings", Json.gson().toJsonTree(new ArrayList<>(warnings)));
    return json;
  }

  /** The numbers as NAME.json, and each chart as NAME-CHART.csv and .png. */
  public void write(Path folder, String name) throws InputException {
    try (FolderUpdate update = FolderUpdate.begin(folder)) {
      AtomicFile.write(update.draft(name + ".json"), Json.pretty(json()));
      for (String extension : List.of(".csv", ".png")) {
        for (Map.Entry<String, Chart> chart : charts.entrySet()) {
          chart.getValue().write(update.draft(name + "-" + chart.getKey() + extension));
        }
      }
      update.commit(update.files().stream().filter(file -> isNumbered(file, name)).toList());
    }
  }

  /** Whether {@link #write} would replace or remove anything. */
  public static boolean replacesIn(Path folder, String name) {
    String[] found =
        folder
            .toFile()
            .list((parent, file) -> file.equals(name + ".json") || file.startsWith(name + "-"));
    return found != null && found.length > 0;
  }

  /** Those of a longer series, written there before, would pass for this one's. */
  private boolean isNumbered(Path file, String name) {
    return charts.keySet().stream()
        .map(NUMBERED::matcher)
        .filter(Matcher::matches)
        .anyMatch(
            chart ->
                String.valueOf(file.getFileName())
                    .matches(Pattern.quote(name + "-" + chart.group(1)) + "\\d+\\.(csv|png)"));
  }

  void say(String sentence) {
    brief.line(sentence);
  }

  void warn(String sentence) {
    warnings.add(sentence);
  }

  void chart(String name, Chart chart) {
    charts.put(name, chart);
  }

  void entry(Specification entry) {
    entries.add(entry);
  }

  /** A value to a row. */
  void values(String key, List<NamedValue> values) {
    TextTable table = new TextTable();
    values.forEach(value -> table.add(value.label(), value.digits()));
    add(key, table, new ValueRow("", Map.of(), values).json());
  }

  /** A column for each line. All have the same values. */
  void columns(String key, List<ValueRow> lines) {
    TextTable table = new TextTable();
    table.add(cells("", lines.stream().map(ValueRow::title)));
    List<NamedValue> first = lines.getFirst().values();
    IntStream.range(0, first.size())
        .forEach(
            i ->
                table.add(
                    cells(
                        first.get(i).label(),
                        lines.stream().map(line -> line.values().get(i).digits()))));
    add(key, table, array(lines));
  }

  /** A row for each line. All have the same values. */
  void rows(String key, List<ValueRow> lines) {
    TextTable table = new TextTable();
    table.add(cells("", lines.getFirst().values().stream().map(NamedValue::label)));
    lines.forEach(
        line -> table.add(cells(line.title(), line.values().stream().map(NamedValue::digits))));
    add(key, table, array(lines));
  }

  private void add(String key, TextTable table, JsonElement json) {
    brief.gap().heading(TEXT.get("table." + key)).table(table);
    tables.add(key, json);
  }

  private static JsonArray array(List<ValueRow> lines) {
    JsonArray array = new JsonArray();
    lines.forEach(line -> array.add(line.json()));
    return array;
  }

  private static String[] cells(String first, Stream<String> rest) {
    return Stream.concat(Stream.of(first), rest).toArray(String[]::new);
  }
}
