package org.kigumi.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.drawing.PanelLayers;
import org.kigumi.io.Messages;
import org.kigumi.model.Element;
import org.kigumi.model.House;
import org.kigumi.model.Level;
import org.kigumi.model.Member;
import org.kigumi.model.check.HouseLevels;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/** Puts the shapes of a house's elements and its ground together. */
final class SceneBuilder {
  private static final Messages TEXT = Messages.of(SceneBuilder.class);

  private final House house;
  private final NodeLookup lookup;
  private final List<Level> floors;

  SceneBuilder(House house, NodeLookup lookup) {
    this.house = house;
    this.lookup = lookup;
    floors = HouseLevels.floors(house);
  }

  Scene build() {
    Vec3 middle =
        SolidFaces.centre(
            ElementPoints.placed(house, Member.class).stream()
                .flatMap(member -> ElementPoints.of(member).stream())
                .toList());
    PanelLayers layers = new PanelLayers();
    List<SceneSolid> solids = new ArrayList<>();
    for (Element element : ElementPoints.placed(house, Element.class)) {
      solids.addAll(new ElementSolids(element, lookup, layers, middle, this::storeyOf).make());
    }
    GroundSolids grounds = new GroundSolids(house);
    solids.addAll(grounds.solids());
    List<Vec3> points = new ArrayList<>();
    for (SceneSolid solid : solids) {
      if (solid.category() != SolidCategory.GROUND && solid.category() != SolidCategory.MARKS) {
        // Three of its corners say well enough where it is.
        List.of(
                solid.points().getFirst(),
                solid.points().get(2),
                solid.points().get(Math.min(6, solid.points().size() - 1)))
            .forEach(point -> points.add(lookup.position(point.node()).plus(point.offset())));
      }
    }
    Vec3 centre = SolidFaces.centre(points);
    List<String> storeys =
        IntStream.range(0, Math.max(1, floors.size()))
            .mapToObj(
                i -> i + 1 < floors.size() ? TEXT.get("storey", i + 1) : TEXT.get("storey.top"))
            .toList();
    return new Scene(
        lookup.rest(),
        lookup.rollPoints(),
        List.copyOf(solids),
        storeys,
        grounds.height(),
        centre,
        Math.max(
            1, points.stream().mapToDouble(point -> point.minus(centre).length()).max().orElse(0)));
  }

  /** What lies at a level belongs to the storey that stands on it. */
  private int storeyOf(Vec3 point) {
    return (int)
        Math.max(
            0,
            floors.stream().filter(level -> level.getZ() <= point.z() + Positions.TOLERANCE).count()
                - 1);
  }
}
