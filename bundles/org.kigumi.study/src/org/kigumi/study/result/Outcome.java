package org.kigumi.study.result;

import com.google.gson.annotations.SerializedName;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What a study keeps of one run.
 *
 * @param response absent if the run failed
 * @param error why it failed; absent otherwise
 */
public record Outcome(Verdict verdict, @Nullable Response response, @Nullable String error) {
  /** A run that failed says nothing of the house. */
  public enum Verdict {
    @SerializedName("stands")
    STANDS,
    @SerializedName("collapses")
    COLLAPSES,
    @SerializedName("failed")
    FAILED
  }

  public static Outcome of(Response response) {
    return new Outcome(
        response.collapse() == null ? Verdict.STANDS : Verdict.COLLAPSES, response, null);
  }

  public static Outcome failed(String error) {
    return new Outcome(Verdict.FAILED, null, error);
  }

  public boolean stands() {
    return verdict == Verdict.STANDS;
  }

  /** It stands, and was no longer getting worse when the run ended. */
  public boolean isSureToStand() {
    return stands() && measured().filter(Response::stillMoving).isEmpty();
  }

  public boolean collapses() {
    return verdict == Verdict.COLLAPSES;
  }

  public Optional<Response> measured() {
    return Maybe.of(response);
  }
}
