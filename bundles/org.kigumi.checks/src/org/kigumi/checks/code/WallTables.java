package org.kigumi.checks.code;

/**
 * The wall that a house needs, in cm for each m² of floor or elevation. Storeys count from zero.
 */
public final class WallTables {
  /** The allowable shear of a wall of multiplier 1, in N/m. */
  public static final double UNIT_SHEAR = 1960;

  /** Ultimate over allowable shear, as Nakagawa (2019, section 5.3.2) estimates it. */
  public static final double ULTIMATE_RESERVE = 1.5;

  /** That the older table has. */
  public static final int MOST_STOREYS = 3;

  private static final double[][] LIGHT = {{11}, {29, 15}, {46, 34, 18}};
  private static final double[][] HEAVY = {{15}, {33, 21}, {50, 39, 24}};

  /** By grade from 2, then light and heavy: the top storey's, and the lower storey's. */
  private static final double[][][] GRADES = {{{18, 45}, {25, 58}}, {{22, 54}, {30, 69}}};

  /** By grade from 2, for each m of snow. */
  private static final double[] SNOW = {16, 19};

  /** For basic wind speeds of 30, 32 and so on, in m/s. */
  private static final double[] WIND_GRADE_2 = {53, 60, 67, 76, 84, 93, 103, 113, 123};

  private WallTables() {}

  /** Article 46 before April 2025. */
  public static double older(boolean heavy, boolean softGround, int storeys, int storey) {
    return (softGround ? 1.5 : 1) * (heavy ? HEAVY : LIGHT)[storeys - 1][storey];
  }

  /** Lw of April 2025, rounded up, from the storey's design shear in N and its floor area. */
  public static double fromShear(double shear, double area) {
    return Math.ceil(100 * shear / (UNIT_SHEAR * area) - 1e-9);
  }

  /** The workbook rounds twice: Lw with Z and snow, and then the grade's multiple of that. */
  public static double graded(int grade, double rate) {
    return Math.ceil((1 + 0.25 * (grade - 1)) * rate);
  }

  /**
   * Grade 2 or 3 before April 2025, before Z.
   *
   * @param upperShare Rf, the upper floor's area over the lower's; zero for one storey
   * @param snow its depth in m in a heavy-snow area
   */
  public static double olderGrade(
      int grade, boolean heavy, int storey, double upperShare, double snow) {
    double[] row = GRADES[grade - 2][heavy ? 1 : 0];
    double added = SNOW[grade - 2] * snow;
    if (upperShare == 0) {
      return row[0] + added;
    }
    return storey == 0
        ? row[1] * (0.4 + 0.6 * upperShare) + added
        : (row[0] + added) * (upperShare < 0.1 ? 2 : 1.3 + 0.07 / upperShare);
  }

  public static double windGrade2(double speed) {
    return WIND_GRADE_2[(int) Math.ceil((speed - 30) / 2)];
  }
}
