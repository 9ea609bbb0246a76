package org.kigumi.study.plan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.TextFile;

/** Finds the files that a house row names. */
final class HouseRows {
  private static final Messages TEXT = Messages.of(HouseRows.class);

  private HouseRows() {}

  /** A * in the last part of the name stands for any letters. They come in the order of names. */
  static List<StudyHouse> find(String cell, Path studyFile) throws InputException {
    String name = cell.replace('\\', '/');
    String folder = name.substring(0, name.lastIndexOf('/') + 1);
    String last = name.substring(folder.length());
    try {
      Path place = studyFile.resolveSibling("").resolve(folder);
      List<String> found =
          last.contains("*") ? matching(place.toAbsolutePath(), last) : List.of(last);
      List<StudyHouse> houses =
          found.stream()
              .filter(each -> Files.isRegularFile(place.resolve(each)))
              .filter(each -> !isSame(place.resolve(each), studyFile))
              .map(each -> StudyHouse.ofFile(folder + each, place.resolve(each)))
              .toList();
      if (!houses.isEmpty()) {
        return houses;
      }
    } catch (IOException | InvalidPathException unreadable) {
      throw TEXT.refusal("house.missing", TextFile.excerpt(name));
    }
    throw TEXT.refusal("house.missing", TextFile.excerpt(name));
  }

  /** Hidden files, and those with which a spreadsheet locks an open one, are no houses. */
  private static List<String> matching(Path folder, String pattern) throws IOException {
    Pattern wanted =
        Pattern.compile(
            Stream.of(pattern.split("\\*+", -1))
                .map(Pattern::quote)
                .collect(Collectors.joining(".*")),
            Pattern.CASE_INSENSITIVE);
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> String.valueOf(file.getFileName()))
          .filter(each -> !each.startsWith(".") && !each.startsWith("~$"))
          .filter(wanted.asMatchPredicate())
          .sorted()
          .toList();
    }
  }

  private static boolean isSame(Path one, Path other) {
    return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
  }
}
