package org.kigumi.motion.report;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.io.Numbers;
import org.kigumi.motion.Axis;
import org.kigumi.motion.Motion;
import org.kigumi.motion.MotionComponent;
import org.kigumi.motion.MotionQuantity;
import org.kigumi.motion.generate.CodeSpectrum;
import org.kigumi.motion.generate.SpectrumFit;
import org.kigumi.motion.measure.AriasEnergy;
import org.kigumi.motion.measure.GroundPath;
import org.kigumi.motion.measure.JmaIntensity;
import org.kigumi.motion.measure.ResponseOscillators;

/**
 * The measures of a motion, as JSON has them. What does not apply is null, and left out.
 *
 * @param strongS from and to
 * @param significantS from 5 to 95 % of the squared acceleration
 */
public record MotionInfo(
    List<String> account,
    List<Part> components,
    List<Double> periodsS,
    double damping,
    double durationS,
    List<Double> strongS,
    double significantS,
    @Nullable Double jmaIntensity,
    @Nullable String jmaClass,
    @Nullable SiteInfo site,
    List<String> warnings) {
  public static final List<Double> USUAL_PERIODS =
      List.of(0.1, 0.2, 0.3, 0.5, 0.7, 1.0, 1.5, 2.0, 3.0, 5.0);

  /**
   * One component.
   *
   * @param filtered whether its velocity and displacement are after a high-pass filter
   */
  public record Part(
      String axis,
      String name,
      @Nullable Double azimuthDeg,
      double dtS,
      int samples,
      double pgaGal,
      double pgvCmS,
      double pgdCm,
      boolean filtered,
      List<Double> psaGal,
      List<Double> saGal,
      List<Double> psvCmS,
      List<Double> sdCm,
      @Nullable SpectrumFit fit) {}

  public static MotionInfo of(MotionReport report) {
    return of(
        report, new ResponseOscillators(USUAL_PERIODS, ResponseOscillators.USUAL_DAMPING, false));
  }

  public static MotionInfo of(MotionReport report, ResponseOscillators oscillators) {
    Motion motion = report.motion();
    AriasEnergy energy = new AriasEnergy(motion.components().values());
    Optional<JmaIntensity> intensity = JmaIntensity.of(motion);
    return new MotionInfo(
        report.account(),
        motion.components().entrySet().stream()
            .map(each -> part(each.getKey(), each.getValue(), oscillators, report.target()))
            .toList(),
        oscillators.periods(),
        oscillators.dampingRatio(),
        brief(motion.duration()),
        List.of(brief(energy.strongFrom()), brief(energy.strongTo())),
        brief(energy.significantDuration()),
        intensity.isPresent() ? intensity.get().value() : null,
        intensity.isPresent() ? intensity.get().grade() : null,
        report.site().isPresent() ? SiteInfo.of(report.site().get()) : null,
        report.allWarnings());
  }

  /** To six significant digits. */
  static double brief(double value) {
    return Double.parseDouble(Numbers.brief(value));
  }

  private static Part part(
      Axis axis,
      MotionComponent component,
      ResponseOscillators oscillators,
      Optional<CodeSpectrum> target) {
    GroundPath path = GroundPath.of(component);
    List<ResponseOscillators.Response> responses = oscillators.under(component);
    Function<ToDoubleFunction<ResponseOscillators.Response>, List<Double>> spectrum =
        value -> responses.stream().map(each -> centi(value.applyAsDouble(each))).toList();
    OptionalDouble azimuth = component.azimuth();
    return new Part(
        axis.name(),
        component.name(),
        azimuth.isPresent() ? brief(Math.toDegrees(azimuth.getAsDouble())) : null,
        Numbers.rounded(component.step(), 12),
        component.size(),
        centi(component.peak()),
        centi(path.peak(MotionQuantity.VELOCITY)),
        centi(path.peak(MotionQuantity.DISPLACEMENT)),
        path.filtered(),
        spectrum.apply(ResponseOscillators.Response::pseudoAcceleration),
        spectrum.apply(ResponseOscillators.Response::acceleration),
        spectrum.apply(ResponseOscillators.Response::pseudoVelocity),
        spectrum.apply(ResponseOscillators.Response::displacement),
        target.isPresent() ? SpectrumFit.of(component, target.get()) : null);
  }

  private static double centi(double si) {
    return brief(si * MotionQuantity.CENTIMETRES);
  }
}
