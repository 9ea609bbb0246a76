package org.kigumi.edit.tool;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.kigumi.edit.build.FloorBuilder;
import org.kigumi.edit.build.FloorRectangle;
import org.kigumi.edit.build.RoofPlan;
import org.kigumi.edit.form.AttributeField;
import org.kigumi.edit.form.ChoiceField;
import org.kigumi.edit.form.DelegatingField;
import org.kigumi.edit.form.FormField;
import org.kigumi.edit.form.NumberField;
import org.kigumi.io.Messages;
import org.kigumi.model.AreaUse;
import org.kigumi.model.Finish;
import org.kigumi.model.Floor;
import org.kigumi.model.FloorArea;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.Level;
import org.kigumi.model.Roof;
import org.kigumi.model.Terrace;
import org.kigumi.model.TerraceKind;
import org.kigumi.model.check.HouseLevels;

/** The tools that cover a rectangle of a plan. */
final class FloorRecipes {
  private static final Messages TEXT = Messages.of(FloorRecipes.class);

  private FloorRecipes() {}

  static List<ToolDefinition> all() {
    return List.of(
        box("floor", ToolDefinition.Group.FLOORS, Literals.FLOOR, FloorRecipes::floor),
        box(
            "gableRoof",
            ToolDefinition.Group.FLOORS,
            Literals.ROOF,
            (patterns, weighed) -> roof(patterns, weighed, false)),
        box(
            "hipRoof",
            ToolDefinition.Group.FLOORS,
            Literals.ROOF,
            (patterns, weighed) -> roof(patterns, weighed, true)),
        box(
            "area",
            ToolDefinition.Group.FLOORS,
            Literals.FLOOR_AREA,
            (patterns, weighed) -> area(patterns)),
        box(
            "terrace",
            ToolDefinition.Group.GROUND,
            Literals.TERRACE,
            (patterns, weighed) -> terrace(patterns)));
  }

  /**
   * @param drafter is told whether the level has a given weight, which already includes its floor
   *     or roof
   */
  private static ToolDefinition box(
      String id,
      ToolDefinition.Group group,
      EClass type,
      BiFunction<ElementPrototypes, Boolean, ConfiguredTool> drafter) {
    return new ToolDefinition(
        id,
        group,
        type,
        ToolTarget.BOX,
        ToolTarget.NONE,
        (library, sheet) ->
            drafter.apply(
                new ElementPrototypes(library),
                sheet.datum() instanceof Level level && level.getWeight() > 0));
  }

  private static ConfiguredTool floor(ElementPrototypes patterns, boolean weighed) {
    Floor floor = patterns.floor("plywood-floor");
    FloorArea area = weighed ? KigumiFactory.eINSTANCE.createFloorArea() : patterns.livingArea();
    area.setUse(AreaUse.FLOOR);
    return new ConfiguredTool(
        List.of(
            patterns.choice(floor, Literals.FLOOR__CURVE).as(TEXT.get("option.layer"), false),
            patterns.choice(area, Literals.FLOOR_AREA__FINISH).as(TEXT.get("option.weight"), true),
            DelegatingField.all(
                TEXT.get("option.innerWalls"), AttributeField.of(area, Literals.FLOOR_AREA__LOAD))),
        (joinery, gesture) -> {
          FloorRectangle deck = gesture.deck(joinery.kit().sillHeight(gesture.start().z()));
          new FloorBuilder(joinery).lay(deck, floor);
          if (area.getFinish() != null || area.getLoad() > 0) {
            new FloorBuilder(joinery).weigh(deck, area);
          }
        });
  }

  private static ConfiguredTool roof(ElementPrototypes patterns, boolean weighed, boolean hipped) {
    Roof roof = patterns.roof("board-floor", patterns.library().entry(Finish.class, "slate-roof"));
    if (weighed) {
      roof.setFinish(null);
    }
    Floor ceiling = patterns.floor("board-floor");
    ChoiceField ridge =
        new ChoiceField(
            TEXT.get("option.ridge"),
            Stream.of("long", "x", "y")
                .map(way -> new FormField.Choice(way, TEXT.get("ridge." + way)))
                .toList(),
            "long");
    NumberField pitch = NumberField.ratio(TEXT.get("option.pitch"), 0.4, 0.05, 2);
    NumberField eaves = NumberField.length(TEXT.get("option.eaves"), 0.6, 0, 4);
    return new ConfiguredTool(
        List.of(
            patterns.choice(roof, Literals.ROOF__FINISH).as(TEXT.get("option.roofing"), weighed),
            pitch,
            eaves,
            ridge,
            patterns.choice(roof, Literals.ROOF__CURVE).as(TEXT.get("option.sheathing"), true),
            patterns.choice(ceiling, Literals.FLOOR__CURVE).as(TEXT.get("option.ceiling"), false)),
        (joinery, gesture) -> {
          if (HouseLevels.all(joinery.house()).getFirst() == gesture.sheet().datum()) {
            throw TEXT.refusal("roof.onGround");
          }
          FloorRectangle deck = gesture.deck(gesture.start().z());
          new RoofPlan(hipped, pitch.value(), eaves.value(), roof, ceiling)
              .build(
                  joinery,
                  ridge.key().equals("long")
                      ? deck
                      : new FloorRectangle(deck.box(), deck.z(), ridge.key().equals("x")));
        });
  }

  private static ConfiguredTool area(ElementPrototypes patterns) {
    FloorArea finished = KigumiFactory.eINSTANCE.createFloorArea();
    FloorArea loaded = KigumiFactory.eINSTANCE.createFloorArea();
    loaded.setLoad(500);
    loaded.setUse(AreaUse.LOAD);
    return new ConfiguredTool(
        List.of(
            AttributeField.of(loaded, Literals.FLOOR_AREA__LOAD),
            patterns.choice(finished, Literals.FLOOR_AREA__FINISH)),
        (joinery, gesture) -> {
          FloorRectangle deck = gesture.deck(gesture.start().z());
          if (loaded.getLoad() > 0) {
            joinery.context().add(loaded, List.of(gesture.start(), gesture.end()));
          }
          if (finished.getFinish() != null) {
            new FloorBuilder(joinery).weigh(deck, finished);
          }
        });
  }

  private static ConfiguredTool terrace(ElementPrototypes patterns) {
    Terrace terrace = KigumiFactory.eINSTANCE.createTerrace();
    terrace.setKind(TerraceKind.PODIUM);
    NumberField height = NumberField.length(TEXT.get("option.height"), 0, -10, 10);
    return new ConfiguredTool(
        List.of(AttributeField.of(terrace, Literals.TERRACE__KIND), height),
        (joinery, gesture) -> {
          gesture.deck(0);
          joinery
              .context()
              .add(
                  terrace,
                  List.of(
                      gesture.sheet().lift(gesture.from(), height.value()),
                      gesture.sheet().lift(gesture.to(), height.value())));
        });
  }
}
