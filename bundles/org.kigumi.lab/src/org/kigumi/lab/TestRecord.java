package org.kigumi.lab;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.joints.curve.TestReadings;

/**
 * One specimen.
 *
 * @param sides those that were loaded in earnest
 * @param counted those of them that its rating and its curve come from
 */
record TestRecord(String name, TestReadings trace, List<TestSide> sides, List<TestSide> counted) {
  static final LabParameter SIDE =
      LabParameter.choice("curve.side", Wanted.values()).usually("furthest");

  private static final Messages TEXT = Messages.of(TestRecord.class);

  // As shares of the reach of the side that went furthest.
  private static final double LOADED = 0.1;
  private static final double AS_FAR = 0.8;

  /** Which sides count. */
  enum Wanted {
    /** Both, if they went about as far, since practice rates the side that was taken to failure. */
    FURTHEST,
    POSITIVE,
    NEGATIVE
  }

  static TestRecord of(String name, TestReadings trace, List<TestSide> found, LabSettings settings)
      throws InputException {
    double furthest = found.stream().mapToDouble(TestRecord::reach).max().orElse(0);
    Wanted wanted = Wanted.values()[settings.choice(SIDE)];
    List<TestSide> sides = found.stream().filter(side -> reach(side) >= LOADED * furthest).toList();
    List<TestSide> counted =
        sides.stream()
            .filter(
                side ->
                    wanted == Wanted.FURTHEST
                        ? reach(side) >= AS_FAR * furthest
                        : side.sign() > 0 == (wanted == Wanted.POSITIVE))
            .toList();
    if (counted.isEmpty()) {
      throw TEXT.refusal("test.noSide", settings.nameOf(SIDE));
    }
    if (counted.size() > 1 && counted.getFirst().kind().isOneSided()) {
      throw TEXT.refusal("test.whichSide", settings.nameOf(SIDE));
    }
    return new TestRecord(name, trace, sides, counted);
  }

  TestSide weaker() {
    return Collections.min(counted, Comparator.comparingDouble(TestSide::strength));
  }

  /** As its entry's spring would feel it, with the side that counts as the positive one. */
  TestReadings replayable() {
    TestSide side = counted.getFirst();
    return side.kind().isOneSided() ? trace.scaled(side.sign(), side.sign()).positiveSide() : trace;
  }

  private static double reach(TestSide side) {
    return side.envelope().last().deformation();
  }
}
