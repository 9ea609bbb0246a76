package org.kigumi.edit.tool;

import java.util.List;
import org.kigumi.diagnostics.InputException;
import org.kigumi.drawing.DrawingSheet;
import org.kigumi.drawing.FramingPlan;
import org.kigumi.edit.build.FloorRectangle;
import org.kigumi.edit.build.MemberInsertion;
import org.kigumi.edit.build.StoreyExtent;
import org.kigumi.edit.build.WallLine;
import org.kigumi.geometry.BoundingBox;
import org.kigumi.geometry.PlanePoint;
import org.kigumi.geometry.Segment;
import org.kigumi.io.Messages;
import org.kigumi.solver.Vec3;

/** Two points on a sheet, which are the same for a single click. */
public record DragGesture(DrawingSheet sheet, PlanePoint from, PlanePoint to) {
  private static final Messages TEXT = Messages.of(DragGesture.class);

  /** In m. */
  private static final double SHORTEST = 0.1;

  boolean isOnPlan() {
    return sheet instanceof FramingPlan;
  }

  Vec3 start() {
    return sheet.lift(from, 0);
  }

  Vec3 end() {
    return sheet.lift(to, 0);
  }

  WallLine wallLine() throws InputException {
    WallLine line = WallLine.through(start(), end());
    requireSize(line.line().length());
    return line;
  }

  /** On a plan, from sill to beam; on an elevation, the heights that were pointed at. */
  StoreyExtent heights(MemberInsertion joinery) throws InputException {
    if (isOnPlan()) {
      return new StoreyExtent(
          joinery.kit().sillHeight(start().z()),
          StoreyExtent.around(joinery.house(), start().z()).top());
    }
    requireSize(Math.abs(to.y() - from.y()));
    return new StoreyExtent(Math.min(from.y(), to.y()), Math.max(from.y(), to.y()));
  }

  FloorRectangle deck(double z) throws InputException {
    FloorRectangle deck = new FloorRectangle(BoundingBox.of(List.of(from, to)), z);
    requireSize(deck.span());
    return deck;
  }

  /** From its lower end. */
  Segment line() throws InputException {
    requireSize(to.minus(from).length());
    return start().z() <= end().z() ? new Segment(start(), end()) : new Segment(end(), start());
  }

  private static void requireSize(double length) throws InputException {
    if (length < SHORTEST) {
      throw TEXT.refusal("tooSmall");
    }
  }
}
