package org.kigumi.edit.ui;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.kigumi.ui.OpenHouse;

/** What is selected in a house, as its model objects, for the window's selection service. */
@NonNullByDefault({})
final class HouseSelection implements ISelectionProvider {
  private final OpenHouse open;
  private final List<ISelectionChangedListener> listeners = new CopyOnWriteArrayList<>();
  private List<EObject> told = List.of();

  HouseSelection(OpenHouse open) {
    this.open = open;
    open.addListener(
        aspect -> {
          if (!told.equals(open.selection())) { // an edit may shorten it too
            told = open.selection();
            SelectionChangedEvent event = new SelectionChangedEvent(this, getSelection());
            listeners.forEach(listener -> listener.selectionChanged(event));
          }
        });
  }

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.add(listener);
  }

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.remove(listener);
  }

  @Override
  public ISelection getSelection() {
    return new StructuredSelection(open.selection());
  }

  @Override
  public void setSelection(ISelection selection) {
    if (selection instanceof IStructuredSelection objects) {
      open.reveal(
          Stream.of(objects.toArray())
              .filter(EObject.class::isInstance)
              .map(EObject.class::cast)
              .toList());
    }
  }
}
