package org.kigumi.motion.read;

import java.util.Optional;
import org.kigumi.motion.AccelerationUnit;
import org.kigumi.motion.Axis;
import org.kigumi.motion.Component;
import org.kigumi.text.InputException;
import org.kigumi.text.Messages;
import org.kigumi.text.Numbers;

/** One component as a file holds it, with its direction if the file says. */
record Trace(Component component, Optional<Axis> axis) {
  private static final Messages TEXT = Messages.of(Trace.class);

  /** Above the strongest ground motion on record, about 4 g. */
  private static final double LARGEST_PEAK_IN_G = 5;

  static Trace of(
      String name, Optional<Axis> axis, double step, double[] values, AccelerationUnit unit)
      throws InputException {
    if (values.length < 2) {
      throw TEXT.refusal("record.short");
    }
    Component component = new Component(name, step, values).times(unit.inSi());
    double peakInG = component.peak(0, Double.POSITIVE_INFINITY) / AccelerationUnit.G.inSi();
    if (peakInG > LARGEST_PEAK_IN_G) {
      throw TEXT.refusal(
          "record.tooStrong",
          unit.symbol(),
          Numbers.rounded(Math.min(peakInG, Float.MAX_VALUE), 1),
          LARGEST_PEAK_IN_G);
    }
    return new Trace(component, axis);
  }
}
