package org.kigumi.edit.template;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.diagnostics.InputException;
import org.kigumi.drawing.ElementPoints;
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
import org.kigumi.geometry.Segment;
import org.kigumi.io.Numbers;
import org.kigumi.model.Joint;
import org.kigumi.model.Member;
import org.kigumi.model.Role;
import org.kigumi.model.Wall;
import org.kigumi.model.geometry.Positions;

/**
 * Columns on stones at every grid point, tied by nuki, with board walls and doors along the front.
 */
record TempleHall(HouseTemplate plan, MemberInsertion joinery) {
  /** The height of the doors' head and its nuki, as a share of the storey's. */
  private static final double HEAD = 0.65;

  void build() throws InputException {
    ElementPrototypes patterns =
        new ElementPrototypes(new SpecificationLibrary(joinery.house(), List.of()));
    List<WallLine> lines =
        Stream.concat(
                IntStream.rangeClosed(0, plan.baysY()).mapToObj(plan::alongX),
                IntStream.rangeClosed(0, plan.baysX()).mapToObj(plan::alongY))
            .toList();
    for (int storey = 0; storey < plan.storeys(); storey++) {
      StoreyExtent clear =
          new WallBuilder(joinery)
              .clear(new StoreyExtent(plan.heightOf(storey), plan.heightOf(storey + 1)));
      double head = Numbers.rounded(plan.heightOf(storey) + HEAD * plan.storeyHeight(), 2);
      columns(storey);
      for (WallLine line : lines) {
        if (storey == 0) {
          nuki(line, clear.bottom(), "foot-nuki-1", "foot-nuki-through");
        }
        nuki(line, head, "nuki-1", "nuki-1-through");
        joinery.ensureLevel(
            line.lift(0, clear.top()), line.lift(line.line().length(), clear.top()));
      }
      if (storey == 0 && plan.baysX() > 2) {
        for (int bay = 1; bay < plan.baysX() - 1; bay++) {
          new OpeningEdits(joinery)
              .add(
                  plan.part(plan.alongX(0), bay, bay + 1),
                  new StoreyExtent(clear.bottom(), head),
                  List.of());
        }
      }
      List<Wall> boards = List.of(patterns.wall("board-wall", "board-outer-wall"));
      for (WallLine line : plan.outerLines()) {
        new WallBuilder(joinery).run(line, new StoreyExtent(clear.bottom(), head), boards);
        new WallBuilder(joinery).run(line, new StoreyExtent(head, clear.top()), boards);
      }
      new FloorBuilder(joinery).lay(plan.deck(clear.bottom()), patterns.floor("temple-floor"));
      new FloorBuilder(joinery).weigh(plan.deck(clear.bottom()), patterns.livingArea());
    }
    FloorRectangle top = plan.deck(plan.heightOf(plan.storeys()));
    new RoofPlan(
            plan.hipped(),
            0.6,
            Math.min(1.8, top.span() / 4),
            patterns.roof("temple-floor", HouseTemplate.roofing(plan.roofing())),
            patterns.floor("temple-floor"))
        .build(joinery, top);
    // A temple's roof frame is many stacked and pinned timbers, which move as one: its few members
    // here stand for them all.
    joinery.members().stream()
        .filter(member -> ElementPoints.low(member) > top.z() - Positions.TOLERANCE)
        .forEach(
            member -> {
              member.setStartJoint(null);
              member.setEndJoint(null);
            });
  }

  private void columns(int storey) {
    for (int i = 0; i <= plan.baysX(); i++) {
      for (int j = 0; j <= plan.baysY(); j++) {
        joinery.ensure(
            Role.COLUMN,
            plan.at(i, j, plan.heightOf(storey)),
            plan.at(i, j, plan.heightOf(storey + 1)));
      }
    }
  }

  private void nuki(WallLine line, double z, String atEnds, String through) {
    Member pattern = joinery.kit().like(Role.NUKI, z);
    pattern.setStartJoint(SpecificationLibrary.builtIn(Joint.class, atEnds));
    pattern.setEndJoint(pattern.getStartJoint());
    joinery.layNuki(
        pattern,
        SpecificationLibrary.builtIn(Joint.class, through),
        new Segment(line.lift(0, z), line.lift(line.line().length(), z)));
  }
}
