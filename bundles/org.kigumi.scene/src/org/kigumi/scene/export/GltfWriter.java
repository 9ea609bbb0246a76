package org.kigumi.scene.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.kigumi.diagnostics.InputException;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.io.Messages;
import org.kigumi.result.DamageState;
import org.kigumi.scene.Playback;
import org.kigumi.scene.Scene;
import org.kigumi.scene.SceneFrame;
import org.kigumi.scene.SceneSolid;
import org.kigumi.scene.SceneStyle;
import org.kigumi.scene.SolidCategory;
import org.kigumi.scene.SolidRotation;
import org.kigumi.solver.Vec3;

/**
 * A result as one skinned mesh for each kind of solid. Each node that a solid hangs on is a joint.
 * glTF cannot animate a colour, so solids keep their own; a mark appears in the colour of its last
 * state, when it reaches it.
 */
final class GltfWriter {
  private static final Messages TEXT = Messages.of(GltfWriter.class);

  /** The most bytes of animation, and the most joints that a vertex can name. */
  private static final double LARGEST = 150e6;

  private static final int MOST_JOINTS = 65_535;

  private final Playback result;
  private final Scene scene;
  private final SceneStyle look;
  private final ExportRange clip;
  private final GlbFile file = new GlbFile();
  private final List<float[]> frames = new ArrayList<>();
  private final List<float[]> trueFrames = new ArrayList<>();
  private final Map<Object, Integer> samplerOf = new HashMap<>();
  private final List<Object> samplers = new ArrayList<>();
  private final List<Object> channels = new ArrayList<>();
  private final List<Vec3> jointsAtRest = new ArrayList<>();
  private int times;

  GltfWriter(Playback result, SceneStyle look, ExportRange clip) {
    this.result = result;
    this.look = look;
    this.clip = clip;
    scene = result.scene();
  }

  byte[] bytes(ProgressMonitor monitor) throws IOException, InputException {
    double size =
        16.0
            * clip.frames()
            * (scene.rest().length / 3
                + scene.solids().stream().map(SceneSolid::turn).distinct().count());
    if (size > LARGEST) {
      throw TEXT.refusal("gltf.large", Math.rint(size / 1e6), LARGEST / 1e6);
    }
    float[] seconds = new float[clip.frames()];
    for (int frame = 0; frame < clip.frames(); frame++) {
      monitor.stopIfCancelled();
      seconds[frame] = (float) frame / clip.framesPerSecond();
      trueFrames.add(result.nodesAt(clip.time(frame)));
      frames.add(
          look.magnify() == 1
              ? trueFrames.getLast()
              : scene.magnified(trueFrames.getLast(), look.magnify()));
    }
    times = file.floats(seconds, 1, true);
    file.add(
        "materials",
        Map.of(
            "doubleSided",
            true,
            "pbrMetallicRoughness",
            Map.of("metallicFactor", 0, "roughnessFactor", 0.9)));
    Map<SolidCategory, List<SceneSolid>> kinds =
        scene.solids().stream()
            .filter(
                solid -> look.shows(solid) && lastState(solid).compareTo(solid.shownFrom()) >= 0)
            .collect(
                Collectors.groupingBy(SceneSolid::category, TreeMap::new, Collectors.toList()));
    kinds.forEach(this::addMesh);
    if (jointsAtRest.isEmpty() || jointsAtRest.size() > MOST_JOINTS) {
      throw TEXT.refusal("gltf.joints", jointsAtRest.size(), MOST_JOINTS);
    }
    assemble(List.copyOf(kinds.keySet()));
    return file.bytes();
  }

  private void assemble(List<SolidCategory> kinds) {
    List<Integer> joints = IntStream.range(0, jointsAtRest.size()).boxed().toList();
    // glTF has Y up.
    List<Integer> roots =
        new ArrayList<>(
            List.of(
                file.add(
                    "nodes",
                    Map.of(
                        "name",
                        result.name(),
                        "children",
                        joints,
                        "rotation",
                        List.of(-Math.sqrt(0.5), 0, 0, Math.sqrt(0.5))))));
    float[] unbind = new float[16 * joints.size()];
    joints.forEach(
        joint ->
            new Matrix4d()
                .translation(
                    -jointsAtRest.get(joint).x(),
                    -jointsAtRest.get(joint).y(),
                    -jointsAtRest.get(joint).z())
                .get(unbind, 16 * joint));
    file.add(
        "skins", Map.of("joints", joints, "inverseBindMatrices", file.floats(unbind, 16, false)));
    kinds.forEach(
        kind ->
            roots.add(
                file.add(
                    "nodes",
                    Map.of("name", kind.label(), "mesh", kinds.indexOf(kind), "skin", 0))));
    file.add("scenes", Map.of("nodes", roots));
    if (!channels.isEmpty()) {
      file.add(
          "animations", Map.of("name", result.name(), "samplers", samplers, "channels", channels));
    }
  }

  private void addMesh(SolidCategory kind, List<SceneSolid> solids) {
    int count = solids.stream().mapToInt(solid -> solid.points().size()).sum();
    float[] positions = new float[3 * count];
    float[] colours = new float[3 * count];
    float[] weights = new float[4 * count];
    int[] joints = new int[4 * count];
    int vertex = 0;
    for (SceneSolid solid : solids) {
      Map<Integer, Integer> own = new HashMap<>();
      boolean[] there = presence(solid);
      int colour =
          kind == SolidCategory.MARKS ? look.palette().colour(lastState(solid), 0) : solid.colour();
      for (SceneSolid.Point point : solid.points()) {
        double[] at = position(scene.rest(), point.node()).plus(point.offset()).toArray();
        for (int axis = 0; axis < 3; axis++) {
          positions[3 * vertex + axis] = (float) at[axis];
          colours[3 * vertex + axis] =
              (float)
                  Math.pow(
                      (colour >> 16 - 8 * axis & 0xff) / 255.0, 2.2); // glTF's colours are linear
        }
        joints[4 * vertex] =
            own.computeIfAbsent(point.node(), node -> addJoint(solid, node, there));
        weights[4 * vertex++] = 1;
      }
    }
    int[] triangles =
        IntStream.range(0, count / 4)
            .flatMap(face -> IntStream.of(0, 1, 2, 0, 2, 3).map(corner -> 4 * face + corner))
            .toArray();
    file.add(
        "meshes",
        Map.of(
            "name",
            kind.label(),
            "primitives",
            List.of(
                Map.of(
                    "material",
                    0,
                    "indices",
                    file.indices(triangles),
                    "attributes",
                    Map.of(
                        "POSITION",
                        file.floats(positions, 3, true),
                        "COLOR_0",
                        file.floats(colours, 3, false),
                        "JOINTS_0",
                        file.shorts(joints, 4),
                        "WEIGHTS_0",
                        file.floats(weights, 4, false))))));
  }

  /** A solid that is not there is shrunk onto one of its nodes. */
  private int addJoint(SceneSolid solid, int node, boolean[] there) {
    jointsAtRest.add(position(scene.rest(), node));
    int joint =
        file.add(
            "nodes",
            Map.of("name", solid.element(), "translation", jointsAtRest.getLast().toArray()));
    if (node >= 0) {
      boolean always = IntStream.range(0, there.length).allMatch(frame -> there[frame]);
      int home = solid.points().getFirst().node();
      animate(
          joint,
          "translation",
          always || node == home ? node : new Object(),
          frame -> position(frames.get(frame), there[frame] ? node : home).toArray());
      if (!solid.turn().equals(SolidRotation.NONE)) {
        animate(
            joint,
            "rotation",
            solid.turn(),
            frame -> {
              Quaterniond turn =
                  solid
                      .turn()
                      .rotation(scene.rest(), frames.get(frame))
                      .getNormalizedRotation(new Quaterniond())
                      .normalize();
              return new double[] {turn.x, turn.y, turn.z, turn.w};
            });
      }
      if (!always) {
        animate(
            joint, "scale", there, frame -> there[frame] ? new double[] {1, 1, 1} : new double[3]);
      }
    }
    return joint;
  }

  /** Joints with one key share their numbers. */
  private void animate(int joint, String path, Object key, IntFunction<double[]> value) {
    int sampler =
        samplerOf.computeIfAbsent(
            key,
            unused -> {
              double[] numbers =
                  IntStream.range(0, frames.size())
                      .mapToObj(value)
                      .flatMapToDouble(Arrays::stream)
                      .toArray();
              float[] values = new float[numbers.length];
              IntStream.range(0, values.length).forEach(i -> values[i] = (float) numbers[i]);
              samplers.add(
                  Map.of(
                      "input",
                      times,
                      "output",
                      file.floats(values, values.length / frames.size(), false),
                      "interpolation",
                      path.equals("scale") ? "STEP" : "LINEAR"));
              return samplers.size() - 1;
            });
    channels.add(Map.of("sampler", sampler, "target", Map.of("node", joint, "path", path)));
  }

  private boolean[] presence(SceneSolid solid) {
    double from =
        solid.category() == SolidCategory.MARKS ? result.timeOf(solid, lastState(solid)) : 0;
    boolean[] there = new boolean[frames.size()];
    IntStream.range(0, there.length)
        .forEach(
            frame ->
                there[frame] =
                    clip.time(frame) >= from && !scene.isTorn(solid, trueFrames.get(frame)));
    return there;
  }

  private DamageState lastState(SceneSolid solid) {
    return SceneFrame.stateOf(solid, result.damageAt(clip.to()));
  }

  private static Vec3 position(float[] nodes, int node) {
    return node < 0
        ? Vec3.ZERO
        : new Vec3(nodes[3 * node], nodes[3 * node + 1], nodes[3 * node + 2]);
  }
}
