package org.kigumi.edit.ui.catalogue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.kigumi.diagnostics.InputException;
import org.kigumi.edit.SpecificationLibrary;
import org.kigumi.edit.form.CatalogueDraft;
import org.kigumi.io.Messages;
import org.kigumi.model.Curve;
import org.kigumi.model.Specification;
import org.kigumi.model.catalogue.BuiltInCatalogue;
import org.kigumi.model.catalogue.UserCatalogue;
import org.kigumi.ui.OpenHouse;
import org.kigumi.ui.PlainLabels;
import org.kigumi.ui.UserAction;

/** Edits the house's specifications, as one undo step, and the user's own. */
public final class CatalogueDialog extends Dialog {
  private static final Messages TEXT = Messages.of(CatalogueDialog.class);

  private final OpenHouse open;
  private final CatalogueDraft draft;
  private Optional<EntryPane> pane = Optional.empty();

  private CatalogueDialog(Shell parent, OpenHouse open, List<Specification> mine) {
    super(parent);
    this.open = open;
    draft = new CatalogueDraft(new SpecificationLibrary(open.house(), mine));
  }

  /** Not if the user's catalogue cannot be read, since saving would then wipe it. */
  public static void open(Shell parent, OpenHouse open) {
    try {
      new CatalogueDialog(parent, open, UserCatalogue.standard().read()).open();
    } catch (InputException unreadable) {
      MessageDialog.openError(
          parent,
          TEXT.get("title"),
          PlainLabels.literal(TEXT.get("unreadable", String.valueOf(unreadable.getMessage()))));
    }
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  @NonNullByDefault({})
  protected Control createDialogArea(Composite parent) {
    getShell().setText(TEXT.get("title"));
    SashForm halves = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(1080, 540).applyTo(halves);
    EntryList list = new EntryList(halves, draft);
    EntryPane shown = new EntryPane(halves, open.library(), draft, list::relabel);
    pane = Optional.of(shown);
    halves.setWeights(33, 67);
    list.onChoice(shown::show);
    list.choose(firstOfInterest());
    return halves;
  }

  @Override
  protected void okPressed() {
    try {
      Optional<String> refusal =
          pane.flatMap(EntryPane::refusal)
              .or(
                  () ->
                      draft
                          .faulty()
                          .map(entry -> CatalogueDraft.problemsOf(entry).getFirst().message()));
      if (refusal.isPresent()) {
        throw new InputException(refusal.get());
      }
      Optional<List<Specification>> mine = draft.changedMine();
      if (mine.isPresent()) {
        UserCatalogue.standard().write(mine.get());
      }
      open.apply(draft.toEdit());
      open.fire(OpenHouse.Aspect.SELECTION); // the choices have changed, even if the house has not
      super.okPressed();
    } catch (InputException refused) {
      UserAction.tell(getShell(), TEXT.get("title"), refused);
    }
  }

  /** The entry that is selected or that the selection uses, or else a curve. */
  private Specification firstOfInterest() {
    Stream<Specification> used =
        open.selection().stream()
            .flatMap(object -> Stream.concat(Stream.of(object), object.eCrossReferences().stream()))
            .filter(Specification.class::isInstance)
            .map(Specification.class::cast)
            .flatMap(
                entry ->
                    draft.own().getSpecifications().stream()
                        .filter(copy -> SpecificationLibrary.isNamesake(copy, entry)));
    return Stream.concat(
            used,
            Stream.concat(
                    draft.own().getSpecifications().stream(), BuiltInCatalogue.entries().stream())
                .filter(Curve.class::isInstance))
        .findFirst()
        .orElseThrow();
  }
}
