package org.kigumi.cad.ui;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.kigumi.io.Messages;
import org.kigumi.model.House;
import org.kigumi.ui.OpenHouse;
import org.kigumi.ui.file.EditorOpener;
import org.kigumi.ui.file.HouseSource;

/** Brings a house in from a CAD file, and opens it. A path that is selected is the file. */
public final class ImportWizard extends Wizard implements IImportWizard {
  private ImportWizardModel session = new ImportWizardModel(Optional.empty());

  public ImportWizard() {
    setWindowTitle(Messages.of(ImportWizard.class).get("title"));
  }

  @Override
  @NonNullByDefault({})
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    if (selection != null && selection.getFirstElement() instanceof Path file) {
      session = new ImportWizardModel(Optional.of(file));
    }
  }

  @Override
  public void addPages() {
    addPage(new QuestionsPage(session));
    addPage(new NamesPage(session));
    addPage(new ReportPage(session));
  }

  @Override
  @NonNullByDefault({})
  public void createPageControls(Composite container) {
    super.createPageControls(container);
    session.start(container);
  }

  @Override
  public boolean performFinish() {
    Optional<House> made =
        session
            .preview()
            .filter(preview -> session.isReady())
            .map(preview -> preview.report().imported().house());
    made.ifPresent(
        house -> {
          Path file = session.questions.file().orElseThrow().toAbsolutePath();
          new EditorOpener(PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage())
              .open(
                  new OpenHouse(
                      house,
                      HouseSource.untitled(
                          String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.\\w+$", ""),
                          file.getParent(),
                          true)));
        });
    return made.isPresent();
  }
}
