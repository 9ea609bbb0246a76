package org.kigumi.verification;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kigumi.acceptance.tests.Checkout;
import org.kigumi.acceptance.tests.Runs;
import org.kigumi.model.PushDirection;
import org.kigumi.model.PushPattern;
import org.kigumi.result.CycleResult;

/** Mortar skins (Nakagawa 2019, section 4.2.3). */
final class Mortar {
  private Mortar() {}

  static List<Figure> panels() throws Exception {
    List<Figure> figures = new ArrayList<>();
    double[] drifts = {1, 2, 6, 10, 30, 50, 100, 150};
    double[] curve = {0.5, 1, 2.25, 3.5, 3.9, 4.3, 4.3 * 2 / 3, 4.3 / 3};
    double[] ours = shears(1, true, drifts);
    for (int i = 0; i < drifts.length; i++) {
      figures.add(
          Figure.near(
              "one panel at " + Figure.show(drifts[i]) + " mm, kN", curve[i], ours[i], 0.10));
    }
    double one = shears(1, true, 0.2)[0];
    figures.add(
        Figure.near(
            "stiffness of two linked, over one", 3.39, shears(2, true, 0.2)[0] / one, 0.10));
    figures.add(Figure.near("three linked", 7.0, shears(3, true, 0.2)[0] / one, 0.10));
    figures.add(Figure.near("two unlinked", 2, shears(2, false, 0.2)[0] / one, 0.02));
    figures.add(Figure.near("three unlinked", 3, shears(3, false, 0.2)[0] / one, 0.02));
    return figures;
  }

  static List<Figure> onAHouse() throws Exception {
    List<Figure> figures = new ArrayList<>();
    for (PushDirection direction : List.of(PushDirection.PLUS_X, PushDirection.PLUS_Y)) {
      double gain = peak(direction, "skin") / peak(direction, "");
      String axis = "along " + direction.name().charAt(5);
      figures.add(Figure.that(axis, "above 1", Figure.show(gain), "", gain > 1));
      figures.add(
          Figure.near(axis + ", against the middle of 1.2 to 1.6", 1.4, gain, 0.2 / 1.4).asAim());
    }
    return figures;
  }

  private static double peak(PushDirection direction, String sheet) throws Exception {
    String table = Files.readString(Checkout.data("houses/old-two-storey.csv"));
    String mortar =
        table
            .lines()
            .map(line -> line.split(","))
            .filter(
                row ->
                    row[0].equals("wall")
                        && (row[2].equals(row[5]) && row[2].matches("0|5460")
                            || row[3].equals(row[6]) && row[3].matches("0|5460")))
            .map(
                row ->
                    "wall,mortar "
                        + String.join(",", Arrays.copyOfRange(row, 1, 8))
                        + ",mortar,,"
                        + sheet
                        + "\n")
            .collect(Collectors.joining());
    return Runs.push(Runs.parse(table + mortar), direction, PushPattern.AI, 100)
        .storeys()
        .getFirst()
        .peak()
        .getLast();
  }

  /** The shear at the tip of one cycle to each drift in mm. */
  private static double[] shears(int bays, boolean linked, double... drifts) throws Exception {
    String rows =
        IntStream.range(0, bays)
            .mapToObj(
                i ->
                    "wall,P%d,%d,0,0,%d,0,2730,mortar,,%s\n"
                        .formatted(i, 910 * i, 910 * (i + 1), linked ? "one" : "own " + i))
            .collect(Collectors.joining());
    CycleResult result =
        Runs.cycle(rows, 1, Arrays.stream(drifts).map(drift -> drift / 2730).toArray());
    int points = (result.curve().size() - 1) / drifts.length;
    return IntStream.range(0, drifts.length)
        .mapToDouble(
            i ->
                result.curve().subList(i * points, (i + 1) * points).stream()
                    .max(Comparator.comparing(List::getFirst))
                    .orElseThrow()
                    .getLast())
        .toArray();
  }
}
