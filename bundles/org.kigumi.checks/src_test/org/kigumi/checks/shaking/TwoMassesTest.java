package org.kigumi.checks.shaking;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kigumi.motion.MotionComponent;

class TwoMassesTest {
  /**
   * Newmark's block: a pulse A for a time t slides it by A t² (A/a − 1) / 2, where friction holds
   * a.
   */
  @ParameterizedTest
  @ValueSource(doubles = {6, -6})
  void aStiffFrameSlidesAsABlock(double pulse) {
    TwoMasses.Response response =
        new TwoMasses(1000, 1000, 2e8, 8000, 6000).history(List.of(pulse(pulse)));
    double holds = pulse > 0 ? 3 : 4;
    double slide = 6 * 0.25 * (6 / holds - 1) / 2;
    assertEquals(slide, pulse > 0 ? response.backward() : response.forward(), 0.02 * slide);
  }

  @Test
  void aWeakMotionSlidesNothing() {
    TwoMasses model = new TwoMasses(200, 1741, 277.5e3, 7612, 5709);
    assertEquals(0, model.history(List.of(pulse(0.3))).backward(), 1e-4);
    assertEquals(OptionalDouble.of(0), model.linearSlide(pulse(0.3)));
  }

  private static MotionComponent pulse(double acceleration) {
    return new MotionComponent(
        "pulse",
        0.001,
        IntStream.range(0, 1000).mapToDouble(i -> i < 500 ? acceleration : 0).toArray());
  }
}
