package org.kigumi.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.kigumi.ui.file.EditorOpener;

/** From a house that lacks an input, through a failure and its place, to its hardware. */
@ExtendWith(User.class)
class ChecksTest {
  @Test
  void theViewFollowsEditsAndLeadsToAFailure(@TempDir Path folder) throws Throwable {
    Path file =
        Files.writeString(
            folder.resolve("hut.csv"),
            Files.readString(Path.of(System.getProperty("kigumi.examples"), "hut.csv"))
                + "area,A,,,0,0,0,3640,3640,0\nset,site,,heavySnow,false\nset,curve,plywood,multiplier,2.5\nset,joint,hold-down,allowableTension,5.1\n");
    User.see(
        () -> {
          new EditorOpener(User.page()).open(file);
          return true;
        });
    User.await("the house", () -> User.open() != null && User.open().review().settled());
    User.command("org.kigumi.checks.show");
    awaitVerdict("Column joints (N value)", "FAIL");
    awaitVerdict("Ultimate lateral strength", "not checked");
    User.awaitText("do not replace");

    choose("Column joints (N value)");
    choose("1F");
    User.await("the corner column", () -> User.open().selectedIds().equals(Set.of("M1")));

    String before = User.saved();
    ToolBars.click("Assign hardware");
    User.awaitText("at 8 ends");
    User.click("OK");
    awaitVerdict("Column joints (N value)", "pass");
    User.edit(() -> User.press("ctrl+z"));
    assertEquals(before, User.saved());
    awaitVerdict("Column joints (N value)", "FAIL");

    ToolBars.click("Inputs…");
    User.click("Zone factor:");
    User.type("0.9");
    User.click("Close");
    User.awaitText("Zone factor 0.9");
    ToolBars.click("Push");
    awaitVerdict("Ultimate lateral strength", "pass");
    User.edit(() -> User.press("ctrl+z"));
    awaitVerdict("Ultimate lateral strength", "not checked");
  }

  private static Optional<TableItem> row(String first) {
    return User.controls(User.window())
        .filter(control -> control instanceof Table && control.isVisible() && control.isEnabled())
        .flatMap(table -> Arrays.stream(((Table) table).getItems()))
        .filter(item -> item.getText().equals(first))
        .findFirst();
  }

  private static void awaitVerdict(String check, String verdict) throws InterruptedException {
    User.await(
        check + " " + verdict,
        () -> row(check).filter(item -> item.getText(1).equals(verdict)).isPresent());
  }

  private static void choose(String first) throws Exception {
    User.await(
        first,
        () -> {
          row(first)
              .ifPresent(item -> item.getParent().setTopIndex(item.getParent().indexOf(item)));
          return row(first).isPresent();
        });
    Thread.sleep(300); // GTK scrolls when it is next idle
    User.click(
        User.<Point>see(
            () -> {
              TableItem item = row(first).orElseThrow();
              return item.getParent()
                  .toDisplay(
                      item.getBounds().x + 8, item.getBounds().y + item.getBounds().height / 2);
            }));
  }
}
