package org.kigumi.edit.ui.board;

import org.eclipse.gef.DragTracker;

/** One press, drag and release of the left button under the selection tool. Esc abandons it. */
abstract class BoardTracker extends BoardTool implements DragTracker {
  BoardTracker(PlanCanvas board) {
    super(board);
  }

  protected void press() {}

  protected void begin() {}

  protected abstract void drag();

  protected abstract void drop();

  /** The button came up where it went down. */
  protected void click() {}

  @Override
  protected boolean handleButtonDown(int button) {
    setState(button == 1 && isInState(STATE_INITIAL) ? STATE_DRAG : STATE_INVALID);
    if (button != 2) {
      press();
    }
    return true;
  }

  @Override
  protected boolean handleDragStarted() {
    boolean starts = stateTransition(STATE_DRAG, STATE_DRAG_IN_PROGRESS);
    if (starts) {
      begin();
    }
    return starts;
  }

  @Override
  protected boolean handleDragInProgress() {
    if (isInState(STATE_DRAG_IN_PROGRESS)) {
      drag();
    }
    return true;
  }

  @Override
  protected boolean handleButtonUp(int button) {
    // While the display is busy, every move of a quick drag may be lost.
    if (movedPastThreshold()) {
      handleDragStarted();
    }
    board.feedback().clear();
    if (stateTransition(STATE_DRAG_IN_PROGRESS, STATE_TERMINAL)) {
      drop();
    } else if (stateTransition(STATE_DRAG, STATE_TERMINAL)) {
      click();
    }
    return true;
  }
}
