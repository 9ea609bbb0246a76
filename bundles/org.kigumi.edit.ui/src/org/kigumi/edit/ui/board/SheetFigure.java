package org.kigumi.edit.ui.board;

import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.TreeSearch;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.kigumi.model.Item;

/**
 * Holds the figures of a sheet's items. Of several under the pointer it picks the nearest, not the
 * topmost.
 */
@NonNullByDefault({})
final class SheetFigure extends Figure {
  private final PlanCanvas board;

  SheetFigure(PlanCanvas board) {
    this.board = board;
  }

  @Override
  protected IFigure findDescendantAtExcluding(int x, int y, TreeSearch search) {
    for (Item item : board.itemsAt(x, y)) {
      if (board.viewer().getEditPartRegistry().get(item) instanceof GraphicalEditPart part
          && search.accept(part.getFigure())) {
        return part.getFigure();
      }
    }
    return null;
  }
}
