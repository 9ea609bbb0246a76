package org.kigumi.study.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Menu;
import org.kigumi.chart.Chart;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.report.html.StudyReport;
import org.kigumi.study.result.StudyFolder;
import org.kigumi.study.result.StudyResult;
import org.kigumi.ui.MenuButton;
import org.kigumi.ui.PlainLabels;
import org.kigumi.ui.UserAction;
import org.kigumi.ui.chart.FigureExport;
import org.kigumi.ui.file.RecentFiles;
import org.kigumi.ui.file.SaveDialog;

/** The menu that writes a study's report, tables and charts. */
record StudyExports(Menu menu, StudyResult study) {
  private static final Messages TEXT = Messages.of(StudyExports.class);

  void fill(Optional<Chart> shown) {
    MenuButton.command(menu, TEXT.get("export.report"), () -> attempt(this::report));
    MenuButton.command(menu, TEXT.get("export.all"), () -> attempt(this::all));
    shown.ifPresent(
        chart -> {
          MenuButton.separator(menu);
          FigureExport.fill(menu, chart, RecentFiles.lastFolder());
        });
  }

  private void report() throws InputException {
    Optional<Path> file =
        SaveDialog.ask(
            menu.getShell(), TEXT.get("export"), RecentFiles.lastFolder(), study.name(), "html");
    if (file.isPresent()) {
      new StudyReport(study).write(file.get());
    }
  }

  /** Into a new folder, so that nothing of the user's is replaced. */
  private void all() throws InputException {
    DirectoryDialog dialog = new DirectoryDialog(menu.getShell());
    dialog.setText(TEXT.get("export"));
    dialog.setFilterPath(RecentFiles.lastFolder().toString());
    String chosen = dialog.open();
    if (chosen != null) {
      Path folder =
          IntStream.iterate(1, number -> number + 1)
              .mapToObj(number -> Path.of(chosen, "study-" + number))
              .filter(Files::notExists)
              .findFirst()
              .orElseThrow();
      new StudyFolder(folder).write(study);
      new StudyReport(study).write(folder.resolve(StudyFolder.REPORT));
      MessageDialog.openInformation(
          menu.getShell(),
          TEXT.get("export"),
          PlainLabels.literal(TEXT.get("export.done", folder)));
    }
  }

  private void attempt(UserAction action) {
    UserAction.orTell(menu.getShell(), TEXT.get("export"), action);
  }
}
