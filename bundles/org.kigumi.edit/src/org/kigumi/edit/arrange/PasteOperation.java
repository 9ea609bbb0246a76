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
import org.kigumi.analysis.frame.SpanAxis;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.diagnostics.InputException;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.edit.EditContext;
import org.kigumi.edit.EditValidator;
import org.kigumi.edit.SpecificationLibrary;
import org.kigumi.edit.build.FloorBuilder;
import org.kigumi.edit.build.FloorRectangle;
import org.kigumi.edit.build.MemberInsertion;
import org.kigumi.edit.build.OpeningEdits;
import org.kigumi.edit.build.WallBuilder;
import org.kigumi.edit.build.WallLine;
import org.kigumi.geometry.Segment;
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
import org.kigumi.model.check.HouseLevels;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/** Brings copies of elements into a house, joined to what is there and repeating none of it. */
final class PasteOperation {
  private final EditContext context;
  private final MemberInsertion joinery;
  private final Function<Position, Vec3> place;
  private final Map<Member, List<Member>> pieces = new HashMap<>();

  /**
   * @param place where each point of an original goes
   */
  PasteOperation(EditContext context, Function<Position, Vec3> place) {
    this.context = context;
    this.place = place;
    joinery = MemberInsertion.of(context);
  }

  void copy(List<? extends Element> originals) throws InputException {
    Set<Element> framed =
        originals.stream()
            .filter(
                original ->
                    new PanelFitting(
                            MemberInsertion.of(new EditContext((House) original.eContainer())))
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
        new OpeningEdits(joinery).cut((Opening) opening, List.of());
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
    EditValidator.requireSound(
        context.house(), arrived.stream().filter(element -> !(element instanceof Damper)).toList());
    new PanelFitting(joinery).settle(arrived, toFrame, Map.of());
  }

  /**
   * What a house held at one moment. Copies may repeat each other, as two layers of one board do.
   */
  private record Present(Set<Element> elements, Set<List<Object>> signatures) {}

  private Present present() {
    List<Element> placed = ElementPoints.placed(context.house(), Element.class);
    return new Present(
        new HashSet<>(placed),
        placed.stream().map(PanelFitting::signature).collect(Collectors.toSet()));
  }

  private Element moved(Element original) {
    Element copy = EcoreUtil.copy(original);
    List<Position> from = ElementPoints.positionsOf(original);
    List<Position> to = ElementPoints.positionsOf(copy);
    IntStream.range(0, from.size()).forEach(i -> context.move(to.get(i), place.apply(from.get(i))));
    return copy;
  }

  /** Of a panel or floor area, only what its like does not cover yet. */
  private List<? extends Element> add(Element copy, Present before) {
    if (copy instanceof InnerJoint joint && !findMember(joint)
        || before.signatures().contains(PanelFitting.signature(copy))) {
      return List.of();
    }
    if (copy instanceof Wall wall) {
      WallLine line = WallLine.of(wall);
      return new WallBuilder(joinery)
          .fill(
              line,
              line.faceOf(wall),
              wall,
              line.find(context.house(), Wall.class).stream()
                  .filter(before.elements()::contains)
                  .toList());
    }
    FloorRectangle deck = new FloorRectangle(FloorBuilder.boxOf(copy), ElementPoints.low(copy));
    if (copy instanceof Floor floor) {
      return new FloorBuilder(joinery)
          .fill(
              deck,
              floor,
              other ->
                  before.elements().contains(other)
                      && SpecificationLibrary.areNamesakes(other.getCurve(), floor.getCurve()));
    }
    return copy instanceof FloorArea area
            && area.getFinish() != null
            && area.getCorners().size() == 2
        ? new FloorBuilder(joinery).weigh(deck, area)
        : List.of(context.add(copy));
  }

  private void copyMember(Member original) {
    List<Member> laid =
        joinery.lay(
            original,
            new Segment(place.apply(original.getStart()), place.apply(original.getEnd())));
    pieces.put(original, laid);
    double ground = HouseLevels.all(context.house()).getFirst().getZ();
    for (Member column : laid.stream().filter(Positions::isUpright).toList()) {
      // It may have stood bare on a stone; on a beam it would then be as if glued.
      if (column.getStartJoint() == null
          && Geometry.extent(column).z() > 0
          && !ElementPoints.same(ElementPoints.low(column), ElementPoints.low(original))
          && !ElementPoints.same(ElementPoints.low(column), ground)) {
        column.setStartJoint(joinery.jointFor(column));
      }
    }
  }

  private boolean findMember(InnerJoint joint) {
    Optional<Member> piece =
        pieces.getOrDefault(joint.getMember(), List.of()).stream()
            .filter(member -> SpanAxis.of(member).passes(Geometry.point(joint.getAt())))
            .findFirst();
    piece.ifPresent(joint::setMember);
    return piece.isPresent();
  }
}
