package org.kigumi.analysis.frame;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.model.Crossing;
import org.kigumi.model.Element;
import org.kigumi.model.Foot;
import org.kigumi.model.InnerJoint;
import org.kigumi.model.Level;
import org.kigumi.model.Member;
import org.kigumi.model.Spot;
import org.kigumi.model.check.FixableFault;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/** The rules for how members and panels fit together. */
public final class FrameCheck {
  private static final Messages TEXT = Messages.of(FrameCheck.class);

  /** A free end this near to another member, in m, was probably meant to meet it. */
  private static final double NEAR_MISS = 0.15;

  private final TimberFrame frame;
  private final ProblemCollector problems;
  private final Map<List<Object>, Element> spots = new HashMap<>();

  public FrameCheck(TimberFrame frame, ProblemCollector problems) {
    this.frame = frame;
    this.problems = problems;
  }

  public void anchors(Element element, List<Vec3> anchors) {
    for (Vec3 anchor : anchors) {
      if (frame.membersAt(frame.placeAt(anchor)).isEmpty()) {
        problems.error(
            element,
            FixableFault.OFF_FRAME,
            TEXT.get(
                element instanceof Spot ? "anchor.offPoint" : "anchor.off",
                frame.describe(anchor),
                nearestNote(anchor, Set.of())));
      }
      if (element instanceof Crossing && frame.membersAt(frame.placeAt(anchor)).size() == 1) {
        problems.error(
            element,
            TEXT.get(
                "crossing.alone",
                frame.describe(anchor),
                nearestNote(anchor, Set.copyOf(frame.membersAt(frame.placeAt(anchor))))));
      }
      if (element instanceof Foot || element instanceof InnerJoint) {
        Object whose =
            element instanceof InnerJoint joint && joint.getMember() != null
                ? joint.getMember()
                : element.eClass();
        Element first =
            spots.computeIfAbsent(List.of(whose, frame.placeAt(anchor)), key -> element);
        if (first != element) {
          problems.error(
              element,
              FixableFault.SURPLUS,
              TEXT.get("spot.twice", ProblemCollector.label(first), frame.describe(anchor)));
        }
      }
    }
  }

  public void members() {
    overlaps();
    if (frame.levels().isEmpty()) {
      return;
    }
    for (Level level : frame.levels()) {
      if (IntStream.range(0, frame.placeCount())
          .noneMatch(place -> frame.isAt(place, level) && !frame.membersAt(place).isEmpty())) {
        problems.error(level, FixableFault.BARE_LEVEL, TEXT.get("level.bare", level.getZ() * 1000));
      }
    }
    Level lowest = frame.levels().getFirst();
    Set<Member> supported = supported();
    for (Member member : frame.members()) {
      Vec3 start = Geometry.start(member);
      Vec3 end = Geometry.end(member);
      if (Math.min(start.z(), end.z()) < lowest.getZ() - Positions.TOLERANCE) {
        problems.error(
            member,
            TEXT.get(
                "member.underground",
                frame.describe(start.z() < end.z() ? start : end),
                ProblemCollector.label(lowest)));
      } else if (supported.contains(member)) {
        freeEnd(member, start, member.getStartJoint() != null);
        freeEnd(member, end, member.getEndJoint() != null);
      } else if (!supported.isEmpty()) { // with no feet at all, the lowest level is what is wrong
        problems.error(
            member,
            FixableFault.FLOATING,
            TEXT.get(
                "member.floating",
                frame.describe(start),
                frame.describe(end),
                nearestNote(start, Set.of(member))));
      }
    }
  }

  private void overlaps() {
    Map<Set<Integer>, Member> owners = new HashMap<>();
    for (Member member : frame.members()) {
      int[] stations = frame.stations(member);
      Set<Member> reported = new HashSet<>();
      for (int i = 1; i < stations.length; i++) {
        Member owner = owners.putIfAbsent(Set.of(stations[i - 1], stations[i]), member);
        if (owner != null && reported.add(owner)) {
          problems.error(
              member,
              FixableFault.OVERLAP,
              TEXT.get(
                  "member.overlap",
                  ProblemCollector.label(owner),
                  frame.describe(frame.point(stations[i - 1]))));
        }
      }
    }
  }

  /** The members that reach a foot through other members. */
  private Set<Member> supported() {
    Set<Member> reached = new HashSet<>();
    Deque<Integer> open = new ArrayDeque<>();
    Set<Integer> met = new HashSet<>();
    Arrays.stream(frame.feet()).filter(met::add).forEach(open::add);
    while (!open.isEmpty()) {
      for (Member member : frame.membersAt(open.remove())) {
        if (reached.add(member)) {
          Arrays.stream(frame.stations(member)).filter(met::add).forEach(open::add);
        }
      }
    }
    return reached;
  }

  private void freeEnd(Member member, Vec3 end, boolean jointed) {
    int place = frame.placeAt(end);
    if (frame.membersAt(place).size() > 1 || frame.isFoot(place)) {
      return;
    }
    if (jointed
        || nearest(end, Set.of(member))
            .filter(other -> distance(end, other) < NEAR_MISS)
            .isPresent()) {
      problems.warning(
          member,
          FixableFault.FREE_END,
          TEXT.get("member.freeEnd", frame.describe(end), nearestNote(end, Set.of(member))));
    }
  }

  private String nearestNote(Vec3 point, Set<Member> except) {
    return nearest(point, except)
        .map(
            member ->
                TEXT.get(
                    "nearest",
                    ProblemCollector.label(member),
                    Numbers.rounded(distance(point, member) * 1000, 1)))
        .orElse("");
  }

  private Optional<Member> nearest(Vec3 point, Set<Member> except) {
    return frame.members().stream()
        .filter(member -> !except.contains(member))
        .min(Comparator.comparingDouble(member -> distance(point, member)));
  }

  private static double distance(Vec3 point, Member member) {
    return SpanAxis.of(member).distance(point);
  }
}
