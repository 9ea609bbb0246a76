package org.kigumi.edit.ui.tool;

import org.eclipse.draw2d.Cursors;
import org.kigumi.edit.ui.board.BoardTool;
import org.kigumi.edit.ui.board.PlanCanvas;

/** Slides the drawing with the left button, for a mouse or pad with no middle one. */
public final class PanTool extends BoardTool {
  private int column;
  private int row;

  public PanTool(PlanCanvas board) {
    super(board);
    setDefaultCursor(Cursors.HAND);
  }

  @Override
  protected boolean handleButtonDown(int button) {
    column = getLocation().x;
    row = getLocation().y;
    return true;
  }

  @Override
  protected boolean handleDrag() {
    if (getCurrentInput().isMouseButtonDown(1)) {
      board.navigation().pan(getLocation().x - column, getLocation().y - row);
    }
    return handleButtonDown(1);
  }
}
