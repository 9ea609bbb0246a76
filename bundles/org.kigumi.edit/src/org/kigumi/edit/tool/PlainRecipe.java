package org.kigumi.edit.tool;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.edit.EditContext;
import org.kigumi.edit.form.FormFactory;
import org.kigumi.edit.form.FormField;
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

  static ToolDefinition of(EClass type, boolean diagonal) {
    ToolTarget aim =
        Literals.SPAN.isSuperTypeOf(type)
            ? ToolTarget.LINE
            : Literals.REGION.isSuperTypeOf(type) ? ToolTarget.BOX : ToolTarget.POINT;
    return new ToolDefinition(
        ToolDefinition.idOf(type),
        ToolDefinition.Group.PLUGINS,
        type,
        aim,
        aim == ToolTarget.BOX ? ToolTarget.NONE : aim,
        (library, sheet) -> {
          Element pattern = (Element) EcoreUtil.create(type);
          List<FormField> options =
              new FormFactory(library)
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
          return new ConfiguredTool(
              options,
              (joinery, gesture) -> {
                EditContext context = joinery.context();
                switch (pattern) {
                  case Span span -> context.add(span, gesture.line().start(), gesture.line().end());
                  case Region region ->
                      context.add(region, List.of(gesture.start(), gesture.end()));
                  case Spot spot -> context.add(spot, gesture.start());
                  default -> context.add(EcoreUtil.copy(pattern));
                }
              });
        });
  }
}
