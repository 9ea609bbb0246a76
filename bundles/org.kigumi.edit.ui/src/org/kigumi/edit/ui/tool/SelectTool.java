package org.kigumi.edit.ui.tool;

import java.util.List;
import org.eclipse.gef.tools.SelectionTool;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.kigumi.edit.ui.board.PlanCanvas;

/** GEF's selection tool, but Esc with no drag under way clears the selection. */
public final class SelectTool extends SelectionTool {
  private final PlanCanvas board;

  public SelectTool(PlanCanvas board) {
    this.board = board;
  }

  @Override
  @NonNullByDefault({})
  protected boolean handleKeyDown(KeyEvent event) {
    if (event.character == SWT.ESC && isInState(STATE_INITIAL)) {
      board.open().select(List.of());
    }
    return super.handleKeyDown(event);
  }
}
