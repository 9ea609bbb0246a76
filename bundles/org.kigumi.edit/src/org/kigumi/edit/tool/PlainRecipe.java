package org.kigumi.edit.tool;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.edit.Workshop;
import org.kigumi.edit.form.Field;
import org.kigumi.edit.form.Forms;
import org.kigumi.model.Element;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.Region;
import org.kigumi.model.Span;
import org.kigumi.model.Spot;

/**
 * The tool of a plug-in's element: its points as they are drawn, and its own features as options.
 */
final class PlainRecipe {
  private PlainRecipe() {}

  static Recipe of(EClass type, boolean diagonal) {
    Aim aim =
        Literals.SPAN.isSuperTypeOf(type)
            ? Aim.LINE
            : Literals.REGION.isSuperTypeOf(type) ? Aim.BOX : Aim.POINT;
    return new Recipe(
        Recipe.idOf(type),
        Recipe.Group.PLUGINS,
        type,
        aim,
        aim == Aim.BOX ? Aim.NONE : aim,
        (library, sheet) -> {
          Element pattern = (Element) EcoreUtil.create(type);
          List<Field> options =
              new Forms(library)
                  .fields(
                      List.of(pattern),
                      type.getEAllStructuralFeatures().stream()
                          .filter(
                              feature ->
                                  !Literals.ELEMENT.getEAllStructuralFeatures().contains(feature))
                          .toList());
          if (diagonal && pattern instanceof Span span) {
            return WallRecipes.diagonal(span, options);
          }
          return new Draft(
              options,
              (joinery, gesture) -> {
                Workshop shop = joinery.shop();
                switch (pattern) {
                  case Span span -> shop.add(span, gesture.line().start(), gesture.line().end());
                  case Region region -> shop.add(region, List.of(gesture.start(), gesture.end()));
                  case Spot spot -> shop.add(spot, gesture.start());
                  default -> shop.add(EcoreUtil.copy(pattern));
                }
              });
        });
  }
}
