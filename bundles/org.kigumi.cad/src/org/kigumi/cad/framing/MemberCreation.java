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
import org.kigumi.geometry.Segment;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.cad.mapping.RoleTarget;
import org.kigumi.cad.mapping.MappingRule;
import org.kigumi.cad.mapping.DefaultSpecification;
import org.kigumi.geometry.Interval;
import org.kigumi.cad.survey.ImportLog;
import org.kigumi.cad.survey.CadSolid;
import org.kigumi.cad.survey.UnanchoredPoints;
import org.kigumi.model.Crossing;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.Member;
import org.kigumi.model.Role;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;

/** Puts the finished frame into the house. */
final class MemberCreation {
  private static final Messages TEXT = Messages.of(MemberCreation.class);

  /** In rad: less roll is rounding. */
  private static final double LEAST_ROLL = 0.02;

  private final ImportContext yard;
  private final JointAssignment joints;
  private final Map<Member, Role> roles = new HashMap<>();
  private final Map<CadSolid.Bar, List<DraftMember>> partsOf = new IdentityHashMap<>();
  private final Map<CadSolid.Bar, String> timbers = new IdentityHashMap<>();
  private final Map<DraftMember, Member> made = new HashMap<>();

  MemberCreation(ImportContext yard, JointAssignment joints) {
    this.yard = yard;
    this.joints = joints;
    yard.sticks
        .all()
        .forEach(stick -> partsOf.computeIfAbsent(stick.bar, bar -> new ArrayList<>()).add(stick));
    yard.sticks.all().forEach(this::add);
    joints.report();
    long added = yard.sticks.those(stick -> stick.added && !stick.is(Role.LINTEL)).size();
    if (added > 0) {
      yard.ledger.note(ImportLog.Topic.ADDED, TEXT.get("frame.assumed", added));
    }
  }

  /** A role that a name gave stands in place of the one that the member's place suggests. */
  void nameRoles() {
    roles.forEach(Member::setRole);
  }

  /** What a member that Kigumi wrote has become at a point. */
  Optional<Member> partOf(Member given, Vec3 point) {
    return yard.sticks
        .at(point)
        .filter(
            stick ->
                !stick.added && yard.given.get(stick.source()) == given && stick.axis.passes(point))
        .findFirst()
        .map(made::get);
  }

  private void add(DraftMember stick) {
    Optional<Member> given =
        yard.givenAs(stick.source(), Member.class).filter(each -> !stick.added);
    Member member = given.map(EcoreUtil::copy).orElseGet(KigumiFactory.eINSTANCE::createMember);
    UnanchoredPoints.between(member, stick.axis.start(), stick.axis.end());
    setSection(member, stick);
    if (stick.added) {
      member.setNote(TEXT.get("note.added", stick.source().label()));
      yard.add(member, "A");
      yard.ledger.note(
          stick.source(), ImportLog.Topic.ADDED, RoleTarget.label(stick.purpose) + " " + member.getId());
    } else {
      yard.place(member, "M", stick.source());
      stick.merged.forEach(source -> yard.ledger.place(source, String.valueOf(member.getId())));
      noteMoves(stick);
    }
    made.put(stick, member);
    if (member.getTimber() == null) {
      yard.stock.refer(
          member,
          Literals.MEMBER__TIMBER,
          timbers.computeIfAbsent(stick.bar, bar -> timberOf(stick)));
    }
    Role named = Role.get(stick.purpose);
    if (named != null
        && (given.isPresent()
            || named != Role.COLUMN && named != Role.BEAM && named != Role.THROUGH_COLUMN)) {
      roles.put(member, named);
    }
    IntStream.of(0, 1).forEach(end -> setJoint(member, new JointAssignment.End(stick, end), given));
    stick.crossings.forEach((point, joint) -> addCrossing(member, point, joint));
  }

  private String timberOf(DraftMember stick) {
    return stick.added
        ? yard.choices.usual(DefaultSpecification.TIMBER)
        : yard.targetOrUsual(
            stick.source(),
            MappingRule.Kind.TIMBER,
            stick.bar.materials(),
            stick.bar.names(),
            DefaultSpecification.TIMBER);
  }

  /** Of the four turns that give the same solid, the least. */
  private static void setSection(Member member, DraftMember stick) {
    Vec3 unrolled = CadSolid.Bar.unrolled(stick.axis, Positions.isUpright(member));
    double angle =
        Math.atan2(
            stick.axis.extent().unit().cross(unrolled).dot(stick.bar.across()),
            unrolled.dot(stick.bar.across()));
    double roll = Math.IEEEremainder(angle, Math.PI / 2);
    boolean swapped = Math.round((angle - roll) / (Math.PI / 2)) % 2 != 0;
    member.setWidth(Numbers.rounded(swapped ? stick.bar.depth() : stick.bar.width(), 4));
    member.setDepth(Numbers.rounded(swapped ? stick.bar.width() : stick.bar.depth(), 4));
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
                    && yard.answers.level() == ImportOptions.WITH_JOINTS
                    && end.overrun() < 2 * EndExtension.GAP);
    if (kept.isPresent()) {
      boolean atStart =
          !Geometry.isPlaced(kept.get())
              || end.stick().outward(end.end()).dot(Geometry.extent(kept.get())) < 0;
      member.eSet(reference, atStart ? kept.get().getStartJoint() : kept.get().getEndJoint());
    } else {
      joints
          .at(end, String.valueOf(member.getId()))
          .ifPresent(id -> yard.stock.refer(member, reference, id));
    }
    if (end.stick().isUpright()
        && !end.stick().added
        && yard.sticks.isFree(end.stick(), end.end())
        && end.stick().axis.length() >= DraftMember.TALL
        && end.stick().outward(end.end()).z() > 0) {
      yard.ledger.note(end.stick().source(), ImportLog.Topic.READ, TEXT.get("freeHead"));
    }
  }

  private void addCrossing(Member member, Vec3 point, DefaultSpecification joint) {
    Crossing crossing = KigumiFactory.eINSTANCE.createCrossing();
    crossing.setAt(UnanchoredPoints.bare(point));
    crossing.setMember(member);
    yard.stock.refer(
        yard.add(crossing, "C"), Literals.INNER_JOINT__JOINT, yard.choices.usual(joint));
  }

  private void noteMoves(DraftMember stick) {
    Segment was = stick.bar.axis();
    List<Vec3> ends =
        partsOf.get(stick.bar).stream().flatMap(part -> part.ends().stream()).toList();
    Interval along = Interval.of(ends, was::along);
    double across = ends.stream().mapToDouble(end -> ClosestApproach.offset(was, end)).max().orElse(0);
    if (across >= Positions.TOLERANCE) {
      yard.ledger.note(
          stick.source(), ImportLog.Topic.MOVED, TEXT.get("moved.across", Math.rint(across * 1000)));
    }
    if (Math.max(Math.abs(along.low()), Math.abs(along.high() - was.length()))
        >= Positions.TOLERANCE) {
      yard.ledger.note(
          stick.source(),
          ImportLog.Topic.MOVED,
          TEXT.get(
              "moved.ends",
              Math.rint(-along.low() * 1000),
              Math.rint((along.high() - was.length()) * 1000)));
    }
  }
}
