package org.kigumi.study.result;

import com.google.gson.JsonIOException;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.kigumi.result.Json;
import org.kigumi.result.ResultFolder;
import org.kigumi.text.AtomicFile;
import org.kigumi.text.Csv;
import org.kigumi.text.FileFault;
import org.kigumi.text.InputException;
import org.kigumi.text.Messages;

/** The files of a finished study. */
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

  /** The result vouches for the others, so it is written first and deleted last. */
  private static final List<String> FILES =
      List.of(RUNS, MARGINS, FRAGILITY, MEASURES, REPORT, RESULT);

  /** The format alone, which is read first. */
  private record Version(int format) {}

  @FunctionalInterface
  private interface Content {
    void writeTo(Writer out) throws IOException;
  }

  /** Refuses a folder in which a study would replace a file that no study wrote. */
  public void requireFree() throws InputException {
    Set<String> ours = new HashSet<>();
    earlier().ifPresent(study -> ours.addAll(new Tables(study).byFile().keySet()));
    if (!ours.isEmpty()) {
      ours.addAll(List.of(RESULT, REPORT));
    }
    for (String name : FILES) {
      if (Files.exists(folder.resolve(name)) && !ours.contains(name)) {
        throw TEXT.refusal("folder.taken").in(folder.resolve(name));
      }
    }
  }

  /** The study that was last finished here. */
  public Optional<StudyResult> earlier() {
    try {
      return Optional.of(read(folder.resolve(RESULT)));
    } catch (InputException none) {
      return Optional.empty();
    }
  }

  /** So that an earlier study's answers cannot be taken for those of one that is unfinished. */
  public void clear() throws InputException {
    requireFree();
    for (String name : FILES) {
      try {
        Files.deleteIfExists(folder.resolve(name));
      } catch (IOException failure) {
        throw FileFault.cannotWrite(folder.resolve(name), failure);
      }
    }
  }

  /** Into a folder that has been cleared. */
  public void write(StudyResult result) throws InputException {
    write(RESULT, out -> print(result, out));
    for (Map.Entry<String, Supplier<Stream<List<String>>>> table :
        new Tables(result).byFile().entrySet()) {
      write(
          table.getKey(),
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
    if (format < 1 || !Wholeness.holds(result)) {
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

  private void write(String name, Content content) throws InputException {
    AtomicFile.make(
        folder.resolve(name),
        draft -> {
          try (Writer out = Files.newBufferedWriter(draft)) {
            content.writeTo(out);
          }
        });
  }
}
