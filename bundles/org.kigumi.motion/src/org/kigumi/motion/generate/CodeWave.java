package org.kigumi.motion.generate;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.motion.Axis;
import org.kigumi.motion.ButterworthFilter;
import org.kigumi.motion.FourierTransform;
import org.kigumi.motion.InputRange;
import org.kigumi.motion.Motion;
import org.kigumi.motion.MotionComponent;
import org.kigumi.motion.SampleMath;
import org.kigumi.motion.process.LanczosResampler;

/** Makes waves that fit a spectrum of the building law (告示波). */
public record CodeWave(CodeSpectrum target) {
  public static final long USUAL_SEED = 1461;

  private static final Messages TEXT = Messages.of(CodeWave.class);
  private static final double STEP = WaveFitter.STEP;

  /** In s. The notification asks for at least a minute. */
  private static final double SHORTEST = 60;

  private static final double LONGEST = 600;

  /** A wave is faded in and out over these seconds. */
  private static final double FADE = 1;

  /** In Hz, below the periods that are fitted. */
  private static final double SLOWEST = 0.07;

  /** Corrections may be spread this thinly, of their largest, where the record is calm. */
  private static final double LEAST_WEIGHT = 0.02;

  /** Two horizontal components at full strength. The same seed gives the same on any machine. */
  public Motion ofRandomPhase(long seed, JenningsEnvelope envelope) {
    return new Motion(
        Stream.of(Axis.X, Axis.Y)
            .parallel()
            .collect(
                Collectors.toMap(
                    axis -> axis, axis -> along(axis, seed, envelope, CodeWave::withoutDrift))));
  }

  /** One component for each horizontal one of the record, with its Fourier phases. */
  public Motion ofPhaseOf(Motion record) throws InputException {
    if (record.horizontal().isEmpty()
        || record.horizontal().values().stream().anyMatch(component -> component.peak() == 0)) {
      throw TEXT.refusal("phase.none");
    }
    new InputRange(1, LONGEST, "s").check(TEXT.get("what.phaseLength"), record.duration());
    Map<Axis, MotionComponent> fitted = new EnumMap<>(Axis.class);
    for (Map.Entry<Axis, MotionComponent> each : record.horizontal().entrySet()) {
      fitted.put(
          each.getKey(), withPhaseOf(each.getKey(), LanczosResampler.to(STEP, each.getValue())));
    }
    return new Motion(fitted);
  }

  /** The first keeps its slow drift, so that its results stay what they were. */
  MotionComponent builtIn(Axis axis, int number) {
    return along(
        axis,
        USUAL_SEED + number - 1,
        JenningsEnvelope.SHORT,
        number == 1 ? UnaryOperator.identity() : CodeWave::withoutDrift);
  }

  private MotionComponent along(
      Axis axis, long seed, JenningsEnvelope envelope, UnaryOperator<double[]> tidy) {
    double[] shape =
        SampleMath.of(1 + (int) Math.round(envelope.duration() / STEP), i -> envelope.at(i * STEP));
    // Neighbouring seeds must not share a component.
    Random random = new Random(USUAL_SEED + axis.ordinal() + (seed - USUAL_SEED) * 0x9E3779B9L);
    return finished(
        axis,
        new WaveFitter(target::shape, shape, shape)
            .fit(bin -> 2 * Math.PI * random.nextDouble(), tidy));
  }

  private MotionComponent withPhaseOf(Axis axis, MotionComponent record) {
    int count = Math.max(record.size(), 1 + (int) Math.round(SHORTEST / STEP));
    double[] samples = Arrays.copyOf(SampleMath.aboutMean(record.samples()), count);
    double[] fade = SampleMath.of(count, i -> fade(i, count));
    double[] power =
        new FourierTransform(SampleMath.of(count, i -> samples[i] * samples[i]), STEP, 2 * count)
            .filtered(frequency -> StrictMath.exp(-100 * frequency * frequency));
    double most = SampleMath.peak(power);
    double[] weight =
        SampleMath.of(
            count, i -> fade[i] * Math.max(LEAST_WEIGHT, Math.sqrt(Math.abs(power[i]) / most)));
    FourierTransform phases = new FourierTransform(samples, STEP, count);
    MotionComponent wave =
        finished(
            axis,
            new WaveFitter(target::shape, fade, weight)
                .fit(
                    bin ->
                        StrictMath.atan2(phases.at(bin).getImaginary(), phases.at(bin).getReal()),
                    CodeWave::withoutDrift));
    return record.azimuth().isPresent() ? wave.pointing(record.azimuth().getAsDouble()) : wave;
  }

  /** The wavelets would carry the ground metres away and back. */
  private static double[] withoutDrift(double[] samples) {
    MotionComponent filtered =
        ButterworthFilter.highPass(new MotionComponent("", STEP, samples), SLOWEST);
    return SampleMath.of(
        samples.length, i -> Math.sqrt(fade(i, samples.length)) * filtered.sample(i));
  }

  private static double fade(int index, int count) {
    return Math.min(1, Math.min(index, count - 1 - index) * STEP / FADE);
  }

  private MotionComponent finished(Axis axis, double[] samples) {
    return new MotionComponent(target.level().id() + " " + axis, STEP, samples)
        .times(target.strength())
        .starting(Optional.of(MotionComponent.Start.AT_REST));
  }
}
