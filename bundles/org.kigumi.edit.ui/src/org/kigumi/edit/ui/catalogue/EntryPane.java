package org.kigumi.edit.ui.catalogue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.kigumi.diagnostics.Problem;
import org.kigumi.edit.SpecificationLibrary;
import org.kigumi.edit.form.CatalogueDraft;
import org.kigumi.edit.form.FormFactory;
import org.kigumi.edit.form.SpecificationCurve;
import org.kigumi.io.Messages;
import org.kigumi.model.Specification;
import org.kigumi.model.catalogue.BuiltInCatalogue;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.ui.Colours;
import org.kigumi.ui.PlainLabels;
import org.kigumi.ui.form.FormTarget;
import org.kigumi.ui.form.TabbedForm;

/** One entry's fields beside its plot, which follows each keystroke. */
final class EntryPane {
  private static final Messages TEXT = Messages.of(EntryPane.class);

  private final FormFactory forms;
  private final CatalogueDraft draft;
  private final Composite root;
  private final Label title;
  private final Label scope;
  private final TabbedForm form;
  private final CurvePlot plot;
  private final Label problems;
  private Optional<Specification> shown = Optional.empty();

  EntryPane(
      Composite parent, SpecificationLibrary library, CatalogueDraft draft, Runnable onChange) {
    this.draft = draft;
    forms = new FormFactory(library);
    root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 8).applyTo(root);
    title = PlainLabels.wrapping(root, "");
    PlainLabels.embolden(title, 1.2);
    scope = PlainLabels.wrapping(root, "");
    scope.setForeground(Colours.of(Colours.QUIET));
    form = new TabbedForm(root, FormTarget.live(library.house()));
    GridDataFactory.fillDefaults().grab(false, true).hint(320, 100).applyTo(form.control());
    plot = new CurvePlot(root);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(plot.control());
    problems = PlainLabels.wrapping(root, "");
    // Later, since a new spring rebuilds the form whose control is still calling.
    form.onEntered(
        () ->
            root.getDisplay()
                .asyncExec(
                    () ->
                        shown
                            .filter(entry -> !root.isDisposed())
                            .ifPresent(
                                entry -> {
                                  show(entry);
                                  onChange.run();
                                })));
  }

  Optional<String> refusal() {
    return form.refusal();
  }

  void show(Specification entry) {
    shown = Optional.of(entry);
    title.setText(
        PlainLabels.literal(
            ProblemCollector.kindOf(entry.eClass()) + ": " + BuiltInCatalogue.nameOf(entry)));
    scope.setText(
        PlainLabels.literal(
            TEXT.get(
                    entry.eContainer() == draft.own()
                        ? "scope.house"
                        : entry.eContainer() == draft.mine() ? "scope.mine" : "scope.builtIn")
                + (entry.getSource() == null ? "" : "\n" + entry.getSource())));
    form.show(forms.ofEntry(entry));
    form.setEnabled(draft.isEditable(entry));
    List<Problem> found = CatalogueDraft.problemsOf(entry);
    problems.setText(
        PlainLabels.literal(
            found.stream().limit(2).map(Problem::message).collect(Collectors.joining("\n"))));
    problems.setForeground(
        Colours.of(found.stream().anyMatch(Problem::isError) ? Colours.ERROR : Colours.WARNING));
    plot.show(SpecificationCurve.of(entry));
    root.layout();
  }
}
