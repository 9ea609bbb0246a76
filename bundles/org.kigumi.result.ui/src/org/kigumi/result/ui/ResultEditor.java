package org.kigumi.result.ui;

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
import org.kigumi.diagnostics.InputException;
import org.kigumi.result.ui.command.ResultExports;
import org.kigumi.ui.Colours;
import org.kigumi.ui.InjectedHandler;
import org.kigumi.ui.PlainLabels;
import org.kigumi.ui.ReadOnlyEditor;
import org.kigumi.ui.file.EditorOpener;
import org.kigumi.ui.file.ResultInput;

/** The tab of a result. Its stage is in the window's context while it is the active editor. */
public final class ResultEditor extends ReadOnlyEditor {
  private Optional<ResultComposite> stage = Optional.empty();

  /** Empty if its file was refused. */
  public Optional<ResultComposite> stage() {
    return stage;
  }

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    ResultInput input = (ResultInput) getEditorInput();
    try {
      ResultComposite made =
          new ResultComposite(
              parent, new PlaybackModel(input, new EditorOpener(getSite().getPage())));
      stage = Optional.of(made);
      offerWhileActive(parent, made);
      if (input.origin().isPresent()) {
        made.viewing().clock().play();
      }
    } catch (InputException refusal) {
      GridLayoutFactory.fillDefaults().margins(16, 16).applyTo(parent);
      PlainLabels.wrapping(parent, String.valueOf(refusal.getMessage()))
          .setForeground(Colours.of(Colours.ERROR));
    }
  }

  @Override
  public void setFocus() {
    stage.ifPresent(ResultComposite::focus);
  }

  @Override
  public boolean isSaveAsAllowed() {
    return stage.isPresent();
  }

  @Override
  public void doSaveAs() {
    stage.map(ResultExports::new).ifPresent(ResultExports::save);
  }

  private void offerWhileActive(Composite parent, ResultComposite offered) {
    IWorkbenchPage page = getSite().getPage();
    IEclipseContext window = page.getWorkbenchWindow().getService(IEclipseContext.class);
    Consumer<Boolean> offer =
        active -> {
          if (active) {
            window.set(ResultComposite.class, offered);
          } else if (window.getLocal(ResultComposite.class) == offered) {
            window.remove(ResultComposite.class);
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
