package org.kigumi.workbench.tests;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.ToolBar;

/** The buttons of the tool bars inside tabs. */
final class ToolBars {
  private ToolBars() {}

  static void click(String text) throws Exception {
    Supplier<Optional<Point>> place =
        () ->
            User.controls(User.window())
                .filter(ToolBar.class::isInstance)
                .flatMap(bar -> Arrays.stream(((ToolBar) bar).getItems()))
                .filter(item -> item.isEnabled() && item.getText().strip().startsWith(text))
                .map(
                    item ->
                        item.getParent()
                            .toDisplay(item.getBounds().x + 15, item.getBounds().y + 10))
                .findFirst();
    User.await(
        text,
        () -> Display.getCurrent().getActiveShell() == User.window() && place.get().isPresent());
    Thread.sleep(300); // a tab that has just opened may still be laid out
    User.click(User.see(place).orElseThrow());
  }
}
