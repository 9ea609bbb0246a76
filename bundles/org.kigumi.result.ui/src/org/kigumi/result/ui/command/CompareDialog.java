package org.kigumi.result.ui.command;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.result.ui.OpenResult;
import org.kigumi.result.ui.ResultComposite;
import org.kigumi.result.ui.ResultEditor;
import org.kigumi.ui.UserAction;
import org.kigumi.ui.file.ResultInput;

/** Asks for the result to put beside a stage's own: one of another tab, or a file. */
record CompareDialog(ResultComposite stage, IWorkbenchPage page) {
  private static final Messages TEXT = Messages.of(CompareDialog.class);

  void ask() {
    List<OpenResult> others =
        Arrays.stream(page.getEditorReferences())
            .map(editor -> editor.getEditor(false))
            .filter(ResultEditor.class::isInstance)
            .flatMap(editor -> ((ResultEditor) editor).stage().stream())
            .filter(other -> other != stage)
            .map(other -> other.viewing().first())
            .toList();
    try {
      OptionalInt chosen = others.isEmpty() ? OptionalInt.of(0) : among(others);
      if (chosen.isPresent() && chosen.getAsInt() < others.size()) {
        stage.viewing().compareWith(others.get(chosen.getAsInt()));
      } else if (chosen.isPresent()) {
        Optional<ResultInput> file = file();
        if (file.isPresent()) {
          stage.viewing().compareWith(file);
        }
      }
    } catch (InputException refusal) {
      UserAction.tell(stage.shell(), TEXT.get("compare"), refusal);
    }
  }

  /** One past the last stands for a file. */
  private OptionalInt among(List<OpenResult> others) {
    List<String> names =
        Stream.concat(
                others.stream().map(other -> other.run().name() + " – " + other.input().title()),
                Stream.of(TEXT.get("compare.file")))
            .toList();
    int[] chosen = {0};
    int answer =
        new MessageDialog(
            stage.shell(),
            TEXT.get("compare"),
            null,
            TEXT.get("compare.which"),
            MessageDialog.NONE,
            0,
            IDialogConstants.OK_LABEL,
            IDialogConstants.CANCEL_LABEL) {
          @Override
          @NonNullByDefault({})
          protected Control createCustomArea(Composite parent) {
            Combo list = new Combo(parent, SWT.READ_ONLY);
            list.setItems(names.toArray(String[]::new));
            list.select(0);
            list.addListener(
                SWT.Selection, event -> chosen[0] = Math.max(0, list.getSelectionIndex()));
            GridDataFactory.fillDefaults().grab(true, false).applyTo(list);
            return list;
          }
        }.open();
    return answer == Window.OK ? OptionalInt.of(chosen[0]) : OptionalInt.empty();
  }

  private Optional<ResultInput> file() {
    FileDialog dialog = new FileDialog(stage.shell(), SWT.OPEN);
    dialog.setText(TEXT.get("compare"));
    dialog.setFilterExtensions("*" + ResultInput.EXTENSION);
    dialog.setFilterPath(stage.viewing().first().folder().toString());
    return Optional.ofNullable(dialog.open()).map(Path::of).map(ResultInput::of);
  }
}
