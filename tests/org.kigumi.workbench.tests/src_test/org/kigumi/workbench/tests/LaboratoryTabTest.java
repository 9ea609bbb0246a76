package org.kigumi.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.kigumi.analysis.spi.Skeletons;
import org.kigumi.edit.template.HouseTemplate;
import org.kigumi.model.Curve;
import org.kigumi.model.catalogue.UserCatalogue;
import org.kigumi.ui.MyCatalogue;

/** From a logger's file to an entry that a house is offered. */
@ExtendWith(User.class)
class LaboratoryTabTest {
  @TempDir Path folder;

  @AfterEach
  void emptyTheCatalogue() throws IOException {
    Files.deleteIfExists(UserCatalogue.standard().file());
  }

  @Test
  void wallTestIsRatedAndAddedToTheCatalogue() throws Throwable {
    Path file =
        Files.writeString(
            folder.resolve("wall.csv"),
            "drift (rad),load (kN)\n0,0\n0.002,10\n0.008,16\n0.024,20\n0.04,12\n");
    User.begin(HouseTemplate.usual(HouseTemplate.Kind.EMPTY).build());
    User.command("org.kigumi.lab.ui.show");
    ToolBars.click("Choose files");
    User.chooseFile("files of one series", file);
    User.awaitText("Give \"Wall length\"");
    User.click("Wall length:");
    User.type("1820");
    User.awaitText("Wall multiplier 3.0");

    ToolBars.click("Add to catalogue");
    User.click("Id:");
    User.type("tested-wall");
    User.click("OK");
    User.await("the entry", () -> !MyCatalogue.entries().isEmpty());
    User.awaitText("Added tested-wall");
    Curve added = (Curve) User.see(MyCatalogue::entries).getFirst();
    assertEquals("tested-wall", added.getId());
    assertEquals(10e3, Skeletons.of(added).peakForce(), 1e-6);
  }
}
