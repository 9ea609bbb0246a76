package org.kigumi.edit.ui;

import java.util.Optional;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;
import org.kigumi.ui.InjectedHandler;
import org.kigumi.ui.OpenHouse;
import org.kigumi.ui.file.TabInput;

/**
 * Keeps an editor's house and desk in the window's context, and its keys in force, while it is the
 * active editor. The house alone stays there while one of its results is watched.
 */
@NonNullByDefault({})
final class CurrentHouse implements IPartListener2 {
  private final HouseEditor editor;
  private final String keyContext;
  private final IWorkbenchPage page;
  private final IEclipseContext window;
  private final IContextService keys;
  private IContextActivation activation;
  private boolean closed;

  CurrentHouse(HouseEditor editor, String keyContext) {
    this.editor = editor;
    this.keyContext = keyContext;
    page = editor.getSite().getPage();
    window = page.getWorkbenchWindow().getService(IEclipseContext.class);
    keys = page.getWorkbenchWindow().getService(IContextService.class);
    page.addPartListener(this);
    editor.open().addListener(aspect -> refreshCommands());
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    partBroughtToTop(part);
  }

  @Override
  public void partBroughtToTop(IWorkbenchPartReference part) {
    if (part.getPart(false) == editor) {
      window.set(OpenHouse.class, editor.open());
      window.set(EditorComposite.class, editor.desk());
      activation = activation == null ? keys.activateContext(keyContext) : activation;
      refreshCommands();
    } else if (part instanceof IEditorReference) {
      yieldPlace();
      if (part.getPart(false) instanceof IEditorPart other
          && other.getEditorInput() instanceof TabInput tab
          && tab.origin().equals(Optional.of(editor.open()))) {
        window.set(OpenHouse.class, editor.open());
        refreshCommands();
      }
    }
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    closed |= part.getPart(false) == editor;
  }

  boolean wasClosed() {
    return closed;
  }

  void leave() {
    page.removePartListener(this);
    if (!PlatformUI.getWorkbench().isClosing()) {
      yieldPlace();
    }
    editor.open().removeListeners();
  }

  private void yieldPlace() {
    if (window.getLocal(EditorComposite.class) == editor.desk()) {
      window.remove(EditorComposite.class);
    }
    if (window.getLocal(OpenHouse.class) == editor.open()) {
      window.remove(OpenHouse.class);
      refreshCommands();
    }
    if (activation != null) {
      keys.deactivateContext(activation);
      activation = null;
    }
  }

  private void refreshCommands() {
    InjectedHandler.refresh(window);
  }
}
