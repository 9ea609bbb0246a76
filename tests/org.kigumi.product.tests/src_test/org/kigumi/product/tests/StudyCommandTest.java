package org.kigumi.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** One study, run whole, killed and resumed, and on a cluster. */
@TestMethodOrder(MethodOrderer.MethodName.class)
class StudyCommandTest {
  private static final String BURST = Launch.file("examples/burst.csv");
  private static final List<String> FILES =
      List.of("study.json", "runs.csv", "margins.csv", "fragility.csv");

  @TempDir static Path folder;

  private static Launch whole;
  private static Cluster cluster;

  @BeforeAll
  static void runWhole() throws Exception {
    // So heavy that it falls soon after it yields, which keeps a search for its margin short.
    Files.writeString(
        folder.resolve("小屋.csv"),
        Files.readString(Launch.ROOT.resolve("examples/hut.csv"))
            + "weight,P0,0,0,2730,60\nweight,P1,3640,0,2730,60\nweight,P2,0,3640,2730,60\nweight,P3,3640,3640,2730,60\n"
            // A short step, so that there is time to stop a study midway.
            + "shock,slow,"
            + BURST
            + ",1,0,4\nset,shakecase,slow,step,0.0001\n");
    Files.writeString(
        folder.resolve("s.csv"),
        """
        kigumi-study,1
        house,小屋.csv
        motion,case=slow
        series,samples
        scale,0.4,0.8
        scatter,strength,0.2,0.1
        samples,6
        series,margin
        find,margin
        series,one that fails
        vary,wall,W1,strengthFactor,0.5,99
        """);
    whole = Launch.of(folder, "study", "s.csv", "--json");
    assertEquals(0, whole.status(), whole.err());
  }

  @AfterAll
  static void stopCluster() {
    if (cluster != null) {
      cluster.close();
    }
  }

  private static List<String> journal(String out) {
    return Launch.journal(folder.resolve(out));
  }

  private static String codeOf(String out) {
    return journal(out).getFirst().split("\"")[7];
  }

  private static void assertSameAsWhole(String out) throws IOException {
    for (String name : FILES) {
      assertEquals(
          Files.readString(folder.resolve("s-results").resolve(name)),
          Files.readString(folder.resolve(out).resolve(name)),
          name);
    }
    List<String> keys = journal(out).stream().map(line -> line.split("\"")[3]).toList();
    assertEquals(keys.size(), Set.copyOf(keys).size());
  }

  private static Process onCluster(String study, String out, String... more) throws Exception {
    cluster =
        cluster == null ? new Cluster(Files.createDirectory(folder.resolve("spark"))) : cluster;
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "study",
                study,
                "--out",
                out,
                "--json",
                "--master",
                cluster.url(),
                "--conf",
                "spark.ui.enabled=false"));
    arguments.addAll(List.of("--conf", "spark.executor.extraJavaOptions=-XX:+UseSerialGC"));
    arguments.addAll(List.of(more));
    return Launch.start(folder, "C", cluster.variables(), arguments.toArray(String[]::new));
  }

  @Test
  void failedRunIsToldAndTheRestAreReported() throws Exception {
    assertEquals(3, whole.json().getAsJsonArray("series").size());
    assertTrue(
        whole.err().contains("Runs that failed, and so say nothing of the house: 1."), whole.err());
    assertTrue(Files.readString(folder.resolve("s-results/report.html")).contains("Fragility"));
  }

  @Test
  void killedStudyGoesOnWithNothingLostOrRepeated() throws Exception {
    Process first = Launch.start(folder, "C", "study", "s.csv", "--out", "killed");
    Launch.await("six runs", () -> journal("killed").size() >= 6);
    Launch.kill(first);
    List<String> kept = journal("killed");
    assertFalse(Files.exists(folder.resolve("killed/study.json")));

    Launch second = Launch.of(folder, "study", "s.csv", "--out", "killed", "--threads", "3");
    assertTrue(second.err().contains("earlier attempt: " + kept.size() + "."), second.err());
    assertEquals(kept, journal("killed").subList(0, kept.size()));
    assertSameAsWhole("killed");
  }

  @Test
  void marginGivesAScaleThatARunConfirmsAndASectionOfItsReport() throws Exception {
    List<String> shaking =
        List.of("小屋.csv", "--motion", BURST, "--window", "0:4", "--json", "--out");
    JsonObject margin = launch("margin", shaking, "s-results-margin").json();
    assertTrue(
        launch("run", shaking, "run", "--scale", margin.get("collapse_scale").getAsString())
            .json()
            .get("collapsed")
            .getAsBoolean());
    assertEquals(
        0,
        Launch.of(folder, "report", "run", "--study", "s-results-margin", "--lang", "ja").status());
    assertTrue(
        Files.readString(folder.resolve("run/report.html"))
            .contains(
                margin.get("collapse_scale").getAsString().replaceFirst("\\.0$", "") + " 倍で倒壊"));
  }

  private static Launch launch(String command, List<String> arguments, String... more)
      throws Exception {
    return Launch.of(
        folder,
        Stream.of(List.of(command), arguments, List.of(more))
            .flatMap(List::stream)
            .toArray(String[]::new));
  }

  @Test
  void sparkGivesTheSameFilesAsOneMachine() throws Exception {
    Launch spark = Launch.finish(folder, onCluster("s.csv", "spark-whole"));
    assertEquals(0, spark.status(), spark.err());
    assertSameAsWhole("spark-whole");
    assertEquals(whole.out(), spark.out());
    // Either can go on with the other's journal.
    assertEquals(codeOf("s-results"), codeOf("spark-whole"));
  }

  @Test
  void sparkGivesThemTooWhenAWorkerIsKilledMidway() throws Exception {
    Process driver = onCluster("s.csv", "spark-killed");
    Launch.await("six runs", () -> journal("spark-killed").size() >= 6);
    assertTrue(cluster.bothWorkersHaveExecutors());
    cluster.killOneWorker();
    assertTrue(journal("spark-killed").size() < journal("s-results").size() - 6);

    Launch spark = Launch.finish(folder, driver);
    assertEquals(0, spark.status(), spark.err());
    assertTrue(spark.err().contains("Lost executor"), spark.err());
    assertSameAsWhole("spark-killed");
  }

  @Test
  void sparkRunsAPlugInsElementAndOutlivesItsFault() throws Exception {
    Files.writeString(folder.resolve("box.csv"), box());
    Launch.of(folder, "convert", "box.csv", "tethered.kigumi");
    Path house = folder.resolve("tethered.kigumi");
    Files.writeString(
        house,
        Files.readString(house)
            .replaceFirst(
                "<element ",
                "<element xmlns:t=\"urn:example:tether\" xsi:type=\"t:Tether\" id=\"T1\"><start dz=\"2730\"/>"
                    + "<end dx=\"3640\" dy=\"3640\" dz=\"2730\"/></element><element "));
    Files.writeString(
        folder.resolve("t.csv"),
        "kigumi-study,1\nhouse,tethered.kigumi\nmotion,"
            + BURST
            + ",window=0:0.5\nvary,tether,T1,strengthFactor,0.001,1.001,2\n");

    Launch spark =
        Launch.finish(folder, onCluster("t.csv", "spark-plugin", "--jars", tetherJar().toString()));
    assertEquals(0, spark.status(), spark.err());
    assertNotEquals(codeOf("s-results"), codeOf("spark-plugin"));
    List<JsonObject> outcomes =
        spark
            .json()
            .getAsJsonArray("series")
            .get(0)
            .getAsJsonObject()
            .getAsJsonArray("cases")
            .asList()
            .stream()
            .map(
                each ->
                    each.getAsJsonObject()
                        .getAsJsonArray("runs")
                        .get(0)
                        .getAsJsonObject()
                        .getAsJsonObject("outcome"))
            .toList();
    double[] omegas =
        outcomes.stream()
            .limit(2)
            .mapToDouble(
                outcome ->
                    2
                        * Math.PI
                        / outcome.getAsJsonObject("response").get("first_period_s").getAsDouble())
            .toArray();
    // Two springs of 50 kN/m add 2k/m to ω², under a roof of 60 kN.
    assertEquals(
        1, (omegas[1] * omegas[1] - omegas[0] * omegas[0]) / (1e5 / (60e3 / 9.80665)), 0.05);
    assertTrue(
        outcomes.getLast().get("error").getAsString().contains("org.example.tether.TetherType"));
  }

  /** A rigid roof of 60 kN on four pinned columns and four soft walls. */
  private static String box() {
    StringBuilder table =
        new StringBuilder(
            """
            kigumi-house,1
            level,1F,0,5
            level,RF,2730,60
            timber,stiff,300,900,1
            joint,pin,400,1,-1,1,2,400
            curve,soft,0.85,100,10,200,0
            curve,rigid,0.85,1,5,200,0
            floor,F,0,0,2730,3640,3640,2730,rigid
            """);
    String[] corners = {"0,0", "3640,0", "3640,3640", "0,3640", "0,0"};
    for (int i = 0; i < 4; i++) {
      table.append(
          """
          member,C%d,%2$s,0,%2$s,2730,100,100,stiff,,pin
          member,G%1$d,%2$s,2730,%3$s,2730,100,100,stiff
          wall,W%1$d,%2$s,0,%3$s,2730,soft
          """
              .formatted(i, corners[i], corners[i + 1]));
    }
    return table.toString();
  }

  /** Built against the artifact alone, as a firm would. */
  private static Path tetherJar() throws IOException {
    Path plugin = Launch.ROOT.resolve("tests/tether-plugin");
    Path classes = folder.resolve("classes");
    Path jar = folder.resolve("tether.jar");
    String sources = plugin.resolve("src").toString();
    tool(
        "javac",
        "-cp",
        Cluster.JAR.toString(),
        "-d",
        classes.toString(),
        "-sourcepath",
        sources,
        sources + "/org/example/tether/TetherType.java");
    tool(
        "jar",
        "cf",
        jar.toString(),
        "-C",
        classes.toString(),
        ".",
        "-C",
        plugin.toString(),
        "plugin.xml");
    return jar;
  }

  private static void tool(String name, String... arguments) {
    assertEquals(
        0,
        java.util.spi.ToolProvider.findFirst(name)
            .orElseThrow()
            .run(System.out, System.err, arguments));
  }
}
