package org.kigumi.edit.tool;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.edit.arrange.GridEdits;
import org.kigumi.edit.form.AttributeField;
import org.kigumi.io.Numbers;
import org.kigumi.model.Item;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.Level;
import org.kigumi.solver.Vec3;

/** The tools that add grid lines and levels. */
final class GridRecipes {
  private GridRecipes() {}

  static List<ToolDefinition> all() {
    return List.of(
        datum(
            "gridX",
            Literals.GRID_LINE_X,
            ToolTarget.POINT,
            ToolTarget.NONE,
            Literals.GRID_LINE__COORDINATE,
            Vec3.X),
        datum(
            "gridY",
            Literals.GRID_LINE_Y,
            ToolTarget.POINT,
            ToolTarget.NONE,
            Literals.GRID_LINE__COORDINATE,
            Vec3.Y),
        datum(
            "level", Literals.LEVEL, ToolTarget.NONE, ToolTarget.POINT, Literals.LEVEL__Z, Vec3.Z));
  }

  private static ToolDefinition datum(
      String id,
      EClass type,
      ToolTarget onPlan,
      ToolTarget onElevation,
      EAttribute coordinate,
      Vec3 axis) {
    return new ToolDefinition(
        id,
        ToolDefinition.Group.GROUND,
        type,
        onPlan,
        onElevation,
        (library, sheet) -> {
          Item pattern = (Item) EcoreUtil.create(type);
          return new ConfiguredTool(
              pattern instanceof Level
                  ? List.of(AttributeField.of(pattern, Literals.LEVEL__INTERMEDIATE))
                  : List.of(),
              (joinery, gesture) -> {
                Item datum = EcoreUtil.copy(pattern);
                datum.eSet(coordinate, Numbers.rounded(gesture.start().dot(axis), 6));
                GridEdits.add(joinery.context(), datum);
              });
        });
  }
}
