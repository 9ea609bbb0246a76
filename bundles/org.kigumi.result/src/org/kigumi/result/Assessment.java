package org.kigumi.result;

import com.google.gson.annotations.SerializedName;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.io.Numbers;

/**
 * The judgement of one run. It is made once, by {@link #of}, and everything else only shows it.
 *
 * @param reasons why a house that stands has no better verdict, the gravest first
 * @param collapse the first event that could kill; absent if the house stands
 * @param storeyCollapse the first collapse of a whole storey, which may be the same event
 * @param driftRad the peak of any line of columns or any post, up to the collapse
 * @param assumedJoints whether an import assumed some of the joints, so that it is not the real
 *     house's
 * @param basis that of the house, such as as-built; absent from older files
 * @noinstantiate It may gain components.
 */
public record Assessment(
    Verdict verdict,
    List<Reason> reasons,
    @Nullable Collapse collapse,
    @Nullable Collapse storeyCollapse,
    double driftRad,
    DriftLimits driftLimits,
    FallLimits fallLimits,
    boolean assumedJoints,
    @Nullable String basis) {

  /** From the best. */
  public enum Verdict {
    @SerializedName("slight")
    SLIGHT,
    @SerializedName("damaged")
    DAMAGED,
    @SerializedName("severe")
    SEVERE,
    @SerializedName("collapses")
    COLLAPSES;

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** From the gravest. */
  public enum Reason {
    @SerializedName("columns_past_safety_limit")
    COLUMNS_PAST_SAFETY_LIMIT(Verdict.SEVERE),
    @SerializedName("posts_past_safety_limit")
    POSTS_PAST_SAFETY_LIMIT(Verdict.SEVERE),
    /** Too light for a collapse, as a lintel is; or a wall's skin. */
    @SerializedName("piece_fell")
    PIECE_FELL(Verdict.SEVERE),
    @SerializedName("columns_past_damage_limit")
    COLUMNS_PAST_DAMAGE_LIMIT(Verdict.DAMAGED),
    @SerializedName("posts_past_damage_limit")
    POSTS_PAST_DAMAGE_LIMIT(Verdict.DAMAGED),
    @SerializedName("piece_broke")
    PIECE_BROKE(Verdict.DAMAGED);

    private final Verdict verdict;

    Reason(Verdict verdict) {
      this.verdict = verdict;
    }

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * What was seen in a run.
   *
   * @param collapses of two at one moment, or with no time, the earlier in the list counts
   * @param columnsRad the peak drift of any storey's worst line
   * @param postsRad the peak drift of any of the {@link UnmeasuredPosts}
   */
  public record Observations(
      List<Collapse> collapses,
      double columnsRad,
      double postsRad,
      boolean pieceFell,
      boolean pieceBroke) {}

  public static Assessment of(Observations seen, DriftLimits drifts, FallLimits falls) {
    List<Collapse> inOrder =
        seen.collapses().stream()
            .sorted(
                Comparator.comparingDouble(
                    each -> Objects.requireNonNullElse(each.timeS(), Double.MAX_VALUE)))
            .toList();
    List<Collapse> ofStoreys =
        inOrder.stream().filter(each -> each.cause() == Collapse.Cause.STOREY).toList();
    List<Reason> reasons = inOrder.isEmpty() ? reasons(seen, drifts) : List.of();
    Verdict standing = reasons.isEmpty() ? Verdict.SLIGHT : reasons.getFirst().verdict;
    return new Assessment(
        inOrder.isEmpty() ? standing : Verdict.COLLAPSES,
        reasons,
        inOrder.isEmpty() ? null : inOrder.getFirst(),
        ofStoreys.isEmpty() ? null : ofStoreys.getFirst(),
        Numbers.rounded(Math.max(seen.columnsRad(), seen.postsRad()), 6),
        drifts,
        falls,
        false,
        null);
  }

  public Assessment withAssumedJoints(boolean assumed) {
    return new Assessment(
        verdict,
        reasons,
        collapse,
        storeyCollapse,
        driftRad,
        driftLimits,
        fallLimits,
        assumed,
        basis);
  }

  public Assessment withBasis(String used) {
    return new Assessment(
        verdict,
        reasons,
        collapse,
        storeyCollapse,
        driftRad,
        driftLimits,
        fallLimits,
        assumedJoints,
        used);
  }

  public boolean collapsed() {
    return verdict == Verdict.COLLAPSES;
  }

  /** Of a house that stands. */
  public boolean isPastSafetyLimit() {
    return reasons.contains(Reason.COLUMNS_PAST_SAFETY_LIMIT)
        || reasons.contains(Reason.POSTS_PAST_SAFETY_LIMIT);
  }

  private static List<Reason> reasons(Observations seen, DriftLimits limits) {
    List<Reason> reasons = new ArrayList<>();
    if (seen.columnsRad() > limits.safetyRad()) {
      reasons.add(Reason.COLUMNS_PAST_SAFETY_LIMIT);
    } else if (seen.columnsRad() > limits.damageRad()) {
      reasons.add(Reason.COLUMNS_PAST_DAMAGE_LIMIT);
    }
    if (seen.postsRad() > limits.safetyRad()) {
      reasons.add(Reason.POSTS_PAST_SAFETY_LIMIT);
    } else if (seen.postsRad() > limits.damageRad()) {
      reasons.add(Reason.POSTS_PAST_DAMAGE_LIMIT);
    }
    if (seen.pieceFell()) {
      reasons.add(Reason.PIECE_FELL);
    }
    if (seen.pieceBroke()) {
      reasons.add(Reason.PIECE_BROKE);
    }
    return reasons.stream().sorted().toList();
  }
}
