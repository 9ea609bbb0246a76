package org.kigumi.scene;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Intersectiond;
import org.joml.Matrix3d;
import org.kigumi.result.DamageState;
import org.kigumi.solver.Vec3;

/**
 * A scene at one moment: the faces to draw.
 *
 * @param corners x, y and z of the four corners of each face
 * @param solids for each face, the number of its solid
 */
public record SceneFrame(Scene scene, int count, float[] corners, int[] colours, int[] solids) {
  private static final int SELECTED = 0xe0309a;

  public static SceneFrame of(
      Scene scene, float[] nodes, IntFunction<DamageState> damage, SceneStyle look) {
    float[] shown = scene.magnified(nodes, look.magnify());
    int most = scene.solids().stream().mapToInt(solid -> solid.points().size() / 4).sum();
    SceneFrame all =
        new SceneFrame(scene, most, new float[12 * most], new int[most], new int[most]);
    int count = 0;
    for (int index = 0; index < scene.solids().size(); index++) {
      SceneSolid solid = scene.solids().get(index);
      DamageState state = stateOf(solid, damage);
      if (look.shows(solid)
          && state.compareTo(solid.shownFrom()) >= 0
          && !scene.isTorn(solid, nodes)) {
        int faces = solid.points().size() / 4;
        place(solid, solid.turn().rotation(scene.rest(), shown), shown, all.corners, 12 * count);
        Arrays.fill(
            all.colours,
            count,
            count + faces,
            look.selected().contains(solid.element()) && solid.category() != SolidCategory.MARKS
                ? SELECTED
                : look.palette().colour(state, solid.colour()));
        Arrays.fill(all.solids, count, count + faces, index);
        count += faces;
      }
    }
    return new SceneFrame(scene, count, all.corners, all.colours, all.solids);
  }

  /** The ground alone. */
  public static SceneFrame empty(Scene scene) {
    return new SceneFrame(scene, 0, new float[0], new int[0], new int[0]);
  }

  public static DamageState stateOf(SceneSolid solid, IntFunction<DamageState> damage) {
    DamageState worst = DamageState.INTACT;
    for (int part : solid.parts()) {
      DamageState state = damage.apply(part);
      worst = state.compareTo(worst) > 0 ? state : worst;
    }
    return worst;
  }

  public Vec3 corner(int face, int corner) {
    int at = 12 * face + 3 * corner;
    return new Vec3(corners[at], corners[at + 1], corners[at + 2]);
  }

  /**
   * Across the diagonals, which suits a warped face and a triangle alike. Zero for a face of no
   * area.
   */
  public Vec3 normal(int face) {
    Vec3 across =
        corner(face, 2).minus(corner(face, 0)).cross(corner(face, 3).minus(corner(face, 1)));
    return across.length() == 0 ? across : across.unit();
  }

  /** Points that bound the building, as far out as its shadows reach. */
  Stream<Vec3> outline() {
    return IntStream.range(0, count)
        .filter(face -> scene.solids().get(solids[face]).category() != SolidCategory.GROUND)
        .boxed()
        .flatMap(face -> Stream.of(corner(face, 0), corner(face, 2)))
        .filter(point -> point.minus(scene.centre()).length() < Shading.REACH * scene.radius());
  }

  /** The first solid that a ray meets. */
  public Optional<SceneSolid> pick(Vec3 from, Vec3 way) {
    double nearest = Double.POSITIVE_INFINITY;
    int hit = -1;
    for (int half = 0; half < 2 * count; half++) {
      Vec3 a = corner(half / 2, 0);
      Vec3 b = corner(half / 2, 1 + half % 2);
      Vec3 c = corner(half / 2, 2 + half % 2);
      double distance =
          Intersectiond.intersectRayTriangle(
              from.x(), from.y(), from.z(), way.x(), way.y(), way.z(), a.x(), a.y(), a.z(), b.x(),
              b.y(), b.z(), c.x(), c.y(), c.z(), 1e-12);
      if (distance > 0 && distance < nearest) {
        nearest = distance;
        hit = solids[half / 2];
      }
    }
    return hit < 0 ? Optional.empty() : Optional.of(scene.solids().get(hit));
  }

  private static void place(
      SceneSolid solid, Matrix3d turn, float[] nodes, float[] corners, int from) {
    int at = from;
    for (SceneSolid.Point point : solid.points()) {
      Vec3 offset = point.offset();
      for (int axis = 0; axis < 3; axis++) {
        corners[at++] =
            (float)
                (turn.get(0, axis) * offset.x()
                    + turn.get(1, axis) * offset.y()
                    + turn.get(2, axis) * offset.z()
                    + (point.node() < 0 ? 0 : nodes[3 * point.node() + axis]));
      }
    }
  }
}
