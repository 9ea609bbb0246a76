package org.kigumi.ui.run;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.apache.commons.io.file.PathUtils;
import org.eclipse.core.runtime.ILog;
import org.kigumi.io.UserFolder;
import org.kigumi.result.ResultFolder;

/**
 * Results that have not been saved. Each lasts while a run or a tab holds it. It belongs to the
 * display's thread.
 */
public final class TemporaryResults {
  /**
   * What a crash left behind goes once it is this old. A younger one may be another workbench's.
   */
  private static final Duration ABANDONED = Duration.ofDays(7);

  private static final Map<Path, Integer> HOLDERS = new HashMap<>();

  private TemporaryResults() {}

  /** The name of a folder for one result, which the caller holds. */
  static Path newFolder() {
    Path all = UserFolder.path().toAbsolutePath().resolve("results");
    File[] earlier =
        all.toFile()
            .listFiles(
                folder ->
                    folder.getName().matches("\\p{XDigit}{8}-[-\\p{XDigit}]{27}")
                        && folder.lastModified()
                            < System.currentTimeMillis() - ABANDONED.toMillis());
    if (earlier != null) {
      Arrays.stream(earlier)
          .map(folder -> folder.toPath().resolve(ResultFolder.RESULT))
          .filter(file -> !HOLDERS.containsKey(file))
          .forEach(TemporaryResults::delete);
    }
    Path folder = all.resolve(UUID.randomUUID().toString());
    HOLDERS.put(folder.resolve(ResultFolder.RESULT), 1);
    return folder;
  }

  /** Does nothing to a file of the user's. */
  public static void hold(Path file) {
    HOLDERS.computeIfPresent(file, (held, count) -> count + 1);
  }

  public static void release(Path file) {
    if (HOLDERS.containsKey(file) && HOLDERS.merge(file, -1, Integer::sum) == 0) {
      HOLDERS.remove(file);
      delete(file);
    }
  }

  /** With the tables beside it. */
  private static void delete(Path file) {
    try {
      Path folder = file.getParent();
      if (Files.exists(folder)) {
        PathUtils.deleteDirectory(folder);
      }
    } catch (IOException inUse) {
      ILog.get().warn(file.toString(), inUse);
    }
  }
}
