package org.kigumi.checks.code;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against tables 1 and 2 of Notification 2000-1460. */
class NValueTest {
  @ParameterizedTest
  @CsvSource({
    // The multiplier, that of a brace's top and of its foot; then a corner and another column.
    "0.5, 0, 0, い, い",
    "1, 1, 0, ろ, い",
    "1, 0, 1, ろ, い",
    "1.5, 0, 1.5, ろ, い",
    "1.5, 1.5, 0, に, ろ",
    "2, 1, 1, に, ろ",
    "2, 0, 2, は, ろ",
    "2, 2, 0, ほ, ろ",
    "2.5, 0, 0, ほ, ろ",
    "3, 1.5, 1.5, と, は",
    "4, 2, 2, と, に"
  })
  void aTopStoreyHasTheHardwareOfTable1(
      double multiplier, double top, double foot, String corner, String other) {
    double difference = NValue.difference(new NValue.Side(multiplier, top, foot), NValue.Side.OPEN);
    assertEquals(corner, letter(difference * NValue.lever(true, 2.7) - NValue.holding(true, 0)));
    assertEquals(other, letter(difference * NValue.lever(false, 2.7) - NValue.holding(false, 0)));
  }

  /**
   * The table has one line for a brace, which is so where one storey has its top and the other its
   * foot.
   */
  @ParameterizedTest
  @CsvSource({
    "0.5, 0, い, い, い",
    "1, 1, ろ, い, い",
    "1.5, 1.5, に, ろ, い",
    "2, 0, と, は, ろ",
    "2, 2, と, は, ろ",
    "2.5, 0, ち, へ, は",
    "3, 0, り, と, に",
    "4, 0, ぬ, ち, と"
  })
  void aLowerStoreyHasTheHardwareOfTable2(
      double multiplier, double brace, String bothCorners, String upperCorner, String neither) {
    double lower = NValue.difference(new NValue.Side(multiplier, brace, 0), NValue.Side.OPEN);
    double upper = NValue.difference(new NValue.Side(multiplier, 0, brace), NValue.Side.OPEN);
    assertEquals(bothCorners, letter(lower, upper, true, true));
    assertEquals(upperCorner, letter(lower, upper, false, true));
    assertEquals(neither, letter(lower, upper, false, false));
  }

  @ParameterizedTest
  @CsvSource({
    "2, 0, 2, 0, 1",
    "0, 2, 0, 2, 0",
    "2, 2, 2, 0, 0.5",
    "2, 2, 0, 2, 0",
    "2, 0, 0, 2, 0.5",
    "1.5, 0, 0, 2, 0",
    "3, 0, 3, 0, 4"
  })
  void bracesOnBothSidesHaveThePublishedCorrection(
      double top, double foot, double otherTop, double otherFoot, double correction) {
    NValue.Side one = new NValue.Side(6, top, foot);
    NValue.Side other = new NValue.Side(4, otherTop, otherFoot);
    assertEquals(2 + correction, NValue.difference(one, other));
    assertEquals(2 + correction, NValue.difference(other, one));
  }

  @Test
  void aTallStoreyPullsHarderAndAClassNeverAsksForMoreThanItsOwnTension() {
    assertEquals(0.8, NValue.lever(true, 3.2));
    assertEquals(0.8 * 4 / 2.7, NValue.lever(true, 4), 1e-12);
    assertEquals(5100, HardwareClass.tensionFor(1), 1e-9);
    assertEquals(10_600, HardwareClass.tensionFor(2), 1e-9);
    assertEquals(Optional.empty(), HardwareClass.of(6));
    assertEquals(31_800, HardwareClass.tensionFor(6), 1e-9);
  }

  private static String letter(
      double lower, double upper, boolean lowerCorner, boolean upperCorner) {
    return letter(
        lower * NValue.lever(lowerCorner, 2.7)
            + upper * NValue.lever(upperCorner, 2.7)
            - NValue.holding(lowerCorner, 1));
  }

  private static String letter(double n) {
    return HardwareClass.of(n).orElseThrow().letter();
  }
}
