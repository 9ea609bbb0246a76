package org.kigumi.edit.ui;

import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/**
 * The properties over the 3D view and the outline at the right, and problems, elements, checks and
 * the result under the drawing.
 */
public final class DesignPerspective implements IPerspectiveFactory {
  private static final String VIEWS = "org.kigumi.views.";

  private static final String SOLID_VIEW = "org.kigumi.playback.model";

  @Override
  @NonNullByDefault({})
  public void createInitialLayout(IPageLayout layout) {
    layout.addView(VIEWS + "properties", IPageLayout.RIGHT, 0.76f, layout.getEditorArea());
    IFolderLayout corner =
        layout.createFolder("corner", IPageLayout.BOTTOM, 0.56f, VIEWS + "properties");
    corner.addView(SOLID_VIEW);
    corner.addView(VIEWS + "outline");
    IFolderLayout below =
        layout.createFolder("below", IPageLayout.BOTTOM, 0.75f, layout.getEditorArea());
    Stream.of("problems", "elements", "checks", "result")
        .forEach(name -> below.addView(VIEWS + name));
    // They cannot be lost, so the product needs no menu to find them again.
    Stream.of("properties", "outline", "problems", "elements", "checks", "result")
        .forEach(name -> layout.getViewLayout(VIEWS + name).setCloseable(false));
    layout.getViewLayout(SOLID_VIEW).setCloseable(false);
  }
}
