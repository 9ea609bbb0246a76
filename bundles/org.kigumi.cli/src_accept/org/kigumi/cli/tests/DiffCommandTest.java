package org.kigumi.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kigumi.acceptance.tests.Call;
import org.kigumi.acceptance.tests.Checkout;

class DiffCommandTest {
  @TempDir Path folder;

  private Call diff(UnaryOperator<String> edit, String... options) throws Exception {
    Files.writeString(
        folder.resolve("new.csv"), edit.apply(Files.readString(Checkout.example("hut.csv"))));
    return Call.of(
        folder,
        Stream.concat(
                Stream.of("diff", Call.file("examples/hut.csv"), "new.csv"), Stream.of(options))
            .toArray(String[]::new));
  }

  private static String edited(String table) {
    return table
            .replaceFirst("wall,W1,.*\n", "weight,tank,0,0,2730,2\n")
            .replace("M1,0,0,0,0,0,2730,105", "M1,0,0,0,0,0,2730,120")
            .replace("plywood,0.8,10,3,", "plywood,0.8,10,4,")
        + "set,house,,dampingRatio,0.03\n";
  }

  @Test
  void listsEachChangeInTheUnitsOfTheFile() throws Exception {
    JsonObject found = diff(DiffCommandTest::edited, "--json").json();
    Function<String, List<String>> listed =
        kind ->
            found.getAsJsonArray(kind).asList().stream()
                .map(JsonElement::getAsJsonObject)
                .map(
                    change ->
                        change.get("id").getAsString()
                            + change.getAsJsonArray("values").asList().stream()
                                .map(JsonElement::getAsJsonObject)
                                .map(
                                    value ->
                                        " "
                                            + value.get("name").getAsString()
                                            + " "
                                            + value.get("before").getAsString()
                                            + ">"
                                            + value.get("after").getAsString())
                                .collect(Collectors.joining()))
                .toList();
    assertEquals(List.of("tank"), listed.apply("added"));
    assertEquals(List.of("W1"), listed.apply("removed"));
    assertEquals(
        List.of(" dampingRatio 0.02>0.03", "plywood points[1].force 3>4", "M1 width 105>120"),
        listed.apply("changed"));
  }

  @Test
  void orderOfRowsAndFormOfFileAreNoChange() throws Exception {
    assertEquals(
        "The two are the same.\n",
        diff(table ->
                "kigumi-house,1\n" + String.join("\n", table.lines().skip(1).toList().reversed()))
            .out());
    Call.of(folder, "convert", "new.csv", "new.kigumi");
    assertEquals("The two are the same.\n", Call.of(folder, "diff", "new.csv", "new.kigumi").out());
  }

  @Test
  void planShowsWhatIsNoLongerThere() throws Exception {
    diff(table -> table, "--plan", "1F", "--out", "same.svg");
    diff(DiffCommandTest::edited, "--plan", "1F", "--out", "changed.svg");
    assertTrue(
        Files.readString(folder.resolve("changed.svg")).split("#d55e00").length
            > Files.readString(folder.resolve("same.svg")).split("#d55e00").length);
  }
}
