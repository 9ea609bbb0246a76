package org.kigumi.cad.framing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.kigumi.cad.survey.Ledger;
import org.kigumi.cad.survey.Piece;
import org.kigumi.cad.survey.Placement;
import org.kigumi.solver.Vec3;
import org.kigumi.text.Messages;
import org.kigumi.text.Numbers;

/**
 * Brings a building from a map's coordinates to the origin, and turns its walls square to X and Y,
 * along which floors, drifts and the law's checks go.
 */
final class Squaring {
  private static final Messages TEXT = Messages.of(Squaring.class);

  /** A building further off than this is brought in. */
  private static final double FAR = 100;

  /** In rad: less is rounding. */
  private static final double LEAST_TURN = 0.002;

  private Squaring() {}

  static Placement of(List<Piece> pieces, Ledger ledger) {
    List<Vec3> places =
        pieces.stream()
            .filter(piece -> piece instanceof Piece.Bar || piece instanceof Piece.Panel)
            .map(Piece::place)
            .toList();
    if (places.isEmpty()) {
      return Placement.NONE;
    }
    double angle = mainAngle(pieces);
    Placement turn =
        Placement.of(Vec3.ZERO, Vec3.Z, new Vec3(Math.cos(angle), -Math.sin(angle), 0));
    if (angle != 0) {
      ledger.note(
          Ledger.Topic.MOVED, TEXT.get("turned", Numbers.rounded(-Math.toDegrees(angle), 2)));
    }
    List<Vec3> turned = places.stream().map(turn::point).toList();
    Vec3 shift = new Vec3(shift(turned, Vec3::x), shift(turned, Vec3::y), shift(turned, Vec3::z));
    if (shift.length() > 0) {
      ledger.note(
          Ledger.Topic.MOVED,
          TEXT.get(
              "shifted",
              Numbers.fixed(shift.x(), 0),
              Numbers.fixed(shift.y(), 0),
              Numbers.fixed(shift.z(), 0)));
    }
    return new Placement(shift, turn.x(), turn.y(), turn.z());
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
  private static double mainAngle(List<Piece> pieces) {
    List<Vote<Piece>> votes = new ArrayList<>();
    for (Piece piece : pieces) {
      Vec3 run =
          switch (piece) {
            case Piece.Bar bar when Stick.lieOf(bar.axis()) == Stick.Lie.LEVEL ->
                bar.axis().extent();
            case Piece.Panel panel -> panel.plan().extent();
            default -> Vec3.ZERO;
          };
      if (run.length() > 0) {
        // In mrad, since a party's value is rounded to three decimals.
        votes.add(
            new Vote<>(
                piece,
                1000 * Math.IEEEremainder(Math.atan2(run.y(), run.x()), Math.PI / 2),
                run.length(),
                10));
      }
    }
    double angle =
        Vote.count(votes).stream()
                .max(Comparator.comparingDouble(Vote.Party::weight))
                .map(Vote.Party::median)
                .orElse(0.0)
            / 1000;
    return Math.abs(angle) < LEAST_TURN ? 0 : angle;
  }
}
