package org.kigumi.edit.tool;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.diagnostics.InputException;
import org.kigumi.drawing.DrawingSheet;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.drawing.FramingPlan;
import org.kigumi.edit.EditValidator;
import org.kigumi.edit.SpecificationLibrary;
import org.kigumi.edit.build.DefaultTimbers;
import org.kigumi.edit.build.MemberInsertion;
import org.kigumi.edit.build.StoreyExtent;
import org.kigumi.edit.form.DelegatingField;
import org.kigumi.edit.form.FormField;
import org.kigumi.edit.form.NumberField;
import org.kigumi.geometry.Segment;
import org.kigumi.io.Messages;
import org.kigumi.model.Crossing;
import org.kigumi.model.Element;
import org.kigumi.model.Joint;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.Member;
import org.kigumi.model.Role;
import org.kigumi.solver.Vec3;

/** The tools for single timbers. */
final class MemberRecipes {
  private static final Messages TEXT = Messages.of(MemberRecipes.class);

  /** What a tool does with its pattern. */
  @FunctionalInterface
  private interface Laying {
    void lay(MemberInsertion joinery, DragGesture gesture, Member pattern) throws InputException;
  }

  private MemberRecipes() {}

  static List<ToolDefinition> all() {
    return List.of(
        member(
            "column",
            Role.COLUMN,
            ToolTarget.POINT,
            ToolTarget.POINT,
            (joinery, gesture, pattern) -> column(joinery, gesture, pattern, 1)),
        member(
            "throughColumn",
            Role.THROUGH_COLUMN,
            ToolTarget.POINT,
            ToolTarget.POINT,
            (joinery, gesture, pattern) -> column(joinery, gesture, pattern, 2)),
        member("beam", Role.BEAM, ToolTarget.LINE, ToolTarget.LINE, MemberRecipes::beam),
        member("strut", Role.STRUT, ToolTarget.NONE, ToolTarget.LINE, MemberRecipes::strut),
        new ToolDefinition(
            "nuki",
            ToolDefinition.Group.FRAME,
            Literals.MEMBER,
            ToolTarget.LINE,
            ToolTarget.LINE,
            MemberRecipes::nuki));
  }

  private static ToolDefinition member(
      String id, Role role, ToolTarget onPlan, ToolTarget onElevation, Laying laying) {
    return new ToolDefinition(
        id,
        ToolDefinition.Group.FRAME,
        Literals.MEMBER,
        onPlan,
        onElevation,
        (library, sheet) -> {
          DefaultTimbers kit = DefaultTimbers.of(library.house());
          double z = sheet instanceof FramingPlan plan ? plan.z() : Double.NaN;
          Member pattern =
              role == Role.BEAM && sheet instanceof FramingPlan
                  ? kit.like(kit.levelRole(z), kit.sillHeight(z))
                  : kit.like(role, z);
          return new ConfiguredTool(
              options(library, pattern),
              (joinery, gesture) -> {
                Set<Element> before = new HashSet<>(joinery.members());
                laying.lay(joinery, gesture, pattern);
                EditValidator.requireSound(
                    joinery.house(),
                    joinery.members().stream().filter(member -> !before.contains(member)).toList());
              });
        });
  }

  private static List<FormField> options(SpecificationLibrary library, Member pattern) {
    ElementPrototypes patterns = new ElementPrototypes(library);
    List<FormField> options =
        new ArrayList<>(
            patterns.options(
                pattern, Literals.MEMBER__TIMBER, Literals.MEMBER__WIDTH, Literals.MEMBER__DEPTH));
    options.add(
        DelegatingField.all(
            TEXT.get("option.joints"),
            patterns.choice(pattern, Literals.MEMBER__START_JOINT),
            patterns.choice(pattern, Literals.MEMBER__END_JOINT)));
    return options;
  }

  private static void column(
      MemberInsertion joinery, DragGesture gesture, Member pattern, int storeys)
      throws InputException {
    Vec3 at = gesture.start();
    StoreyExtent heights = StoreyExtent.around(joinery.house(), at.z());
    double top =
        storeys == 1 ? heights.top() : StoreyExtent.around(joinery.house(), heights.top()).top();
    Segment shaft =
        new Segment(new Vec3(at.x(), at.y(), heights.bottom()), new Vec3(at.x(), at.y(), top));
    if (storeys > 1) {
      // It takes the place of the columns that walls have brought.
      joinery
          .context()
          .remove(
              joinery.members().stream()
                  .filter(
                      member ->
                          member.getRole() == Role.COLUMN
                              && ElementPoints.of(member).stream().allMatch(shaft::holds))
                  .toList());
    }
    joinery.lay(pattern, shaft);
  }

  private static void beam(MemberInsertion joinery, DragGesture gesture, Member pattern)
      throws InputException {
    Segment line = gesture.line();
    Vec3 rise =
        Vec3.Z.times(
            gesture.isOnPlan() ? joinery.kit().sillHeight(line.start().z()) - line.start().z() : 0);
    Member beam = EcoreUtil.copy(pattern);
    beam.setRole(
        ElementPoints.same(line.extent().z(), 0)
            ? joinery.kit().levelRole(line.start().z())
            : Role.RAFTER);
    joinery.lay(beam, new Segment(line.start().plus(rise), line.end().plus(rise)));
  }

  private static void strut(MemberInsertion joinery, DragGesture gesture, Member pattern)
      throws InputException {
    Member strut = EcoreUtil.copy(pattern);
    strut.setRole(
        ElementPoints.same(gesture.from().x(), gesture.to().x()) ? Role.POST : Role.STRUT);
    joinery.lay(strut, gesture.line());
  }

  private static ConfiguredTool nuki(SpecificationLibrary library, DrawingSheet sheet) {
    Member pattern = DefaultTimbers.of(library.house()).like(Role.NUKI, Double.NaN);
    Crossing crossing = KigumiFactory.eINSTANCE.createCrossing();
    crossing.setJoint(library.entry(Joint.class, "nuki-1-through"));
    NumberField height =
        NumberField.length(
            TEXT.get("option.height"), sheet instanceof FramingPlan ? 1.2 : 0, 0, 20);
    List<FormField> options = options(library, pattern);
    options.add(
        new ElementPrototypes(library)
            .choice(crossing, Literals.INNER_JOINT__JOINT)
            .as(TEXT.get("option.through"), false));
    if (sheet instanceof FramingPlan) {
      options.addFirst(height);
    }
    return new ConfiguredTool(
        options,
        (joinery, gesture) -> {
          Vec3 rise = Vec3.Z.times(height.value());
          joinery.layNuki(
              pattern,
              crossing.getJoint(),
              new Segment(gesture.line().start().plus(rise), gesture.line().end().plus(rise)));
        });
  }
}
