package org.kigumi.cad.framing;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.kigumi.cad.mapping.MappingRule;
import org.kigumi.cad.survey.CadElement;
import org.kigumi.cad.survey.CadSolid;
import org.kigumi.cad.survey.ImportLog;
import org.kigumi.cad.survey.UnanchoredPoints;
import org.kigumi.geometry.Interval;
import org.kigumi.geometry.Segment;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.model.Brace;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.Timber;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;

/**
 * Carries each brace into the corners of its bay, and gives it its curves by its name or section
 * (Nakagawa 2019, section 6.4.6).
 */
final class BraceLayout {
  private static final Messages TEXT = Messages.of(BraceLayout.class);

  /** How far above or below its corner a brace may end. */
  private static final double RISE = 0.7;

  private final ImportContext context;
  private final Map<Set<Vec3>, CadElement> laid = new HashMap<>();

  BraceLayout(ImportContext context) {
    this.context = context;
  }

  void add(CadSolid.Bar bar) {
    CadElement source = bar.source();
    Optional<Vec3> start = cornerNear(bar, bar.axis().start());
    Optional<Vec3> end = cornerNear(bar, bar.axis().end());
    if (start.isEmpty()
        || end.isEmpty()
        || DraftMember.lieOf(new Segment(start.get(), end.get())) != DraftMember.Lie.SLOPED) {
      context.importLog.leaveOut(source, TEXT.get("brace.unframed"));
      return;
    }
    Optional<Brace> given = context.givenAs(source, Brace.class);
    Brace brace =
        UnanchoredPoints.between(
            given.orElseGet(KigumiFactory.eINSTANCE::createBrace), start.get(), end.get());
    if (given.isEmpty()) {
      CadElement first = laid.computeIfAbsent(Set.of(start.get(), end.get()), ends -> source);
      if (first != source) {
        context.importLog.leaveOut(source, TEXT.get("twin", first.label()));
        return;
      }
      String target = targetOf(bar);
      if (target.equals(MappingRule.NOTHING)) {
        return;
      }
      context.resolver.refer(brace, Literals.BRACE__TENSION_CURVE, target + "-tension");
      context.resolver.refer(brace, Literals.BRACE__COMPRESSION_CURVE, target + "-compression");
    }
    context.place(brace, "B", source);
    double first = start.get().minus(bar.axis().start()).length();
    double second = end.get().minus(bar.axis().end()).length();
    if (Math.max(first, second) > Positions.TOLERANCE) {
      context.importLog.note(
          source,
          ImportLog.Topic.MOVED,
          TEXT.get("brace.moved", Math.rint(first * 1000), Math.rint(second * 1000)));
    }
  }

  /**
   * One with no rule counts as the largest size of the catalogue that it is within a few mm of, or
   * larger than.
   */
  private String targetOf(CadSolid.Bar bar) {
    Interval sides = Interval.between(Math.rint(bar.width() * 1000), Math.rint(bar.depth() * 1000));
    String section = Numbers.brief(sides.low()) + "x" + Numbers.brief(sides.high());
    Optional<String> ruled =
        context
            .choices
            .hinted(MappingRule.Kind.BRACE, bar.names())
            // One of steel gets an id that no catalogue has, as a member does.
            .or(
                () ->
                    context
                        .choices
                        .hinted(MappingRule.Kind.TIMBER, bar.materials())
                        .filter(id -> context.resolver.find(Timber.class, id).isEmpty()))
            .or(() -> context.choices.target(MappingRule.Kind.BRACE, List.of(section)));
    String target =
        ruled.orElse(
            sides.high() < 85 || sides.low() < 28
                ? MappingRule.NOTHING
                : sides.low() < 43 ? "brace30" : "brace45");
    if (target.equals(MappingRule.NOTHING)) {
      context.importLog.leaveOut(
          bar.source(), ruled.isPresent() ? TEXT.get("byRule") : TEXT.get("brace.thin", section));
    } else if (ruled.isEmpty()) {
      context.importLog.note(
          bar.source(), ImportLog.Topic.ASSUMED, TEXT.get("brace.size", section, target));
    }
    return target;
  }

  /** Where the nearest column meets a level timber, or ends. */
  private Optional<Vec3> cornerNear(CadSolid.Bar bar, Vec3 end) {
    Segment plan = bar.axis().inPlan();
    return context
        .drafts
        .around(end, RoleClassifier.BRACE_REACH)
        .filter(
            draft ->
                draft.isUpright()
                    && draft.heights().overlap(bar.heights()) > bar.heights().length() / 3)
        .filter(
            column ->
                column.axis.inPlan().distance(Segment.flat(end)) <= RoleClassifier.BRACE_REACH)
        .min(
            Comparator.comparingDouble(
                column ->
                    column.axis.inPlan().distance(Segment.flat(end))
                        + ClosestApproach.offset(plan, Segment.flat(column.axis.start()))))
        .flatMap(
            column ->
                Stream.concat(
                        column.ends().stream(),
                        context
                            .drafts
                            .around(column.axis, 0)
                            .filter(draft -> draft.isLevel() && !draft.isSecondary())
                            .flatMap(beam -> column.axis.meeting(beam.axis).stream()))
                    .filter(corner -> Math.abs(corner.z() - end.z()) <= RISE)
                    .min(Comparator.comparingDouble(corner -> Math.abs(corner.z() - end.z()))));
  }
}
