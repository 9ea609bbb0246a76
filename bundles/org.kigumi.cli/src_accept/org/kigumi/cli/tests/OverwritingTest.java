package org.kigumi.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kigumi.acceptance.tests.Checkout;
import org.kigumi.cli.Main;

/** What the commands may replace, and what their files give away. They run in this process. */
class OverwritingTest {
  @TempDir Path folder;
  private StringWriter said;
  private Writer printed = new StringWriter();

  @BeforeEach
  void copyInputs() throws Exception {
    System.setProperty("kigumi.home", folder.resolve("home").toString());
    Files.copy(Checkout.example("hut.csv"), folder.resolve("hut.csv"));
    Files.copy(Checkout.example("burst.csv"), folder.resolve("ground.csv"));
  }

  @AfterEach
  void forgetHome() {
    System.clearProperty("kigumi.home");
  }

  /** A word that starts with @ is a file of the test's folder. */
  private int kigumi(String line) throws Exception {
    said = new StringWriter();
    String[] arguments =
        Arrays.stream(line.split(" "))
            .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
            .toArray(String[]::new);
    return Main.execute(new PrintWriter(printed), new PrintWriter(said), arguments);
  }

  private void does(String line) throws Exception {
    assertEquals(0, kigumi(line), () -> line + "\n" + said);
  }

  private void keeps(String name, String line) throws Exception {
    byte[] before = Files.readAllBytes(folder.resolve(name));
    assertEquals(2, kigumi(line), () -> line + "\n" + said);
    assertTrue(
        said.toString().contains(folder.resolve(name).getFileName() + ": "), said.toString());
    assertArrayEquals(before, Files.readAllBytes(folder.resolve(name)));
  }

  private void run(String options) throws Exception {
    does("run @hut.csv --motion @ground.csv --window 0:2 --stop-at-collapse --out @r" + options);
  }

  private Set<String> filesOf(String name) {
    return Set.of(folder.resolve(name).toFile().list());
  }

  @Test
  void neitherAnInputNorAUsersFileIsReplaced() throws Exception {
    keeps("ground.csv", "run @hut.csv --motion @ground.csv --out @.");
    keeps("ground.csv", "run @hut.csv --motion @ground.csv --out @. --overwrite");
    keeps("ground.csv", "motion process @ground.csv @ground.csv --scale 2 --overwrite");
    run("");
    keeps("hut.csv", "report @r --out @hut.csv");
    keeps("hut.csv", "chart @r drift @hut.csv");
    keeps("ground.csv", "new house @ground.csv");
    Files.writeString(folder.resolve("push.csv"), "mine");
    keeps("push.csv", "push @hut.csv --direction +x --pattern ai --to 5 --out @.");
    assertFalse(Files.exists(folder.resolve("push.json")));
    does("chart @r drift @push.csv --overwrite");
    does("chart @r drift @push.csv");
  }

  @Test
  void convertReplacesOnlyWhatItWroteAndNobodyEdited() throws Exception {
    does("convert @hut.csv @hut.kigumi");
    does("convert @hut.csv @hut.kigumi");
    Files.writeString(folder.resolve("hut.kigumi"), "\n", StandardOpenOption.APPEND);
    keeps("hut.kigumi", "convert @hut.csv @hut.kigumi");
    Files.copy(Checkout.data("faults/ifc/lath.ifc"), folder.resolve("plan.ifc"));
    keeps("plan.ifc", "convert @hut.csv @plan.ifc");
    keeps("hut.kigumi", "convert @plan.ifc @hut.kigumi");
    assertFalse(Files.exists(folder.resolve("hut.import.csv")));
    does("convert @plan.ifc @hut.kigumi --overwrite");
  }

  @Test
  void aNewRunTakesAwayWhatWasMadeFromTheLastButNothingOfTheUsers() throws Exception {
    run("");
    Files.writeString(folder.resolve("r/notes.txt"), "mine");
    Set<String> plain = filesOf("r");
    does("report @r");
    does("chart @r drift @r/chart.csv");
    run(" --scale 2");
    assertEquals(plain, filesOf("r"));

    does("chart @r drift @r/chart.csv");
    Files.writeString(folder.resolve("r/chart.csv"), "edited", StandardOpenOption.APPEND);
    keeps("r/chart.csv", "run @hut.csv --motion @ground.csv --out @r");
    Files.delete(folder.resolve("r/chart.csv"));

    does("report @r");
    System.setProperty("kigumi.home", folder.resolve("another-machine").toString());
    run("");
    assertEquals(plain, filesOf("r"));

    Files.writeString(folder.resolve("r/drift.csv"), "my note", StandardOpenOption.APPEND);
    Files.move(folder.resolve("r"), folder.resolve("moved"));
    keeps("moved/drift.csv", "run @hut.csv --motion @ground.csv --out @moved");
  }

  @Test
  void filesThatArePassedOnNameNoFolderAndTheHouseIsStillFound() throws Exception {
    Path house = Files.createDirectories(folder.resolve("client/secret")).resolve("hut.csv");
    Files.writeString(
        house,
        Files.readString(folder.resolve("hut.csv"))
            + "shock,S,"
            + folder.resolve("ground.csv")
            + ",1,0,2\n");
    does("run @client/secret/hut.csv --case S --out @r");
    does("convert @r @r/damage.ifc");
    does("convert @client/secret/hut.csv @r/house.ifc");
    does("report @r");
    does("check @client/secret/hut.csv --quick --out @r");
    for (String name : filesOf("r")) {
      String content =
          Files.readString(folder.resolve("r").resolve(name), StandardCharsets.ISO_8859_1);
      assertFalse(
          content.contains(folder.getFileName().toString()) || content.contains("secret"), name);
    }
    Files.writeString(house, "set,house,,dampingRatio,0.05\n", StandardOpenOption.APPEND);
    does("chart @r drift @drift.csv");
    assertTrue(said.toString().contains("changed"), said.toString());
  }

  @Test
  void aStudyReplacesAnEarlierOnesFilesButNotTheUsers() throws Exception {
    String rows = "kigumi-study,1\nhouse,hut.csv\nmotion,ground.csv,window=0:0.2\n";
    Files.writeString(folder.resolve("study.csv"), rows);
    does("study @study.csv --out @s");
    Files.writeString(folder.resolve("study.csv"), rows + "scale,1,2\n");
    does("study @study.csv --out @s");
    Files.writeString(folder.resolve("s/margins.csv"), "my notes");
    keeps("s/margins.csv", "study @study.csv --out @s");
    assertEquals(1 + 2, Files.readAllLines(folder.resolve("s/runs.csv")).size());
    assertFalse(Files.readString(folder.resolve("s/study.json")).contains(folder.toString()));
  }

  @Test
  void aFailedWriteExits1() throws Exception {
    assertEquals(1, kigumi("convert @hut.csv @ground.csv/hut.kigumi"));
    printed = Writer.nullWriter();
    printed.close();
    assertEquals(1, kigumi("weights @hut.csv --json"));
  }

  @Test
  void theUsersCatalogueTakesAndListsAJointOfNoStatedBasis() throws Exception {
    for (String id : List.of("one", "two")) {
      does("joint nuki --length 120 --width 30 --depth 120 --species sugi --modulus 7 --add " + id);
    }
    does("catalogue --mine");
    assertTrue(printed.toString().contains("Not stated"), printed.toString());
  }
}
