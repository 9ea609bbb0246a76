package org.kigumi.edit.ui.board;

import java.util.List;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.kigumi.drawing.DrawingMark;
import org.kigumi.geometry.BoundingBox;
import org.kigumi.geometry.PlanePoint;

/** Marks that cannot be picked. It paints only those that the damage touches. */
class MarksFigure extends Figure {
  private List<DrawingMark> marks = List.of();
  private List<BoundingBox> extents = List.of();
  private BoundingBox whole = BoundingBox.of(List.of());
  private PlanTransform camera = new PlanTransform(1, new PlanePoint(0, 0));

  final void show(List<DrawingMark> next, PlanTransform through) {
    boolean changed = next != marks && !next.equals(marks);
    if (changed) {
      marks = next;
      extents = next.stream().map(DrawingMark::extent).toList();
      whole = extents.stream().reduce(BoundingBox::union).orElse(whole);
    }
    if (changed || !through.equals(camera)) {
      camera = through;
      repaint();
      setBounds(marks.isEmpty() ? new Rectangle() : MarkPainter.bounds(whole, camera));
    }
  }

  final void look(PlanTransform through) {
    show(marks, through);
  }

  @Override
  public boolean containsPoint(int x, int y) {
    return false;
  }

  @Override
  @NonNullByDefault({})
  protected void paintFigure(Graphics graphics) {
    Rectangle damage = graphics.getClip(new Rectangle());
    MarkPainter painter = new MarkPainter(graphics, camera);
    for (int i = 0; i < marks.size(); i++) {
      if (MarkPainter.bounds(extents.get(i), camera).intersects(damage)) {
        painter.paint(marks.get(i));
      }
    }
  }
}
