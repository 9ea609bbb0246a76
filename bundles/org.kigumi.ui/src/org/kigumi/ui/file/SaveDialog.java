package org.kigumi.ui.file;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.kigumi.io.Messages;
import org.kigumi.ui.PlainLabels;

/** Asks for a file to write. */
public final class SaveDialog {
  private SaveDialog() {}

  /** Empty if the user cancels, or declines to replace a file. */
  public static Optional<Path> ask(
      Shell shell, String title, Path folder, String name, String extension) {
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText(title);
    dialog.setFilterExtensions("*." + extension);
    dialog.setFilterPath(folder.toString());
    dialog.setFileName(name.replaceAll("[\\\\/:*?\"<>|]", "_") + "." + extension);
    // Asked here and not by the dialog, which does not see the extension that is added.
    return Optional.ofNullable(dialog.open())
        .map(
            chosen ->
                Path.of(
                        chosen.toLowerCase(Locale.ROOT).endsWith("." + extension)
                            ? chosen
                            : chosen + "." + extension)
                    .toAbsolutePath()
                    .normalize())
        .filter(
            file ->
                !Files.exists(file)
                    || MessageDialog.openQuestion(
                        shell,
                        title,
                        PlainLabels.literal(
                            Messages.of(SaveDialog.class).get("save.replace", file))));
  }
}
