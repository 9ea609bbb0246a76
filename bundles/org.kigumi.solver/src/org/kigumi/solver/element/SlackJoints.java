package org.kigumi.solver.element;

import java.util.Optional;
import org.kigumi.solver.SetFactory;
import org.kigumi.solver.law.Slack;

/** {@link Joints} whose rotation springs have initial slack. */
public final class SlackJoints {
  /**
   * @param joint its rotation curves are those of bearing, and start where the play ends
   * @param slack toward the member's depth, in rad and N·m
   * @param widthSlack the same toward its width
   */
  public record Spec(Joints.Spec joint, Slack slack, Slack widthSlack) {
    public Spec {
      if (joint.rotation().isEmpty() && joint.widthRotation().isEmpty()) {
        throw new IllegalArgumentException("a pin can have no slack");
      }
    }

    /** Alike about both axes. */
    public Spec(Joints.Spec joint, Slack slack) {
      this(joint, slack, slack);
    }
  }

  public static final SetFactory<Spec> FACTORY =
      (specs, atRest, damping) ->
          new Joints(
              specs,
              atRest,
              damping,
              (spec, nodes) -> new JointElement(spec.joint(), Optional.of(spec), nodes));

  private SlackJoints() {}
}
