package org.kigumi.cad.framing;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.cad.mapping.DefaultSpecification;
import org.kigumi.cad.mapping.MappingLookup;
import org.kigumi.cad.mapping.MappingRule;
import org.kigumi.cad.mapping.MappingTable;
import org.kigumi.cad.survey.CadElement;
import org.kigumi.cad.survey.CadModel;
import org.kigumi.cad.survey.ImportLog;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Messages;
import org.kigumi.io.TextFile;
import org.kigumi.model.Element;
import org.kigumi.model.House;
import org.kigumi.model.KigumiFactory;
import org.kigumi.model.Specification;

/** What the steps of one import share. */
final class ImportContext {
  final ImportOptions answers;
  final ImportLog importLog;
  final MappingLookup choices;
  final House house;
  final EntryResolver resolver;
  final DraftFrame drafts = new DraftFrame();

  /** Whether Kigumi wrote the file, so that its levels and weights are known. */
  final boolean own;

  /** Copies of the survey's, which refer to the entries of this house. */
  final Map<CadElement, Element> given = new LinkedHashMap<>();

  private final Set<String> reserved = new HashSet<>();
  private final Set<String> used = new HashSet<>();
  private final Map<String, Integer> numbers = new HashMap<>();

  ImportContext(CadModel survey, ImportOptions answers) {
    this.answers = answers;
    importLog = survey.importLog().copy();
    own = survey.own().isPresent();
    EcoreUtil.Copier copier = new EcoreUtil.Copier();
    house =
        survey
            .own()
            .map(original -> (House) copier.copy(original))
            .orElseGet(KigumiFactory.eINSTANCE::createHouse);
    survey.given().forEach((source, element) -> given.put(source, (Element) copier.copy(element)));
    copier.copyReferences();
    given.values().forEach(element -> reserved.add(String.valueOf(element.getId())));
    if (!own) {
      house.setName(survey.name());
    }
    answers.base().ifPresent(house::setBase);
    resolver = new EntryResolver(house, answers.definitions());
    choices =
        new MappingLookup(
            answers.mapping(),
            Stream.concat(house.getSpecifications().stream(), answers.definitions().stream())
                .toList());
  }

  /** A copy of what Kigumi wrote for a source, if that is of this class. */
  <E extends Element> Optional<E> givenAs(CadElement source, Class<E> type) {
    return Optional.ofNullable(given.get(source))
        .filter(type::isInstance)
        .map(type::cast)
        .map(EcoreUtil::copy);
  }

  /** One that the file has, or that an element of it needs. */
  <E extends Element> E place(E element, String prefix, CadElement source) {
    if (element.getId() == null && element.getNote() == null) {
      element.setNote((source.label() + " " + TextFile.excerpt(source.id())).strip());
    }
    importLog.place(source, add(element, prefix).getId());
    return element;
  }

  /** It keeps the id that it has, the first time. */
  <E extends Element> E add(E element, String prefix) {
    String id = element.getId();
    while (id == null || !used.add(id)) {
      id = prefix + numbers.merge(prefix, 1, Integer::sum);
      id = reserved.contains(id) ? null : id;
    }
    element.setId(id);
    house.getElements().add(element);
    return element;
  }

  /** The target of the first name that has a rule, or else the usual, which is noted. */
  String targetOrUsual(
      CadElement source,
      MappingRule.Kind kind,
      List<String> materials,
      List<String> names,
      DefaultSpecification usual) {
    return choices
        .target(kind, isRuledByName(kind, materials, names) ? names : materials)
        .or(() -> choices.hinted(kind, names))
        .or(
            () ->
                materials.isEmpty() && kind != MappingRule.Kind.TIMBER
                    ? choices.target(kind, typeOf(names))
                    : Optional.empty())
        .orElseGet(
            () -> {
              String target = choices.usual(usual);
              importLog.note(
                  source,
                  ImportLog.Topic.ASSUMED,
                  Messages.of(ImportContext.class).get("usual", target));
              return target;
            });
  }

  /**
   * The curves of a wall's or floor's layers. A layer with no rule adds nothing, unless none has
   * one.
   */
  List<String> curvesOf(
      CadElement source,
      MappingRule.Kind kind,
      List<String> layers,
      List<String> names,
      DefaultSpecification usual) {
    Map<Boolean, List<String>> known =
        layers.stream().collect(Collectors.partitioningBy(layer -> choices.knows(kind, layer)));
    if (known.get(true).isEmpty() || isRuledByName(kind, layers, names)) {
      return MappingLookup.ids(targetOrUsual(source, kind, layers, names, usual));
    }
    known
        .get(false)
        .forEach(
            layer ->
                importLog.note(
                    source,
                    ImportLog.Topic.ASSUMED,
                    Messages.of(ImportContext.class)
                        .get("layer.unknown", TextFile.excerpt(layer))));
    return layers.stream()
        .flatMap(layer -> choices.target(kind, List.of(layer)).stream())
        .flatMap(target -> MappingLookup.ids(target).stream())
        .toList();
  }

  /** A misspelt id in one rule would otherwise be an error in each of a hundred elements. */
  void requireKnownTargets() throws InputException {
    for (MappingLookup.Choice choice : choices.met()) {
      MappingRule rule = choice.rule();
      for (String id :
          choice.ground() == MappingLookup.Ground.MINE && rule.kind() != MappingRule.Kind.ROLE
              ? MappingLookup.ids(rule.target())
              : List.<String>of()) {
        if (!MappingTable.ALIEN.contains(id)
            && resolver
                .find(
                    Specification.class,
                    rule.kind() == MappingRule.Kind.BRACE ? id + "-tension" : id)
                .isEmpty()) {
          throw Messages.of(ImportContext.class)
              .refusal(
                  "rule.unknown",
                  rule.kind().id() + "," + TextFile.excerpt(rule.text()),
                  TextFile.excerpt(id),
                  MappingTable.kept());
        }
      }
    }
  }

  /** The user's rule for an element's name comes before a built-in one for its material. */
  private boolean isRuledByName(MappingRule.Kind kind, List<String> materials, List<String> names) {
    return materials.stream().noneMatch(material -> choices.isMine(kind, material))
        && names.stream().anyMatch(name -> choices.isMine(kind, name));
  }

  /** The user is asked once for each type, whose name comes last but for IFC's own words. */
  private static List<String> typeOf(List<String> names) {
    return names.reversed().stream()
        .sorted(Comparator.comparing(name -> name.matches("[A-Z_]{4,}")))
        .limit(1)
        .toList();
  }
}
