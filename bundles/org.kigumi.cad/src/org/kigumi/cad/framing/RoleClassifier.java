package org.kigumi.cad.framing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.cad.mapping.MappingRule;
import org.kigumi.cad.mapping.RoleTarget;
import org.kigumi.cad.survey.CadElement;
import org.kigumi.cad.survey.CadSolid;
import org.kigumi.exchange.GridLayoutBuilder;
import org.kigumi.geometry.Interval;
import org.kigumi.geometry.Segment;
import org.kigumi.io.Messages;
import org.kigumi.model.Brace;
import org.kigumi.model.Element;
import org.kigumi.model.Member;
import org.kigumi.model.Role;
import org.kigumi.model.check.ModelCheck;

/**
 * Decides what each bar is, by its name and failing that by its shape, and leaves out what is no
 * part of the frame.
 */
final class RoleClassifier {
  private static final Messages TEXT = Messages.of(RoleClassifier.class);

  // The least and most of a bar's length and sides.
  private static final Interval LENGTH = new Interval(0.03, 200);
  private static final Interval SIDE = new Interval(0.005, 3);

  /** A brace's end lies this near to its column in plan. */
  static final double BRACE_REACH = 0.3;

  private final ImportContext context;
  private final List<CadSolid> kept = new ArrayList<>();
  private final List<CadSolid.Bar> braces = new ArrayList<>();

  RoleClassifier(ImportContext context, List<CadSolid> pieces) {
    this.context = context;
    Map<Object, CadElement> seen = new HashMap<>();
    for (CadSolid piece : pieces) {
      CadElement twin =
          context.given.containsKey(piece.source())
              ? null
              : seen.putIfAbsent(likeness(piece), piece.source());
      if (piece.source().equals(twin)) {
        continue; // as an opening is, for each board of its wall
      }
      if (twin != null) {
        context.importLog.leaveOut(piece.source(), TEXT.get("twin", twin.label()));
      } else if (!isWithinReach(piece)) {
        context.importLog.leaveOut(piece.source(), TEXT.get("outOfRange"));
      } else {
        kept.add(piece);
      }
    }
    List<DraftMember> all =
        withPlates(those(CadSolid.Bar.class).stream().map(this::stickOf).toList());
    boolean posted =
        all.stream()
            .anyMatch(
                draft ->
                    draft.isUpright() && !isStud(draft) && draft.axis.length() >= DraftMember.TALL);
    for (DraftMember draft : all) {
      reasonAgainst(draft, posted)
          .ifPresentOrElse(
              reason -> context.importLog.leaveOut(draft.source(), TEXT.get(reason)),
              () -> context.drafts.add(draft));
    }
    for (DraftMember draft : context.drafts.those(this::isBrace)) {
      context.drafts.remove(draft);
      braces.add(draft.bar);
    }
  }

  <P extends CadSolid> List<P> those(Class<P> type) {
    return kept.stream().filter(type::isInstance).map(type::cast).toList();
  }

  List<CadSolid.Bar> braces() {
    return braces;
  }

  /** What an exact duplicate shares with it. */
  private static Object likeness(CadSolid piece) {
    return switch (piece) {
      case CadSolid.Bar bar ->
          List.of(endsOf(bar.axis()), bar.width(), bar.depth(), bar.materials());
      case CadSolid.Panel panel ->
          List.of(
              endsOf(panel.plan()),
              Math.round(100 * panel.heights().low()),
              Math.round(100 * panel.heights().high()),
              panel.kind());
      case CadSolid.Deck deck -> List.of(deck.plan(), deck.place(), deck.layers(), deck.names());
      default -> piece;
    };
  }

  /** In either order, to the mm. */
  private static Set<List<Long>> endsOf(Segment line) {
    return Stream.of(line.start(), line.end())
        .map(
            end ->
                Arrays.stream(end.toArray()).mapToObj(value -> Math.round(1000 * value)).toList())
        .collect(Collectors.toSet());
  }

  private static boolean isWithinReach(CadSolid piece) {
    return piece.place().length() < (piece instanceof CadSolid.Hole ? 2 : 0.7) * ModelCheck.FARTHEST
        && switch (piece) {
          case CadSolid.Bar bar ->
              LENGTH.distance(bar.axis().length())
                      + SIDE.distance(bar.width())
                      + SIDE.distance(bar.depth())
                  == 0;
          case CadSolid.Panel panel ->
              LENGTH.distance(panel.plan().length())
                      + LENGTH.distance(panel.peak() - panel.heights().low())
                  == 0;
          case CadSolid.Hole hole -> LENGTH.distance(hole.diagonal().inPlan().length()) == 0;
          case CadSolid.Deck deck ->
              deck.plan().size() > 0
                  && LENGTH.distance(deck.plan().xRange().length())
                          + LENGTH.distance(deck.plan().yRange().length())
                      == 0;
          default -> true;
        };
  }

  /** Some programs call a wall's plates joists. One that uprights stand on or under is no joist. */
  private static List<DraftMember> withPlates(List<DraftMember> all) {
    SpatialIndex<DraftMember> uprights = new SpatialIndex<>();
    all.stream().filter(DraftMember::isUpright).forEach(draft -> uprights.add(draft, draft.axis));
    Predicate<DraftMember> isPlate =
        draft ->
            draft.purpose.equals(RoleTarget.JOIST)
                && draft.isLevel()
                && uprights
                        .around(draft.axis, draft.girth())
                        .filter(
                            upright ->
                                upright.ends().stream()
                                    .anyMatch(
                                        end ->
                                            draft.axis.inPlan().distance(Segment.flat(end))
                                                    < draft.bar.width() / 2
                                                && draft.bar.heights().distance(end.z()) < 0.01))
                        .count()
                    > 1;
    return all.stream()
        .map(draft -> isPlate.test(draft) ? new DraftMember(draft.bar, "", false) : draft)
        .toList();
  }

  private DraftMember stickOf(CadSolid.Bar bar) {
    Element given = context.given.get(bar.source());
    String purpose =
        given instanceof Member member
            ? statedRole(member)
            : given instanceof Brace
                ? RoleTarget.BRACE
                : context.choices.target(MappingRule.Kind.ROLE, bar.names()).orElse("");
    return new DraftMember(bar, purpose, false);
  }

  /**
   * A role that follows from where a member lies says nothing, and would be wrong for one that lies
   * astray.
   */
  private String statedRole(Member member) {
    return Geometry.isPlaced(member)
            && member.getRole() == GridLayoutBuilder.roleOf(context.house, member)
        ? ""
        : member.getRole().getLiteral();
  }

  /** Where there are no columns, as in a 2 × 4 house, the studs are the frame. */
  private Optional<String> reasonAgainst(DraftMember draft, boolean posted) {
    if (draft.purpose.equals(MappingRule.NOTHING)) {
      return Optional.of("byRule");
    }
    if (draft.purpose.equals(RoleTarget.JOIST)) {
      return Optional.of("joist");
    }
    if ((draft.is(Role.LINTEL) || posted && draft.isSecondary() && draft.purpose.isEmpty())
        && context.answers.level() < ImportOptions.WITH_OPENINGS) {
      return Optional.of("byLevel");
    }
    return Optional.of("stud")
        .filter(reason -> posted && isStud(draft) && !context.given.containsKey(draft.source()));
  }

  private static boolean isStud(DraftMember draft) {
    return draft.purpose.equals(RoleTarget.STUD)
        || draft.purpose.isEmpty()
            && draft.isUpright()
            && Math.min(draft.bar.width(), draft.bar.depth()) < DraftMember.THIN - 0.005;
  }

  /**
   * One with no telling name is a brace if it is steep and tall, and runs from a column to a
   * column.
   */
  private boolean isBrace(DraftMember draft) {
    if (context.given.get(draft.source()) instanceof Member) {
      return false;
    }
    if (draft.lie != DraftMember.Lie.SLOPED || !draft.purpose.isEmpty()) {
      return draft.purpose.equals(RoleTarget.BRACE) && draft.lie == DraftMember.Lie.SLOPED;
    }
    double rise = draft.heights().length();
    return rise >= DraftMember.TALL
        && rise > 0.8 * draft.axis.inPlan().length()
        && draft.ends().stream()
            .allMatch(
                end ->
                    context
                        .drafts
                        .around(end, BRACE_REACH)
                        .anyMatch(
                            other ->
                                other.isUpright()
                                    && other.axis.distance(end) <= BRACE_REACH
                                    && other.heights().overlap(draft.heights()) > rise / 2));
  }
}
