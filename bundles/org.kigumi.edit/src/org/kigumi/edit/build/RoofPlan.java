package org.kigumi.edit.build;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.diagnostics.InputException;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.edit.EditContext;
import org.kigumi.edit.SpecificationLibrary;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.model.AreaUse;
import org.kigumi.model.Element;
import org.kigumi.model.Finish;
import org.kigumi.model.Floor;
import org.kigumi.model.FloorArea;
import org.kigumi.model.House;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.Role;
import org.kigumi.model.Roof;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/**
 * A roof over a rectangle, with its ridge along its length.
 *
 * @param pitch rise over run
 * @param eaves how far it reaches past the walls
 * @param pattern gives the sheathing and the finish
 * @param ceiling the panels at the level of the beams
 */
public record RoofPlan(boolean hipped, double pitch, double eaves, Roof pattern, Floor ceiling) {
  private static final Messages TEXT = Messages.of(RoofPlan.class);

  /**
   * Tie beams, posts, a ridge and principal rafters; sheathing between the rafters; and planes that
   * weigh.
   */
  public void build(MemberInsertion joinery, FloorRectangle deck) throws InputException {
    if (isRoofed(joinery, deck)) {
      throw TEXT.refusal("roof.twice");
    }
    FloorBuilder floors = new FloorBuilder(joinery);
    if (hipped && floors.frame(deck).size() == 2) {
      joinery.ensureLevel(deck.at(deck.length() / 2, 0), deck.at(deck.length() / 2, deck.span()));
    }
    floors.lay(deck, ceiling, any -> true);
    FloorArea partitions = KigumiFactory.eINSTANCE.createFloorArea();
    partitions.setUse(AreaUse.LOAD);
    partitions.setLoad(
        SpecificationLibrary.builtIn(Finish.class, "inner-walls").getDeadLoad()
            / 2); // their upper half moves with the roof
    if (pattern.getFinish() != null) {
      floors.weigh(deck, partitions);
    }
    List<Double> trusses = trusses(floors.frame(deck), deck);
    Vec3 first = ridge(deck, trusses.getFirst());
    Vec3 last = ridge(deck, trusses.getLast());
    Set<Element> before = new HashSet<>(joinery.house().getElements());
    joinery.ensure(Role.PURLIN, first, last);
    trusses.forEach(at -> joinery.ensure(Role.POST, deck.at(at, deck.span() / 2), ridge(deck, at)));
    for (double side : new double[] {0, deck.span()}) {
      trusses.forEach(at -> joinery.ensure(Role.RAFTER, deck.at(at, side), ridge(deck, at)));
      joinery.ensure(Role.RAFTER, deck.at(0, side), first);
      joinery.ensure(Role.RAFTER, deck.at(deck.length(), side), last);
      sheathe(joinery.context(), deck, trusses, side);
    }
    cover(joinery.context(), deck, first, last);
    tieToLevel(joinery.house(), before, deck.z());
  }

  /** Another roof's eaves may reach over the deck, but not its rafters. */
  private static boolean isRoofed(MemberInsertion joinery, FloorRectangle deck) {
    Predicate<Element> sitsHere =
        element ->
            ElementPoints.high(element) > deck.z() && ElementPoints.low(element) < deck.z() + 0.5;
    return ElementPoints.placed(joinery.house(), Roof.class).stream()
            .filter(sitsHere)
            .anyMatch(roof -> FloorBuilder.boxOf(roof).contains(deck.box().centre()))
        || joinery.members().stream()
            .filter(member -> member.getRole() == Role.RAFTER)
            .filter(sitsHere)
            .anyMatch(
                rafter -> deck.box().grown(-0.01).contains(FloorBuilder.boxOf(rafter).centre()));
  }

  /** The tie beams that carry the ridge: under a hip, those from about half a span in. */
  private List<Double> trusses(List<Double> beams, FloorRectangle deck) {
    if (!hipped) {
      return beams;
    }
    List<Double> inner = beams.subList(1, beams.size() - 1);
    double from = nearest(inner, deck.span() / 2);
    double to = Math.max(from, nearest(inner.reversed(), deck.length() - deck.span() / 2));
    return inner.stream().filter(at -> at >= from && at <= to).toList();
  }

  private void sheathe(
      EditContext context, FloorRectangle deck, List<Double> trusses, double side) {
    Roof panel = EcoreUtil.copy(pattern);
    panel.setFinish(null);
    for (int i = 1; i < trusses.size() && panel.getCurve() != null; i++) {
      context.add(
          panel,
          List.of(
              deck.at(trusses.get(i - 1), side),
              deck.at(trusses.get(i), side),
              ridge(deck, trusses.get(i)),
              ridge(deck, trusses.get(i - 1))));
    }
  }

  /** The planes that weigh, carried on down their slope to the eaves. */
  private void cover(EditContext context, FloorRectangle deck, Vec3 first, Vec3 last) {
    Vec3 verge = deck.lengthwise().extent().unit().times(hipped ? 0 : eaves);
    List<Vec3> corners =
        List.of(
            deck.at(0, 0),
            deck.at(deck.length(), 0),
            deck.at(deck.length(), deck.span()),
            deck.at(0, deck.span()));
    List<Vec3> heads = List.of(first, last, last, first);
    IntFunction<Vec3> outward = i -> verge.times(i == 1 || i == 2 ? 1 : -1);
    IntFunction<Vec3> head = i -> heads.get(i).plus(outward.apply(i));
    IntFunction<Vec3> eave =
        i ->
            corners
                .get(i)
                .plus(corners.get(i).minus(heads.get(i)).times(2 * eaves / deck.span()))
                .plus(outward.apply(i));
    Roof plane = EcoreUtil.copy(pattern);
    plane.setCurve(null);
    for (int i = 0; i < 4; i += hipped ? 1 : 2) {
      int next = (i + 1) % 4;
      context.add(
          plane,
          Stream.of(eave.apply(i), eave.apply(next), head.apply(next), head.apply(i))
              .distinct()
              .toList());
    }
  }

  /** So that the whole roof rises with its level, however high its ridge or low its eaves. */
  private static void tieToLevel(House house, Set<Element> except, double z) {
    house.getLevels().stream()
        .filter(level -> ElementPoints.same(level.getZ(), z))
        .findFirst()
        .ifPresent(
            level ->
                house.getElements().stream()
                    .filter(element -> !except.contains(element))
                    .flatMap(element -> ElementPoints.positionsOf(element).stream())
                    .forEach(
                        position -> {
                          position.setDz(Numbers.rounded(Positions.z(position) - z, 9));
                          position.setLevel(level);
                        }));
  }

  private Vec3 ridge(FloorRectangle deck, double along) {
    return deck.at(along, deck.span() / 2).plus(Vec3.Z.times(pitch * deck.span() / 2));
  }

  private static double nearest(List<Double> stations, double wanted) {
    return stations.stream()
        .min(Comparator.comparingLong(at -> Math.round(1000 * Math.abs(at - wanted))))
        .orElseThrow();
  }
}
