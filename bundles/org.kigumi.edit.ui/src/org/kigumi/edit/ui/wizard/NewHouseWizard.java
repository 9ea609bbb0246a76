package org.kigumi.edit.ui.wizard;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.kigumi.edit.template.HouseTemplate;
import org.kigumi.io.Messages;
import org.kigumi.model.House;
import org.kigumi.ui.OpenHouse;
import org.kigumi.ui.file.EditorOpener;
import org.kigumi.ui.file.HouseSource;

/**
 * Builds a house from a few numbers, and opens it. In plugin.xml, its kind follows the class after
 * a colon.
 */
public final class NewHouseWizard extends Wizard implements INewWizard, IExecutableExtension {
  private static final Messages TEXT = Messages.of(NewHouseWizard.class);

  private HouseTemplate.Kind kind = HouseTemplate.Kind.HOUSE;

  public NewHouseWizard() {
    setWindowTitle(TEXT.get("title"));
  }

  public static void open(IWorkbenchWindow window, HouseTemplate.Kind kind) {
    NewHouseWizard wizard = new NewHouseWizard();
    wizard.kind = kind;
    WizardDialog dialog = new WizardDialog(window.getShell(), wizard);
    dialog.setHelpAvailable(false);
    dialog.open();
  }

  @Override
  @NonNullByDefault({})
  public void setInitializationData(IConfigurationElement element, String property, Object data) {
    kind = HouseTemplate.Kind.valueOf(String.valueOf(data));
  }

  @Override
  @NonNullByDefault({})
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    // A new house depends on nothing that is selected.
  }

  @Override
  public void addPages() {
    addPage(new TemplatePage(kind));
  }

  @Override
  public boolean performFinish() {
    TemplatePage page = (TemplatePage) getStartingPage();
    Optional<House> built = page.built();
    built.ifPresent(
        house ->
            new EditorOpener(PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage())
                .open(
                    new OpenHouse(
                        house,
                        HouseSource.untitled(
                            house.getName(), Path.of("").toAbsolutePath(), true))));
    return built.isPresent();
  }
}
