package org.kigumi.study.result;

import com.google.gson.annotations.SerializedName;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What a study keeps of one run.
 *
 * @param response absent if the run failed
 * @param error why it failed; absent otherwise
 * @noinstantiate It may gain components.
 */
public record TrialOutcome(
    Verdict verdict, @Nullable TrialResponse response, @Nullable String error) {
  /** The assessment in brief. A run that failed has none, and says nothing of the house. */
  public enum Verdict {
    @SerializedName("stands")
    STANDS,
    @SerializedName("collapses")
    COLLAPSES,
    @SerializedName("failed")
    FAILED
  }

  public static TrialOutcome of(TrialResponse response) {
    return new TrialOutcome(
        response.assessment().collapsed() ? Verdict.COLLAPSES : Verdict.STANDS, response, null);
  }

  public static TrialOutcome failed(String error) {
    return new TrialOutcome(Verdict.FAILED, null, error);
  }

  public boolean stands() {
    return verdict == Verdict.STANDS;
  }

  /** Whether the run ended soundly with no storey collapsed, whatever else fell. */
  public boolean storeysStand() {
    return measured().filter(found -> found.assessment().storeyCollapse() == null).isPresent();
  }

  public boolean collapses() {
    return verdict == Verdict.COLLAPSES;
  }

  public Optional<TrialResponse> measured() {
    return JsonOptionals.of(response);
  }
}
