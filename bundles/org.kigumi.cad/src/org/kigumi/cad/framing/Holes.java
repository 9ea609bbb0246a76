package org.kigumi.cad.framing;

import java.util.List;
import org.kigumi.analysis.frame.Segment;
import org.kigumi.cad.survey.Ledger;
import org.kigumi.cad.survey.Piece;
import org.kigumi.text.Messages;

/** The doors and windows, which open every wall that they lie in. */
final class Holes {
  private static final Messages TEXT = Messages.of(Holes.class);

  /** An opening no wider and no higher than this is a vent, which takes nothing from its wall. */
  private static final double VENT = 0.3;

  private final Nearby<Piece.Hole> index = new Nearby<>();

  Holes(List<Piece.Hole> holes, Ledger ledger) {
    for (Piece.Hole hole : holes) {
      if (Math.max(hole.diagonal().inPlan().length(), hole.heights().length()) <= VENT) {
        ledger.leaveOut(hole.source(), TEXT.get("vent", VENT * 1000));
      } else {
        index.add(hole, hole.diagonal().inPlan());
      }
    }
  }

  List<Piece.Hole> in(Run run) {
    double reach = run.reach() + Ends.GAP;
    return index
        .around(run.plan, reach)
        .filter(hole -> hole.heights().overlap(run.heights) > Ends.PLAY)
        .filter(
            hole -> {
              Segment plan = hole.diagonal().inPlan();
              return Approach.areParallel(run.plan, plan)
                  && run.plan.distance(plan.at(plan.length() / 2)) <= reach + plan.length() / 2
                  && Approach.offset(run.plan, plan.start()) <= reach;
            })
        .toList();
  }
}
