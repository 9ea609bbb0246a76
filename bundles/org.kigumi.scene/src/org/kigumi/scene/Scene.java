package org.kigumi.scene;

import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;
import org.kigumi.model.House;
import org.kigumi.result.DamageState;
import org.kigumi.result.RunHeader;
import org.kigumi.result.Snapshot;
import org.kigumi.solver.Vec3;

/**
 * A house as solids that hang on nodes.
 *
 * @param rest x, y and z of each node of the result, and then of each roll point
 * @param storeys the names of its storeys, and then of the roof
 * @param ground the height of the ground
 * @param centre of the sphere that holds it at rest
 */
public record Scene(
    float[] rest,
    List<RollPoint> rollPoints,
    List<SceneSolid> solids,
    List<String> storeys,
    double ground,
    Vec3 centre,
    double radius) {
  /** A house that does not move, and may have errors. */
  public static Scene of(House house) {
    return new SceneBuilder(house, new NodeLookup(List.of(Vec3.ZERO), List.of())).build();
  }

  public static Scene of(House house, RunHeader run) {
    return new SceneBuilder(
            house,
            new NodeLookup(
                run.nodes().stream().map(at -> new Vec3(at.get(0), at.get(1), at.get(2))).toList(),
                run.parts()))
        .build();
  }

  /** Its nodes in a frame of the result. */
  public float[] nodes(Snapshot frame) {
    float[] nodes = Arrays.copyOf(frame.positions(), rest.length);
    int at = rest.length - 3 * rollPoints.size();
    for (RollPoint point : rollPoints) {
      Vector3d position = point.in(frame);
      for (int axis = 0; axis < 3; axis++) {
        nodes[at++] = (float) position.get(axis);
      }
    }
    return nodes;
  }

  public SceneFrame atRest(SceneStyle look) {
    return SceneFrame.of(this, rest, part -> DamageState.INTACT, look);
  }

  /** Whether the nodes have pulled a solid apart. */
  public boolean isTorn(SceneSolid solid, float[] nodes) {
    for (int i = 0; i < solid.seams().length; i += 2) {
      double was = distance(rest, solid.seams()[i], solid.seams()[i + 1]);
      if (Math.abs(distance(nodes, solid.seams()[i], solid.seams()[i + 1]) - was)
          > SceneSolid.TEARING * was) {
        return true;
      }
    }
    return false;
  }

  /** The nodes with their movements multiplied. */
  public float[] magnified(float[] nodes, double factor) {
    float[] shown = new float[nodes.length];
    for (int i = 0; i < shown.length; i++) {
      shown[i] = (float) (rest[i] + factor * (nodes[i] - rest[i]));
    }
    return shown;
  }

  private static double distance(float[] nodes, int one, int other) {
    double x = nodes[3 * one] - nodes[3 * other];
    double y = nodes[3 * one + 1] - nodes[3 * other + 1];
    double z = nodes[3 * one + 2] - nodes[3 * other + 2];
    return Math.sqrt(x * x + y * y + z * z);
  }
}
