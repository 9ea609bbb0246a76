package org.kigumi.study.ui;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.kigumi.study.plan.Search;
import org.kigumi.text.Messages;
import org.kigumi.ui.Attempt;
import org.kigumi.ui.OpenHouse;
import org.kigumi.ui.file.Opener;
import org.kigumi.ui.file.RecentFiles;
import org.kigumi.ui.file.StudyInput;

/** The handlers of the commands that start a study. */
public final class StudyCommands {
  private static final Messages TEXT = Messages.of(StudyCommands.class);

  private StudyCommands() {}

  private static void findMargin(
      OpenHouse open, IWorkbenchWindow window, String kind, Search search) {
    Attempt.orTell(
        window.getShell(),
        TEXT.get("title"),
        () -> {
          Question question = Question.of(open);
          question.ask(
              window.getActivePage(),
              kind,
              question.study(question.margin(search, Optional.empty())),
              Optional.empty());
        });
  }

  /** Under the chosen load case. */
  public static final class FindMargin {
    @Execute
    public void run(OpenHouse open, IWorkbenchWindow window) {
      findMargin(open, window, "margin", Search.USUAL);
    }
  }

  /** Likewise, leaving out no rung. */
  public static final class FindMarginThoroughly {
    @Execute
    public void run(OpenHouse open, IWorkbenchWindow window) {
      findMargin(open, window, "thorough", new Search(Search.USUAL_LIMIT, true));
    }
  }

  /** Asks for the scatter first. */
  public static final class FindFragility {
    @Execute
    public void run(OpenHouse open, IWorkbenchWindow window) {
      Attempt.orTell(
          window.getShell(),
          TEXT.get("title"),
          () -> {
            Question question = Question.of(open);
            new FragilityDialog(window.getShell(), question)
                .ask()
                .ifPresent(
                    series ->
                        question.ask(
                            window.getActivePage(),
                            "fragility",
                            question.study(series),
                            Optional.empty()));
          });
    }
  }

  /** Asks for the places, prices and target first. */
  public static final class Advise {
    @Execute
    public void run(OpenHouse open, IWorkbenchWindow window) {
      Attempt.orTell(
          window.getShell(),
          TEXT.get("title"),
          () -> {
            Question question = Question.of(open);
            new RetrofitDialog(window.getShell(), question)
                .ask()
                .ifPresent(
                    retrofit ->
                        question.ask(
                            window.getActivePage(),
                            "retrofit",
                            () -> retrofit,
                            Optional.of(retrofit)));
          });
    }
  }

  /** Asks for the file. */
  public static final class RunFile {
    @Execute
    public void run(IWorkbenchWindow window) {
      FileDialog dialog = new FileDialog(window.getShell(), SWT.OPEN);
      dialog.setText(TEXT.get("file.title"));
      dialog.setFilterExtensions("*.csv", "*");
      dialog.setFilterPath(RecentFiles.lastFolder().toString());
      String chosen = dialog.open();
      if (chosen != null) {
        new Opener(window.getActivePage())
            .openStudy(new StudyInput(Path.of(chosen).toAbsolutePath().normalize(), true));
      }
    }
  }
}
