package org.kigumi.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kigumi.acceptance.tests.Call;
import org.kigumi.acceptance.tests.Checkout;
import org.kigumi.acceptance.tests.Runs;
import org.kigumi.motion.Axis;

class OpenSeesExportTest {
  @TempDir Path folder;

  private Call convert(String rows, String... options) throws Exception {
    Files.writeString(
        folder.resolve("house.csv"), Files.readString(Checkout.example("hut.csv")) + rows);
    return Call.of(
        folder,
        Stream.concat(Stream.of("convert", "house.csv", "model.tcl"), Stream.of(options))
            .toArray(String[]::new));
  }

  private List<String[]> commands(String name) throws Exception {
    return Files.readAllLines(folder.resolve("model.tcl")).stream()
        .filter(line -> line.startsWith(name + " "))
        .map(line -> line.split(" "))
        .toList();
  }

  @Test
  void scriptHasTheWeightTheWallsAndTheMotion() throws Exception {
    Call call =
        convert(
            "set,house,,cornersOnly,true\n",
            "--motion",
            Call.file("examples/burst.csv"),
            "--scale",
            "0.5",
            "--json");
    assertEquals(0, call.status(), call.err());
    assertEquals(
        70e3 / 9.80665,
        commands("place").stream().mapToDouble(words -> Double.parseDouble(words[5])).sum(),
        0.1);
    assertEquals(2 * (8 + 2), commands("diagonal").size());
    String script = Files.readString(folder.resolve("model.tcl"));
    double peak =
        Stream.of(
                script
                    .substring(script.indexOf("{{", script.lastIndexOf("\nshake ")))
                    .split("}")[0]
                    .split("[{\\s]+"))
            .filter(word -> !word.isEmpty())
            .mapToDouble(word -> Math.abs(Double.parseDouble(word)))
            .max()
            .orElseThrow();
    assertEquals(0.5 * Runs.burst().peak(Axis.X), peak, 1e-4);
    call.json()
        .getAsJsonArray("left_out")
        .forEach(sentence -> assertTrue(script.contains(sentence.getAsString())));
  }

  @Test
  void firstSavedCaseIsWrittenAndANameStaysAComment() throws Exception {
    assertEquals(
        0,
        convert(
                "push,p,minus-y,roof,80\nmember,\"M\nexit [x] \\\",0,0,2730,0,0,3000,105,105,sugi\n")
            .status());
    String script = Files.readString(folder.resolve("model.tcl"));
    assertTrue(script.endsWith(" 2 -1.0 80.0\n"));
    assertEquals(
        List.of(),
        script
            .lines()
            .filter(
                line ->
                    line.contains("exit [x]") && (!line.startsWith("# ") || line.contains("\\")))
            .toList());
  }

  @Test
  void whatCannotBeWrittenIsRefused() throws Exception {
    assertTrue(convert("push,p,plus-x,displacement,80\n").err().contains("ai, mass or roof"));
    assertTrue(
        convert("push,p,plus-x,ai,80\n", "--case", "p", "--scale", "2")
            .err()
            .contains("is a push"));
    assertFalse(Files.exists(folder.resolve("model.tcl")));
    assertEquals(
        2, Call.of(folder, "convert", "house.csv", "out.kigumi", "--motion", "rare").status());
  }
}
