package org.kigumi.edit.ui.board;

import org.eclipse.gef.tools.AbstractTool;
import org.kigumi.edit.tool.PointerSnapping;
import org.kigumi.geometry.PlanePoint;

/** A tool or tracker that works in the sheet's own metres. */
public abstract class BoardTool extends AbstractTool {
  /** How near a member must be to attract the pointer, in pixels. */
  private static final double SNAP_REACH = 7;

  protected final PlanCanvas board;

  protected BoardTool(PlanCanvas board) {
    this.board = board;
  }

  protected final PlanePoint pointer() {
    return board.camera().point(getLocation().x, getLocation().y);
  }

  protected final PlanePoint pressed() {
    return board.camera().point(getStartLocation().x, getStartLocation().y);
  }

  protected final double reach() {
    return SNAP_REACH / board.camera().scale();
  }

  /** Shift turns snapping off. */
  protected final PointerSnapping unlessShifted(PointerSnapping snapping) {
    return getCurrentInput().isShiftKeyDown() ? snapping.free() : snapping;
  }

  @Override
  protected final String getCommandName() {
    return getClass().getSimpleName();
  }

  @Override
  public void deactivate() {
    if (!board.control().isDisposed()) {
      board.feedback().clear();
    }
    super.deactivate();
  }
}
