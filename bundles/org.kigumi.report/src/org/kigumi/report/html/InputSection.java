package org.kigumi.report.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.drawing.Drawing;
import org.kigumi.drawing.ElementPoints;
import org.kigumi.drawing.export.DrawingFiles;
import org.kigumi.io.Messages;
import org.kigumi.io.Numbers;
import org.kigumi.model.CurvePoint;
import org.kigumi.model.Element;
import org.kigumi.model.Footing;
import org.kigumi.model.House;
import org.kigumi.model.HouseBasis;
import org.kigumi.model.Item;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.Level;
import org.kigumi.model.catalogue.BuiltInCatalogue;
import org.kigumi.model.check.HouseLevels;
import org.kigumi.model.check.MetamodelLabels;
import org.kigumi.result.Instruments;
import org.kigumi.result.Provenance;
import org.kigumi.result.report.ShakeText;
import org.kigumi.scene.Playback;

/** The part of a report that says what was analysed, and on what assumptions. */
record InputSection(Playback run) {
  private static final Messages TEXT = Messages.of(InputSection.class);

  void addTo(HtmlBuilder page) {
    House house = run.house();
    page.element("h2", TEXT.get("section.inputs"));
    Optional.ofNullable(house.getNote()).ifPresent(note -> page.element("p", note));
    page.table(List.of(), settings(house));
    List<Instruments.Weight> weights = run.result().instruments().weights();
    List<Level> levels = HouseLevels.all(house);
    page.table(
        List.of(TEXT.get("level"), TEXT.get("height"), TEXT.get("weight")),
        IntStream.range(0, levels.size())
            .mapToObj(
                i ->
                    List.of(
                        String.valueOf(levels.get(i).getId()),
                        Numbers.brief(levels.get(i).getZ() * 1000),
                        i < weights.size() ? Numbers.fixed(weights.get(i).totalKn(), 1) : "–"))
            .toList()
            .reversed());
    page.table(
        List.of(
            TEXT.get("kind"),
            TEXT.get("specification"),
            TEXT.get("uses"),
            TEXT.get("values"),
            TEXT.get("source")),
        specifications(house));
    List<List<String>> overrides = overrides(house);
    if (!overrides.isEmpty()) {
      page.table(List.of(TEXT.get("values"), TEXT.get("overrides")), overrides);
    }
    page.element("h2", TEXT.get("section.assumptions")).markup("<ul>");
    TEXT.get("assumptions").lines().forEach(assumption -> page.element("li", assumption));
    page.markup("</ul>").element("h2", TEXT.get("section.drawings"));
    // The plans, and the four outer grid lines.
    Stream<Item> outer =
        Stream.of(
                List.<Item>copyOf(ElementPoints.sorted(house.getGridLinesY())),
                List.<Item>copyOf(ElementPoints.sorted(house.getGridLinesX())))
            .filter(lines -> !lines.isEmpty())
            .flatMap(lines -> Stream.<Item>of(lines.getFirst(), lines.getLast()))
            .distinct();
    Stream.concat(levels.stream(), outer)
        .forEach(datum -> page.figure(DrawingFiles.svgOf(Drawing.of(house, datum).marks())));
  }

  private List<List<String>> settings(House house) {
    List<List<String>> rows = new ArrayList<>();
    Provenance provenance = run.result().provenance();
    // Its name alone: the folder is no business of the reader's.
    rows.add(List.of(TEXT.get("file"), provenance.file().replaceAll(".*[/\\\\]", "")));
    rows.add(List.of(TEXT.get("case"), provenance.loadCase()));
    run.result()
        .summary()
        .ifPresent(
            summary -> {
              summary
                  .shocks()
                  .forEach(
                      shock ->
                          shock
                              .components()
                              .forEach(
                                  input ->
                                      rows.add(
                                          List.of(
                                              TEXT.get(
                                                  "motion", input.axis().toUpperCase(Locale.ROOT)),
                                              TEXT.get(
                                                  "motion.words",
                                                  input.name(),
                                                  Numbers.fixed(input.pgaGal(), 0),
                                                  shock.fromS(),
                                                  shock.fromS() + shock.durationS(),
                                                  Numbers.rounded(shock.startS(), 2))))));
              summary.shocks().stream()
                  .flatMap(shock -> ShakeText.siteInWords(shock.site()).stream())
                  .distinct()
                  .forEach(words -> rows.add(List.of(TEXT.get("waveSite"), words)));
              rows.add(List.of(TEXT.get("period"), Numbers.fixed(summary.firstPeriodS(), 3)));
              rows.add(
                  List.of(
                      TEXT.get("accuracy"),
                      TEXT.get(
                          "accuracy.words",
                          summary.describeStep(),
                          Numbers.fixed(100 * summary.energyError(), 3))));
            });
    boolean slides = house.getBase() == Footing.SLIDING;
    for (EAttribute attribute : Literals.HOUSE.getEAttributes()) {
      boolean always =
          Set.of(
                  Literals.HOUSE__BASE,
                  Literals.HOUSE__BASIS,
                  Literals.HOUSE__DAMPING_RATIO,
                  Literals.HOUSE__COLLAPSE_DRIFT)
              .contains(attribute);
      if (attribute == Literals.HOUSE__LOADS
          ? house.getBasis() == HouseBasis.AS_ENTERED
          : always
              || house.eIsSet(attribute)
              || slides && attribute.getName().endsWith("Friction")) {
        rows.add(List.of(MetamodelLabels.titleOf(attribute), valueOf(house, attribute)));
      }
    }
    return rows.stream().filter(row -> !row.getLast().isEmpty()).toList();
  }

  private static List<List<String>> specifications(House house) {
    Map<EObject, Long> uses =
        house.getElements().stream()
            .flatMap(element -> element.eCrossReferences().stream().distinct())
            .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
    return house.getSpecifications().stream()
        .filter(uses::containsKey)
        .sorted(Comparator.comparing(entry -> entry.eClass().getClassifierID()))
        .map(
            entry ->
                List.of(
                    MetamodelLabels.kindOf(entry),
                    BuiltInCatalogue.nameOf(entry),
                    String.valueOf(uses.getOrDefault(entry, 0L)),
                    valuesOf(entry),
                    Objects.requireNonNullElse(entry.getSource(), "–")))
        .toList();
  }

  /**
   * Decay, and the feet and terraces that differ from the rest, with the elements that share each
   * value.
   */
  private static List<List<String>> overrides(House house) {
    Map<String, List<String>> sharing = new LinkedHashMap<>();
    for (Element element : house.getElements()) {
      element.eClass().getEAllAttributes().stream()
          .filter(element::eIsSet)
          .filter(
              attribute ->
                  attribute == Literals.ELEMENT__STRENGTH_FACTOR
                      || attribute.getEContainingClass() == Literals.FOOT
                      || attribute.getEContainingClass() == Literals.TERRACE
                          && attribute != Literals.TERRACE__KIND)
          .forEach(
              attribute ->
                  sharing
                      .computeIfAbsent(
                          MetamodelLabels.titleOf(attribute) + " " + valueOf(element, attribute),
                          value -> new ArrayList<>())
                      .add(String.valueOf(element.getId())));
    }
    return sharing.entrySet().stream()
        .map(entry -> List.of(entry.getKey(), String.join(", ", entry.getValue())))
        .toList();
  }

  private static String valuesOf(EObject object) {
    if (object instanceof CurvePoint point) {
      return "("
          + valueOf(point, Literals.CURVE_POINT__DEFORMATION)
          + ", "
          + valueOf(point, Literals.CURVE_POINT__FORCE)
          + ")";
    }
    Stream<String> own =
        object.eClass().getEAttributes().stream()
            .filter(
                attribute -> object.eIsSet(attribute) || attribute.getDefaultValueLiteral() != null)
            .map(attribute -> MetamodelLabels.of(attribute) + " " + valueOf(object, attribute));
    return Stream.concat(object.eContents().stream().map(InputSection::valuesOf), own)
        .collect(Collectors.joining(", "));
  }

  private static String valueOf(EObject object, EAttribute attribute) {
    String text = EcoreUtil.convertToString(attribute.getEAttributeType(), object.eGet(attribute));
    return attribute.getEAttributeType() instanceof EEnum choices
        ? MetamodelLabels.of(choices.getEEnumLiteralByLiteral(text))
        : (Numbers.brief(Double.parseDouble(text)) + " " + MetamodelLabels.unitOf(attribute))
            .strip();
  }
}
