package org.kigumi.edit.ui;

import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.domain.IEditingDomainProvider;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.EditorPart;
import org.kigumi.ui.BackgroundValidator;
import org.kigumi.ui.OpenHouse;
import org.kigumi.ui.file.HouseInput;
import org.kigumi.ui.file.HouseSaver;
import org.kigumi.ui.file.RecoveryCopies;
import org.kigumi.ui.run.LoadCaseRunner;

/** The workbench's side of editing one house: saving, its title, and being the current house. */
public final class HouseEditor extends EditorPart implements IEditingDomainProvider {
  private static final String KEY_CONTEXT = "org.kigumi.editor.context";

  private Optional<EditorComposite> desk = Optional.empty();
  private Optional<UndoHistory> history = Optional.empty();

  private Optional<EditingDomain> domain = Optional.empty();

  @Override
  public EditingDomain getEditingDomain() {
    return domain.orElseThrow();
  }

  public EditorComposite desk() {
    return desk.orElseThrow();
  }

  @Override
  @NonNullByDefault({})
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    if (!(input instanceof HouseInput)) {
      throw new PartInitException(input.getName());
    }
    setSite(site);
    setInput(input);
    setPartName(input.getName());
  }

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    OpenHouse open = open();
    UndoHistory undoStack = new UndoHistory(open);
    history = Optional.of(undoStack);
    domain = Optional.of(new HouseEditingDomain(open, undoStack));
    getSite().setSelectionProvider(new HouseSelection(open));
    desk = Optional.of(new EditorComposite(parent, open, undoStack, getSite()));
    BackgroundValidator reviewer = new BackgroundValidator(open);
    RecoveryCopies recovery = new RecoveryCopies(open);
    open.addListener(
        aspect -> {
          if (aspect == OpenHouse.Aspect.MODEL || aspect == OpenHouse.Aspect.FILE) {
            setPartName(open.source().name());
            firePropertyChange(PROP_DIRTY);
            recovery.update(isDirty());
          }
        });
    recovery.update(isDirty());
    parent
        .getDisplay()
        .asyncExec(
            () -> firePropertyChange(PROP_DIRTY)); // Save All is not told of one that opens dirty
    CurrentHouse current = new CurrentHouse(this, KEY_CONTEXT);
    parent.addListener(
        SWT.Dispose,
        event -> {
          current.leave();
          reviewer.stop();
          LoadCaseRunner.of(open).cancel();
          // Work that the user has not declined to save is kept, as after a crash.
          if (!isDirty()
              || !event.display.isDisposed()
                  && (current.wasClosed() || PlatformUI.getWorkbench().isClosing())) {
            recovery.update(false);
          }
        });
  }

  @Override
  public boolean isDirty() {
    return open().source().isUnsaved() || history.filter(UndoHistory::isDirty).isPresent();
  }

  @Override
  public boolean isSaveAsAllowed() {
    return true;
  }

  @Override
  @NonNullByDefault({})
  public void doSave(IProgressMonitor monitor) {
    if (!saved(new HouseSaver(getSite().getPage(), open()).save()) && monitor != null) {
      monitor.setCanceled(true);
    }
  }

  @Override
  public void doSaveAs() {
    saved(new HouseSaver(getSite().getPage(), open()).saveAs());
  }

  @Override
  public void setFocus() {
    desk.ifPresent(each -> each.board().focus());
  }

  OpenHouse open() {
    return ((HouseInput) getEditorInput()).open();
  }

  private boolean saved(boolean done) {
    if (done) {
      history.ifPresent(UndoHistory::markSaved);
      open().fire(OpenHouse.Aspect.FILE);
    }
    return done;
  }
}
