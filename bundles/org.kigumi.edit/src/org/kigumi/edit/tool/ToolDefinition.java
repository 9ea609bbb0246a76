package org.kigumi.edit.tool;

import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.diagnostics.InputException;
import org.kigumi.drawing.DrawingSheet;
import org.kigumi.drawing.FramingPlan;
import org.kigumi.edit.HouseEdit;
import org.kigumi.edit.SpecificationLibrary;
import org.kigumi.edit.build.MemberInsertion;
import org.kigumi.io.Messages;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.check.ProblemCollector;

/**
 * One entry of the palette.
 *
 * @param id names its texts and its icon
 * @param type the class of what it is chiefly for
 * @param drafter makes its options, at their defaults for a house and sheet
 */
public record ToolDefinition(
    String id,
    Group group,
    EClass type,
    ToolTarget onPlan,
    ToolTarget onElevation,
    BiFunction<SpecificationLibrary, DrawingSheet, ConfiguredTool> drafter) {
  private static final Messages TEXT = Messages.of(ToolDefinition.class);

  /** How the id of a plug-in's tool starts. */
  public static final String PLUGIN = "plugin.";

  /** A drawer of the palette. */
  public enum Group {
    WALLS,
    FLOORS,
    FRAME,
    JOINTS,
    GROUND,
    PLUGINS;

    public String label() {
      return TEXT.get("group." + name().toLowerCase(Locale.ROOT));
    }
  }

  /**
   * The built-in tools for each installed class of element, a plain one for any other class, and
   * those for the grid.
   */
  public static List<ToolDefinition> all(ElementTypes types) {
    List<EClass> classes = types.classes();
    List<ToolDefinition> builtIn =
        Stream.of(
                WallRecipes.all(),
                FloorRecipes.all(),
                MemberRecipes.all(),
                SpotRecipes.all(),
                GridRecipes.all())
            .flatMap(List::stream)
            .filter(
                recipe ->
                    classes.contains(recipe.type) || !Literals.ELEMENT.isSuperTypeOf(recipe.type))
            .toList();
    return Stream.concat(
            builtIn.stream(),
            classes.stream()
                .filter(type -> builtIn.stream().noneMatch(recipe -> recipe.type == type))
                .map(type -> PlainRecipe.of(type, types.isDiagonal(type))))
        .toList();
  }

  /** Of a plug-in's class. Two plug-ins may have classes of one name. */
  public static String idOf(EClass type) {
    return PLUGIN + type.getEPackage().getNsURI() + "#" + type.getName();
  }

  public String label() {
    return TEXT.getOr(id, ProblemCollector.kindOf(type));
  }

  public ToolTarget aim(DrawingSheet sheet) {
    return sheet instanceof FramingPlan ? onPlan : onElevation;
  }

  /** One sentence on how to use it there. */
  public String hint(DrawingSheet sheet) {
    String general = TEXT.get("aim." + aim(sheet).name().toLowerCase(Locale.ROOT));
    return aim(sheet) == ToolTarget.NONE
        ? general
        : (general + " " + TEXT.getOr(id + ".hint", "")).strip();
  }

  public HouseEdit edit(ConfiguredTool draft, DragGesture gesture) {
    return new HouseEdit(
        label(),
        context -> {
          if (aim(gesture.sheet()) == ToolTarget.NONE) {
            throw new InputException(hint(gesture.sheet()));
          }
          draft.use().apply(MemberInsertion.of(context), gesture);
        });
  }
}
