package org.kigumi.exchange;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.kigumi.model.Brace;
import org.kigumi.model.Curve;
import org.kigumi.model.Floor;
import org.kigumi.model.Footing;
import org.kigumi.model.GridLine;
import org.kigumi.model.GridLineX;
import org.kigumi.model.House;
import org.kigumi.model.Item;
import org.kigumi.model.Joint;
import org.kigumi.model.KigumiPackage;
import org.kigumi.model.Level;
import org.kigumi.model.Member;
import org.kigumi.model.Span;
import org.kigumi.model.Timber;
import org.kigumi.model.Wall;
import org.kigumi.model.check.ModelCheck;
import org.kigumi.model.check.Problems;
import org.kigumi.model.geometry.Positions;
import org.kigumi.model.unit.Unit;
import org.kigumi.text.Csv;
import org.kigumi.text.Messages;
import org.kigumi.text.Numbers;

/** Writes a house as a table, and tells what a table cannot hold. */
final class TableWriter {
  private record Line(RowKind kind, List<String> cells) {}

  private static final Messages TEXT = Messages.of(TableWriter.class);
  private static final Unit MM = Unit.MILLIMETRE;

  /** The attributes that have a field in their object's own row. */
  private static final Set<String> OWN_FIELDS =
      Set.of(
          "House.format",
          "House.name",
          "House.base",
          "House.staticFriction",
          "House.kineticFriction",
          "Level.z",
          "Level.weight",
          "GridLineX.coordinate",
          "GridLineY.coordinate",
          "Timber.modulus",
          "Timber.bendingStrength",
          "Timber.sectionFactor",
          "Joint.bearing",
          "Curve.slipShare",
          "Member.width",
          "Member.depth");

  private final House house;
  private final List<Line> lines = new ArrayList<>();
  private final List<Line> settings = new ArrayList<>();
  private final List<String> leftOut = new ArrayList<>();

  TableWriter(House house) {
    this.house = house;
    add(RowKind.HEADER, List.of(String.valueOf(RowKind.FORMAT)));
    add(RowKind.NAME, List.of(Objects.requireNonNullElse(house.getName(), "")));
    boolean frictionMatters =
        house.getBase() == Footing.SLIDING
            || house.eIsSet(KigumiPackage.Literals.HOUSE__STATIC_FRICTION)
            || house.eIsSet(KigumiPackage.Literals.HOUSE__KINETIC_FRICTION);
    add(
        RowKind.BASE,
        List.of(
                house.getBase().getLiteral(),
                Unit.PLAIN.format(house.getStaticFriction()),
                Unit.PLAIN.format(house.getKineticFriction()))
            .subList(0, frictionMatters ? 3 : 1));
    addSettings(house, "");
    for (EObject object : house.eContents()) {
      if (object instanceof Item item && addRow(item)) {
        addSettings(item, idOf(item));
      } else {
        leftOut.add(
            TEXT.get(
                "leftOut",
                object instanceof Item ? Problems.label(object) : object.eClass().getName()));
      }
    }
  }

  List<String> leftOut() {
    return leftOut;
  }

  /** Elements keep their order, since a run adds their forces up in it. */
  String text() {
    List<Line> all =
        Stream.concat(lines.stream(), settings.stream())
            .sorted(
                Comparator.comparingInt(
                    line -> Math.min(line.kind().ordinal(), RowKind.MEMBER.ordinal())))
            .toList();
    StringBuilder text = new StringBuilder();
    Set<RowKind> explained = EnumSet.of(RowKind.HEADER, RowKind.NAME, RowKind.BASE);
    boolean ascii = true;
    for (Line line : all) {
      if (explained.add(line.kind())) {
        text.append("# ")
            .append(line.kind().word())
            .append(',')
            .append(String.join(",", line.kind().fields()).replace("θ", "T").replace("…", "..."))
            .append('\n');
      }
      String row =
          Csv.line(Stream.concat(Stream.of(line.kind().word()), line.cells().stream()).toList());
      ascii &= row.chars().allMatch(letter -> letter < 128);
      text.append(row);
    }
    return (ascii ? "" : Csv.BYTE_ORDER_MARK) + text;
  }

  /**
   * False where the table has no row for the item. A plug-in's subclass would lose its type, so it
   * has none.
   */
  private boolean addRow(Item item) {
    if (item.eClass().getEPackage() != KigumiPackage.eINSTANCE) {
      return false;
    }
    return switch (item) {
      case GridLine line ->
          add(
              RowKind.GRID,
              List.of(
                  line instanceof GridLineX ? "x" : "y",
                  idOf(line),
                  MM.format(line.getCoordinate())));
      case Level level ->
          add(
              RowKind.LEVEL,
              level,
              List.of(MM.format(level.getZ()), Unit.KILONEWTON.format(level.getWeight())));
      case Timber timber -> add(RowKind.TIMBER, timber, SpecificationRows.cells(timber));
      case Joint joint -> add(RowKind.JOINT, joint, SpecificationRows.cells(joint));
      case Curve curve -> add(RowKind.CURVE, curve, SpecificationRows.cells(curve));
      case Member member ->
          addSpan(
              RowKind.MEMBER,
              member,
              MM.format(member.getWidth()),
              MM.format(member.getDepth()),
              idOf(member.getTimber()),
              idOf(member.getStartJoint()),
              idOf(member.getEndJoint()));
      case Wall wall -> addSpan(RowKind.WALL, wall, idOf(wall.getCurve()));
      case Floor floor -> addSpan(RowKind.FLOOR, floor, idOf(floor.getCurve()));
      case Brace brace ->
          addSpan(
              RowKind.BRACE,
              brace,
              idOf(brace.getTensionCurve()),
              idOf(brace.getCompressionCurve()));
      default -> false;
    };
  }

  private boolean addSpan(RowKind kind, Span span, String... rest) {
    if (!ModelCheck.isPlaced(span)) {
      return false;
    }
    Stream<String> coordinates =
        Stream.of(span.getStart(), span.getEnd())
            .flatMap(at -> Stream.of(Positions.x(at), Positions.y(at), Positions.z(at)))
            .map(value -> MM.format(Numbers.rounded(value, 9)));
    return add(kind, span, Stream.concat(coordinates, Arrays.stream(rest)).toList());
  }

  private boolean add(RowKind kind, Item item, List<String> rest) {
    return add(kind, Stream.concat(Stream.of(idOf(item)), rest.stream()).toList());
  }

  private boolean add(RowKind kind, List<String> cells) {
    return lines.add(new Line(kind, cells));
  }

  private void addSettings(EObject object, String id) {
    for (EAttribute attribute : object.eClass().getEAllAttributes()) {
      boolean differs =
          attribute == KigumiPackage.Literals.MEMBER__ROLE
              ? ((Member) object).getRole() != Layout.roleOf(house, (Member) object)
              : object.eIsSet(attribute);
      if (differs
          && attribute != KigumiPackage.Literals.ITEM__ID
          && !OWN_FIELDS.contains(object.eClass().getName() + "." + attribute.getName())) {
        settings.add(
            new Line(
                RowKind.SET,
                List.of(
                    SetRows.kindOf(object),
                    id,
                    attribute.getName(),
                    EcoreUtil.convertToString(
                        attribute.getEAttributeType(), object.eGet(attribute)))));
      }
    }
  }

  private static String idOf(@Nullable Item item) {
    return item == null ? "" : Objects.requireNonNullElse(item.getId(), "");
  }
}
