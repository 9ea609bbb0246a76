package org.kigumi.motion.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.NumberStyle;
import org.kigumi.io.TextFile;

/** The records in one folder, each of them once. */
public final class RecordFolder {
  private static final Messages TEXT = Messages.of(RecordFolder.class);

  private static final int MOST_FILES = 1000;

  /** What comes with records and is none. */
  private static final Pattern NO_RECORD =
      Pattern.compile(
          "(?i)[._~].*|(readme|licen[cs]e).*|.*\\.(md|pdf|png|jpe?g|gif|zip|gz|xlsx?|docx?|html?|ini|db)");

  /** Any of its files stands for a record, but this one would mislead as its name. */
  private static final Pattern VERTICAL = Pattern.compile("(?i)(UP|DWN)\\.");

  /**
   * The names, steps and lengths with which the sets of FEMA P-695 are handed round, a file to a
   * line.
   */
  private static final List<String> INDEX =
      List.of("GMFileNames.txt", "GMTimeSteps.txt", "GMNumPoints.txt");

  /** One earthquake. */
  public sealed interface Entry {}

  /** A file, which brings its sisters. */
  public record Whole(Path file) implements Entry {}

  /** Two bare columns in g, whose step and length in s the index gives. */
  public record Pair(Path x, Path y, double step, double duration) implements Entry {}

  private RecordFolder() {}

  /**
   * In the order of their names, or of the index. A file that cannot be read is refused, since
   * leaving it out would change the median.
   */
  public static List<Entry> list(Path folder) throws InputException {
    List<Entry> entries =
        Files.exists(folder.resolve(INDEX.getFirst())) ? indexed(folder) : found(folder);
    if (entries.isEmpty()) {
      throw TEXT.refusal("folder.empty").in(folder);
    }
    return entries;
  }

  private static List<Entry> found(Path folder) throws InputException {
    List<Path> files;
    try (Stream<Path> all = Files.list(folder)) {
      files =
          all.filter(Files::isRegularFile)
              .filter(file -> !NO_RECORD.matcher(String.valueOf(file.getFileName())).matches())
              .sorted()
              .toList();
    } catch (IOException unreadable) {
      throw TEXT.refusal("folder.empty").in(folder);
    }
    if (files.size() > MOST_FILES) {
      throw TEXT.refusal("folder.large", files.size(), MOST_FILES).in(folder);
    }
    Set<Path> taken = new HashSet<>();
    List<Entry> entries = new ArrayList<>();
    for (Path file : files) {
      // PEER gives each record as velocity and displacement too.
      Path acceleration =
          file.resolveSibling(
              String.valueOf(file.getFileName())
                  .replaceFirst("[VD]T2$", "AT2")
                  .replaceFirst("[vd]t2$", "at2"));
      if (!taken.contains(file.getFileName())
          && (acceleration.equals(file) || !files.contains(acceleration))) {
        try {
          List<Path> sisters = RawRecord.whole(file).files();
          sisters.forEach(sister -> taken.add(sister.getFileName()));
          entries.add(
              new Whole(
                  sisters.stream()
                      .filter(
                          sister -> !VERTICAL.matcher(String.valueOf(sister.getFileName())).find())
                      .findFirst()
                      .orElse(file)));
        } catch (InputException refusal) {
          throw TEXT.refusal("folder.other", String.valueOf(refusal.getMessage()));
        }
      }
    }
    return entries;
  }

  private static List<Entry> indexed(Path folder) throws InputException {
    List<String> names = words(folder.resolve(INDEX.get(0)));
    double[] steps = numbers(folder.resolve(INDEX.get(1)), names.size());
    double[] counts = numbers(folder.resolve(INDEX.get(2)), names.size());
    List<Entry> pairs = new ArrayList<>();
    for (int i = 0; i < names.size(); i += 2) {
      if (i + 1 == names.size() || steps[i] != steps[i + 1]) {
        throw TEXT.refusal("folder.pair", TextFile.excerpt(names.get(i)))
            .in(folder.resolve(INDEX.getFirst()));
      }
      pairs.add(
          new Pair(
              column(folder, names.get(i)),
              column(folder, names.get(i + 1)),
              steps[i],
              steps[i] * Math.max(counts[i], counts[i + 1])));
    }
    return pairs;
  }

  private static Path column(Path folder, String name) throws InputException {
    if (!name.matches("[\\w.()-]+") || !Files.isRegularFile(folder.resolve(name + ".txt"))) {
      throw TEXT.refusal("folder.missing", TextFile.excerpt(name))
          .in(folder.resolve(INDEX.getFirst()));
    }
    return folder.resolve(name + ".txt");
  }

  private static double[] numbers(Path file, int count) throws InputException {
    double[] numbers =
        words(file).stream()
            .mapToDouble(word -> NumberStyle.of(List.of(word)).parse(word).orElse(0))
            .toArray();
    if (numbers.length != count || !Arrays.stream(numbers).allMatch(number -> number > 0)) {
      throw TEXT.refusal("folder.numbers", count, INDEX.getFirst()).in(file);
    }
    return numbers;
  }

  private static List<String> words(Path file) throws InputException {
    return Stream.of(TextFile.narrow(TextFile.read(file)).split("\\s+"))
        .filter(word -> !word.isEmpty())
        .toList();
  }
}
