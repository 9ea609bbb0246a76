package org.kigumi.edit.ui.board;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.kigumi.drawing.DrawingMark;
import org.kigumi.drawing.Pen;
import org.kigumi.edit.review.HouseReview;
import org.kigumi.edit.review.LocatedProblem;
import org.kigumi.geometry.PlanePoint;
import org.kigumi.model.Item;
import org.kigumi.ui.Colours;

/** Badges on the items of a sheet that have problems. */
final class ProblemMarkers {
  private static final double RADIUS_PIXELS = 7;
  private static final int AMBER = 0xf0a500;

  private ProblemMarkers() {}

  static List<DrawingMark> of(HouseReview review, PlanCanvas board) {
    List<DrawingMark> marks = new ArrayList<>();
    double radius = RADIUS_PIXELS / board.camera().scale();
    Set<EObject> marked = new HashSet<>();
    for (LocatedProblem finding : review.findings()) { // errors come first
      if (finding.subject() instanceof Item item && marked.add(item)) {
        board
            .drawnOf(item)
            .filter(drawn -> !drawn.marks().isEmpty())
            .ifPresent(
                drawn -> {
                  DrawingMark body = drawn.marks().getFirst();
                  int colour = finding.problem().isError() ? Colours.ERROR : AMBER;
                  PlanePoint at = body.extent().centre().plus(1.2 * radius, 1.2 * radius);
                  if (body instanceof DrawingMark.Stroke stroke) {
                    marks.add(
                        new DrawingMark.Stroke(
                            stroke.points(), stroke.closed(), Pen.of(colour).thick()));
                  }
                  Pen badge = Pen.of(Pen.PAPER).filled(colour);
                  marks.add(
                      finding.problem().isError()
                          ? DrawingMark.circle(badge, at, radius)
                          : DrawingMark.regular(badge, at, 1.4 * radius, 3));
                  marks.add(new DrawingMark.Caption(at, "!", 1.6 * radius, false, Pen.PAPER));
                });
      }
    }
    return marks;
  }
}
