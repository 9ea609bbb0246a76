package org.kigumi.cad.framing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kigumi.cad.survey.CadModel;
import org.kigumi.cad.survey.CadSolid;
import org.kigumi.cad.survey.ImportLog;
import org.kigumi.geometry.Interval;
import org.kigumi.geometry.PlaneRegion;
import org.kigumi.geometry.Segment;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.io.TextFile;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.Level;
import org.kigumi.model.Role;
import org.kigumi.model.check.HouseLevels;
import org.kigumi.solver.Vec3;

/**
 * The levels of the house: the heights at which its columns and walls end, as the file's storeys
 * have them where those are near.
 */
final class LevelDetection {
  private static final Messages TEXT = Messages.of(LevelDetection.class);

  /** How far the top of a beam or wall may lie under its level. */
  static final double REACH = 0.35;

  private static final double FLOORING = 0.15;
  private static final double LOWEST_STOREY = 1.8;

  /** A height with less than this share of the best one's support is no level. */
  private static final double LEAST_SUPPORT = 0.1;

  /** Nor is one, such as a ridge, whose supports lie within a strip this wide. */
  private static final double NARROWEST = 0.8;

  private final ImportContext context;
  private final List<WeightedCoordinate<Vec3>> votes = new ArrayList<>();

  LevelDetection(
      ImportContext context,
      List<CadModel.Storey> storeys,
      List<CadSolid.Panel> panels,
      List<CadSolid.Deck> decks) {
    this.context = context;
    if (!context.house.getLevels().isEmpty()
        || context.drafts.all().isEmpty() && panels.isEmpty()) {
      return;
    }
    context.drafts.all().forEach(this::hear);
    for (CadSolid.Panel panel :
        panels.stream().filter(each -> each.heights().length() >= DraftMember.TALL).toList()) {
      for (Vec3 end : List.of(panel.plan().start(), panel.plan().end())) {
        vote(end, panel.heights().low(), 0.5);
        vote(end, panel.heights().high(), 0.5);
      }
    }
    decks.stream()
        .filter(deck -> !deck.roof())
        .forEach(deck -> vote(deck.place(), deck.place().z(), 0.25));
    NavigableMap<Double, String> chosen = choose(storeys);
    if (chosen.size() < 2) {
      Interval all =
          Interval.of(
              Stream.concat(
                      context.drafts.all().stream().flatMap(draft -> draft.ends().stream()),
                      panels.stream()
                          .flatMap(
                              panel ->
                                  Stream.of(panel.place(), Vec3.Z.times(panel.heights().high()))))
                  .toList(),
              Vec3::z);
      double lowest = chosen.isEmpty() ? Numbers.rounded(all.low(), 3) : chosen.firstKey();
      chosen.putIfAbsent(lowest, "");
      if (all.high() > lowest + 2 * REACH) {
        chosen.put(Numbers.rounded(all.high(), 3), "");
      }
    }
    name(chosen);
  }

  /** From the lowest. */
  List<Level> all() {
    return HouseLevels.all(context.house);
  }

  /** Those that bound storeys. */
  List<Level> floors() {
    return HouseLevels.floors(context.house);
  }

  double lowest() {
    return context.house.getLevels().stream().mapToDouble(Level::getZ).min().orElseThrow();
  }

  Optional<Level> near(double z, double reach) {
    return context.house.getLevels().stream()
        .filter(level -> Math.abs(level.getZ() - z) <= reach)
        .min(Comparator.comparingDouble(level -> Math.abs(level.getZ() - z)));
  }

  /** That of a level within reach, or else itself. */
  double snapped(double z) {
    return near(z, REACH).map(Level::getZ).orElse(z);
  }

  private void hear(DraftMember draft) {
    if (draft.isLevel() && !draft.isSecondary()) {
      draft.ends().forEach(end -> vote(end, draft.bar.heights().high(), 0.25));
    } else if (draft.isUpright()
        && draft.axis.length() >= DraftMember.TALL
        && !draft.is(Role.POST)) {
      for (Vec3 end : draft.ends()) {
        Optional<DraftMember> beam =
            context
                .drafts
                .around(end, EndExtension.GAP)
                .filter(
                    other ->
                        other.isLevel()
                            && other.axis.inPlan().distance(Segment.flat(end))
                                <= draft.girth() + EndExtension.PLAY
                            && other.bar.heights().distance(end.z()) <= EndExtension.GAP)
                .filter(other -> end.z() > draft.heights().middle() || !draft.passesUnder(other))
                .min(Comparator.comparingDouble(other -> other.bar.heights().distance(end.z())));
        if (beam.filter(other -> other.is(Role.PURLIN) || other.is(Role.LINTEL)).isEmpty()) {
          vote(end, beam.map(other -> other.bar.heights().high()).orElse(end.z()), 1);
        }
      }
    }
  }

  private void vote(Vec3 place, double z, double weight) {
    votes.add(new WeightedCoordinate<>(place, z, weight, REACH));
  }

  /**
   * Most beams of a floor are flush with its level and a few are dropped, so a level is high among
   * its votes.
   */
  private NavigableMap<Double, String> choose(List<CadModel.Storey> storeys) {
    List<WeightedCoordinate.Party<Vec3>> parties = new ArrayList<>(WeightedCoordinate.count(votes));
    parties.sort(Comparator.comparingDouble(party -> -party.weight()));
    double best = parties.isEmpty() ? 0 : parties.getFirst().weight();
    parties.removeIf(party -> party.weight() < LEAST_SUPPORT * best);
    NavigableMap<Double, String> chosen = new TreeMap<>();
    // The feet of the columns are the ground, however many ties lie just above them.
    Optional<WeightedCoordinate.Party<Vec3>> ground =
        parties.stream()
            .filter(party -> party.votes().stream().anyMatch(vote -> vote.weight() >= 0.5))
            .min(Comparator.comparingDouble(WeightedCoordinate.Party::median));
    for (WeightedCoordinate.Party<Vec3> party :
        Stream.concat(ground.stream(), parties.stream()).toList()) {
      WeightedCoordinate.Party<Vec3> heard =
          chosen.isEmpty() && ground.isPresent()
              ? new WeightedCoordinate.Party<>(
                  party.votes().stream().filter(vote -> vote.weight() >= 0.5).toList())
              : party;
      double found = heard.quantile(0.9);
      // The feet of the columns go no further than a floor is thick: a storey such as GL is not
      // theirs.
      Interval most =
          new Interval(heard.median(), found).grown(chosen.isEmpty() ? FLOORING : REACH);
      Optional<CadModel.Storey> storey =
          storeys.stream()
              .filter(each -> most.distance(each.z()) == 0)
              .min(Comparator.comparingDouble(each -> Math.abs(each.z() - found)));
      double z = Numbers.rounded(storey.map(CadModel.Storey::z).orElse(found), 3);
      if (chosen.isEmpty()
          || z > chosen.firstKey()
              && chosen.subMap(z - LOWEST_STOREY, z + LOWEST_STOREY).isEmpty()
              && (chosen.size() < 2 || isWide(party))) {
        chosen.put(z, storey.map(CadModel.Storey::name).orElse(""));
      }
    }
    return chosen;
  }

  private static boolean isWide(WeightedCoordinate.Party<Vec3> party) {
    List<Vec3> places =
        party.votes().stream().map(vote -> Segment.flat(vote.voter())).distinct().toList();
    return Interval.of(places, Vec3.Z.cross(PlaneRegion.lengthwise(places))::dot).length()
        >= NARROWEST;
  }

  private void name(NavigableMap<Double, String> chosen) {
    Set<String> taken = new HashSet<>();
    chosen.forEach(
        (z, given) -> {
          int number = context.house.getLevels().size() + 1;
          String id =
              given.isEmpty()
                  ? number == chosen.size() && number > 1 ? "RF" : number + "F"
                  : TextFile.excerpt(given);
          Level level = KigumiFactory.eINSTANCE.createLevel();
          level.setId(taken.add(id) ? id : id + "-" + number);
          level.setZ(z);
          context.house.getLevels().add(level);
        });
  }

  void report() {
    context.importLog.note(
        ImportLog.Topic.READ,
        TEXT.get(
            "levels",
            all().stream()
                .map(level -> level.getId() + " " + Numbers.fixed(level.getZ() * 1000, 0))
                .collect(Collectors.joining(", "))));
  }
}
