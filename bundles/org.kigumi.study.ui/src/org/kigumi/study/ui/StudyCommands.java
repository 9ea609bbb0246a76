package org.kigumi.study.ui;

import java.nio.file.Path;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.kigumi.io.Messages;
import org.kigumi.study.plan.MarginOptions;
import org.kigumi.ui.OpenHouse;
import org.kigumi.ui.UserAction;
import org.kigumi.ui.file.EditorOpener;
import org.kigumi.ui.file.RecentFiles;
import org.kigumi.ui.file.StudyInput;

/** The handlers of the commands that start a study. */
public final class StudyCommands {
  private static final Messages TEXT = Messages.of(StudyCommands.class);

  private StudyCommands() {}

  /** One that asks something of the open house, under its chosen load case. */
  public abstract static class OfHouse {
    abstract void ask(StudyStart question, IWorkbenchWindow window);

    @Execute
    public void run(OpenHouse open, IWorkbenchWindow window) {
      UserAction.orTell(
          window.getShell(), TEXT.get("title"), () -> ask(StudyStart.of(open), window));
    }
  }

  /** Starts at once. */
  public static final class FindMargin extends OfHouse {
    @Override
    void ask(StudyStart question, IWorkbenchWindow window) {
      question.study(window, "margin", question.margin(MarginOptions.USUAL));
    }
  }

  /** Likewise, leaving out fewer rungs. */
  public static final class FindMarginThoroughly extends OfHouse {
    @Override
    void ask(StudyStart question, IWorkbenchWindow window) {
      question.study(
          window, "thorough", question.margin(new MarginOptions(MarginOptions.USUAL_LIMIT, true)));
    }
  }

  /** Asks for the earthquakes first. */
  public static final class FindMarginOverMotions extends OfHouse {
    @Override
    void ask(StudyStart question, IWorkbenchWindow window) {
      new MotionSetDialog(window.getShell(), question)
          .ask()
          .ifPresent(series -> question.study(window, "margin", series));
    }
  }

  /** Asks for the scatter first. */
  public static final class FindFragility extends OfHouse {
    @Override
    void ask(StudyStart question, IWorkbenchWindow window) {
      new FragilityDialog(window.getShell(), question)
          .ask()
          .ifPresent(series -> question.study(window, "fragility", series));
    }
  }

  /** Asks for the places, prices and target first. */
  public static final class Advise extends OfHouse {
    @Override
    void ask(StudyStart question, IWorkbenchWindow window) {
      new RetrofitDialog(window.getShell(), question)
          .ask()
          .ifPresent(retrofit -> question.advise(window, retrofit));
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
        new EditorOpener(window.getActivePage())
            .openStudy(new StudyInput(Path.of(chosen).toAbsolutePath().normalize(), true));
      }
    }
  }
}
