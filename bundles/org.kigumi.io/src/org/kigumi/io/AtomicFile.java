package org.kigumi.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;
import org.kigumi.diagnostics.InputException;

/** Replaces a file in one step, so that a crash or a full disk leaves the old one whole. */
public final class AtomicFile {
  private AtomicFile() {}

  public static void write(Path file, String text) throws InputException {
    write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  public static void write(Path file, byte[] bytes) throws InputException {
    make(file, draft -> writeThrough(draft, bytes));
  }

  /** Writes a new file under the name that it is given. */
  @FunctionalInterface
  public interface Maker {
    void write(Path draft) throws IOException, InputException;
  }

  public static void make(Path file, Maker maker) throws InputException {
    try {
      requireReplaceable(file);
      Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
      Files.createDirectories(target.getParent());
      Path draft = target.resolveSibling(".kigumi-" + UUID.randomUUID());
      try {
        maker.write(draft);
        if (Files.exists(target)
            && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
      OverwriteGuard.written(file);
    } catch (IOException failure) {
      throw FileFault.cannotWrite(file, failure);
    }
  }

  /** A move would replace even a read-only file, or a device. */
  static void requireReplaceable(Path file) throws IOException, InputException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new FileAlreadyExistsException(file.toString());
    }
    OverwriteGuard.require(file);
    if (Files.exists(file) && !Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString());
    }
  }

  private static void writeThrough(Path file, byte[] bytes) throws IOException {
    try (FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      ByteBuffer buffer = ByteBuffer.wrap(bytes);
      while (buffer.hasRemaining()) {
        channel.write(buffer);
      }
      channel.force(true);
    }
  }
}
