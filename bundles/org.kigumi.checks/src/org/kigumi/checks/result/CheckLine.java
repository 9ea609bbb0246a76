package org.kigumi.checks.result;

import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One comparison within a check.
 *
 * @param storey the id of the level that it stands on; this and the next two may be empty
 * @param values numbers, in the unit that ends their name, and words
 * @param ratio demand over capacity; absent where there is no capacity, or no limit
 * @param elements those that show its place on the plan
 * @noinstantiate It may gain components.
 */
public record CheckLine(
    String storey,
    String direction,
    String place,
    Map<String, Object> values,
    @Nullable Double ratio,
    CheckVerdict verdict,
    List<String> elements) {
  /** A value that is capacity over demand. Its line has no ratio, which would be its reciprocal. */
  public static final String SCORE = "score";

  public double number(String name) {
    return values.get(name) instanceof Double number ? number : Double.NaN;
  }

  /** Orders lines from the soundest to the worst. */
  public double severity() {
    Double known = ratio;
    return known != null
        ? known
        : verdict == CheckVerdict.FAIL
            ? Double.POSITIVE_INFINITY
            : verdict == CheckVerdict.NOT_CHECKED ? 1 : 0;
  }
}
