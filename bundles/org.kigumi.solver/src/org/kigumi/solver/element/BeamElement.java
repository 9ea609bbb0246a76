package org.kigumi.solver.element;

import java.util.List;
import java.util.function.IntFunction;
import org.kigumi.solver.Damage;
import org.kigumi.solver.Damping;
import org.kigumi.solver.Probe;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.law.BeamColumn;
import org.kigumi.solver.law.HingedBending;
import org.kigumi.solver.law.LinearSpring;
import org.kigumi.solver.node.NodeState;
import org.kigumi.solver.node.SymmetricTensor;
import org.kigumi.solver.node.TurnedAxis;

/** One of {@link Beams}. */
final class BeamElement extends TwoNodeElement {
  /** The allowance, in N/m, for the sway stiffness 12EI/L³. */
  private static final double SWAY_ALLOWANCE = 6e6;

  /** In rad: no end of a beam that stands bends further. */
  private static final double MOST_BEND = 0.15;

  // Cauchy's inequality shares the axial spring of a bowed beam out over its stretch and the turn
  // of
  // each end, with weights whose inverses sum to one.
  private static final double STRETCH_WEIGHT = 1.25;
  private static final double LEVER_WEIGHT = 10;

  /** The share of its bending stiffness that an unbroken beam has about other axes, as it bends. */
  private static final double SKEW_SHARE = 0.02;

  private final double restLength;

  // Toward the section's width and depth, at the ends a and b. Which way each points changes no
  // load.
  private final TurnedAxis wa;
  private final TurnedAxis da;
  private final TurnedAxis wb;
  private final TurnedAxis db;

  private final BeamColumn law;
  private final LinearSpring torsion;
  private final Beams.Spec spec;

  BeamElement(Beams.Spec spec, IntFunction<NodeState> nodes) {
    super(spec.start(), spec.end(), nodes);
    this.spec = spec;
    Vec3 span = span();
    Vec3 depth = span.cross(spec.widthAxis());
    restLength = span.length();
    wa = a.axisAlong(depth.cross(span));
    da = a.axisAlong(depth);
    wb = b.axisAlong(wa.atRest());
    db = b.axisAlong(da.atRest());
    BeamSection section = spec.section();
    torsion = new LinearSpring(this, section.torsionalRigidity() / restLength, false);
    law =
        new BeamColumn(
            this,
            new BeamColumn.Axis(
                section.axialRigidity() / restLength,
                section.tensileStrength() * section.area(),
                section.compressiveStrength() * section.area(),
                section.breakingSlip()),
            plane(section.width(), spec.bracedTowardWidth()),
            plane(section.depth(), spec.bracedTowardDepth()));
  }

  private HingedBending.Plane plane(double side, boolean braced) {
    BeamSection section = spec.section();
    // Across less than the depth, a load goes straight to its support as through a strut.
    double strut = Math.max(1, side / restLength);
    return new HingedBending.Plane(
        restLength,
        section.bendingRigidity(side) / restLength,
        1 / (strut * strut),
        section.hingeMoment(side),
        section.breakingRotation(),
        strut * section.shearCapacity(),
        section.breakingSlip(),
        !braced);
  }

  @Override
  void setDamping(Damping damping) {
    BeamSection section = spec.section();
    double axialGain =
        damping.cappedGain(section.axialRigidity() / restLength, Damping.STIFF_ALLOWANCE);
    law.setAxialGain(axialGain);
    torsion.setGain(axialGain);
    law.towardWidth.setGain(damping.cappedGain(sway(section.width()), SWAY_ALLOWANCE));
    law.towardDepth.setGain(damping.cappedGain(sway(section.depth()), SWAY_ALLOWANCE));
  }

  /** 12EI/L³, but for a piece shorter than its side: that is no stiffer across than along. */
  private double sway(double side) {
    return spec.section().axialRigidity()
        / restLength
        * Math.min(1, side * side / (restLength * restLength));
  }

  /** With n the chord's direction. */
  @Override
  boolean step() {
    double spanX = b.x - a.x;
    double spanY = b.y - a.y;
    double spanZ = b.z - a.z;
    double length = Math.sqrt(spanX * spanX + spanY * spanY + spanZ * spanZ);
    double perLength = 1 / length;
    double nx = spanX * perLength;
    double ny = spanY * perLength;
    double nz = spanZ * perLength;

    // An end's rotation from the chord shows as the chord's component along the section's axes.
    boolean wasWhole = damage() == Damage.INTACT;
    double tension =
        law.drive(
            length - restLength,
            wa.dot(nx, ny, nz),
            wb.dot(nx, ny, nz),
            da.dot(nx, ny, nz),
            db.dot(nx, ny, nz));
    boolean parted = law.isSevered() && torsion.stiffness() > 0;
    if (parted) {
      torsion.remove();
    }

    // The twist is (da·wb − db·wa)/2.
    double torque = 0.5 * torsion.drive(0.5 * (da.dot(wb) - db.dot(wa)));
    double tx = torque * (da.y * wb.z - da.z * wb.y + db.y * wa.z - db.z * wa.y);
    double ty = torque * (da.z * wb.x - da.x * wb.z + db.z * wa.x - db.x * wa.z);
    double tz = torque * (da.x * wb.y - da.y * wb.x + db.x * wa.y - db.y * wa.x);

    // Each end's two moments, laid along the axes toward which they bend.
    double widthward = law.towardWidth.startMoment();
    double depthward = law.towardDepth.startMoment();
    double ax = widthward * wa.x + depthward * da.x;
    double ay = widthward * wa.y + depthward * da.y;
    double az = widthward * wa.z + depthward * da.z;
    widthward = law.towardWidth.endMoment();
    depthward = law.towardDepth.endMoment();
    double bx = widthward * wb.x + depthward * db.x;
    double by = widthward * wb.y + depthward * db.y;
    double bz = widthward * wb.z + depthward * db.z;
    a.addMoment(ny * az - nz * ay - tx, nz * ax - nx * az - ty, nx * ay - ny * ax - tz);
    b.addMoment(ny * bz - nz * by + tx, nz * bx - nx * bz + ty, nx * by - ny * bx + tz);

    // Shear is their sum over the length. Its part along the chord gives wa.y to the axial force.
    double shearX = perLength * (ax + bx);
    double shearY = perLength * (ay + by);
    double shearZ = perLength * (az + bz);
    double axial = tension - (shearX * nx + shearY * ny + shearZ * nz);
    double forceX = shearX + axial * nx;
    double forceY = shearY + axial * ny;
    double forceZ = shearZ + axial * nz;
    a.addForce(forceX, forceY, forceZ);
    b.addForce(-forceX, -forceY, -forceZ);
    return parted || wasWhole && damage() != Damage.INTACT;
  }

  @Override
  public double along() {
    boolean bows = !spec.bracedTowardWidth() || !spec.bracedTowardDepth();
    return Math.max(0, (bows ? STRETCH_WEIGHT : 1) * law.dampedStiffness() - everyWay());
  }

  /**
   * With a sway v, bending gives D·(θa + θb − 2v/L)² + S·(θa − θb)². The first term is at most
   * 2D·(θa + θb)² + 8D·v²/L².
   */
  @Override
  public double everyWay() {
    return 8
        * Math.max(law.towardWidth.dampedDoubleCurvature(), law.towardDepth.dampedDoubleCurvature())
        / (restLength * restLength);
  }

  @Override
  public void addTurning(
      double factor, boolean inAnyState, SymmetricTensor atStart, SymmetricTensor atEnd) {
    BeamSection section = spec.section();
    double widthward = factor * turning(law.towardWidth, section.width(), spec.bracedTowardWidth());
    double depthward = factor * turning(law.towardDepth, section.depth(), spec.bracedTowardDepth());
    double twist = factor * 2 * torsion.dampedStiffness();
    double stiffer = Math.max(widthward, depthward);
    if (inAnyState || damage() != Damage.INTACT) { // past a hinge, the axes may lie any way
      atStart.add(stiffer + twist);
      atEnd.add(stiffer + twist);
    } else {
      addByAxis(atStart, widthward, depthward, twist, SKEW_SHARE * stiffer);
      addByAxis(atEnd, widthward, depthward, twist, SKEW_SHARE * stiffer);
    }
  }

  private void addByAxis(
      SymmetricTensor sum, double widthward, double depthward, double twist, double skew) {
    sum.add(twist + skew);
    sum.add(widthward - twist, da.atRest());
    sum.add(depthward - twist, wa.atRest());
  }

  /**
   * In one plane. An end that is bent by θ stretches a bowed beam by L·θ/6 for each further radian.
   * Before it hinges, θ is at most M·L/2EI.
   */
  private double turning(HingedBending plane, double side, boolean braced) {
    double bend =
        spec.section().hingeMoment(side) * restLength / (2 * spec.section().bendingRigidity(side));
    double lever = braced ? 0 : restLength / 6 * Math.min(MOST_BEND, bend);
    return Math.max(4 * plane.dampedDoubleCurvature(), 2 * plane.dampedSingleCurvature())
        + LEVER_WEIGHT * law.dampedStiffness() * lever * lever;
  }

  @Override
  List<Probe> probes() {
    return List.of(law.towardWidth.probe(), law.towardDepth.probe());
  }
}
