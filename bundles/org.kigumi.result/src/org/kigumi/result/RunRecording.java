package org.kigumi.result;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.regex.Pattern;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.FileFault;
import org.kigumi.io.FolderUpdate;
import org.kigumi.io.OverwriteGuard;
import org.kigumi.io.WrittenFile;

/**
 * One run on its way into a folder, which never holds files of two. An earlier run stays until this
 * one is whole, and then goes with all that was made from it there. The first run in a folder is
 * written in its place, so that it can be watched, and played even if it is cut off.
 *
 * @noreference It is no API.
 */
public final class RunRecording implements AutoCloseable {
  private static final String REPORT = "report.html";

  /** What every page of Kigumi's starts with. */
  private static final Pattern PAGE =
      Pattern.compile(
          "(?s)<!DOCTYPE html>.*href=\"data:,\">\n<meta http-equiv=\"Content-Security-Policy\"");

  private final Path folder;
  private final Path result;
  private final FolderUpdate update;
  private final Path recorded;

  /** Refuses a folder that is in use, or in which it would replace what it must not. */
  public RunRecording(Path folder) throws InputException {
    this.folder = folder;
    result = folder.resolve(ResultFolder.RESULT);
    update = FolderUpdate.begin(folder);
    recorded = Files.exists(result) ? update.draft(ResultFolder.RESULT) : result;
    try {
      if (startOf(result).startsWith(ChunkKind.MARK)) {
        recogniseEarlier();
      }
      recogniseReport(folder.resolve(REPORT));
      OverwriteGuard.require(result);
      OverwriteGuard.require(folder.resolve(ResultFolder.SUMMARY));
      for (String table : ResultFolder.TABLES) {
        OverwriteGuard.require(folder.resolve(table));
      }
      FolderUpdate.requireRemovable(derived());
    } catch (InputException refusal) {
      update.close();
      throw refusal;
    }
  }

  /** Lets a report be replaced that another machine or release wrote. */
  public static void recogniseReport(Path file) {
    if (isReport(file)) {
      OverwriteGuard.recognise(file);
    }
  }

  /**
   * @param aside whether it packs and writes on another thread
   */
  public ResultWriter writer(boolean aside) throws IOException {
    ResultWriter writer = new ResultWriter(recorded, aside);
    WrittenFile.forget(recorded); // or one that is cut off would seem to have been edited
    return writer;
  }

  /**
   * Once the writer has finished and is closed.
   *
   * @return the reports, pictures and other exports of the earlier run, which have been removed
   */
  public List<Path> commit() throws IOException, InputException {
    new ResultFolder(update.draft("")).export(recorded);
    List<Path> derived = derived();
    update.commit(derived);
    if (recorded.equals(result)) {
      OverwriteGuard.written(result);
    }
    return derived;
  }

  @Override
  public void close() throws InputException {
    update.close();
  }

  private void recogniseEarlier() {
    OverwriteGuard.recognise(result);
    List<String> unknown =
        ResultFolder.TABLES.stream()
            .filter(
                table ->
                    Files.exists(folder.resolve(table))
                        && WrittenFile.at(folder.resolve(table)).isEmpty())
            .toList();
    if (!unknown.isEmpty() && isFinished()) {
      unknown.stream()
          .filter(this::isAsExported)
          .map(folder::resolve)
          .forEach(OverwriteGuard::recognise);
    }
    if (startOf(folder.resolve(ResultFolder.SUMMARY)).contains("\"collapsed\"")) {
      OverwriteGuard.recognise(folder.resolve(ResultFolder.SUMMARY));
    }
  }

  /** Drafts the earlier run's tables again, by which edits to them show. */
  private boolean isFinished() {
    try {
      new ResultFolder(update.draft("")).export(result);
      return true;
    } catch (IOException | InputException | NoSuchElementException unreadable) {
      return false;
    }
  }

  private boolean isAsExported(String table) {
    try {
      return Files.mismatch(folder.resolve(table), update.draft(table)) < 0;
    } catch (IOException unreadable) {
      return false;
    }
  }

  private List<Path> derived() throws InputException {
    try {
      Path source = folder.toRealPath().resolve(ResultFolder.RESULT);
      return update.files().stream()
          .filter(
              file ->
                  WrittenFile.at(file)
                      .map(written -> written.inputs().contains(source))
                      .orElseGet(() -> isReport(file)))
          .toList();
    } catch (IOException failure) {
      throw FileFault.cannotWrite(folder, failure);
    }
  }

  private static boolean isReport(Path file) {
    return file.endsWith(REPORT) && PAGE.matcher(startOf(file)).lookingAt();
  }

  private static String startOf(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(1024), StandardCharsets.ISO_8859_1);
    } catch (IOException absent) {
      return "";
    }
  }
}
