package org.kigumi.model.file;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kigumi.diagnostics.InputException;
import org.kigumi.model.House;
import org.kigumi.model.KigumiPackage;
import org.kigumi.model.Member;
import org.kigumi.model.Position;
import org.kigumi.model.check.ModelCheck;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.geometry.Positions;

class HouseFileTest {
  private static final String HOUSE =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <k:House xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:k="urn:kigumi:house" format="1" name="家 &amp; &lt;庭>">
        <specification xsi:type="k:Timber" id="same id" modulus="9.5" bendingStrength="40"/>
        <gridX id="same id" coordinate="910"/>
        <level id="a&amp;&quot;#/:" z="2850" weight="142.61"/>
        <element xsi:type="k:Member" id="same id" role="through-column" timber="same id" width="105" depth="240" roll="30" endJoint="no-such">
          <start gridX="same id" level="a&amp;&quot;#/:" dz="-850"/>
          <end dx="1.5"/>
        </element>
      </k:House>
      """;

  private final ProblemCollector problems = new ProblemCollector();

  @Test
  void holdsSiAndWritesBackWhatItReadUnknownIdsIncluded() throws Exception {
    House house = HouseFile.parse(HOUSE, problems);
    Member member = (Member) house.getElements().getFirst();
    assertEquals(List.of(), problems.list());
    assertEquals(9.5e9, member.getTimber().getModulus());
    assertEquals(Math.PI / 6, member.getRoll(), 1e-15);
    assertEquals(2.0, Positions.z(member.getStart()), 1e-15);
    assertEquals(HOUSE, HouseFile.print(house));
  }

  @Test
  void whatStandsOnAGridLineOrLevelMovesWithIt() throws Exception {
    House house = HouseFile.parse(HOUSE, problems);
    house.getGridLinesX().getFirst().setCoordinate(1);
    house.getLevels().getFirst().setZ(3);
    Position start = ((Member) house.getElements().getFirst()).getStart();
    assertArrayEquals(
        new double[] {1, 2.15}, new double[] {Positions.x(start), Positions.z(start)}, 1e-15);
  }

  @Test
  void carriesACopyOfWhatItTakesFromTheCatalogue() throws Exception {
    assertTrue(
        HouseFile.print(HouseFile.parse(HOUSE.replace("no-such", "hold-down"), problems))
            .contains("<tension k1=\"6\" k2=\"1.048\""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "width=|widht=|Line 6: \"widht\"", "\"105\"|\"105mm\"|Line 6: \"105mm\"",
            "\"105\"|\"NaN\"|Line 6: \"NaN\"",
        "through-column|pillar|Line 6: \"pillar\"", "k:Member|k:Membr|Line 6: the type \"Membr\"",
            "k:Member|k:Level|Line 6: the type \"Level\"",
        "<end|<start|Line 8: \"start\"", "<end|<end href=\"other.kigumi#x\"|Line 8: \"href\"",
            "<gridX|<grid|Line 4: \"grid\""
      })
  void locatesWhatItCannotRead(String right, String wrong, String message) throws Exception {
    HouseFile.parse(HOUSE.replace(right, wrong), problems);
    assertTrue(
        problems.list().stream()
            .anyMatch(problem -> problem.isError() && problem.message().contains(message)),
        problems.list().toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "format=\"1\"|format=\"99\"|Update Kigumi",
        "</k:House>| |line 11",
        "k:House|html|not a Kigumi file",
        "<k:House|<!DOCTYPE x><k:House|DOCTYPE"
      })
  void refusesWhatIsNotItsOwn(String right, String wrong, String message) {
    String text = HOUSE.replace(right, wrong == null ? "" : wrong);
    assertTrue(
        assertThrows(InputException.class, () -> HouseFile.parse(text, problems))
            .getMessage()
            .contains(message));
  }

  @Test
  void randomlyDamagedFilesAreReadOrRefusedButNeverCrash() {
    Random random = new Random(12);
    List<String> words =
        Pattern.compile("[\\w:.-]+").matcher(HOUSE).results().map(word -> word.group()).toList();
    int faulty = 0;
    for (int trial = 0; trial < 1500; trial++) {
      ProblemCollector found = new ProblemCollector();
      try {
        House house =
            HouseFile.parse(
                HOUSE.replace(
                    words.get(random.nextInt(words.size())),
                    words.get(random.nextInt(words.size()))),
                found);
        faulty += found.hasErrors() ? 1 : 0;
        ModelCheck.run(house, found);
      } catch (InputException refusal) {
        faulty++;
      }
    }
    assertTrue(faulty > 500);
  }

  /** EMF's generator copies a default's digits without converting its unit. */
  @Test
  void generatedDefaultsAreInSi() {
    KigumiPackage.eINSTANCE.getEClassifiers().stream()
        .filter(type -> type instanceof EClass concrete && !concrete.isAbstract())
        .map(EClass.class::cast)
        .forEach(
            type ->
                type.getEAllAttributes()
                    .forEach(
                        attribute ->
                            assertEquals(
                                attribute.getDefaultValue(),
                                EcoreUtil.create(type).eGet(attribute),
                                attribute.getName())));
  }
}
