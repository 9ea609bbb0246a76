package org.kigumi.edit.tool;

import java.util.List;
import org.kigumi.analysis.frame.Segment;
import org.kigumi.drawing.Extent;
import org.kigumi.drawing.Plan;
import org.kigumi.drawing.Sheet;
import org.kigumi.drawing.Xy;
import org.kigumi.edit.build.Deck;
import org.kigumi.edit.build.Heights;
import org.kigumi.edit.build.Joinery;
import org.kigumi.edit.build.WallLine;
import org.kigumi.solver.Vec3;
import org.kigumi.diagnostics.InputException;
import org.kigumi.text.Messages;

/** Two points on a sheet, which are the same for a single click. */
public record Gesture(Sheet sheet, Xy from, Xy to) {
  private static final Messages TEXT = Messages.of(Gesture.class);

  /** In m. */
  private static final double SHORTEST = 0.1;

  boolean isOnPlan() {
    return sheet instanceof Plan;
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
  Heights heights(Joinery joinery) throws InputException {
    if (isOnPlan()) {
      return new Heights(
          joinery.kit().sillHeight(start().z()),
          Heights.around(joinery.house(), start().z()).top());
    }
    requireSize(Math.abs(to.y() - from.y()));
    return new Heights(Math.min(from.y(), to.y()), Math.max(from.y(), to.y()));
  }

  Deck deck(double z) throws InputException {
    Deck deck = new Deck(Extent.of(List.of(from, to)), z);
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
