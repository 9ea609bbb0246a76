package org.kigumi.io;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.kigumi.diagnostics.InputException;

/**
 * Replaces files that belong together. They are drafted in a hidden folder, and take the old ones'
 * place only once all are whole. One update at a time may have a folder.
 */
public final class FolderUpdate implements AutoCloseable {
  private static final Messages TEXT = Messages.of(FolderUpdate.class);
  private static final String DRAFTS = ".kigumi-update";
  private static final String LOCK = ".lock";

  private final Path folder;
  private final Path drafts;
  private final FileChannel lock;

  private FolderUpdate(Path folder, Path drafts, FileChannel lock) {
    this.folder = folder;
    this.drafts = drafts;
    this.lock = lock;
  }

  public static FolderUpdate begin(Path folder) throws InputException {
    try {
      Path drafts = Files.createDirectories(folder.resolve(DRAFTS));
      FileChannel lock =
          FileChannel.open(
              drafts.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      // An update that has just ended has deleted the file that it locked.
      if (lock.tryLock() == null || Files.notExists(drafts.resolve(LOCK))) {
        lock.close();
        throw TEXT.refusal("folder.busy").in(folder);
      }
      FolderUpdate update = new FolderUpdate(folder, drafts, lock);
      update.discardDrafts(); // of one that was killed
      return update;
    } catch (OverlappingFileLockException heldHere) {
      throw TEXT.refusal("folder.busy").in(folder);
    } catch (IOException failure) {
      throw FileFault.cannotWrite(folder, failure);
    }
  }

  static boolean isDraft(Path file) {
    Path parent = file.getParent();
    return parent != null && parent.endsWith(DRAFTS);
  }

  /** Where to write the file of that name. */
  public Path draft(String name) {
    return drafts.resolve(name);
  }

  /** Refuses if any of these files may not go. */
  public static void requireRemovable(Collection<Path> files) throws InputException {
    for (Path file : files) {
      if (Files.isRegularFile(file)) {
        OverwriteGuard.requireRemovable(file);
      }
    }
  }

  /**
   * The old files go before any new one comes, so that the two are never seen together.
   *
   * @param outdated files with no successor, which go as well
   */
  public void commit(Collection<Path> outdated) throws InputException {
    try {
      List<Path> made = drafted();
      List<Path> targets = made.stream().map(draft -> folder.resolve(draft.getFileName())).toList();
      for (Path target : targets) {
        AtomicFile.requireReplaceable(target);
      }
      requireRemovable(outdated);
      for (Path old : Stream.concat(outdated.stream(), targets.stream()).toList()) {
        Files.deleteIfExists(old);
      }
      for (int i = 0; i < made.size(); i++) {
        Files.move(made.get(i), targets.get(i), StandardCopyOption.ATOMIC_MOVE);
      }
      targets.forEach(OverwriteGuard::written);
    } catch (IOException failure) {
      throw FileFault.cannotWrite(folder, failure);
    }
  }

  /** The folder's own files. */
  public List<Path> files() throws InputException {
    try (Stream<Path> all = Files.list(folder)) {
      return all.filter(Files::isRegularFile).sorted().toList();
    } catch (IOException failure) {
      throw FileFault.cannotWrite(folder, failure);
    }
  }

  @Override
  public void close() throws InputException {
    try (lock) {
      discardDrafts();
      Files.deleteIfExists(drafts.resolve(LOCK));
    } catch (IOException failure) {
      throw FileFault.cannotWrite(folder, failure);
    }
    drafts.toFile().delete(); // unless the next update has it already
  }

  private void discardDrafts() throws IOException {
    for (Path draft : drafted()) {
      Files.delete(draft);
    }
  }

  private List<Path> drafted() throws IOException {
    try (Stream<Path> all = Files.list(drafts)) {
      return all.filter(file -> !file.endsWith(LOCK)).sorted().toList();
    }
  }
}
