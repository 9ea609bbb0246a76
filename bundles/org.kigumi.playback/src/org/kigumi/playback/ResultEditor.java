package org.kigumi.playback;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.kigumi.playback.command.Exports;
import org.kigumi.diagnostics.InputException;
import org.kigumi.ui.Colours;
import org.kigumi.ui.InjectedHandler;
import org.kigumi.ui.Labels;
import org.kigumi.ui.ReadOnlyEditor;
import org.kigumi.ui.file.Opener;
import org.kigumi.ui.file.ResultInput;

/** The tab of a result. Its stage is in the window's context while it is the active editor. */
public final class ResultEditor extends ReadOnlyEditor {
  private Optional<Stage> stage = Optional.empty();

  /** Empty if its file was refused. */
  public Optional<Stage> stage() {
    return stage;
  }

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    ResultInput input = (ResultInput) getEditorInput();
    try {
      Stage made = new Stage(parent, new Viewing(input, new Opener(getSite().getPage())));
      stage = Optional.of(made);
      offerWhileActive(parent, made);
      if (input.origin().isPresent()) {
        made.viewing().clock().play();
      }
    } catch (InputException refusal) {
      GridLayoutFactory.fillDefaults().margins(16, 16).applyTo(parent);
      Labels.wrapping(parent, String.valueOf(refusal.getMessage()))
          .setForeground(Colours.of(Colours.ERROR));
    }
  }

  @Override
  public void setFocus() {
    stage.ifPresent(Stage::focus);
  }

  @Override
  public boolean isSaveAsAllowed() {
    return stage.isPresent();
  }

  @Override
  public void doSaveAs() {
    stage.map(Exports::new).ifPresent(Exports::save);
  }

  private void offerWhileActive(Composite parent, Stage offered) {
    IWorkbenchPage page = getSite().getPage();
    IEclipseContext window = page.getWorkbenchWindow().getService(IEclipseContext.class);
    Consumer<Boolean> offer =
        active -> {
          if (active) {
            window.set(Stage.class, offered);
          } else if (window.getLocal(Stage.class) == offered) {
            window.remove(Stage.class);
          }
          InjectedHandler.refresh(window);
        };
    IPartListener2 listener =
        new IPartListener2() {
          @Override
          @NonNullByDefault({})
          public void partActivated(IWorkbenchPartReference part) {
            partBroughtToTop(part);
          }

          @Override
          @NonNullByDefault({})
          public void partBroughtToTop(IWorkbenchPartReference part) {
            if (part instanceof IEditorReference) {
              offer.accept(part.getPart(false) == ResultEditor.this);
            }
          }
        };
    page.addPartListener(listener);
    parent.addListener(
        SWT.Dispose,
        event -> {
          page.removePartListener(listener);
          if (!PlatformUI.getWorkbench().isClosing()) {
            offer.accept(false);
          }
        });
  }
}
