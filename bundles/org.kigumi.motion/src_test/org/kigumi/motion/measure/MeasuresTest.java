package org.kigumi.motion.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kigumi.diagnostics.InputException;
import org.kigumi.motion.Axis;
import org.kigumi.motion.Motion;
import org.kigumi.motion.MotionComponent;
import org.kigumi.motion.MotionQuantity;
import org.kigumi.motion.Waves;

class MeasuresTest {
  @Test
  void peakAfterAnImpulseComesInFreeVibration() throws Exception {
    MotionComponent kick = new MotionComponent("kick", 0.001, new double[] {0, 1000, 0});
    ResponseOscillators.Response undamped =
        ResponseOscillators.checked(List.of(2.0), 0, true).under(kick).getFirst();
    assertEquals(1, undamped.pseudoVelocity(), 1e-4);
    assertEquals(undamped.pseudoAcceleration(), undamped.acceleration(), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.1, 0.4})
  void resonanceFollowsTheClosedFormsAtAnyDamping(double damping) throws Exception {
    ResponseOscillators.Response response =
        ResponseOscillators.checked(List.of(0.5), damping, true)
            .under(Waves.tone(80, 0.002, 2))
            .getFirst();
    assertEquals(1, response.pseudoAcceleration() * 2 * damping, 0.002);
    assertEquals(Math.hypot(1, 2 * damping), response.acceleration() * 2 * damping, 0.002);
  }

  @Test
  void dampingInPerCentIsRefused() {
    assertThrows(InputException.class, () -> ResponseOscillators.checked(List.of(1.0), 5, false));
  }

  @Test
  void fourierAmplitudeOfADecayIsTheClosedForm() throws Exception {
    MotionComponent decay = Waves.of(20, 0.001, time -> time * Math.exp(-2 * time));
    FourierSpectrum spectrum = FourierSpectrum.of(decay, 0);
    for (int bin : List.of(0, 10, 100)) {
      double omega = 2 * Math.PI * spectrum.frequencies()[bin];
      assertEquals(1, spectrum.amplitudes()[bin] * (4 + omega * omega), 1e-3);
    }
  }

  /** A window's equivalent bandwidth is the square of its area over the area of its square. */
  @Test
  void smoothingSpreadsAToneOverItsBandwidthAndKeepsItsPower() throws Exception {
    MotionComponent tone = Waves.tone(200, 0.01, 5);
    FourierSpectrum smooth = FourierSpectrum.of(tone, 0.4);
    double spacing = smooth.frequencies()[0];
    double power = Arrays.stream(smooth.amplitudes()).map(a -> a * a * spacing).sum();
    assertEquals(Arrays.stream(tone.samples()).map(a -> a * a * 0.01).sum(), 2 * power, 1e-6);
    assertEquals(
        0.4,
        power * power / Arrays.stream(smooth.amplitudes()).map(a -> Math.pow(a, 4) * spacing).sum(),
        0.005);
  }

  /** At 1 Hz the three filters are 1, 0.99654 and 0.99983. */
  @Test
  void intensityOfASteadySineIsTheClosedForm() {
    MotionComponent tone = Waves.tone(60, 0.01, 1);
    Motion motion =
        new Motion(
            Map.of(
                Axis.X,
                tone.times(0.6),
                Axis.Y,
                tone.times(0.8),
                Axis.Z,
                Waves.of(9, 0.02, time -> 0)));
    assertEquals(
        2 * Math.log10(99.637) + 0.94, JmaIntensity.of(motion).orElseThrow().value(), 0.001);
    assertEquals(Optional.empty(), JmaIntensity.of(new Motion(motion.horizontal())));
    assertEquals(Optional.empty(), JmaIntensity.of(motion.scaled(0)));
  }

  @ParameterizedTest
  @CsvSource({
    "-1.23, -1.3, 0",
    "4.494, 4.4, 4",
    "4.496, 4.5, 5-",
    "5.49, 5.4, 5+",
    "5.996, 6.0, 6+",
    "6.5, 6.5, 7"
  })
  void intensityIsRoundedThenCut(double value, double reported, String grade) {
    assertEquals(reported, new JmaIntensity(value).reported());
    assertEquals(grade, new JmaIntensity(value).grade());
  }

  @Test
  void onlyARecordThatDriftsIsFilteredForItsVelocity() {
    DoubleUnaryOperator shaking = Waves.quake(3, 15, 2);
    double fastest = Waves.of(60, 0.005, Waves.quake(3, 15, 1)).peak();
    GroundPath clean = GroundPath.of(Waves.of(60, 0.005, shaking));
    GroundPath raw = GroundPath.of(Waves.of(60, 0.005, time -> shaking.applyAsDouble(time) + 0.05));
    assertEquals(List.of(false, true), List.of(clean.filtered(), raw.filtered()));
    assertEquals(fastest, clean.peak(MotionQuantity.VELOCITY), 0.005 * fastest);
    assertEquals(fastest, raw.peak(MotionQuantity.VELOCITY), 0.005 * fastest);
  }
}
