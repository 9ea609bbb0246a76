package org.kigumi.motion.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kigumi.motion.Axis;
import org.kigumi.motion.Motion;
import org.kigumi.motion.MotionComponent;

class JmaFilterTest {
  /**
   * A circular motion has one length throughout, here a published example's 127.85 gal after the
   * filter.
   */
  @ParameterizedTest
  @CsvSource({"0.5, 1.1234", "1, 0.9964", "2, 0.6974", "10, 0.2235"})
  void theFilterHasItsGainAndThatLevelIsReportedAs51(double frequency, double gain) {
    double amplitude = 1.2785 / gain;
    JmaIntensity intensity =
        JmaIntensity.of(
                new Motion(
                    Map.of(
                        Axis.X,
                        sine(amplitude, frequency, 0),
                        Axis.Y,
                        sine(amplitude, frequency, Math.PI / 2),
                        Axis.Z,
                        sine(0, frequency, 0))))
            .orElseThrow();
    assertEquals(5.153, intensity.value(), 0.001);
    assertEquals(5.1, intensity.reported());
  }

  /** Faded in and out over 100 s, so that the filter does not ring. */
  private static MotionComponent sine(double amplitude, double frequency, double phase) {
    return new MotionComponent(
        "",
        0.01,
        IntStream.rangeClosed(0, 20_000)
            .mapToDouble(
                i ->
                    amplitude
                        * Math.pow(Math.sin(Math.PI * i / 20_000), 2)
                        * Math.sin(2 * Math.PI * frequency * i / 100 + phase))
            .toArray());
  }
}
