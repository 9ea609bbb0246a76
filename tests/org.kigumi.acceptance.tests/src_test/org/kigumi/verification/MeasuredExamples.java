package org.kigumi.verification;

import java.nio.file.Path;
import java.util.List;
import org.kigumi.acceptance.tests.Checkout;
import org.kigumi.acceptance.tests.Runs;
import org.kigumi.io.AtomicFile;
import org.kigumi.model.House;
import org.kigumi.model.file.HouseFile;

/** Writes examples/measured from the surveys. Started by releng/verify. */
public final class MeasuredExamples {
  static final List<String> NAMES =
      List.of("SI", "TA", "H", "TU", "SU", "stones", "akashi-A", "akashi-B");

  private MeasuredExamples() {}

  public static void main(String[] arguments) throws Exception {
    for (String name : NAMES) {
      AtomicFile.write(file(name), HouseFile.print(byTheRules(name)));
    }
  }

  static Path file(String name) {
    return Checkout.example("measured/" + name + ".kigumi");
  }

  /** The bare frame was drawn member by member, so it needs no survey. */
  static House byTheRules(String name) throws Exception {
    return name.equals("H") ? Runs.house(Checkout.data("surveys/H.csv")) : SurveyModel.of(name);
  }
}
