package org.kigumi.model.file;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.ExtendedMetaData;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.plugin.StandIn;
import org.kigumi.model.plugin.UnreadXml;

/**
 * Gathers the XML of an item whose plug-in is missing, and parts what Kigumi can read from the
 * rest.
 */
final class ForeignItem {
  static final String TYPE = "xsi:type";
  static final String DECLARES = "xmlns:";

  /** An XML element whose end has not come yet. */
  private record Open(
      String name, Map<String, String> attributes, List<UnreadXml> children, StringBuilder text) {}

  /**
   * @param known the item with only the attributes and children that its stand-in has
   */
  record Parted(StandIn type, UnreadXml known) {}

  private final StandIn.Source source;
  private final Map<String, String> inScope;
  private final Deque<Open> open = new ArrayDeque<>();
  private boolean mixed;

  /**
   * @param inScope the attributes of the root and of the item, which declare its prefixes
   */
  ForeignItem(StandIn.Source source, Map<String, String> inScope) {
    this.source = source;
    this.inScope = inScope;
  }

  void start(String name, Map<String, String> attributes) {
    open.push(new Open(name, attributes, new ArrayList<>(), new StringBuilder()));
  }

  void text(char[] letters, int from, int length) {
    open.getFirst().text().append(letters, from, length);
  }

  /** The item, once its own end has come. */
  Optional<Parted> end() {
    Open ended = open.pop();
    boolean leaf = ended.children().isEmpty() && !open.isEmpty();
    mixed |= !leaf && !ended.text().toString().isBlank();
    UnreadXml tag =
        new UnreadXml(
            ended.name(),
            ended.attributes(),
            List.copyOf(ended.children()),
            leaf ? ended.text().toString() : "");
    if (open.isEmpty()) {
      return Optional.of(part(tag));
    }
    open.getFirst().children().add(tag);
    return Optional.empty();
  }

  /** Whether it has text between its tags, which EMF never writes, and which is not kept. */
  boolean isMixed() {
    return mixed;
  }

  private Parted part(UnreadXml whole) {
    EClass base =
        whole.name().equals(nameOf(Literals.HOUSE__ELEMENTS))
            ? StandIn.baseWith(
                    whole.children().stream().flatMap(child -> pointIn(child).stream()).toList())
                .orElse(Literals.ELEMENT)
            : Literals.SPECIFICATION;
    Map<Boolean, List<UnreadXml>> children =
        whole.children().stream()
            .collect(
                Collectors.partitioningBy(
                    child ->
                        pointIn(child).filter(base.getEAllContainments()::contains).isPresent()));
    Map<String, String> known = new LinkedHashMap<>();
    Map<String, String> unread = new LinkedHashMap<>();
    whole
        .attributes()
        .forEach(
            (name, value) -> {
              if (name.equals(TYPE) || base.getEStructuralFeature(name) instanceof EAttribute) {
                known.put(name, value);
              } else if (!name.startsWith(DECLARES)) {
                unread.put(name, value);
              }
            });
    UnreadXml rest =
        new UnreadXml(whole.name(), unread, children.getOrDefault(false, List.of()), "");
    // The next file's root may not declare these.
    prefixesIn(rest)
        .map(DECLARES::concat)
        .filter(inScope::containsKey)
        .toList()
        .forEach(declaration -> unread.put(declaration, inScope.getOrDefault(declaration, "")));
    return new Parted(
        new StandIn(source, base, rest),
        new UnreadXml(whole.name(), known, children.getOrDefault(true, List.of()), ""));
  }

  private static Optional<EReference> pointIn(UnreadXml tag) {
    return StandIn.POINTS.stream()
        .filter(
            feature ->
                nameOf(feature).equals(tag.name())
                    && tag.children().isEmpty()
                    && tag.text().isBlank()
                    && tag.attributes().keySet().stream()
                        .allMatch(name -> Literals.POSITION.getEStructuralFeature(name) != null))
        .findFirst();
  }

  private static String nameOf(EStructuralFeature feature) {
    return ExtendedMetaData.INSTANCE.getName(feature);
  }

  private static Stream<String> prefixesIn(UnreadXml tag) {
    Stream<String> own =
        Stream.concat(
                Stream.of(tag.name(), tag.attributes().getOrDefault(TYPE, "")),
                tag.attributes().keySet().stream())
            .filter(name -> name.contains(":") && !name.equals(TYPE))
            .map(name -> name.substring(0, name.indexOf(':')));
    return Stream.concat(own, tag.children().stream().flatMap(ForeignItem::prefixesIn));
  }
}
