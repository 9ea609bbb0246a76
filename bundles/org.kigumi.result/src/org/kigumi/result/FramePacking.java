package org.kigumi.result;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * The content of a chunk of frames: for each node, seven {@link PackedSeries} over time. A node
 * moves much as its partner does, so a marked series is the difference from the partner's.
 */
final class FramePacking {
  static final int MOST_FRAMES = 25;

  // Steps to a metre of displacement, and to one of a quaternion's components.
  private static final float PER_METRE = 10_000;
  private static final float PER_UNIT = 4096;

  private static final int SERIES = 7;

  /** x, y and z of each node. */
  private final float[] atRest;

  /** The first node at the same place, or else the one before. */
  private final int[] partners;

  FramePacking(RunHeader header) {
    atRest = new float[3 * header.nodes().size()];
    partners = new int[header.nodes().size()];
    Map<List<Double>, Integer> firsts = new HashMap<>();
    for (int node = 0; node < partners.length; node++) {
      List<Double> place = header.nodes().get(node);
      partners[node] = firsts.getOrDefault(place, node - 1);
      firsts.putIfAbsent(place, node);
      for (int axis = 0; axis < 3; axis++) {
        atRest[3 * node + axis] = place.get(axis).floatValue();
      }
    }
  }

  ByteBuffer pack(List<Snapshot> frames) {
    int count = frames.size();
    ByteBuffer out =
        ByteBuffer.allocate(
            Integer.BYTES
                + Double.BYTES * count
                + SERIES * partners.length * PackedSeries.mostBytes(count));
    out.putInt(count);
    int[][] steps = new int[SERIES * partners.length][count];
    for (int frame = 0; frame < count; frame++) {
      out.putDouble(frames.get(frame).time());
      quantise(frames.get(frame), frame, steps);
    }
    int[] series = new int[count];
    for (int index = 0; index < steps.length; index++) {
      int[] own = steps[index];
      int partner = partners[index / SERIES];
      int[] other = partner < 0 ? new int[count] : steps[SERIES * partner + index % SERIES];
      for (int frame = 0; frame < count; frame++) {
        series[frame] = own[frame] - other[frame];
      }
      int alone = PackedSeries.form(own);
      int beside = PackedSeries.form(series);
      if (beside >= alone) {
        System.arraycopy(own, 0, series, 0, count);
      }
      PackedSeries.write(series, Math.min(alone, beside), beside < alone, out);
    }
    return out.flip();
  }

  private void quantise(Snapshot snapshot, int frame, int[][] steps) {
    for (int node = 0; node < partners.length; node++) {
      for (int i = 0; i < 3; i++) {
        steps[SERIES * node + i][frame] =
            PackedSeries.steps(
                snapshot.positions()[3 * node + i] - atRest[3 * node + i], PER_METRE);
      }
      for (int i = 0; i < 4; i++) {
        steps[SERIES * node + 3 + i][frame] =
            PackedSeries.steps(snapshot.quaternions()[4 * node + i], PER_UNIT);
      }
    }
  }

  /** With which the content starts. */
  static double[] times(ByteBuffer content) {
    double[] times = new double[content.getInt()];
    Arrays.setAll(times, frame -> content.getDouble());
    return times;
  }

  /** Gives each frame of a chunk by its number there. */
  IntFunction<Snapshot> unpack(ByteBuffer content) {
    double[] times = times(content);
    int[][] steps = new int[SERIES * partners.length][times.length];
    for (int index = 0; index < steps.length; index++) {
      if (PackedSeries.read(content, steps[index])) {
        int[] other = steps[SERIES * partners[index / SERIES] + index % SERIES];
        for (int frame = 0; frame < times.length; frame++) {
          steps[index][frame] += other[frame];
        }
      }
    }
    return frame -> snapshot(times[frame], frame, steps);
  }

  private Snapshot snapshot(double time, int frame, int[][] steps) {
    float[] positions = atRest.clone();
    float[] quaternions = new float[4 * partners.length];
    for (int node = 0; node < partners.length; node++) {
      for (int i = 0; i < 3; i++) {
        positions[3 * node + i] += steps[SERIES * node + i][frame] / PER_METRE;
      }
      for (int i = 0; i < 4; i++) {
        quaternions[4 * node + i] = steps[SERIES * node + 3 + i][frame] / PER_UNIT;
      }
    }
    return new Snapshot(time, positions, quaternions);
  }

  /** From the chunk of one frame in format 1. */
  Snapshot unpackPose(ByteBuffer content) {
    double time = content.getDouble();
    float[] positions = new float[atRest.length];
    content.asFloatBuffer().get(positions);
    content.position(content.position() + Float.BYTES * positions.length);
    float[] quaternions = new float[4 * partners.length];
    for (int i = 0; i < quaternions.length; i++) {
      quaternions[i] = content.getShort() / (float) Short.MAX_VALUE;
    }
    return new Snapshot(time, positions, quaternions);
  }
}
