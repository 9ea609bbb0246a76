package org.kigumi.edit.ui.board;

import java.util.List;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.Request;
import org.eclipse.gef.RequestConstants;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.kigumi.drawing.DrawingMark;
import org.kigumi.drawing.ItemMarks;
import org.kigumi.model.Element;
import org.kigumi.model.Item;
import org.kigumi.ui.Colours;

/** An element, grid line or level on the sheet. */
final class ItemPart extends AbstractGraphicalEditPart {
  private static final int SELECTED_FILL = 0xffb3de;

  private final PlanCanvas board;
  private final MarksFigure shape = new MarksFigure();

  ItemPart(PlanCanvas board, Item item) {
    this.board = board;
    setModel(item);
  }

  Item item() {
    return (Item) getModel();
  }

  void look(PlanTransform camera) {
    shape.look(camera);
  }

  @Override
  protected IFigure createFigure() {
    return shape;
  }

  @Override
  protected void createEditPolicies() {
    // See SheetPart.
  }

  @Override
  protected void refreshVisuals() {
    List<DrawingMark> marks = board.drawnOf(item()).map(ItemMarks::marks).orElse(List.of());

    shape.show(
        getSelected() == SELECTED_NONE
            ? marks
            : marks.stream()
                .map(mark -> mark.recoloured(Colours.SELECTION, SELECTED_FILL))
                .toList(),
        board.camera());
  }

  @Override
  public void setSelected(int state) {
    super.setSelected(state);
    refreshVisuals();
  }

  @Override
  @NonNullByDefault({})
  public DragTracker getDragTracker(Request request) {
    return new MoveTracker(board, this, item());
  }

  /** A double click on a grid line or level turns to its sheet. */
  @Override
  @NonNullByDefault({})
  public void performRequest(Request request) {
    if (RequestConstants.REQ_OPEN.equals(request.getType()) && !(item() instanceof Element)) {
      board.control().getDisplay().asyncExec(() -> board.open().show(item()));
    }
  }
}
