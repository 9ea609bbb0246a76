package org.kigumi.motion;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kigumi.diagnostics.InputException;

class ResponseSpectrumTest {
  private static MotionComponent record(double seconds, DoubleUnaryOperator acceleration) {
    return new MotionComponent(
        "test",
        0.005,
        IntStream.rangeClosed(0, (int) (seconds / 0.005))
            .mapToDouble(i -> acceleration.applyAsDouble(i * 0.005))
            .toArray());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.3, 2})
  void suddenLoadOvershootsByTheClosedForm(double period) {
    double expected = 1 + Math.exp(-0.05 * Math.PI / Math.sqrt(1 - 0.05 * 0.05));
    assertEquals(
        expected, ResponseSpectrum.pseudoAcceleration(record(5, time -> 1), period, 0.05), 0.003);
  }

  @Test
  void resonanceAmplifiesByOneOverTwiceTheRatio() {
    assertEquals(
        10,
        ResponseSpectrum.pseudoAcceleration(
            record(40, time -> Math.sin(2 * Math.PI * time)), 1, 0.05),
        0.01);
  }

  @Test
  void motionIsLinearBetweenSamplesAndStillOutsideItsWindow() throws Exception {
    Motion motion =
        new Motion(Map.of(Axis.Y, new MotionComponent("y", 1, new double[] {0, 2, -4, 8})))
            .scaled(0.5)
            .window(1, 2);
    assertArrayEquals(
        new double[] {1, -0.5, -2, 0},
        DoubleStream.of(0, 0.5, 1, 1.1).map(time -> motion.acceleration(1, time)).toArray());
    assertEquals(0, motion.acceleration(0, 0.5));
    assertEquals(2, motion.peak(Axis.Y));
    assertThrows(InputException.class, () -> motion.window(5, 6));
  }
}
