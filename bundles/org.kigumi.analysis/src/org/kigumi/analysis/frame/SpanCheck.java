package org.kigumi.analysis.frame;

import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.analysis.spi.Skeletons;
import org.kigumi.geometry.Segment;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.model.Joint;
import org.kigumi.model.Member;
import org.kigumi.model.Wall;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.law.Skeleton;
import org.kigumi.solver.structure.Structure;

/**
 * Refuses a beam that the load along it would break. A run has that load at the beam's ends, and so
 * would never notice. With hinges at both ends and in the middle, a span L carries at most W = 8·(M
 * + (Ma + Mb)/2)/L.
 */
public final class SpanCheck {
  private static final Messages TEXT = Messages.of(SpanCheck.class);

  private SpanCheck() {}

  /** For a house with no errors. */
  public static void run(TimberFrame frame, MassDistribution masses, ProblemCollector problems) {
    frame
        .lengths()
        .forEach(
            (timber, stations) -> {
              for (int i = 1; i < stations.length; i++) {
                if (!frame.isFoot(stations[i - 1]) || !frame.isFoot(stations[i])) {
                  check(frame, masses, timber, stations[i - 1], stations[i], problems);
                }
              }
            });
  }

  private static void check(
      TimberFrame frame,
      MassDistribution masses,
      TimberLength timber,
      int start,
      int end,
      ProblemCollector problems) {
    Segment span = new Segment(frame.point(start), frame.point(end));
    Vec3 middle = span.at(span.length() / 2);
    Member member = timber.rowAt(middle);
    double load =
        Structure.STANDARD_GRAVITY
            * (masses.loadMass(member, start, end) + masses.loadMass(member, end, start));
    double cos = Math.cos(member.getRoll());
    double height =
        member.getDepth() * Math.abs(cos) + member.getWidth() * Math.sqrt(1 - cos * cos);
    double moment =
        member.getTimber().getBendingStrength()
            * member.getTimber().getSectionFactor()
            * member.getStrengthFactor()
            * member.getWidth()
            * member.getDepth()
            * height
            / 6;
    double atEnds = endMoment(timber, span.start(), moment) + endMoment(timber, span.end(), moment);
    double capacity = 8 * (moment + atEnds / 2) / span.inPlan().length();
    // Of a roof's frame, seldom more is drawn than its ridge and hips.
    boolean inRoof = middle.z() > frame.floors().getLast().getZ() + Positions.TOLERANCE;
    if (load > capacity && !inRoof && !isInWall(frame, middle)) {
      problems.error(
          member,
          TEXT.get(
              "span.overloaded",
              frame.describe(middle),
              Math.rint(span.length() * 1000),
              Numbers.rounded(load / 1000, 1),
              Numbers.rounded(capacity / 1000, 1)));
    }
  }

  private static double endMoment(TimberLength timber, Vec3 point, double ofMember) {
    Member row = timber.rowAt(point);
    @Nullable
    Joint joint =
        isAt(Geometry.start(row), point)
            ? row.getStartJoint()
            : isAt(Geometry.end(row), point) ? row.getEndJoint() : null;
    return joint == null
        ? ofMember
        : Math.min(
            ofMember,
            Skeletons.rotation(joint, row.getStrengthFactor())
                .map(Skeleton::peakForce)
                .orElse(0.0));
  }

  private static boolean isAt(Vec3 one, Vec3 other) {
    return one.minus(other).length() <= 2 * Positions.TOLERANCE;
  }

  /** A wall below has studs, which are seldom drawn. */
  private static boolean isInWall(TimberFrame frame, Vec3 point) {
    return frame.house().getElements().stream()
        .filter(Wall.class::isInstance)
        .map(wall -> SpanAxis.of((Wall) wall))
        .anyMatch(
            wall ->
                wall.inPlan().holds(Segment.flat(point))
                    && point.z() > Math.min(wall.start().z(), wall.end().z()) + Positions.TOLERANCE
                    && point.z()
                        < Math.max(wall.start().z(), wall.end().z()) + Positions.TOLERANCE);
  }
}
