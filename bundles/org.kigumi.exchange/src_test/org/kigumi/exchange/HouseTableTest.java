package org.kigumi.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kigumi.diagnostics.InputException;
import org.kigumi.model.Element;
import org.kigumi.model.House;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.Member;
import org.kigumi.model.Role;
import org.kigumi.model.ShakeCase;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.file.HouseFile;

class HouseTableTest {
  private static final String TABLE =
      """
      kigumi-house,1
      name,"小屋, east"
      base,sliding,0.6,0.3
      level,1F,0,10
      level,RF,2730,60.5
      timber,pine,9.5,40,0.8
      joint,pin,6,1.048,-0.5,5,26,20,,,,,
      curve,board,0.8,10,3,60,9.5,300,0
      member,=M1,0,0,0,0,0,2730,105,120,pine,pin,hold-down
      member,M2,910,0,2730,0,0,2730,105,240,douglas-fir,,
      wall,W1,0,0,0,910,0,2730,board
      brace,B1,0,0,0,910,0,2730,board,brace45-compression
      floor,F1,0,0,2730,910,1820,2730,board
      set,member,M2,role,nuki
      set,house,,dampingRatio,0.03
      """;

  @TempDir Path folder;

  private static String asXml(String table) throws InputException {
    ProblemCollector problems = new ProblemCollector();
    House house = new TableReader(problems).read(table);
    assertEquals(List.of(), problems.list());
    return HouseFile.print(house);
  }

  @ParameterizedTest
  @ValueSource(strings = {"%1$s%2$s", "%2$s%1$s"})
  void narrowestSettingWinsInEitherOrder(String order) throws Exception {
    String table =
        "kigumi-house,1\nlevel,1F,0,1\nwall,W1,0,0,0,910,0,2730,mortar\nwall,W2,0,0,0,910,0,2730,mortar\n"
            + order.formatted(
                "set,wall,W1,strengthFactor,0.5\n", "set,wall,W*,strengthFactor,0.8\n");
    assertEquals(
        List.of(0.5, 0.8),
        new TableReader(new ProblemCollector())
            .read(table).getElements().stream().map(Element::getStrengthFactor).toList());
  }

  @Test
  void readsFieldsIntoSiOnAGridFoundFromTheColumns() throws Exception {
    House house = new TableReader(new ProblemCollector()).read(TABLE);
    Member column = (Member) house.getElements().getFirst();
    assertEquals("小屋, east", house.getName());
    assertEquals(
        List.of(0.3, 0.03, 60500.0),
        List.of(
            house.getKineticFriction(),
            house.getDampingRatio(),
            house.getLevels().getLast().getWeight()));
    assertEquals(
        List.of(Role.COLUMN, 0.12, 1.048e6, "X1", "RF"),
        List.of(
            column.getRole(),
            column.getDepth(),
            column.getStartJoint().getTension().getK2(),
            column.getEnd().getGridX().getId(),
            column.getEnd().getLevel().getId()));
    assertNull(column.getStartJoint().getRotation());
    assertEquals(12e9, ((Member) house.getElements().get(1)).getTimber().getModulus());
  }

  @Test
  void survivesBothFormsWithNothingLost() throws Exception {
    Path file = Files.writeString(folder.resolve("first.csv"), TABLE);
    for (String name : List.of("second.kigumi", "third.csv")) {
      assertEquals(
          List.of(),
          HouseFiles.write(HouseFiles.read(file, new ProblemCollector()), folder.resolve(name)));
      file = folder.resolve(name);
    }
    assertTrue(Files.readString(file).contains("member,'=M1,"));
    // A table groups specifications by kind, so only their order may differ.
    assertEquals(
        asXml(TABLE).lines().sorted().toList(),
        HouseFile.print(HouseFiles.read(file, new ProblemCollector())).lines().sorted().toList());
  }

  @Test
  void saysWhatATableCannotHold() throws Exception {
    House house = new TableReader(new ProblemCollector()).read(TABLE);
    ShakeCase saved = KigumiFactory.eINSTANCE.createShakeCase();
    saved.setId("kobe");
    house.getLoadCases().add(saved);
    assertTrue(
        HouseFiles.write(house, folder.resolve("house.csv"))
            .getFirst()
            .startsWith("Load case kobe"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a|100001|more lines",
        "member,1,2|2000|The first: Member 1 (line",
        ",,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,|90000|more cells"
      })
  void refusesPastItsLimits(String row, int times, String cause) {
    String message =
        assertThrows(
                InputException.class,
                () ->
                    new TableReader(new ProblemCollector())
                        .read(TABLE + (row + "\n").repeat(times)))
            .getMessage();
    assertTrue(message.contains(cause), message);
  }

  static Stream<String> sameTable() {
    String quotedName = "\"小屋, east\"";
    UnaryOperator<String> keepName = text -> text.replaceFirst("\"小屋.*east\"", quotedName);
    return Stream.of(
        keepName.apply(TABLE.replace(',', '\t')),
        keepName.apply(TABLE.replace(',', ';').replace('.', ',')),
        keepName.apply(TABLE.replace(",", " , ")),
        TABLE.replace("\n", ",,,\n\n"),
        "sep=,\n伏図より作成,2026\n" + TABLE,
        TABLE.replace("2730", "\"2,730\""),
        TABLE.replace("2730", "２７３０").replace("-0.5", "−0.5"),
        TABLE.replace("member,", "Member,").replace("board\n", "board,# a remark\n"),
        TABLE.replace(quotedName, "小屋, east"));
  }

  @ParameterizedTest
  @MethodSource("sameTable")
  void readsTheSameHouseHoweverItWasSaved(String text) throws Exception {
    assertEquals(asXml(TABLE), asXml(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "105,120|105,12O|Member =M1 (line 9): depth, in column 10",
        "wall,W1|wal,W1|Line 11: \"wal\"",
        "RF,2730|RF,|Level RF (line 5): z",
        "1820,2730,board|1820,2730,board,board|Floor F1 (line 13): \"board\" stands past",
        "300,0|300|Curve board (line 8): P3",
        "sliding|loose|Line 3: \"loose\"",
        "M2,role|M9,role|Line 14: there is no member \"M9\"",
        "role,nuki|role,nail|Line 14: value, in column 5, is \"nail\". Write one of beam",
        "dampingRatio|damping|Line 15: a house has no attribute"
      })
  void locatesEachFault(String right, String wrong, String message) throws Exception {
    ProblemCollector problems = new ProblemCollector();
    new TableReader(problems)
        .read(
            TABLE.replace(right.translateEscapes(), wrong == null ? "" : wrong.translateEscapes()));
    assertTrue(
        problems.list().getFirst().message().startsWith(message), problems.list().toString());
  }
}
