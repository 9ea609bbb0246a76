package org.kigumi.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.io.Numbers;
import org.kigumi.model.Item;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.Position;
import org.kigumi.model.check.ReferenceResolver;
import org.kigumi.model.geometry.Positions;
import org.kigumi.model.unit.Unit;

/** One or more neighbouring fields of a row, and the feature of the model that they hold. */
sealed interface HouseTableColumn {
  EStructuralFeature feature();

  List<String> titles();

  void read(FieldReader fields, EObject target, ReferenceResolver ids);

  List<String> cells(EObject source);

  /**
   * @param optional whether an empty cell leaves the attribute at its default
   */
  record Value(String title, EAttribute feature, boolean optional) implements HouseTableColumn {
    @Override
    public List<String> titles() {
      return List.of(title);
    }

    @Override
    public void read(FieldReader fields, EObject target, ReferenceResolver ids) {
      if (!optional || !fields.skipIfEmpty()) {
        fields.value(feature).ifPresent(value -> target.eSet(feature, value));
      }
    }

    @Override
    public List<String> cells(EObject source) {
      boolean empty = optional && !source.eIsSet(feature) || source.eGet(feature) == null;
      return List.of(
          empty
              ? ""
              : EcoreUtil.convertToString(feature.getEAttributeType(), source.eGet(feature)));
    }
  }

  record Reference(String title, EReference feature) implements HouseTableColumn {
    @Override
    public List<String> titles() {
      return List.of(title);
    }

    @Override
    public void read(FieldReader fields, EObject target, ReferenceResolver ids) {
      ids.refer(target, feature, feature.isRequired() ? fields.text() : fields.optionalText());
    }

    @Override
    public List<String> cells(EObject source) {
      return List.of(
          source.eGet(feature) instanceof Item item
              ? Objects.requireNonNullElse(item.getId(), "")
              : "");
    }
  }

  /** One point, or for a feature that holds many, all that are left in the row. */
  record Points(String suffix, EReference feature) implements HouseTableColumn {
    @Override
    public List<String> titles() {
      List<String> one = List.of("x" + suffix, "y" + suffix, "z" + suffix);
      return feature.isMany()
          ? Stream.concat(one.stream(), Stream.of(RowShape.AND_SO_ON)).toList()
          : one;
    }

    @Override
    public void read(FieldReader fields, EObject target, ReferenceResolver ids) {
      List<Position> points = new ArrayList<>();
      do {
        Position position = KigumiFactory.eINSTANCE.createPosition();
        position.setDx(fields.number(Unit.MILLIMETRE));
        position.setDy(fields.number(Unit.MILLIMETRE));
        position.setDz(fields.number(Unit.MILLIMETRE));
        points.add(position);
      } while (feature.isMany() && fields.hasMoreData());
      if (!fields.isFaulty()) {
        target.eSet(feature, feature.isMany() ? points : points.getFirst());
      }
    }

    @Override
    public List<String> cells(EObject source) {
      return source.eContents().stream()
          .filter(part -> part.eContainingFeature() == feature)
          .map(Position.class::cast)
          .flatMap(at -> Stream.of(Positions.x(at), Positions.y(at), Positions.z(at)))
          .map(value -> Unit.MILLIMETRE.format(Numbers.rounded(value, 9)))
          .toList();
    }
  }
}
