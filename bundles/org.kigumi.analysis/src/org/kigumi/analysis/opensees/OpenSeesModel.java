package org.kigumi.analysis.opensees;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kigumi.analysis.HouseStructure;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.result.ElementPart;
import org.kigumi.solver.Vec3;
import org.kigumi.solver.element.Bars;
import org.kigumi.solver.element.BeamSection;
import org.kigumi.solver.element.Beams;
import org.kigumi.solver.element.Dampers;
import org.kigumi.solver.element.Diagonals;
import org.kigumi.solver.element.Fasteners;
import org.kigumi.solver.element.Joints;
import org.kigumi.solver.element.SlackJoints;
import org.kigumi.solver.law.Skeleton;
import org.kigumi.solver.law.Slack;
import org.kigumi.solver.structure.ElementList;
import org.kigumi.solver.structure.RestNode;
import org.kigumi.solver.structure.Support;

/** The nodes and elements of a house, as calls of the procedures in elements.tcl. */
final class OpenSeesModel {
  private static final Messages TEXT = Messages.of(OpenSeesModel.class);

  /** That of a joint across its member, in N/m. */
  private static final double SHEAR_STIFFNESS = 50e6;

  /** The most that HystereticSM takes. */
  private static final int MOST_CORNERS = 7;

  private final HouseStructure house;
  private final List<RestNode> nodes;
  private final TclScript script;
  private final Set<String> approximations;

  /** By a member's own node: the most that its joint carries in bending. */
  private final Map<Integer, Double> jointMoments = new HashMap<>();

  /**
   * @param approximations is given the key of each that the house needs
   */
  OpenSeesModel(HouseStructure house, TclScript script, Set<String> approximations) {
    this.house = house;
    this.script = script;
    this.approximations = approximations;
    nodes = house.structure().nodes();
  }

  void write() throws InputException {
    for (int node = 0; node < nodes.size(); node++) {
      node(node, nodes.get(node));
    }
    ElementList elements = house.structure().elements();
    for (int i = 0; i < elements.size(); i++) {
      if (elements.get(i).spec() instanceof Joints.Spec joint) {
        jointMoments.put(
            joint.memberNode(),
            joint.rotation().map(Skeleton::peakForce).orElse(0.0)
                + joint.widthRotation().map(Skeleton::peakForce).orElse(0.0));
      }
    }
    String owner = "";
    for (int i = 0; i < elements.size(); i++) {
      ElementPart part = house.parts().get(i);
      if (!part.element().equals(owner)) {
        owner = part.element();
        script.comment(owner + ", " + part.place());
      }
      element(Objects.requireNonNull(elements.get(i).spec()), owner);
    }
  }

  /** Each node that has a weight, followed by its share of them all. */
  static List<Number> shares(double[] weights) {
    double total = Arrays.stream(weights).sum();
    return IntStream.range(0, weights.length)
        .filter(node -> weights[node] > 0)
        .boxed()
        .<Number>flatMap(node -> Stream.of(node, weights[node] / total))
        .toList();
  }

  private void node(int tag, RestNode node) {
    Vec3 at = node.position();
    script.command("place", tag, at.x(), at.y(), at.z(), node.mass());
    switch (node.support()) {
      case FIXED -> script.command("fix", tag, "1 1 1 1 1 1");
      case PINNED -> script.command("fix", tag, "1 1 1 0 0 0");
      case LIFTING -> script.command("lifting", tag);
      case SLIDING -> {
        approximations.add("sliding");
        script.command("sliding", tag, node.friction().sliding());
      }
      case FREE -> {}
    }
  }

  private void element(Object spec, String owner) throws InputException {
    switch (spec) {
      case Beams.Spec beam -> beam(beam);
      case Joints.Spec joint -> joint(joint, Optional.empty());
      case SlackJoints.Spec loose -> joint(loose.joint(), Optional.of(loose));
      case Diagonals.Spec it ->
          script.command(
              "diagonal",
              it.start(),
              it.end(),
              span(it.start(), it.end()).length(),
              it.bayWidth(),
              brief(it.curve()),
              it.slipShare(),
              it.action().name().toLowerCase(Locale.ROOT));
      case Bars.Spec it ->
          script.command(
              "bar", it.start(), it.end(), span(it.start(), it.end()).length(), it.stiffness());
      case Fasteners.Spec it -> {
        approximations.add("skin");
        script.command(
            "fastener",
            it.frameNode(),
            it.skinNode(),
            axes(it.along(), it.normal().cross(it.along())),
            brief(it.curve()),
            brief(it.upward()),
            it.slipShare());
      }
      case Dampers.Spec it -> {
        if (Double.isFinite(it.viscosity()) && Double.isFinite(it.slipForce())) {
          approximations.add("relief");
        }
        script.command(
            "damper",
            it.start(),
            it.end(),
            span(it.start(), it.end()).length(),
            it.stiffness(),
            it.viscosity(),
            it.slipForce(),
            it.stroke());
      }
      default -> throw TEXT.refusal("unknown", owner);
    }
  }

  private void beam(Beams.Spec beam) {
    if (nodes.get(beam.start()).support() == Support.FIXED
        && nodes.get(beam.end()).support() == Support.FIXED) {
      return;
    }
    Vec3 span = span(beam.start(), beam.end());
    Vec3 depthAxis = span.cross(beam.widthAxis()).unit();
    BeamSection section = beam.section();
    double weakest =
        section.bendingStrength()
            * section.width()
            * section.depth()
            * Math.min(section.width(), section.depth())
            / 6;
    // An end in a weaker joint never hinges, and leaving its hinge out saves a third of the
    // equations.
    List<Integer> hinged =
        Stream.of(beam.start(), beam.end())
            .map(node -> jointMoments.getOrDefault(node, weakest) < weakest ? 0 : 1)
            .toList();
    script.command(
        "beam",
        beam.start(),
        beam.end(),
        hinged,
        span.unit(),
        depthAxis.cross(span.unit()),
        depthAxis,
        span.length(),
        section.width(),
        section.depth(),
        section.modulus(),
        section.torsionalRigidity(),
        section.bendingStrength(),
        section.breakingRotation());
  }

  private void joint(Joints.Spec joint, Optional<SlackJoints.Spec> loose) {
    Joints.Housing housing = joint.housing();
    Optional<Slack> strong = loose.map(SlackJoints.Spec::slack);
    Optional<Slack> weak = loose.map(SlackJoints.Spec::widthSlack);
    loose.ifPresent(slack -> approximations.add("slack"));
    script.command(
        "joint",
        joint.frameNode(),
        joint.memberNode(),
        axes(joint.axis(), joint.widthAxis()),
        joint.tension(),
        joint.bearing(),
        List.of(SHEAR_STIFFNESS, housing.widthShear()),
        List.of(SHEAR_STIFFNESS, housing.depthShear()),
        List.of(Math.max(1, housing.twistStiffness()), housing.twistStrength()),
        joint.rotation().map(curve -> afterPlay(curve, strong)),
        joint.widthRotation().map(curve -> afterPlay(curve, weak)),
        strong.map(slack -> List.of(slack.gripStiffness(), slack.grip())),
        weak.map(slack -> List.of(slack.gripStiffness(), slack.grip())));
  }

  private static Skeleton afterPlay(Skeleton curve, Optional<Slack> slack) {
    double play = slack.map(Slack::play).orElse(0.0);
    return play > 0 ? curve.delayed(play) : curve;
  }

  /** With as few corners as OpenSees takes. Each one that goes is that nearest the line past it. */
  private Skeleton brief(Skeleton curve) {
    List<Double> corners =
        Arrays.stream(curve.corners()).boxed().collect(Collectors.toCollection(ArrayList::new));
    while (corners.size() > MOST_CORNERS) {
      approximations.add("corners");
      corners.remove(
          IntStream.range(1, corners.size() - 1)
              .boxed()
              .min(
                  Comparator.comparingDouble(
                      i -> offLine(curve, corners.get(i - 1), corners.get(i), corners.get(i + 1))))
              .orElseThrow()
              .intValue());
    }
    return Skeleton.of(
        corners.stream().flatMapToDouble(at -> DoubleStream.of(at, curve.force(at))).toArray());
  }

  private static double offLine(Skeleton curve, double from, double at, double to) {
    return Math.abs(
        curve.force(at)
            - curve.force(from)
            - (curve.force(to) - curve.force(from)) * (at - from) / (to - from));
  }

  private Vec3 span(int start, int end) {
    return nodes.get(end).position().minus(nodes.get(start).position());
  }

  private static List<Double> axes(Vec3 first, Vec3 second) {
    return Stream.of(first, second)
        .flatMapToDouble(axis -> Arrays.stream(axis.unit().toArray()))
        .boxed()
        .toList();
  }
}
