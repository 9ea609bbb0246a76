package org.kigumi.cad.framing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kigumi.analysis.spi.Polygon;
import org.kigumi.cad.mapping.DefaultSpecification;
import org.kigumi.cad.mapping.MappingLookup;
import org.kigumi.cad.mapping.MappingRule;
import org.kigumi.cad.survey.CadElement;
import org.kigumi.cad.survey.CadSolid;
import org.kigumi.cad.survey.ImportLog;
import org.kigumi.cad.survey.UnanchoredPoints;
import org.kigumi.geometry.AffineMap;
import org.kigumi.geometry.Interval;
import org.kigumi.geometry.PlaneRegion;
import org.kigumi.geometry.Segment;
import org.kigumi.io.Messages;
import org.kigumi.model.Finish;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.Role;
import org.kigumi.model.Roof;
import org.kigumi.solver.Vec3;

/** The file's roof planes: their weight, and their boarding between the purlins. */
final class RoofLayout {
  private static final Messages TEXT = Messages.of(RoofLayout.class);

  /**
   * How far the centres of its timbers lie under a roof, at most. It is within what a weight can
   * reach.
   */
  private static final double REACH = 0.48;

  /** A roof further than this from any timber is not brought down to it. */
  private static final double FARTHEST = 1;

  private static final int MOST_CORNERS = 200;

  private final ImportContext context;
  private final List<CadSolid.Deck> placed = new ArrayList<>();
  private final SpatialIndex<CadSolid.Deck> index = new SpatialIndex<>();

  RoofLayout(ImportContext context, List<CadSolid.Deck> decks) {
    this.context = context;
    // Of the layers of one roof, the heaviest stands for all.
    decks.stream()
        .sorted(Comparator.comparingDouble(deck -> -heaviestOf(deck).map(this::loadOf).orElse(0.0)))
        .forEach(this::add);
  }

  /** In plan, those that lie above a height. */
  PlaneRegion above(double z) {
    return PlaneRegion.union(
        placed.stream()
            .filter(deck -> deck.place().z() > z - FARTHEST)
            .map(CadSolid.Deck::plan)
            .toList());
  }

  private void add(CadSolid.Deck deck) {
    CadElement source = deck.source();
    Vec3 inner = deck.plan().innerPoint();
    Optional<CadSolid.Deck> twin =
        index
            .over(deck.plan())
            .filter(
                other ->
                    Math.abs(other.over(inner).z() - deck.over(inner).z()) <= REACH
                        && deck.plan().shareUnder(other.plan()) > 0.8)
            .findFirst();
    PlaneRegion around = deck.plan().grown(EndExtension.GAP);
    List<DraftMember> under =
        context
            .drafts
            .over(around)
            .filter(
                draft ->
                    draft.ends().stream().anyMatch(around::holds)
                        || around.holds(draft.axis.at(draft.axis.length() / 2)))
            .toList();
    double gap =
        under.stream()
            .flatMap(draft -> draft.ends().stream())
            .mapToDouble(end -> depth(deck, end))
            .filter(depth -> depth > -REACH)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    List<List<Vec3>> outlines =
        deck.plan().outlines().stream()
            .filter(outline -> new Polygon(outline).area() > 0.01)
            .toList();
    if (twin.isPresent()) {
      context.importLog.leaveOut(source, TEXT.get("roof.layer", twin.get().source().label()));
    } else if (gap > FARTHEST
        || outlines.stream().anyMatch(outline -> outline.size() > MOST_CORNERS)) {
      context.importLog.leaveOut(source, TEXT.get("roof.unborne", MOST_CORNERS));
    } else {
      // Down to its timbers, if it lies too far above them to weigh on them.
      CadSolid.Deck roof =
          gap <= REACH / 2
              ? deck
              : deck.moved(AffineMap.shift(Vec3.Z.times((REACH / 2 - gap) / deck.normal().z())));
      if (roof != deck) {
        context.importLog.note(
            source,
            ImportLog.Topic.MOVED,
            TEXT.get("roof.lowered", Math.rint(1000 * (deck.place().z() - roof.place().z()))));
      }
      placed.add(roof);
      index.addOver(deck, deck.plan());
      outlines.forEach(outline -> cover(roof, outline));
      board(roof, under);
    }
  }

  private Optional<String> heaviestOf(CadSolid.Deck deck) {
    return Stream.concat(deck.layers().stream(), deck.names().stream())
        .filter(name -> loadOf(name) > 0)
        .max(Comparator.comparingDouble(this::loadOf));
  }

  private double loadOf(String name) {
    return context
        .resolver
        .find(Finish.class, context.choices.peek(MappingRule.Kind.ROOF, name))
        .map(Finish::getDeadLoad)
        .orElse(0.0);
  }

  private void cover(CadSolid.Deck deck, List<Vec3> outline) {
    Optional<Roof> given = context.givenAs(deck.source(), Roof.class);
    Roof roof = given.orElseGet(KigumiFactory.eINSTANCE::createRoof);
    roof.getCorners().clear();
    roof.setCurve(null);
    context.place(
        UnanchoredPoints.around(roof, outline.stream().map(deck::over).toList()),
        "R",
        deck.source());
    if (given.isEmpty() && context.answers.weights().isEmpty()) {
      MappingLookup.ids(
              context.targetOrUsual(
                  deck.source(),
                  MappingRule.Kind.ROOF,
                  heaviestOf(deck).map(List::of).orElse(deck.layers()),
                  deck.names(),
                  DefaultSpecification.ROOFING))
          .stream()
          .limit(1)
          .forEach(id -> context.resolver.refer(roof, Literals.ROOF__FINISH, id));
    }
  }

  /** Between each purlin or eaves beam and the next one up, as far as they run side by side. */
  private void board(CadSolid.Deck deck, List<DraftMember> under) {
    Vec3 level = Vec3.Z.cross(deck.normal());
    if (level.length() < 0.05) {
      return; // a flat roof has its bays closed as a floor has
    }
    Segment eaves = new Segment(Vec3.ZERO, level);
    Interval reach =
        Interval.of(deck.plan().outlines().stream().flatMap(List::stream).toList(), eaves::along);
    List<DraftMember> purlins =
        under.stream()
            .filter(
                draft ->
                    draft.isLevel()
                        && (!draft.isSecondary() || draft.is(Role.PURLIN))
                        && ClosestApproach.areParallel(draft.axis, eaves)
                        && Math.abs(depth(deck, draft.axis.start())) <= REACH)
            .sorted(Comparator.comparingDouble(DraftMember::z))
            .toList();
    for (DraftMember lower : purlins) {
      List<Interval> taken = new ArrayList<>();
      for (DraftMember upper :
          purlins.stream()
              .filter(
                  each ->
                      each.z() > lower.z() + LineAlignment.REACH
                          && ClosestApproach.offset(
                                  lower.axis.inPlan(), Segment.flat(each.axis.start()))
                              > EndExtension.GAP)
              .toList()) {
        Interval shared =
            ClosestApproach.shadow(eaves, lower.axis)
                .within(ClosestApproach.shadow(eaves, upper.axis))
                .within(reach);
        shared
            .without(taken, EndExtension.GAP)
            .forEach(
                stretch ->
                    addBoarding(
                        deck,
                        List.of(
                            at(lower, eaves, stretch.low()),
                            at(lower, eaves, stretch.high()),
                            at(upper, eaves, stretch.high()),
                            at(upper, eaves, stretch.low()))));
        if (shared.length() > 0) {
          taken.add(shared);
        }
      }
    }
  }

  private void addBoarding(CadSolid.Deck deck, List<Vec3> corners) {
    Optional<Roof> given = context.givenAs(deck.source(), Roof.class);
    if (given.isPresent()) {
      given
          .filter(roof -> roof.getCurve() != null)
          .ifPresent(
              roof -> {
                roof.getCorners().clear();
                roof.setFinish(null);
                context.place(UnanchoredPoints.around(roof, corners), "R", deck.source());
              });
      return;
    }
    for (String curve :
        context.answers.level() < ImportOptions.WITH_JOINTS
            ? List.of(EntryResolver.RIGID_FLOOR)
            : MappingLookup.ids(context.choices.usual(DefaultSpecification.ROOF_PLANE))) {
      context.resolver.refer(
          context.place(
              UnanchoredPoints.around(KigumiFactory.eINSTANCE.createRoof(), corners),
              "R",
              deck.source()),
          Literals.ROOF__CURVE,
          curve);
      context.importLog.note(
          deck.source(), ImportLog.Topic.ASSUMED, TEXT.get("roof.boarded", curve));
    }
  }

  /** Its end if that is near. */
  private static Vec3 at(DraftMember purlin, Segment eaves, double along) {
    Vec3 point =
        purlin.axis.nearest(
            purlin
                .axis
                .start()
                .plus(eaves.extent().unit().times(along - eaves.along(purlin.axis.start()))));
    return purlin.ends().stream()
        .filter(end -> end.minus(point).length() <= LineAlignment.REACH)
        .findFirst()
        .orElse(point);
  }

  private static double depth(CadSolid.Deck deck, Vec3 point) {
    return deck.place().minus(point).dot(deck.normal());
  }
}
