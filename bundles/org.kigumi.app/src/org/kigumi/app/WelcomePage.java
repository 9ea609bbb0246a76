package org.kigumi.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.kigumi.edit.template.HouseTemplate;
import org.kigumi.edit.ui.wizard.NewHouseWizard;
import org.kigumi.exchange.HouseFiles;
import org.kigumi.io.Messages;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.file.HouseFile;
import org.kigumi.ui.Icons;
import org.kigumi.ui.PlainLabels;
import org.kigumi.ui.ReadOnlyEditor;
import org.kigumi.ui.ScrolledGrid;
import org.kigumi.ui.file.EditorOpener;
import org.kigumi.ui.file.RecentFiles;
import org.kigumi.ui.file.TabInput;

/** Where to start: the wizards, recent files and the examples. */
public final class WelcomePage extends ReadOnlyEditor {
  private static final Messages TEXT = Messages.of(WelcomePage.class);
  private static final String ID = "org.kigumi.app.welcome";
  private static final List<String> EXAMPLES =
      List.of(
          "two-storey",
          "modern-house",
          "old-two-storey",
          "old-two-storey-retrofit",
          "stone-base",
          "temple-hall",
          "pagoda");
  private static final int MOST_RECENT = 5;

  private Optional<ScrolledGrid> page = Optional.empty();

  static void show(IWorkbenchPage workbenchPage) {
    try {
      workbenchPage.openEditor(new Input(), ID);
    } catch (PartInitException broken) {
      throw new IllegalStateException(broken);
    }
  }

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    ScrolledGrid scroller = new ScrolledGrid(parent);
    page = Optional.of(scroller);
    Composite body = scroller.body();
    GridLayoutFactory.fillDefaults().margins(24, 14).spacing(0, 8).applyTo(body);
    PlainLabels.embolden(PlainLabels.wrapping(body, TEXT.get("welcome.title")), 1.9);
    PlainLabels.wrapping(body, TEXT.get("welcome.lead"));
    HouseGallery starts = new HouseGallery(body, TEXT.get("welcome.new"), 230);
    for (HouseTemplate.Kind kind : HouseTemplate.Kind.values()) {
      starts.add(
          kind.label(),
          kind.description(),
          () -> HouseTemplate.usual(kind).build(),
          () -> NewHouseWizard.open(getSite().getWorkbenchWindow(), kind));
    }
    EditorOpener opener = new EditorOpener(getSite().getPage());
    Composite files = HouseGallery.section(body, TEXT.get("welcome.open"));
    HouseGallery.link(files, TEXT.get("welcome.browse"), opener::ask);
    HouseGallery.link(files, TEXT.get("welcome.import"), () -> opener.bringIn(Optional.empty()));
    RecentFiles.list().stream()
        .limit(MOST_RECENT)
        .forEach(
            file ->
                HouseGallery.link(
                        files, String.valueOf(file.getFileName()), () -> opener.open(file))
                    .setToolTipText(file.toString()));
    HouseGallery examples = new HouseGallery(body, TEXT.get("welcome.examples"), 128);
    for (String name : EXAMPLES) {
      Path file =
          Path.of(System.getProperty("kigumi.examples", "examples"), name + HouseFile.EXTENSION);
      examples.add(
          TEXT.get("example." + name),
          TEXT.get("example." + name + ".about"),
          () -> HouseFiles.read(file, new ProblemCollector()),
          () -> opener.openCopy(file, TEXT.get("example." + name)));
    }
    HouseGallery.drawInBackground(List.of(starts, examples));
    scroller.reflow();
  }

  @Override
  public void setFocus() {
    page.ifPresent(scroller -> scroller.control().forceFocus());
  }

  /** All are equal, so that only one page opens. */
  private record Input() implements TabInput {

    @Override
    public ImageDescriptor getImageDescriptor() {
      return Icons.descriptor("kigumi");
    }

    @Override
    public String getName() {
      return TEXT.get("welcome.tab");
    }

    @Override
    public String getToolTipText() {
      return getName();
    }
  }
}
