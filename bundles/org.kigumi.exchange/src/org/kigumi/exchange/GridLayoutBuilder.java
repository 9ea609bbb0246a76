package org.kigumi.exchange;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.model.Element;
import org.kigumi.model.GridLine;
import org.kigumi.model.House;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.Level;
import org.kigumi.model.Member;
import org.kigumi.model.Position;
import org.kigumi.model.Role;
import org.kigumi.model.Span;
import org.kigumi.model.check.ModelCheck;
import org.kigumi.model.geometry.Positions;

/**
 * Puts a house that was given by bare coordinates into the builder's terms: grid lines, levels and
 * roles.
 */
public final class GridLayoutBuilder {
  private GridLayoutBuilder() {}

  public static void apply(House house) {
    List<Element> placed = house.getElements().stream().filter(ModelCheck::isPlaced).toList();
    List<Member> members =
        placed.stream().filter(Member.class::isInstance).map(Member.class::cast).toList();
    List<Position> columnFeet =
        members.stream().filter(Positions::isUpright).map(Span::getStart).toList();
    if (house.getGridLinesX().isEmpty() && house.getGridLinesY().isEmpty()) {
      addLines(
          house.getGridLinesX(),
          KigumiFactory.eINSTANCE::createGridLineX,
          "X",
          columnFeet.stream().mapToDouble(Positions::x));
      addLines(
          house.getGridLinesY(),
          KigumiFactory.eINSTANCE::createGridLineY,
          "Y",
          columnFeet.stream().mapToDouble(Positions::y));
    }
    tieToGrid(house, placed);
    members.forEach(member -> member.setRole(roleOf(house, member)));
  }

  /** Has the points of some elements move with their nearest grid lines and level. */
  public static void tieToGrid(House house, List<Element> elements) {
    for (EObject part :
        elements.stream().flatMap(element -> element.eContents().stream()).toList()) {
      if (part instanceof Position bare) {
        EcoreUtil.replace(
            bare, Positions.at(house, Positions.x(bare), Positions.y(bare), Positions.z(bare)));
      }
    }
  }

  /** What a builder would call a member, judging by where it lies. */
  public static Role roleOf(House house, Member member) {
    double low = Math.min(Positions.z(member.getStart()), Positions.z(member.getEnd()));
    double high = Math.max(Positions.z(member.getStart()), Positions.z(member.getEnd()));
    double[] levels = house.getLevels().stream().mapToDouble(Level::getZ).sorted().toArray();
    if (Positions.isUpright(member)) {
      boolean passesLevel =
          Arrays.stream(levels)
              .anyMatch(z -> z > low + Positions.TOLERANCE && z < high - Positions.TOLERANCE);
      return passesLevel ? Role.THROUGH_COLUMN : Role.COLUMN;
    }
    if (high - low > Positions.TOLERANCE) {
      return Role.RAFTER;
    }
    OptionalInt level =
        IntStream.range(0, levels.length)
            .filter(i -> Math.abs(levels[i] - low) <= Positions.TOLERANCE)
            .findFirst();
    if (level.isEmpty()) {
      return Role.LINTEL;
    }
    return level.getAsInt() == 0 ? Role.SILL : Role.BEAM;
  }

  private static <L extends GridLine> void addLines(
      List<L> lines, Supplier<L> factory, String prefix, DoubleStream coordinates) {
    for (double coordinate : coordinates.sorted().toArray()) {
      if (lines.isEmpty() || coordinate - lines.getLast().getCoordinate() > Positions.TOLERANCE) {
        L line = factory.get();
        line.setId(prefix + (lines.size() + 1));
        line.setCoordinate(coordinate);
        lines.add(line);
      }
    }
  }
}
