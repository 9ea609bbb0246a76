package org.kigumi.edit.form;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.edit.SpecificationLibrary;
import org.kigumi.edit.arrange.GridEdits;
import org.kigumi.io.Messages;
import org.kigumi.model.Curve;
import org.kigumi.model.Element;
import org.kigumi.model.House;
import org.kigumi.model.Item;
import org.kigumi.model.Joint;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.Level;
import org.kigumi.model.Position;
import org.kigumi.model.ShakeCase;
import org.kigumi.model.Shock;
import org.kigumi.model.Specification;
import org.kigumi.model.check.MetamodelLabels;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.file.CheckInputs;
import org.kigumi.solver.Vec3;

/**
 * The fields of objects of one class, read from the metamodel, so that a plug-in's have them too.
 */
public record FormFactory(SpecificationLibrary library) {
  private static final Messages TEXT = Messages.of(FormFactory.class);

  private static final List<EStructuralFeature> BASE =
      List.of(
          Literals.HOUSE__BASE,
          Literals.HOUSE__STATIC_FRICTION,
          Literals.HOUSE__KINETIC_FRICTION,
          Literals.HOUSE__STONE_SIZE,
          Literals.HOUSE__GROUND_TILT_X,
          Literals.HOUSE__GROUND_TILT_Y);
  private static final List<EStructuralFeature> ANALYSIS =
      List.of(
          Literals.HOUSE__BASIS,
          Literals.HOUSE__LOADS,
          Literals.HOUSE__BEARING,
          Literals.HOUSE__DAMPING_RATIO,
          Literals.HOUSE__COLLAPSE_DRIFT,
          Literals.HOUSE__SHEATHED_FIRST,
          Literals.HOUSE__CORNERS_ONLY);

  /** No tab is empty. */
  public List<FormTab> of(List<? extends EObject> targets) {
    EObject first = targets.getFirst();
    List<FormTab> tabs = new ArrayList<>();
    if (first instanceof House house) {
      tabs.addAll(
          List.of(
              tab("general", targets, List.of(Literals.DOCUMENT__NAME, Literals.DOCUMENT__NOTE)),
              tab("base", targets, BASE),
              new FormTab(TEXT.get("tab.site"), ofPart(house, Literals.HOUSE__SITE)),
              tab("analysis", targets, ANALYSIS)));
    } else if (first instanceof Element) {
      tabs.add(
          tab(
              "specification",
              targets,
              first.eClass().getEAllStructuralFeatures().stream()
                  .filter(feature -> feature.getEContainingClass() != Literals.ITEM)
                  .sorted(
                      Comparator.comparing(feature -> feature == Literals.ELEMENT__STRENGTH_FACTOR))
                  .toList()));
      tabs.add(
          new FormTab(
              TEXT.get("tab.position"),
              coordinates(targets.stream().map(Element.class::cast).toList())));
      tabs.add(tab("general", targets, Literals.ITEM.getEAllStructuralFeatures()));
    } else if (first instanceof ShakeCase shake && targets.size() == 1) {
      for (Shock shock : shake.getShocks()) {
        tabs.add(
            new FormTab(
                TEXT.get("tab.shock", shake.getShocks().indexOf(shock) + 1),
                fields(List.of(shock), Literals.SHOCK.getEAllStructuralFeatures())));
      }
      tabs.add(tab("general", targets, first.eClass().getEAllStructuralFeatures()));
    } else {
      tabs.add(
          tab(
              "general",
              targets,
              first.eClass().getEAllStructuralFeatures().stream()
                  .filter(feature -> !CheckInputs.OF_LEVEL.contains(feature))
                  .sorted(Comparator.comparing(feature -> feature == Literals.ITEM__NOTE))
                  .toList()));
      tabs.add(
          tab(
              "checks",
              targets,
              first instanceof Level ? CheckInputs.OF_LEVEL : List.<EStructuralFeature>of()));
    }
    return tabs.stream().filter(tab -> !tab.fields().isEmpty()).toList();
  }

  /** For the catalogue's editor, with a curve's corners and a joint's springs. */
  public List<FormTab> ofEntry(Specification entry) {
    List<EObject> one = List.of(entry);
    List<FormField> values = new ArrayList<>(fields(one, entry.eClass().getEStructuralFeatures()));
    List<FormTab> tabs = new ArrayList<>();
    if (entry instanceof Curve curve) {
      values.addFirst(new PointsField(curve));
    } else if (entry instanceof Joint joint) {
      for (EReference spring :
          List.of(
              Literals.JOINT__TENSION, Literals.JOINT__ROTATION, Literals.JOINT__WEAK_ROTATION)) {
        SpringField present = new SpringField(joint, spring);
        tabs.add(
            new FormTab(
                spring == Literals.JOINT__WEAK_ROTATION
                    ? TEXT.get("tab.weakAxis")
                    : ProblemCollector.kindOf(spring.getEReferenceType()),
                Stream.concat(
                        Stream.of(present),
                        joint.eGet(spring) instanceof EObject part
                            ? fields(List.of(part), part.eClass().getEAllStructuralFeatures())
                                .stream()
                            : Stream.of())
                    .toList()));
      }
    }
    tabs.add(new FormTab(TEXT.get("tab.values"), values));
    tabs.add(tab("general", one, Literals.SPECIFICATION.getEAllStructuralFeatures()));
    return tabs;
  }

  /** Those of the features that can be typed or chosen. An id can be given to one object only. */
  public List<FormField> fields(
      List<? extends EObject> targets, List<? extends EStructuralFeature> features) {
    List<FormField> fields = new ArrayList<>();
    for (EStructuralFeature feature :
        features.stream()
            .filter(each -> !each.isMany() && each.isChangeable() && !each.isDerived())
            .toList()) {
      if (feature == Literals.LEVEL__Z || feature == Literals.GRID_LINE__COORDINATE) {
        targets.stream()
            .filter(target -> targets.size() == 1)
            .forEach(datum -> fields.add(datumField((Item) datum, (EAttribute) feature)));
      } else if (feature instanceof EAttribute attribute
          && (attribute != Literals.ITEM__ID || targets.size() == 1)) {
        fields.add(new AttributeField(targets, attribute));
      } else if (feature instanceof EReference reference
          && Literals.SPECIFICATION.isSuperTypeOf(reference.getEReferenceType())) {
        fields.add(SpecificationField.of(targets, reference, library));
      }
    }
    return fields;
  }

  private FormTab tab(
      String key, List<? extends EObject> targets, List<? extends EStructuralFeature> features) {
    return new FormTab(TEXT.get("tab." + key), fields(targets, features));
  }

  private static FormField datumField(Item datum, EAttribute attribute) {
    FormField plain = AttributeField.of(datum, attribute);
    return new DelegatingField(
        plain,
        plain.label(),
        (text, context) -> GridEdits.move(context, datum, QuantityFormat.parse(text, attribute)));
  }

  /** A house has no site or design until something is known of it. */
  List<FormField> ofPart(House house, EReference holder) {
    EObject part =
        house.eGet(holder) instanceof EObject known
            ? known
            : EcoreUtil.create(holder.getEReferenceType());
    return fields(List.of(part), part.eClass().getEAllStructuralFeatures()).stream()
        .<FormField>map(
            field ->
                new DelegatingField(
                    field,
                    field.label(),
                    (text, context) -> {
                      if (house.eGet(holder) != part) {
                        house.eSet(holder, part);
                      }
                      field.set(text, context);
                    }))
        .toList();
  }

  private static List<FormField> coordinates(List<Element> elements) {
    List<Position> points = ElementPoints.positionsOf(elements.getFirst());
    if (elements.stream()
        .anyMatch(element -> ElementPoints.positionsOf(element).size() != points.size())) {
      return List.of();
    }
    List<FormField> fields = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      EStructuralFeature feature = points.get(i).eContainingFeature();
      String name = MetamodelLabels.titleOf(feature) + (feature.isMany() ? " " + (i + 1) : "");
      fields.addAll(
          List.of(
              new CoordinateField(elements, i, Vec3.X, name + " X"),
              new CoordinateField(elements, i, Vec3.Y, name + " Y"),
              new CoordinateField(elements, i, Vec3.Z, name + " Z")));
    }
    return fields;
  }
}
