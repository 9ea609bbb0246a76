package org.kigumi.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.kigumi.diagnostics.InputException;

/**
 * The one rule by which a command replaces a file: never one of its inputs, and without being told
 * only what the same command wrote and nobody has changed since. {@link AtomicFile} and {@link
 * FolderUpdate} apply it. In the workbench none is in force, since a dialog asks about every file.
 */
public final class OverwriteGuard {
  private static final Messages TEXT = Messages.of(OverwriteGuard.class);
  private static final AtomicReference<Optional<OverwriteGuard>> IN_FORCE =
      new AtomicReference<>(Optional.empty());

  private static final ThreadLocal<Optional<OverwriteGuard>> OF_THREAD =
      ThreadLocal.withInitial(Optional::empty);

  private final String command;
  private final boolean told;
  private final Set<Path> inputs = new CopyOnWriteArraySet<>();
  private final Set<Path> allowed = ConcurrentHashMap.newKeySet();
  private final Set<Path> recognised = ConcurrentHashMap.newKeySet();

  private OverwriteGuard(String command, boolean told) {
    this.command = command;
    this.told = told;
  }

  /**
   * For the whole process, until {@link #end}.
   *
   * @param told whether the user has said that files may be replaced
   */
  public static void begin(String command, boolean told) {
    IN_FORCE.set(Optional.of(new OverwriteGuard(command, told)));
  }

  public static void end() {
    IN_FORCE.set(Optional.empty());
  }

  /** For one of a program's requests, of which several may run at once. */
  public static <T> T during(String command, Supplier<T> work) {
    Optional<OverwriteGuard> before = OF_THREAD.get();
    OF_THREAD.set(Optional.of(new OverwriteGuard(command, false)));
    try {
      return work.get();
    } finally {
      OF_THREAD.set(before);
    }
  }

  private static Optional<OverwriteGuard> inForce() {
    return IN_FORCE.get().or(OF_THREAD::get);
  }

  public static void reading(Path file) {
    inForce().ifPresent(guard -> guard.inputs.add(real(file)));
  }

  /** A file that the command is there to change, such as the user's catalogue. */
  public static void allow(Path file) {
    inForce().ifPresent(guard -> guard.allowed.add(real(file)));
  }

  /** An input that may be saved over, if the user has said so. */
  public static void rewriting(Path file) {
    inForce().ifPresent(guard -> guard.inputs.remove(real(file)));
  }

  /** A file that its content shows to be Kigumi's, though another machine or release wrote it. */
  public static void recognise(Path file) {
    inForce().ifPresent(guard -> guard.recognised.add(real(file)));
  }

  /** Refuses a file that may not be replaced or removed. A long command asks before it starts. */
  public static void require(Path file) throws InputException {
    Optional<OverwriteGuard> guard = inForce();
    if (guard.isPresent() && Files.isRegularFile(file)) {
      Optional<String> objection = guard.get().objection(real(file), guard.get().command::equals);
      if (objection.isPresent()) {
        throw TEXT.refusal(objection.get()).in(file);
      }
    }
  }

  /** Likewise for a file that any command may have written. */
  static void requireRemovable(Path file) throws InputException {
    Optional<String> objection =
        inForce().flatMap(guard -> guard.objection(real(file), any -> true));
    if (objection.isPresent()) {
      throw TEXT.refusal(objection.get()).in(file);
    }
  }

  /** For a file that was not written through {@link AtomicFile}. */
  public static void written(Path file) {
    inForce()
        .filter(guard -> !FolderUpdate.isDraft(file))
        .ifPresent(guard -> WrittenFile.remember(file, guard.command, guard.inputs));
  }

  private Optional<String> objection(Path file, Predicate<String> isWriter) {
    if (allowed.contains(file) || FolderUpdate.isDraft(file)) {
      return Optional.empty();
    }
    if (inputs.contains(file) || told) {
      return Optional.of("overwrite.input").filter(key -> inputs.contains(file));
    }
    Optional<WrittenFile> written = WrittenFile.at(file);
    if (written.isEmpty()) {
      return Optional.of("overwrite.foreign").filter(key -> !recognised.contains(file));
    }
    if (!written.get().describes(file)) {
      return Optional.of("overwrite.changed");
    }
    return Optional.of("overwrite.other").filter(key -> !isWriter.test(written.get().command()));
  }

  private static Path real(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException absent) {
      return file.toAbsolutePath().normalize();
    }
  }
}
