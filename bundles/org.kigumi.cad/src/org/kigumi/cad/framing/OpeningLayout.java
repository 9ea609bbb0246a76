package org.kigumi.cad.framing;

import java.util.List;
import org.kigumi.cad.survey.CadSolid;
import org.kigumi.cad.survey.ImportLog;
import org.kigumi.geometry.Segment;
import org.kigumi.io.Messages;

/** The doors and windows, which open every wall that they lie in. */
final class OpeningLayout {
  private static final Messages TEXT = Messages.of(OpeningLayout.class);

  /** An opening no wider and no higher than this is a vent, which takes nothing from its wall. */
  private static final double VENT = 0.3;

  private final SpatialIndex<CadSolid.Hole> index = new SpatialIndex<>();

  OpeningLayout(List<CadSolid.Hole> holes, ImportLog importLog) {
    for (CadSolid.Hole hole : holes) {
      if (Math.max(hole.diagonal().inPlan().length(), hole.heights().length()) <= VENT) {
        importLog.leaveOut(hole.source(), TEXT.get("vent", VENT * 1000));
      } else {
        index.add(hole, hole.diagonal().inPlan());
      }
    }
  }

  List<CadSolid.Hole> in(DraftWall run) {
    double reach = run.reach() + EndExtension.GAP;
    return index
        .around(run.plan, reach)
        .filter(hole -> hole.heights().overlap(run.heights) > EndExtension.PLAY)
        .filter(
            hole -> {
              Segment plan = hole.diagonal().inPlan();
              return ClosestApproach.areParallel(run.plan, plan)
                  && run.plan.distance(plan.at(plan.length() / 2)) <= reach + plan.length() / 2
                  && ClosestApproach.offset(run.plan, plan.start()) <= reach;
            })
        .toList();
  }
}
