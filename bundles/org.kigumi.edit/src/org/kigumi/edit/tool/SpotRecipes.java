package org.kigumi.edit.tool;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.analysis.frame.SpanAxis;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.edit.EditValidator;
import org.kigumi.edit.build.MemberInsertion;
import org.kigumi.edit.form.FormField;
import org.kigumi.geometry.PlanePoint;
import org.kigumi.geometry.Segment;
import org.kigumi.io.Messages;
import org.kigumi.model.Foot;
import org.kigumi.model.Footing;
import org.kigumi.model.InnerJoint;
import org.kigumi.model.Joint;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.Member;
import org.kigumi.model.PointWeight;
import org.kigumi.model.Spot;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/** The tools for what sits at one point of the frame. */
final class SpotRecipes {
  private static final Messages TEXT = Messages.of(SpotRecipes.class);

  /** How far from a member's centre line a click may be, in m. */
  private static final double REACH = 0.12;

  private SpotRecipes() {}

  static List<ToolDefinition> all() {
    return List.of(
        innerJoint("splice", Literals.SPLICE, "strap-bolt"),
        innerJoint("crossing", Literals.CROSSING, "nuki-1-through"),
        new ToolDefinition(
            "weight",
            ToolDefinition.Group.JOINTS,
            Literals.POINT_WEIGHT,
            ToolTarget.POINT,
            ToolTarget.POINT,
            (library, sheet) -> {
              PointWeight weight = KigumiFactory.eINSTANCE.createPointWeight();
              weight.setWeight(1000);
              return onFrame(
                  weight,
                  new ElementPrototypes(library).options(weight, Literals.POINT_WEIGHT__WEIGHT));
            }),
        new ToolDefinition(
            "foot",
            ToolDefinition.Group.GROUND,
            Literals.FOOT,
            ToolTarget.POINT,
            ToolTarget.POINT,
            (library, sheet) -> {
              Foot foot = KigumiFactory.eINSTANCE.createFoot();
              foot.setFooting(Footing.SLIDING);
              return onFrame(
                  foot,
                  new ElementPrototypes(library)
                      .options(
                          foot,
                          Literals.FOOT__FOOTING,
                          Literals.FOOT__STATIC_FRICTION,
                          Literals.FOOT__KINETIC_FRICTION,
                          Literals.FOOT__STONE_SIZE));
            }));
  }

  private static ConfiguredTool onFrame(Spot pattern, List<FormField> options) {
    return new ConfiguredTool(
        options,
        (joinery, gesture) -> {
          if (!joinery.isOnFrame(gesture.start(), pattern)) {
            throw TEXT.refusal("spot.offFrame");
          }
          EditValidator.requireSound(
              joinery.house(), List.of(joinery.context().add(pattern, gesture.start())));
        });
  }

  private static ToolDefinition innerJoint(String id, EClass type, String usual) {
    return new ToolDefinition(
        id,
        ToolDefinition.Group.JOINTS,
        type,
        ToolTarget.POINT,
        ToolTarget.POINT,
        (library, sheet) -> {
          InnerJoint pattern = (InnerJoint) EcoreUtil.create(type);
          pattern.setJoint(library.entry(Joint.class, usual));
          return new ConfiguredTool(
              new ElementPrototypes(library).options(pattern, Literals.INNER_JOINT__JOINT),
              (joinery, gesture) -> {
                // The lowest first, so that clicks on a plan work their way up a column's nuki; and
                // a column last.
                for (Member member :
                    joinery.members().stream()
                        .filter(gesture.sheet()::shows)
                        .sorted(Comparator.comparing(Positions::isUpright))
                        .toList()) {
                  Optional<Vec3> point =
                      pointOn(member, gesture)
                          .filter(
                              at ->
                                  isFree(joinery, member, at)
                                      && (type != Literals.CROSSING
                                          || joinery.isOnFrame(at, member)));
                  if (point.isPresent()) {
                    InnerJoint joint = joinery.context().add(pattern, point.get());
                    joint.setMember(member);
                    EditValidator.requireSound(joinery.house(), List.of(joint));
                    return;
                  }
                }
                throw TEXT.refusal(id + ".nowhere");
              });
        });
  }

  private static Optional<Vec3> pointOn(Member member, DragGesture gesture) {
    Segment line = SpanAxis.of(member);
    PlanePoint start = gesture.sheet().project(line.start());
    PlanePoint end = gesture.sheet().project(line.end());
    PlanePoint nearest = gesture.from().nearestOn(start, end);
    if (nearest.minus(gesture.from()).length() > REACH || end.minus(start).length() < REACH) {
      return Optional.empty();
    }
    return Optional.of(
            line.at(line.length() * nearest.minus(start).length() / end.minus(start).length()))
        .filter(line::passes);
  }

  private static boolean isFree(MemberInsertion joinery, Member member, Vec3 point) {
    return ElementPoints.placed(joinery.house(), InnerJoint.class).stream()
        .noneMatch(
            joint ->
                joint.getMember() == member
                    && ElementPoints.same(Geometry.point(joint.getAt()), point));
  }
}
