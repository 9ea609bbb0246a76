package org.kigumi.checks.code;

import java.util.Arrays;
import java.util.Optional;

/** The classes of Notification 2000-1460, with their customary N values and tensions. */
public enum HardwareClass {
  I("い", 0, 0, "nailed-tenon"),
  RO("ろ", 0.65, 3.4, "corner-plate"),
  HA("は", 1.0, 5.1, "v-plate"),
  NI("に", 1.4, 7.5, "strap-bolt"),
  HO("ほ", 1.6, 8.5, "retrofit-plate-8.5"),
  HE("へ", 1.8, 10, "hold-down-10"),
  TO("と", 2.8, 15, "hold-down-15"),
  CHI("ち", 3.7, 20, "hold-down-20"),
  RI("り", 4.7, 25, "hold-down-25"),
  NU("ぬ", 5.6, 30, "hold-down-15-pair");

  /** The tension of an N value of 1, in N: 1.96 kN/m over 2.7 m. */
  public static final double UNIT_TENSION = 5300;

  private final String letter;
  private final double mostN;
  private final double kilonewtons;
  private final String jointId;

  HardwareClass(String letter, double mostN, double kilonewtons, String jointId) {
    this.jointId = jointId;
    this.letter = letter;
    this.mostN = mostN;
    this.kilonewtons = kilonewtons;
  }

  /** Empty beyond the last class. */
  public static Optional<HardwareClass> of(double n) {
    return Arrays.stream(values()).filter(each -> n <= each.mostN + 1e-9).findFirst();
  }

  /** The rating that will do, in N: the class's own, or 5.3 N kN where that is less. */
  public static double tensionFor(double n) {
    double computed = Math.max(0, UNIT_TENSION * n);
    return of(n).map(each -> Math.min(computed, each.tension())).orElse(computed);
  }

  public String letter() {
    return letter;
  }

  /** In N. */
  public double tension() {
    return 1000 * kilonewtons;
  }

  /** Of its entry in the built-in catalogue. */
  public String jointId() {
    return jointId;
  }
}
