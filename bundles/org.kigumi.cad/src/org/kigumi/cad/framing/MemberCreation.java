package org.kigumi.cad.framing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.cad.mapping.DefaultSpecification;
import org.kigumi.cad.mapping.MappingRule;
import org.kigumi.cad.mapping.RoleTarget;
import org.kigumi.cad.survey.CadSolid;
import org.kigumi.cad.survey.ImportLog;
import org.kigumi.cad.survey.UnanchoredPoints;
import org.kigumi.geometry.Interval;
import org.kigumi.geometry.Segment;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.model.Crossing;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.Member;
import org.kigumi.model.Role;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/** Puts the finished frame into the house. */
final class MemberCreation {
  private static final Messages TEXT = Messages.of(MemberCreation.class);

  /** In rad: less roll is rounding. */
  private static final double LEAST_ROLL = 0.02;

  private final ImportContext context;
  private final JointAssignment joints;
  private final Map<Member, Role> roles = new HashMap<>();
  private final Map<CadSolid.Bar, List<DraftMember>> partsOf = new IdentityHashMap<>();
  private final Map<CadSolid.Bar, String> timbers = new IdentityHashMap<>();
  private final Map<DraftMember, Member> made = new HashMap<>();

  MemberCreation(ImportContext context, JointAssignment joints) {
    this.context = context;
    this.joints = joints;
    context
        .drafts
        .all()
        .forEach(draft -> partsOf.computeIfAbsent(draft.bar, bar -> new ArrayList<>()).add(draft));
    context.drafts.all().forEach(this::add);
    joints.report();
    long added = context.drafts.those(draft -> draft.added && !draft.is(Role.LINTEL)).size();
    if (added > 0) {
      context.importLog.note(ImportLog.Topic.ADDED, TEXT.get("frame.assumed", added));
    }
  }

  /** A role that a name gave stands in place of the one that the member's place suggests. */
  void nameRoles() {
    roles.forEach(Member::setRole);
  }

  /** What a member that Kigumi wrote has become at a point. */
  Optional<Member> partOf(Member given, Vec3 point) {
    return context
        .drafts
        .at(point)
        .filter(
            draft ->
                !draft.added
                    && context.given.get(draft.source()) == given
                    && draft.axis.passes(point))
        .findFirst()
        .map(made::get);
  }

  private void add(DraftMember draft) {
    Optional<Member> given =
        context.givenAs(draft.source(), Member.class).filter(each -> !draft.added);
    Member member = given.map(EcoreUtil::copy).orElseGet(KigumiFactory.eINSTANCE::createMember);
    UnanchoredPoints.between(member, draft.axis.start(), draft.axis.end());
    setSection(member, draft);
    if (draft.added) {
      member.setNote(TEXT.get("note.added", draft.source().label()));
      context.add(member, "A");
      context.importLog.note(
          draft.source(),
          ImportLog.Topic.ADDED,
          RoleTarget.label(draft.purpose) + " " + member.getId());
    } else {
      context.place(member, "M", draft.source());
      draft.merged.forEach(
          source -> context.importLog.place(source, String.valueOf(member.getId())));
      noteMoves(draft);
    }
    made.put(draft, member);
    if (member.getTimber() == null) {
      context.resolver.refer(
          member,
          Literals.MEMBER__TIMBER,
          timbers.computeIfAbsent(draft.bar, bar -> timberOf(draft)));
    }
    Role named = Role.get(draft.purpose);
    if (named != null
        && (given.isPresent()
            || named != Role.COLUMN && named != Role.BEAM && named != Role.THROUGH_COLUMN)) {
      roles.put(member, named);
    }
    IntStream.of(0, 1).forEach(end -> setJoint(member, new JointAssignment.End(draft, end), given));
    draft.crossings.forEach((point, joint) -> addCrossing(member, point, joint));
  }

  private String timberOf(DraftMember draft) {
    return draft.added
        ? context.choices.usual(DefaultSpecification.TIMBER)
        : context.targetOrUsual(
            draft.source(),
            MappingRule.Kind.TIMBER,
            draft.bar.materials(),
            draft.bar.names(),
            DefaultSpecification.TIMBER);
  }

  /** Of the four turns that give the same solid, the least. */
  private static void setSection(Member member, DraftMember draft) {
    Vec3 unrolled = CadSolid.Bar.unrolled(draft.axis, Positions.isUpright(member));
    double angle =
        Math.atan2(
            draft.axis.extent().unit().cross(unrolled).dot(draft.bar.across()),
            unrolled.dot(draft.bar.across()));
    double roll = Math.IEEEremainder(angle, Math.PI / 2);
    boolean swapped = Math.round((angle - roll) / (Math.PI / 2)) % 2 != 0;
    member.setWidth(Numbers.rounded(swapped ? draft.bar.depth() : draft.bar.width(), 4));
    member.setDepth(Numbers.rounded(swapped ? draft.bar.width() : draft.bar.depth(), 4));
    member.setRoll(
        Math.abs(roll) < LEAST_ROLL ? 0 : Math.toRadians(Numbers.rounded(Math.toDegrees(roll), 1)));
  }

  /** An end that Kigumi wrote keeps its joint, or its lack of one. */
  private void setJoint(Member member, JointAssignment.End end, Optional<Member> given) {
    EReference reference =
        end.end() == 0 ? Literals.MEMBER__START_JOINT : Literals.MEMBER__END_JOINT;
    member.eUnset(reference);
    Optional<Member> kept =
        given.filter(
            each ->
                (Geometry.isPlaced(each) || each.getStartJoint() == each.getEndJoint())
                    && context.answers.level() == ImportOptions.WITH_JOINTS
                    && end.overrun() < 2 * EndExtension.GAP);
    if (kept.isPresent()) {
      boolean atStart =
          !Geometry.isPlaced(kept.get())
              || end.draft().outward(end.end()).dot(Geometry.extent(kept.get())) < 0;
      member.eSet(reference, atStart ? kept.get().getStartJoint() : kept.get().getEndJoint());
    } else {
      joints
          .at(end, String.valueOf(member.getId()))
          .ifPresent(id -> context.resolver.refer(member, reference, id));
    }
    if (end.draft().isUpright()
        && !end.draft().added
        && context.drafts.isFree(end.draft(), end.end())
        && end.draft().axis.length() >= DraftMember.TALL
        && end.draft().outward(end.end()).z() > 0) {
      context.importLog.note(end.draft().source(), ImportLog.Topic.READ, TEXT.get("freeHead"));
    }
  }

  private void addCrossing(Member member, Vec3 point, DefaultSpecification joint) {
    Crossing crossing = KigumiFactory.eINSTANCE.createCrossing();
    crossing.setAt(UnanchoredPoints.bare(point));
    crossing.setMember(member);
    context.resolver.refer(
        context.add(crossing, "C"), Literals.INNER_JOINT__JOINT, context.choices.usual(joint));
  }

  private void noteMoves(DraftMember draft) {
    Segment was = draft.bar.axis();
    List<Vec3> ends =
        partsOf.get(draft.bar).stream().flatMap(part -> part.ends().stream()).toList();
    Interval along = Interval.of(ends, was::along);
    double across =
        ends.stream().mapToDouble(end -> ClosestApproach.offset(was, end)).max().orElse(0);
    if (across >= Positions.TOLERANCE) {
      context.importLog.note(
          draft.source(),
          ImportLog.Topic.MOVED,
          TEXT.get("moved.across", Math.rint(across * 1000)));
    }
    if (Math.max(Math.abs(along.low()), Math.abs(along.high() - was.length()))
        >= Positions.TOLERANCE) {
      context.importLog.note(
          draft.source(),
          ImportLog.Topic.MOVED,
          TEXT.get(
              "moved.ends",
              Math.rint(-along.low() * 1000),
              Math.rint((along.high() - was.length()) * 1000)));
    }
  }
}
