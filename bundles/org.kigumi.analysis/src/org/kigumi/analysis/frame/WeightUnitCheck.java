package org.kigumi.analysis.frame;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.kigumi.analysis.spi.Weights;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.model.Level;
import org.kigumi.model.Wall;
import org.kigumi.model.check.FixableFault;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.solver.structure.Structure;

/** Tells a house whose weights were typed in tonnes, which would flatter it tenfold. */
public final class WeightUnitCheck {
  private static final Messages TEXT = Messages.of(WeightUnitCheck.class);

  /**
   * What a roof or floor and its walls weigh at least beside their frame, in N/m² of floor. The
   * catalogue's lightest roof alone has 500, frame included.
   */
  private static final double LIGHTEST_COVER = 400;

  /** A level's weight over that of its frame. Those of the examples have 4.8 to 19. */
  private static final double LEAST_OVER_FRAME = 2;

  private WeightUnitCheck() {}

  /**
   * One message takes the place of those for each level. It is an error only where a level is
   * lighter than its own timber.
   *
   * @return whether it gave one
   */
  public static boolean run(
      TimberFrame frame, List<LevelWeight> weights, ProblemCollector problems) {
    List<Level> levels = frame.levels();
    int[] upper =
        IntStream.range(1, levels.size()).filter(i -> !levels.get(i).isIntermediate()).toArray();
    boolean walled = frame.house().getElements().stream().anyMatch(Wall.class::isInstance);
    if (upper.length == 0
        || !Arrays.stream(upper)
            .allMatch(
                i -> seemsInTonnes(weights.get(i), walled ? LevelCheck.floorArea(frame, i) : 0))) {
      return false;
    }
    boolean impossible = false;
    for (int i = 0; i < levels.size(); i++) {
      LevelWeight weight = weights.get(i);
      if (weight.total() > 0 && weight.total() < weight.timber()) {
        problems.withdraw(levels.get(i), FixableFault.WEIGHTLESS);
        impossible = true;
      }
    }
    LevelWeight first = weights.get(upper[0]);
    String text =
        TEXT.get(
            impossible ? "unit.tonnes" : "unit.perhapsTonnes",
            Numbers.rounded(first.total() / 1000, 2),
            Numbers.rounded(first.timber() / 1000, 2));
    if (impossible) {
      problems.error(levels.get(upper[0]), text);
    } else {
      problems.warning(levels.get(upper[0]), text);
    }
    return true;
  }

  private static boolean seemsInTonnes(LevelWeight weight, double area) {
    double given = weight.byCause().getOrDefault(Weights.Cause.GIVEN, 0.0);
    return given > weight.total() / 2
        && given * Structure.STANDARD_GRAVITY > weight.timber()
        && (weight.total() < LEAST_OVER_FRAME * weight.timber()
            || weight.total() - weight.timber() < LIGHTEST_COVER * area);
  }
}
