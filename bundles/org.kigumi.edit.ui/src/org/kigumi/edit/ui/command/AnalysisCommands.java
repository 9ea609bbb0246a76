package org.kigumi.edit.ui.command;

import java.util.List;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.kigumi.edit.HouseEdit;
import org.kigumi.edit.arrange.LoadCases;
import org.kigumi.model.ShakeCase;
import org.kigumi.ui.OpenHouse;
import org.kigumi.ui.form.PendingInput;
import org.kigumi.ui.run.LoadCaseRunner;

/** The Analysis menu. */
public final class AnalysisCommands {
  private AnalysisCommands() {}

  public static final class Run {
    @CanExecute
    public boolean isEnabled(OpenHouse open) {
      return !LoadCaseRunner.of(open).isRunning();
    }

    @Execute
    public void run(OpenHouse open, IWorkbenchWindow window) {
      LoadCaseRunner.of(open).start(window.getActivePage());
    }
  }

  public static final class Cancel implements PendingInput.Aware {
    @CanExecute
    public boolean isEnabled(OpenHouse open) {
      return LoadCaseRunner.of(open).isRunning();
    }

    @Execute
    public void run(OpenHouse open) {
      LoadCaseRunner.of(open).cancel();
    }
  }

  /** A house with no case gets one first. */
  public static final class EditCase {
    @Execute
    public void run(OpenHouse open, IWorkbenchWindow window) throws PartInitException {
      if (open.house().getLoadCases().isEmpty()) {
        open.attempt(LoadCases.addShake());
      }
      HouseCommands.edit(open, List.of(LoadCaseRunner.of(open).chosen()), window);
    }
  }

  public static final class AddShake {
    @Execute
    public void run(OpenHouse open, IWorkbenchWindow window) throws PartInitException {
      add(open, LoadCases.addShake(), window);
    }
  }

  public static final class AddPush {
    @Execute
    public void run(OpenHouse open, IWorkbenchWindow window) throws PartInitException {
      add(open, LoadCases.addPush(), window);
    }
  }

  public static final class AddAftershock {
    @CanExecute
    public boolean isEnabled(OpenHouse open) {
      return LoadCaseRunner.of(open).chosen() instanceof ShakeCase shake
          && shake.eContainer() != null;
    }

    @Execute
    public void run(OpenHouse open, IWorkbenchWindow window) throws PartInitException {
      ShakeCase shake = (ShakeCase) LoadCaseRunner.of(open).chosen();
      open.attempt(LoadCases.addAftershock(shake));
      HouseCommands.edit(open, List.of(shake.getShocks().getLast()), window);
    }
  }

  private static void add(OpenHouse open, HouseEdit edit, IWorkbenchWindow window)
      throws PartInitException {
    open.attempt(edit);
    LoadCaseRunner.of(open).choose(open.house().getLoadCases().getLast());
    HouseCommands.edit(open, List.of(LoadCaseRunner.of(open).chosen()), window);
  }
}
