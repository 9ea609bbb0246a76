package org.kigumi.edit.tool;

import java.util.List;
import java.util.stream.Stream;
import org.kigumi.drawing.Plan;
import org.kigumi.edit.Library;
import org.kigumi.edit.build.Heights;
import org.kigumi.edit.build.Openings;
import org.kigumi.edit.build.WallLine;
import org.kigumi.edit.build.Walls;
import org.kigumi.edit.form.Amount;
import org.kigumi.edit.form.Field;
import org.kigumi.model.Brace;
import org.kigumi.model.Curve;
import org.kigumi.model.Damper;
import org.kigumi.model.DamperRating;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.Span;
import org.kigumi.model.Wall;
import org.kigumi.text.Messages;

/** The tools for what stands in a bay. */
final class WallRecipes {
  private static final Messages TEXT = Messages.of(WallRecipes.class);

  private WallRecipes() {}

  static List<Recipe> all() {
    return List.of(
        wall("outerWall", "plywood", "gypsum", "siding-outer-wall"),
        wall("innerWall", "gypsum", "", ""),
        wall("mudWall", "mud-thick", "", "mud-outer-wall"),
        opening("window", 0.9),
        opening("door", 0),
        new Recipe(
            "brace",
            Recipe.Group.WALLS,
            Literals.BRACE,
            Aim.LINE,
            Aim.LINE,
            (library, sheet) -> brace(library)),
        new Recipe(
            "damper",
            Recipe.Group.WALLS,
            Literals.DAMPER,
            Aim.LINE,
            Aim.LINE,
            (library, sheet) -> damper(library)));
  }

  private static Recipe wall(String id, String curve, String secondCurve, String finish) {
    return new Recipe(
        id,
        Recipe.Group.WALLS,
        Literals.WALL,
        Aim.LINE,
        Aim.BOX,
        (library, sheet) -> {
          Patterns patterns = new Patterns(library);
          Wall first = patterns.wall(curve, finish);
          Wall second = patterns.wall(secondCurve, "");
          return new Draft(
              List.of(
                  patterns.choice(first, Literals.WALL__CURVE).as(TEXT.get("option.layer"), false),
                  patterns
                      .choice(second, Literals.WALL__CURVE)
                      .as(TEXT.get("option.secondLayer"), true),
                  patterns
                      .choice(first, Literals.WALL__FINISH)
                      .as(TEXT.get("option.weight"), true)),
              (joinery, gesture) ->
                  new Walls(joinery)
                      .run(
                          gesture.wallLine(),
                          gesture.heights(joinery),
                          Stream.of(first, second)
                              .filter(layer -> layer.getCurve() != null)
                              .toList()));
        });
  }

  private static Recipe opening(String id, double usualSill) {
    return new Recipe(
        id,
        Recipe.Group.WALLS,
        Literals.OPENING,
        Aim.LINE,
        Aim.BOX,
        (library, sheet) -> {
          Patterns patterns = new Patterns(library);
          Wall small = patterns.wall("gypsum", "");
          Amount sill = Amount.length(TEXT.get("option.sill"), usualSill, 0, 10);
          Amount head = Amount.length(TEXT.get("option.head"), 2, 0.1, 10);
          Field smallWall =
              patterns.choice(small, Literals.WALL__CURVE).as(TEXT.get("option.smallWall"), true);
          return new Draft(
              sheet instanceof Plan ? List.of(sill, head, smallWall) : List.of(smallWall),
              (joinery, gesture) -> {
                Heights heights = gesture.heights(joinery);
                Heights hole =
                    gesture.isOnPlan()
                        ? new Heights(
                            heights.bottom() + sill.value(), heights.bottom() + head.value())
                        : heights;
                new Openings(joinery)
                    .add(
                        gesture.wallLine(),
                        hole,
                        small.getCurve() == null ? List.of() : List.of(small));
              });
        });
  }

  private static Draft brace(Library library) {
    Brace brace = KigumiFactory.eINSTANCE.createBrace();
    brace.setTensionCurve(library.entry(Curve.class, "brace45-tension"));
    brace.setCompressionCurve(library.entry(Curve.class, "brace45-compression"));
    return diagonal(
        brace,
        new Patterns(library)
            .options(brace, Literals.BRACE__TENSION_CURVE, Literals.BRACE__COMPRESSION_CURVE));
  }

  /**
   * No rating is built in. The first damper gets a blank one, which validation asks to have filled
   * in.
   */
  private static Draft damper(Library library) {
    Damper damper = KigumiFactory.eINSTANCE.createDamper();
    damper.setRating(
        (DamperRating)
            library.choicesFor(Literals.DAMPER__RATING).stream()
                .findFirst()
                .orElseGet(
                    () -> {
                      DamperRating blank = KigumiFactory.eINSTANCE.createDamperRating();
                      blank.setId("damper");
                      return blank;
                    }));
    return diagonal(damper, new Patterns(library).options(damper, Literals.DAMPER__RATING));
  }

  static Draft diagonal(Span pattern, List<Field> options) {
    return new Draft(
        options,
        (joinery, gesture) -> {
          WallLine line = gesture.wallLine();
          Heights heights = gesture.heights(joinery);
          if (gesture.isOnPlan()) {
            new Walls(joinery).brace(line, heights, pattern);
          } else {
            new Walls(joinery).diagonal(pattern, gesture.start(), gesture.end());
          }
        });
  }
}
