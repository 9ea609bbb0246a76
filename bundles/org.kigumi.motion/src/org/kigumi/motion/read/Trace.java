package org.kigumi.motion.read;

import java.util.List;
import java.util.stream.Stream;
import org.kigumi.motion.Component;
import org.kigumi.motion.Quantity;
import org.kigumi.motion.RecordUnit;
import org.kigumi.diagnostics.InputException;
import org.kigumi.text.Messages;
import org.kigumi.text.Numbers;

/** One component as a file holds it. */
record Trace(String name, Heading heading, Stated stated, double[] values, List<String> doubts) {
  private static final Messages TEXT = Messages.of(Trace.class);

  /** Above the strongest ground motion on record, about 4 g. */
  static final double LARGEST_PEAK_IN_G = 5;

  private static final double LONGEST_SECONDS = 3600;

  Component component(String fileName, RecordHints hints) throws InputException {
    if (values.length < 2) {
      throw TEXT.refusal("record.short");
    }
    if (values.length > Component.MOST_SAMPLES) {
      throw TEXT.refusal("record.tooLong", Component.MOST_SAMPLES);
    }
    double step = hints.step(stated);
    RecordUnit unit = hints.unit(stated);
    if ((values.length - 1) * step > LONGEST_SECONDS) {
      throw TEXT.refusal("record.lasts", Math.rint(values.length * step), LONGEST_SECONDS);
    }
    Component component =
        Derivative.accelerationOf(name, step, values, unit.quantity())
            .times(heading.downward() ? -unit.inSi() : unit.inSi());
    if (unit.quantity() == Quantity.ACCELERATION) {
      component = component.starting(stated.start());
    } else if (unit.quantity() == Quantity.VELOCITY && stated.start().isPresent()) {
      double displacement = stated.start().get().displacement();
      component =
          component.starting(
              component.start().map(own -> new Component.Start(own.velocity(), displacement)));
    }
    List<String> suspicions = new Suspicions(this, unit, component).list();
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

  Trace doubting(String reason) {
    return new Trace(
        name, heading, stated, values, Stream.concat(doubts.stream(), Stream.of(reason)).toList());
  }

  /** A peak for a message, however wild. */
  static double shown(double peak) {
    return Numbers.rounded(peak < 1e12 ? peak : 1e12, 1);
  }
}
