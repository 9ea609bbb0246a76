package org.kigumi.ui;

import java.util.Arrays;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** An item of a tool bar that drops a menu, which is made anew each time. */
public final class MenuButton {
  private MenuButton() {}

  public static ToolItem add(ToolBar bar, String text, Consumer<Menu> filler) {
    ToolItem item = new ToolItem(bar, SWT.PUSH);
    item.setText(" " + text + " ▾ ");
    Menu menu = new Menu(bar);
    item.addListener(
        SWT.Selection,
        event -> {
          Arrays.stream(menu.getItems()).forEach(MenuItem::dispose);
          filler.accept(menu);
          menu.setLocation(
              bar.toDisplay(item.getBounds().x, item.getBounds().y + item.getBounds().height));
          menu.setVisible(true);
        });
    return item;
  }

  /** A plain one, with words and no menu. */
  public static ToolItem push(ToolBar bar, String text, Runnable action) {
    ToolItem item = new ToolItem(bar, SWT.PUSH);
    item.setText(" " + text + " ");
    item.addListener(SWT.Selection, event -> action.run());
    return item;
  }

  public static void command(Menu menu, String text, Runnable action) {
    item(menu, SWT.PUSH, text, action);
  }

  public static void option(Menu menu, String text, boolean on, Runnable toggle) {
    item(menu, SWT.CHECK, text, toggle).setSelection(on);
  }

  public static void separator(Menu menu) {
    item(menu, SWT.SEPARATOR, "", () -> {});
  }

  private static MenuItem item(Menu menu, int style, String text, Runnable action) {
    MenuItem item = new MenuItem(menu, style);
    item.setText(PlainLabels.literal(text));
    item.addListener(SWT.Selection, event -> action.run());
    return item;
  }
}
