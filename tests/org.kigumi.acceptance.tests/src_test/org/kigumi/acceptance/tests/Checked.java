package org.kigumi.acceptance.tests;

import java.util.List;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.checks.DesignChecks;
import org.kigumi.checks.house.DesignEarthquake;
import org.kigumi.checks.house.MeasuredHouse;
import org.kigumi.checks.result.Check;
import org.kigumi.checks.result.CheckDepth;
import org.kigumi.checks.result.CheckLine;
import org.kigumi.checks.result.CheckResult;
import org.kigumi.checks.result.LocalisedRemark;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.model.House;

/** Small houses for the design checks, and their results. */
public final class Checked {
  public static final String SITE =
      """
      set,site,,zoneFactor,1
      set,site,,soilType,2
      set,site,,softGround,false
      set,site,,heavySnow,false
      set,design,,roofWeight,light
      set,design,,solarPanels,false
      set,design,,windSpeed,34
      """;

  private Checked() {}

  /**
   * A storey of 10 × 6 m, or less long, with a column every metre round it, and a plywood wall of 1
   * m each side of each corner.
   */
  public static String storey(String name, int bottom, int top, int metres) {
    StringBuilder rows = new StringBuilder(frame(name, bottom, top, metres));
    int end = 1000 * metres;
    for (int y : new int[] {0, 6000}) {
      rows.append(
          "wall,%1$s-w%2$d,0,%2$d,%3$d,1000,%2$d,%4$d,plywood\nwall,%1$s-e%2$d,%5$d,%2$d,%3$d,%6$d,%2$d,%4$d,plywood\n"
              .formatted(name, y, bottom, top, end - 1000, end));
    }
    for (int x : new int[] {0, end}) {
      rows.append(
          "wall,%1$s-s%2$d,%2$d,0,%3$d,%2$d,1000,%4$d,plywood\nwall,%1$s-n%2$d,%2$d,5000,%3$d,%2$d,6000,%4$d,plywood\n"
              .formatted(name, x, bottom, top));
    }
    return rows.toString();
  }

  private static String frame(String name, int bottom, int top, int metres) {
    StringBuilder rows = new StringBuilder();
    int end = 1000 * metres;
    for (int x = 0; x <= end; x += 1000) {
      for (int y = 0; y <= 6000; y += x == 0 || x == end ? 1000 : 6000) {
        rows.append(
            "member,%1$s-%2$d-%3$d,%2$d,%3$d,%4$d,%2$d,%3$d,%5$d,105,105,sugi,hold-down-15,hold-down-15\n"
                .formatted(name, x, y, bottom, top));
      }
    }
    String[] corners = {"0,0", end + ",0", end + ",6000", "0,6000", "0,0"};
    for (int i = 0; i < 4; i++) {
      for (int z : bottom == 0 ? new int[] {0, top} : new int[] {top}) {
        rows.append(
            "member,%1$s-B%2$d-%3$d,%4$s,%3$d,%5$s,%3$d,105,240,douglas-fir\n"
                .formatted(name, i, z, corners[i], corners[i + 1]));
      }
    }
    return rows
        + "floor,%1$s-F,0,0,%3$d,%4$d,6000,%3$d,plywood-floor\narea,%1$s-A,,,0,0,%2$d,%4$d,6000,%2$d\n"
            .formatted(name, bottom, top, end);
  }

  /** Two storeys of 3 m, which carry 200 and 80 kN. */
  public static String twoStoreys() {
    return "kigumi-house,1\nlevel,1F,0,30\nlevel,2F,3000,120\nlevel,RF,6000,80\n"
        + storey("a", 0, 3000, 10)
        + storey("b", 3000, 6000, 10)
        + SITE;
  }

  public static String oneStorey() {
    return "kigumi-house,1\nlevel,1F,0,30\nlevel,RF,3000,80\n" + storey("a", 0, 3000, 10) + SITE;
  }

  public static CheckResult quickly(String table) throws Exception {
    return of(Runs.parse(table), CheckDepth.QUICK, List.of());
  }

  public static CheckResult of(House house, CheckDepth depth, List<DesignEarthquake> records)
      throws Exception {
    return new DesignChecks(MeasuredHouse.of(house, ElementTypes.installed()), depth, records)
        .run("", ProgressMonitor.NONE);
  }

  /**
   * The first line of a check at a storey whose direction, or failing that whose first element,
   * ends so.
   */
  public static CheckLine line(Check check, String storey, String where) {
    return check.lines().stream()
        .filter(
            line ->
                line.storey().equals(storey)
                    && (line.direction().isEmpty() ? line.elements().getFirst() : line.direction())
                        .endsWith(where))
        .findFirst()
        .orElseThrow();
  }

  public static List<String> needs(Check check) {
    return check.needs().stream().map(LocalisedRemark::id).toList();
  }
}
