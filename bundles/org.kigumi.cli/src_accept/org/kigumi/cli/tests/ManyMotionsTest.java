package org.kigumi.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kigumi.acceptance.tests.Call;
import org.kigumi.acceptance.tests.Checkout;
import org.kigumi.motion.read.RecordFolder;

class ManyMotionsTest {
  @TempDir Path folder;

  /**
   * One cycle of a sine along X, of 1 s, as a bare column in g. Its peak velocity is amplitude / π.
   */
  private static String pulse(double amplitude) {
    return IntStream.range(0, 400)
        .mapToObj(i -> (i < 100 ? amplitude * Math.sin(2 * Math.PI * i / 100) : 0) + "\n")
        .collect(Collectors.joining());
  }

  private Path records(double... amplitudes) throws Exception {
    Path records = Files.createDirectories(folder.resolve("records"));
    for (int i = 0; i < amplitudes.length; i++) {
      Files.writeString(records.resolve("pulse" + i + ".txt"), pulse(amplitudes[i]));
    }
    Files.writeString(records.resolve("README.txt"), "No record");
    return records;
  }

  private Call ask(String command, Path records, String... options) {
    return Call.of(
        folder,
        Stream.concat(
                Stream.of(
                    command,
                    Call.file("examples/hut.csv"),
                    "--motion",
                    records.toString(),
                    "--unit",
                    "g",
                    "--dt",
                    "0.01",
                    "--json"),
                Stream.of(options))
            .toArray(String[]::new));
  }

  private static double scale(JsonObject margins, int motion) {
    return margins
        .getAsJsonArray("motions")
        .get(motion)
        .getAsJsonObject()
        .get("collapse_scale")
        .getAsDouble();
  }

  /** Their logarithms lie ln 2 apart, so β is ln 2 × √(2/3). */
  @Test
  void recordsThatDifferOnlyInSizeScatterAsTheirSizes() throws Exception {
    JsonObject margins = ask("margin", records(0.5, 1, 2)).json();
    assertTrue(margins.get("warnings").toString().contains("along one axis only"));
    assertEquals(2, scale(margins, 0) / scale(margins, 1), 0.01);
    assertEquals(scale(margins, 1), margins.get("median").getAsDouble(), 0.045 * scale(margins, 1));
    assertEquals(Math.log(2) * Math.sqrt(2.0 / 3), margins.get("beta").getAsDouble(), 0.02);
    JsonObject alike = ask("margin", records(0.5, 1, 2), "--pgv", "100").json();
    assertEquals(scale(alike, 0), scale(alike, 2));
    assertTrue(alike.get("median").isJsonNull());
  }

  @Test
  void samplesTakeTheRecordsInTurnAndMakeOneCurve() throws Exception {
    JsonObject series =
        ask("fragility", records(0.1, 5), "--strength", "0.1", "--samples", "3", "--at", "1")
            .json()
            .getAsJsonArray("series")
            .get(0)
            .getAsJsonObject();
    assertEquals(1, series.getAsJsonArray("fragilities").size());
    JsonObject point =
        series
            .getAsJsonArray("fragilities")
            .get(0)
            .getAsJsonObject()
            .getAsJsonArray("points")
            .get(0)
            .getAsJsonObject();
    assertEquals(
        List.of(2, 2), List.of(point.get("collapsed").getAsInt(), point.get("stood").getAsInt()));
  }

  @Test
  void indexPairsBareColumnsAndGivesTheirStepsAndLengths() throws Exception {
    Path records = records(1, 1, 1, 1);
    Files.writeString(
        records.resolve("GMFileNames.txt"), "pulse0\r\npulse1\r\npulse2\r\npulse3\r\n");
    Files.writeString(records.resolve("GMTimeSteps.txt"), "0.01\n0.01\n0.02\n0.02");
    Files.writeString(records.resolve("GMNumPoints.txt"), "300\n200\n100\n100\n");
    assertEquals(
        List.of(
            new RecordFolder.Pair(
                records.resolve("pulse0.txt"), records.resolve("pulse1.txt"), 0.01, 3),
            new RecordFolder.Pair(
                records.resolve("pulse2.txt"), records.resolve("pulse3.txt"), 0.02, 2)),
        RecordFolder.list(records));
    Files.writeString(records.resolve("GMNumPoints.txt"), "300\n200\n");
    assertTrue(ask("margin", records).err().contains("GMNumPoints.txt: it must have 4 numbers"));
  }

  @Test
  void peersThreeQuantitiesOfThreeComponentsAreOneRecord() throws Exception {
    assertEquals(
        List.of(
            "NIS090.AT2",
            "RSN1106_KOBE_KJM000.AT2",
            "RSN1120_KOBE_TAK000.AT2",
            "RSN6_IMPVALL.I_I-ELC180.AT2",
            "elCentro.at2"),
        RecordFolder.list(Checkout.thirdParty("motions/peer")).stream()
            .map(entry -> ((RecordFolder.Whole) entry).file().getFileName().toString())
            .toList());
  }

  @Test
  void nothingIsLeftOutInSilence() throws Exception {
    Path records = records(1, 2);
    assertTrue(ask("margin", records, "--waves", "3").err().contains("only for a built-in wave"));
    assertTrue(ask("run", records).err().contains("is a folder"));
    Files.writeString(records.resolve("notes.txt"), "Ask about these");
    assertTrue(ask("margin", records).err().contains("move it out of the folder"));
  }
}
