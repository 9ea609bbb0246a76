package org.kigumi.cad.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.kigumi.cad.ImportReport;
import org.kigumi.io.Messages;
import org.kigumi.ui.UserAction;
import org.kigumi.ui.file.SaveDialog;

/** What became of each element of the file. */
final class ReportPage extends SessionPage {
  private static final Messages TEXT = Messages.of(ReportPage.class);

  private Consumer<List<List<String>>> display = rows -> {};
  private List<List<String>> rows = List.of();

  ReportPage(ImportWizardModel session) {
    super("report", session);
  }

  @Override
  void fill(Composite root) {
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(root);
    VirtualTable table =
        new VirtualTable(root, brief(ImportReport.titles()), 170, 110, 130, 110, 120, 900);
    display = all -> table.show(all.stream().map(ReportPage::brief).toList());
    Text detail = new Text(root, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, 70).applyTo(detail);
    table.onSelect(
        row ->
            detail.setText(
                rows.get(row).stream()
                    .filter(cell -> !cell.isEmpty())
                    .collect(Collectors.joining("  ·  "))));
    Button save = new Button(root, SWT.PUSH);
    save.setText(TEXT.get("report.save"));
    GridDataFactory.swtDefaults().align(SWT.END, SWT.BEGINNING).applyTo(save);
    save.addListener(
        SWT.Selection, event -> session.preview().ifPresent(made -> save(made.report())));
  }

  @Override
  void show(Optional<ImportWizardModel.Preview> preview) {
    rows = preview.map(made -> made.report().rows()).orElse(List.of());
    display.accept(rows);
  }

  /** Without the GUID, which only a program reads. */
  private static List<String> brief(List<String> row) {
    return IntStream.range(0, row.size()).filter(column -> column != 2).mapToObj(row::get).toList();
  }

  private void save(ImportReport report) {
    Path file = session.questions.file().orElseThrow().toAbsolutePath();
    SaveDialog.ask(
            getShell(),
            TEXT.get("report.title"),
            file.getParent(),
            String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", "") + ".import",
            "csv")
        .ifPresent(
            chosen ->
                UserAction.orTell(
                    getShell(), TEXT.get("report.title"), () -> report.write(chosen)));
  }
}
