package org.kigumi.cad.mapping;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kigumi.cad.framing.EntryResolver;
import org.kigumi.diagnostics.InputException;
import org.kigumi.model.catalogue.BuiltInCatalogue;

class MappingTableTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "ROLE,Sparren-12,rafter",
    "ROLE,Studio beam,",
    "ROLE,通し柱 120角,through-column",
    "ROLE,差鴨居,beam",
    "ROLE,鴨居,lintel",
    "ROLE,火打土台,joist",
    "ROLE,mabasira,stud",
    "TIMBER,ﾍﾞｲﾏﾂ KD,douglas-fir",
    "TIMBER,集成材 Ｅ１０５-Ｆ３００,spruce-glulam-e105",
    "TIMBER,E950,",
    "TIMBER,Stahlbeton,concrete",
    "TIMBER,hiba,hiba",
    "WALL,石膏ラスボード,lath-board",
    "WALL,化粧合板,",
    "WALL,珪藻土塗り壁,-",
    "ROLE,仮筋かい,-",
    "JOINT,hold-down HD25,hold-down-25",
    "JOINT,ホールダウン HD-B10, hold-down-10",
    "TIMBER,sugi (Wood),sugi",
    "ROOF,瓦棒葺き,metal-roof",
    "BRACE,45×90,brace45",
    "BRACE,145x90,",
    "JOINT,ホールダウン HD-B20,hold-down-20"
  })
  void builtInRulesGoByWholeWordsInAnyWidth(MappingRule.Kind kind, String name, String target) {
    assertEquals(
        Optional.ofNullable(target),
        new MappingLookup(MappingTable.EMPTY, List.of()).target(kind, List.of(name)));
  }

  @Test
  void usersRuleBeatsAnIdAndABuiltInRuleOfAnEarlierName() throws InputException {
    MappingLookup choices =
        new MappingLookup(
            MappingTable.EMPTY
                .with(MappingTable.rule("timber", "sugi", "hiba"))
                .with(MappingTable.rule("timber", "KD", "mine")),
            List.of());
    assertEquals(Optional.of("hiba"), choices.target(MappingRule.Kind.TIMBER, List.of("sugi")));
    assertEquals(
        Optional.of("mine"), choices.target(MappingRule.Kind.TIMBER, List.of("米松", "kd材")));
  }

  @Test
  void everyBuiltInTargetIsInTheCatalogueOrIsMeantNotToBe() {
    Set<String> known = new HashSet<>(RoleTarget.all());
    known.addAll(MappingTable.ALIEN);
    known.add(MappingRule.NOTHING);
    Stream.concat(BuiltInCatalogue.entries().stream(), EntryResolver.ofImports().stream())
        .forEach(entry -> known.add(entry.getId().replace("-tension", "")));
    assertEquals(
        List.of(),
        MappingTable.BUILT_IN.rules().stream()
            .filter(rule -> !known.containsAll(MappingLookup.ids(rule.target())))
            .toList());
    Arrays.stream(DefaultSpecification.values())
        .forEach(
            usual ->
                assertTrue(
                    MappingTable.BUILT_IN.find(MappingRule.Kind.USUAL, usual.id()).isPresent(),
                    usual.id()));
  }

  @Test
  void anyNameSurvivesTheFileAndFindsItsRule() throws InputException {
    Random random = new Random(13);
    String letters = "ab ,\"'=+-@#*杉ｽ;";
    MappingTable mapping = MappingTable.EMPTY;
    for (int i = 0; i < 200; i++) {
      String name =
          random
                  .ints(4, 0, letters.length())
                  .mapToObj(at -> letters.substring(at, at + 1))
                  .collect(Collectors.joining())
              + "名"
              + (1000 + i);
      mapping = mapping.with(MappingTable.rule("wall", name, i % 2 == 0 ? "-" : "gypsum+id" + i));
    }
    mapping.write(folder.resolve("m.csv"));
    MappingTable read = MappingTable.read(folder.resolve("m.csv"));
    assertEquals(mapping, read);
    read.rules()
        .forEach(
            rule -> assertEquals(Optional.of(rule), read.find(MappingRule.Kind.WALL, rule.text())));
  }

  @Test
  void releasedTableStillOpens() throws InputException {
    MappingTable read =
        MappingTable.read(
            Path.of(System.getProperty("kigumi.checkout"), "tests/data/formats/1/cad-mapping.csv"));
    assertEquals(
        Set.of(MappingRule.Kind.values()),
        read.rules().stream().map(MappingRule::kind).collect(Collectors.toSet()));
    assertEquals(
        Optional.of("siding+gypsum"),
        new MappingLookup(read, List.of()).target(MappingRule.Kind.WALL, List.of("外壁A")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "kigumi-mapping,2|later Kigumi",
        "tmber,a,b|\"tmber\"",
        "role,a,pillar|\"pillar\"",
        "usual,roof,a|roofing",
        "timber,a,-|cannot be nothing",
        "wall,a,b,c|+",
        "wall,A,c|another target"
      })
  void badRowIsRefusedWithItsLine(String row, String cause) throws IOException {
    Path file =
        Files.writeString(folder.resolve("m.csv"), "kigumi-mapping,1\nwall,a,b\n" + row + "\n");
    String message = assertThrows(InputException.class, () -> MappingTable.read(file)).getMessage();
    assertTrue(message.contains("m.csv: line 3") && message.contains(cause), message);
  }

  @ParameterizedTest
  @CsvSource({
    "JOINT, 柱脚金物:（と）, hold-down-15",
    "JOINT, ぬ, hold-down-15-pair",
    "JOINT, ホールダウン [ち], hold-down-20",
    "JOINT, 柱に付ける金物, ''",
    "JOINT, はしらどめ, ''",
    "JOINT, 柱脚金物 り-3, ''",
    "JOINT, 柱脚(に5), ''",
    "JOINT, ホールダウン, ''",
    "TIMBER, スギ 甲種構造材Ⅱ 3級, sugi-a3",
    "TIMBER, スギ E-70, sugi-e70",
    "TIMBER, スギ 特一等, sugi-ungraded",
    "TIMBER, スギ集成材 E65-F225, sugi-ungraded",
    "TIMBER, ひのき 甲種二級(目視等級), hinoki-a2",
    "TIMBER, 杉 乙種構造材３級, sugi-b3",
    "TIMBER, スギ E70, sugi-e70",
    "TIMBER, 桧, hinoki-ungraded",
    "TIMBER, べいまつ E120-F330, spruce-glulam-e120",
    "WALL, 構造用パネル(OSB) 9mm, osb",
    "WALL, 面材:木摺り, wood-lath"
  })
  void classesAndGradesAreReadOnlyWhereTheyAreMeant(
      MappingRule.Kind kind, String name, String target) {
    assertEquals(target, new MappingLookup(MappingTable.EMPTY, List.of()).peek(kind, name));
  }
}
