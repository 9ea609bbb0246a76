package org.kigumi.motion.generate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kigumi.motion.Axis;
import org.kigumi.motion.IntegratedComponent;
import org.kigumi.motion.Motion;
import org.kigumi.motion.MotionComponent;
import org.kigumi.motion.MotionQuantity;
import org.kigumi.motion.ResponseSpectrum;
import org.kigumi.motion.SampleMath;
import org.kigumi.motion.Waves;
import org.kigumi.motion.measure.AriasEnergy;
import org.kigumi.motion.measure.FourierSpectrum;
import org.kigumi.motion.measure.GroundPath;

class CodeWaveTest {
  /** The notifications' tables, multiplied out by hand. */
  @ParameterizedTest
  @CsvSource({
    "rare, bedrock, 1, 0.1, 1.24",
    "very-rare, bedrock, 1, 2, 2.56",
    "very-rare, 1, 1, 0.5, 12",
    "very-rare, 1, 1, 0.6, 11.52",
    "very-rare, 1, 0.8, 1, 5.5296",
    "極稀, ２, 1, 1, 10.368",
    "very-rare, 3, 1, 1.1, 12",
    "rare, 3, 0.7, 2, 0.96768"
  })
  void spectrumIsTheLaws(String level, String soil, double zone, double period, double expected)
      throws Exception {
    assertEquals(expected, CodeSpectrum.named(level, soil, zone).at(period), 1e-9);
  }

  @ParameterizedTest
  @CsvSource({
    "rare, 1, 0.9, 1, SHORT",
    "very-rare, 3, 0.7, 2, SHORT",
    "very-rare, bedrock, 1, 3, LONG"
  })
  void randomPhaseFitsAnySoil(
      String level, String soil, double zone, long seed, JenningsEnvelope envelope)
      throws Exception {
    CodeSpectrum target = CodeSpectrum.named(level, soil, zone);
    for (MotionComponent wave :
        new CodeWave(target).ofRandomPhase(seed, envelope).components().values()) {
      assertEquals(envelope.duration(), wave.duration(), 1e-9);
      assertTrue(SpectrumFit.of(wave, target).isGood(), SpectrumFit.of(wave, target).toString());
      assertEquals(1, ResponseSpectrum.pseudoAcceleration(wave, 1, 0.05) / target.at(1), 0.08);
      // The oscillator of 10 s, the longest that is fitted, moves further than the ground.
      assertTrue(
          GroundPath.of(wave).peak(MotionQuantity.DISPLACEMENT)
              < target.at(10) * Math.pow(10 / (2 * Math.PI), 2));
      assertFalse(SpectrumFit.of(wave.times(0.95), target).isGood());
    }
  }

  @Test
  void recordsPhaseKeepsItsTiming() throws Exception {
    MotionComponent record = Waves.of(30, 0.02, Waves.quake(5, 12, 2));
    MotionComponent wave =
        new CodeWave(CodeSpectrum.USUAL).ofPhaseOf(Waves.alongX(record)).components().get(Axis.X);
    assertEquals(60, wave.duration(), 1e-9);
    assertEquals(12, new AriasEnergy(List.of(wave)).timeOf(0.5), 2);
    double[] same = SampleMath.of(wave.size(), i -> record.at(i * wave.step()));
    assertTrue(new PearsonsCorrelation().correlation(same, wave.samples()) > 0.5);
    assertTrue(GroundPath.of(wave).peak(MotionQuantity.DISPLACEMENT) < 2);
    assertEquals(1, SpectrumFit.of(wave, CodeSpectrum.USUAL).mean(), 0.03);
  }

  @Test
  void pulsesMoveTheGroundByTheirClosedForms() throws Exception {
    SimpleWave wave = new SimpleWave(Axis.Y, 300);
    assertEquals(
        3 * 4 / (2 * Math.PI),
        end(wave.pulse(SimpleWave.Pulse.SINE, 2), MotionQuantity.DISPLACEMENT),
        1e-3);
    assertEquals(0, end(wave.pulse(SimpleWave.Pulse.RICKER, 2), MotionQuantity.DISPLACEMENT), 1e-6);
    assertEquals(
        3 * 0.37, end(wave.pulse(SimpleWave.Pulse.RECTANGLE, 0.37), MotionQuantity.VELOCITY), 1e-9);
    Motion ramped = wave.sine(0.33, 10, 2);
    assertEquals(3, ramped.peak(Axis.Y), 1e-9);
    assertEquals(0, end(ramped, MotionQuantity.DISPLACEMENT), 1e-6);
  }

  @Test
  void noiseIsWhiteAndSeeded() throws Exception {
    SimpleWave wave = new SimpleWave(Axis.X, 50);
    MotionComponent noise = wave.noise(60, 4).components().get(Axis.X);
    assertEquals(0.5, noise.peak(), 1e-12);
    assertArrayEquals(noise.samples(), wave.noise(60, 4).components().get(Axis.X).samples());
    assertNotEquals(noise.sample(9), wave.noise(60, 5).components().get(Axis.X).sample(9));
    FourierSpectrum spectrum = FourierSpectrum.of(noise, 2);
    DoubleUnaryOperator at =
        hertz -> spectrum.amplitudes()[(int) (hertz / spectrum.frequencies()[0])];
    assertEquals(1, at.applyAsDouble(25) / at.applyAsDouble(4), 0.1);
    assertEquals(0, at.applyAsDouble(50) / at.applyAsDouble(4), 0.05);
  }

  private static double end(Motion motion, MotionQuantity quantity) {
    double[] values = IntegratedComponent.of(motion.components().get(Axis.Y)).values(quantity);
    return values[values.length - 1];
  }
}
