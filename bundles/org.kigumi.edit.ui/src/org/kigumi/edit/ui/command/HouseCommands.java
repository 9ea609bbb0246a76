package org.kigumi.edit.ui.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.kigumi.analysis.opensees.OpenSeesExport;
import org.kigumi.analysis.service.AnalysisContext;
import org.kigumi.cad.ifc.write.IfcWriter;
import org.kigumi.diagnostics.ProgressMonitor;
import org.kigumi.drawing.FramingPlan;
import org.kigumi.edit.EditContext;
import org.kigumi.edit.RecordedEdit;
import org.kigumi.edit.arrange.StoreyEdits;
import org.kigumi.edit.template.HouseTemplate;
import org.kigumi.edit.ui.EditorComposite;
import org.kigumi.edit.ui.catalogue.CatalogueDialog;
import org.kigumi.edit.ui.wizard.NewHouseWizard;
import org.kigumi.exchange.HouseFiles;
import org.kigumi.io.Messages;
import org.kigumi.model.House;
import org.kigumi.model.Level;
import org.kigumi.model.check.HouseLevels;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.compare.DiffText;
import org.kigumi.model.compare.HouseDiff;
import org.kigumi.ui.OpenHouse;
import org.kigumi.ui.UserAction;
import org.kigumi.ui.file.EditorOpener;
import org.kigumi.ui.file.HouseSaver;
import org.kigumi.ui.run.LoadCaseRunner;

/** The commands for whole houses and storeys. */
public final class HouseCommands {
  private static final Messages TEXT = Messages.of(HouseCommands.class);
  private static final String PROPERTIES_VIEW = "org.kigumi.views.properties";

  private static final int LIST_WIDTH = 560;
  private static final int LIST_HEIGHT = 320;

  private HouseCommands() {}

  public static final class New {
    @Execute
    public void run(IWorkbenchWindow window) {
      NewHouseWizard.open(window, HouseTemplate.Kind.HOUSE);
    }
  }

  /** Asks for the file, unless a host names it in the parameter "file". */
  public static final class Open {
    @Execute
    public void run(IWorkbenchWindow window, ExecutionEvent event) {
      EditorOpener opener = new EditorOpener(window.getActivePage());
      Optional.ofNullable(event.getParameter("file"))
          .map(Path::of)
          .ifPresentOrElse(opener::open, opener::ask);
    }
  }

  public static final class ExportTable {
    @Execute
    public void run(OpenHouse open, IWorkbenchWindow window) {
      new HouseSaver(window.getActivePage(), open).exportTable();
    }
  }

  public static final class ExportIfc {
    @Execute
    public void run(OpenHouse open, IWorkbenchWindow window) {
      new HouseSaver(window.getActivePage(), open)
          .export(
              TEXT.get("export.ifc"),
              IfcWriter.EXTENSION,
              (house, file) -> IfcWriter.write(house, Optional.empty(), file));
    }
  }

  /** With the load case that is chosen. */
  public static final class ExportOpenSees {
    @Execute
    public void run(OpenHouse open, IWorkbenchWindow window) {
      new HouseSaver(window.getActivePage(), open)
          .export(
              TEXT.get("export.openSees"),
              OpenSeesExport.EXTENSION,
              (house, file) ->
                  new AnalysisContext(
                          house, EditContext.TYPES, new ProblemCollector(), ProgressMonitor.NONE)
                      .run(
                          new OpenSeesExport(
                              EcoreUtil.copy(LoadCaseRunner.of(open).chosen()),
                              open.source().folder(),
                              file))
                      .orElseThrow());
    }
  }

  /** Asks for the earlier version, marks the differences on the plan, and lists them. */
  public static final class CompareWith {
    @Execute
    public void run(OpenHouse open, IWorkbenchWindow window) {
      FileDialog dialog = new FileDialog(window.getShell(), SWT.OPEN);
      dialog.setText(TEXT.get("compare.title"));
      dialog.setFilterExtensions("*.kigumi;*.csv", "*");
      dialog.setFilterPath(open.source().folder().toString());
      String chosen = dialog.open();
      if (chosen != null) {
        UserAction.orTell(
            window.getShell(),
            TEXT.get("compare.title"),
            () -> compare(open, HouseFiles.readWhole(Path.of(chosen)), window));
      }
    }

    private static void compare(OpenHouse open, House earlier, IWorkbenchWindow window) {
      HouseDiff diff = HouseDiff.of(earlier, open.house());
      open.compareWith(Optional.of(earlier));
      open.tell(DiffText.counts(diff), false);
      new MessageDialog(
          window.getShell(),
          TEXT.get("compare.title"),
          null,
          DiffText.counts(diff),
          MessageDialog.INFORMATION,
          0,
          IDialogConstants.OK_LABEL) {
        @Override
        @NonNullByDefault({})
        protected Control createCustomArea(Composite parent) {
          Text list =
              new Text(
                  parent, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.V_SCROLL | SWT.H_SCROLL);
          list.setText(String.join("\n", DiffText.lines(diff)));
          GridDataFactory.fillDefaults()
              .grab(true, true)
              .hint(LIST_WIDTH, LIST_HEIGHT)
              .applyTo(list);
          return list;
        }
      }.open();
    }
  }

  public static final class EndComparison {
    @CanExecute
    public boolean isComparing(OpenHouse open) {
      return open.compared().isPresent();
    }

    @Execute
    public void run(OpenHouse open) {
      open.compareWith(Optional.empty());
    }
  }

  public static final class Settings {
    @Execute
    public void run(OpenHouse open, IWorkbenchWindow window) throws PartInitException {
      edit(open, List.of(), window);
    }
  }

  public static final class EditCatalogue {
    @Execute
    public void run(OpenHouse open, IWorkbenchWindow window) {
      CatalogueDialog.open(window.getShell(), open);
    }
  }

  public static final class AddStorey {
    @Execute
    public void run(EditorComposite desk) {
      OpenHouse open = desk.board().open();
      open.attempt(StoreyEdits.add()).ifPresent(change -> showNewLevel(open, change));
    }
  }

  public static final class CopyStorey {
    @CanExecute
    public boolean isEnabled(EditorComposite desk) {
      return desk.board().open().sheet() instanceof FramingPlan;
    }

    @Execute
    public void run(OpenHouse open) {
      Level floor = (Level) open.sheet().datum();
      open.attempt(StoreyEdits.copy(floor))
          .ifPresent(
              change -> {
                HouseLevels.floors(open.house()).stream()
                    .filter(level -> level.getZ() > floor.getZ())
                    .findFirst()
                    .ifPresent(open::show);
                showNewLevel(open, change);
              });
    }
  }

  /** Selects objects, and brings their properties to the front. */
  static void edit(OpenHouse open, List<? extends EObject> objects, IWorkbenchWindow window)
      throws PartInitException {
    open.select(objects);
    window.getActivePage().showView(PROPERTIES_VIEW);
  }

  private static void showNewLevel(OpenHouse open, RecordedEdit change) {
    change.added().stream()
        .filter(Level.class::isInstance)
        .map(Level.class::cast)
        .findFirst()
        .ifPresent(
            level -> {
              open.show(level);
              open.select(List.of(level));
              if (level.getWeight() > 0) {
                open.tell(
                    TEXT.get(
                        "storey.weight", String.valueOf(level.getId()), level.getWeight() / 1000),
                    true);
              }
            });
  }
}
