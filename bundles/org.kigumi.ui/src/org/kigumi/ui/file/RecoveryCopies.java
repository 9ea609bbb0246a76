package org.kigumi.ui.file;

import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.eclipse.core.runtime.ILog;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.AtomicFile;
import org.kigumi.io.Messages;
import org.kigumi.io.UserFolder;
import org.kigumi.model.House;
import org.kigumi.model.file.HouseFile;
import org.kigumi.ui.OpenHouse;
import org.kigumi.ui.PlainLabels;

/**
 * Keeps a copy of unsaved work in the user's folder, shortly after each edit. A running workbench
 * locks its copies, so those that are not locked were left by a crash.
 */
public final class RecoveryCopies {
  private static final Messages TEXT = Messages.of(RecoveryCopies.class);
  private static final int DELAY_MS = 700;
  private static final String HOUSE = "house.kigumi";
  private static final String ORIGIN = "origin.properties";
  private static final String LOCK = "lock";

  /** One thread, so that a copy is never written after it was dropped. */
  private static final ExecutorService WRITER =
      Executors.newSingleThreadExecutor(
          Thread.ofPlatform().daemon().name("Kigumi recovery").factory());

  /**
   * Closing any channel to a file would drop this process's lock on it, so these are never opened
   * twice.
   */
  private static final Map<Path, FileChannel> HELD = Collections.synchronizedMap(new HashMap<>());

  private final OpenHouse open;
  private final Path folder;
  private final Display display = Display.getCurrent();
  private final Runnable keep = this::keep;

  public RecoveryCopies(OpenHouse open) {
    this.open = open;
    folder =
        open.source()
            .recoveryFolder()
            .orElseGet(() -> root().resolve(UUID.randomUUID().toString()));
  }

  public void update(boolean unsaved) {
    display.timerExec(unsaved ? DELAY_MS : -1, keep);
    if (!unsaved) {
      // Waited for, since the workbench may be about to exit.
      CompletableFuture.runAsync(() -> drop(folder), WRITER).join();
    }
  }

  /** Opens what a crash left behind, as unsaved houses, and says so. */
  public static void reopen(IWorkbenchPage page) {
    List<String> told = new ArrayList<>();
    for (File left :
        Objects.requireNonNullElse(root().toFile().listFiles(File::isDirectory), new File[0])) {
      Path folder = left.toPath();
      try {
        if (!HELD.containsKey(folder) && Files.exists(folder.resolve(HOUSE)) && lock(folder)) {
          OpenHouse open =
              new OpenHouse(
                  EditorOpener.readWhole(folder.resolve(HOUSE), warning -> {}), origin(folder));
          new EditorOpener(page).open(open);
          told.add(TEXT.get("recovered", open.source().name()));
        }
      } catch (IOException | InputException | IllegalArgumentException unreadable) {
        told.add(TEXT.get("recovered.not", folder, String.valueOf(unreadable.getMessage())));
      }
    }
    if (!told.isEmpty()) {
      MessageDialog.openInformation(
          page.getWorkbenchWindow().getShell(),
          TEXT.get("recovered.title"),
          PlainLabels.literal(String.join("\n", told)));
    }
  }

  private void keep() {
    House copy = EcoreUtil.copy(open.house());
    HouseSource source = open.source();
    Properties origin = new Properties();
    origin.putAll(
        Map.of(
            "name",
            source.name(),
            "folder",
            source.folder().toString(),
            "file",
            source.file().map(Path::toString).orElse(""),
            "modified",
            String.valueOf(source.modified())));
    WRITER.execute(
        () -> {
          try {
            Files.createDirectories(folder);
            lock(folder);
            StringWriter text = new StringWriter();
            origin.store(text, null);
            AtomicFile.write(folder.resolve(ORIGIN), text.toString());
            HouseFile.save(copy, folder.resolve(HOUSE));
          } catch (IOException | InputException unwritten) {
            display.asyncExec(
                () ->
                    open.tell(
                        TEXT.get("recovery.failed", String.valueOf(unwritten.getMessage())), true));
          }
        });
  }

  private static HouseSource origin(Path folder) throws IOException {
    Properties origin = new Properties();
    origin.load(new StringReader(Files.readString(folder.resolve(ORIGIN))));
    return HouseSource.recovered(
        origin.getProperty("name", HOUSE),
        Path.of(origin.getProperty("folder", "")),
        Optional.of(origin.getProperty("file", "")).filter(name -> !name.isEmpty()).map(Path::of),
        Long.parseLong(origin.getProperty("modified", "0")),
        folder);
  }

  private static boolean lock(Path folder) throws IOException {
    if (!HELD.containsKey(folder)) {
      FileChannel channel =
          FileChannel.open(
              folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (channel.tryLock() == null) {
        channel.close();
        return false;
      }
      HELD.put(folder, channel);
    }
    return true;
  }

  private static void drop(Path folder) {
    try {
      Files.deleteIfExists(folder.resolve(HOUSE));
      if (HELD.containsKey(folder)) {
        HELD.remove(folder).close();
      }
      for (Path file : List.of(folder.resolve(ORIGIN), folder.resolve(LOCK), folder)) {
        Files.deleteIfExists(file);
      }
    } catch (IOException kept) {
      ILog.get().warn(folder.toString(), kept);
    }
  }

  private static Path root() {
    return UserFolder.path().resolve("recovery");
  }
}
