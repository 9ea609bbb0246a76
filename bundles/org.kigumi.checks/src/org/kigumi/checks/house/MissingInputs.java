package org.kigumi.checks.house;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kigumi.checks.code.SeismicShear;
import org.kigumi.checks.result.LocalisedRemark;
import org.kigumi.io.Numbers;
import org.kigumi.model.Element;
import org.kigumi.model.Site;
import org.kigumi.model.plugin.PluginMetamodels;

/** What a house lacks. Each method gives nothing if its input is there. */
public record MissingInputs(MeasuredHouse building) {
  /** In m. Less was probably meant in cm. */
  private static final double LEAST_HEAVY_SNOW = 0.5;

  public List<LocalisedRemark> zone() {
    double zone = building.site().getZoneFactor();
    return unless(zone >= 0.7 && zone <= 1.5, "zone");
  }

  public List<LocalisedRemark> soil() {
    return unless(building.site().getSoilType() >= 1 && building.site().getSoilType() <= 3, "soil");
  }

  public List<LocalisedRemark> softGround() {
    return unless(building.site().isSetSoftGround(), "softGround");
  }

  /** All that the weight of snow depends on. */
  public List<LocalisedRemark> snow() {
    Site site = building.site();
    return site.isHeavySnow()
        ? both(snowDepth(), unless(building.isRoofed(), "snowRoof"))
        : snowDepth();
  }

  public List<LocalisedRemark> snowDepth() {
    Site site = building.site();
    return site.isHeavySnow()
        ? unless(site.getSnowDepth() >= LEAST_HEAVY_SNOW, "snowDepth")
        : unless(site.isSetHeavySnow(), "heavySnow");
  }

  /** For Z Rt Ai W. A short building's Rt is the same on any soil. */
  public List<LocalisedRemark> shear() {
    return both(
        both(zone(), snow()),
        building.shear().period() <= SeismicShear.SHORTEST_CORNER ? List.of() : soil());
  }

  public List<LocalisedRemark> roofWeight() {
    return unless(building.design().isSetRoofWeight(), "roofWeight");
  }

  public List<LocalisedRemark> multipliers() {
    Set<String> unrated =
        panels()
            .filter(panel -> panel.multiplier().isEmpty())
            .map(RatedPanel::specification)
            .collect(Collectors.toCollection(TreeSet::new));
    List<String> wrong =
        panels().filter(RatedPanel::isOutOfRange).map(RatedPanel::id).distinct().toList();
    return both(
        unless(unrated.isEmpty(), "multiplier", unrated),
        unless(wrong.isEmpty(), "multiplierRange", wrong));
  }

  /**
   * A floor area that leaves bearing walls outside is not the whole, and would ask for too little.
   */
  public List<LocalisedRemark> areas() {
    List<String> bare =
        building.storeys().stream()
            .filter(storey -> storey.outline().area() == 0)
            .map(MeasuredStorey::name)
            .toList();
    List<String> outside =
        building.storeys().stream()
            .filter(storey -> storey.area() > 0)
            .flatMap(
                storey ->
                    storey.bays().stream().filter(bay -> !storey.footprint().reaches(bay.middle())))
            .flatMap(bay -> bay.elements().stream())
            .distinct()
            .toList();
    List<String> attics =
        building.house().getLevels().stream().anyMatch(level -> level.getAtticArea() > 0)
            ? List.of()
            : building.storeys().getLast().areas().above();
    return both(
        both(unless(bare.isEmpty(), "area", bare), unless(outside.isEmpty(), "wholeArea", outside)),
        unless(attics.isEmpty(), "attic", attics));
  }

  /** A grade counts on floors that hand the earthquake to the walls. */
  public List<LocalisedRemark> diaphragms() {
    List<String> open =
        building.storeys().stream()
            .filter(
                storey -> {
                  double ceiling =
                      storey == building.storeys().getLast()
                          ? Double.POSITIVE_INFINITY
                          : storey.top() + storey.height() / 2;
                  return storey.outline().within(storey.areas().diaphragm(ceiling)).area()
                      < storey.outline().area() / 2;
                })
            .map(MeasuredStorey::name)
            .toList();
    return unless(open.isEmpty(), "diaphragm", open);
  }

  /** For the checks that look only along X and Y. */
  public List<LocalisedRemark> squareWalls() {
    List<String> askew =
        building.storeys().stream()
            .filter(storey -> storey.squareness() < 0.5)
            .map(MeasuredStorey::name)
            .toList();
    return unless(askew.isEmpty(), "square", askew);
  }

  /**
   * A strong wall or a brace that is not counted still pulls on its columns, by what no N value
   * gives.
   */
  public List<LocalisedRemark> wholeWalls() {
    List<String> partial = partial();
    return unless(partial.isEmpty(), "wholeWalls", partial);
  }

  /** The multipliers that were used, and what was not counted. */
  public List<LocalisedRemark> wallBasis() {
    List<LocalisedRemark> remarks = new ArrayList<>();
    Set<String> used =
        panels()
            .filter(panel -> panel.multiplier().isPresent())
            .map(panel -> panel.specification() + " " + Numbers.brief(panel.rated()))
            .collect(Collectors.toCollection(TreeSet::new));
    Map<String, Collection<String>> found = new LinkedHashMap<>();
    found.put("multipliers", used.isEmpty() ? List.of() : List.of(String.join(", ", used)));
    found.put(
        "decayed",
        panels()
            .filter(panel -> panel.counted() < panel.rated())
            .map(RatedPanel::id)
            .distinct()
            .toList());
    found.put(
        "slender",
        building.storeys().stream()
            .filter(
                storey ->
                    storey.bays().stream()
                        .flatMap(bay -> bay.braces().stream())
                        .anyMatch(brace -> brace.slenderness() < 1))
            .map(MeasuredStorey::name)
            .toList());
    found.put(
        "narrow",
        building.storeys().stream().flatMap(storey -> storey.survey().narrow().stream()).toList());
    found.put("partial", partial());
    found.put(
        "notFloor",
        building.storeys().stream().flatMap(storey -> storey.areas().leftOut().stream()).toList());
    Set<Element> rated = panels().map(RatedPanel::element).collect(Collectors.toSet());
    found.put(
        "uncounted",
        building.built().owners().stream()
            .filter(owner -> PluginMetamodels.isForeign(owner.eClass()) && !rated.contains(owner))
            .map(owner -> String.valueOf(owner.getId()))
            .distinct()
            .toList());
    found.forEach(
        (what, names) -> {
          if (!names.isEmpty()) {
            remarks.add(LocalisedRemark.of("basis." + what, names));
          }
        });
    building.storeys().stream()
        .filter(storey -> storey.squareness() < 1)
        .forEach(
            storey ->
                remarks.add(
                    LocalisedRemark.of(
                        "basis.oblique", storey.name(), Numbers.fixed(storey.squareness(), 2))));
    return remarks;
  }

  private List<String> partial() {
    return building.storeys().stream()
        .flatMap(storey -> storey.survey().partial().stream())
        .distinct()
        .toList();
  }

  private Stream<RatedPanel> panels() {
    return building.storeys().stream().flatMap(storey -> storey.panels().stream());
  }

  private static List<LocalisedRemark> unless(boolean known, String what, Object... about) {
    return known ? List.of() : List.of(LocalisedRemark.need(what, about));
  }

  private static List<LocalisedRemark> both(
      List<LocalisedRemark> one, List<LocalisedRemark> other) {
    return Stream.concat(one.stream(), other.stream()).toList();
  }
}
