package org.kigumi.result.ui.command;

import java.util.Optional;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.ui.IWorkbenchWindow;
import org.kigumi.diagnostics.InputException;
import org.kigumi.result.ui.ResultComposite;

/** The handlers of the Result menu. */
public final class ResultCommands {
  private ResultCommands() {}

  public static final class WriteReport {
    @Execute
    public void run(ResultComposite stage) {
      new ResultExports(stage).report();
    }
  }

  public static final class Picture {
    @Execute
    public void run(ResultComposite stage) {
      new ResultExports(stage).picture();
    }
  }

  public static final class Video {
    @Execute
    public void run(ResultComposite stage) {
      new ResultExports(stage).clip("mp4");
    }
  }

  public static final class ToGltf {
    @Execute
    public void run(ResultComposite stage) {
      new ResultExports(stage).clip("glb");
    }
  }

  public static final class ToVtk {
    @Execute
    public void run(ResultComposite stage) {
      new ResultExports(stage).clip("pvd");
    }
  }

  public static final class ToIfc {
    @Execute
    public void run(ResultComposite stage) {
      new ResultExports(stage).ifc();
    }
  }

  public static final class Save {
    @Execute
    public void run(ResultComposite stage) {
      new ResultExports(stage).save();
    }
  }

  public static final class Compare {
    @Execute
    public void run(ResultComposite stage, IWorkbenchWindow window) {
      new CompareDialog(stage, window.getActivePage()).ask();
    }
  }

  public static final class Single {
    @CanExecute
    public boolean isEnabled(ResultComposite stage) {
      return stage.viewing().results().size() > 1;
    }

    @Execute
    public void run(ResultComposite stage) throws InputException {
      stage.viewing().compareWith(Optional.empty());
    }
  }
}
