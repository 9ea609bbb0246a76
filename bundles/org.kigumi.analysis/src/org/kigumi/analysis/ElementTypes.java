package org.kigumi.analysis;

import java.net.URL;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.kigumi.analysis.spi.ElementType;
import org.kigumi.analysis.spi.Shapes;
import org.kigumi.analysis.spi.Symbols;
import org.kigumi.io.Messages;
import org.kigumi.model.Element;
import org.kigumi.model.House;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.plugin.PluginMetamodels;
import org.kigumi.model.plugin.StandIn;
import org.kigumi.registry.PluginContribution;
import org.kigumi.registry.PluginFault;
import org.kigumi.registry.PluginRegistry;
import org.kigumi.solver.Vec3;

/** The element types that plug-ins have contributed, Kigumi's own among them. */
public final class ElementTypes {
  private static final Messages TEXT = Messages.of(ElementTypes.class);
  private static final String POINT = "org.kigumi.analysis.elementTypes";

  /**
   * @param plugin empty for Kigumi's own
   */
  private record Entry(
      ElementType<?> type,
      Class<?> modelClass,
      String plugin,
      Optional<URL> icon,
      boolean diagonal) {}

  /** A plug-in is installed or removed only between two starts. */
  private static final class Installed {
    static final ElementTypes TYPES = load();
  }

  private final List<Entry> entries = new ArrayList<>();
  private final List<PluginFault> faults = new ArrayList<>();
  private final Map<String, String> versions = new HashMap<>();

  /** Each that is not Kigumi's own goes by its Java package. */
  public ElementTypes(List<ElementType<?>> types) {
    for (ElementType<?> type : types) {
      String home = type.getClass().getPackageName();
      entries.add(
          new Entry(
              type,
              type.modelClass(),
              home.equals("org.kigumi.elements") ? "" : home,
              Optional.empty(),
              type.isDiagonal()));
    }
  }

  public static ElementTypes installed() {
    return Installed.TYPES;
  }

  /** Of the types that could not be loaded. */
  public List<PluginFault> faults() {
    return List.copyOf(faults);
  }

  /** Every class of element that has a type, in the order of the types. */
  public List<EClass> classes() {
    List<EClass> known = PluginMetamodels.classes();
    return entries.stream()
        .flatMap(
            entry ->
                known.stream()
                    .filter(each -> entry.modelClass().isAssignableFrom(each.getInstanceClass())))
        .distinct()
        .toList();
  }

  /** The one that a plug-in gives a class. */
  public Optional<URL> iconOf(EClass type) {
    return entries.stream()
        .filter(entry -> entry.modelClass() == type.getInstanceClass())
        .flatMap(entry -> entry.icon().stream())
        .findFirst();
  }

  public boolean isDiagonal(EClass type) {
    return entries.stream()
        .anyMatch(
            entry ->
                entry.diagonal() && entry.modelClass().isAssignableFrom(type.getInstanceClass()));
  }

  /** The points at which a placed element holds the frame. */
  public List<Vec3> anchors(Element element) {
    try {
      return bind(element).map(TypedElement::anchors).orElse(List.of());
    } catch (PluginFault fault) {
      return List.of(); // the checks of the house name it
    }
  }

  /** Of a placed element; empty where it is to have the plain one. */
  public <S> Optional<S> symbol(Element element, Symbols<S> symbols) {
    return nearest(element, typed -> typed.symbol(symbols));
  }

  /** Likewise. */
  public <S> Optional<S> shape(Element element, Shapes<S> shapes) {
    return nearest(element, typed -> typed.shape(shapes));
  }

  /** That which its type gives an element of a sound house. */
  public OptionalDouble multiplier(Element element) {
    return bind(element).map(TypedElement::multiplier).orElse(OptionalDouble.empty());
  }

  /** What its type finds wrong with one placed element of a house. */
  public void check(House house, Element element, ProblemCollector problems) {
    try {
      bind(element).ifPresent(typed -> typed.check(new ElementFindings(house, element, problems)));
    } catch (PluginFault fault) {
      problems.error(element, fault.sentence());
    }
  }

  /** The plug-ins whose types compute some of a house, each with its version where it has one. */
  public List<String> pluginsOf(House house) {
    return house.getElements().stream()
        .flatMap(element -> bind(element).stream())
        .map(TypedElement::plugin)
        .filter(plugin -> !plugin.isEmpty())
        .distinct()
        .map(plugin -> (plugin + " " + versions.getOrDefault(plugin, "")).strip())
        .toList();
  }

  /** An element together with the type of its most specific class. */
  Optional<TypedElement<?>> bind(Element element) {
    return element.eClass() instanceof StandIn || faultBehind(element).isPresent()
        ? Optional.empty()
        : entries.stream()
            .filter(entry -> entry.modelClass().isInstance(element))
            .reduce(
                (one, other) -> one.modelClass().isAssignableFrom(other.modelClass()) ? other : one)
            .map(entry -> TypedElement.of(entry.type(), entry.plugin(), element));
  }

  /** For an element that has no type. */
  String lackOf(Element element) {
    return element.eClass() instanceof StandIn standIn
        ? standIn.lack()
        : faultBehind(element)
            .map(PluginFault::sentence)
            .orElse(TEXT.get("unsupported.type", element.eClass().getName()));
  }

  /** What may make a house behave otherwise here than on another machine. */
  List<String> doubtsAbout(House house) {
    List<Class<?>> ownClasses =
        entries.stream()
            .filter(entry -> entry.plugin().isEmpty())
            .<Class<?>>map(Entry::modelClass)
            .toList();
    Stream<String> replaced =
        house.getElements().stream()
            .filter(element -> !PluginMetamodels.isForeign(element.eClass()))
            .flatMap(element -> bind(element).stream())
            .filter(
                typed ->
                    !typed.plugin().isEmpty()
                        && ownClasses.stream().anyMatch(own -> own.isInstance(typed.element())))
            .map(
                typed ->
                    TEXT.get(
                        "type.replaced",
                        typed.plugin(),
                        ProblemCollector.kindOf(typed.element().eClass())));
    return Stream.concat(faults.stream().map(PluginFault::sentence), replaced).distinct().toList();
  }

  /** The type that failed may be this element's, which then must not pass for its superclass. */
  private Optional<PluginFault> faultBehind(Element element) {
    return faults.stream()
        .filter(fault -> PluginMetamodels.isForeign(element.eClass()))
        .filter(
            fault ->
                fault.plugin().equals(PluginMetamodels.pluginOf(element.eClass()))
                    || entries.stream()
                        .noneMatch(
                            entry -> entry.modelClass() == element.eClass().getInstanceClass()))
        .findFirst();
  }

  /** The answer of its type, or else of the nearest of Kigumi's own. */
  private <S> Optional<S> nearest(
      Element element, Function<TypedElement<?>, Optional<S>> question) {
    Optional<S> answer;
    try {
      answer = bind(element).flatMap(question);
    } catch (PluginFault fault) {
      answer = Optional.empty(); // the checks of the house name it
    }
    return answer.or(
        () ->
            entries.stream()
                .filter(entry -> entry.plugin().isEmpty() && entry.modelClass().isInstance(element))
                .findFirst()
                .flatMap(entry -> question.apply(TypedElement.of(entry.type(), "", element))));
  }

  private static ElementTypes load() {
    ElementTypes types = new ElementTypes(List.of());
    PluginMetamodels.faults(); // a type's class may need its package
    for (PluginContribution each : PluginRegistry.at(POINT)) {
      try {
        types.versions.put(each.plugin().name(), each.plugin().version());
        ElementType<?> type = each.create(ElementType.class);
        types.entries.add(
            new Entry(
                type,
                each.call(type::modelClass),
                each.isForeign() ? each.plugin().name() : "",
                Optional.of(each.attribute("icon"))
                    .filter(path -> !path.isEmpty())
                    .flatMap(each.plugin()::find),
                each.call(type::isDiagonal)));
      } catch (PluginFault fault) {
        types.faults.add(fault);
      }
    }
    return types;
  }
}
