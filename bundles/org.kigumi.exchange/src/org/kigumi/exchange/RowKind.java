package org.kigumi.exchange;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kigumi.io.TextFile;
import org.kigumi.model.KigumiPackage.Literals;
import org.kigumi.model.check.ReferenceResolver;

/**
 * The rows of a house table. Most are declared by their columns; the others only name their fields.
 */
enum RowKind implements RowShape {
  HEADER("kigumi-house", "version"),
  NAME("name", "text"),
  BASE("base", "kind,μs,μk"),
  PLUGIN("plugin", "plug-in,namespace,class,feature1," + AND_SO_ON),
  GRID("grid", "axis,name,coordinate"),
  LEVEL(
      "level",
      Literals.LEVEL,
      value("name", Literals.ITEM__ID),
      value("z", Literals.LEVEL__Z),
      optional("weight", Literals.LEVEL__WEIGHT)),
  TIMBER(
      "timber",
      Literals.TIMBER,
      id(),
      value("E", Literals.TIMBER__MODULUS),
      value("Fb", Literals.TIMBER__BENDING_STRENGTH),
      value("section factor", Literals.TIMBER__SECTION_FACTOR),
      optional("Fc", Literals.TIMBER__COMPRESSIVE_STRENGTH),
      optional("Ft", Literals.TIMBER__TENSILE_STRENGTH),
      optional("Fs", Literals.TIMBER__SHEAR_STRENGTH)),
  JOINT(
      "joint",
      "id,K1,K2,K3,D1,D2,Kc,R1,R2,R3,θ1,θ2,play,grip,grip stiffness,"
          + "weak R1,weak R2,weak R3,weak θ1,weak θ2,weak play,weak grip,weak grip stiffness"),
  CURVE("curve", "id,slip share,D1,P1," + AND_SO_ON),
  RATING(
      "rating",
      Literals.DAMPER_RATING,
      id(),
      value("stiffness", Literals.DAMPER_RATING__STIFFNESS),
      optional("viscosity", Literals.DAMPER_RATING__VISCOSITY),
      optional("slip force", Literals.DAMPER_RATING__SLIP_FORCE),
      value("stroke", Literals.DAMPER_RATING__STROKE)),
  FINISH(
      "finish",
      Literals.FINISH,
      id(),
      value("dead load", Literals.FINISH__DEAD_LOAD),
      optional("live load", Literals.FINISH__LIVE_LOAD),
      optional("actual live load", Literals.FINISH__ACTUAL_LIVE_LOAD)),
  MEMBER(
      "member",
      Literals.MEMBER,
      id(),
      start(),
      end(),
      value("width", Literals.MEMBER__WIDTH),
      value("depth", Literals.MEMBER__DEPTH),
      refer("timber", Literals.MEMBER__TIMBER),
      refer("joint 1", Literals.MEMBER__START_JOINT),
      refer("joint 2", Literals.MEMBER__END_JOINT)),
  CROSSING(
      "crossing",
      Literals.CROSSING,
      id(),
      at(),
      refer("member", Literals.INNER_JOINT__MEMBER),
      refer("joint", Literals.INNER_JOINT__JOINT)),
  SPLICE(
      "splice",
      Literals.SPLICE,
      id(),
      at(),
      refer("member", Literals.INNER_JOINT__MEMBER),
      refer("joint", Literals.INNER_JOINT__JOINT)),
  WALL(
      "wall",
      Literals.WALL,
      id(),
      start(),
      end(),
      refer("curve", Literals.WALL__CURVE),
      refer("finish", Literals.WALL__FINISH),
      optional("sheet", Literals.WALL__SHEET)),
  BRACE(
      "brace",
      Literals.BRACE,
      id(),
      start(),
      end(),
      refer("tension curve", Literals.BRACE__TENSION_CURVE),
      refer("compression curve", Literals.BRACE__COMPRESSION_CURVE)),
  DAMPER("damper", Literals.DAMPER, id(), start(), end(), refer("rating", Literals.DAMPER__RATING)),
  FLOOR("floor", Literals.FLOOR, id(), start(), end(), refer("curve", Literals.FLOOR__CURVE)),
  ROOF(
      "roof",
      Literals.ROOF,
      id(),
      refer("curve", Literals.ROOF__CURVE),
      refer("finish", Literals.ROOF__FINISH),
      corners()),
  OPENING("opening", Literals.OPENING, id(), start(), end()),
  AREA(
      "area",
      Literals.FLOOR_AREA,
      id(),
      refer("finish", Literals.FLOOR_AREA__FINISH),
      optional("load", Literals.FLOOR_AREA__LOAD),
      corners()),
  WEIGHT(
      "weight", Literals.POINT_WEIGHT, id(), at(), value("weight", Literals.POINT_WEIGHT__WEIGHT)),
  FOOT(
      "foot",
      Literals.FOOT,
      id(),
      at(),
      optional("kind", Literals.FOOT__FOOTING),
      optional("μs", Literals.FOOT__STATIC_FRICTION),
      optional("μk", Literals.FOOT__KINETIC_FRICTION),
      optional("stone size", Literals.FOOT__STONE_SIZE)),
  TERRACE(
      "terrace",
      Literals.TERRACE,
      id(),
      value("kind", Literals.TERRACE__KIND),
      optional("μs", Literals.TERRACE__STATIC_FRICTION),
      optional("μk", Literals.TERRACE__KINETIC_FRICTION),
      corners()),
  PUSH(
      "push",
      Literals.PUSH_CASE,
      id(),
      value("direction", Literals.PUSH_CASE__DIRECTION),
      value("pattern", Literals.PUSH_CASE__PATTERN),
      value("to", Literals.PUSH_CASE__TO)),
  /** Its columns follow the id of the load case that it belongs to. */
  SHOCK(
      "shock",
      Literals.SHOCK,
      optional("motion", Literals.SHOCK__MOTION),
      optional("scale", Literals.SHOCK__SCALE),
      optional("from", Literals.SHOCK__FROM),
      optional("to", Literals.SHOCK__TO),
      optional("unit", Literals.SHOCK__UNIT),
      optional("dt", Literals.SHOCK__DT),
      optional("x", Literals.SHOCK__X),
      optional("y", Literals.SHOCK__Y),
      optional("z", Literals.SHOCK__Z),
      optional("scale x", Literals.SHOCK__SCALE_X),
      optional("scale y", Literals.SHOCK__SCALE_Y),
      optional("scale z", Literals.SHOCK__SCALE_Z)),
  SET("set", "kind,id,attribute,value");

  static final int FORMAT = 1;

  private final String word;
  private final List<String> fields;
  private final Optional<EClass> type;
  private final List<HouseTableColumn> columns;

  RowKind(String word, String fields) {
    this.word = word;
    this.fields = List.of(fields.split(","));
    type = Optional.empty();
    columns = List.of();
  }

  RowKind(String word, EClass type, HouseTableColumn... columns) {
    this.word = word;
    this.type = Optional.of(type);
    this.columns = List.of(columns);
    fields =
        Stream.concat(
                Stream.of("case").filter(title -> type == Literals.SHOCK),
                Arrays.stream(columns).flatMap(column -> column.titles().stream()))
            .toList();
  }

  static Optional<RowKind> named(String cell) {
    String word = TextFile.narrow(cell);
    return Arrays.stream(values()).filter(kind -> kind.word.equalsIgnoreCase(word)).findFirst();
  }

  /** The declared row for exactly this class: a plug-in's subclass would lose its type in it. */
  static Optional<RowKind> of(EClass type) {
    return Arrays.stream(values()).filter(kind -> kind.type.equals(Optional.of(type))).findFirst();
  }

  @Override
  public String word() {
    return word;
  }

  @Override
  public List<String> fields() {
    return fields;
  }

  EObject read(FieldReader row, ReferenceResolver ids) {
    EObject object = EcoreUtil.create(type.orElseThrow());
    columns.forEach(column -> column.read(row, object, ids));
    return object;
  }

  List<String> cells(EObject object) {
    return columns.stream().flatMap(column -> column.cells(object).stream()).toList();
  }

  boolean holds(EStructuralFeature feature) {
    return columns.stream().anyMatch(column -> column.feature() == feature);
  }

  private static HouseTableColumn id() {
    return value("id", Literals.ITEM__ID);
  }

  private static HouseTableColumn value(String title, EAttribute attribute) {
    return new HouseTableColumn.Value(title, attribute, false);
  }

  private static HouseTableColumn optional(String title, EAttribute attribute) {
    return new HouseTableColumn.Value(title, attribute, true);
  }

  private static HouseTableColumn refer(String title, EReference reference) {
    return new HouseTableColumn.Reference(title, reference);
  }

  private static HouseTableColumn start() {
    return new HouseTableColumn.Points("1", Literals.SPAN__START);
  }

  private static HouseTableColumn end() {
    return new HouseTableColumn.Points("2", Literals.SPAN__END);
  }

  private static HouseTableColumn at() {
    return new HouseTableColumn.Points("", Literals.SPOT__AT);
  }

  private static HouseTableColumn corners() {
    return new HouseTableColumn.Points("1", Literals.REGION__CORNERS);
  }
}
