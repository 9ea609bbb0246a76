package org.kigumi.result.ui;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.kigumi.diagnostics.InputException;
import org.kigumi.exchange.HouseFiles;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.scene.Playback;
import org.kigumi.ui.OpenHouse;
import org.kigumi.ui.file.EditorOpener;
import org.kigumi.ui.file.RecentFiles;
import org.kigumi.ui.file.ResultInput;
import org.kigumi.ui.run.LoadCaseRunner;
import org.kigumi.ui.run.TemporaryResults;

/** One result on the screen, and what is known of the run and the house that it came from. */
public final class OpenResult {
  private static final Messages TEXT = Messages.of(OpenResult.class);

  private final ResultInput input;
  private final EditorOpener opener;
  private final Playback run;
  private Optional<String> fault = Optional.empty();

  /** What the house was when it was last compared, so that it is compared only after a change. */
  private List<?> compared = List.of();

  private boolean houseChanged;
  private boolean running;

  /** Reads from a result. */
  @FunctionalInterface
  public interface Reading<T> {
    T from(Playback run) throws IOException, InputException;
  }

  OpenResult(ResultInput input, EditorOpener opener) throws InputException {
    this(input, Playback.open(input.file()), opener);
  }

  OpenResult(ResultInput input, Playback run, EditorOpener opener) {
    this.input = input;
    this.opener = opener;
    this.run = run;
    TemporaryResults.hold(input.file());
    catchUp();
  }

  public ResultInput input() {
    return input;
  }

  public Playback run() {
    return run;
  }

  /** The house that was run, if it is open. */
  public Optional<OpenHouse> house() {
    return input.origin().or(() -> houseFile().flatMap(opener::houseAt));
  }

  private Optional<Path> houseFile() {
    return input.origin().flatMap(open -> open.source().file()).or(run::houseFile);
  }

  /** Where its exports are offered to go. */
  public Path folder() {
    return input.origin().isEmpty()
        ? input.file().getParent()
        : houseFile().map(Path::getParent).orElseGet(RecentFiles::lastFolder);
  }

  public boolean hasHouseChanged() {
    return houseChanged;
  }

  public boolean isRunning() {
    return running;
  }

  /** Empty if the file proves damaged, which is then among its cautions. */
  public <T> Optional<T> read(Reading<T> reading) {
    try {
      return Optional.of(reading.from(run));
    } catch (InputException | IOException unreadable) {
      fault = Optional.of(String.valueOf(unreadable.getMessage()));
      return Optional.empty();
    }
  }

  /** What its viewer must be told. */
  List<String> cautions() {
    Stream<String> own =
        Stream.of(
            fault.orElse(""),
            run.result().summary().isEmpty() && !running
                ? TEXT.get("cutOff", Numbers.fixed(run.duration(), 2))
                : "",
            houseChanged ? TEXT.get("changed") : "",
            run.lackOfPlugins().orElse(""),
            input.isReplaced() ? TEXT.get("replaced") : "");
    return Stream.concat(own, run.result().cautions().stream())
        .filter(text -> !text.isEmpty())
        .toList();
  }

  /** Says whether there is more of it than before. */
  boolean catchUp() {
    // Asked first: a run that ends in between has then been read to its end.
    running =
        input.origin().filter(open -> LoadCaseRunner.of(open).isWriting(input.file())).isPresent();
    List<?> state =
        house()
            .<List<?>>map(open -> List.of(open, open.revision()))
            .orElseGet(() -> List.of(houseFile().map(file -> file.toFile().lastModified())));
    if (!state.equals(compared)) {
      compared = state;
      houseChanged =
          house()
              .map(open -> run.isOutdatedBy(open.house()))
              .orElseGet(
                  () ->
                      houseFile()
                          .filter(file -> HouseFiles.differs(file, run::isOutdatedBy))
                          .isPresent());
    }
    return run.result().summary().isEmpty() && read(Playback::catchUp).orElse(false);
  }

  void close() {
    try {
      run.close();
    } catch (IOException harmless) {
      ILog.get().warn(input.file().toString(), harmless);
    }
    TemporaryResults.release(input.file());
  }
}
