package org.kigumi.verification;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.kigumi.acceptance.tests.Checkout;
import org.kigumi.acceptance.tests.Lab;
import org.kigumi.acceptance.tests.Portal;
import org.kigumi.acceptance.tests.Runs;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Csv;
import org.kigumi.io.TableRow;
import org.kigumi.io.TextFile;
import org.kigumi.lab.LabResult;
import org.kigumi.model.Joint;
import org.kigumi.motion.Axis;
import org.kigumi.motion.Motion;
import org.kigumi.result.ShakeResult;

/** The laboratory against HOWTEC's report, Nakaji's walls, and a portal frame solved apart. */
final class JointFigures {
  private static final double KGF = 9.80665e-3; // in kN
  private static final String CHAPTER_TWO = "type=doubled|layout=circle 8 180|fastener=bolt";
  private static final List<String> WALLS =
      List.of(
          "board/No1a",
          "board/No1b",
          "board/No2a",
          "board/No3a",
          "board/No4a",
          "board/No5a",
          "mudwall/No1a",
          "mudwall/No3a",
          "mudwall/No4a",
          "mudwall/No7a");

  /** One count of the load cell, in kgf. */
  private static final double RESOLUTION = 5;

  private JointFigures() {}

  static List<Figure> report() throws Exception {
    LabResult lag = lagScrew();
    LabResult splice =
        Lab.bare()
            .run(
                "splice",
                "width=165|depth=700|modulus=14.709975|count=9|slip-modulus=20.593965|strength=55.309506|plate-length=740|span=6700|shear-span=2150|load=196.133");
    LabResult slack = Lab.bare().run("group", CHAPTER_TWO + "|clearance=1");
    LabResult lopsided =
        Lab.bare().run("group", "type=doubled|layout=0 0; 300 0; 0 150|k0=10|k90=4|p0=30|p90=20");
    return List.of(
        Figure.near(
            "table 7-1: initial stiffness, kgf/mm",
            1495.32,
            Lab.number(lag, "envelopes.0.initial_stiffness_kn_mm") / KGF,
            2e-5),
        Figure.near(
            "table 7-1: Py, kgf",
            4500.508,
            Lab.number(lag, "six_points.0.yield_load_kn") / KGF,
            2e-5),
        Figure.near(
            "table 7-1: δ0, mm", -0.134857, Lab.number(lag, "six_points.0.offset_mm"), 1e-4),
        Figure.near(
            "table 7-1: δy, mm",
            2.87604,
            Lab.number(lag, "six_points.0.yield_deformation_mm"),
            1e-3),
        Figure.near(
            "chapter 5: λ, cm", 23.04, Lab.number(splice, "joint.neutral_axis_mm") / 10, 3e-4),
        Figure.near(
            "chapter 5: RJ, 1e8 kgf·cm/rad",
            5.531,
            Lab.number(splice, "joint.side_stiffness_knm_rad") * 100 / KGF / 1e8,
            3e-4),
        Figure.near(
            "chapter 5: deflection, cm (the report adds rounded terms)",
            2.99,
            Lab.number(splice, "beam.deflection_mm") / 10,
            3e-3),
        Figure.near(
            "chapter 5: peak load, tf",
            29.4,
            Lab.number(splice, "beam.peak_load_kn") / KGF / 1000,
            2e-3),
        Figure.near(
            "chapter 2: 1/play of a 1 mm clearance",
            360,
            1 / Lab.number(slack, "joint.play_rad"),
            1e-5),
        Figure.near(
            "chapter 6, equation 29: a lopsided group, kN·m/rad",
            2 * 40e3 / 14 * 0.075,
            Lab.number(lopsided, "joint.group_stiffness_knm_rad"),
            1e-5),
        Figure.near(
                "chapter 2's joint B from chapter 6's bolts: peak, kN·m",
                4813 * KGF * 1.68,
                Lab.number(slack, "joint.peak_moment_knm"),
                0.2)
            .asAim(),
        Figure.near(
                "the same: stiffness at 1/120 rad, kN·m/rad",
                1816 * KGF * 1.68 * 120,
                Lab.number(slack, "joint.group_stiffness_knm_rad"),
                0.2)
            .asAim());
  }

  private static LabResult lagScrew() throws Exception {
    Path file = Files.createTempFile("kigumi", ".csv");
    try {
      Files.writeString(
          file,
          "slip (mm),load (kgf)\n0,0\n0.206375,510.25\n1.23007,2041\n2.93194,3401.6667\n11.4375,5102.5\n38.6227,4132.5\n");
      return Lab.bare().run("curve", "kind=joint|files=" + file);
    } finally {
      Files.delete(file);
    }
  }

  static List<Figure> walls() throws Exception {
    List<Figure> figures = new ArrayList<>();
    for (String wall : WALLS) {
      LabResult outcome =
          Lab.bare()
              .run(
                  "curve",
                  "load-unit=kgf|deformation-unit=rad|length=1820|files="
                      + Checkout.thirdParty("walls/" + wall + ".dat"));
      for (int side = 0; side < 2; side++) {
        double[] author = authors(wall, side);
        String name = wall + (side == 0 ? " +" : " −");
        double rated = Lab.number(outcome, "japanese." + side + ".load_at_rated_angle_kn") / KGF;
        figures.add(
            Figure.near(
                name + ", peak",
                author[1],
                Lab.number(outcome, "envelopes." + side + ".peak_load_kn") / KGF,
                0.001));
        figures.add(
            Math.abs(rated - author[0]) <= 0.03 * author[0]
                ? Figure.near(name + ", at 1/120", author[0], rated, 0.03)
                : Figure.that(
                    name + ", at 1/120",
                    Figure.show(author[0]),
                    Figure.show(rated),
                    "over 3 %, but within one count of the load cell, 5 kgf",
                    Math.abs(rated - author[0]) < RESOLUTION));
      }
      figures.add(
          Figure.near(
              wall + ", energy",
              Lab.number(outcome, "replay.0.measured_energy_knrad"),
              Lab.number(outcome, "replay.0.replayed_energy_knrad"),
              0.15));
    }
    return figures;
  }

  /** The load at 1/120 and the peak, of the whole wall in kgf. */
  private static double[] authors(String wall, int side) throws InputException {
    boolean board = wall.startsWith("board");
    List<TableRow> rows =
        Csv.rows(
            TextFile.read(
                Checkout.thirdParty(
                    board
                        ? "walls/board/kabebairitsu-table.csv"
                        : "walls/mudwall/kabebairitsu.csv")),
            ',');
    TableRow row =
        rows.stream()
            .dropWhile(each -> !each.cell(0).endsWith(wall.substring(wall.length() - 2)))
            .toList()
            .get(side);
    return IntStream.of(board ? 2 : 3, board ? 7 : 6)
        .mapToDouble(column -> Math.abs(Double.parseDouble(row.cell(column))) * (board ? 1.82 : 1))
        .toArray();
  }

  static List<Figure> portal() throws Exception {
    List<Figure> figures = new ArrayList<>();
    for (String slack : List.of("clearance=0", "clearance=2|friction=0.5")) {
      Joint joint =
          (Joint)
              Lab.bare()
                  .run("group", CHAPTER_TWO + "|p0=5|p90=4|ductility=4|" + slack)
                  .entries()
                  .getFirst();
      joint.setId("designed");
      Motion motion = Runs.burst().scaled(axis -> axis == Axis.X ? 0.5 : 0);
      ShakeResult summary =
          Runs.shake(Portal.house(joint), motion, Runs.dampedAt(Portal.DAMPED_AT));
      double[] expected = Portal.extremes(joint.getRotation(), motion);
      List<Double> ours = summary.storeys().getFirst().driftMm().x();
      String name = slack.contains("friction") ? "2 mm clearance and friction" : "tight";

      figures.add(Figure.near(name + ", least", expected[0], ours.getFirst(), 0.05));
      figures.add(Figure.near(name + ", greatest", expected[1], ours.getLast(), 0.05));
      figures.add(
          Figure.that(
              name + ", energy error",
              "0",
              Figure.show(summary.energyError()),
              "under 0.01",
              summary.energyError() < 0.01));
    }
    return figures;
  }
}
