package org.kigumi.cad.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kigumi.cad.cedxm.BeamHeight;
import org.kigumi.cad.cedxm.CedxmReader;
import org.kigumi.cad.survey.CadModel;
import org.kigumi.cad.survey.CadSolid;
import org.kigumi.diagnostics.InputException;
import org.kigumi.solver.Vec3;

class CedxmTest {
  private static final String POST =
      "<柱材><層>%d</層><配置点 点=\"%s\"/><下端><Z>0</Z></下端><上端><Z>2800</Z></上端><寸法><寸法1>105</寸法1><寸法2>120</寸法2></寸法></柱材>\n";

  private static CadModel survey(String sections) throws InputException {
    return CedxmReader.read(CedxmText.file(sections), "", BeamHeight.AUTO);
  }

  @Test
  void unknownTagsAndUnreadableItemsAreListed() throws Exception {
    CadModel survey =
        survey(
            "<構造材情報>\n"
                + POST.formatted(1, "0,0").replace("<層>", "<未知>1</未知><層>")
                + POST.formatted(1, "0,x")
                + "<別材/></構造材情報>\n<別情報><別材/></別情報>");
    String general = survey.importLog().general().toString();
    Stream.of(
            "untested against real exports",
            "柱材/未知: 1 times, first on line 4",
            "構造材情報/別材",
            "CADIF/別情報")
        .forEach(part -> assertTrue(general.contains(part), general));
    assertEquals(1, survey.pieces().size());
    assertEquals(
        List.of("line 4", "line 5", "line 6"),
        survey.importLog().accounts().stream().map(account -> account.source().place()).toList());
    assertTrue(survey.importLog().accounts().get(1).remarks().toString().contains("\"x\""));
  }

  @Test
  void roofRisesToTheLeftOfItsBaseLine() throws Exception {
    CadSolid.Deck roof =
        (CadSolid.Deck)
            survey(
                    "<屋根情報><屋根><領域2D 点数=\"3\" 点列=\"0,0 4000,0 0,2000\"/><基準線><線分2D 始点終点=\"0,0 4000,0\"/><高さ>3000</高さ></基準線><屋根勾配>4.5</屋根勾配></屋根></屋根情報>")
                .pieces()
                .getFirst();
    assertEquals(3.9, roof.over(new Vec3(1, 2, 0)).z(), 1e-9);
    assertEquals(4, roof.plan().size(), 1e-9);
  }

  @Test
  void storeysAtOneHeightAreRefused() {
    String posts =
        IntStream.range(0, 8)
            .mapToObj(i -> POST.formatted(1 + i / 4, 910 * i + ",0"))
            .collect(Collectors.joining());
    assertTrue(
        assertThrows(InputException.class, () -> survey("<構造材情報>" + posts + "</構造材情報>"))
            .getMessage()
            .contains("count from each floor"));
  }
}
