package org.kigumi.study.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.kigumi.analysis.frame.TimberFrame;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.exchange.ItemSelector;
import org.kigumi.model.Element;
import org.kigumi.model.Foot;
import org.kigumi.model.Footing;
import org.kigumi.model.GridLine;
import org.kigumi.model.GridLineX;
import org.kigumi.model.House;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.Member;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/** Gives the feet of a house elements of their own, so that each can differ from the rest. */
final class FootElements {
  private FootElements() {}

  /** Those on a grid line, or on all whose names match. A lone * is every foot. */
  static List<Foot> on(House house, String line) {
    List<Member> members = placed(house, Member.class);
    if (house.getLevels().isEmpty() || members.isEmpty()) {
      return List.of();
    }
    List<Foot> own = placed(house, Foot.class);
    TimberFrame frame = new TimberFrame(house, members, List.of());
    List<Foot> feet = new ArrayList<>();
    for (int place : frame.feet()) {
      Vec3 point = frame.point(place);
      if (line.equals("*") || liesOn(house, line, point)) {
        feet.add(
            own.stream()
                .filter(
                    foot ->
                        Geometry.point(foot.getAt()).minus(point).length() <= Positions.TOLERANCE)
                .findFirst()
                .orElseGet(() -> add(house, point)));
      }
    }
    return feet;
  }

  static void withOwnFriction(House house) {
    boolean slides = house.getBase() == Footing.SLIDING;
    for (Foot foot : slides ? on(house, "*") : placed(house, Foot.class)) {
      if (foot.isSetFooting() ? foot.getFooting() == Footing.SLIDING : slides) {
        Stream.of(Literals.FOOT__STATIC_FRICTION, Literals.FOOT__KINETIC_FRICTION)
            .forEach(attribute -> foot.eSet(attribute, valueOf(foot, attribute)));
      }
    }
  }

  /** Its own, or else the house's. */
  static Object valueOf(Foot foot, EAttribute attribute) {
    EStructuralFeature inherited = Literals.HOUSE.getEStructuralFeature(attribute.getName());
    return attribute.isUnsettable() && !foot.eIsSet(attribute) && inherited != null
        ? foot.eContainer().eGet(inherited)
        : foot.eGet(attribute);
  }

  private static boolean liesOn(House house, String line, Vec3 point) {
    return Stream.<GridLine>concat(house.getGridLinesX().stream(), house.getGridLinesY().stream())
        .filter(grid -> ItemSelector.matches(line, String.valueOf(grid.getId())))
        .anyMatch(
            grid ->
                Math.abs(grid.getCoordinate() - (grid instanceof GridLineX ? point.x() : point.y()))
                    <= Positions.TOLERANCE);
  }

  /** Named by its place, so that it draws the same scatter whichever feet were made before it. */
  private static Foot add(House house, Vec3 point) {
    Foot foot = KigumiFactory.eINSTANCE.createFoot();
    foot.setId("foot@" + Math.round(point.x() * 1000) + "/" + Math.round(point.y() * 1000));
    foot.setAt(Positions.at(house, point.x(), point.y(), point.z()));
    house.getElements().add(foot);
    return foot;
  }

  private static <E extends Element> List<E> placed(House house, Class<E> type) {
    return house.getElements().stream()
        .filter(element -> type.isInstance(element) && Geometry.isPlaced(element))
        .map(type::cast)
        .toList();
  }
}
