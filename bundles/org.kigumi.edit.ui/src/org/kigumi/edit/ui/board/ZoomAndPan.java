package org.kigumi.edit.ui.board;

import java.util.List;
import java.util.Objects;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.kigumi.drawing.DrawingMark;
import org.kigumi.geometry.BoundingBox;
import org.kigumi.geometry.PlanePoint;
import org.kigumi.model.Element;
import org.kigumi.model.Item;
import org.kigumi.ui.ObjectLabels;
import org.kigumi.ui.PlainLabels;

/** Zooming and panning. Until the user does either, the drawing is kept fitted to the board. */
public final class ZoomAndPan {
  public static final double STEP = 1.25;

  private final PlanCanvas board;
  private final Control control;
  private boolean fitted = true;
  private boolean painted;
  private int top;
  private Point fittedSize = new Point(0, 0);
  private Point pressed = new Point(0, 0);
  private Point last = new Point(0, 0);

  ZoomAndPan(PlanCanvas board) {
    this.board = board;
    control = board.control();
    control.addListener(SWT.Resize, event -> resized());
    control.addListener(SWT.Paint, event -> painted = true);
    control.addListener(SWT.Move, event -> holdStill());
    control.addListener(
        SWT.MouseWheel,
        event ->
            zoom(Math.pow(STEP, Math.signum(event.count)), board.camera().point(event.x, event.y)));
    control.addListener(
        SWT.MouseDown,
        event -> {
          pressed = new Point(event.x, event.y);
          control.setToolTipText(null);
        });
    control.addListener(SWT.MouseMove, this::moved);
  }

  public void fit() {
    fitted = true;
    board.look(
        PlanTransform.fitting(board.drawing().extent(), control.getSize().x, control.getSize().y));
  }

  public void zoom(double factor) {
    zoom(factor, board.camera().point(control.getSize().x / 2, control.getSize().y / 2));
  }

  public void pan(int columns, int rows) {
    fitted = false;
    board.look(board.camera().panned(columns, rows));
  }

  public List<Item> itemsAtLastClick() {
    return board.itemsAt(pressed.x, pressed.y);
  }

  void turned(boolean alike) {
    if (!alike
        || fitted && !board.drawing().extent().corners().stream().allMatch(inSight()::contains)) {
      fit();
    }
  }

  /** Pans to marks that are out of sight. */
  void reveal(List<DrawingMark> marks) {
    PlanePoint centre = DrawingMark.around(marks).centre();
    Point size = control.getSize();
    if (!marks.isEmpty() && !inSight().contains(centre)) {
      board.look(PlanTransform.centred(board.camera().scale(), centre, size.x, size.y));
    }
  }

  private BoundingBox inSight() {
    return BoundingBox.of(
        List.of(
            board.camera().point(0, 0),
            board.camera().point(control.getSize().x, control.getSize().y)));
  }

  /** A bar above that gains or loses a line must not shift the drawing on the screen. */
  private void holdStill() {
    int moved = control.getLocation().y - top;
    top += moved;
    if (painted) {
      board.look(board.camera().panned(0, -moved));
    }
  }

  /** Nor must it rescale the drawing under the user's hand. */
  private void resized() {
    Point size = control.getSize();
    if (fitted && (!painted || size.x != fittedSize.x || Math.abs(size.y - fittedSize.y) > 80)) {
      fittedSize = size;
      fit();
    }
  }

  private void zoom(double factor, PlanePoint about) {
    fitted = false;
    board.look(board.camera().zoomed(factor, about));
  }

  private void moved(Event event) {
    if ((event.stateMask & SWT.BUTTON2) != 0) {
      pan(event.x - last.x, event.y - last.y);
    } else if ((event.stateMask & SWT.BUTTON_MASK) == 0 && board.isSelecting()) {
      board.feedback().read(board.feedback().describe(board.camera().point(event.x, event.y)));
      String tip =
          board.itemsAt(event.x, event.y).stream()
              .findFirst()
              .map(this::describe)
              .map(PlainLabels::literal)
              .orElse("");
      if (!tip.equals(Objects.requireNonNullElse(control.getToolTipText(), ""))) {
        control.setToolTipText(tip);
      }
    } else {
      control.setToolTipText(null);
    }
    last = new Point(event.x, event.y);
  }

  private String describe(Item item) {
    return board.open().review().findings().stream()
        .filter(finding -> finding.subject() == item)
        .map(finding -> finding.problem().message())
        .findFirst()
        .orElse(
            ObjectLabels.title(item)
                + (item instanceof Element element
                    ? "   " + ObjectLabels.specifications(element)
                    : ""));
  }
}
