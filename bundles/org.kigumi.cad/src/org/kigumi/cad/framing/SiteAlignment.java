package org.kigumi.cad.framing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.kigumi.cad.survey.CadSolid;
import org.kigumi.cad.survey.ImportLog;
import org.kigumi.geometry.AffineMap;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.solver.Vec3;

/**
 * Brings a building from a map's coordinates to the origin, and turns its walls square to X and Y,
 * along which floors, drifts and the law's checks go.
 */
final class SiteAlignment {
  private static final Messages TEXT = Messages.of(SiteAlignment.class);

  /** A building further off than this is brought in. */
  private static final double FAR = 100;

  /** In rad: less is rounding. */
  private static final double LEAST_TURN = 0.002;

  private SiteAlignment() {}

  static AffineMap of(List<CadSolid> pieces, ImportLog importLog) {
    List<Vec3> places =
        pieces.stream()
            .filter(piece -> piece instanceof CadSolid.Bar || piece instanceof CadSolid.Panel)
            .map(CadSolid::place)
            .toList();
    if (places.isEmpty()) {
      return AffineMap.NONE;
    }
    double angle = mainAngle(pieces);
    AffineMap turn =
        AffineMap.of(Vec3.ZERO, Vec3.Z, new Vec3(Math.cos(angle), -Math.sin(angle), 0));
    if (angle != 0) {
      importLog.note(
          ImportLog.Topic.MOVED, TEXT.get("turned", Numbers.rounded(-Math.toDegrees(angle), 2)));
    }
    List<Vec3> turned = places.stream().map(turn::point).toList();
    Vec3 shift = new Vec3(shift(turned, Vec3::x), shift(turned, Vec3::y), shift(turned, Vec3::z));
    if (shift.length() > 0) {
      importLog.note(
          ImportLog.Topic.MOVED,
          TEXT.get(
              "shifted",
              Numbers.fixed(shift.x(), 0),
              Numbers.fixed(shift.y(), 0),
              Numbers.fixed(shift.z(), 0)));
    }
    return new AffineMap(shift, turn.x(), turn.y(), turn.z());
  }

  /** In whole metres. A stray piece far from the rest does not count. */
  private static double shift(List<Vec3> places, ToDoubleFunction<Vec3> coordinate) {
    double[] values = places.stream().mapToDouble(coordinate).sorted().toArray();
    double middle = values[values.length / 2];
    return Math.abs(middle) < FAR
        ? 0
        : -Math.rint(
            Arrays.stream(values).filter(value -> value > middle - FAR).findFirst().orElseThrow());
  }

  /** Within 45° either way. */
  private static double mainAngle(List<CadSolid> pieces) {
    List<WeightedCoordinate<CadSolid>> votes = new ArrayList<>();
    for (CadSolid piece : pieces) {
      Vec3 run =
          switch (piece) {
            case CadSolid.Bar bar when DraftMember.lieOf(bar.axis()) == DraftMember.Lie.LEVEL ->
                bar.axis().extent();
            case CadSolid.Panel panel -> panel.plan().extent();
            default -> Vec3.ZERO;
          };
      if (run.length() > 0) {
        // In mrad, since a party's value is rounded to three decimals.
        votes.add(
            new WeightedCoordinate<>(
                piece,
                1000 * Math.IEEEremainder(Math.atan2(run.y(), run.x()), Math.PI / 2),
                run.length(),
                10));
      }
    }
    double angle =
        WeightedCoordinate.count(votes).stream()
                .max(Comparator.comparingDouble(WeightedCoordinate.Party::weight))
                .map(WeightedCoordinate.Party::median)
                .orElse(0.0)
            / 1000;
    return Math.abs(angle) < LEAST_TURN ? 0 : angle;
  }
}
