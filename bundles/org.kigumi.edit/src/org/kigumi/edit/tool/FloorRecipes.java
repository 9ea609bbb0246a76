package org.kigumi.edit.tool;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.kigumi.drawing.Points;
import org.kigumi.edit.build.Deck;
import org.kigumi.edit.build.Floors;
import org.kigumi.edit.build.RoofPlan;
import org.kigumi.edit.form.Amount;
import org.kigumi.edit.form.AttributeField;
import org.kigumi.edit.form.Field;
import org.kigumi.edit.form.Pick;
import org.kigumi.edit.form.Relay;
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
import org.kigumi.text.Messages;

/** The tools that cover a rectangle of a plan. */
final class FloorRecipes {
  private static final Messages TEXT = Messages.of(FloorRecipes.class);

  private FloorRecipes() {}

  static List<Recipe> all() {
    return List.of(
        box("floor", Recipe.Group.FLOORS, Literals.FLOOR, FloorRecipes::floor),
        box(
            "gableRoof",
            Recipe.Group.FLOORS,
            Literals.ROOF,
            (patterns, weighed) -> roof(patterns, weighed, false)),
        box(
            "hipRoof",
            Recipe.Group.FLOORS,
            Literals.ROOF,
            (patterns, weighed) -> roof(patterns, weighed, true)),
        box(
            "area",
            Recipe.Group.FLOORS,
            Literals.FLOOR_AREA,
            (patterns, weighed) -> area(patterns)),
        box(
            "terrace",
            Recipe.Group.GROUND,
            Literals.TERRACE,
            (patterns, weighed) -> terrace(patterns)));
  }

  /**
   * @param drafter is told whether the level has a given weight, which already includes its floor
   *     or roof
   */
  private static Recipe box(
      String id, Recipe.Group group, EClass type, BiFunction<Patterns, Boolean, Draft> drafter) {
    return new Recipe(
        id,
        group,
        type,
        Aim.BOX,
        Aim.NONE,
        (library, sheet) ->
            drafter.apply(
                new Patterns(library),
                sheet.datum() instanceof Level level && level.getWeight() > 0));
  }

  private static Draft floor(Patterns patterns, boolean weighed) {
    Floor floor = patterns.floor("plywood-floor");
    FloorArea area = weighed ? KigumiFactory.eINSTANCE.createFloorArea() : patterns.livingArea();
    area.setUse(AreaUse.FLOOR);
    return new Draft(
        List.of(
            patterns.choice(floor, Literals.FLOOR__CURVE).as(TEXT.get("option.layer"), false),
            patterns.choice(area, Literals.FLOOR_AREA__FINISH).as(TEXT.get("option.weight"), true),
            Relay.all(
                TEXT.get("option.innerWalls"), AttributeField.of(area, Literals.FLOOR_AREA__LOAD))),
        (joinery, gesture) -> {
          Deck deck = gesture.deck(joinery.kit().sillHeight(gesture.start().z()));
          new Floors(joinery).lay(deck, floor);
          if (area.getFinish() != null || area.getLoad() > 0) {
            new Floors(joinery).weigh(deck, area);
          }
        });
  }

  private static Draft roof(Patterns patterns, boolean weighed, boolean hipped) {
    Roof roof = patterns.roof("board-floor", patterns.library().entry(Finish.class, "slate-roof"));
    if (weighed) {
      roof.setFinish(null);
    }
    Floor ceiling = patterns.floor("board-floor");
    Pick ridge =
        new Pick(
            TEXT.get("option.ridge"),
            Stream.of("long", "x", "y")
                .map(way -> new Field.Choice(way, TEXT.get("ridge." + way)))
                .toList(),
            "long");
    Amount pitch = Amount.ratio(TEXT.get("option.pitch"), 0.4, 0.05, 2);
    Amount eaves = Amount.length(TEXT.get("option.eaves"), 0.6, 0, 4);
    return new Draft(
        List.of(
            patterns.choice(roof, Literals.ROOF__FINISH).as(TEXT.get("option.roofing"), weighed),
            pitch,
            eaves,
            ridge,
            patterns.choice(roof, Literals.ROOF__CURVE).as(TEXT.get("option.sheathing"), true),
            patterns.choice(ceiling, Literals.FLOOR__CURVE).as(TEXT.get("option.ceiling"), false)),
        (joinery, gesture) -> {
          if (Points.levels(joinery.house()).getFirst() == gesture.sheet().datum()) {
            throw TEXT.refusal("roof.onGround");
          }
          Deck deck = gesture.deck(gesture.start().z());
          new RoofPlan(hipped, pitch.value(), eaves.value(), roof, ceiling)
              .build(
                  joinery,
                  ridge.key().equals("long")
                      ? deck
                      : new Deck(deck.box(), deck.z(), ridge.key().equals("x")));
        });
  }

  private static Draft area(Patterns patterns) {
    FloorArea finished = KigumiFactory.eINSTANCE.createFloorArea();
    FloorArea loaded = KigumiFactory.eINSTANCE.createFloorArea();
    loaded.setLoad(500);
    loaded.setUse(AreaUse.LOAD);
    return new Draft(
        List.of(
            AttributeField.of(loaded, Literals.FLOOR_AREA__LOAD),
            patterns.choice(finished, Literals.FLOOR_AREA__FINISH)),
        (joinery, gesture) -> {
          Deck deck = gesture.deck(gesture.start().z());
          if (loaded.getLoad() > 0) {
            joinery.shop().add(loaded, List.of(gesture.start(), gesture.end()));
          }
          if (finished.getFinish() != null) {
            new Floors(joinery).weigh(deck, finished);
          }
        });
  }

  private static Draft terrace(Patterns patterns) {
    Terrace terrace = KigumiFactory.eINSTANCE.createTerrace();
    terrace.setKind(TerraceKind.PODIUM);
    Amount height = Amount.length(TEXT.get("option.height"), 0, -10, 10);
    return new Draft(
        List.of(AttributeField.of(terrace, Literals.TERRACE__KIND), height),
        (joinery, gesture) -> {
          gesture.deck(0);
          joinery
              .shop()
              .add(
                  terrace,
                  List.of(
                      gesture.sheet().lift(gesture.from(), height.value()),
                      gesture.sheet().lift(gesture.to(), height.value())));
        });
  }
}
