package org.kigumi.checks.result;

import com.google.gson.annotations.SerializedName;
import java.util.Locale;
import org.kigumi.io.Messages;

/** How a check, or one line of it, came out. */
public enum CheckVerdict {
  @SerializedName("pass")
  PASS,
  @SerializedName("fail")
  FAIL,
  /** An input or an analysis is missing. */
  @SerializedName("not_checked")
  NOT_CHECKED,
  @SerializedName("not_applicable")
  NOT_APPLICABLE,
  /** A figure that is held to no limit. */
  @SerializedName("estimate")
  ESTIMATE;

  private static final Messages TEXT = Messages.of(CheckVerdict.class);

  /** What rounding may add to a ratio of exactly 1. */
  public static final double SLACK = 1e-9;

  /** Of demand over capacity. One that is not a number fails. */
  public static CheckVerdict of(double ratio) {
    return ratio >= 0 && ratio <= 1 + SLACK ? PASS : FAIL;
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String words() {
    return TEXT.get("verdict." + id());
  }
}
