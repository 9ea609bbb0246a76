package org.kigumi.edit.tool;

import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.kigumi.analysis.ElementTypes;
import org.kigumi.drawing.Plan;
import org.kigumi.drawing.Sheet;
import org.kigumi.edit.Edit;
import org.kigumi.edit.Library;
import org.kigumi.edit.build.Joinery;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.check.Problems;
import org.kigumi.diagnostics.InputException;
import org.kigumi.text.Messages;

/**
 * One entry of the palette.
 *
 * @param id names its texts and its icon
 * @param type the class of what it is chiefly for
 * @param drafter makes its options, at their defaults for a house and sheet
 */
public record Recipe(
    String id,
    Group group,
    EClass type,
    Aim onPlan,
    Aim onElevation,
    BiFunction<Library, Sheet, Draft> drafter) {
  private static final Messages TEXT = Messages.of(Recipe.class);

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
  public static List<Recipe> all(ElementTypes types) {
    List<EClass> classes = types.classes();
    List<Recipe> builtIn =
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
    return TEXT.getOr(id, Problems.kindOf(type));
  }

  public Aim aim(Sheet sheet) {
    return sheet instanceof Plan ? onPlan : onElevation;
  }

  /** One sentence on how to use it there. */
  public String hint(Sheet sheet) {
    String general = TEXT.get("aim." + aim(sheet).name().toLowerCase(Locale.ROOT));
    return aim(sheet) == Aim.NONE
        ? general
        : (general + " " + TEXT.getOr(id + ".hint", "")).strip();
  }

  public Edit edit(Draft draft, Gesture gesture) {
    return new Edit(
        label(),
        shop -> {
          if (aim(gesture.sheet()) == Aim.NONE) {
            throw new InputException(hint(gesture.sheet()));
          }
          draft.use().apply(Joinery.of(shop), gesture);
        });
  }
}
