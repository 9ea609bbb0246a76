package org.kigumi.cad;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kigumi.cad.framing.ImportResult;
import org.kigumi.cad.mapping.MappingLookup;
import org.kigumi.cad.mapping.MappingTable;
import org.kigumi.cad.survey.CadElement;
import org.kigumi.cad.survey.ImportLog;
import org.kigumi.diagnostics.InputException;
import org.kigumi.diagnostics.Problem;
import org.kigumi.io.AtomicFile;
import org.kigumi.io.Csv;
import org.kigumi.io.Messages;

/**
 * The account of an import: in short for the screen, and by element for a spreadsheet or a program.
 */
public record ImportReport(ImportResult imported) {
  private static final Messages TEXT = Messages.of(ImportReport.class);

  /** Of a section of the summary. */
  private static final int MOST_LINES = 15;

  /**
   * The fields of this and the records below, in snake case, are JSON of {@code kigumi convert}.
   */
  public record Whole(
      List<Note> notes,
      List<Entry> elements,
      List<Name> names,
      List<String> errors,
      List<String> warnings) {}

  public record Note(String topic, String text) {}

  public record Entry(
      String type,
      String place,
      String id,
      String name,
      boolean placed,
      List<String> became,
      List<Note> notes) {}

  public record Name(String kind, String text, String target, String by, int count) {}

  public Whole whole() {
    return new Whole(
        notesOf(imported.importLog().general()),
        imported.importLog().accounts().stream()
            .map(
                each ->
                    new Entry(
                        each.source().type(),
                        each.source().place(),
                        each.source().id(),
                        each.source().name(),
                        each.isPlaced(),
                        List.copyOf(each.elements()),
                        notesOf(each.remarks())))
            .toList(),
        imported.choices().stream()
            .map(
                each ->
                    new Name(
                        each.rule().kind().id(),
                        each.rule().text(),
                        each.rule().target(),
                        each.ground().id(),
                        each.count()))
            .toList(),
        problems(true).toList(),
        problems(false).toList());
  }

  public static List<String> titles() {
    return Stream.of("type", "place", "id", "name", "outcome", "became", "remarks")
        .map(key -> TEXT.get("column." + key))
        .toList();
  }

  /**
   * Under {@link #titles}: what concerns the whole, then each element, then the house's problems.
   */
  public List<List<String>> rows() {
    List<List<String>> rows = new ArrayList<>();
    imported
        .importLog()
        .general()
        .forEach(
            remark -> rows.add(List.of("", "", "", "", remark.topic().label(), "", remark.text())));
    for (ImportLog.Account account : imported.importLog().accounts()) {
      CadElement source = account.source();
      rows.add(
          List.of(
              source.type(),
              source.place(),
              source.id(),
              source.name(),
              outcomeOf(account),
              String.join(" ", account.elements()),
              account.remarks().stream()
                  .collect(
                      Collectors.groupingBy(
                          ImportLog.Remark::topic,
                          TreeMap::new,
                          Collectors.mapping(ImportLog.Remark::text, Collectors.joining("; "))))
                  .entrySet()
                  .stream()
                  .map(topic -> topic.getKey().label() + ": " + topic.getValue())
                  .collect(Collectors.joining(" / "))));
    }
    imported
        .problems()
        .forEach(
            problem ->
                rows.add(
                    List.of(
                        "",
                        "",
                        "",
                        "",
                        TEXT.get(problem.isError() ? "error" : "warning"),
                        problem.element(),
                        problem.message())));
    return rows;
  }

  public void write(Path file) throws InputException {
    AtomicFile.write(
        file,
        Stream.concat(Stream.of(titles()), rows().stream())
            .map(Csv::line)
            .collect(Collectors.joining("", Csv.BYTE_ORDER_MARK, "")));
  }

  /** Every name that was met, with what it came to, for the user to edit. */
  public MappingTable names() {
    return new MappingTable(
        imported.choices().stream()
            .map(MappingLookup.Choice::rule)
            .filter(rule -> !rule.text().isBlank())
            .toList());
  }

  public String summary() {
    StringBuilder text = new StringBuilder();
    section(text, TEXT.get("heading.counts"), counts());
    for (ImportLog.Topic topic : ImportLog.Topic.values()) {
      Stream<String> general =
          imported.importLog().general().stream()
              .filter(remark -> remark.topic() == topic)
              .map(ImportLog.Remark::text);
      section(
          text,
          topic.label(),
          Stream.concat(
              general,
              topic == ImportLog.Topic.MOVED || topic == ImportLog.Topic.ADDED
                  ? tally(topic)
                  : grouped(topic)));
    }
    section(text, TEXT.get("heading.errors"), alike(problems(true)));
    section(text, TEXT.get("heading.warnings"), alike(problems(false)));
    return text.toString();
  }

  /** In one sentence. */
  public String verdict() {
    long placed =
        imported.importLog().accounts().stream().filter(ImportLog.Account::isPlaced).count();
    return TEXT.get(
        imported.hasErrors()
            ? "verdict.errors"
            : imported.isValidated() ? "verdict.sound" : "verdict.unvalidated",
        placed,
        imported.importLog().accounts().size(),
        problems(true).count());
  }

  private static String outcomeOf(ImportLog.Account account) {
    boolean lacking =
        account.remarks().stream().anyMatch(remark -> remark.topic() == ImportLog.Topic.LEFT_OUT);
    return account.isPlaced()
        ? TEXT.get(lacking ? "partly" : "placed")
        : ImportLog.Topic.LEFT_OUT.label();
  }

  /** The types of which none is placed share a line. */
  private Stream<String> counts() {
    List<String> lines = new ArrayList<>();
    List<String> unplaced = new ArrayList<>();
    imported.importLog().accounts().stream()
        .collect(
            Collectors.groupingBy(
                account -> account.source().type(), LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (type, all) -> {
              long placed = all.stream().filter(ImportLog.Account::isPlaced).count();
              if (placed > 0) {
                lines.add(TEXT.get("count", type, placed, all.size()));
              } else {
                unplaced.add(type + " (" + all.size() + ")");
              }
            });
    return Stream.concat(
        lines.stream(),
        unplaced.isEmpty()
            ? Stream.empty()
            : Stream.of(TEXT.get("count.none", String.join(", ", unplaced))));
  }

  private Stream<String> tally(ImportLog.Topic topic) {
    long count =
        imported.importLog().accounts().stream()
            .filter(
                account -> account.remarks().stream().anyMatch(remark -> remark.topic() == topic))
            .count();
    return count == 0 ? Stream.empty() : Stream.of(TEXT.get("tally." + topic.id(), count));
  }

  /** Remarks that differ only in their numbers are one line, which quotes the first. */
  private Stream<String> grouped(ImportLog.Topic topic) {
    Map<String, List<CadElement>> sources = new LinkedHashMap<>();
    Map<String, String> wordings = new HashMap<>();
    for (ImportLog.Account account : imported.importLog().accounts()) {
      for (ImportLog.Remark remark :
          account.remarks().stream().filter(each -> each.topic() == topic).toList()) {
        String key = remark.text().replaceAll("\\d+", "");
        wordings.putIfAbsent(key, remark.text());
        sources.computeIfAbsent(key, each -> new ArrayList<>()).add(account.source());
      }
    }
    return sources.entrySet().stream()
        .map(
            group ->
                TEXT.get(
                    group.getValue().size() > 1 ? "group.many" : "group.one",
                    group.getValue().getFirst().label(),
                    group.getValue().size() - 1,
                    wordings.get(group.getKey())));
  }

  private static Stream<String> alike(Stream<String> messages) {
    return messages
        .collect(
            Collectors.groupingBy(
                message -> message.replaceAll("-?[\\d.]+", ""),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .map(
            same ->
                same.size() > 1
                    ? TEXT.get("alike", same.getFirst(), same.size() - 1)
                    : same.getFirst());
  }

  private Stream<String> problems(boolean errors) {
    return imported.problems().stream()
        .filter(problem -> problem.isError() == errors)
        .map(Problem::message);
  }

  private static void section(StringBuilder text, String heading, Stream<String> lines) {
    List<String> all = lines.toList();
    if (!all.isEmpty()) {
      text.append(heading).append('\n');
      all.stream().limit(MOST_LINES).forEach(line -> text.append("  ").append(line).append('\n'));
      text.append(
          all.size() > MOST_LINES ? "  " + TEXT.get("more", all.size() - MOST_LINES) + "\n" : "");
    }
  }

  private static List<Note> notesOf(Collection<ImportLog.Remark> remarks) {
    return remarks.stream().map(remark -> new Note(remark.topic().id(), remark.text())).toList();
  }
}
