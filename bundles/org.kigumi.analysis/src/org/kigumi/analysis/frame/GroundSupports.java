package org.kigumi.analysis.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.analysis.spi.Polygon;
import org.kigumi.io.Messages;
import org.kigumi.model.Element;
import org.kigumi.model.Foot;
import org.kigumi.model.Footing;
import org.kigumi.model.House;
import org.kigumi.model.Terrace;
import org.kigumi.model.TerraceKind;
import org.kigumi.model.check.ModelCheck;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.structure.Friction;
import org.kigumi.solver.structure.Ground;
import org.kigumi.solver.structure.GroundBlock;
import org.kigumi.solver.structure.Support;

/** The ground under a house, and how each foot stands on it. */
public final class GroundSupports {
  private static final Messages TEXT = Messages.of(GroundSupports.class);

  /**
   * A node other than a foot meets the ground this much lower, in m. A column bears a little way
   * into its sill, and a ground that caught it there would stiffen the house.
   */
  private static final double CLEARANCE = 0.05;

  private final TimberFrame frame;
  private final House house;
  private final Ground ground;

  public GroundSupports(TimberFrame frame, ProblemCollector problems) {
    this.frame = frame;
    house = frame.house();
    List<Terrace> terraces =
        house.getElements().stream()
            .filter(
                element ->
                    element instanceof Terrace
                        && ModelCheck.isPlaced(element)
                        && !problems.hasError(element))
            .map(Terrace.class::cast)
            .toList();
    List<GroundBlock> blocks = new ArrayList<>();
    terraces.stream()
        .filter(terrace -> terrace.getKind() != TerraceKind.GROUND)
        .forEach(
            terrace ->
                blocks.add(
                    new GroundBlock(snapped(Polygon.of(terrace).corners()), friction(terrace))));
    Arrays.stream(frame.feet())
        .filter(place -> frame.footing(place) == Footing.SLIDING && stoneSize(place) > 0)
        .forEach(place -> blocks.add(stone(place)));
    List<Terrace> grounds =
        terraces.stream().filter(terrace -> terrace.getKind() == TerraceKind.GROUND).toList();
    double height =
        grounds.isEmpty()
            ? frame.levels().getFirst().getZ()
            : snapped(Polygon.of(grounds.getFirst()).corners()).getFirst().z();
    ground =
        new Ground(
            height,
            CLEARANCE,
            blocks,
            grounds.stream().findFirst().flatMap(GroundSupports::friction));
    checkTerraces(terraces, grounds, problems);
    Arrays.stream(frame.feet()).forEach(place -> checkFoot(place, problems));
    checkSomeFootSlides(terraces, problems);
  }

  Ground ground() {
    return ground;
  }

  /**
   * Of a foot's main node. A fixed foot with no sill, where a member ends with no joint, is a pin.
   */
  Support support(int place, boolean bare) {
    return switch (frame.footing(place)) {
      case FIXED -> bare ? Support.PINNED : Support.FIXED;
      case UPLIFT -> Support.LIFTING;
      case SLIDING -> Support.SLIDING;
    };
  }

  Friction friction(int place) {
    Optional<Foot> foot = frame.footAt(place);
    double sticking =
        foot.filter(Foot::isSetStaticFriction)
            .map(Foot::getStaticFriction)
            .orElse(house.getStaticFriction());
    double sliding =
        foot.filter(Foot::isSetKineticFriction)
            .map(Foot::getKineticFriction)
            .orElse(house.getKineticFriction());
    return new Friction(sticking, sliding);
  }

  private double stoneSize(int place) {
    return frame
        .footAt(place)
        .filter(Foot::isSetStoneSize)
        .map(Foot::getStoneSize)
        .orElse(house.getStoneSize());
  }

  private static Optional<Friction> friction(Terrace terrace) {
    return terrace.isSetStaticFriction()
        ? Optional.of(new Friction(terrace.getStaticFriction(), terrace.getKineticFriction()))
        : Optional.empty();
  }

  /**
   * A top within the tolerance of the feet is exactly at them, so that they neither drop nor stand
   * inside it.
   */
  private List<Vec3> snapped(List<Vec3> outline) {
    double given = outline.getFirst().z();
    double top =
        Arrays.stream(frame.feet())
            .mapToDouble(place -> frame.point(place).z())
            .filter(z -> Math.abs(z - given) <= Positions.TOLERANCE)
            .min()
            .orElse(given);
    return outline.stream().map(corner -> new Vec3(corner.x(), corner.y(), top)).toList();
  }

  private GroundBlock stone(int place) {
    double half = stoneSize(place) / 2;
    return new GroundBlock(
        Stream.of(
                new Vec3(-half, -half, 0),
                new Vec3(half, -half, 0),
                new Vec3(half, half, 0),
                new Vec3(-half, half, 0))
            .map(frame.point(place)::plus)
            .toList(),
        Optional.empty());
  }

  private void checkTerraces(
      List<Terrace> terraces, List<Terrace> grounds, ProblemCollector problems) {
    grounds.stream()
        .skip(1)
        .forEach(
            second ->
                problems.error(
                    second,
                    TEXT.get("terrace.secondGround", ProblemCollector.label(grounds.getFirst()))));
    if (grounds.isEmpty() && !ground.blocks().isEmpty()) {
      problems.error(house, TEXT.get("terrace.noGround"));
    }
    terraces.stream()
        .filter(
            terrace ->
                Geometry.point(terrace.getCorners().getFirst()).z()
                    < ground.height() - Positions.TOLERANCE)
        .forEach(
            terrace -> problems.error(terrace, TEXT.get("terrace.sunken", ground.height() * 1000)));
  }

  private void checkSomeFootSlides(List<Terrace> terraces, ProblemCollector problems) {
    if (Arrays.stream(frame.feet()).noneMatch(place -> frame.footing(place) == Footing.SLIDING)) {
      Stream.concat(
              Stream.of(house).filter(each -> each.getStoneSize() > 0),
              terraces.stream().filter(Terrace::isSetStaticFriction))
          .forEach(unused -> problems.warning(unused, TEXT.get("sliding.unused")));
    }
  }

  private void checkFoot(int place, ProblemCollector problems) {
    if (frame.membersAt(place).isEmpty()) {
      return;
    }
    Vec3 point = frame.point(place);
    Element owner =
        frame.footAt(place).map(Element.class::cast).orElse(frame.membersAt(place).getFirst());
    double gap = point.z() - ground.heightAt(point.x(), point.y());
    if (gap < -Positions.TOLERANCE) {
      problems.error(owner, TEXT.get("foot.buried", frame.describe(point), -gap * 1000));
    } else if (gap > Positions.TOLERANCE && frame.footing(place) == Footing.SLIDING) {
      problems.error(owner, TEXT.get("foot.inAir", frame.describe(point), gap * 1000));
    }
    if (frame.footing(place) != Footing.SLIDING
        && owner instanceof Foot foot
        && (foot.isSetStaticFriction() || foot.isSetKineticFriction() || foot.isSetStoneSize())) {
      problems.warning(foot, TEXT.get("sliding.unused"));
    }
    Friction friction = friction(place);
    if (frame.footAt(place).isPresent() && friction.sliding() > friction.sticking()) {
      problems.error(owner, TEXT.get("foot.friction", friction.sliding(), friction.sticking()));
    }
  }
}
