package org.kigumi.edit.tool;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.analysis.frame.Segment;
import org.kigumi.drawing.Plan;
import org.kigumi.drawing.Points;
import org.kigumi.drawing.Sheet;
import org.kigumi.edit.Guard;
import org.kigumi.edit.Library;
import org.kigumi.edit.build.Heights;
import org.kigumi.edit.build.Joinery;
import org.kigumi.edit.build.Kit;
import org.kigumi.edit.form.Amount;
import org.kigumi.edit.form.Field;
import org.kigumi.edit.form.Relay;
import org.kigumi.model.Crossing;
import org.kigumi.model.Element;
import org.kigumi.model.Joint;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.Member;
import org.kigumi.model.Role;
import org.kigumi.solver.Vec3;
import org.kigumi.diagnostics.InputException;
import org.kigumi.text.Messages;

/** The tools for single timbers. */
final class MemberRecipes {
  private static final Messages TEXT = Messages.of(MemberRecipes.class);

  /** What a tool does with its pattern. */
  @FunctionalInterface
  private interface Laying {
    void lay(Joinery joinery, Gesture gesture, Member pattern) throws InputException;
  }

  private MemberRecipes() {}

  static List<Recipe> all() {
    return List.of(
        member(
            "column",
            Role.COLUMN,
            Aim.POINT,
            Aim.POINT,
            (joinery, gesture, pattern) -> column(joinery, gesture, pattern, 1)),
        member(
            "throughColumn",
            Role.THROUGH_COLUMN,
            Aim.POINT,
            Aim.POINT,
            (joinery, gesture, pattern) -> column(joinery, gesture, pattern, 2)),
        member("beam", Role.BEAM, Aim.LINE, Aim.LINE, MemberRecipes::beam),
        member("strut", Role.STRUT, Aim.NONE, Aim.LINE, MemberRecipes::strut),
        new Recipe(
            "nuki", Recipe.Group.FRAME, Literals.MEMBER, Aim.LINE, Aim.LINE, MemberRecipes::nuki));
  }

  private static Recipe member(String id, Role role, Aim onPlan, Aim onElevation, Laying laying) {
    return new Recipe(
        id,
        Recipe.Group.FRAME,
        Literals.MEMBER,
        onPlan,
        onElevation,
        (library, sheet) -> {
          Kit kit = Kit.of(library.house());
          double z = sheet instanceof Plan plan ? plan.z() : Double.NaN;
          Member pattern =
              role == Role.BEAM && sheet instanceof Plan
                  ? kit.like(kit.levelRole(z), kit.sillHeight(z))
                  : kit.like(role, z);
          return new Draft(
              options(library, pattern),
              (joinery, gesture) -> {
                Set<Element> before = new HashSet<>(joinery.members());
                laying.lay(joinery, gesture, pattern);
                Guard.requireSound(
                    joinery.house(),
                    joinery.members().stream().filter(member -> !before.contains(member)).toList());
              });
        });
  }

  private static List<Field> options(Library library, Member pattern) {
    Patterns patterns = new Patterns(library);
    List<Field> options =
        new ArrayList<>(
            patterns.options(
                pattern, Literals.MEMBER__TIMBER, Literals.MEMBER__WIDTH, Literals.MEMBER__DEPTH));
    options.add(
        Relay.all(
            TEXT.get("option.joints"),
            patterns.choice(pattern, Literals.MEMBER__START_JOINT),
            patterns.choice(pattern, Literals.MEMBER__END_JOINT)));
    return options;
  }

  private static void column(Joinery joinery, Gesture gesture, Member pattern, int storeys)
      throws InputException {
    Vec3 at = gesture.start();
    Heights heights = Heights.around(joinery.house(), at.z());
    double top =
        storeys == 1 ? heights.top() : Heights.around(joinery.house(), heights.top()).top();
    Segment shaft =
        new Segment(new Vec3(at.x(), at.y(), heights.bottom()), new Vec3(at.x(), at.y(), top));
    if (storeys > 1) {
      // It takes the place of the columns that walls have brought.
      joinery
          .shop()
          .remove(
              joinery.members().stream()
                  .filter(
                      member ->
                          member.getRole() == Role.COLUMN
                              && Points.of(member).stream().allMatch(shaft::holds))
                  .toList());
    }
    joinery.lay(pattern, shaft);
  }

  private static void beam(Joinery joinery, Gesture gesture, Member pattern) throws InputException {
    Segment line = gesture.line();
    Vec3 rise =
        Vec3.Z.times(
            gesture.isOnPlan() ? joinery.kit().sillHeight(line.start().z()) - line.start().z() : 0);
    Member beam = EcoreUtil.copy(pattern);
    beam.setRole(
        Points.same(line.extent().z(), 0)
            ? joinery.kit().levelRole(line.start().z())
            : Role.RAFTER);
    joinery.lay(beam, new Segment(line.start().plus(rise), line.end().plus(rise)));
  }

  private static void strut(Joinery joinery, Gesture gesture, Member pattern)
      throws InputException {
    Member strut = EcoreUtil.copy(pattern);
    strut.setRole(Points.same(gesture.from().x(), gesture.to().x()) ? Role.POST : Role.STRUT);
    joinery.lay(strut, gesture.line());
  }

  private static Draft nuki(Library library, Sheet sheet) {
    Member pattern = Kit.of(library.house()).like(Role.NUKI, Double.NaN);
    Crossing crossing = KigumiFactory.eINSTANCE.createCrossing();
    crossing.setJoint(library.entry(Joint.class, "nuki-1-through"));
    Amount height =
        Amount.length(TEXT.get("option.height"), sheet instanceof Plan ? 1.2 : 0, 0, 20);
    List<Field> options = options(library, pattern);
    options.add(
        new Patterns(library)
            .choice(crossing, Literals.INNER_JOINT__JOINT)
            .as(TEXT.get("option.through"), false));
    if (sheet instanceof Plan) {
      options.addFirst(height);
    }
    return new Draft(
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
