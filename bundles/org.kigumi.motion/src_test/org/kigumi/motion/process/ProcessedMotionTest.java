package org.kigumi.motion.process;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kigumi.diagnostics.InputException;
import org.kigumi.motion.Axis;
import org.kigumi.motion.IntegratedComponent;
import org.kigumi.motion.Motion;
import org.kigumi.motion.MotionComponent;
import org.kigumi.motion.SampleMath;
import org.kigumi.motion.Waves;
import org.kigumi.motion.measure.GroundPath;

class ProcessedMotionTest {
  private static final double FLING = 0.8;

  /** One sine of acceleration from 14 to 17 s, in shaking that leaves no offset of its own. */
  private static DoubleUnaryOperator flung(long seed) {
    DoubleUnaryOperator shaking = Waves.quake(seed, 16, 2);
    return time ->
        2 * shaking.applyAsDouble(time)
            + (time > 14 && time < 17
                ? 2 * Math.PI * FLING / 9 * Math.sin(2 * Math.PI * (time - 14) / 3)
                : 0);
  }

  /** As a sensor gives it: off zero, noisy, and tilted by the shaking at some moment of it. */
  private static MotionComponent sensed(long seed) {
    Random random = new Random(seed * 7919);
    double zero = 0.2 * random.nextGaussian();
    double tilt = (random.nextBoolean() ? 1 : -1) * (0.01 + 0.03 * random.nextDouble());
    double moment = 14.5 + 3 * random.nextDouble();
    DoubleUnaryOperator truth = flung(seed);
    return Waves.of(
        60,
        0.01,
        time ->
            truth.applyAsDouble(time)
                + zero
                + (time > moment ? tilt : 0)
                + 3e-4 * random.nextGaussian());
  }

  private static MotionComponent x(ProcessedMotion preparation) {
    return preparation.motion().components().get(Axis.X);
  }

  private static ProcessedMotion of(MotionComponent component) {
    return ProcessedMotion.of(Waves.alongX(component));
  }

  private static double last(double[] values) {
    return values[values.length - 1];
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
  void baselineKeepsAFlingStepAndTheFilterDropsIt(long seed) throws Exception {
    MotionComponent raw = sensed(seed);
    BaselineCorrection.Corrected corrected = BaselineCorrection.correct(raw, Optional.empty());
    assertEquals(FLING, corrected.offset(), 0.05 * FLING);
    assertEquals(
        FLING, last(IntegratedComponent.of(corrected.component()).displacement()), 0.05 * FLING);
    assertTrue(corrected.least() <= corrected.offset() && corrected.offset() <= corrected.most());
    double[] filtered = IntegratedComponent.of(x(of(raw).highPass(0.1))).displacement();
    assertEquals(0, StatUtils.mean(filtered, 3500, 1500), 0.01 * FLING);
  }

  @Test
  void baselineTakesItsShiftFromTheUser() throws Exception {
    DoubleUnaryOperator truth = flung(1);
    MotionComponent raw =
        Waves.of(
            60,
            0.01,
            time -> truth.applyAsDouble(time) + (time < 13 ? 0 : time < 20 ? 0.05 : -0.01));
    assertEquals(
        FLING,
        BaselineCorrection.correct(raw, Optional.of(new TimeWindow(13, 20))).offset(),
        0.01 * FLING);
    assertThrows(
        InputException.class,
        () -> BaselineCorrection.correct(Waves.of(20, 0.01, Math::sin), Optional.empty()));
  }

  /** As the sensors of real networks do. */
  @Test
  void baselineThatWandersOnIsHeldStillAndDoubted() throws Exception {
    DoubleUnaryOperator truth = flung(1);
    MotionComponent raw =
        Waves.of(
            300,
            0.01,
            time ->
                truth.applyAsDouble(time) + (time < 16 ? 0 : 0.02 * Math.exp((16 - time) / 15)));
    BaselineCorrection.Corrected corrected = BaselineCorrection.correct(raw, Optional.empty());
    double[] path = IntegratedComponent.of(corrected.component()).displacement();
    assertEquals(path[6000], last(path), 0.03);
    assertFalse(corrected.isSure());
    assertEquals(1, of(raw).baseline(Optional.empty()).motion().doubts().size());
  }

  @Test
  void windowKeepsToTheGroundsPath() throws Exception {
    MotionComponent cut =
        x(of(sensed(1)).baseline(Optional.empty()).window(new TimeWindow(15.5, 45.5)));
    assertEquals(30, cut.duration(), 1e-9);
    assertEquals(FLING, last(GroundPath.of(cut).integral().displacement()), 0.05 * FLING);
  }

  @Test
  void cutRecordKeepsItsPathThroughEveryCorrection() throws Exception {
    ProcessedMotion cut =
        of(Waves.of(60, 0.01, Waves.quake(2, 15, 2))).window(new TimeWindow(14.3, 45));
    double[] path = IntegratedComponent.of(x(cut)).displacement();
    double tolerance = 0.03 * SampleMath.peak(path);
    assertArrayEquals(path, IntegratedComponent.of(x(cut.lowPass(20))).displacement(), tolerance);
    assertArrayEquals(
        path, IntegratedComponent.of(x(cut.baseline(Optional.empty()))).displacement());
    assertArrayEquals(
        IntegratedComponent.of(x(cut)).velocity(),
        IntegratedComponent.of(x(cut.highPass(0.1))).velocity(),
        0.05 * SampleMath.peak(IntegratedComponent.of(x(cut)).velocity()));
  }

  @Test
  void driftThatHappensToEndAtZeroIsStillCorrected() throws Exception {
    DoubleUnaryOperator truth = flung(1);
    MotionComponent raw =
        Waves.of(
            60, 0.01, time -> truth.applyAsDouble(time) - (time > 16 ? 2 * FLING / (44 * 44) : 0));
    assertEquals(FLING, BaselineCorrection.correct(raw, Optional.empty()).offset(), 0.05 * FLING);
  }

  @Test
  void strongPartLeavesOutTheCalm() throws Exception {
    MotionComponent steady =
        Waves.of(
            300,
            0.01,
            time -> 0.3 + (time > 100.4 && time < 120.6 ? Math.sin(10 * Math.PI * time) : 0));
    assertEquals(List.of("Cut to seconds 99 to 122."), of(steady).strongPart().account());
  }

  @ParameterizedTest
  @CsvSource({"0.25, 0.0624", "0.5, 0.7071", "4, 1"})
  void highPassHasButterworthsGain(double frequency, double gain) throws Exception {
    assertEquals(gain, x(of(Waves.tone(200, 0.005, frequency)).highPass(0.5)).peak(90, 110), 0.002);
  }

  @Test
  void resamplingKeepsWhatFitsAndDropsWhatWouldAlias() throws Exception {
    assertArrayEquals(
        Waves.tone(20, 0.004, 10).samples(),
        x(of(Waves.tone(20, 0.02, 10)).resample(0.004)).samples(),
        0.002);
    assertArrayEquals(
        Waves.tone(20, 0.02, 10).samples(),
        x(of(Waves.tone(20, 0.005, 10)).resample(0.02)).samples(),
        0.002);
    assertEquals(0, x(of(Waves.tone(20, 0.005, 40)).resample(0.02)).peak(), 0.002);
    assertEquals(0, x(of(Waves.tone(20, 0.005, 40)).lowPass(5)).peak(), 0.002);
  }

  @Test
  void rotationIsClockwiseFromNorth() throws Exception {
    MotionComponent tone = Waves.tone(5, 0.01, 1);
    Motion towardN30E =
        new Motion(Map.of(Axis.X, tone.times(Math.sqrt(0.75)), Axis.Y, tone.times(0.5)));
    ProcessedMotion turned = ProcessedMotion.of(towardN30E).rotate(30);
    assertArrayEquals(tone.samples(), x(turned).samples(), 1e-9);
    assertEquals(0, turned.motion().peak(Axis.Y), 1e-9);
    assertArrayEquals(
        tone.times(0.5).samples(),
        turned.rotate(0).motion().components().get(Axis.Y).samples(),
        1e-9);
    assertThrows(InputException.class, () -> of(tone).rotate(30));
  }

  @Test
  void scalesAllComponentsByTheFasterHorizontalOne() throws Exception {
    MotionComponent tone = Waves.tone(60, 0.002, 1);
    Motion motion =
        new Motion(Map.of(Axis.X, tone.times(0.5), Axis.Y, tone, Axis.Z, tone.times(3)));
    Motion scaled =
        new ProcessingSteps(Map.of(ProcessingSteps.Step.PEAK_VELOCITY, "５０"))
            .applyTo(ProcessedMotion.of(motion))
            .motion();
    assertEquals(0.5 * 2 * Math.PI, scaled.peak(Axis.Y), 0.01);
    assertEquals(6, scaled.peak(Axis.Z) / scaled.peak(Axis.X), 1e-9);
    assertThrows(
        InputException.class, () -> ProcessedMotion.of(motion.scaled(0)).scaleToVelocity(50));
  }
}
