package org.kigumi.edit.build;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.kigumi.analysis.frame.SpanAxis;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.edit.EditContext;
import org.kigumi.edit.SpecificationLibrary;
import org.kigumi.geometry.Segment;
import org.kigumi.model.Crossing;
import org.kigumi.model.Element;
import org.kigumi.model.House;
import org.kigumi.model.InnerJoint;
import org.kigumi.model.Joint;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.Member;
import org.kigumi.model.Role;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/** Puts members into the frame so that none overlaps or runs through another unjoined. */
public record MemberInsertion(EditContext context, DefaultTimbers kit) {
  /** A gap shorter than this, in m, is not worth a timber. */
  private static final double SHORTEST = 0.01;

  public static MemberInsertion of(EditContext context) {
    return new MemberInsertion(context, DefaultTimbers.of(context.house()));
  }

  public House house() {
    return context.house();
  }

  /** Lays the usual timber of a role wherever a line has none. */
  public List<Member> ensure(Role role, Vec3 start, Vec3 end) {
    Segment line = new Segment(start, end);
    return gaps(line).isEmpty()
        ? List.of()
        : lay(kit.like(role, Math.min(start.z(), end.z())), line);
  }

  /** A sill or beam. */
  public void ensureLevel(Vec3 start, Vec3 end) {
    ensure(kit.levelRole(start.z()), start, end);
  }

  /**
   * Lays copies of a pattern wherever a line has no timber. A column or nuki runs through what it
   * crosses; anything else is cut there and jointed.
   */
  public List<Member> lay(Member pattern, Segment line) {
    boolean upright = ElementPoints.same(Math.hypot(line.extent().x(), line.extent().y()), 0);
    List<Member> laid = new ArrayList<>();
    jointLooseEnds(line);
    for (Segment gap : gaps(line)) {
      Map<Member, Vec3> crossed = crossedBy(gap);
      List<Vec3> cuts = new ArrayList<>(List.of(gap.start(), gap.end()));
      if (!upright && pattern.getRole() != Role.NUKI) {
        cuts.addAll(crossed.values());
      }
      cuts.sort(Comparator.comparingDouble(gap::along));
      for (int i = 1; i < cuts.size(); i++) {
        if (cuts.get(i).minus(cuts.get(i - 1)).length() >= SHORTEST) {
          laid.add(piece(pattern, line, new Segment(cuts.get(i - 1), cuts.get(i))));
        }
      }
      if (upright) {
        crossed.forEach(this::giveWay);
      }
    }
    return laid;
  }

  /** A nuki with a joint in every column that it passes, and none at an end that sticks out. */
  public void layNuki(Member pattern, Joint through, Segment line) {
    for (Member nuki : lay(pattern, line)) {
      crossedBy(SpanAxis.of(nuki))
          .forEach(
              (other, point) -> {
                if (Positions.isUpright(other)) {
                  cross(nuki, through, point);
                }
              });
      if (!isOnFrame(Geometry.start(nuki), nuki)) {
        nuki.setStartJoint(null);
      }
      if (!isOnFrame(Geometry.end(nuki), nuki)) {
        nuki.setEndJoint(null);
      }
    }
  }

  public boolean isOnFrame(Vec3 point, Element except) {
    return members().stream()
        .anyMatch(member -> member != except && SpanAxis.of(member).holds(point));
  }

  public List<Member> members() {
    return ElementPoints.placed(house(), Member.class);
  }

  /** The parts of a line that no member lies along. */
  public List<Segment> gaps(Segment line) {
    List<double[]> taken =
        members().stream()
            .map(SpanAxis::of)
            .filter(line::isInLineWith)
            .map(
                other ->
                    DoubleStream.of(line.along(other.start()), line.along(other.end()))
                        .map(at -> Math.clamp(at, 0, line.length()))
                        .sorted()
                        .toArray())
            .sorted(Comparator.comparingDouble(range -> range[0]))
            .collect(Collectors.toCollection(ArrayList::new));
    taken.add(new double[] {line.length(), line.length()});
    List<Segment> gaps = new ArrayList<>();
    double reached = 0;
    for (double[] range : taken) {
      if (range[0] - reached >= SHORTEST) {
        gaps.add(new Segment(line.at(reached), line.at(range[0])));
      }
      reached = Math.max(reached, range[1]);
    }
    return gaps;
  }

  private Member piece(Member pattern, Segment whole, Segment part) {
    Member member = context.add(pattern, part.start(), part.end());
    // A cut makes a joint, even in a timber that was of one piece with the frame at its ends.
    if (member.getStartJoint() == null && !ElementPoints.same(part.start(), whole.start())) {
      member.setStartJoint(jointFor(member));
    }
    if (member.getEndJoint() == null && !ElementPoints.same(part.end(), whole.end())) {
      member.setEndJoint(jointFor(member));
    }
    if (Positions.isUpright(member)
        && Geometry.extent(member).z() > 0
        && kit.standsOnStone(part.start().z())) {
      member.setStartJoint(null);
    }
    return member;
  }

  /** The joint that a member gets at a new end. */
  public Joint jointFor(Member member) {
    return (Joint)
        context.adopt(kit.like(member.getRole(), ElementPoints.low(member)).getEndJoint());
  }

  /**
   * Joins a member that has been moved to those that it now crosses, but for some that came with
   * it.
   */
  public void rejoin(Member moved, Set<? extends Element> companions) {
    Segment line = SpanAxis.of(moved);
    List<Map.Entry<Member, Vec3>> crossed =
        crossedBy(line).entrySet().stream()
            .filter(other -> !companions.contains(other.getKey()))
            .sorted(Comparator.comparingDouble(other -> -line.along(other.getValue())))
            .toList();
    // From its far end, since a cut leaves it the part before.
    crossed.forEach(
        other -> giveWay(Positions.isUpright(moved) ? other.getKey() : moved, other.getValue()));
  }

  /**
   * A free end needs no joint, but with none it would be one piece with the timber that is about to
   * meet it.
   */
  private void jointLooseEnds(Segment line) {
    for (Member member :
        members().stream().filter(each -> !line.isInLineWith(SpanAxis.of(each))).toList()) {
      if (member.getStartJoint() == null
          && line.holds(Geometry.start(member))
          && !isOnFrame(Geometry.start(member), member)) {
        member.setStartJoint(jointFor(member));
      }
      if (member.getEndJoint() == null
          && line.holds(Geometry.end(member))
          && !isOnFrame(Geometry.end(member), member)) {
        member.setEndJoint(jointFor(member));
      }
    }
  }

  /** The members that pass through a line, with neither ending there. */
  private Map<Member, Vec3> crossedBy(Segment line) {
    Map<Member, Vec3> crossed = new LinkedHashMap<>();
    for (Member member : members()) {
      Segment other = SpanAxis.of(member);
      line.meeting(other)
          .filter(point -> line.passes(point) && other.passes(point))
          .ifPresent(point -> crossed.put(member, point));
    }
    return crossed;
  }

  /** Where a new column passes a member: a nuki goes through it, and anything else is cut. */
  private void giveWay(Member member, Vec3 point) {
    List<InnerJoint> within =
        ElementPoints.placed(house(), InnerJoint.class).stream()
            .filter(joint -> joint.getMember() == member)
            .toList();
    if (within.stream()
        .anyMatch(joint -> ElementPoints.same(Geometry.point(joint.getAt()), point))) {
      return;
    }
    if (member.getRole() == Role.NUKI) {
      cross(
          member,
          within.stream()
              .filter(Crossing.class::isInstance)
              .flatMap(joint -> Stream.ofNullable(joint.getJoint()))
              .findFirst()
              .orElseGet(() -> SpecificationLibrary.builtIn(Joint.class, "nuki-1-through")),
          point);
      return;
    }
    Joint joint = jointFor(member);
    Member rest = context.add(member, point, Geometry.end(member));
    rest.setStartJoint(joint);
    member.setEnd(context.at(point));
    member.setEndJoint(joint);
    within.stream()
        .filter(inner -> SpanAxis.of(rest).holds(Geometry.point(inner.getAt())))
        .forEach(inner -> inner.setMember(rest));
  }

  private void cross(Member nuki, Joint joint, Vec3 point) {
    Crossing crossing = KigumiFactory.eINSTANCE.createCrossing();
    crossing.setMember(nuki);
    crossing.setJoint(joint);
    context.add(crossing, point);
  }
}
