package org.kigumi.lab;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.analysis.spi.Skeletons;
import org.kigumi.chart.Chart;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.joints.curve.CurveSample;
import org.kigumi.joints.curve.EnvelopeCurve;
import org.kigumi.model.Basis;
import org.kigumi.model.Curve;
import org.kigumi.model.CurvePoint;
import org.kigumi.model.Joint;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.RotationSpring;
import org.kigumi.model.Specification;
import org.kigumi.model.TensionSpring;
import org.kigumi.solver.law.Skeleton;

/** Makes catalogue entries of skeletons. */
final class EntryFactory {
  /** A joint that lends the spring which a bench does not work out. */
  static final LabParameter WITH = LabParameter.of("with", LabParameter.Kind.JOINT);

  /** Of a joint of which only stiffness and strength are known. */
  static final LabParameter DUCTILITY =
      LabParameter.number("ductility", DisplayUnit.PLAIN, 1, 10).usually("2");

  /** In N/m: the most that a joint of the catalogue may have. */
  static final double STIFFEST_BEARING = 1e9;

  private static final Messages TEXT = Messages.of(EntryFactory.class);
  private static final KigumiFactory FACTORY = KigumiFactory.eINSTANCE;

  /** In N/m, as in a house table that gives none. */
  private static final double USUAL_BEARING = 20e6;

  private EntryFactory() {}

  /**
   * Straight to ⅔ of the strength, which it reaches at a multiple of strength over stiffness. It is
   * spent at twice that.
   */
  static Skeleton assumed(double stiffness, double strength, double ductility) {
    double elastic = strength / stiffness;
    return Skeleton.of(
        2 * elastic / 3,
        2 * strength / 3,
        ductility * elastic,
        strength,
        2 * ductility * elastic,
        0);
  }

  /**
   * @param shear against the drift angle
   */
  static Curve curve(Skeleton shear, double length, double slipShare) {
    Curve curve = FACTORY.createCurve();
    curve.setSlipShare(slipShare);
    for (double angle : shear.corners()) {
      CurvePoint point = FACTORY.createCurvePoint();
      point.setDeformation(brief(angle * Skeletons.PANEL_HEIGHT));
      point.setForce(brief(shear.force(angle) * Skeletons.PANEL_WIDTH / length));
      curve.getPoints().add(point);
    }
    return curve;
  }

  static Joint joint() {
    Joint joint = FACTORY.createJoint();
    joint.setBearing(USUAL_BEARING);
    return joint;
  }

  /** With the springs of the joint that the user has named, if any. */
  static Joint jointWith(LabSettings settings) throws InputException {
    Joint joint = joint();
    if (settings.has(WITH) && EcoreUtil.copy(settings.entry(WITH)) instanceof Joint lender) {
      joint.setBearing(lender.getBearing());
      joint.setTension(lender.getTension());
      joint.setRotation(lender.getRotation());
    }
    return joint;
  }

  /** Of three slopes. */
  static TensionSpring tension(Skeleton curve) {
    TensionSpring pull = FACTORY.createTensionSpring();
    pull.setK1(slope(curve, 0));
    pull.setK2(slope(curve, 1));
    pull.setK3(slope(curve, 2));
    pull.setD1(brief(curve.corners()[0]));
    pull.setD2(brief(curve.corners()[1]));
    return pull;
  }

  static RotationSpring rotation(Skeleton curve) {
    RotationSpring turn = FACTORY.createRotationSpring();
    turn.setR1(slope(curve, 0));
    turn.setR2(slope(curve, 1));
    turn.setR3(slope(curve, 2));
    turn.setTheta1(brief(curve.corners()[0]));
    turn.setTheta2(brief(curve.corners()[1]));
    return turn;
  }

  /** Gives an outcome an entry, which keeps how it was made, and says what a joint lacks. */
  static void offer(
      LabResult outcome, Specification entry, Basis basis, String source, String recipe) {
    entry.setBasis(basis);
    entry.setSource(source);
    entry.setNote(recipe);
    if (entry instanceof Joint joint && outcome.entries().isEmpty()) {
      if (joint.getTension() == null) {
        outcome.say(TEXT.get("entry.crossing"));
      } else if (joint.getRotation() == null) {
        outcome.say(TEXT.get("entry.pin"));
      }
    }
    outcome.entry(entry);
  }

  /** The first sentence on a moment joint. */
  static String verdict(double stiffness, double peakMoment) {
    return TEXT.get(
        "group.verdict",
        DisplayUnit.KILONEWTON_METRE_PER_RADIAN.text(stiffness),
        DisplayUnit.KILONEWTON_METRE.text(peakMoment));
  }

  /** The table and the chart of the moment that a joint's entry gives in the solver. */
  static void showRotation(LabResult outcome, Joint joint) {
    Skeleton bearing = Skeletons.rotation(joint, 1).orElseThrow();
    CatalogueSpring specimen = CatalogueSpring.ofRotation(joint).orElseThrow();
    outcome.rows("skeleton", CurveUnits.ROTATION.corners(bearing));
    if (Skeletons.slack(joint, 1).isPresent()) {
      outcome.say(TEXT.get("entry.slack"));
    }
    outcome.chart(
        "moment",
        CurveUnits.ROTATION.chart(
            TEXT.get("chart.moment"),
            List.of(
                CurveUnits.ROTATION.series(
                    TEXT.get("series.entry"), specimen.envelope().points(), Chart.Style.LINE))));
  }

  static double brief(double value) {
    return Double.parseDouble(Numbers.brief(value));
  }

  private static double slope(Skeleton curve, int index) {
    List<CurveSample> points = EnvelopeCurve.of(curve).points();
    return brief(points.get(index).slopeTo(points.get(index + 1)));
  }
}
