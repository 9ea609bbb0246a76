package org.kigumi.app;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.kigumi.ui.Icons;
import org.kigumi.ui.file.EditorOpener;

/** The window, and what it shows first. */
@NonNullByDefault({})
final class KigumiWorkbenchAdvisor extends WorkbenchAdvisor {
  private final List<Path> files;

  KigumiWorkbenchAdvisor(List<Path> files) {
    this.files = files;
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return "org.kigumi.app.perspective";
  }

  @Override
  public void postStartup() {
    IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    files.forEach(new EditorOpener(page)::open);
    if (page.getEditorReferences().length == 0) {
      WelcomePage.show(page);
    }
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
    return new WorkbenchWindowAdvisor(window) {
      @Override
      public void preWindowOpen() {
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        window.setInitialSize(
            new Point(Math.min(1600, screen.width), Math.min(1040, screen.height)));
        window.setTitle("Kigumi");
        window.setShowPerspectiveBar(false);
        window.setShowStatusLine(false);
      }

      @Override
      public void postWindowCreate() {
        window.getWindow().getShell().setImage(Icons.image("kigumi"));
      }

      @Override
      public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
        return new ActionBarAdvisor(bars) {
          /** plugin.xml puts every menu around this marker. */
          @Override
          protected void fillMenuBar(IMenuManager bar) {
            bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
          }

          /** The platform's handlers for saving come with these actions. */
          @Override
          protected void makeActions(IWorkbenchWindow shown) {
            Stream.of(ActionFactory.SAVE, ActionFactory.SAVE_AS, ActionFactory.SAVE_ALL)
                .forEach(factory -> register(factory.create(shown)));
          }
        };
      }
    };
  }
}
