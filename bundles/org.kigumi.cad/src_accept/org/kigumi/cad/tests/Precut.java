package org.kigumi.cad.tests;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.kigumi.analysis.frame.SpanAxis;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.geometry.Segment;
import org.kigumi.model.Brace;
import org.kigumi.model.House;
import org.kigumi.model.Joint;
import org.kigumi.model.Level;
import org.kigumi.model.Member;
import org.kigumi.model.Role;
import org.kigumi.model.Wall;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/**
 * A house square to the axes as a CAD program would give it, in mm: ends at faces, beam tops up to
 * 200 mm under their level, points up to 4 mm off, boards on the faces of columns, and whole walls
 * with openings cut in them.
 */
final class Precut {
  record Timber(String name, String species, Vec3 start, Vec3 end, double width, double depth) {
    boolean isUpright() {
      return Math.abs(end.z() - start.z()) > 0.99 * end.minus(start).length();
    }
  }

  /** By a diagonal, as are its openings. */
  record Board(String material, Vec3 start, Vec3 end, List<Segment> openings) {}

  record Fitting(String name, Vec3 at) {}

  static final Map<String, String> JAPANESE =
      Map.of(
          "sugi",
          "杉",
          "douglas-fir",
          "米松",
          "gypsum",
          "せっこうボード",
          "siding",
          "窯業系サイディング",
          "strap-bolt",
          "羽子板ボルト",
          "hold-down",
          "HD金物",
          "screw-plate",
          "ビス留めコーナー");

  final House house;
  final List<Timber> timbers = new ArrayList<>();
  final List<Board> boards = new ArrayList<>();
  final List<Fitting> fittings = new ArrayList<>();

  private final Random random;
  private final List<Member> members;
  private final Map<Member, Double> centres = new HashMap<>();

  Precut(House house, long seed, boolean withLintels) {
    this.house = house;
    random = new Random(seed);
    members = ElementPoints.placed(house, Member.class);
    for (Member member : members) {
      double z = 1000 * ElementPoints.low(member);
      double drop =
          member.getRole() == Role.SILL || random.nextInt(3) > 0 ? 0 : 50 * random.nextInt(1, 5);
      centres.put(member, member.getRole() == Role.LINTEL ? z : z - 500 * member.getDepth() - drop);
    }
    members.stream()
        .filter(member -> withLintels || member.getRole() != Role.LINTEL)
        .forEach(this::cut);
    ElementPoints.placed(house, Brace.class).forEach(this::cut);
    ElementPoints.placed(house, Wall.class).stream()
        .collect(
            Collectors.groupingBy(
                wall -> List.of(SpanAxis.of(wall).inPlan(), floorUnder(wall), wall.getCurve()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .forEach(this::board);
  }

  private void cut(Member member) {
    Vec3 along = Geometry.extent(member).unit();
    Vec3 start = faceAt(member, Geometry.start(member), along, member.getStartJoint());
    Vec3 end = faceAt(member, Geometry.end(member), along.times(-1), member.getEndJoint());
    timbers.add(
        new Timber(
            member.getId(),
            JAPANESE.get(member.getTimber().getId()),
            rough(start),
            rough(end),
            1000 * member.getWidth(),
            1000 * member.getDepth()));
  }

  private Vec3 faceAt(Member member, Vec3 node, Vec3 inward, Joint joint) {
    List<Member> met =
        members.stream()
            .filter(other -> other != member && SpanAxis.of(other).holds(node))
            .toList();
    Vec3 point = node.times(1000);
    if (Positions.isUpright(member)) {
      Member beam =
          met.stream()
              .filter(other -> !Positions.isUpright(other))
              .min(
                  Comparator.comparing(
                      other -> !SpanAxis.of(other).passes(node) && other.getStartJoint() != null))
              .orElseThrow();
      point =
          new Vec3(point.x(), point.y(), centres.get(beam) + inward.z() * 500 * beam.getDepth());
    } else {
      point =
          new Vec3(point.x(), point.y(), centres.get(member))
              .plus(inward.times(joint == null ? -52.5 : 500 * met.getFirst().getWidth()));
    }
    if (joint != null && JAPANESE.containsKey(joint.getId())) {
      Vec3 aside = Positions.isUpright(member) ? Vec3.X : Vec3.Z.cross(inward);
      fittings.add(
          new Fitting(
              JAPANESE.get(joint.getId()), point.plus(inward.times(150)).plus(aside.times(60))));
    }
    return point;
  }

  private void cut(Brace brace) {
    Vec3 inset = Segment.flat(Geometry.extent(brace)).unit().times(52.5);
    Vec3 foot = Geometry.start(brace).times(1000).plus(inset);
    Vec3 head = Geometry.end(brace).times(1000).minus(inset).minus(Vec3.Z.times(240));
    Vec3 aside = Vec3.Z.cross(inset).unit().times(30);
    timbers.add(
        new Timber(brace.getId(), "米松", rough(foot.plus(aside)), rough(head.plus(aside)), 45, 90));
  }

  /** From the top of the sill to the underside of the beam. */
  private void board(List<Wall> parts) {
    Wall first = parts.getFirst();
    double floor = floorUnder(first);
    double ceiling =
        house.getLevels().stream()
            .mapToDouble(Level::getZ)
            .filter(z -> z > floor)
            .min()
            .orElseThrow();
    Segment plan = SpanAxis.of(first).inPlan();
    Vec3 aside =
        Vec3.Z.cross(plan.extent())
            .unit()
            .times(first.getCurve().getId().equals("gypsum") ? 59 : -61);
    Vec3 inset = plan.extent().unit().times(52.5);
    Vec3 start = plan.start().times(1000).plus(aside);
    Vec3 end = plan.end().times(1000).plus(aside);
    double sill =
        parts.stream()
            .filter(wall -> ElementPoints.low(wall) == floor)
            .mapToDouble(ElementPoints::high)
            .max()
            .orElse(floor);
    double head =
        parts.stream()
            .filter(wall -> ElementPoints.high(wall) == ceiling)
            .mapToDouble(ElementPoints::low)
            .min()
            .orElse(ceiling);
    Segment opening =
        new Segment(
            start.plus(inset).plus(Vec3.Z.times(1000 * sill + (sill > floor ? 22.5 : 0))),
            end.minus(inset).plus(Vec3.Z.times(1000 * head - 22.5)));
    boards.add(
        new Board(
            JAPANESE.get(first.getCurve().getId()),
            rough(start.plus(Vec3.Z.times(1000 * floor))),
            rough(end.plus(Vec3.Z.times(1000 * ceiling - 240))),
            head > sill ? List.of(opening) : List.of()));
  }

  private double floorUnder(Wall wall) {
    return house.getLevels().stream()
        .mapToDouble(Level::getZ)
        .filter(z -> z <= ElementPoints.low(wall))
        .max()
        .orElseThrow();
  }

  private Vec3 rough(Vec3 point) {
    return point.plus(
        new Vec3(random.nextDouble(-4, 4), random.nextDouble(-4, 4), random.nextDouble(-4, 4)));
  }
}
