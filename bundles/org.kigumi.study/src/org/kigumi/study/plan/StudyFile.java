package org.kigumi.study.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Csv;
import org.kigumi.io.Messages;
import org.kigumi.io.NumberStyle;
import org.kigumi.io.TableRow;
import org.kigumi.io.TextFile;

/** Reads a study file. Rows before the first series hold for every series. */
public final class StudyFile {
  /** The newest version of the format. */
  private static final int FORMAT = 1;

  private static final Messages TEXT = Messages.of(StudyFile.class);
  private static final int MOST_LINES = 20_000;
  private static final int MOST_LETTERS = 2_000_000;
  private static final int MOST_FAULTS = 20;

  private final Path file;
  private final List<SeriesRows> sections = new ArrayList<>();
  private Optional<String> name = Optional.empty();

  private StudyFile(Path file) {
    this.file = file;
  }

  public static Study read(Path file) throws InputException {
    String text = TextFile.read(file);
    List<TableRow> rows;
    try {
      rows = rows(text);
    } catch (InputException refusal) {
      throw refusal.in(file);
    }
    return new StudyFile(file).study(rows);
  }

  /** False too of a file that cannot be read. */
  public static boolean holdsStudy(Path file) {
    try {
      return Csv.delimiterAfter("kigumi-study", TextFile.read(file)).isPresent();
    } catch (InputException unreadable) {
      return false;
    }
  }

  /** Where its results go unless the user says: in the working folder, under its own name. */
  public static Path usualFolder(Path file) {
    return Path.of(stemOf(file) + "-results");
  }

  /** The file's name without its extension. */
  public static String stemOf(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  private static List<TableRow> rows(String text) throws InputException {
    TextFile.limitLines(text, MOST_LINES);
    char delimiter =
        Csv.delimiterAfter("kigumi-study", text).orElseThrow(() -> TEXT.refusal("header.missing"));
    if (text.length() > MOST_LETTERS) {
      throw TEXT.refusal("file.tooLong", MOST_LETTERS);
    }
    return Csv.rows(text, delimiter);
  }

  private Study study(List<TableRow> rows) throws InputException {
    NumberStyle style = StudyRow.styleOf(rows);
    sections.add(new SeriesRows("", file));
    List<String> faults = new ArrayList<>();
    for (TableRow row : rows.stream().dropWhile(StudyFile::isTitle).toList()) {
      StudyRow line = StudyRow.of(row, style, file);
      try {
        take(line);
      } catch (InputException refusal) {
        faults.add(line.place() + refusal.getMessage());
        if (faults.size() == MOST_FAULTS) {
          break;
        }
      }
    }
    if (faults.isEmpty()) {
      sections.forEach(section -> faults.addAll(section.loneChoices()));
    }
    if (!faults.isEmpty()) {
      throw new InputException(String.join("\n", faults));
    }
    SeriesRows shared = sections.getFirst();
    List<StudySeries> series = new ArrayList<>();
    for (SeriesRows section : sections.subList(sections.size() > 1 ? 1 : 0, sections.size())) {
      series.add(section.series(section == shared ? new SeriesRows("", file) : shared));
    }
    return new Study(name.orElse(stemOf(file)), series);
  }

  /** What a spreadsheet has above the table. */
  private static boolean isTitle(TableRow row) {
    String word = StudyRow.word(row.cell(0));
    return !word.equals("kigumi-study")
        && !SeriesRows.KINDS.contains(word)
        && row.cells().size() < 3;
  }

  private void take(StudyRow line) throws InputException {
    switch (line.kind()) {
      case "kigumi-study" -> {
        double version = line.only().within(line.kind(), 1, Integer.MAX_VALUE);
        if (version > FORMAT) {
          throw TEXT.refusal("header.newer", version, FORMAT);
        }
      }
      case "name" -> name = Optional.of(String.join(", ", line.from(1)));
      case "series" -> {
        String title = String.join(", ", line.from(1));
        if (sections.stream().anyMatch(section -> section.name().equals(title))) {
          throw TEXT.refusal("row.twice", TextFile.excerpt(title));
        }
        sections.add(new SeriesRows(title, file));
      }
      default -> sections.getLast().take(line);
    }
  }
}
