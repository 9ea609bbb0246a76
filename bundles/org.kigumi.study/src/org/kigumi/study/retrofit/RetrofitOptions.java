package org.kigumi.study.retrofit;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.diagnostics.InputException;
import org.kigumi.exchange.ItemSelector;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.io.TextFile;
import org.kigumi.model.Curve;
import org.kigumi.model.Finish;
import org.kigumi.model.House;
import org.kigumi.model.Item;
import org.kigumi.model.Joint;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.Member;
import org.kigumi.model.Position;
import org.kigumi.model.Specification;
import org.kigumi.model.Wall;
import org.kigumi.model.geometry.Positions;
import org.kigumi.solver.Vec3;
import org.kigumi.study.plan.EntryLookup;
import org.kigumi.study.result.RetrofitAdvice;

/** The sites that an owner allows and the offers for them, and how a plan is built into a house. */
public final class RetrofitOptions {
  private static final Messages TEXT = Messages.of(RetrofitOptions.class);
  private static final int MOST_OFFERS = 8;

  /** On each new wall, which tells it from a like one that was there. */
  private static final String NOTE = "retrofit";

  private final List<RetrofitSite> sites;
  private final List<RetrofitMeasure> offers;

  /** What each joint holds as it is, in N. */
  private final Map<RetrofitSite, Double> present = new HashMap<>();

  /** Sites that no offer would strengthen are dropped. */
  public RetrofitOptions(House house, List<RetrofitSite> allowed, List<RetrofitMeasure> offers)
      throws InputException {
    if (offers.isEmpty() || offers.size() > MOST_OFFERS) {
      throw TEXT.refusal("works.offers", MOST_OFFERS);
    }
    this.offers =
        offers.stream()
            .map(
                offer ->
                    new RetrofitMeasure(
                        EcoreUtil.copy(offer.entry()),
                        offer.layers(),
                        offer.price(),
                        offer.weight()))
            .sorted(
                Comparator.comparingDouble(RetrofitMeasure::strength)
                    .thenComparing(Comparator.comparingDouble(RetrofitMeasure::price).reversed()))
            .toList();
    for (RetrofitSite site : allowed) {
      if (!site.isBay()) {
        Member column = columnOf(house, site);
        present.put(
            site,
            RetrofitMeasure.strengthOf(
                (Joint) column.eGet(SiteFinder.jointAt(column, site.start()))));
      }
    }
    sites = allowed.stream().filter(site -> !offersAt(site).isEmpty()).toList();
    if (sites.isEmpty()) {
      throw TEXT.refusal("works.nowhere");
    }
  }

  /**
   * The sites of one kind that a user names. A name that ends in * stands for all that start so,
   * and a level's for all of its storey; neither takes in a bay that is open.
   */
  public static List<RetrofitSite> named(
      List<RetrofitSite> all, RetrofitAdvice.Kind kind, List<String> names) throws InputException {
    Set<RetrofitSite> chosen = new HashSet<>();
    for (String name : names) {
      List<RetrofitSite> matching =
          all.stream().filter(site -> site.kind() == kind && answersTo(site, name)).toList();
      if (matching.isEmpty() && !name.equals("*")) {
        throw TEXT.refusal(
            kind == RetrofitAdvice.Kind.WALL ? "works.noBay" : "works.noJoint",
            TextFile.excerpt(name));
      }
      chosen.addAll(matching);
    }
    return all.stream().filter(chosen::contains).toList();
  }

  private static boolean answersTo(RetrofitSite site, String name) {
    return name.equals(site.id())
        || !site.open()
            && (name.equals(site.level())
                || Stream.concat(Stream.of(site.id()), site.names().stream())
                    .anyMatch(id -> ItemSelector.matches(name, id)));
  }

  List<RetrofitSite> sites() {
    return sites;
  }

  /** A sentence for each offer that has no site. */
  List<String> cautions() {
    return offers.stream()
        .filter(offer -> sites.stream().noneMatch(site -> offersAt(site).contains(offer)))
        .map(offer -> TEXT.get("works.unused", offer.entry().getId()))
        .toList();
  }

  /** From the weakest. */
  List<RetrofitMeasure> offers() {
    return offers;
  }

  /** From the weakest. Hardware replaces the joint, so it must be the stronger. */
  List<RetrofitMeasure> offersAt(RetrofitSite site) {
    return offers.stream()
        .filter(
            offer ->
                offer.isWall() == site.isBay()
                    && offer.strength() > present.getOrDefault(site, 0.0))
        .toList();
  }

  Optional<RetrofitMeasure> strongestAt(RetrofitSite site) {
    return Optional.of(offersAt(site).getLast());
  }

  RetrofitPlan everything() {
    return RetrofitPlan.NOTHING.with(sites, this::strongestAt);
  }

  double weightKn(RetrofitPlan plan) {
    return Numbers.rounded(
        sites.stream()
                .filter(plan::has)
                .mapToDouble(
                    site -> Objects.requireNonNull(plan.measures().get(site)).weightAt(site))
                .sum()
            / 1000,
        2);
  }

  List<RetrofitAdvice.Measure> measures(RetrofitPlan plan) {
    return sites.stream()
        .filter(plan::has)
        .map(
            site -> {
              RetrofitMeasure offer = Objects.requireNonNull(plan.measures().get(site));
              return new RetrofitAdvice.Measure(
                  site.kind(),
                  site.id(),
                  offer.entry().getId(),
                  offer.layers(),
                  site.level(),
                  site.place(),
                  offer.priceAt(site));
            })
        .toList();
  }

  /** Into the house that was searched, or a copy of it. */
  synchronized void build(List<RetrofitAdvice.Measure> measures, House house)
      throws InputException {
    Map<RetrofitMeasure, Finish> finishes = new HashMap<>();
    for (RetrofitAdvice.Measure measure : measures) {
      RetrofitSite site =
          sites.stream()
              .filter(each -> each.kind() == measure.kind() && each.id().equals(measure.site()))
              .findFirst()
              .orElseThrow();
      RetrofitMeasure offer =
          offersAt(site).stream()
              .filter(
                  each ->
                      measure.entry().equals(each.entry().getId())
                          && measure.layers() == each.layers())
              .findFirst()
              .orElseThrow();
      Specification entry = adopt(house, offer.entry());
      if (entry instanceof Curve curve) {
        for (int layer = 0; layer < measure.layers(); layer++) {
          Wall wall = KigumiFactory.eINSTANCE.createWall();
          wall.setId(freeId(house.getElements(), "RW"));
          wall.setNote(NOTE);
          if (layer == 0) { // the same finish twice on one bay would be taken for a slip
            wall.setFinish(finishes.computeIfAbsent(offer, each -> addFinish(house, each)));
          }
          wall.setCurve(curve);
          wall.setStart(positionAt(house, site.start()));
          wall.setEnd(positionAt(house, site.end()));
          house.getElements().add(wall);
        }
      } else {
        Member column = columnOf(house, site);
        column.eSet(SiteFinder.jointAt(column, site.start()), entry);
      }
    }
  }

  /** It has the weight of all the layers. */
  private static Finish addFinish(House house, RetrofitMeasure offer) {
    Finish finish = KigumiFactory.eINSTANCE.createFinish();
    finish.setId(freeId(house.getSpecifications(), NOTE + "-" + offer.entry().getId() + "-"));
    finish.setDeadLoad(offer.layers() * offer.weight());
    house.getSpecifications().add(finish);
    return finish;
  }

  private static Specification adopt(House house, Specification offered) throws InputException {
    String id = String.valueOf(offered.getId());
    Optional<Specification> own = EntryLookup.own(house, offered.eClass(), id);
    // An entry that nothing uses yet can have been edited without changing the fingerprint.
    if (own.isPresent() && !EcoreUtil.equals(own.get(), offered)) {
      throw TEXT.refusal("advice.changed");
    }
    return own.orElseGet(
        () -> {
          house.getSpecifications().add(EcoreUtil.copy(offered));
          return house.getSpecifications().getLast();
        });
  }

  /** One that moves with whatever else is at that point, when a grid line or level is moved. */
  private static Position positionAt(House house, Vec3 point) {
    return house.getElements().stream()
        .flatMap(element -> element.eContents().stream())
        .filter(Position.class::isInstance)
        .map(Position.class::cast)
        .filter(position -> Geometry.point(position).equals(point))
        .findFirst()
        .map(EcoreUtil::copy)
        .orElseGet(() -> Positions.at(house, point.x(), point.y(), point.z()));
  }

  private static String freeId(List<? extends Item> items, String stem) {
    Set<String> taken =
        items.stream().map(each -> String.valueOf(each.getId())).collect(Collectors.toSet());
    return IntStream.iterate(1, number -> number + 1)
        .mapToObj(number -> stem + number)
        .filter(id -> !taken.contains(id))
        .findFirst()
        .orElseThrow();
  }

  private static Member columnOf(House house, RetrofitSite site) {
    return (Member)
        house.getElements().stream()
            .filter(element -> site.names().getFirst().equals(element.getId()))
            .findFirst()
            .orElseThrow();
  }
}
