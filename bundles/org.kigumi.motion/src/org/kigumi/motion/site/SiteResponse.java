package org.kigumi.motion.site;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.motion.Axis;
import org.kigumi.motion.InputRange;
import org.kigumi.motion.Motion;
import org.kigumi.motion.MotionComponent;
import org.kigumi.motion.SampleMath;

/**
 * The motion at the surface of a soil column, from that of outcropping bedrock. Each horizontal
 * component goes through the soil on its own, and the vertical is left as it is.
 */
public record SiteResponse(
    SoilColumn column, Motion outcrop, Motion surface, Map<Axis, EquivalentLinear> byAxis) {
  private static final Messages TEXT = Messages.of(SiteResponse.class);
  private static final InputRange DURATION = new InputRange(1, 600, "s");
  private static final InputRange STEP = new InputRange(0.002, 0.05, "s");

  /** Past this peak strain the method is known to lose short periods and to miss failure. */
  private static final double LARGEST_SOUND_STRAIN = 0.01;

  public static SiteResponse of(SoilColumn column, Motion outcrop, boolean linear)
      throws InputException {
    if (outcrop.horizontal().isEmpty()) {
      throw TEXT.refusal("motion.vertical");
    }
    DURATION.check(TEXT.get("what.duration"), outcrop.duration());
    STEP.check(TEXT.get("what.step"), outcrop.finestStep());
    Map<Axis, EquivalentLinear> byAxis = new EnumMap<>(Axis.class);
    Map<Axis, MotionComponent> surface = new EnumMap<>(outcrop.components());
    outcrop
        .horizontal()
        .forEach(
            (axis, component) -> {
              EquivalentLinear analysis = new EquivalentLinear(column, component, linear);
              byAxis.put(axis, analysis);
              surface.put(axis, analysis.surface());
            });
    return new SiteResponse(column, outcrop, new Motion(surface), byAxis);
  }

  /** Reasons not to trust it. */
  public List<String> doubts() {
    List<String> doubts = new ArrayList<>();
    byAxis.forEach(
        (axis, analysis) -> {
          double strain = SampleMath.peak(analysis.peakStrains());
          if (strain > LARGEST_SOUND_STRAIN) {
            doubts.add(
                TEXT.get(
                    "doubt.strain",
                    axis,
                    Numbers.rounded(100 * strain, 1),
                    100 * LARGEST_SOUND_STRAIN));
          }
          if (!analysis.settled()) {
            doubts.add(TEXT.get("doubt.unsettled", axis, analysis.rounds()));
          }
          if (analysis.leftItsCurves()) {
            doubts.add(TEXT.get("doubt.curve", axis));
          }
        });
    return doubts;
  }
}
