package org.kigumi.motion.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.kigumi.chart.Chart;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.motion.Axis;
import org.kigumi.motion.Motion;
import org.kigumi.motion.MotionComponent;
import org.kigumi.motion.MotionQuantity;
import org.kigumi.motion.SampleMath;
import org.kigumi.motion.generate.CodeSpectrum;
import org.kigumi.motion.measure.FourierSpectrum;
import org.kigumi.motion.measure.GroundPath;
import org.kigumi.motion.measure.ResponseOscillators;
import org.kigumi.motion.site.SiteResponse;

/** The charts of a ground motion. */
public enum MotionChart {
  ACCELERATION,
  VELOCITY,
  DISPLACEMENT,
  SA,
  PSA,
  PSV,
  SD,
  SA_SD,
  FOURIER,
  AMPLIFICATION,
  STRAIN;

  private static final Messages TEXT = Messages.of(MotionChart.class);
  private static final double[] UNTIMED = {};

  // The band that the charts against frequency show, in Hz.
  private static final double LOWEST = 0.1;
  private static final double HIGHEST = 25;

  /**
   * How spectra are drawn.
   *
   * @param code the spectrum beside the motion's
   * @param smoothing of the Fourier spectrum, in Hz
   */
  public record Setting(ResponseOscillators oscillators, CodeSpectrum code, double smoothing) {
    public static Setting usual() {
      return new Setting(
          new ResponseOscillators(
              ResponseOscillators.chartPeriods(), ResponseOscillators.USUAL_DAMPING, false),
          CodeSpectrum.USUAL,
          0);
    }
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String title() {
    return TEXT.get("chart." + id());
  }

  public boolean isHistory() {
    return ordinal() < MotionQuantity.values().length;
  }

  /** Only a motion that has just come through soil has these. */
  public boolean isOfSoil() {
    return this == AMPLIFICATION || this == STRAIN;
  }

  public Chart of(MotionReport report, Setting setting) throws InputException {
    Motion motion = report.motion();
    return switch (this) {
      case ACCELERATION, VELOCITY, DISPLACEMENT ->
          history(motion, MotionQuantity.values()[ordinal()]);
      case SA, SA_SD -> spectrum(motion, setting, ResponseOscillators.Response::acceleration);
      case PSA -> spectrum(motion, setting, ResponseOscillators.Response::pseudoAcceleration);
      case PSV -> spectrum(motion, setting, ResponseOscillators.Response::pseudoVelocity);
      case SD -> spectrum(motion, setting, ResponseOscillators.Response::displacement);
      case FOURIER -> fourier(motion, setting.smoothing());
      case AMPLIFICATION, STRAIN ->
          soil(report.site().orElseThrow(() -> TEXT.refusal("chart.noSoil")));
    };
  }

  public static Chart history(Motion motion, MotionQuantity quantity) {
    List<Chart.Series> series = new ArrayList<>();
    motion
        .components()
        .forEach(
            (axis, component) -> {
              Optional<GroundPath> path =
                  quantity == MotionQuantity.ACCELERATION
                      ? Optional.empty()
                      : Optional.of(GroundPath.of(component));
              double[] times = SampleMath.of(component.size(), i -> i * component.step());
              series.add(
                  new Chart.Series(
                      path.filter(GroundPath::filtered).isPresent()
                          ? TEXT.get("series.filtered", axis, GroundPath.HIGH_PASS)
                          : axis.name(),
                      times,
                      times,
                      centi(
                          path.map(each -> each.integral().values(quantity))
                              .orElse(component.samples()))));
            });
    MotionChart chart = values()[quantity.ordinal()];
    return chart.chart(chart.title(), TEXT.get("axis.time"), Chart.Shape.HISTORY, series);
  }

  private Chart spectrum(
      Motion motion, Setting setting, ToDoubleFunction<ResponseOscillators.Response> value) {
    ResponseOscillators oscillators = setting.oscillators();
    ToDoubleFunction<ResponseOscillators.Response> across =
        this == SA_SD
            ? each -> MotionQuantity.CENTIMETRES * each.displacement()
            : ResponseOscillators.Response::period;
    BiFunction<String, List<ResponseOscillators.Response>, Chart.Series> curve =
        (name, responses) ->
            new Chart.Series(
                name,
                UNTIMED,
                responses.stream().mapToDouble(across).toArray(),
                centi(responses.stream().mapToDouble(value).toArray()));
    List<Chart.Series> series = new ArrayList<>();
    motion
        .components()
        .forEach(
            (axis, component) ->
                series.add(curve.apply(axis.name(), oscillators.under(component))));
    // The code's curve would run on to metres, and squeeze the motion's into a corner.
    double furthest =
        1.3 * series.stream().mapToDouble(each -> SampleMath.peak(each.x())).max().orElse(0);
    List<ResponseOscillators.Response> ofCode =
        oscillators.periods().stream()
            .map(
                period -> {
                  double acceleration = setting.code().at(period, oscillators.dampingRatio());
                  return new ResponseOscillators.Response(
                      period, acceleration * Math.pow(period / (2 * Math.PI), 2), acceleration);
                })
            .filter(each -> each.period() <= 1 || across.applyAsDouble(each) <= furthest)
            .toList();
    series.add(curve.apply(TEXT.get("series.code", setting.code().title()), ofCode).asReference());
    return chart(
        TEXT.get("damped", title(), 100 * oscillators.dampingRatio()),
        TEXT.get(this == SA_SD ? "axis.sd" : "axis.period"),
        this == SA_SD ? Chart.Shape.LOOP : Chart.Shape.SPECTRUM,
        series);
  }

  private Chart fourier(Motion motion, double smoothing) throws InputException {
    List<Chart.Series> series = new ArrayList<>();
    for (Map.Entry<Axis, MotionComponent> each : motion.components().entrySet()) {
      FourierSpectrum spectrum = FourierSpectrum.of(each.getValue(), smoothing);
      double[] hertz = spectrum.frequencies();
      int[] shown =
          IntStream.range(0, hertz.length)
              .filter(i -> hertz[i] >= LOWEST && hertz[i] <= HIGHEST)
              .toArray();
      series.add(
          new Chart.Series(
              each.getKey().name(),
              UNTIMED,
              SampleMath.of(shown.length, i -> hertz[shown[i]]),
              centi(SampleMath.of(shown.length, i -> spectrum.amplitudes()[shown[i]]))));
    }
    return chart(
        smoothing == 0 ? title() : TEXT.get("smoothed", title(), smoothing),
        TEXT.get("axis.frequency"),
        Chart.Shape.SPECTRUM,
        series);
  }

  private Chart soil(SiteResponse site) {
    double[] hertz = SampleMath.logarithmic(LOWEST, HIGHEST, 400);
    double[] depths =
        site.column().layers().stream()
            .mapToDouble(layer -> layer.top() + layer.thickness() / 2)
            .toArray();
    List<Chart.Series> series = new ArrayList<>();
    site.byAxis()
        .forEach(
            (axis, analysis) ->
                series.add(
                    this == STRAIN
                        ? new Chart.Series(
                            axis.name(), UNTIMED, centi(analysis.peakStrains()), depths)
                        : new Chart.Series(
                            axis.name(), UNTIMED, hertz, analysis.amplification(hertz))));
    return this == STRAIN
        ? chart(title(), TEXT.get("axis.shearStrain"), Chart.Shape.PROFILE, series)
        : chart(title(), TEXT.get("axis.frequency"), Chart.Shape.SPECTRUM, series);
  }

  private Chart chart(String title, String across, Chart.Shape shape, List<Chart.Series> series) {
    return new Chart(title, across, TEXT.get("axis." + id()), shape, List.of(), series);
  }

  private static double[] centi(double[] values) {
    return SampleMath.of(values.length, i -> MotionQuantity.CENTIMETRES * values[i]);
  }
}
