package org.kigumi.edit.ui.command;

import java.util.List;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.ui.IWorkbenchWindow;
import org.kigumi.drawing.DrawingSheet;
import org.kigumi.edit.ui.EditorComposite;
import org.kigumi.edit.ui.board.ZoomAndPan;
import org.kigumi.model.Item;
import org.kigumi.model.Level;
import org.kigumi.ui.OpenHouse;
import org.kigumi.ui.file.HouseSaver;

/** The Drawing menu. */
public final class DrawingCommands {
  private DrawingCommands() {}

  public static final class ZoomIn {
    @Execute
    public void run(OpenHouse open, EditorComposite desk) {
      desk.board().navigation().zoom(ZoomAndPan.STEP);
    }
  }

  public static final class ZoomOut {
    @Execute
    public void run(OpenHouse open, EditorComposite desk) {
      desk.board().navigation().zoom(1 / ZoomAndPan.STEP);
    }
  }

  public static final class Fit {
    @Execute
    public void run(OpenHouse open, EditorComposite desk) {
      desk.board().navigation().fit();
    }
  }

  /** The plan above, or the next grid line's elevation. */
  public static final class NextSheet {
    @Execute
    public void run(OpenHouse open) {
      turn(open, 1);
    }
  }

  public static final class PreviousSheet {
    @Execute
    public void run(OpenHouse open) {
      turn(open, -1);
    }
  }

  public static final class ExportPdf {
    @Execute
    public void run(OpenHouse open, IWorkbenchWindow window) {
      new HouseSaver(window.getActivePage(), open).exportDrawing("pdf");
    }
  }

  public static final class ExportSvg {
    @Execute
    public void run(OpenHouse open, IWorkbenchWindow window) {
      new HouseSaver(window.getActivePage(), open).exportDrawing("svg");
    }
  }

  private static void turn(OpenHouse open, int by) {
    Item shown = open.sheet().datum();
    List<Item> alike =
        DrawingSheet.datums(open.house()).stream()
            .filter(datum -> datum instanceof Level == shown instanceof Level)
            .toList();
    open.show(alike.get(Math.clamp(alike.indexOf(shown) + by, 0, alike.size() - 1)));
  }
}
