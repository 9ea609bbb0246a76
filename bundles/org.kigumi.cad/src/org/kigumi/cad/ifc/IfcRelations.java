package org.kigumi.cad.ifc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.kigumi.cad.ifc.shape.ReferencePath;
import org.kigumi.cad.step.StepEntity;
import org.kigumi.cad.step.StepFault;
import org.kigumi.cad.step.StepFile;
import org.kigumi.cad.step.StepToken;
import org.kigumi.io.Messages;

/**
 * What IFC says of a product in entities of their own: its type, materials, properties, parts and
 * openings.
 */
final class IfcRelations {
  private static final long MOST_PAIRS = 20_000_000;

  private final StepFile file;
  private final Map<Long, List<Long>> types;
  private final Map<Long, List<Long>> materials;
  private final Map<Long, List<Long>> propertySets;
  private final Map<Long, List<Long>> wholes;
  private final Map<Long, List<Long>> parts;
  private final Map<Long, List<Long>> openings;
  private final Map<Long, List<Long>> hosts;
  private final Map<Long, List<Long>> filled;
  private final Map<Long, List<Long>> containers;
  private final Map<Long, String> setNames = new HashMap<>();
  private final Map<Long, List<String>> materialNames = new HashMap<>();
  private final ReferencePath trail = new ReferencePath();
  private long pairs;

  IfcRelations(StepFile file) {
    this.file = file;
    types = index("IFCRELDEFINESBYTYPE", 4, 5);
    materials = index("IFCRELASSOCIATESMATERIAL", 4, 5);
    propertySets = index("IFCRELDEFINESBYPROPERTIES", 4, 5);
    wholes = index("IFCRELAGGREGATES", 5, 4);
    parts = index("IFCRELAGGREGATES", 4, 5);
    openings = index("IFCRELVOIDSELEMENT", 4, 5);
    hosts = index("IFCRELVOIDSELEMENT", 5, 4);
    filled = index("IFCRELFILLSELEMENT", 5, 4);
    containers = index("IFCRELCONTAINEDINSPATIALSTRUCTURE", 4, 5);
  }

  /** All that are in a storey or are part of something. */
  Stream<Long> products() {
    return Stream.concat(containers.keySet().stream(), wholes.keySet().stream());
  }

  List<StepEntity> partsOf(StepEntity product) {
    return follow(parts, product);
  }

  Optional<StepEntity> wholeOf(StepEntity product) {
    return follow(wholes, product).stream().findFirst();
  }

  List<StepEntity> openingsIn(StepEntity product) {
    return follow(openings, product);
  }

  Optional<StepEntity> hostOf(StepEntity opening) {
    return follow(hosts, opening).stream().findFirst();
  }

  Optional<StepEntity> openingFilledBy(StepEntity product) {
    return follow(filled, product).stream().findFirst();
  }

  /** Its name and object type, its type's name, and their predefined types. */
  List<String> namesOf(StepEntity product) {
    List<StepEntity> own = follow(types, product);
    return Stream.of(
            Stream.of(product.text(2), product.text(4)),
            own.stream().map(type -> type.text(2)),
            Stream.of(wordAt(product, 8)),
            own.stream().map(type -> wordAt(type, 9)))
        .flatMap(names -> names)
        .filter(name -> !name.isEmpty() && !name.matches("NOTDEFINED|USERDEFINED"))
        .distinct()
        .toList();
  }

  List<String> typeNamesOf(StepEntity product) {
    return follow(types, product).stream()
        .map(type -> type.text(2))
        .filter(name -> !name.isEmpty())
        .toList();
  }

  /** Its own, or else its type's. A layered one gives one for each layer. */
  List<String> materialsOf(StepEntity product) {
    return Stream.concat(Stream.of(product), follow(types, product).stream())
        .flatMap(owner -> materials.getOrDefault(owner.id(), List.of()).stream())
        .findFirst()
        .map(this::namesOfMaterial)
        .orElse(List.of());
  }

  /**
   * The single values of the sets whose names start so, by name. The product's own hide its type's.
   */
  Map<String, String> properties(StepEntity product, String set) {
    Map<String, String> values = new LinkedHashMap<>();
    Stream.concat(
            follow(types, product).stream().flatMap(type -> type.ids(5).stream()),
            propertySets.getOrDefault(product.id(), List.of()).stream())
        .filter(
            id ->
                setNames
                    .computeIfAbsent(id, this::nameOfSet)
                    .regionMatches(true, 0, set, 0, set.length()))
        .flatMap(id -> file.get(id).entities(4).stream())
        .filter(property -> property.type().equals("IFCPROPERTYSINGLEVALUE") && property.has(2))
        .forEach(
            property ->
                values.put(
                    property.text(0),
                    property.value(2) instanceof StepToken.Typed typed
                            && typed.value() instanceof String text
                        ? text
                        : property.text(2)));
    return values;
  }

  private String nameOfSet(Long id) {
    return file.has(id) ? file.get(id).text(2) : "";
  }

  private List<String> namesOfMaterial(long id) {
    if (!materialNames.containsKey(id)) {
      StepEntity material = file.get(id);
      List<String> names =
          switch (material.type()) {
            case "IFCMATERIAL" ->
                List.of(
                    material.text(0)
                        + (material.text(2).isEmpty() ? "" : " (" + material.text(2) + ")"));
            case "IFCMATERIALLAYERSET",
                "IFCMATERIALLAYERSETUSAGE",
                "IFCMATERIALPROFILESETUSAGE",
                "IFCMATERIALLIST",
                "IFCMATERIALLAYER",
                "IFCMATERIALLAYERWITHOFFSETS" ->
                namesWithin(material, 0);
            default -> namesWithin(material, 2); // profiles, constituents and their sets
          };
      materialNames.put(id, names);
    }
    return materialNames.get(id);
  }

  private List<String> namesWithin(StepEntity material, int place) {
    return trail.through(
        material,
        () ->
            material.ids(place).stream()
                .flatMap(id -> namesOfMaterial(id).stream())
                .filter(name -> !name.isEmpty())
                .limit(50)
                .toList());
  }

  private static String wordAt(StepEntity entity, int place) {
    return entity.value(place) instanceof StepToken.Word word ? word.text() : "";
  }

  private List<StepEntity> follow(Map<Long, List<Long>> relation, StepEntity from) {
    return relation.getOrDefault(from.id(), List.of()).stream().map(file::get).toList();
  }

  private Map<Long, List<Long>> index(String type, int from, int to) {
    Map<Long, List<Long>> index = new HashMap<>();
    file.all(type)
        .forEach(
            relation -> {
              List<Long> targets = relation.ids(to);
              pairs += (long) targets.size() * relation.ids(from).size();
              if (pairs > MOST_PAIRS) {
                throw StepFault.fatal(
                    Messages.of(IfcRelations.class).get("relation", relation.label()));
              }
              relation
                  .ids(from)
                  .forEach(
                      id -> index.computeIfAbsent(id, key -> new ArrayList<>(1)).addAll(targets));
            });
    return index;
  }
}
