package org.kigumi.motion.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.kigumi.motion.MotionQuantity;
import org.kigumi.motion.site.LinearMedium;
import org.kigumi.motion.site.SiteResponse;
import org.kigumi.motion.site.SoilLayer;

/**
 * How the soil ended, as JSON has it.
 *
 * @param periodS of the column at small strain
 */
public record SiteInfo(double periodS, List<Direction> components) {
  /** The soil under one horizontal component. */
  public record Direction(
      String axis, double outcropPgaGal, int rounds, boolean settled, List<Slice> slices) {}

  /**
   * @param depthM of its middle
   * @param strain the peak, as a ratio
   */
  public record Slice(
      double depthM, double thicknessM, double strain, double modulusRatio, double damping) {}

  static SiteInfo of(SiteResponse response) {
    List<SoilLayer> layers = response.column().layers();
    List<Direction> directions = new ArrayList<>();
    response
        .byAxis()
        .forEach(
            (axis, analysis) ->
                directions.add(
                    new Direction(
                        axis.name(),
                        MotionInfo.brief(
                            MotionQuantity.CENTIMETRES * response.outcrop().peak(axis)),
                        analysis.rounds(),
                        analysis.settled(),
                        IntStream.range(0, layers.size())
                            .mapToObj(
                                i ->
                                    slice(
                                        layers.get(i),
                                        analysis.soils().get(i),
                                        analysis.peakStrains()[i]))
                            .toList())));
    return new SiteInfo(MotionInfo.brief(response.column().period()), directions);
  }

  private static Slice slice(SoilLayer layer, LinearMedium soil, double strain) {
    return new Slice(
        MotionInfo.brief(layer.top() + layer.thickness() / 2),
        MotionInfo.brief(layer.thickness()),
        MotionInfo.brief(strain),
        MotionInfo.brief(Math.pow(soil.velocity() / layer.velocity(), 2)),
        MotionInfo.brief(soil.damping()));
  }
}
