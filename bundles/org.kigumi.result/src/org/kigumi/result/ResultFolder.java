package org.kigumi.result;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.AtomicFile;
import org.kigumi.io.Csv;
import org.kigumi.io.Numbers;

/**
 * The files of one run: the result file, and for a finished run its summary and histories.
 *
 * @noreference It is no API.
 */
public final class ResultFolder {
  public static final String RESULT = "run.kigumi-result";

  static final String SUMMARY = "summary.json";
  private static final String DRIFT = "drift.csv";
  private static final String GROUND = "ground.csv";
  private static final String ENERGY = "energy.csv";
  private static final String DAMAGE = "damage.csv";
  static final List<String> TABLES = List.of(DRIFT, GROUND, ENERGY, DAMAGE);

  private final Path folder;

  public ResultFolder(Path folder) {
    this.folder = folder;
  }

  /** Writes the other files from a finished result file. */
  void export(Path from) throws IOException, InputException {
    try (ResultReader result = new ResultReader(from)) {
      List<String> drifts = new ArrayList<>();
      for (int storey = 1; storey <= result.header().storeys(); storey++) {
        drifts.addAll(List.of("storey" + storey + "_x_mm", "storey" + storey + "_y_mm"));
      }
      history(DRIFT, drifts, result, HistorySample::drifts, 1e3);
      history(GROUND, List.of("x_gal", "y_gal", "z_gal"), result, HistorySample::ground, 1e2);
      history(
          ENERGY,
          List.of("input_j", "kinetic_j", "elements_j", "ground_j"),
          result,
          HistorySample::energy,
          1);
      damage(result);
      AtomicFile.write(folder.resolve(SUMMARY), Json.pretty(result.summary().orElseThrow()));
    }
  }

  private void history(
      String name,
      List<String> titles,
      ResultReader result,
      Function<HistorySample, double[]> values,
      double factor)
      throws InputException {
    StringBuilder text = new StringBuilder("time_s," + String.join(",", titles) + "\n");
    for (HistorySample sample : result.samples()) {
      text.append(Numbers.fixed(sample.time(), 4));
      for (double value : values.apply(sample)) {
        text.append(',').append(Numbers.fixed(value * factor, 3));
      }
      text.append('\n');
    }
    AtomicFile.write(folder.resolve(name), text.toString());
  }

  private void damage(ResultReader result) throws InputException {
    StringBuilder text =
        new StringBuilder(Csv.BYTE_ORDER_MARK + "time_s,element,kind,place,state\n");
    Set<List<Object>> told =
        new HashSet<>(); // the two diagonals of a panel are one piece to the user
    for (DamageEvent event : result.damage()) {
      ElementPart part = result.header().parts().get(event.part());
      if (told.add(List.of(part.element(), part.kind(), part.place(), event.state()))) {
        text.append(
            Csv.line(
                List.of(
                    Numbers.fixed(event.time(), 4),
                    part.element(),
                    part.kind(),
                    part.place(),
                    event.state().id())));
      }
    }
    AtomicFile.write(folder.resolve(DAMAGE), text.toString());
  }
}
