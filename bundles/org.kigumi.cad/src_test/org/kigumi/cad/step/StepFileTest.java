package org.kigumi.cad.step;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StepFileTest {
  private static StepFile file(String entities, Charset charset) {
    return new StepFile(
        ("ISO-10303-21;HEADER;FILE_SCHEMA(('IFC4'));ENDSEC;DATA;\n"
                + entities
                + "ENDSEC;END-ISO-10303-21;")
            .getBytes(charset));
  }

  private static StepFile file(String entities) {
    return file(entities, StandardCharsets.UTF_8);
  }

  /** The second byte of 構 in Shift_JIS is a backslash, and that of 階 a letter. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          1\\X2\\968E\\X0\\             | UTF-8       | 1階
          1\\X\\8AK                     | UTF-8       | 1階
          \\X\\8D\\\\\\X\\91\\X\\A2     | UTF-8       | 構造
          構造用合板                    | windows-31j | 構造用合板
          構造用合板                    | UTF-8       | 構造用合板
          構造用合板                    | EUC-JP      | 構造用合板
          \\X4\\00020BB7\\X0\\田        | UTF-8       | 𠮷田
          Oberfl\\X\\E4che              | UTF-8       | Oberfläche
          \\PA\\Gr\\S\\vn               | UTF-8       | Grön
          it''s; /* (not) */ a\\\\b     | UTF-8       | it's; /* (not) */ a\\b
          """)
  void textIsReadInEachEncoding(String written, String charset, String meant) {
    assertEquals(meant, file("#1=A('" + written + "');", Charset.forName(charset)).get(1).text(0));
  }

  @Test
  void anyTextAndNumberSurviveWriting() {
    Random random = new Random(11);
    int[] letters = "ab '\\;/*()=#XS2\n\té階構𠮷".codePoints().toArray();
    StepWriter writer = new StepWriter();
    List<List<Object>> written = new ArrayList<>();
    for (int i = 0; i < 2000; i++) {
      int[] text =
          random.ints(random.nextInt(12), 0, letters.length).map(index -> letters[index]).toArray();
      written.add(
          List.of(
              new String(text, 0, text.length),
              List.of(random.nextGaussian() * Math.pow(10, random.nextInt(-12, 12))),
              new StepToken.Word("T"),
              StepToken.UNSET));
      writer.add("A", written.getLast().toArray());
    }
    StepFile read =
        new StepFile(writer.text("", "", "", "IFC4").getBytes(StandardCharsets.US_ASCII));
    assertEquals(written, read.all("A").map(StepEntity::values).toList());
  }

  @Test
  void entityMaySpanLinesOfAnyEndWithCommentsBetween() {
    StepEntity entity =
        file("/* ; */ #7 =\rifcA ( #9 ,\r\n/* x */ ( 1. , -2.5E-1 ) ,IFCLABEL( 'a\nb' ),*\n) ;#9=B();")
            .get(7);
    assertEquals("IFCA", entity.type());
    assertEquals("B", entity.entity(0).type());
    assertArrayEquals(new double[] {1, -0.25}, entity.numbers(entity.value(1)));
    assertEquals("ab", entity.text(2));
    assertFalse(entity.has(3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "#1=A();#1=B();|second entity",
        "#1=A(1.#2=B();|broken",
        "#1=A((1.);|broken",
        "#=A();|broken",
        "#1=A(/*|ends before"
      })
  void brokenFileIsRefusedWithItsLine(String entities, String cause) {
    String message = assertThrows(StepFault.class, () -> file(entities)).getMessage();
    assertTrue(message.startsWith("line 2") && message.contains(cause), message);
  }

  @Test
  void damageAnywhereIsReadOrRefusedButNeverCrashes() {
    byte[] whole =
        "ISO-10303-21;FILE_SCHEMA(('IFC4'));#1=A('a\\X2\\968E\\X0\\\\S\\b',(1.,#2),.T.,B(\"0F\"),$);/*c*/#2=B();END-ISO-10303-21;"
            .getBytes(StandardCharsets.US_ASCII);
    Random random = new Random(12);
    int refused = 0;
    for (int i = 0; i < 5000; i++) {
      byte[] damaged = whole.clone();
      random
          .ints(2, 0, whole.length)
          .forEach(at -> damaged[at] = whole[random.nextInt(whole.length)]);
      try {
        StepFile file = new StepFile(damaged);
        file.schema();
        file.all(".*").forEach(entity -> entity.text(0));
      } catch (StepFault fault) {
        refused++;
      }
    }
    assertTrue(refused > 1000 && refused < 5000, "refused " + refused);
  }
}
