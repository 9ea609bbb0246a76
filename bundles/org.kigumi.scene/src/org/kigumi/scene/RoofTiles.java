package org.kigumi.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.analysis.spi.Polygon;
import org.kigumi.result.DamageState;
import org.kigumi.solver.Vec3;

/**
 * Roofing as small rigid tiles, each riding on the frame near it. They stay whole when the frame
 * comes apart.
 */
record RoofTiles(String element, NodeLookup lookup, int storey) {
  private static final int SLATE = 0x66717f;

  // In m: a tile's size along and up the slope, its height over the rafters' centres, and the step
  // at its lower edge.
  private static final double WIDTH = 0.9;
  private static final double LENGTH = 0.45;
  private static final double LIFT = 0.17;
  private static final double STEP = 0.03;

  /** Each covers a little of its neighbours, so that a sway opens no gaps. */
  private static final double LAP = 0.06;

  private static final int MOST_EACH_WAY = 30;

  List<SceneSolid> over(Polygon plane) {
    List<List<Vec3>> patches =
        plane.corners().size() <= 4 ? List.of(plane.corners()) : SolidFaces.triangles(plane);
    return patches.stream().flatMap(patch -> tile(fromEaves(patch)).stream()).toList();
  }

  /** Four corners, of which the first two are the lowest side. A triangle has its tip twice. */
  private static List<Vec3> fromEaves(List<Vec3> patch) {
    int count = patch.size();
    int first =
        IntStream.range(0, count)
            .boxed()
            .min(Comparator.comparingDouble(i -> patch.get(i).z() + patch.get((i + 1) % count).z()))
            .orElse(0);
    return IntStream.range(0, 4)
        .mapToObj(i -> patch.get((first + Math.min(i, count - 1)) % count))
        .toList();
  }

  private List<SceneSolid> tile(List<Vec3> corners) {
    int rows =
        cuts(
            corners.get(3).plus(corners.get(2)).minus(corners.get(0)).minus(corners.get(1)).length()
                / 2,
            LENGTH);
    List<SceneSolid> tiles = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      double low = (double) row / rows;
      double high = Math.min(1, (row + 1 + 4 * LAP) / rows);
      int columns = cuts(at(corners, 1, low).minus(at(corners, 0, low)).length(), WIDTH);
      for (int column = 0; column < columns; column++) {
        double left = Math.max(0, (column - LAP) / columns);
        double right = Math.min(1, (column + 1 + LAP) / columns);
        // Straight up, so that two slopes still meet at their ridge or hip.
        Vec3 lift = Vec3.Z.times(LIFT + 0.004 * (column % 2));
        Vec3 edge = lift.plus(Vec3.Z.times(STEP));
        List<Vec3> face =
            List.of(
                at(corners, left, low).plus(edge),
                at(corners, right, low).plus(edge),
                at(corners, right, high).plus(lift),
                at(corners, left, high).plus(lift));
        List<Vec3> nose =
            List.of(
                face.get(0),
                face.get(1),
                face.get(1).minus(Vec3.Z.times(2 * STEP)),
                face.get(0).minus(Vec3.Z.times(2 * STEP)));
        SolidRotation turn = lookup.near(new Polygon(face).centre());
        tiles.add(
            new SceneSolid(
                element,
                SolidCategory.ROOF,
                storey,
                Shading.varied(SLATE, 31 * row + 17 * column * column),
                new int[0],
                DamageState.INTACT,
                turn,
                new int[0],
                Stream.concat(face.stream(), nose.stream())
                    .map(point -> lookup.point(turn.from(), point))
                    .toList()));
      }
    }
    return tiles;
  }

  private static int cuts(double length, double size) {
    return Math.clamp(Math.round(length / size), 1, MOST_EACH_WAY);
  }

  private static Vec3 at(List<Vec3> corners, double along, double upward) {
    Vec3 eave = corners.get(0).times(1 - along).plus(corners.get(1).times(along));
    return eave.times(1 - upward)
        .plus(corners.get(3).times(1 - along).plus(corners.get(2).times(along)).times(upward));
  }
}
