package org.kigumi.exchange;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.model.Curve;
import org.kigumi.model.CurvePoint;
import org.kigumi.model.Joint;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.RotationSpring;
import org.kigumi.model.TensionSpring;
import org.kigumi.model.unit.Unit;

/** The rows for joints and curves, in and out. */
final class SpecificationRows {
  private static final KigumiFactory FACTORY = KigumiFactory.eINSTANCE;
  private static final Unit STIFFNESS = Unit.KILONEWTON_PER_MILLIMETRE;
  private static final Unit TURNING = Unit.KILONEWTON_METRE_PER_RADIAN;
  private static final Unit MM = Unit.MILLIMETRE;
  private static final double USUAL_BEARING = 20e6;
  private static final int ROTATION_CELLS = 8;

  private SpecificationRows() {}

  static Joint readJoint(FieldReader fields) {
    Joint joint = FACTORY.createJoint();
    joint.setId(fields.text());
    if (!fields.skipIfBlank(5)) {
      TensionSpring pull = FACTORY.createTensionSpring();
      pull.setK1(fields.number(STIFFNESS));
      pull.setK2(fields.number(STIFFNESS));
      pull.setK3(fields.number(STIFFNESS));
      pull.setD1(fields.number(MM));
      pull.setD2(fields.number(MM));
      joint.setTension(pull);
    }
    joint.setBearing(fields.number(STIFFNESS, USUAL_BEARING));
    readRotation(fields).ifPresent(joint::setRotation);
    readRotation(fields).ifPresent(joint::setWeakRotation);
    return joint;
  }

  private static Optional<RotationSpring> readRotation(FieldReader fields) {
    if (fields.skipIfBlank(ROTATION_CELLS)) {
      return Optional.empty();
    }
    RotationSpring turn = FACTORY.createRotationSpring();
    turn.setR1(fields.number(TURNING));
    turn.setR2(fields.number(TURNING));
    turn.setR3(fields.number(TURNING));
    turn.setTheta1(fields.number(Unit.PLAIN));
    turn.setTheta2(fields.number(Unit.PLAIN));
    turn.setPlay(fields.number(Unit.PLAIN, 0));
    turn.setGrip(fields.number(Unit.KILONEWTON_METRE, 0));
    if (!fields.skipIfEmpty()) {
      turn.setGripStiffness(fields.number(TURNING));
    }
    return Optional.of(turn);
  }

  static List<String> cells(Joint joint) {
    List<String> blank = Collections.nCopies(5, "");
    TensionSpring pull = joint.getTension();
    List<String> cells =
        new ArrayList<>(
            pull == null
                ? blank
                : List.of(
                    STIFFNESS.format(pull.getK1()),
                    STIFFNESS.format(pull.getK2()),
                    STIFFNESS.format(pull.getK3()),
                    MM.format(pull.getD1()),
                    MM.format(pull.getD2())));
    cells.add(STIFFNESS.format(joint.getBearing()));
    cells.addAll(cells(joint.getRotation()));
    cells.addAll(cells(joint.getWeakRotation()));
    return cells;
  }

  private static List<String> cells(@Nullable RotationSpring turn) {
    return turn == null
        ? Collections.nCopies(ROTATION_CELLS, "")
        : List.of(
            TURNING.format(turn.getR1()),
            TURNING.format(turn.getR2()),
            TURNING.format(turn.getR3()),
            Unit.PLAIN.format(turn.getTheta1()),
            Unit.PLAIN.format(turn.getTheta2()),
            turn.getPlay() == 0 ? "" : Unit.PLAIN.format(turn.getPlay()),
            turn.getGrip() == 0 ? "" : Unit.KILONEWTON_METRE.format(turn.getGrip()),
            turn.isSetGripStiffness() ? TURNING.format(turn.getGripStiffness()) : "");
  }

  static Curve readCurve(FieldReader fields) {
    Curve curve = FACTORY.createCurve();
    curve.setId(fields.text());
    curve.setSlipShare(fields.number(Unit.PLAIN, curve.getSlipShare()));
    while (fields.hasMoreData()) {
      CurvePoint point = FACTORY.createCurvePoint();
      point.setDeformation(fields.number(MM));
      point.setForce(fields.number(Unit.KILONEWTON));
      curve.getPoints().add(point);
    }
    return curve;
  }

  static List<String> cells(Curve curve) {
    List<String> cells = new ArrayList<>(List.of(Unit.PLAIN.format(curve.getSlipShare())));
    curve
        .getPoints()
        .forEach(
            point ->
                cells.addAll(
                    List.of(
                        MM.format(point.getDeformation()),
                        Unit.KILONEWTON.format(point.getForce()))));
    return cells;
  }
}
