package org.kigumi.acceptance.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kigumi.model.check.Problems;
import org.kigumi.model.file.HouseFile;
import org.kigumi.result.DamageState;
import org.kigumi.result.Json;
import org.kigumi.result.ResultReader;
import org.kigumi.result.Summary;

/**
 * The files under tests/data/formats were saved by the release that brought in their format, and
 * are never rewritten.
 */
class SavedFilesTest {
  @Test
  void houseOfFormatOneOpensWhole() throws Exception {
    Path file = Checkout.data("formats/1/everything.kigumi");
    assertEquals(Files.readString(file), HouseFile.print(Runs.house(file)));
  }

  @Test
  void resultOfFormatOneOpensWhole() throws Exception {
    try (ResultReader result = new ResultReader(Checkout.data("formats/1/hut.kigumi-result"))) {
      Summary summary = result.summary().orElseThrow();
      assertEquals(
          Files.readString(Checkout.data("formats/1/hut-summary.json")), Json.pretty(summary));
      assertEquals(
          31, HouseFile.parse(result.header().house(), new Problems()).getElements().size());
      assertEquals(summary.simulatedS(), result.samples().getLast().time(), 0.01);
      assertEquals(summary.simulatedS(), result.frame(result.frameCount() - 1).time(), 0.04);
      assertTrue(result.damage().stream().anyMatch(event -> event.state() == DamageState.LOST));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"two-storey", "old-two-storey"})
  void exampleIsItsReferenceTable(String name) throws Exception {
    assertEquals(
        HouseFile.print(Runs.reference(name)),
        HouseFile.print(Runs.house(Checkout.example(name + ".kigumi"))));
  }
}
