package org.kigumi.exchange;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.io.Messages;
import org.kigumi.io.TextFile;
import org.kigumi.model.Item;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.check.ReferenceResolver;
import org.kigumi.model.plugin.PluginMetamodels;
import org.kigumi.model.plugin.StandIn;
import org.kigumi.model.plugin.UnreadXml;

/**
 * The row of a plug-in's class: its name in lower case, the id, and features by name. A "plugin"
 * row declares which, so that the table outlives a change in the class, and opens where it is
 * missing.
 *
 * @param installed absent where the plug-in is missing
 * @param base Span, Spot, Region, Element or Specification
 * @param features those after the id
 */
record PluginRow(
    StandIn.Source source, Optional<EClass> installed, EClass base, List<String> features)
    implements RowShape {
  private static final Messages TEXT = Messages.of(PluginRow.class);
  private static final String PREFIX = "p";

  /**
   * After the name of a class of elements with no points, which would pass for catalogue entries.
   */
  private static final String NO_POINTS = ":Element";

  private static final Set<Class<?>> CELL_TYPES =
      Set.of(double.class, int.class, boolean.class, String.class);

  /** For the classes that share a word. Each stand-in has one of its own. */
  static Optional<PluginRow> of(List<EClass> alike) {
    List<StandIn> missing =
        alike.stream().filter(StandIn.class::isInstance).map(StandIn.class::cast).toList();
    if (missing.size() == alike.size()
        && missing.stream().map(StandIn::getEPackage).distinct().count() == 1) {
      return ofMissing(missing);
    }
    return alike.size() == 1 ? of(alike.getFirst()) : Optional.empty();
  }

  /** Empty for a class with a feature that no cell can hold, or with the word of another row. */
  private static Optional<PluginRow> of(EClass type) {
    List<EStructuralFeature> features =
        type.getEAllStructuralFeatures().stream()
            .filter(
                each ->
                    !each.isTransient()
                        && (PluginMetamodels.isForeign(each.getEContainingClass())
                            || each instanceof EReference))
            .sorted(Comparator.comparing(EStructuralFeature::isMany))
            .toList();
    StandIn.Source source =
        new StandIn.Source(
            PluginMetamodels.pluginOf(type), type.getEPackage().getNsURI(), PREFIX, type.getName());
    return Optional.of(
            new PluginRow(
                source,
                Optional.of(type),
                baseOf(type),
                features.stream().map(each -> String.valueOf(each.getName())).toList()))
        .filter(
            row ->
                isContributed(type)
                    && row.isSound()
                    && features.stream().allMatch(PluginRow::fits));
  }

  /** For stand-ins of one name, with every attribute that any of them has. */
  private static Optional<PluginRow> ofMissing(List<StandIn> alike) {
    StandIn first = alike.getFirst();
    List<String> features =
        Stream.concat(
                first.getEAllContainments().stream().map(each -> String.valueOf(each.getName())),
                alike.stream().flatMap(each -> each.unread().attributes().keySet().stream()))
            .distinct()
            .sorted(Comparator.comparing(Literals.REGION__CORNERS.getName()::equals))
            .toList();
    return Optional.of(new PluginRow(first.source(), Optional.empty(), baseOf(first), features))
        .filter(PluginRow::isSound)
        .filter(
            row ->
                alike.stream()
                    .allMatch(
                        each ->
                            each.unread().children().isEmpty()
                                && each.getESuperTypes().equals(first.getESuperTypes())));
  }

  /** The row of an installed class, for a table that does not declare it. */
  static Optional<PluginRow> named(String word) {
    List<EClass> classes =
        PluginMetamodels.classes().stream()
            .filter(type -> isContributed(type) && type.getName().equalsIgnoreCase(word))
            .toList();
    return classes.size() == 1 ? of(classes.getFirst()) : Optional.empty();
  }

  /** From a "plugin" row. Empty after a fault. */
  static Optional<PluginRow> declaredBy(FieldReader fields) {
    String plugin = fields.optionalText();
    String namespace = fields.text();
    String className = fields.text();
    StandIn.Source source =
        new StandIn.Source(plugin, namespace, PREFIX, className.replace(NO_POINTS, ""));
    List<String> features = new ArrayList<>();
    while (fields.hasMoreData()) {
      features.add(fields.text());
    }
    Optional<EPackage> metamodel = PluginMetamodels.find(source.namespace());
    PluginRow row =
        new PluginRow(
            source,
            metamodel.stream()
                .flatMap(
                    each ->
                        PluginMetamodels.classes().stream()
                            .filter(type -> type.getEPackage() == each))
                .filter(type -> isContributed(type) && type.getName().equals(source.className()))
                .findFirst(),
            StandIn.baseWith(pointsAmong(features).toList())
                .orElse(className.endsWith(NO_POINTS) ? Literals.ELEMENT : Literals.SPECIFICATION),
            features);
    if (!row.isSound() || metamodel.isPresent() != row.installed.isPresent()) {
      fields.fault(TEXT.get("plugin.unsound", TextFile.excerpt(source.className())));
    }
    row.installed.ifPresent(
        type ->
            features.stream()
                .filter(
                    name ->
                        type.getEStructuralFeature(name) == null
                            || !fits(type.getEStructuralFeature(name)))
                .forEach(
                    name ->
                        fields.fault(
                            TEXT.get(
                                "plugin.feature", TextFile.excerpt(name), source.className()))));
    return fields.isFaulty() ? Optional.empty() : Optional.of(row);
  }

  @Override
  public String word() {
    return source.className().toLowerCase(Locale.ROOT);
  }

  @Override
  public List<String> fields() {
    return Stream.concat(
            Stream.of("id"),
            features.stream()
                .flatMap(
                    name ->
                        columnOf(name)
                            .map(HouseTableColumn::titles)
                            .orElse(List.of(name))
                            .stream()))
        .toList();
  }

  /** The cells of its "plugin" row. */
  List<String> declaration() {
    return Stream.concat(
            Stream.of(
                source.plugin(),
                source.namespace(),
                source.className() + (base == Literals.ELEMENT ? NO_POINTS : "")),
            features.stream())
        .toList();
  }

  Item read(FieldReader fields, ReferenceResolver ids) {
    Map<String, String> unread = new LinkedHashMap<>();
    Item item =
        (Item)
            EcoreUtil.create(
                installed.orElseGet(
                    () -> new StandIn(source, base, new UnreadXml("", unread, List.of(), ""))));
    item.setId(fields.text());
    for (String name : features) {
      columnOf(name)
          .ifPresentOrElse(
              column -> column.read(fields, item, ids), () -> unread.put(name, fields.anyValue()));
    }
    unread.values().removeIf(String::isEmpty);
    return item;
  }

  List<String> cells(EObject item) {
    Map<String, String> unread =
        item.eClass() instanceof StandIn standIn ? standIn.unread().attributes() : Map.of();
    return Stream.concat(
            Stream.of(SetRows.idOf(item)),
            features.stream()
                .flatMap(
                    name ->
                        columnOf(name)
                            .map(column -> column.cells(item))
                            .orElse(List.of(unread.getOrDefault(name, "")))
                            .stream()))
        .toList();
  }

  private boolean isSound() {
    int corners = features.indexOf(Literals.REGION__CORNERS.getName());
    return source.isWellFormed()
        && RowKind.named(word()).isEmpty()
        && features.stream()
            .allMatch(name -> StandIn.isName(name) && !name.matches("id|note|strengthFactor|xmlns"))
        && Set.copyOf(features).size() == features.size()
        && (corners < 0 || corners == features.size() - 1)
        && (installed.isPresent()
            || pointsAmong(features).allMatch(base.getEAllContainments()::contains));
  }

  private static Stream<EReference> pointsAmong(List<String> features) {
    return StandIn.POINTS.stream().filter(each -> features.contains(each.getName()));
  }

  private static EClass baseOf(EClass type) {
    return Stream.of(Literals.SPAN, Literals.SPOT, Literals.REGION, Literals.ELEMENT)
        .filter(base -> base.isSuperTypeOf(type))
        .findFirst()
        .orElse(Literals.SPECIFICATION);
  }

  /** Empty for what only the missing plug-in knows. */
  private Optional<HouseTableColumn> columnOf(String name) {
    return Optional.of(installed.orElse(base))
        .map(type -> type.getEStructuralFeature(name))
        .map(
            feature ->
                feature instanceof EReference reference
                    ? reference.isContainment()
                        ? new HouseTableColumn.Points(
                            reference == Literals.SPAN__END
                                ? "2"
                                : reference == Literals.SPOT__AT ? "" : "1",
                            reference)
                        : new HouseTableColumn.Reference(name, reference)
                    : new HouseTableColumn.Value(
                        name, (EAttribute) feature, !feature.isRequired()));
  }

  private static boolean isContributed(EClass type) {
    return PluginMetamodels.isForeign(type)
        && (Literals.ELEMENT.isSuperTypeOf(type) || Literals.SPECIFICATION.isSuperTypeOf(type));
  }

  private static boolean fits(EStructuralFeature feature) {
    if (feature instanceof EReference reference) {
      return StandIn.POINTS.contains(reference)
          || !reference.isContainment()
              && !reference.isMany()
              && Literals.ITEM.isSuperTypeOf(reference.getEReferenceType());
    }
    return !feature.isMany()
        && (feature.getEType() instanceof EEnum
            || CELL_TYPES.stream().anyMatch(type -> type == feature.getEType().getInstanceClass()));
  }
}
