package org.kigumi.views;

import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.kigumi.ui.HousePart;
import org.kigumi.ui.OpenHouse;
import org.kigumi.ui.file.HouseInput;

/** One of Kigumi's views of a house, as a page of a host's own Outline or Properties. */
@NonNullByDefault({})
final class HousePage extends Page implements IContentOutlinePage, IPropertySheetPage {
  private final OpenHouse open;
  private final org.eclipse.jface.viewers.ISelectionProvider selection;
  private final Function<Composite, HousePart> maker;
  private Composite control;

  HousePage(IEditorPart editor, Function<Composite, HousePart> maker) {
    open = ((HouseInput) editor.getEditorInput()).open();
    selection = editor.getSite().getSelectionProvider();
    this.maker = maker;
  }

  @Override
  public void createControl(Composite parent) {
    control = new Composite(parent, SWT.NONE);
    control.setLayout(new FillLayout());
    HousePart part = maker.apply(control);
    part.follow(open);
    control.addListener(SWT.Dispose, event -> part.leave());
  }

  @Override
  public Control getControl() {
    return control;
  }

  @Override
  public void setFocus() {
    control.setFocus();
  }

  @Override
  public void selectionChanged(IWorkbenchPart part, ISelection selection) {
    // The view follows the house's own selection.
  }

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {
    selection.addSelectionChangedListener(listener);
  }

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {
    selection.removeSelectionChangedListener(listener);
  }

  @Override
  public ISelection getSelection() {
    return selection.getSelection();
  }

  @Override
  public void setSelection(ISelection objects) {
    selection.setSelection(objects);
  }
}
