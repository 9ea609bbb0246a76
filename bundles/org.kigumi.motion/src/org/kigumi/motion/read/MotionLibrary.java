package org.kigumi.motion.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.FileFault;
import org.kigumi.io.Messages;
import org.kigumi.io.UserFolder;
import org.kigumi.motion.Motion;
import org.kigumi.motion.MotionQuantity;

/** The user's own ground motions: a folder of files that state their unit and step. */
public record MotionLibrary(Path folder) {
  private static final Messages TEXT = Messages.of(MotionLibrary.class);
  private static final String EXTENSION = ".csv";
  private static final int LONGEST_NAME = 60;

  public static MotionLibrary standard() {
    return new MotionLibrary(UserFolder.path().resolve("motions"));
  }

  public static String nameOf(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?i)\\.csv$", "");
  }

  /** By name. */
  public List<Path> files() throws InputException {
    if (!Files.exists(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toString().endsWith(EXTENSION) && Files.isRegularFile(file))
          .sorted(Comparator.comparing(MotionLibrary::nameOf, String.CASE_INSENSITIVE_ORDER))
          .toList();
    } catch (IOException failure) {
      throw TEXT.refusal("library.unlisted", FileFault.describe(failure)).in(folder);
    }
  }

  /** A name that is taken gets a number, since a house may use the motion that has it. */
  public Path add(String name, Motion motion, List<String> remarks) throws InputException {
    String safe =
        (name.isBlank() ? TEXT.get("library.unnamed") : name.strip())
            .replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "_")
            .replaceFirst("(?s)^(.{" + LONGEST_NAME + "}).+", "$1");
    Path file = folder.resolve(safe + EXTENSION);
    for (int number = 2; Files.exists(file); number++) {
      file = folder.resolve(safe + " (" + number + ")" + EXTENSION);
    }
    RecordFile.write(file, motion, MotionQuantity.ACCELERATION, remarks);
    return file;
  }

  public void remove(Path file) throws InputException {
    try {
      Files.deleteIfExists(folder.resolve(file.getFileName()));
    } catch (IOException failure) {
      throw FileFault.cannotWrite(file, failure);
    }
  }
}
