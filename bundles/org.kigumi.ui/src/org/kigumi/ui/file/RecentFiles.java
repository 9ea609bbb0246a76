package org.kigumi.ui.file;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.AtomicFile;
import org.kigumi.io.TextFile;
import org.kigumi.io.UserFolder;

/** The houses and results last opened or saved, the latest first. */
public final class RecentFiles {
  private static final int KEPT = 10;

  private RecentFiles() {}

  /** Those that still exist. */
  public static List<Path> list() {
    try {
      return TextFile.read(store()).lines().map(Path::of).filter(Files::isRegularFile).toList();
    } catch (InputException | InvalidPathException noneYet) {
      return List.of();
    }
  }

  public static void add(Path file) {
    try {
      AtomicFile.write(
          store(),
          Stream.concat(Stream.of(file.toAbsolutePath().normalize()), list().stream())
              .distinct()
              .limit(KEPT)
              .map(path -> path + "\n")
              .collect(Collectors.joining()));
    } catch (InputException unwritten) {
      ILog.get().warn(unwritten.getMessage());
    }
  }

  public static Path lastFolder() {
    return list().stream().findFirst().map(Path::getParent).orElse(Path.of("").toAbsolutePath());
  }

  private static Path store() {
    return UserFolder.path().resolve("recent.txt");
  }
}
