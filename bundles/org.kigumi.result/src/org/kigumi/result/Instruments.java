package org.kigumi.result;

import com.google.gson.annotations.SerializedName;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * What a run measures beside its histories. Results of the first releases have none.
 *
 * @param plumbs pairs of nodes that stand one above the other
 * @param weights of each level, from the lowest
 * @noinstantiate It may gain components.
 */
public record Instruments(List<Gauge> gauges, List<Plumb> plumbs, List<Weight> weights) {
  public static final Instruments NONE = new Instruments(List.of(), List.of(), List.of());

  /**
   * What a gauge's two values are, and what its subject numbers. Lengths are in mm, angles in mrad,
   * forces in kN.
   */
  public enum Kind {
    /** Racking or slip, and shear, of a part. */
    @SerializedName("shear")
    SHEAR,
    /** Opening and tension of a part. */
    @SerializedName("tension")
    TENSION,
    /** Rotation and moment of a part. */
    @SerializedName("moment")
    MOMENT,
    /** Drift and shear of a storey, counted from zero. */
    @SerializedName("storey_x")
    STOREY_X,
    @SerializedName("storey_y")
    STOREY_Y,
    /** The movement along X and Y of the foot at a node. */
    @SerializedName("slide")
    SLIDE,
    /** The rise of the foot at a node, and the highest rise of any foot. */
    @SerializedName("lift")
    LIFT
  }

  /**
   * @param capacity the most that its second value can be; zero if there is no such bound
   */
  public record Gauge(Kind kind, int subject, double capacity) {}

  public record Plumb(int storey, int bottom, int top) {}

  public record Weight(String level, double totalKn) {}

  /** The numbers of the gauges that pass a test. */
  public int[] find(Predicate<Gauge> which) {
    return IntStream.range(0, gauges.size()).filter(i -> which.test(gauges.get(i))).toArray();
  }
}
