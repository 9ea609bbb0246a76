package org.kigumi.edit.template;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.analysis.frame.Segment;
import org.kigumi.drawing.Points;
import org.kigumi.edit.Library;
import org.kigumi.edit.build.Deck;
import org.kigumi.edit.build.Floors;
import org.kigumi.edit.build.Heights;
import org.kigumi.edit.build.Joinery;
import org.kigumi.edit.build.Openings;
import org.kigumi.edit.build.RoofPlan;
import org.kigumi.edit.build.WallLine;
import org.kigumi.edit.build.Walls;
import org.kigumi.edit.tool.Patterns;
import org.kigumi.model.Joint;
import org.kigumi.model.Member;
import org.kigumi.model.Role;
import org.kigumi.model.Wall;
import org.kigumi.model.geometry.Positions;
import org.kigumi.diagnostics.InputException;
import org.kigumi.text.Numbers;

/**
 * Columns on stones at every grid point, tied by nuki, with board walls and doors along the front.
 */
record TempleHall(Template plan, Joinery joinery) {
  /** The height of the doors' head and its nuki, as a share of the storey's. */
  private static final double HEAD = 0.65;

  void build() throws InputException {
    Patterns patterns = new Patterns(new Library(joinery.house(), List.of()));
    List<WallLine> lines =
        Stream.concat(
                IntStream.rangeClosed(0, plan.baysY()).mapToObj(plan::alongX),
                IntStream.rangeClosed(0, plan.baysX()).mapToObj(plan::alongY))
            .toList();
    for (int storey = 0; storey < plan.storeys(); storey++) {
      Heights clear =
          new Walls(joinery).clear(new Heights(plan.heightOf(storey), plan.heightOf(storey + 1)));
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
          new Openings(joinery)
              .add(
                  plan.part(plan.alongX(0), bay, bay + 1),
                  new Heights(clear.bottom(), head),
                  List.of());
        }
      }
      List<Wall> boards = List.of(patterns.wall("board-wall", "board-outer-wall"));
      for (WallLine line : plan.outerLines()) {
        new Walls(joinery).run(line, new Heights(clear.bottom(), head), boards);
        new Walls(joinery).run(line, new Heights(head, clear.top()), boards);
      }
      new Floors(joinery).lay(plan.deck(clear.bottom()), patterns.floor("temple-floor"));
      new Floors(joinery).weigh(plan.deck(clear.bottom()), patterns.livingArea());
    }
    Deck top = plan.deck(plan.heightOf(plan.storeys()));
    new RoofPlan(
            plan.hipped(),
            0.6,
            Math.min(1.8, top.span() / 4),
            patterns.roof("temple-floor", Template.roofing(plan.roofing())),
            patterns.floor("temple-floor"))
        .build(joinery, top);
    // A temple's roof frame is many stacked and pinned timbers, which move as one: its few members
    // here stand for them all.
    joinery.members().stream()
        .filter(member -> Points.low(member) > top.z() - Positions.TOLERANCE)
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
    pattern.setStartJoint(Library.builtIn(Joint.class, atEnds));
    pattern.setEndJoint(pattern.getStartJoint());
    joinery.layNuki(
        pattern,
        Library.builtIn(Joint.class, through),
        new Segment(line.lift(0, z), line.lift(line.line().length(), z)));
  }
}
