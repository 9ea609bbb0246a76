package org.kigumi.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/**
 * What the user's folder remembers of a file that a command wrote. It never leaves this machine.
 *
 * @param digest of the content as it was written
 * @param inputs the files that the command had read, in turn
 */
public record WrittenFile(String command, String digest, List<Path> inputs) {
  /** Empty if no command is known to have written there. */
  public static Optional<WrittenFile> at(Path file) {
    try {
      List<String> lines = Files.readAllLines(noteOf(file));
      return Optional.of(
          new WrittenFile(
              lines.get(0), lines.get(1), lines.stream().skip(2).map(Path::of).toList()));
    } catch (IOException | IndexOutOfBoundsException | InvalidPathException unknown) {
      return Optional.empty();
    }
  }

  /** One that cannot be remembered is only asked about when it is next replaced. */
  static boolean remember(Path file, String command, Collection<Path> inputs) {
    try {
      Path note = noteOf(file);
      Files.createDirectories(note.getParent());
      Files.write(
          note,
          Stream.concat(Stream.of(command, digestOf(file)), inputs.stream().map(Path::toString))
              .toList());
      return true;
    } catch (IOException unwritable) {
      return false;
    }
  }

  public static void forget(Path file) throws IOException {
    Files.deleteIfExists(noteOf(file));
  }

  /** Whether the file is still as it was written. */
  public boolean describes(Path file) {
    try {
      return digest.equals(digestOf(file));
    } catch (IOException unreadable) {
      return false;
    }
  }

  private static String digestOf(Path file) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32C())) {
      return in.transferTo(OutputStream.nullOutputStream()) + " " + in.getChecksum().getValue();
    }
  }

  private static Path noteOf(Path file) throws IOException {
    return UserFolder.path()
        .resolve("written")
        .resolve(
            UUID.nameUUIDFromBytes(file.toRealPath().toString().getBytes(StandardCharsets.UTF_8))
                .toString());
  }
}
