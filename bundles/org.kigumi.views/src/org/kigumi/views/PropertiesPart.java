package org.kigumi.views;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.kigumi.diagnostics.InputException;
import org.kigumi.edit.arrange.LoadCases;
import org.kigumi.edit.form.AttributeField;
import org.kigumi.edit.form.FormFactory;
import org.kigumi.edit.form.FormField;
import org.kigumi.io.Messages;
import org.kigumi.model.Element;
import org.kigumi.model.House;
import org.kigumi.model.Specification;
import org.kigumi.model.check.MetamodelLabels;
import org.kigumi.ui.Colours;
import org.kigumi.ui.HousePart;
import org.kigumi.ui.ObjectLabels;
import org.kigumi.ui.OpenHouse;
import org.kigumi.ui.PlainLabels;
import org.kigumi.ui.form.FormTarget;
import org.kigumi.ui.form.PendingInput;
import org.kigumi.ui.form.TabbedForm;
import org.kigumi.ui.motion.RecordDialog;

/**
 * The properties of what is selected, or of the house. Of a mixed selection it shows one kind at a
 * time.
 */
public final class PropertiesPart extends HousePart {
  private static final Messages TEXT = Messages.of(PropertiesPart.class);

  private final Label title;
  private final Label place;
  private final Combo kinds;
  private final TabbedForm form;
  private List<List<EObject>> groups = List.of();
  private String chosenKind = "";

  /** The house that the fields belong to, which for a moment is not the current one. */
  private Optional<OpenHouse> shown = Optional.empty();

  @Inject
  public PropertiesPart(Composite parent) {
    super(parent);
    GridLayoutFactory.fillDefaults().margins(0, 6).spacing(0, 3).applyTo(parent);
    Composite head = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(8, 0).spacing(0, 3).applyTo(head);
    GridDataFactory.fillDefaults().applyTo(head);
    title = PlainLabels.wrapping(head, "");
    PlainLabels.embolden(title, 1.1);
    place = PlainLabels.wrapping(head, "");
    place.setForeground(Colours.of(Colours.QUIET));
    kinds = new Combo(head, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().hint(100, SWT.DEFAULT).applyTo(kinds);
    kinds.addListener(
        SWT.Selection,
        event -> {
          chosenKind = MetamodelLabels.kindOf(groups.get(kinds.getSelectionIndex()).getFirst());
          update(OpenHouse.Aspect.SELECTION);
        });
    form =
        new TabbedForm(
            parent,
            new FormTarget() {
              @Override
              public void enter(FormField field, String text) throws InputException {
                if (shown.isPresent()) {
                  shown.get().apply(field.edit(text));
                }
              }

              @Override
              public void enterFile(FormField field, Path file) throws InputException {
                chooseRecord((AttributeField) field, file);
              }
            });
    GridDataFactory.fillDefaults().grab(true, true).applyTo(form.control());
  }

  @Override
  protected void update(OpenHouse.Aspect aspect) {
    if (aspect != OpenHouse.Aspect.MODEL && aspect != OpenHouse.Aspect.SELECTION) {
      return;
    }
    if (!shown.equals(current())) {
      PendingInput.commit();
      shown = current();
    }
    List<EObject> selection =
        current()
            .map(
                open ->
                    open.selection().isEmpty() ? List.<EObject>of(open.house()) : open.selection())
            .orElse(List.of());
    groups =
        selection.stream()
            .collect(
                Collectors.groupingBy(
                    MetamodelLabels::kindOf, LinkedHashMap::new, Collectors.toList()))
            .values()
            .stream()
            .sorted(Comparator.comparingInt(group -> -group.size()))
            .toList();
    List<EObject> targets =
        groups.stream()
            .filter(group -> MetamodelLabels.kindOf(group.getFirst()).equals(chosenKind))
            .findFirst()
            .or(() -> groups.stream().findFirst())
            .orElse(List.of());
    kinds.setItems(groups.stream().map(PropertiesPart::counted).toArray(String[]::new));
    kinds.select(groups.indexOf(targets));
    kinds.setVisible(groups.size() > 1);
    ((GridData) kinds.getLayoutData()).exclude = groups.size() < 2;
    title.setText(
        PlainLabels.literal(
            targets.isEmpty()
                ? ""
                : selection.size() == 1
                    ? ObjectLabels.title(targets.getFirst())
                    : groups.size() == 1
                        ? counted(targets)
                        : TEXT.get("properties.many", selection.size())));
    place.setText(PlainLabels.literal(subtitle(selection)));
    form.show(
        targets.isEmpty()
            ? List.of()
            : new FormFactory(current().orElseThrow().library())
                .of(targets.stream().filter(targets.getFirst().eClass()::isInstance).toList()));
    title.getParent().getParent().layout(true, true);
  }

  /** The user sees the record first, and supplies its unit and step if the file has none. */
  private void chooseRecord(AttributeField field, Path file) throws InputException {
    OpenHouse open = shown.orElseThrow();
    Optional<RecordDialog.Answer> answer =
        RecordDialog.ask(
            title.getShell(),
            file,
            LoadCases.namesWholeRecord(field.attribute()),
            List.of(),
            IDialogConstants.OK_LABEL);
    if (answer.isPresent()) {
      open.apply(
          LoadCases.useRecord(
              field.targets(),
              field.attribute(),
              LoadCases.nameFrom(open.source().folder(), file),
              answer.get().hints()));
    }
  }

  private String subtitle(List<EObject> selection) {
    if (selection.size() != 1) {
      return TEXT.get(
          selection.isEmpty()
              ? "noHouse"
              : groups.size() > 1 ? "properties.chooseKind" : "properties.all");
    }
    return switch (selection.getFirst()) {
      case Element element -> ObjectLabels.place(element);
      case House house -> TEXT.get("properties.house");
      case Specification entry -> TEXT.get("properties.entry");
      default -> "";
    };
  }

  private static String counted(List<EObject> group) {
    return MetamodelLabels.kindOf(group.getFirst()) + " × " + group.size();
  }
}
