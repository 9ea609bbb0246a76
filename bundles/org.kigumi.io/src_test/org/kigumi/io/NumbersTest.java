package org.kigumi.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NumbersTest {
  /** Half of the values have few digits, so that many lie on a half. */
  @Test
  void roundsAsTheDecimalFormDoes() {
    Random random = new Random(1);
    for (int trial = 0; trial < 100_000; trial++) {
      double value =
          random.nextBoolean()
              ? random.nextGaussian() * Math.pow(10, random.nextInt(-12, 17))
              : Double.parseDouble(random.nextInt(-20_000, 20_000) + "5e" + random.nextInt(-10, 2));
      int decimals = random.nextInt(-2, 10);
      BigDecimal expected = BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN);
      assertEquals(expected.toPlainString(), Numbers.fixed(value, decimals));
      assertEquals(expected.doubleValue(), Numbers.rounded(value, decimals));
    }
  }
}
