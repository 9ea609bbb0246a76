package org.kigumi.app;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.AtomicFile;
import org.kigumi.io.Messages;
import org.kigumi.io.TextFile;
import org.kigumi.io.UserFolder;
import org.kigumi.ui.UserAction;

/** Chooses the workbench's language. The launcher reads the choice, so it takes a restart. */
public final class LanguageMenu extends CompoundContributionItem {
  private static final Messages TEXT = Messages.of(LanguageMenu.class);

  @Override
  protected IContributionItem[] getContributionItems() {
    return Stream.of("system", "ja", "en")
        .map(
            language -> {
              Action action =
                  new Action(TEXT.get("language." + language), IAction.AS_RADIO_BUTTON) {
                    @Override
                    public void run() {
                      if (isChecked()) {
                        choose(language);
                      }
                    }
                  };
              action.setChecked(language.equals(chosen()));
              return new ActionContributionItem(action);
            })
        .toArray(IContributionItem[]::new);
  }

  private static void choose(String language) {
    Shell shell = Display.getCurrent().getActiveShell();
    try {
      AtomicFile.write(store(), language + "\n");
      if (MessageDialog.openQuestion(shell, "Kigumi", TEXT.get("language.restart"))) {
        PlatformUI.getWorkbench().restart();
      }
    } catch (InputException unwritten) {
      UserAction.tell(shell, "Kigumi", unwritten);
    }
  }

  private static String chosen() {
    try {
      return TextFile.read(store()).strip();
    } catch (InputException noneYet) {
      return "system";
    }
  }

  private static Path store() {
    return UserFolder.path().resolve("language");
  }
}
