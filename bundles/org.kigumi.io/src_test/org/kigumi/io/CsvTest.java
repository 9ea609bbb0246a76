package org.kigumi.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.kigumi.diagnostics.InputException;

class CsvTest {
  @Test
  void rowsKeepTheirLineNumbersPastCommentsAndQuotedLineEnds() throws Exception {
    assertEquals(
        List.of(
            new TableRow(3, List.of("a", "two\nlines")), new TableRow(6, List.of("b", "", "c"))),
        Csv.rows("# a 5\" note\n\na,\"two\nlines\",,\n,,\n b ,,c\n", ','));
  }

  @Test
  void unclosedQuoteIsLocated() {
    assertTrue(
        assertThrows(InputException.class, () -> Csv.rows("a\nb,\"c\nd\n", ','))
            .getMessage()
            .contains("row 2"));
  }

  @Test
  void formulasAreWrittenAsTextAndNumbersAsNumbers() {
    assertEquals("x,'=1+1,'@a,-2.5\n", Csv.line(List.of("x", "=1+1", "@a", "-2.5")));
  }

  @Test
  void randomTextSurvivesWritingAndReading() throws Exception {
    Random random = new Random(10);
    String letters = "=+-@'\",; \n#a1柱";
    for (int trial = 0; trial < 3000; trial++) {
      String cell =
          random
              .ints(1 + random.nextInt(5), 0, letters.length())
              .mapToObj(i -> letters.substring(i, i + 1))
              .collect(Collectors.joining())
              .strip();
      List<String> cells = List.of("name", cell, "end");
      assertEquals(List.of(new TableRow(1, cells)), Csv.rows(Csv.line(cells), ','));
    }
  }
}
