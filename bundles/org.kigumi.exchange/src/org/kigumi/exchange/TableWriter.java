package org.kigumi.exchange;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.diagnostics.InputException;
import org.kigumi.io.Csv;
import org.kigumi.io.Messages;
import org.kigumi.model.Curve;
import org.kigumi.model.Element;
import org.kigumi.model.Footing;
import org.kigumi.model.GridLine;
import org.kigumi.model.GridLineX;
import org.kigumi.model.House;
import org.kigumi.model.Joint;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.Member;
import org.kigumi.model.ShakeCase;
import org.kigumi.model.Specification;
import org.kigumi.model.catalogue.BuiltInCatalogue;
import org.kigumi.model.check.ModelCheck;
import org.kigumi.model.check.ProblemCollector;
import org.kigumi.model.check.ReferenceResolver;
import org.kigumi.model.plugin.PluginMetamodels;
import org.kigumi.model.unit.Unit;

/** Writes a house as a table, and tells what a table cannot hold. */
final class TableWriter {
  private record Line(RowShape kind, List<String> cells) {}

  private static final Messages TEXT = Messages.of(TableWriter.class);

  /** The attributes that have a field in a row that is not declared by columns. */
  private static final Set<EAttribute> OWN_FIELDS =
      Set.of(
          Literals.ITEM__ID,
          Literals.DOCUMENT__FORMAT,
          Literals.DOCUMENT__NAME,
          Literals.HOUSE__BASE,
          Literals.HOUSE__STATIC_FRICTION,
          Literals.HOUSE__KINETIC_FRICTION,
          Literals.GRID_LINE__COORDINATE,
          Literals.JOINT__BEARING,
          Literals.CURVE__SLIP_SHARE);

  private final House house;
  private final List<Line> lines = new ArrayList<>();
  private final List<Line> settings = new ArrayList<>();
  private final Map<String, Optional<PluginRow>> pluginRows = new HashMap<>();
  private final List<EObject> leftOut = new ArrayList<>();

  TableWriter(House house) {
    this.house = house;
    add(RowKind.HEADER, String.valueOf(RowKind.FORMAT), List.of());
    add(RowKind.NAME, Objects.requireNonNullElse(house.getName(), ""), List.of());
    boolean frictionMatters =
        house.getBase() == Footing.SLIDING
            || house.eIsSet(Literals.HOUSE__STATIC_FRICTION)
            || house.eIsSet(Literals.HOUSE__KINETIC_FRICTION);
    add(
        RowKind.BASE,
        house.getBase().getLiteral(),
        frictionMatters
            ? List.of(
                Unit.PLAIN.format(house.getStaticFriction()),
                Unit.PLAIN.format(house.getKineticFriction()))
            : List.of());
    addSettings(house);
    for (EObject object : house.eContents()) {
      if (addRows(object)) {
        addSettings(object);
      } else {
        leftOut.add(object);
      }
    }
  }

  List<String> leftOut() {
    return leftOut.stream()
        .map(object -> TEXT.get("leftOut", ProblemCollector.label(object)))
        .toList();
  }

  /** An entry that is left out would be read back as the catalogue's, with no word of it. */
  void requireEntriesInUse() throws InputException {
    for (EObject object : leftOut) {
      if (object instanceof Specification entry
          && ReferenceResolver.usedIn(house).contains(entry)
          && BuiltInCatalogue.copyOf(entry.eClass(), SetRows.idOf(entry))
              .filter(listed -> EcoreUtil.equals(listed, entry))
              .isEmpty()) {
        throw TEXT.refusal("leftOut.used", ProblemCollector.label(entry));
      }
    }
  }

  /** Elements keep their order, since a run adds their forces up in it. */
  String text() {
    List<Line> all =
        Stream.concat(lines.stream(), settings.stream())
            .sorted(
                Comparator.comparingInt(
                    line ->
                        Math.min(
                            line.kind() instanceof RowKind own ? own.ordinal() : Integer.MAX_VALUE,
                            RowKind.MEMBER.ordinal())))
            .toList();
    StringBuilder text = new StringBuilder();
    Set<RowShape> explained = new HashSet<>(List.of(RowKind.HEADER, RowKind.NAME, RowKind.BASE));
    for (Line line : all) {
      if (explained.add(line.kind())) {
        text.append("# ")
            .append(line.kind().word())
            .append(',')
            .append(
                String.join(",", line.kind().fields()).replace("θ", "theta ").replace("μ", "mu "))
            .append('\n');
      }
      text.append(
          Csv.line(
                  Stream.concat(
                          Stream.of(line.kind().word()),
                          line.cells().stream().map(FieldReader::guarded))
                      .toList())
              .replaceFirst(",+\n\\z", "\n"));
    }
    return (text.chars().allMatch(letter -> letter < 128) ? "" : Csv.BYTE_ORDER_MARK) + text;
  }

  /** False where the table has no row for the object. */
  private boolean addRows(EObject object) {
    if (object instanceof Element element && !ModelCheck.isPlaced(element)) {
      return false;
    }
    if (PluginMetamodels.isForeign(object.eClass())) {
      Optional<PluginRow> row = pluginRowOf(object);
      row.ifPresent(shape -> lines.add(new Line(shape, shape.cells(object))));
      return row.isPresent();
    }
    String id = SetRows.idOf(object);
    switch (object) {
      case GridLine line ->
          add(
              RowKind.GRID,
              line instanceof GridLineX ? "x" : "y",
              List.of(id, Unit.MILLIMETRE.format(line.getCoordinate())));
      case Joint joint -> add(RowKind.JOINT, id, SpecificationRows.cells(joint));
      case Curve curve -> add(RowKind.CURVE, id, SpecificationRows.cells(curve));
      case ShakeCase shake ->
          shake.getShocks().forEach(shock -> add(RowKind.SHOCK, id, RowKind.SHOCK.cells(shock)));
      default ->
          RowKind.of(object.eClass())
              .ifPresent(kind -> lines.add(new Line(kind, kind.cells(object))));
    }
    return !(object instanceof ShakeCase shake && shake.getShocks().isEmpty());
  }

  /** It is declared when first asked for. Two classes of one name get none. */
  private Optional<PluginRow> pluginRowOf(EObject object) {
    return pluginRows.computeIfAbsent(
        SetRows.kindOf(object),
        word -> {
          List<EClass> alike =
              house.eContents().stream()
                  .filter(each -> SetRows.kindOf(each).equals(word))
                  .map(EObject::eClass)
                  .distinct()
                  .toList();
          Optional<PluginRow> row = PluginRow.of(alike);
          row.ifPresent(shape -> lines.add(new Line(RowKind.PLUGIN, shape.declaration())));
          return row;
        });
  }

  private void add(RowKind kind, String first, List<String> rest) {
    lines.add(new Line(kind, Stream.concat(Stream.of(first), rest.stream()).toList()));
  }

  private void addSettings(EObject object) {
    Optional<RowKind> row = RowKind.of(object.eClass());
    for (EAttribute attribute : object.eClass().getEAllAttributes()) {
      boolean differs =
          attribute == Literals.MEMBER__ROLE
              ? ((Member) object).getRole() != GridLayoutBuilder.roleOf(house, (Member) object)
              : object.eIsSet(attribute);
      if (differs
          && !OWN_FIELDS.contains(attribute)
          && !PluginMetamodels.isForeign(attribute.getEContainingClass())
          && row.filter(kind -> kind.holds(attribute)).isEmpty()) {
        settings.add(
            new Line(
                RowKind.SET,
                List.of(
                    SetRows.kindOf(object),
                    SetRows.idOf(object),
                    attribute.getName(),
                    EcoreUtil.convertToString(
                        attribute.getEAttributeType(), object.eGet(attribute)))));
      }
    }
  }
}
