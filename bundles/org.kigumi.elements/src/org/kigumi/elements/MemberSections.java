package org.kigumi.elements;

import org.kigumi.model.Basis;
import org.kigumi.model.Member;
import org.kigumi.model.Timber;
import org.kigumi.solver.element.BeamSection;

/** The sections of members, with the strengths that notches and decay leave. */
final class MemberSections {
  // Over the bending strength, as for the ungraded softwoods of Notification 2000-1452. A timber
  // that gives only Fb gets these, and so keeps its basis, design or as tested.
  private static final double COMPRESSION = 0.78;
  private static final double TENSION = 0.6;
  private static final double SHEAR = 0.08;

  /** In Pa. Design values in shear do not rise with the grade, and this is the least of them. */
  private static final double DESIGN_SHEAR = 1.8e6;

  private MemberSections() {}

  static BeamSection of(Member member) {
    Timber timber = member.getTimber();
    double bending = timber.getBendingStrength();
    double net = timber.getSectionFactor() * member.getStrengthFactor();
    double usualShear =
        timber.getBasis() == Basis.DESIGN
            ? Math.min(DESIGN_SHEAR, SHEAR * bending)
            : SHEAR * bending;
    return new BeamSection(
        member.getWidth(),
        member.getDepth(),
        timber.getModulus(),
        net * bending,
        timber.getBreakingRotation(),
        net
            * (timber.isSetCompressiveStrength()
                ? timber.getCompressiveStrength()
                : COMPRESSION * bending),
        net * (timber.isSetTensileStrength() ? timber.getTensileStrength() : TENSION * bending),
        member.getStrengthFactor()
            * (timber.isSetShearStrength() ? timber.getShearStrength() : usualShear));
  }

  /** Of a joint that holds the section: that of a length as long as its longer side. */
  static double twistStiffness(BeamSection section) {
    return section.torsionalRigidity() / Math.max(section.width(), section.depth());
  }
}
