package org.kigumi.cad.ifc.write;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.analysis.spi.Geometry;
import org.kigumi.cad.ifc.OwnSets;
import org.kigumi.cad.step.StepToken;
import org.kigumi.cad.step.StepWriter;
import org.kigumi.cad.survey.UnanchoredPoints;
import org.kigumi.diagnostics.InputException;
import org.kigumi.geometry.AffineMap;
import org.kigumi.geometry.Interval;
import org.kigumi.io.AtomicFile;
import org.kigumi.io.Messages;
import org.kigumi.model.Brace;
import org.kigumi.model.Element;
import org.kigumi.model.Floor;
import org.kigumi.model.House;
import org.kigumi.model.Item;
import org.kigumi.model.KigumiPackage;
import org.kigumi.model.Level;
import org.kigumi.model.Member;
import org.kigumi.model.Role;
import org.kigumi.model.Roof;
import org.kigumi.model.Specification;
import org.kigumi.model.Wall;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.file.HouseFile;
import org.kigumi.model.file.SharedHouse;
import org.kigumi.model.geometry.Positions;
import org.kigumi.model.plugin.PluginMetamodels;
import org.kigumi.model.plugin.StandIn;
import org.kigumi.solver.Vec3;

/**
 * A house as products on its centre lines, each with the properties from which it can be restored.
 */
public final class IfcWriter {
  public static final String EXTENSION = "ifc";

  private static final Messages TEXT = Messages.of(IfcWriter.class);
  private static final StepToken NONE = StepToken.UNSET;
  private static final StepToken ELEMENT = new StepToken.Word("ELEMENT");

  /** In letters: some programs keep no longer text. */
  private static final int LONGEST_PART = 2000;

  private record Storey(
      double z,
      StepToken.Reference entity,
      StepToken.Reference placement,
      List<StepToken.Reference> products) {}

  private record Kind(String type, String predefined) {}

  private final House house;
  private final Optional<DamageProperties> damage;
  private final StepWriter step = new StepWriter();
  private final ShapeWriter solids = new ShapeWriter(step);
  private final RootedEntityWriter rooted;
  private final List<Storey> storeys = new ArrayList<>();
  private final Map<String, List<StepToken.Reference>> byMaterial = new LinkedHashMap<>();
  private final List<String> leftOut = new ArrayList<>();

  private IfcWriter(House house, Optional<DamageProperties> damage) {
    this.house = house;
    this.damage = damage;
    rooted = new RootedEntityWriter(step, Objects.toString(house.getName(), ""));
  }

  public static boolean writes(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith("." + EXTENSION);
  }

  /**
   * @return a sentence for each thing that the file could not hold
   */
  public static List<String> write(House house, Optional<DamageProperties> damage, Path file)
      throws InputException {
    List<String> missing = StandIn.missingFrom(house);
    if (!missing.isEmpty()) {
      throw TEXT.refusal("missingPlugin", String.join(", ", missing)).in(file);
    }
    IfcWriter writer = new IfcWriter(house, damage);
    writer.addAll();
    AtomicFile.write(
        file,
        writer.step.text(
            "ViewDefinition [DesignTransferView]",
            String.valueOf(file.getFileName()),
            "Kigumi",
            "IFC4"));
    return writer.leftOut;
  }

  private void addAll() {
    String name = Objects.toString(house.getName(), "");
    StepToken.Reference units =
        step.add(
            "IFCUNITASSIGNMENT",
            List.of(
                unit("LENGTHUNIT", "MILLI", "METRE"),
                unit("PLANEANGLEUNIT", "", "RADIAN"),
                unit("TIMEUNIT", "", "SECOND")));
    StepToken.Reference project =
        rooted.add(
            "IFCPROJECT", "", name, NONE, NONE, NONE, NONE, List.of(solids.context()), units);
    StepToken.Reference ground = solids.placement(NONE, AffineMap.NONE);
    StepToken.Reference site =
        rooted.add(
            "IFCSITE", "", NONE, NONE, NONE, ground, NONE, NONE, ELEMENT, NONE, NONE, NONE, NONE,
            NONE);
    StepToken.Reference base = solids.placement(ground, AffineMap.NONE);
    StepToken.Reference building =
        rooted.add(
            "IFCBUILDING", "", name, NONE, NONE, base, NONE, NONE, ELEMENT, NONE, NONE, NONE);
    rooted.relate("IFCRELAGGREGATES", "site", project, List.of(site));
    rooted.relate("IFCRELAGGREGATES", "building", site, List.of(building));
    rooted.describe(building, "", OwnSets.HOUSE, definitions());
    damage.ifPresent(
        run -> rooted.describe(building, "", DamageProperties.OF_HOUSE, run.ofHouse()));
    house.getLevels().stream()
        .sorted(Comparator.comparingDouble(Level::getZ))
        .forEach(level -> addStorey(level, base));
    if (storeys.isEmpty()) {
      storeys.add(new Storey(0, building, base, new ArrayList<>()));
    } else {
      rooted.relate(
          "IFCRELAGGREGATES", "storeys", building, storeys.stream().map(Storey::entity).toList());
    }
    house.getElements().forEach(this::addElement);
    storeys.stream()
        .filter(storey -> !storey.products.isEmpty())
        .forEach(
            storey ->
                rooted.relate(
                    "IFCRELCONTAINEDINSPATIALSTRUCTURE",
                    String.valueOf(storey.z),
                    storey.products,
                    storey.entity));
    byMaterial.forEach(
        (id, products) ->
            rooted.relate(
                "IFCRELASSOCIATESMATERIAL", id, products, step.add("IFCMATERIAL", id, NONE, NONE)));
  }

  private StepToken.Reference unit(String kind, String prefix, String name) {
    return step.add(
        "IFCSIUNIT",
        new StepToken.Word("*"),
        new StepToken.Word(kind),
        new StepToken.Word(prefix),
        new StepToken.Word(name));
  }

  private Map<String, String> definitions() {
    House bare = SharedHouse.copyOf(house);
    bare.getElements().clear();
    int[] letters = HouseFile.print(bare).replaceAll(">\\s+<", "><").strip().codePoints().toArray();
    Map<String, String> parts = new LinkedHashMap<>();
    for (int from = 0; from < letters.length; from += LONGEST_PART) {
      parts.put(
          OwnSets.PART + (parts.size() + 1),
          new String(letters, from, Math.min(LONGEST_PART, letters.length - from)));
    }
    house.getElements().stream()
        .filter(element -> PluginMetamodels.isForeign(element.eClass()) && !canHold(element))
        .findFirst()
        .ifPresent(element -> parts.put(OwnSets.LEFT_OUT, String.valueOf(element.getId())));
    return parts;
  }

  private static boolean canHold(Element element) {
    return Geometry.isPlaced(element)
        && !UnanchoredPoints.of(element).isEmpty()
        && !hasMore(element);
  }

  private void addStorey(Level level, StepToken.Reference base) {
    String id = String.valueOf(level.getId());
    StepToken.Reference placement =
        solids.placement(base, AffineMap.shift(Vec3.Z.times(level.getZ())));
    storeys.add(
        new Storey(
            level.getZ(),
            rooted.add(
                "IFCBUILDINGSTOREY",
                id,
                id,
                NONE,
                NONE,
                placement,
                NONE,
                NONE,
                ELEMENT,
                ShapeWriter.millimetres(level.getZ())),
            placement,
            new ArrayList<>()));
  }

  private void addElement(Element element) {
    if (!canHold(element)) {
      leftOut.add(TEXT.get("leftOut", ProblemCollector.label(element)));
      return;
    }
    String id = String.valueOf(element.getId());
    double foot = Interval.of(ShapeWriter.pointsOf(element), Vec3::z).low() + Positions.TOLERANCE;
    Storey storey =
        storeys.reversed().stream()
            .filter(each -> each.z <= foot)
            .findFirst()
            .orElse(storeys.getFirst());
    ShapeWriter.Written shape = solids.write(element, storey.placement, storey.z);
    Kind kind = kindOf(element);
    String what =
        element instanceof Member member
            ? member.getRole().getLiteral()
            : element.eClass().getName();
    StepToken.Reference product =
        shape.body().isEmpty()
            ? rooted.addElement(
                "IFCANNOTATION", element, id, NONE, what, shape.placement(), shape.shape())
            : rooted.addElement(
                kind.type,
                element,
                id,
                NONE,
                what,
                shape.placement(),
                shape.shape(),
                id,
                new StepToken.Word(kind.predefined));
    storey.products.add(product);
    rooted.describe(product, id, OwnSets.ELEMENT, propertiesOf(element));
    damage
        .map(run -> run.of(element))
        .filter(values -> !values.isEmpty())
        .ifPresent(values -> rooted.describe(product, id, DamageProperties.OF_ELEMENT, values));
    shape
        .body()
        .ifPresent(
            solid -> {
              damage.ifPresent(
                  run -> run.colourOf(element).ifPresent(rgb -> solids.paint(solid, rgb)));
              element.eCrossReferences().stream()
                  .filter(Specification.class::isInstance)
                  .findFirst()
                  .ifPresent(
                      entry ->
                          byMaterial
                              .computeIfAbsent(
                                  String.valueOf(((Item) entry).getId()), key -> new ArrayList<>())
                              .add(product));
            });
  }

  /** Whether a plug-in has given it parts or lists, for which there are no properties. */
  private static boolean hasMore(Element element) {
    return element.eClass().getEAllStructuralFeatures().stream()
        .filter(
            feature ->
                element.eIsSet(feature)
                    && feature.getEContainingClass().getEPackage() != KigumiPackage.eINSTANCE)
        .anyMatch(
            feature ->
                feature.isMany()
                    || feature instanceof EReference reference && reference.isContainment());
  }

  private static Kind kindOf(Element element) {
    return switch (element) {
      case Member member when Positions.isUpright(member) -> new Kind("IFCCOLUMN", "COLUMN");
      case Member member when Math.abs(Geometry.extent(member).z()) <= Positions.TOLERANCE ->
          new Kind("IFCBEAM", member.getRole() == Role.LINTEL ? "LINTEL" : "BEAM");
      case Member member ->
          new Kind("IFCMEMBER", member.getRole() == Role.RAFTER ? "RAFTER" : "MEMBER");
      case Brace brace -> new Kind("IFCMEMBER", "BRACE");
      case Wall wall -> new Kind("IFCWALL", "SHEAR");
      case Floor floor -> new Kind("IFCSLAB", "FLOOR");
      case Roof roof -> new Kind("IFCSLAB", "ROOF");
      default -> new Kind("IFCBUILDINGELEMENTPROXY", "NOTDEFINED");
    };
  }

  private static Map<String, String> propertiesOf(Element element) {
    Map<String, String> values =
        new LinkedHashMap<>(Map.of(OwnSets.CLASS, OwnSets.nameOf(element.eClass())));
    if (PluginMetamodels.isForeign(element.eClass())) {
      values.put(OwnSets.PLUGIN, PluginMetamodels.pluginOf(element.eClass()));
    }
    for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
      if (element.eIsSet(feature) && !feature.isMany()) {
        if (feature instanceof EAttribute attribute) {
          values.put(
              feature.getName(),
              EcoreUtil.convertToString(attribute.getEAttributeType(), element.eGet(feature)));
        } else if (element.eGet(feature) instanceof Item item) {
          values.put(feature.getName(), String.valueOf(item.getId()));
        }
      }
    }
    return values;
  }
}
