package org.kigumi.cad.framing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.kigumi.cad.mapping.DefaultSpecification;
import org.kigumi.cad.survey.CadElement;
import org.kigumi.cad.survey.CadSolid;
import org.kigumi.geometry.Interval;
import org.kigumi.geometry.Segment;
import org.kigumi.model.Role;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/** A timber on its way into the house. */
final class DraftMember {
  /** How it lies. */
  enum Lie {
    UPRIGHT,
    LEVEL,
    SLOPED
  }

  /** An upright this tall holds up a storey. */
  static final double TALL = 1.5;

  /** Studs and lintels are no thicker. */
  static final double THIN = 0.06;

  /** As the file has it. */
  final CadSolid.Bar bar;

  final Lie lie;

  /** What its name says that it is for; may be empty. */
  final String purpose;

  /** Whether the file lacks it. Its bar then has the source that needs it. */
  final boolean added;

  /** The other elements of the file that have gone into it. */
  final List<CadElement> merged = new ArrayList<>();

  /** Where it runs through another timber, and by what joint. */
  final Map<Vec3, DefaultSpecification> crossings = new LinkedHashMap<>();

  Segment axis;

  DraftMember(CadSolid.Bar bar, String purpose, boolean added) {
    this.bar = bar;
    this.purpose = purpose;
    this.added = added;
    lie = lieOf(bar.axis());
    axis = bar.axis();
  }

  /** One that the file lacks, 105 mm wide. */
  static DraftMember assumed(CadElement needer, Role role, Segment axis, double depth) {
    return new DraftMember(
        new CadSolid.Bar(
            needer,
            axis,
            CadSolid.Bar.unrolled(axis, lieOf(axis) == Lie.UPRIGHT),
            0.105,
            depth,
            List.of(),
            List.of()),
        role.getLiteral(),
        true);
  }

  /** Within 20 mm and one in a hundred. */
  static Lie lieOf(Segment axis) {
    double slack = Math.min(0.02 + 0.01 * axis.length(), 0.2 * axis.length());
    return axis.inPlan().length() <= slack
        ? Lie.UPRIGHT
        : Math.abs(axis.extent().z()) <= slack ? Lie.LEVEL : Lie.SLOPED;
  }

  CadElement source() {
    return bar.source();
  }

  boolean is(Role role) {
    return purpose.equals(role.getLiteral());
  }

  boolean isUpright() {
    return lie == Lie.UPRIGHT;
  }

  boolean isLevel() {
    return lie == Lie.LEVEL;
  }

  /** Whether it is level, and no beam or sill of a floor. */
  boolean isSecondary() {
    return isLevel()
        && (is(Role.LINTEL)
            || is(Role.NUKI)
            || is(Role.PURLIN)
            || is(Role.RAINBOW_BEAM)
            || bar.heights().length() <= THIN + 0.02 && purpose.isEmpty());
  }

  /** Half its thickest side. */
  double girth() {
    return Math.max(bar.width(), bar.depth()) / 2;
  }

  /** Whether the file has this column go on below a level timber, and not stand on it. */
  boolean passesUnder(DraftMember tie) {
    return bar.heights().low() < tie.bar.heights().low() - LineAlignment.REACH;
  }

  double z() {
    return axis.start().z();
  }

  Interval heights() {
    return Interval.between(axis.start().z(), axis.end().z());
  }

  List<Vec3> ends() {
    return List.of(axis.start(), axis.end());
  }

  /** From its middle toward an end: 0 for its start, or 1. */
  Vec3 outward(int end) {
    return axis.extent().unit().times(end == 0 ? -1 : 1);
  }

  void moveEnd(int end, Vec3 to) {
    axis = end == 0 ? new Segment(to, axis.end()) : new Segment(axis.start(), to);
  }

  void move(UnaryOperator<Vec3> change) {
    axis = new Segment(change.apply(axis.start()), change.apply(axis.end()));
  }

  boolean crossesAt(Vec3 point) {
    return crossings.keySet().stream()
        .anyMatch(other -> other.minus(point).length() <= 2 * Positions.TOLERANCE);
  }

  DraftMember part(Segment part) {
    DraftMember draft = new DraftMember(bar, purpose, added);
    draft.axis = part;
    draft.merged.addAll(merged);
    crossings.forEach(
        (point, joint) -> {
          if (part.passes(point)) {
            draft.crossings.put(point, joint);
          }
        });
    return draft;
  }
}
