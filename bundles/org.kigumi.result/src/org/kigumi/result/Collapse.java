package org.kigumi.result;

import com.google.gson.annotations.SerializedName;
import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;

/**
 * An event that could kill.
 *
 * @param storey counted from 1; a roof belongs to the top storey
 * @param direction +x, -x, +y or -y, whichever it leaned toward most; or down
 * @param timeS absent where a result of an earlier release does not tell it
 * @param element the member that fell or leaned, or whose foot fell; absent for a whole storey
 * @param weightKn what came down, of a part that fell
 * @noinstantiate It may gain components.
 */
public record Collapse(
    Cause cause,
    int storey,
    String direction,
    @Nullable Double timeS,
    @Nullable String element,
    @Nullable String place,
    @Nullable Double weightKn) {
  public static final String DOWN = "down";

  /** What it was. */
  public enum Cause {
    @SerializedName("storey")
    STOREY,
    /** A wing, a roof or another heavy part of the frame. */
    @SerializedName("part_fell")
    PART_FELL,
    /** Loaded {@link UnmeasuredPosts} leaned as far as a storey that collapses. */
    @SerializedName("posts_leaned")
    POSTS_LEANED,
    @SerializedName("foot_fell")
    FOOT_FELL,
    /** It was still getting worse when the time after the record ran out. */
    @SerializedName("still_moving")
    STILL_MOVING;

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public static Collapse of(Cause cause, int storey, String direction, @Nullable Double timeS) {
    return new Collapse(cause, storey, direction, timeS, null, null, null);
  }

  /**
   * @param lean its drift at that moment, in the unit of the limit
   * @param limit the drift at which it collapses; one that leans less was crushed
   */
  public static Collapse ofStorey(int storey, double timeS, ShakeResult.Pair lean, double limit) {
    boolean crushed = Math.hypot(lean.x(), lean.y()) < 0.99 * limit;
    return of(Cause.STOREY, storey, crushed ? DOWN : toward(lean.x(), lean.y()), timeS);
  }

  public static Collapse ofFoot(ShakeResult.Failure foot) {
    return of(Cause.FOOT_FELL, 1, DOWN, foot.timeS()).at(foot.element(), foot.place());
  }

  public static String toward(double x, double y) {
    boolean alongX = Math.abs(x) >= Math.abs(y);
    return ((alongX ? x : y) < 0 ? "-" : "+") + (alongX ? "x" : "y");
  }

  public Collapse at(String member, String where) {
    return new Collapse(cause, storey, direction, timeS, member, where, weightKn);
  }

  public Collapse weighing(double kilonewtons) {
    return new Collapse(cause, storey, direction, timeS, element, place, kilonewtons);
  }
}
