package org.kigumi.app;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.kigumi.ui.PlainLabels;
import org.kigumi.ui.file.EditorOpener;
import org.kigumi.ui.file.RecentFiles;

/** The entries of File > Recent Files. */
public final class RecentMenu extends CompoundContributionItem {
  @Override
  protected IContributionItem[] getContributionItems() {
    return RecentFiles.list().stream()
        .map(
            file ->
                new ActionContributionItem(
                    new Action(PlainLabels.literal(file.toString()) + "@") {
                      @Override
                      public void run() {
                        new EditorOpener(
                                PlatformUI.getWorkbench()
                                    .getActiveWorkbenchWindow()
                                    .getActivePage())
                            .open(file);
                      }
                    }))
        .toArray(IContributionItem[]::new);
  }
}
