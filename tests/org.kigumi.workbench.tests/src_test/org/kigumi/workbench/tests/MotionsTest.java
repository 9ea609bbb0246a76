package org.kigumi.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.kigumi.analysis.shake.ShockLoader;
import org.kigumi.edit.template.HouseTemplate;
import org.kigumi.edit.ui.HouseEditor;
import org.kigumi.io.Numbers;
import org.kigumi.model.ShakeCase;
import org.kigumi.model.Shock;
import org.kigumi.motion.Axis;
import org.kigumi.motion.Motion;
import org.kigumi.ui.run.LoadCaseRunner;

/** Bringing a record in, preparing it, and giving it to a house. */
@ExtendWith(User.class)
class MotionsTest {
  @TempDir Path folder;

  /** Of a list that has dropped, counted from its top. */
  private static void chooseEntry(int number) throws Exception {
    User.xdotool("sleep", 0.7, "key", "Home");
    for (int i = 0; i < number; i++) {
      User.press("Down");
    }
    User.press("Return");
  }

  private Path bareRecord() throws IOException {
    return Files.write(
        folder.resolve("bare.txt"),
        IntStream.rangeClosed(0, 200)
            .mapToObj(i -> Numbers.fixed(250 * Math.sin(Math.PI * i / 20), 3))
            .toList());
  }

  private static void answerGalAndStep() throws Exception {
    User.awaitText("does not state its unit");
    User.click("Unit:");
    chooseEntry(1);
    User.awaitText("does not state its time step");
    User.click("Time step:"); // a Tab may go to the list while that is still closing
    User.type("0.01");
    User.awaitText("250.0");
  }

  @Test
  void bareRecordIsAskedAboutScaledAndGivenToAHouse() throws Throwable {
    User.begin(HouseTemplate.usual(HouseTemplate.Kind.HOUSE).build());
    User.command("org.kigumi.library.show");
    ToolBars.click("Open a Record");
    User.chooseFile("Open a Record", bareRecord());
    answerGalAndStep();
    User.click("Add to the Library");

    ToolBars.click("Process");
    User.click("Scale by:");
    User.type("2");
    User.awaitText("500.0");
    User.click("Add to the Library");

    ToolBars.click("Use in a House");
    chooseEntry(0);
    User.await("the house", () -> User.page().getActiveEditor() instanceof HouseEditor);
    ShakeCase added = (ShakeCase) User.see(() -> LoadCaseRunner.of(User.open()).chosen());
    assertEquals("bare.txt processed", added.getId());
    Motion motion =
        User.see(() -> new ShockLoader(User.open().house(), User.open().source().folder()))
            .load(added.getShocks().getFirst());
    assertEquals(5, motion.peak(Axis.X), 1e-9);
    assertEquals(2, motion.duration(), 1e-9);
  }

  @Test
  void recordBrowsedForInPropertiesBringsItsUnitAndStepInOneEdit() throws Throwable {
    User.begin(HouseTemplate.usual(HouseTemplate.Kind.HOUSE).build());
    User.command("org.kigumi.editor.addShake");
    User.click("Wave or record:");
    User.xdotool("sleep", 0.7, "key", "End", "Return");
    User.chooseFile("Wave or record", bareRecord());
    answerGalAndStep();
    User.edit(() -> User.click("OK"));
    Shock shock =
        ((ShakeCase) User.see(() -> LoadCaseRunner.of(User.open()).chosen()))
            .getShocks()
            .getFirst();
    assertEquals(List.of("gal", 0.01), List.of(shock.getUnit(), shock.getDt()));
    assertTrue(shock.getMotion().endsWith("bare.txt"));
  }
}
