package org.kigumi.motion.read;

import java.util.List;
import java.util.stream.Stream;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.motion.MotionComponent;
import org.kigumi.motion.MotionQuantity;
import org.kigumi.motion.RecordUnit;

/** One component as a file holds it. */
record RawComponent(
    String name,
    ComponentDirection heading,
    StatedFormat stated,
    double[] values,
    List<String> doubts) {
  private static final Messages TEXT = Messages.of(RawComponent.class);

  /** Above the strongest ground motion on record, about 4 g. */
  static final double LARGEST_PEAK_IN_G = 5;

  private static final double LONGEST_SECONDS = 3600;

  MotionComponent component(String fileName, RecordHints hints) throws InputException {
    if (values.length < 2) {
      throw TEXT.refusal("record.short");
    }
    if (values.length > MotionComponent.MOST_SAMPLES) {
      throw TEXT.refusal("record.tooLong", MotionComponent.MOST_SAMPLES);
    }
    double step = hints.step(stated);
    RecordUnit unit = hints.unit(stated);
    if ((values.length - 1) * step > LONGEST_SECONDS) {
      throw TEXT.refusal("record.lasts", Math.rint(values.length * step), LONGEST_SECONDS);
    }
    MotionComponent component =
        RecordDerivative.accelerationOf(name, step, values, unit.quantity())
            .times(heading.downward() ? -unit.inSi() : unit.inSi());
    if (unit.quantity() == MotionQuantity.ACCELERATION) {
      component = component.starting(stated.start());
    } else if (unit.quantity() == MotionQuantity.VELOCITY && stated.start().isPresent()) {
      double displacement = stated.start().get().displacement();
      component =
          component.starting(
              component
                  .start()
                  .map(own -> new MotionComponent.Start(own.velocity(), displacement)));
    }
    List<String> suspicions = new RecordWarnings(this, unit, component).list();
    double peakInG = component.peak() / RecordUnit.G.inSi();
    if (!(peakInG <= LARGEST_PEAK_IN_G)) {
      throw TEXT.refusal("record.tooStrong", unit.symbol(), shown(peakInG), LARGEST_PEAK_IN_G);
    }
    component =
        component.doubting(
            Stream.concat(
                    doubts.stream().map(doubt -> fileName + ": " + doubt),
                    suspicions.stream().map(doubt -> name + ": " + doubt))
                .toList());
    return heading.azimuth().isPresent()
        ? component.pointing(Math.toRadians(heading.azimuth().getAsDouble()))
        : component;
  }

  RawComponent doubting(String reason) {
    return new RawComponent(
        name, heading, stated, values, Stream.concat(doubts.stream(), Stream.of(reason)).toList());
  }

  /** A peak for a message, however wild. */
  static double shown(double peak) {
    return Numbers.rounded(peak < 1e12 ? peak : 1e12, 1);
  }
}
