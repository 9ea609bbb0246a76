package org.kigumi.edit.ui.tool;

import java.util.List;
import java.util.Optional;
import org.eclipse.draw2d.Cursors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.kigumi.drawing.Drawing;
import org.kigumi.edit.tool.PointerSnapping;
import org.kigumi.edit.ui.board.BoardTool;
import org.kigumi.edit.ui.board.PlanCanvas;

/** A tool that follows the snapped pointer. Esc or a right click puts it down. */
abstract class PlacingTool extends BoardTool {
  private Optional<PointerSnapping> snapping = Optional.empty();
  private Optional<Drawing> snappedOn = Optional.empty();

  PlacingTool(PlanCanvas board) {
    super(board);
    setDefaultCursor(Cursors.CROSS);
  }

  protected abstract void preview();

  /** Drops a gesture that is under way, and says whether there was one. */
  protected boolean abandon() {
    return false;
  }

  protected final PointerSnapping snapping() {
    if (snappedOn.filter(drawing -> drawing == board.drawing()).isEmpty()) {
      if (snappedOn
          .filter(drawing -> drawing.sheet().datum() != board.drawing().sheet().datum())
          .isPresent()) {
        abandon();
      }
      snappedOn = Optional.of(board.drawing());
      snapping = Optional.of(board.snapping(List.of()));
    }
    return unlessShifted(snapping.orElseThrow());
  }

  @Override
  protected boolean handleMove() {
    preview();
    return true;
  }

  @Override
  protected boolean handleDrag() {
    return handleMove();
  }

  @Override
  protected boolean handleViewerExited() {
    board.feedback().clear();
    return true;
  }

  @Override
  @NonNullByDefault({})
  protected boolean handleKeyDown(KeyEvent event) {
    if (event.character == SWT.ESC) {
      stepBack();
    }
    return event.character == SWT.ESC;
  }

  @Override
  protected boolean handleButtonDown(int button) {
    if (button == 3) {
      // Later, or the context menu would find the selection tool in hand and open.
      board.control().getDisplay().asyncExec(this::stepBack);
    }
    return true;
  }

  private void stepBack() {
    if (abandon()) {
      board.feedback().clear();
    } else if (isActive()) {
      getDomain().loadDefaultTool();
    }
  }
}
