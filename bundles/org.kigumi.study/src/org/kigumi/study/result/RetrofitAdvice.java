package org.kigumi.study.result;

import com.google.gson.annotations.SerializedName;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What a search for a retrofit found. Its study has one series: the house before, and after; or
 * where no plan was found, with everything strengthened.
 *
 * @param found whether the measures reach the target; if not, there are none
 * @param measures empty too where the house needs none
 * @param priceOfEverything of the strongest measure at every place that is allowed
 * @param everythingMisses whether a run has shown that to miss the target
 * @param house the fingerprint of the house that was searched
 * @param proofs of the plan, or with none of everything, under each wave; absent from older results
 * @noinstantiate It may gain components.
 */
public record RetrofitAdvice(
    Target target,
    boolean found,
    List<Measure> measures,
    double price,
    double priceOfEverything,
    boolean everythingMisses,
    int plansTried,
    String house,
    double addedWeightKn,
    @Nullable List<Proof> proofs) {
  /**
   * @param margin the scale up to which the house must stand whole
   * @param drift the most that any line of columns or post may drift at a scale of 1, in rad
   * @param waves under how many motions both must hold
   */
  public record Target(double margin, @Nullable Double drift, int waves) {
    /** Older results give no number of waves, and had one. */
    public Target {
      waves = Math.max(1, waves);
    }
  }

  /** The runs under one wave, at the scales of the target. */
  public record Proof(String motion, List<CaseTrial> runs) {}

  /** A wall in a bay, or hardware at the end of a column. */
  public enum Kind {
    @SerializedName("wall")
    WALL,
    @SerializedName("hardware")
    HARDWARE
  }

  /**
   * @param site the id of its bay or joint
   * @param entry the id of its curve or joint in the catalogue
   * @param storey the id of the level that the storey stands on
   */
  public record Measure(
      Kind kind,
      String site,
      String entry,
      int layers,
      String storey,
      String place,
      double price) {}
}
