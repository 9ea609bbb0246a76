package org.kigumi.edit.ui.board;

import java.util.List;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.kigumi.drawing.ItemMarks;
import org.kigumi.model.Item;

/** The contents of the viewer: one part for each item on the sheet. */
@NonNullByDefault({})
final class SheetPart extends AbstractGraphicalEditPart {
  private final PlanCanvas board;

  SheetPart(PlanCanvas board) {
    this.board = board;
    setModel(board.open().house());
  }

  @Override
  protected IFigure createFigure() {
    return new SheetFigure(board);
  }

  @Override
  protected void createEditPolicies() {
    // Trackers make edits of the whole selection at once, so no part is asked for a command.
  }

  @Override
  protected List<Item> getModelChildren() {
    return board.drawing().items().stream().map(ItemMarks::item).toList();
  }

  @Override
  protected EditPart createChild(Object model) {
    return new ItemPart(board, (Item) model);
  }

  @Override
  public DragTracker getDragTracker(Request request) {
    return new MarqueeTracker(board);
  }

  /** GEF would move every part that follows one that has gone, so those are removed first. */
  @Override
  protected void refreshChildren() {
    parts().stream()
        .filter(part -> board.drawnOf(part.item()).isEmpty())
        .forEach(this::removeChild);
    super.refreshChildren();
    parts().forEach(ItemPart::refresh);
  }

  List<ItemPart> parts() {
    List<?> children = getChildren();
    return children.stream().map(ItemPart.class::cast).toList();
  }
}
