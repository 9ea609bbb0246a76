package org.kigumi.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberStyleTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.5|2,730|2730",
        "0,5|2,730|2.73",
        "0,5|1.234,5|1234.5",
        "1|２７３０|2730",
        "1|−1.5E-3|-0.0015",
        "1|-.14D+01|-1.4",
        "0,5|2 730|2730",
        "1|1,234.5|1234.5"
      })
  void readsANumberInTheStyleOfItsFile(String neighbour, String cell, double expected) {
    assertEquals(
        expected, NumberStyle.of(List.of(neighbour, cell)).parse(cell).orElseThrow(), 1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1|2,730",
        "0.5|1,5",
        "0,5|1.048",
        "1|NaN",
        "1|Infinity",
        "1|1e999",
        "1|0x10",
        "1|12f",
        "1|910mm",
        "1|10²",
        "1|1 2"
      })
  void refusesWhatCouldBeMisread(String neighbour, String cell) {
    assertTrue(NumberStyle.of(List.of(neighbour, cell)).parse(cell).isEmpty());
  }

  @Test
  void readsBackRandomNumbersInEitherStyle() {
    Random random = new Random(9);
    for (int i = 0; i < 2000; i++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(-12, 12));
      assertEquals(value, NumberStyle.DECIMAL_POINT.parse(Double.toString(value)).orElseThrow());
      assertEquals(
          value,
          NumberStyle.DECIMAL_COMMA.parse(Double.toString(value).replace('.', ',')).orElseThrow());
    }
  }

  @Test
  void takesJustTheCellsThatTheGrammarOfAPlainNumberDoes() {
    Random random = new Random(2);
    String letters = "0011279..+-eEx";
    int taken = 0;
    for (int trial = 0; trial < 50_000; trial++) {
      StringBuilder cell = new StringBuilder();
      random
          .ints(random.nextInt(8), 0, letters.length())
          .forEach(at -> cell.append(letters.charAt(at)));
      String text = cell.toString();
      boolean plain =
          text.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?")
              && Double.isFinite(Double.parseDouble(text));
      assertEquals(plain, NumberStyle.DECIMAL_POINT.parse(text).isPresent(), text);
      taken += plain ? 1 : 0;
    }
    assertTrue(taken > 5000);
  }
}
