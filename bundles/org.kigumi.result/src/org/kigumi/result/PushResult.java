package org.kigumi.result;

import com.google.gson.annotations.SerializedName;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Csv;
import org.kigumi.io.Messages;
import org.kigumi.io.TextFile;

/**
 * A pushover. Its fields, in snake case, are the JSON of {@code kigumi push}. Points are drift in
 * mm and shear in kN, with the sign of the direction.
 *
 * @param curve that of the first storey
 * @param direction such as plus-x; it and the pattern are absent from older files
 * @param feetHeld whether feet that could slide were kept from it
 * @param assumedJoints as in an {@link Assessment}
 * @param basis likewise
 * @noinstantiate It may gain components.
 */
public record PushResult(
    List<List<Double>> curve,
    List<Storey> storeys,
    Ending ending,
    double energyError,
    @Nullable String direction,
    @Nullable String pattern,
    boolean feetHeld,
    boolean assumedJoints,
    @Nullable String basis) {
  /** Why the push ended. */
  public enum Ending {
    @SerializedName("reached")
    REACHED,
    /** Another storey, or the other direction, gave way before the first storey got there. */
    @SerializedName("gave_way_elsewhere")
    GAVE_WAY_ELSEWHERE
  }

  /**
   * @param weightKn what the storey carries
   * @param twistRad at each point of the curve, the turn in plan of its top on its bottom,
   *     anticlockwise; absent from older files
   * @noinstantiate It may gain components.
   */
  public record Storey(
      String name,
      double heightMm,
      double weightKn,
      List<Double> peak,
      List<List<Double>> curve,
      @Nullable List<Double> twistRad) {}

  /** From the JSON that it was written as. */
  public static PushResult read(Path file) throws InputException {
    try {
      PushResult result = Json.GSON.fromJson(TextFile.read(file), PushResult.class);
      result.csv(); // fails if a curve is missing or short
      for (Storey storey : result.storeys()) {
        List<Double> twist = storey.twistRad();
        if (twist != null) {
          Objects.checkIndex(storey.curve().indexOf(storey.peak()), twist.size());
        }
      }
      return result;
    } catch (RuntimeException malformed) {
      throw Messages.of(PushResult.class).refusal("push.unreadable").in(file);
    }
  }

  /** Where the first storey's drift first reaches a size in mm, if it does. */
  public OptionalDouble baseShearAt(double drift) {
    for (int i = 1; i < curve.size(); i++) {
      double before = Math.abs(curve.get(i - 1).getFirst());
      double after = Math.abs(curve.get(i).getFirst());
      if (after >= drift) {
        return OptionalDouble.of(
            curve.get(i - 1).getLast()
                + (curve.get(i).getLast() - curve.get(i - 1).getLast())
                    * (drift - before)
                    / (after - before));
      }
    }
    return OptionalDouble.empty();
  }

  public String csv() {
    List<String> titles =
        IntStream.rangeClosed(1, storeys.size())
            .mapToObj(n -> "storey" + n + "_drift_mm,storey" + n + "_shear_kn")
            .toList();
    return Csv.numbers(
        String.join(",", titles),
        IntStream.range(0, curve.size())
            .mapToObj(
                i -> storeys.stream().flatMap(storey -> storey.curve().get(i).stream()).toList())
            .toList());
  }
}
