package org.kigumi.scene;

import java.util.List;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.model.Member;
import org.kigumi.model.geometry.Positions;
import org.kigumi.result.DamageState;
import org.kigumi.solver.Vec3;

/** The lengths of one member as boxes of its true section. */
record MemberSolids(Member member, NodeLookup lookup) {
  private static final int WOOD = 0xc4a884;

  /**
   * Columns and beams of one width would flicker where their faces meet, so each way is this much
   * thinner than the last, in m.
   */
  private static final double EASE = 0.0015;

  SceneSolid whole(int storey) {
    return box(
        0, 0, Geometry.start(member), Geometry.end(member), SolidRotation.NONE, new int[0], storey);
  }

  SceneSolid piece(int part, int storey) {
    int start = lookup.part(part).nodes().getFirst();
    int end = lookup.part(part).nodes().getLast();
    return box(
        start,
        end,
        lookup.position(start),
        lookup.position(end),
        lookup.rolling(start, end, Geometry.widthAxis(member)),
        new int[] {part},
        storey);
  }

  private SceneSolid box(
      int start, int end, Vec3 from, Vec3 to, SolidRotation turn, int[] parts, int storey) {
    Vec3 axis = Geometry.extent(member).unit();
    Vec3 widthward = Geometry.widthAxis(member);
    double ease = EASE * (2 * Math.abs(axis.z()) + Math.abs(axis.y()));
    Vec3 halfWidth = widthward.times(member.getWidth() / 2 - ease);
    Vec3 halfDepth = axis.cross(widthward).times(member.getDepth() / 2 - ease);
    // A beam runs on to the far face of what it meets, which closes the corners.
    Vec3 past = axis.times(Positions.isUpright(member) ? 0 : member.getWidth() / 2 - 3 * EASE);
    List<SceneSolid.Point> points =
        SolidFaces.prism(
            SolidFaces.section(
                    ElementPoints.same(from, Geometry.start(member)) ? from.minus(past) : from,
                    halfWidth,
                    halfDepth)
                .stream()
                .map(point -> lookup.point(start, point))
                .toList(),
            SolidFaces.section(
                    ElementPoints.same(to, Geometry.end(member)) ? to.plus(past) : to,
                    halfWidth,
                    halfDepth)
                .stream()
                .map(point -> lookup.point(end, point))
                .toList());
    return new SceneSolid(
        member.getId(),
        SolidCategory.FRAME,
        storey,
        Shading.varied(WOOD, String.valueOf(member.getId()).hashCode()),
        parts,
        DamageState.INTACT,
        turn,
        start == end ? new int[0] : new int[] {start, end}, // one that has parted is not drawn
        points);
  }
}
