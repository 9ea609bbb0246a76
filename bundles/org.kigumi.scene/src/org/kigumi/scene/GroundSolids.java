package org.kigumi.scene;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.analysis.spi.Polygon;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.io.Numbers;
import org.kigumi.model.Foot;
import org.kigumi.model.Footing;
import org.kigumi.model.House;
import org.kigumi.model.Level;
import org.kigumi.model.Member;
import org.kigumi.model.Terrace;
import org.kigumi.model.TerraceKind;
import org.kigumi.result.DamageState;
import org.kigumi.solver.Vec3;

/** The ground, and the terraces and stones on it. They hang on no node. */
record GroundSolids(House house) {
  /** The node of a point that does not move. */
  static final int FIXED = -1;

  private static final int STONE = 0x9da1a3;
  private static final int PODIUM = 0xbdbdb8;
  private static final int MOUND = 0xe4e2da;

  /** A sill's centre line is at its level, so the ground is drawn this much lower, in m. */
  private static final double UNDER_SILLS = 0.055;

  double height() {
    return ElementPoints.placed(house, Terrace.class).stream()
        .filter(terrace -> terrace.getKind() == TerraceKind.GROUND)
        .mapToDouble(ElementPoints::low)
        .findFirst()
        .orElse(
            base()
                - (ElementPoints.placed(house, Member.class).stream()
                        .anyMatch(member -> ElementPoints.same(ElementPoints.high(member), base()))
                    ? UNDER_SILLS
                    : 0));
  }

  List<SceneSolid> solids() {
    double ground = height();
    Stream<SceneSolid> terraces =
        ElementPoints.placed(house, Terrace.class).stream()
            .filter(
                terrace ->
                    terrace.getKind() != TerraceKind.GROUND && Polygon.of(terrace).area() > 0)
            .map(
                terrace ->
                    block(
                        terrace.getId(),
                        Polygon.of(terrace),
                        ground,
                        terrace.getKind() == TerraceKind.MOUND
                            ? MOUND
                            : terrace.getKind() == TerraceKind.STONE ? STONE : PODIUM));
    return Stream.concat(
            terraces,
            stones().entrySet().stream()
                .filter(stone -> stone.getValue() > 0)
                .map(
                    stone ->
                        block(
                            "",
                            new Polygon(
                                SolidFaces.section(
                                    stone.getKey().plus(Vec3.Z.times(0.003)),
                                    Vec3.X.times(stone.getValue() / 2),
                                    Vec3.Y.times(stone.getValue() / 2))),
                            ground,
                            STONE)))
        .toList();
  }

  /** The side of the stone under each foot. */
  private Map<Vec3, Double> stones() {
    Map<Vec3, Double> stones = new LinkedHashMap<>();
    double base = base();
    UnaryOperator<Vec3> rounded =
        at ->
            new Vec3(
                Numbers.rounded(at.x(), 3), Numbers.rounded(at.y(), 3), Numbers.rounded(at.z(), 3));
    ElementPoints.placed(house, Member.class).stream()
        .flatMap(member -> ElementPoints.of(member).stream())
        .filter(end -> ElementPoints.same(end.z(), base))
        .forEach(
            end ->
                stones.put(
                    rounded.apply(end),
                    house.getBase() == Footing.SLIDING ? house.getStoneSize() : 0));
    for (Foot foot : ElementPoints.placed(house, Foot.class)) {
      boolean slides =
          (foot.isSetFooting() ? foot.getFooting() : house.getBase()) == Footing.SLIDING;
      stones.put(
          rounded.apply(Geometry.point(foot.getAt())),
          !slides ? 0 : foot.isSetStoneSize() ? foot.getStoneSize() : house.getStoneSize());
    }
    return stones;
  }

  private double base() {
    return house.getLevels().stream().mapToDouble(Level::getZ).min().orElse(0);
  }

  private static SceneSolid block(String element, Polygon top, double ground, int colour) {
    List<Vec3> faces = new ArrayList<>();
    SolidFaces.triangles(top).forEach(triangle -> faces.addAll(SolidFaces.fan(triangle)));
    List<Vec3> corners = top.corners();
    for (int i = 0; i < corners.size(); i++) {
      Vec3 one = corners.get(i);
      Vec3 next = corners.get((i + 1) % corners.size());
      faces.addAll(
          List.of(
              one, next, new Vec3(next.x(), next.y(), ground), new Vec3(one.x(), one.y(), ground)));
    }
    return new SceneSolid(
        element,
        SolidCategory.GROUND,
        0,
        colour,
        new int[0],
        DamageState.INTACT,
        SolidRotation.NONE,
        new int[0],
        faces.stream().map(point -> new SceneSolid.Point(FIXED, point)).toList());
  }
}
