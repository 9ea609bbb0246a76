package org.kigumi.views;

import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;

/** Gives the house editor its pages, which are made of views that it does not know. */
@NonNullByDefault({})
public final class PageAdapterFactory implements IAdapterFactory {
  @Override
  public <T> T getAdapter(Object editor, Class<T> type) {
    return type.cast(
        new HousePage(
            (IEditorPart) editor,
            type == IContentOutlinePage.class ? OutlinePart::new : PropertiesPart::new));
  }

  @Override
  public Class<?>[] getAdapterList() {
    return new Class<?>[] {IContentOutlinePage.class, IPropertySheetPage.class};
  }
}
