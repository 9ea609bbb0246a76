package org.kigumi.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.kigumi.model.KigumiFactory;
import org.kigumi.ui.Colours;
import org.kigumi.ui.OpenHouse;
import org.kigumi.ui.file.EditorOpener;

/** From a house that falls to one that stands, by the Analysis menu. */
@ExtendWith(User.class)
class StudiesTest {
  @TempDir Path folder;

  /** The hut under far too heavy a roof, under a short earthquake. */
  private Path heavyHut() throws IOException {
    Path examples = Path.of(System.getProperty("kigumi.examples"));
    Files.copy(examples.resolve("burst.csv"), folder.resolve("burst.csv"));
    return Files.writeString(
        folder.resolve("hut.csv"),
        Files.readString(examples.resolve("hut.csv"))
            + "weight,P0,0,0,2730,35\nweight,P1,3640,0,2730,35\nweight,P2,0,3640,2730,35\nweight,P3,3640,3640,2730,35\n"
            + "set,wall,*,strengthFactor,0.5\nshock,short,burst.csv,1,0,4\n");
  }

  private static void open(Path file) throws Exception {
    User.see(
        () -> {
          new EditorOpener(User.page()).open(file);
          return true;
        });
  }

  @Test
  void marginOverWavesGivesTheirMedian() throws Throwable {
    open(
        Files.writeString(
            folder.resolve("waves.csv"),
            Files.readString(heavyHut())
                .replace("short,burst.csv,1,0,4", "short,very-rare,1,0,10")));
    User.await("the house", () -> User.open() != null && User.open().review().settled());
    User.command("org.kigumi.study.overMotions");
    User.awaitText("Several waves follow");
    User.click("OK");
    User.awaitText("Over 6 earthquakes the median");
  }

  @Test
  void adviceIsOneEditThatCanBeUndone() throws Throwable {
    open(heavyHut());
    User.await("the house", () -> User.open() != null && User.open().review().settled());
    String before = User.saved();
    User.command("org.kigumi.study.margin");
    User.awaitText("Hut: collapses at 0.");

    User.command("org.kigumi.study.retrofit");
    User.click("Stand up to a scale of:");
    User.press("ctrl+a");
    User.type("0.75");
    User.click("Drift at most:");
    User.press("ctrl+a");
    User.press("BackSpace");
    User.click("Price of Wall 1:");
    User.type("100000");
    User.click("OK");
    User.await(
        "the refusal",
        () ->
            User.find(
                    control ->
                        control instanceof Text text
                            && text.getText().contains("Price of Hardware 1 is"))
                .isPresent());
    User.click("Price of Hardware 1:");
    User.type("15000");
    User.click("OK");
    User.awaitText("target is reached");
    User.edit(() -> ToolBars.click("Apply"));
    assertTrue(User.saved().contains("id=\"RW1\""));
    User.edit(() -> User.press("ctrl+z"));
    assertEquals(before, User.saved());
  }

  @Test
  void fallenWingIsARedCollapseThatAChangedLimitOutdates() throws Throwable {
    Path examples = Path.of(System.getProperty("kigumi.examples"));
    heavyHut();
    open(
        Files.writeString(
            folder.resolve("wing.csv"),
            Files.readString(examples.resolveSibling("tests/data/faults/verdicts/fallen-wing.csv"))
                + "shock,short,burst.csv,0.3,0,6\n"));
    User.await("the house", () -> User.open() != null && User.open().review().settled());
    OpenHouse house = User.open();
    User.click("Shake");
    User.awaitText("No storey collapses as a whole");
    User.await(
        "a red verdict",
        () ->
            User.find(
                    control ->
                        User.textOf(control).contains("COLLAPSES. Part of it falls")
                            && control.getForeground().equals(Colours.of(Colours.ERROR)))
                .isPresent());
    User.see(
        () -> {
          house.house().setDesign(KigumiFactory.eINSTANCE.createDesign());
          house.house().getDesign().setVeryRareDrift(0.02);
          house.changed();
          return true;
        });
    User.awaitText("This is the house as it was");
  }

  @Test
  void studyFileThatIsStoppedGoesOnFromThere() throws Exception {
    heavyHut();
    open(
        Files.writeString(
            folder.resolve("s.csv"),
            "kigumi-study,1\nhouse,hut.csv\nmotion,case=short\nscale,0.1\nscatter,weight,0.1\nsamples,60\n"));
    ToolBars.click("Start");
    User.awaitText("left");
    ToolBars.click("Stop");
    User.awaitText("Stopped, with no result");
    ToolBars.click("Start");
    User.awaitText("Runs: 60; standing: 60");
    User.awaitText("taken from the journal");
  }
}
