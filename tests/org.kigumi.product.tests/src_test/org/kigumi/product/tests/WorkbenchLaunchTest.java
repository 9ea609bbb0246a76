package org.kigumi.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The workbench of the built product, through its start script. */
class WorkbenchLaunchTest {
  @TempDir Path folder;

  @Test
  void withNoDisplayItSaysSo() throws Exception {
    Launch launch = Launch.of(folder);
    assertEquals(2, launch.status());
    assertTrue(launch.err().contains("needs a display"), launch.err());
  }

  @Test
  void newHouseCanBeDrawnAndMeasuredFromTheCommandLine() throws Exception {
    assertEquals(
        0,
        Launch.of(folder, "new", "temple", "堂.kigumi", "--bays-x", "3", "--module", "2000")
            .status());
    assertEquals(2, Launch.of(folder, "new", "house", "堂.kigumi").status(), "it replaces nothing");
    assertEquals(
        0,
        Launch.of(folder, "draw", "堂.kigumi", "堂.pdf", "--elevation", "ろ", "--lang", "ja")
            .status());
    assertTrue(Files.size(folder.resolve("堂.pdf")) > 1000);
    JsonObject storey =
        Launch.of(folder, "centres", "堂.kigumi", "--json")
            .json()
            .getAsJsonArray("storeys")
            .get(0)
            .getAsJsonObject();
    assertEquals(
        3000, storey.getAsJsonObject("stiffness_mm").get("x").getAsDouble(), "it is symmetric");
  }

  @Test
  void workLeftUnsavedByACrashComesBackInThePreferredLanguage() throws Exception {
    try (Screen screen = Screen.open()) {
      crashAndRecover(screen);
    }
  }

  private void crashAndRecover(Screen screen) throws Exception {
    Path house =
        Files.copy(
            Launch.ROOT.resolve("examples/two-storey.kigumi"), folder.resolve("my house.kigumi"));
    Process first = Launch.start(folder, "C", screen.variables(), "open", "my house.kigumi");
    try {
      // The window is shown a moment before it takes keys.
      await(
          () ->
              screen.raise("Kigumi")
                  && screen.xdotool("sleep", "2", "key", "ctrl+d", "sleep", "3")
                  && recoveryCopies() == 1);
    } finally {
      Launch.kill(first);
    }
    assertFalse(Files.readString(house).contains("\"3F\""));

    Files.writeString(folder.resolve("home/language"), "ja\n");
    Process second = Launch.start(folder, "C", screen.variables());
    try {
      assertTrue(screen.raise("未保存の作業を復元しました") && screen.xdotool("sleep", "1", "key", "Return"));
      await(
          () ->
              screen.xdotool("sleep", "1", "key", "ctrl+s", "sleep", "1")
                  && Files.readString(house).contains("\"3F\"")
                  && recoveryCopies() == 0);
      screen.xdotool("key", "ctrl+q");
      assertEquals(0, Launch.finish(folder, second).status());
    } finally {
      Launch.kill(second);
    }
  }

  private long recoveryCopies() {
    return Stream.ofNullable(folder.resolve("home/recovery").toFile().listFiles())
        .flatMap(Arrays::stream)
        .filter(copy -> new File(copy, "house.kigumi").exists())
        .count();
  }

  private static void await(Callable<Boolean> attempt) throws Exception {
    for (int tries = 0; !attempt.call(); tries++) {
      assertTrue(tries < 10, "waited in vain");
    }
  }
}
