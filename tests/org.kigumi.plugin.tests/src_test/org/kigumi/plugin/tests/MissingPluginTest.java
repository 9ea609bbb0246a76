package org.kigumi.plugin.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kigumi.diagnostics.InputException;
import org.kigumi.diagnostics.Problem;
import org.kigumi.exchange.HouseFiles;
import org.kigumi.model.Element;
import org.kigumi.model.House;
import org.kigumi.model.file.HouseFile;
import org.kigumi.model.file.HouseFingerprint;
import org.kigumi.model.plugin.StandIn;

/** A plug-in is made to be missing by changing the namespace in the file. */
class MissingPluginTest {
  private static final String CABLE =
      """
      <specification xsi:type="g:Grade" id="G1" yield="235"><test load="3"/></specification>
      <element xsi:type="g:Cable" id="K1" grade="G1" note="甲 &amp; 乙" g:sag="&lt;3&#10;">
        <start dx="910"/>
        <wire gauge="4"><coat xsi:type="g:Zinc"/></wire>
        <end dx="2730" dz="2730"/>
        <label>  two  spaces </label>
      </element>
      """;

  @TempDir Path folder;

  @Test
  void houseOpensNamesThePluginAndDoesNotRun() throws Exception {
    Problem problem =
        Huts.problemsOf(Huts.parse(gone(HouseFile.print(strutted("a"))))).stream()
            .filter(each -> each.element().equals("S1"))
            .findFirst()
            .orElseThrow();
    assertTrue(
        problem.isError() && problem.message().contains("needs the plug-in " + Huts.PLUGIN),
        problem.message());
  }

  @ParameterizedTest
  @CsvSource({"kigumi, kigumi", "kigumi, csv", "csv, kigumi", "csv, csv"})
  void whatIsSavedWithoutThePluginIsWholeWithIt(String from, String to) throws Exception {
    Random random = new Random(12);
    for (int trial = 0; trial < 20; trial++) {
      String letters = "a1 ,;\"'<>&=+-@#甲\\";
      House house =
          strutted(
              random
                  .ints(1 + random.nextInt(8), 0, letters.length())
                  .mapToObj(i -> letters.substring(i, i + 1))
                  .collect(Collectors.joining("", "", "z"))
                  .strip());
      House without = Huts.parse(gone(saved(house, from)));
      assertInstanceOf(StandIn.class, without.getElements().getLast().eClass());
      assertEquals(
          HouseFile.print(house),
          HouseFile.print(Huts.parse(saved(without, to).replace("example:gone", "example:firm"))));
    }
  }

  @Test
  void namesAndIdsThatLookLikeRemarksSurviveATable() throws Exception {
    House house = strutted("'#2");
    house.setName("#3");
    house.getSpecifications().forEach(entry -> entry.setId("#" + entry.getId()));
    assertEquals(HouseFile.print(house), HouseFile.print(Huts.parse(saved(house, "csv"))));
  }

  @Test
  void nestedDataIsKeptThroughCopiesAndSaves() throws Exception {
    String once = HouseFile.print(EcoreUtil.copy(cabled()));
    assertEquals(once, HouseFile.print(Huts.parse(once)));
    for (String kept :
        List.of(
            "yield=\"235\"",
            "<test load=\"3\"/>",
            "grade=\"G1\"",
            "甲 &amp; 乙",
            "g:sag=\"&lt;3&#xA;\"",
            "<coat xsi:type=\"g:Zinc\"/>",
            "<label>  two  spaces </label>")) {
      assertTrue(once.contains(kept), kept + " in " + once);
    }
  }

  @Test
  void tableSaysWhatItCannotHold() throws Exception {
    House house = cabled();
    Path table = folder.resolve("house.csv");
    assertTrue(
        assertThrows(InputException.class, () -> HouseFiles.write(house, table))
            .getMessage()
            .contains("G1"),
        "its values would be lost");
    assertFalse(Files.exists(table));
    house.getSpecifications().removeLast();
    assertTrue(HouseFiles.write(house, table).getFirst().contains("K1"));
  }

  @Test
  void setRowReachesWhatOnlyThePluginKnows() throws Exception {
    House without =
        Huts.parse(gone(saved(strutted("a"), "csv")) + "set,steel,firm-steel,strength,4\n");
    assertTrue(HouseFile.print(without).contains("strength=\"4\""));
  }

  @Test
  void houseIsNotSaidToHaveChangedForWantOfAPlugin() throws Exception {
    House house = strutted("a");
    assertTrue(HouseFingerprint.differs(strutted("b"), HouseFingerprint.of(house)));
    assertFalse(
        HouseFingerprint.differs(
            Huts.parse(gone(saved(house, "csv"))), HouseFingerprint.of(house)));
  }

  @Test
  void featureOfALaterVersionOfThePluginIsRefused() throws Exception {
    String later = HouseFile.print(strutted("a")).replace("remark=", "colour=");
    assertTrue(
        assertThrows(InputException.class, () -> Huts.parse(later))
            .getMessage()
            .contains("later version"));
  }

  private static House cabled() throws Exception {
    return Huts.parse(
        HouseFile.print(Huts.with(""))
            .replace("<k:House ", "<k:House xmlns:g=\"urn:example:gone\" ")
            .replace("</k:House>", CABLE + "</k:House>"));
  }

  private static House strutted(String remark) throws Exception {
    House house =
        Huts.with(
            "steel,firm-steel,3\nsleeve,V1,M1\nstrut,S1,910,0,0,2730,0,2730,2.5,,sugi,firm-steel");
    Element strut = house.getElements().getLast();
    strut.eSet(strut.eClass().getEStructuralFeature("remark"), remark);
    strut.setStrengthFactor(0.5);
    return house;
  }

  private static String gone(String file) {
    return file.replace("example:firm", "example:gone");
  }

  private String saved(House house, String ending) throws Exception {
    Path file = folder.resolve("house." + ending);
    assertEquals(List.of(), HouseFiles.write(house, file));
    return Files.readString(file);
  }
}
