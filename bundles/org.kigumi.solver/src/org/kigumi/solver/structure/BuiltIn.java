package org.kigumi.solver.structure;

import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.kigumi.solver.SetFactory;
import org.kigumi.solver.element.Bars;
import org.kigumi.solver.element.Beams;
import org.kigumi.solver.element.Dampers;
import org.kigumi.solver.element.Diagonals;
import org.kigumi.solver.element.EasedBeams;
import org.kigumi.solver.element.Fasteners;
import org.kigumi.solver.element.Joints;
import org.kigumi.solver.element.SlackJoints;
import org.kigumi.solver.law.Slack;

/**
 * An element of the solver's own kinds, which is known to read and push only its two nodes, and so
 * can be put in any patch.
 *
 * @param cost of a step, in diagonals
 */
public record BuiltIn(SetFactory<?> factory, int start, int end, int cost, Mover mover) {
  static final Set<SetFactory<?>> FACTORIES =
      Set.of(
          Beams.FACTORY,
          Joints.FACTORY,
          SlackJoints.FACTORY,
          Diagonals.FACTORY,
          Fasteners.FACTORY,
          Bars.FACTORY,
          Bars.SHEATHING_FACTORY,
          Dampers.FACTORY);

  /** Makes the same spec between nodes of other numbers. */
  @FunctionalInterface
  private interface Mover {
    public Object between(int start, int end);
  }

  /** Empty for a plug-in's element, even one that is described as ours are. */
  public static Optional<BuiltIn> of(ElementList.Entry<?> entry) {
    return FACTORIES.contains(entry.factory()) || entry.spec() instanceof EasedBeams.Spec
        ? Optional.of(of(entry.factory(), Objects.requireNonNull(entry.spec())))
        : Optional.empty();
  }

  @SuppressWarnings("unchecked") // the moved spec is of the type that its factory was given
  public ElementList.Entry<?> between(int newStart, int newEnd) {
    return new ElementList.Entry<>((SetFactory<Object>) factory, mover.between(newStart, newEnd));
  }

  private static BuiltIn of(SetFactory<?> factory, Object spec) {
    return switch (spec) {
      case Beams.Spec it ->
          new BuiltIn(factory, it.start(), it.end(), 3, (a, b) -> moved(it, a, b));
      case EasedBeams.Spec(Beams.Spec it, double limit) ->
          new BuiltIn(
              factory,
              it.start(),
              it.end(),
              3,
              (a, b) -> new EasedBeams.Spec(moved(it, a, b), limit));
      case Joints.Spec it ->
          new BuiltIn(factory, it.frameNode(), it.memberNode(), 3, (a, b) -> moved(it, a, b));
      case SlackJoints.Spec(Joints.Spec it, Slack slack, Slack widthSlack) ->
          new BuiltIn(
              factory,
              it.frameNode(),
              it.memberNode(),
              6,
              (a, b) -> new SlackJoints.Spec(moved(it, a, b), slack, widthSlack));
      case Diagonals.Spec it ->
          new BuiltIn(
              factory,
              it.start(),
              it.end(),
              1,
              (a, b) ->
                  new Diagonals.Spec(a, b, it.bayWidth(), it.curve(), it.slipShare(), it.action()));
      case Fasteners.Spec it ->
          new BuiltIn(
              factory,
              it.frameNode(),
              it.skinNode(),
              4,
              (a, b) ->
                  new Fasteners.Spec(a, b, it.normal(), it.along(), it.curve(), it.slipShare()));
      case Bars.Spec it ->
          new BuiltIn(
              factory, it.start(), it.end(), 2, (a, b) -> new Bars.Spec(a, b, it.stiffness()));
      case Dampers.Spec it ->
          new BuiltIn(
              factory,
              it.start(),
              it.end(),
              2,
              (a, b) ->
                  new Dampers.Spec(
                      a, b, it.stiffness(), it.viscosity(), it.slipForce(), it.stroke()));
      default -> throw new IllegalArgumentException(spec.toString());
    };
  }

  private static Joints.Spec moved(Joints.Spec joint, int start, int end) {
    return new Joints.Spec(
        start,
        end,
        joint.axis(),
        joint.widthAxis(),
        joint.tension(),
        joint.bearing(),
        joint.rotation(),
        joint.widthRotation(),
        joint.housing());
  }

  private static Beams.Spec moved(Beams.Spec beam, int start, int end) {
    return new Beams.Spec(
        start,
        end,
        beam.widthAxis(),
        beam.section(),
        beam.bracedTowardWidth(),
        beam.bracedTowardDepth());
  }
}
