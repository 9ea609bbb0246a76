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
import org.kigumi.edit.template.Template;
import org.kigumi.editor.wizard.NewHouseWizard;
import org.kigumi.exchange.HouseFiles;
import org.kigumi.model.check.Problems;
import org.kigumi.model.file.HouseFile;
import org.kigumi.text.Messages;
import org.kigumi.ui.Icons;
import org.kigumi.ui.Labels;
import org.kigumi.ui.ReadOnlyEditor;
import org.kigumi.ui.Scroller;
import org.kigumi.ui.file.Opener;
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

  private Optional<Scroller> page = Optional.empty();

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
    Scroller scroller = new Scroller(parent);
    page = Optional.of(scroller);
    Composite body = scroller.body();
    GridLayoutFactory.fillDefaults().margins(24, 14).spacing(0, 8).applyTo(body);
    Labels.embolden(Labels.wrapping(body, TEXT.get("welcome.title")), 1.9);
    Labels.wrapping(body, TEXT.get("welcome.lead"));
    Cards starts = new Cards(body, TEXT.get("welcome.new"), 230);
    for (Template.Kind kind : Template.Kind.values()) {
      starts.add(
          kind.label(),
          kind.description(),
          () -> Template.usual(kind).build(),
          () -> NewHouseWizard.open(getSite().getWorkbenchWindow(), kind));
    }
    Opener opener = new Opener(getSite().getPage());
    Composite files = Cards.section(body, TEXT.get("welcome.open"));
    Cards.link(files, TEXT.get("welcome.browse"), opener::ask);
    Cards.link(files, TEXT.get("welcome.import"), () -> opener.bringIn(Optional.empty()));
    RecentFiles.list().stream()
        .limit(MOST_RECENT)
        .forEach(
            file ->
                Cards.link(files, String.valueOf(file.getFileName()), () -> opener.open(file))
                    .setToolTipText(file.toString()));
    Cards examples = new Cards(body, TEXT.get("welcome.examples"), 128);
    for (String name : EXAMPLES) {
      Path file =
          Path.of(System.getProperty("kigumi.examples", "examples"), name + HouseFile.EXTENSION);
      examples.add(
          TEXT.get("example." + name),
          TEXT.get("example." + name + ".about"),
          () -> HouseFiles.read(file, new Problems()),
          () -> opener.openCopy(file, TEXT.get("example." + name)));
    }
    Cards.drawInBackground(List.of(starts, examples));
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
