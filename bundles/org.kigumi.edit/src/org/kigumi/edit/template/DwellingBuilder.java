package org.kigumi.edit.template;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.diagnostics.InputException;
import org.kigumi.edit.SpecificationLibrary;
import org.kigumi.edit.build.FloorBuilder;
import org.kigumi.edit.build.FloorRectangle;
import org.kigumi.edit.build.MemberInsertion;
import org.kigumi.edit.build.OpeningEdits;
import org.kigumi.edit.build.RoofPlan;
import org.kigumi.edit.build.StoreyExtent;
import org.kigumi.edit.build.WallBuilder;
import org.kigumi.edit.build.WallLine;
import org.kigumi.edit.tool.ElementPrototypes;
import org.kigumi.model.Role;
import org.kigumi.model.Wall;

/**
 * A box of walls with windows, parted into rooms: with plywood on a foundation, or with mud on
 * stones.
 */
record DwellingBuilder(HouseTemplate plan, MemberInsertion joinery) {
  // In m.
  private static final double WIDEST_ROOM = 4.6;
  private static final double WINDOW_WIDTH = 1.82;
  private static final double WINDOW_SILL = 0.9;
  private static final double HEAD = 2;

  void build() throws InputException {
    ElementPrototypes patterns =
        new ElementPrototypes(new SpecificationLibrary(joinery.house(), List.of()));
    boolean modern = plan.kind() == HouseTemplate.Kind.HOUSE;
    List<Wall> outer =
        modern
            ? List.of(patterns.wall("plywood", "siding-outer-wall"), patterns.wall("gypsum", ""))
            : List.of(patterns.wall("mud-thick", "mud-outer-wall"));
    // The floors' allowance covers inner walls of board, but not of mud.
    List<Wall> inner = modern ? List.of(patterns.wall("gypsum", "")) : outer;
    for (int corner = 0; corner < 4 && plan.storeys() > 1; corner++) {
      int i = corner % 2 * plan.baysX();
      int j = corner / 2 * plan.baysY();
      joinery.ensure(Role.THROUGH_COLUMN, plan.at(i, j, 0), plan.at(i, j, plan.heightOf(2)));
    }
    for (int storey = 0; storey < plan.storeys(); storey++) {
      StoreyExtent clear =
          new WallBuilder(joinery)
              .clear(new StoreyExtent(plan.heightOf(storey), plan.heightOf(storey + 1)));
      plan.outerLines().forEach(line -> new WallBuilder(joinery).run(line, clear, outer));
      List<WallLine> partitions =
          Stream.concat(
                  partitions(plan.baysY()).mapToObj(plan::alongX),
                  partitions(plan.baysX()).mapToObj(plan::alongY))
              .toList();
      partitions.forEach(line -> new WallBuilder(joinery).run(line, clear, inner));
      for (WallLine line : plan.outerLines()) {
        open(line, clear, storey == 0 && line.equals(plan.alongX(0)) ? 0 : WINDOW_SILL);
      }
      for (WallLine line : partitions) {
        open(line, clear, 0);
      }
    }
    for (int storey = 0; storey < plan.storeys(); storey++) {
      FloorRectangle deck = plan.deck(joinery.kit().sillHeight(plan.heightOf(storey)));
      new FloorBuilder(joinery)
          .lay(deck, patterns.floor(modern ? "plywood-floor" : "traditional-floor"));
      new FloorBuilder(joinery).weigh(deck, patterns.livingArea());
    }
    new RoofPlan(
            plan.hipped(),
            0.4,
            modern ? 0.6 : 0.9,
            patterns.roof("board-floor", HouseTemplate.roofing(plan.roofing())),
            patterns.floor("board-floor"))
        .build(joinery, plan.deck(plan.heightOf(plan.storeys())));
  }

  /** The grid lines that part a side into rooms. */
  private IntStream partitions(int bays) {
    int rooms = Math.min(bays, (int) Math.ceil(bays * plan.module() / WIDEST_ROOM));
    return IntStream.range(1, rooms).map(room -> Math.round((float) room * bays / rooms));
  }

  /** Openings and walls take turns, with wall at both corners. */
  private void open(WallLine line, StoreyExtent clear, double sill) throws InputException {
    int bays = plan.baysOf(line);
    int width = (int) Math.max(1, Math.round(WINDOW_WIDTH / plan.module()));
    int count = (bays + width - 2) / (2 * width);
    int first = (bays - (2 * count - 1) * width) / 2;
    for (int i = 0; i < count; i++) {
      int from = first + 2 * i * width;
      new OpeningEdits(joinery)
          .add(
              plan.part(line, from, from + width),
              new StoreyExtent(clear.bottom() + sill, clear.bottom() + HEAD),
              List.of());
    }
  }
}
