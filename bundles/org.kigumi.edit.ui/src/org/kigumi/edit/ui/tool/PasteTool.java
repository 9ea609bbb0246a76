package org.kigumi.edit.ui.tool;

import java.util.List;
import org.kigumi.drawing.DrawingMark;
import org.kigumi.edit.HouseEdit;
import org.kigumi.edit.arrange.ClipboardContent;
import org.kigumi.edit.ui.board.PlanCanvas;
import org.kigumi.edit.ui.board.ToolFeedback;
import org.kigumi.geometry.PlanePoint;
import org.kigumi.model.Element;
import org.kigumi.ui.OpenHouse;

/** Carries copied elements on the pointer until a click puts them down. */
public final class PasteTool extends PlacingTool {
  private final ClipboardContent clipping;
  private final List<DrawingMark> ghost;
  private final PlanePoint grip;

  public PasteTool(PlanCanvas board, ClipboardContent clipping) {
    super(board);
    this.clipping = clipping;
    ghost = ToolFeedback.outlines(clipping.marks());
    grip = clipping.grip();
  }

  @Override
  protected void preview() {
    PlanePoint at = snapping().snap(pointer(), reach());
    board.feedback().show(ghost, at.minus(grip));
    board.feedback().read(board.feedback().describe(at));
  }

  @Override
  protected boolean handleButtonUp(int button) {
    if (button == 1) {
      OpenHouse open = board.open();
      HouseEdit paste = clipping.paste(open.sheet(), snapping().snap(pointer(), reach()));
      getDomain().loadDefaultTool();
      open.attempt(paste)
          .ifPresent(
              change ->
                  open.select(change.added().stream().filter(Element.class::isInstance).toList()));
    }
    return true;
  }
}
