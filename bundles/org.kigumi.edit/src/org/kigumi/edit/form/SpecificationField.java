package org.kigumi.edit.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.kigumi.diagnostics.InputException;
import org.kigumi.edit.EditContext;
import org.kigumi.edit.SpecificationLibrary;
import org.kigumi.io.Messages;
import org.kigumi.model.Item;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.Specification;
import org.kigumi.model.catalogue.BuiltInCatalogue;
import org.kigumi.model.check.MetamodelLabels;

/**
 * A choice from the catalogues. An entry is copied into the house when an element of it takes that
 * entry.
 *
 * @param optional whether none may be chosen
 */
public record SpecificationField(
    List<? extends EObject> targets,
    EReference reference,
    SpecificationLibrary library,
    String label,
    boolean optional)
    implements FormField {
  private static final Messages TEXT = Messages.of(SpecificationField.class);

  public static SpecificationField of(
      List<? extends EObject> targets, EReference reference, SpecificationLibrary library) {
    return new SpecificationField(
        targets, reference, library, MetamodelLabels.titleOf(reference), !reference.isRequired());
  }

  public SpecificationField as(String otherLabel, boolean mayBeNone) {
    return new SpecificationField(targets, reference, library, otherLabel, mayBeNone);
  }

  @Override
  public Kind kind() {
    return Kind.CHOICE;
  }

  @Override
  public List<Choice> choices() {
    // No joint is the strongest joint of all, which "none" would not say.
    Stream<Choice> none =
        optional
            ? Stream.of(
                new Choice(
                    "",
                    TEXT.get(reference.getEReferenceType() == Literals.JOINT ? "noJoint" : "none")))
            : Stream.of();
    return Stream.concat(
            none,
            entries().stream()
                .map(
                    entry ->
                        new Choice(String.valueOf(entry.getId()), BuiltInCatalogue.nameOf(entry))))
        .toList();
  }

  @Override
  public Optional<String> text() {
    return QuantityFormat.common(
        targets.stream()
            .map(
                target ->
                    target.eGet(reference) instanceof Item item
                        ? String.valueOf(item.getId())
                        : ""));
  }

  @Override
  public void set(String id, EditContext context) throws InputException {
    if (id.isEmpty() && optional) {
      targets.forEach(target -> target.eUnset(reference));
      return;
    }
    Specification entry =
        entries().stream()
            .filter(each -> id.equals(each.getId()))
            .findFirst()
            .orElseThrow(() -> TEXT.refusal("notValue", id));
    targets.forEach(
        target ->
            target.eSet(
                reference, target.eContainer() == context.house() ? context.adopt(entry) : entry));
  }

  /** A tool's pattern may hold an entry that no catalogue has. */
  private List<Specification> entries() {
    List<Specification> entries = new ArrayList<>(library.choicesFor(reference));
    if (targets.getFirst().eContainer() == null
        && targets.getFirst().eGet(reference) instanceof Specification held
        && entries.stream().noneMatch(entry -> SpecificationLibrary.isNamesake(entry, held))) {
      entries.add(held);
    }
    return entries;
  }
}
