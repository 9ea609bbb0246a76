package org.kigumi.product.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Drives the product that Tycho built, through its start script and Equinox. */
class CommandLineTest {
  private static final String HUT = Launch.file("examples/hut.csv");
  private static final String BURST = Launch.file("examples/burst.csv");

  @TempDir Path folder;

  @Test
  void readmeCommandGivesAVerdict() throws Exception {
    Launch run =
        Launch.of(
            folder, "run", Launch.file("examples/two-storey.kigumi"), "--motion", "very-rare");
    assertEquals(0, run.status(), run.err());
    assertTrue(
        Pattern.compile(
                "\\ATwo-storey house: (STANDS|COLLAPSES).*1 \\(1F-2F\\) +X .* 1/\\d.*very-rare Y",
                Pattern.DOTALL)
            .matcher(run.out())
            .find(),
        run.out());
  }

  @Test
  void runLoadsNoWorkbenchAndWritesTheSameOnAnyThreads() throws Exception {
    List<String> files = new ArrayList<>();
    for (String threads : List.of("1", "2")) {
      Map<String, String> variables =
          Map.of("DISPLAY", "", "KIGUMI_VMARGS", "-Xmx256m -Xlog:class+load:file=loaded.log");
      String[] arguments = {
        "run",
        Launch.file("examples/two-storey.kigumi"),
        "--motion",
        BURST,
        "--scale",
        "6",
        "--window",
        "0:5",
        "--stop-at-collapse",
        "--threads",
        threads,
        "--out",
        "out"
      };
      Launch run = Launch.finish(folder, Launch.start(folder, "C", variables, arguments));
      assertTrue(run.out().contains("COLLAPSES"), run.out() + run.err());
      assertFalse(run.err().contains("WARNING"), run.err());
      String loaded = Files.readString(folder.resolve("loaded.log"));
      assertFalse(loaded.contains("org.eclipse.e4") || loaded.contains("org.apache.felix.scr"));
      String result =
          Files.readString(folder.resolve("out/run.kigumi-result"), StandardCharsets.ISO_8859_1);
      files.add(
          result
              .substring(0, result.lastIndexOf("solver_wall_s"))
              .replaceFirst("(?s)DONE....\\{", ""));
    }
    assertTrue(files.getFirst().equals(files.getLast()), "the result files differ");
  }

  @Test
  void jsonHasTheFixedFieldsAndMatchesTheFolder() throws Exception {
    Launch run =
        Launch.of(
            folder,
            "run",
            HUT,
            "--motion",
            BURST,
            "--scale",
            "0.7",
            "--first-frequency",
            "2",
            "--threads",
            "2",
            "--json",
            "--out",
            "out dir");
    JsonObject json = run.json();
    assertTrue(
        json.keySet()
            .containsAll(
                List.of(
                    "collapsed",
                    "storeys",
                    "sliding_mm",
                    "first_period_s",
                    "step_s",
                    "simulated_s",
                    "solver_wall_s",
                    "energy_error")),
        run.out());
    assertEquals(90.4, run.peakDriftX(), 0.08 * 90.4);
    assertEquals(run.out(), Files.readString(folder.resolve("out dir/summary.json")));
    assertEquals(
        Set.of(
            "summary.json",
            "drift.csv",
            "ground.csv",
            "energy.csv",
            "damage.csv",
            "run.kigumi-result"),
        Set.of(folder.resolve("out dir").toFile().list()));
  }

  @Test
  void collapseIsAResultAndIsToldInJapaneseUnderAJapaneseLocale() throws Exception {
    Launch run =
        Launch.finish(
            folder,
            Launch.start(
                folder,
                "ja_JP.UTF-8",
                "run",
                HUT,
                "--x",
                BURST,
                "--scale",
                "5",
                "--stop-at-collapse"));
    assertEquals(0, run.status(), run.err());
    assertTrue(run.out().startsWith("Hut: 倒壊しました。"), run.out());
  }

  @Test
  void longRunShowsTheTimeLeftAndCanBeInterrupted() throws Exception {
    Process process =
        Launch.start(folder, "C", "run", HUT, "--motion", BURST, "--step", "1e-6", "--out", "out");
    for (int waited = 0;
        waited < 1200
            && process.isAlive()
            && !Files.readString(folder.resolve("stderr")).contains("s left");
        waited++) {
      Thread.sleep(100);
    }
    process.destroy();
    Launch run = Launch.finish(folder, process);
    assertEquals(List.of(1, ""), List.of(run.status(), run.out()));
    assertTrue(run.err().contains("s left") && run.err().contains("Interrupted"), run.err());
    assertArrayEquals(new String[] {"run.kigumi-result"}, folder.resolve("out").toFile().list());
  }

  /** Each loads bundles that a run does not, so a manifest that lacks something would show. */
  @ParameterizedTest
  @CsvSource({
    "check examples/modern-house.kigumi --quick --out checks",
    "convert examples/precut-hut.xml hut.ifc",
    "motion site rare examples/boring-log.csv site.csv",
    "protocol plywood --rule aij"
  })
  void everyFeatureWorksInsideEquinox(String command) throws Exception {
    Launch.of(
            folder,
            Stream.of(command.split(" "))
                .map(word -> word.startsWith("examples/") ? Launch.file(word) : word)
                .toArray(String[]::new))
        .succeeded();
  }
}
