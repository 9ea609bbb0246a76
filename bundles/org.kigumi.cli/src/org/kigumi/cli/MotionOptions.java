package org.kigumi.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.ShakeCase;
import org.kigumi.model.Shock;
import org.kigumi.motion.process.TimeWindow;
import picocli.CommandLine.Option;

/** The options that choose and prepare ground motions. */
final class MotionOptions {
  private static final Messages TEXT = Messages.of(MotionOptions.class);

  @Option(names = "--motion", paramLabel = "FILE|NAME")
  List<String> records = new ArrayList<>();

  @Option(names = "--x", paramLabel = "FILE")
  String x = "";

  @Option(names = "--y", paramLabel = "FILE")
  String y = "";

  @Option(names = "--z", paramLabel = "FILE")
  String z = "";

  @Option(names = "--scale", paramLabel = "S")
  List<Double> scales = new ArrayList<>();

  @Option(names = "--scale-x", paramLabel = "S")
  double scaleX = 1;

  @Option(names = "--scale-y", paramLabel = "S")
  double scaleY = 1;

  @Option(names = "--scale-z", paramLabel = "S")
  double scaleZ = 1;

  @Option(names = "--window", paramLabel = "FROM:TO")
  List<String> windows = new ArrayList<>();

  @Option(names = "--unit", paramLabel = "UNIT")
  String unit = "";

  @Option(names = "--dt", paramLabel = "S")
  @Nullable
  Double step;

  /**
   * The shocks that the options give. Each --scale and --window goes with one --motion, or a single
   * one with all.
   */
  List<Shock> shocks() throws InputException {
    int count = Math.max(1, records.size());
    if (Stream.of(scales, windows)
        .anyMatch(values -> values.size() > 1 && values.size() != count)) {
      throw TEXT.refusal("motion.counts", count);
    }
    List<Shock> shocks = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Shock shock = KigumiFactory.eINSTANCE.createShock();
      shock.setMotion(nth(records, i, ""));
      shock.setX(x);
      shock.setY(y);
      shock.setZ(z);
      shock.setUnit(unit);
      UsageErrors.within("--dt", step, 1e-5, 0.25).ifPresent(shock::setDt);
      scale(shock, nth(scales, i, 1.0));
      if (!windows.isEmpty()) {
        setWindow(shock, nth(windows, i, ""));
      }
      shocks.add(shock);
    }
    return shocks;
  }

  boolean isGiven() {
    return !(x + y + z + unit).isEmpty()
        || step != null
        || Stream.of(records, scales, windows).anyMatch(values -> !values.isEmpty())
        || DoubleStream.of(scaleX, scaleY, scaleZ).anyMatch(scale -> scale != 1);
  }

  /** Those of a saved case, which the options may scale but not otherwise change. */
  List<Shock> scaled(ShakeCase saved) throws InputException {
    if (!records.isEmpty()
        || !(x + y + z + unit).isEmpty()
        || !windows.isEmpty()
        || step != null
        || scales.size() > 1) {
      throw TEXT.refusal("case.mixed");
    }
    List<Shock> shocks = List.copyOf(EcoreUtil.copyAll(saved.getShocks()));
    shocks.forEach(shock -> scale(shock, nth(scales, 0, 1.0)));
    return shocks;
  }

  private void scale(Shock shock, double factor) {
    shock.setScale(shock.getScale() * factor);
    shock.setScaleX(shock.getScaleX() * scaleX);
    shock.setScaleY(shock.getScaleY() * scaleY);
    shock.setScaleZ(shock.getScaleZ() * scaleZ);
  }

  private static <T> T nth(List<T> values, int index, T otherwise) {
    return values.isEmpty() ? otherwise : values.get(Math.min(index, values.size() - 1));
  }

  private static void setWindow(Shock shock, String window) throws InputException {
    TimeWindow span = TimeWindow.parse(window);
    shock.setFrom(span.from());
    shock.setTo(span.to());
  }
}
