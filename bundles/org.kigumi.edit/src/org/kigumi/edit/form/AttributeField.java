package org.kigumi.edit.form;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.diagnostics.InputException;
import org.kigumi.edit.EditContext;
import org.kigumi.edit.arrange.LoadCases;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.io.TextFile;
import org.kigumi.model.Item;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.check.MetamodelLabels;
import org.kigumi.model.check.ReferenceResolver;
import org.kigumi.motion.RecordUnit;
import org.kigumi.motion.read.MotionLibrary;

/** A text, number, flag or choice of the metamodel. */
public record AttributeField(List<? extends EObject> targets, EAttribute attribute)
    implements FormField {
  private static final Messages TEXT = Messages.of(AttributeField.class);

  public static FormField of(EObject target, EAttribute attribute) {
    return new AttributeField(List.of(target), attribute);
  }

  @Override
  public String label() {
    return MetamodelLabels.titleOf(attribute);
  }

  @Override
  public String unit() {
    return MetamodelLabels.unitOf(attribute);
  }

  @Override
  public Kind kind() {
    return LoadCases.FILES.contains(attribute)
        ? Kind.FILE
        : choices().isEmpty() ? Kind.TEXT : Kind.CHOICE;
  }

  @Override
  public List<Choice> choices() {
    List<Choice> choices = new ArrayList<>();
    if (attribute.getEAttributeType() instanceof EEnum options) {
      options
          .getELiterals()
          .forEach(
              option -> choices.add(new Choice(option.getLiteral(), MetamodelLabels.of(option))));
    } else if (isOf(boolean.class)) {
      choices.addAll(
          List.of(new Choice("false", TEXT.get("no")), new Choice("true", TEXT.get("yes"))));
    } else if (attribute == Literals.SITE__SOIL_TYPE) {
      Stream.of("1", "2", "3")
          .forEach(type -> choices.add(new Choice(type, TEXT.get("soil", type))));
    } else if (attribute == Literals.SHOCK__UNIT) {
      Arrays.stream(RecordUnit.values())
          .map(RecordUnit::symbol)
          .forEach(unit -> choices.add(new Choice(unit, unit)));
    } else if (LoadCases.FILES.contains(attribute) && attribute != Literals.SHOCK__Z) {
      return motions();
    }
    if (!choices.isEmpty() && (attribute.isUnsettable() || attribute == Literals.SHOCK__UNIT)) {
      choices.addFirst(new Choice("", TEXT.get("unset")));
    }
    return choices;
  }

  @Override
  public Optional<String> text() {
    return QuantityFormat.common(
        targets.stream()
            .map(
                target ->
                    attribute.isUnsettable() && !target.eIsSet(attribute)
                            || target.eGet(attribute) == null
                        ? ""
                        : textOf(target.eGet(attribute))));
  }

  /** A drift limit reads as 1/n. */
  private String textOf(Object value) {
    boolean limit =
        attribute == Literals.DESIGN__RARE_DRIFT || attribute == Literals.DESIGN__VERY_RARE_DRIFT;
    return limit && value instanceof Double angle && angle > 0
        ? "1/" + Numbers.brief(1 / angle)
        : EcoreUtil.convertToString(attribute.getEAttributeType(), value);
  }

  @Override
  public void set(String typed, EditContext context) throws InputException {
    // XML cannot hold control characters.
    String text = typed.replaceAll("[\\p{Cntrl}\\x{FFFE}\\x{FFFF}]", " ").strip();
    if (attribute == Literals.ITEM__ID) {
      requireFreeId(text);
    }
    boolean clears = text.isEmpty() && (attribute.isUnsettable() || isOf(String.class));
    for (EObject target : targets) {
      if (clears) {
        target.eUnset(attribute);
      } else {
        target.eSet(attribute, valueOf(text));
      }
    }
  }

  /** The built-in waves and the user's library. */
  private static List<Choice> motions() {
    List<Choice> choices = new ArrayList<>();
    choices.add(new Choice("very-rare", TEXT.get("wave.veryRare")));
    choices.add(new Choice("rare", TEXT.get("wave.rare")));
    try {
      for (Path file : MotionLibrary.standard().files()) {
        choices.add(
            new Choice(
                file.toAbsolutePath().toString().replace(File.separatorChar, '/'),
                MotionLibrary.nameOf(file)));
      }
    } catch (InputException unlisted) {
      // The library's own tab says why.
    }
    return choices;
  }

  private Object valueOf(String text) throws InputException {
    if (isOf(double.class)) {
      return QuantityFormat.parse(text, attribute);
    }
    try {
      return EcoreUtil.createFromString(
          attribute.getEAttributeType(), isOf(String.class) ? text : TextFile.narrow(text));
    } catch (IllegalArgumentException unreadable) {
      throw TEXT.refusal("notValue", TextFile.excerpt(text));
    }
  }

  private void requireFreeId(String id) throws InputException {
    EObject item = targets.getFirst();
    EClass kind = ReferenceResolver.kindOf(item.eClass());
    if (id.isEmpty()) {
      throw TEXT.refusal("id.empty");
    }
    if (item.eContainer() != null
        && item.eContainer().eContents().stream()
            .anyMatch(
                other ->
                    other != item && kind.isInstance(other) && id.equals(((Item) other).getId()))) {
      throw TEXT.refusal("id.taken", id);
    }
  }

  private boolean isOf(Class<?> type) {
    return attribute.getEAttributeType().getInstanceClass() == type;
  }
}
