package org.kigumi.joints.logger;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kigumi.diagnostics.InputException;

class LoggerFileTest {
  private static final double[] LOADS = {0, 1.5, -2.25, 1200, 3, 4.5, 2, 1};

  private static String body(String pattern) {
    return IntStream.range(0, LOADS.length)
        .mapToObj(i -> pattern.formatted(i + 1, LOADS[i], i * 0.5) + "\n")
        .collect(Collectors.joining());
  }

  @Test
  void anyHeaderDelimiterAndFooterGiveTheSameReadings() throws InputException {
    Random random = new Random(7);
    List<String> headers =
        List.of(
            "",
            "TDS-540 2024/05/01 10:00\n\n",
            "# wall 3, 1820 x 2730\n",
            "CH|0|1\nFactor|0.5|0.005\n",
            "1|2|3\n");
    List<String> footers = List.of("", "END\n", "\n\nMax|1200|3.5\n", "# done\n");
    for (int trial = 0; trial < 200; trial++) {
      String delimiter = List.of("\t", ",", ", ", ";", "   ").get(random.nextInt(5));
      String text =
          headers.get(random.nextInt(5))
              + "Step|Load|Disp\nNo|kN|mm\n"
              + body("%s|%s|%s")
              + footers.get(random.nextInt(4));
      String saved =
          (delimiter.contains(",") || random.nextBoolean() ? text : text.replace('.', ','))
              .replace("|", delimiter);
      LoggerFile file = LoggerFile.parse(saved);
      assertArrayEquals(LOADS, file.values(1), saved);
      assertTrue(file.title(1).endsWith("Load kN"), saved);
    }
  }

  @Test
  void clocksRemarksAndDeadGaugesInOtherColumnsDoNoHarm() throws InputException {
    LoggerFile file =
        LoggerFile.parse(
            "time,load,disp,gauge\n"
                + body("10:00:0%s,%s,%s,7").replace("1.0,7", "1.0,OVER,crack"));
    assertEquals(List.of(1, 2, 3), file.columns());
    assertArrayEquals(LOADS, file.values(1));
    assertTrue(
        assertThrows(InputException.class, () -> file.values(3)).getMessage().contains("OVER"));
  }

  @Test
  void damagedFirstReadingIsNotLeftOutInSilence() throws InputException {
    assertTrue(
        LoggerFile.parse("load,disp\nNaN,0\n" + body("%2$s,%3$s"))
            .doubts()
            .getFirst()
            .contains("2"));
  }

  @Test
  void titlesThatOutnumberTheColumnsAreNotUsed() throws InputException {
    LoggerFile file = LoggerFile.parse("#angle\tgamma\tload\tdisp\n" + body("%s\t%s\t%s"));
    assertEquals("", file.title(2));
    assertEquals(1, file.doubts().size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "%s %s %s|5 3.0 2.0|5 2.0",
        "%s,%s,%s|5,3.0,2.0|5,3,0,2.0",
        "%s,%s,%s|5,3.0,2.0|5,,2.0",
        "%s,%s,%s|5,3.0,2.0|second wall"
      })
  void damagedLineIsRefusedByItsNumber(String pattern, String sound, String damaged) {
    String message =
        assertThrows(
                InputException.class,
                () -> LoggerFile.parse(body(pattern).replace(sound, damaged)).values(1))
            .getMessage();
    assertTrue(message.matches("(line )?5\\b.*"), message);
  }
}
