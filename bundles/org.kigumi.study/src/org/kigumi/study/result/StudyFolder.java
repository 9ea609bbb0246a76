package org.kigumi.study.result;

import com.google.gson.JsonIOException;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.AtomicFile;
import org.kigumi.io.Csv;
import org.kigumi.io.FileFault;
import org.kigumi.io.FolderUpdate;
import org.kigumi.io.Messages;
import org.kigumi.io.OverwriteGuard;
import org.kigumi.io.WrittenFile;
import org.kigumi.result.Json;
import org.kigumi.result.ResultFolder;

/**
 * The files of a finished study.
 *
 * @noinstantiate It may gain components.
 */
public record StudyFolder(Path folder) {
  public static final String RESULT = "study.json";
  public static final String JOURNAL = "journal.txt";
  public static final String RUNS = "runs.csv";
  public static final String MARGINS = "margins.csv";
  public static final String FRAGILITY = "fragility.csv";
  public static final String MEASURES = "measures.csv";
  public static final String REPORT = "report.html";
  public static final String HOUSE = "retrofitted.kigumi";

  private static final Messages TEXT = Messages.of(StudyFolder.class);

  private static final List<String> FILES =
      List.of(RUNS, MARGINS, FRAGILITY, MEASURES, REPORT, RESULT);

  /** The format alone, which is read first. */
  private record Version(int format) {}

  @FunctionalInterface
  private interface Content {
    void writeTo(Writer out) throws IOException;
  }

  /** Refuses a folder in which a study would replace what it must not. */
  public void requireFree() throws InputException {
    Optional<StudyResult> earlier = earlier();
    if (earlier.isPresent()) {
      Stream.of(RESULT, REPORT).map(folder::resolve).forEach(OverwriteGuard::recognise);
      new StudyTables(earlier.get())
          .byFile()
          .forEach((name, rows) -> recognise(folder.resolve(name), rows));
    }
    for (String name : FILES) {
      OverwriteGuard.require(folder.resolve(name));
    }
  }

  /**
   * A table is the study's if it is as it would be written, or has an earlier release's columns.
   */
  private static void recognise(Path table, Supplier<Stream<List<String>>> rows) {
    if (WrittenFile.at(table).isEmpty()) {
      try {
        String found = Files.readString(table).replace(Csv.BYTE_ORDER_MARK, "");
        List<String> lines = rows.get().map(Csv::line).toList();
        if (found.startsWith(lines.getFirst())
            ? found.equals(String.join("", lines))
            : found.lines().count() == lines.size()) {
          OverwriteGuard.recognise(table);
        }
      } catch (IOException absent) {
        return;
      }
    }
  }

  /** The study that was last finished here. */
  private Optional<StudyResult> earlier() {
    try {
      return Optional.of(read(folder.resolve(RESULT)));
    } catch (InputException none) {
      return Optional.empty();
    }
  }

  /** In place of all of an earlier study's files. */
  public void write(StudyResult result) throws InputException {
    try (FolderUpdate update = FolderUpdate.begin(folder)) {
      draft(result, update);
      update.commit(FILES.stream().map(folder::resolve).toList());
    }
  }

  private static void draft(StudyResult result, FolderUpdate update) throws InputException {
    write(update.draft(RESULT), out -> print(result, out));
    for (Map.Entry<String, Supplier<Stream<List<String>>>> table :
        new StudyTables(result).byFile().entrySet()) {
      write(
          update.draft(table.getKey()),
          out -> {
            out.write(Csv.BYTE_ORDER_MARK);
            for (Iterator<List<String>> rows = table.getValue().get().iterator();
                rows.hasNext(); ) {
              out.write(Csv.line(rows.next()));
            }
          });
    }
  }

  public static void print(StudyResult result, Writer out) throws IOException {
    try {
      Json.gson().toJson(result, out);
    } catch (JsonIOException failure) {
      throw new IOException(failure.getCause());
    }
    out.write("\n");
    out.flush();
  }

  /**
   * Whether a file is a study's result, or a folder holds one, finished or not, and no single
   * run's.
   */
  public static boolean holdsStudy(Path place) {
    return Files.isDirectory(place)
        ? Stream.of(RESULT, JOURNAL).anyMatch(name -> Files.isRegularFile(place.resolve(name)))
            && !Files.exists(place.resolve(ResultFolder.RESULT))
        : place.toString().endsWith(".json");
  }

  /**
   * @param place the folder, or its {@link #RESULT}
   */
  public static StudyResult read(Path place) throws InputException {
    Path file = Files.isDirectory(place) ? place.resolve(RESULT) : place;
    int format = parse(file, Version.class).format();
    if (format > StudyResult.FORMAT) {
      throw TEXT.refusal("result.newer", format, StudyResult.FORMAT).in(file);
    }
    StudyResult result = parse(file, StudyResult.class);
    if (format < 1 || !ResultValidator.holds(result)) {
      throw TEXT.refusal("result.damaged").in(file);
    }
    return StudyMigration.of(result);
  }

  private static <T> T parse(Path file, Class<T> type) throws InputException {
    try (Reader in = Files.newBufferedReader(file)) {
      return Optional.ofNullable(Json.gson().fromJson(in, type))
          .orElseThrow(() -> TEXT.refusal("result.damaged").in(file));
    } catch (JsonParseException damaged) {
      throw TEXT.refusal("result.damaged").in(file);
    } catch (IOException failure) {
      throw TEXT.refusal("result.unreadable", FileFault.describe(failure)).in(file);
    }
  }

  private static void write(Path file, Content content) throws InputException {
    AtomicFile.make(
        file,
        draft -> {
          try (Writer out = Files.newBufferedWriter(draft)) {
            content.writeTo(out);
          }
        });
  }
}
