package org.example.host;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IPathEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;

/**
 * Opens a file in whichever editor is registered for it, as a file browser does, gives a command,
 * and waits for a text. It then writes what it shows into a report, and closes the workbench.
 */
record Errand(Path file, String command, String awaited, Path report) implements Runnable {
  private static final int POLL_MS = 200;
  private static final int MOST_POLLS = 900;

  @NonNullByDefault({})
  private final class Input extends PlatformObject implements IPathEditorInput {
    @Override
    public IPath getPath() {
      return IPath.fromPath(file);
    }

    @Override
    public String getName() {
      return file.getFileName().toString();
    }

    @Override
    public String getToolTipText() {
      return getName();
    }

    @Override
    public boolean exists() {
      return true;
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
      return null;
    }

    @Override
    public IPersistableElement getPersistable() {
      return null;
    }
  }

  @Override
  public void run() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    IWorkbenchPage page = workbench.getWorkbenchWindows()[0].getActivePage();
    try {
      IEditorDescriptor editor =
          workbench.getEditorRegistry().getDefaultEditor(new Input().getName());
      page.openEditor(new Input(), editor.getId());
      page.getWorkbenchWindow().getService(IHandlerService.class).executeCommand(command, null);
      await(page, MOST_POLLS);
    } catch (PartInitException | CommandException | RuntimeException failure) {
      finish(failure.toString());
    }
  }

  private void await(IWorkbenchPage page, int polls) {
    Display display = PlatformUI.getWorkbench().getDisplay();
    String shown =
        Stream.concat(
                Stream.of(page.getEditorReferences()).map(editor -> "editor " + editor.getId()),
                Stream.of(display.getShells()).flatMap(Errand::textsOf))
            .collect(Collectors.joining("\n"));
    if (shown.contains(awaited) || polls == 0) {
      finish(shown);
    } else {
      display.timerExec(POLL_MS, () -> await(page, polls - 1));
    }
  }

  private void finish(String shown) {
    try {
      Files.writeString(report, shown);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    } finally {
      PlatformUI.getWorkbench().close();
    }
  }

  private static Stream<String> textsOf(Control control) {
    return switch (control) {
      case Label label -> Stream.of(label.getText());
      case Composite parent -> Stream.of(parent.getChildren()).flatMap(Errand::textsOf);
      default -> Stream.empty();
    };
  }
}
