package org.kigumi.edit.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kigumi.analysis.spi.Skeletons;
import org.kigumi.geometry.PlanePoint;
import org.kigumi.io.Messages;
import org.kigumi.model.Curve;
import org.kigumi.model.Joint;
import org.kigumi.model.RotationSpring;
import org.kigumi.model.Specification;

/**
 * One curve of a specification in the units of its fields, as far as it has been typed.
 *
 * @param deformation the title of the horizontal axis
 * @param force that of the vertical
 */
public record SpecificationCurve(String deformation, String force, List<PlanePoint> points) {
  private static final Messages TEXT = Messages.of(SpecificationCurve.class);

  /** None for an entry that has no curve. */
  public static List<SpecificationCurve> of(Specification entry) {
    List<SpecificationCurve> plots = new ArrayList<>();
    if (entry instanceof Curve curve) {
      plots.add(
          of(
              "shear",
              1e3,
              curve.getPoints().stream()
                  .map(point -> new PlanePoint(point.getDeformation(), point.getForce()))));
    } else if (entry instanceof Joint joint) {
      Optional.ofNullable(joint.getTension())
          .ifPresent(
              pull ->
                  plots.add(
                      of(
                          "tension",
                          1e3,
                          corners(
                              pull.getK1(),
                              pull.getK2(),
                              pull.getK3(),
                              pull.getD1(),
                              pull.getD2()))));
      Optional.ofNullable(joint.getRotation())
          .ifPresent(turn -> plots.add(of("moment", 1, withSlack(turn))));
      Optional.ofNullable(joint.getWeakRotation())
          .ifPresent(turn -> plots.add(of("weakMoment", 1, withSlack(turn))));
    }
    return plots;
  }

  private static SpecificationCurve of(
      String key, double deformationFactor, Stream<PlanePoint> corners) {
    return new SpecificationCurve(
        TEXT.get("plot." + key + ".x"),
        TEXT.get("plot." + key + ".y"),
        Stream.concat(Stream.of(new PlanePoint(0, 0)), corners)
            .map(corner -> new PlanePoint(corner.x() * deformationFactor, corner.y() / 1e3))
            .filter(corner -> Double.isFinite(corner.length()))
            .toList());
  }

  /** Where friction lets go is a corner only if that is within the play. */
  private static Stream<PlanePoint> withSlack(RotationSpring turn) {
    List<PlanePoint> bearing =
        corners(turn.getR1(), turn.getR2(), turn.getR3(), turn.getTheta1(), turn.getTheta2())
            .toList();
    if (turn.getPlay() == 0 && turn.getGrip() == 0) {
      return bearing.stream();
    }
    double stiffness = Skeletons.gripStiffness(turn);
    return Stream.of(
            Stream.of(
                new PlanePoint(Math.min(turn.getPlay(), turn.getGrip() / stiffness), 0),
                new PlanePoint(turn.getPlay(), 0)),
            bearing.stream().map(corner -> new PlanePoint(corner.x() + turn.getPlay(), corner.y())))
        .flatMap(corners -> corners)
        .map(
            corner ->
                new PlanePoint(
                    corner.x(), corner.y() + Math.min(turn.getGrip(), stiffness * corner.x())));
  }

  /** Not the solver's skeleton, which would refuse a curve that is half typed. */
  private static Stream<PlanePoint> corners(
      double first, double second, double third, double corner, double peak) {
    double peakForce = first * corner + second * (peak - corner);
    return Stream.of(
        new PlanePoint(corner, first * corner),
        new PlanePoint(peak, peakForce),
        new PlanePoint(peak - peakForce / third, 0));
  }
}
