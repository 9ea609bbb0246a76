package org.kigumi.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.kigumi.model.Level;
import org.kigumi.ui.file.EditorOpener;

/** From a CAD file through the wizard to a house on the board, and out again as IFC. */
@ExtendWith(User.class)
class ImportTest {
  @TempDir Path folder;

  @Test
  void cadFileOpensThroughTheWizardAndIsExported() throws Throwable {
    Path file = Path.of(System.getProperty("kigumi.checkout"), "examples/precut-hut.xml");
    PlatformUI.getWorkbench()
        .getDisplay()
        .asyncExec(() -> new EditorOpener(User.page()).open(file));
    User.awaitText("untested against real exports");
    User.click("Weights of levels:");
    User.type("10");
    awaitBanner("has 2 levels");
    User.type(",25");
    awaitBanner("has no errors");
    User.click("Finish");
    User.await(
        "the house",
        () ->
            User.page().getActiveEditor() != null
                && User.page().getActiveEditor().getTitle().equals("precut-hut"));
    assertEquals(
        List.of(10e3, 25e3),
        User.see(() -> User.open().house().getLevels().stream().map(Level::getWeight).toList()));
    assertTrue(User.see(() -> User.page().getActiveEditor().isDirty()));

    Path out = folder.resolve("hut.ifc");
    User.command("org.kigumi.editor.exportIfc");
    User.chooseFile("Export as IFC", out);
    User.await("the file", () -> Files.exists(out));
    assertTrue(Files.readString(out).contains("IFCCOLUMN"));
  }

  private static void awaitBanner(String part) throws InterruptedException {
    User.await(
        part,
        () ->
            User.find(control -> control instanceof Text text && text.getText().contains(part))
                .isPresent());
  }
}
