package org.kigumi.edit.ui;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchPartSite;
import org.kigumi.edit.HouseEdit;
import org.kigumi.edit.review.QuickFixes;
import org.kigumi.edit.ui.board.PlanCanvas;
import org.kigumi.io.Messages;
import org.kigumi.model.Element;
import org.kigumi.model.Item;
import org.kigumi.ui.Icons;
import org.kigumi.ui.ObjectLabels;
import org.kigumi.ui.OpenHouse;
import org.kigumi.ui.PlainLabels;

/** The board's context menu: remedies, all that lies under the pointer, and the usual commands. */
final class BoardMenu {
  private static final Messages TEXT = Messages.of(BoardMenu.class);
  private static final String ID = "org.kigumi.editor.board";
  private static final int MOST_LISTED = 20;

  private BoardMenu() {}

  static void attach(PlanCanvas board, IWorkbenchPartSite site) {
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(shown -> fill(shown, board));
    board.control().setMenu(menu.createContextMenu(board.control()));
    // A right click puts a tool down instead.
    board.control().addListener(SWT.MenuDetect, event -> event.doit = board.isSelecting());
    site.registerContextMenu(ID, menu, board.viewer());
  }

  private static void fill(IMenuManager menu, PlanCanvas board) {
    OpenHouse open = board.open();
    open.review().findings().stream()
        .filter(finding -> open.selection().equals(List.of(finding.subject())))
        .flatMap(finding -> QuickFixes.of(open.house(), finding).stream())
        .collect(
            Collectors.toMap(
                HouseEdit::label, Function.identity(), (first, same) -> first, LinkedHashMap::new))
        .values()
        .forEach(
            fix -> menu.add(action(fix.label(), Icons.descriptor("fix"), () -> open.attempt(fix))));
    List<Item> here = board.navigation().itemsAtLastClick();
    if (here.size() > 1) {
      MenuManager choice = new MenuManager(TEXT.get("menu.pick"));
      here.stream()
          .limit(MOST_LISTED)
          .forEach(
              item ->
                  choice.add(
                      action(
                          ObjectLabels.title(item)
                              + (item instanceof Element element
                                  ? "   " + ObjectLabels.specifications(element)
                                  : ""),
                          ImageDescriptor.createFromImage(Icons.of(item)),
                          () -> open.select(List.of(item)))));
      menu.add(choice);
    }
    menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
  }

  private static Action action(String label, ImageDescriptor icon, Runnable work) {
    // After an @, JFace would look for a shortcut.
    return new Action(PlainLabels.literal(label) + (label.contains("@") ? "@" : ""), icon) {
      @Override
      public void run() {
        work.run();
      }
    };
  }
}
