package org.kigumi.edit.tool;

import java.util.List;
import java.util.stream.Stream;
import org.kigumi.drawing.FramingPlan;
import org.kigumi.edit.SpecificationLibrary;
import org.kigumi.edit.build.OpeningEdits;
import org.kigumi.edit.build.StoreyExtent;
import org.kigumi.edit.build.WallBuilder;
import org.kigumi.edit.build.WallLine;
import org.kigumi.edit.form.FormField;
import org.kigumi.edit.form.NumberField;
import org.kigumi.io.Messages;
import org.kigumi.model.Brace;
import org.kigumi.model.Curve;
import org.kigumi.model.Damper;
import org.kigumi.model.DamperRating;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.Span;
import org.kigumi.model.Wall;

/** The tools for what stands in a bay. */
final class WallRecipes {
  private static final Messages TEXT = Messages.of(WallRecipes.class);

  private WallRecipes() {}

  static List<ToolDefinition> all() {
    return List.of(
        wall("outerWall", "plywood", "gypsum", "siding-outer-wall"),
        wall("innerWall", "gypsum", "", ""),
        wall("mudWall", "mud-thick", "", "mud-outer-wall"),
        opening("window", 0.9),
        opening("door", 0),
        new ToolDefinition(
            "brace",
            ToolDefinition.Group.WALLS,
            Literals.BRACE,
            ToolTarget.LINE,
            ToolTarget.LINE,
            (library, sheet) -> brace(library)),
        new ToolDefinition(
            "damper",
            ToolDefinition.Group.WALLS,
            Literals.DAMPER,
            ToolTarget.LINE,
            ToolTarget.LINE,
            (library, sheet) -> damper(library)));
  }

  private static ToolDefinition wall(String id, String curve, String secondCurve, String finish) {
    return new ToolDefinition(
        id,
        ToolDefinition.Group.WALLS,
        Literals.WALL,
        ToolTarget.LINE,
        ToolTarget.BOX,
        (library, sheet) -> {
          ElementPrototypes patterns = new ElementPrototypes(library);
          Wall first = patterns.wall(curve, finish);
          Wall second = patterns.wall(secondCurve, "");
          return new ConfiguredTool(
              List.of(
                  patterns.choice(first, Literals.WALL__CURVE).as(TEXT.get("option.layer"), false),
                  patterns
                      .choice(second, Literals.WALL__CURVE)
                      .as(TEXT.get("option.secondLayer"), true),
                  patterns
                      .choice(first, Literals.WALL__FINISH)
                      .as(TEXT.get("option.weight"), true)),
              (joinery, gesture) ->
                  new WallBuilder(joinery)
                      .run(
                          gesture.wallLine(),
                          gesture.heights(joinery),
                          Stream.of(first, second)
                              .filter(layer -> layer.getCurve() != null)
                              .toList()));
        });
  }

  private static ToolDefinition opening(String id, double usualSill) {
    return new ToolDefinition(
        id,
        ToolDefinition.Group.WALLS,
        Literals.OPENING,
        ToolTarget.LINE,
        ToolTarget.BOX,
        (library, sheet) -> {
          ElementPrototypes patterns = new ElementPrototypes(library);
          Wall small = patterns.wall("gypsum", "");
          NumberField sill = NumberField.length(TEXT.get("option.sill"), usualSill, 0, 10);
          NumberField head = NumberField.length(TEXT.get("option.head"), 2, 0.1, 10);
          FormField smallWall =
              patterns.choice(small, Literals.WALL__CURVE).as(TEXT.get("option.smallWall"), true);
          return new ConfiguredTool(
              sheet instanceof FramingPlan ? List.of(sill, head, smallWall) : List.of(smallWall),
              (joinery, gesture) -> {
                StoreyExtent heights = gesture.heights(joinery);
                StoreyExtent hole =
                    gesture.isOnPlan()
                        ? new StoreyExtent(
                            heights.bottom() + sill.value(), heights.bottom() + head.value())
                        : heights;
                new OpeningEdits(joinery)
                    .add(
                        gesture.wallLine(),
                        hole,
                        small.getCurve() == null ? List.of() : List.of(small));
              });
        });
  }

  private static ConfiguredTool brace(SpecificationLibrary library) {
    Brace brace = KigumiFactory.eINSTANCE.createBrace();
    brace.setTensionCurve(library.entry(Curve.class, "brace45-tension"));
    brace.setCompressionCurve(library.entry(Curve.class, "brace45-compression"));
    return diagonal(
        brace,
        new ElementPrototypes(library)
            .options(brace, Literals.BRACE__TENSION_CURVE, Literals.BRACE__COMPRESSION_CURVE));
  }

  /**
   * No rating is built in. The first damper gets a blank one, which validation asks to have filled
   * in.
   */
  private static ConfiguredTool damper(SpecificationLibrary library) {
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
    return diagonal(
        damper, new ElementPrototypes(library).options(damper, Literals.DAMPER__RATING));
  }

  static ConfiguredTool diagonal(Span pattern, List<FormField> options) {
    return new ConfiguredTool(
        options,
        (joinery, gesture) -> {
          WallLine line = gesture.wallLine();
          StoreyExtent heights = gesture.heights(joinery);
          if (gesture.isOnPlan()) {
            new WallBuilder(joinery).brace(line, heights, pattern);
          } else {
            new WallBuilder(joinery).diagonal(pattern, gesture.start(), gesture.end());
          }
        });
  }
}
