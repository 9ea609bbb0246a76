package org.kigumi.edit.arrange;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.analysis.frame.Segment;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.drawing.Points;
import org.kigumi.edit.Guard;
import org.kigumi.edit.Library;
import org.kigumi.edit.Workshop;
import org.kigumi.edit.build.Deck;
import org.kigumi.edit.build.Floors;
import org.kigumi.edit.build.Joinery;
import org.kigumi.edit.build.Openings;
import org.kigumi.edit.build.WallLine;
import org.kigumi.edit.build.Walls;
import org.kigumi.model.Damper;
import org.kigumi.model.Element;
import org.kigumi.model.Floor;
import org.kigumi.model.FloorArea;
import org.kigumi.model.House;
import org.kigumi.model.InnerJoint;
import org.kigumi.model.Member;
import org.kigumi.model.Opening;
import org.kigumi.model.Position;
import org.kigumi.model.Wall;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;
import org.kigumi.diagnostics.InputException;

/** Brings copies of elements into a house, joined to what is there and repeating none of it. */
final class Arrival {
  private final Workshop shop;
  private final Joinery joinery;
  private final Function<Position, Vec3> place;
  private final Map<Member, List<Member>> pieces = new HashMap<>();

  /**
   * @param place where each point of an original goes
   */
  Arrival(Workshop shop, Function<Position, Vec3> place) {
    this.shop = shop;
    this.place = place;
    joinery = Joinery.of(shop);
  }

  void copy(List<? extends Element> originals) throws InputException {
    Set<Element> framed =
        originals.stream()
            .filter(
                original ->
                    new Landing(Joinery.of(new Workshop((House) original.eContainer())))
                        .isFramed(original))
            .collect(Collectors.toSet());
    // Columns first, so that beams are cut at them and not the other way about.
    originals.stream()
        .filter(Member.class::isInstance)
        .map(Member.class::cast)
        .sorted(Comparator.comparing(member -> !Positions.isUpright(member)))
        .forEach(this::copyMember);
    // Then openings, so that the small walls that they cut from a wall are not laid again.
    for (Element original : originals.stream().filter(Opening.class::isInstance).toList()) {
      for (Element opening : add(moved(original), present())) {
        new Openings(joinery).cut((Opening) opening, List.of());
      }
    }
    Present before = present();
    List<Element> arrived = new ArrayList<>();
    List<Element> toFrame = new ArrayList<>();
    for (Element original :
        originals.stream()
            .filter(element -> !(element instanceof Member || element instanceof Opening))
            .toList()) {
      List<? extends Element> added = add(moved(original), before);
      arrived.addAll(added);
      toFrame.addAll(framed.contains(original) ? added : List.of());
    }
    Guard.requireSound(
        shop.house(), arrived.stream().filter(element -> !(element instanceof Damper)).toList());
    new Landing(joinery).settle(arrived, toFrame, Map.of());
  }

  /**
   * What a house held at one moment. Copies may repeat each other, as two layers of one board do.
   */
  private record Present(Set<Element> elements, Set<List<Object>> signatures) {}

  private Present present() {
    List<Element> placed = Points.placed(shop.house(), Element.class);
    return new Present(
        new HashSet<>(placed), placed.stream().map(Landing::signature).collect(Collectors.toSet()));
  }

  private Element moved(Element original) {
    Element copy = EcoreUtil.copy(original);
    List<Position> from = Points.positionsOf(original);
    List<Position> to = Points.positionsOf(copy);
    IntStream.range(0, from.size()).forEach(i -> shop.move(to.get(i), place.apply(from.get(i))));
    return copy;
  }

  /** Of a panel or floor area, only what its like does not cover yet. */
  private List<? extends Element> add(Element copy, Present before) {
    if (copy instanceof InnerJoint joint && !findMember(joint)
        || before.signatures().contains(Landing.signature(copy))) {
      return List.of();
    }
    if (copy instanceof Wall wall) {
      WallLine line = WallLine.of(wall);
      return new Walls(joinery)
          .fill(
              line,
              line.faceOf(wall),
              wall,
              line.find(shop.house(), Wall.class).stream()
                  .filter(before.elements()::contains)
                  .toList());
    }
    Deck deck = new Deck(Floors.boxOf(copy), Points.low(copy));
    if (copy instanceof Floor floor) {
      return new Floors(joinery)
          .fill(
              deck,
              floor,
              other ->
                  before.elements().contains(other)
                      && Library.areNamesakes(other.getCurve(), floor.getCurve()));
    }
    return copy instanceof FloorArea area
            && area.getFinish() != null
            && area.getCorners().size() == 2
        ? new Floors(joinery).weigh(deck, area)
        : List.of(shop.add(copy));
  }

  private void copyMember(Member original) {
    List<Member> laid =
        joinery.lay(
            original,
            new Segment(place.apply(original.getStart()), place.apply(original.getEnd())));
    pieces.put(original, laid);
    double ground = Points.levels(shop.house()).getFirst().getZ();
    for (Member column : laid.stream().filter(Positions::isUpright).toList()) {
      // It may have stood bare on a stone; on a beam it would then be as if glued.
      if (column.getStartJoint() == null
          && Geometry.extent(column).z() > 0
          && !Points.same(Points.low(column), Points.low(original))
          && !Points.same(Points.low(column), ground)) {
        column.setStartJoint(joinery.jointFor(column));
      }
    }
  }

  private boolean findMember(InnerJoint joint) {
    Optional<Member> piece =
        pieces.getOrDefault(joint.getMember(), List.of()).stream()
            .filter(member -> Segment.of(member).passes(Geometry.point(joint.getAt())))
            .findFirst();
    piece.ifPresent(joint::setMember);
    return piece.isPresent();
  }
}
